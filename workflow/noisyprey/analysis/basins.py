"""Which attractor each of many orbits of a flow reaches."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from noisyprey.analysis.attractor import MOST_STEPS, STILL, Attractor, settle
from noisyprey.analysis.equilibrium import show
from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.compiled_flow import CompiledFlow
from noisyprey.tables import Table

ALIKE = 1e-3  # of their size: two attractors whose extreme points are this close are one
UNSEEN = 1e-5  # of the window; so are two that are this close
SAMPLED = 0.3  # of its spread, by which the extremes of an irregular orbit vary from stretch to stretch
OUTLINE = 1500  # points that show an attractor


def reached(system: System, starts: Sequence[Array], period: float | None) -> Table:
    """A row for each start. `extremes` holds the least and the greatest of each variable's points."""
    found: list[Attractor] = []
    sinks: list[Attractor] = []
    for start in starts:
        try:
            found.append(settle(system, start, period, sinks=sinks))
        except AnalysisError as error:
            raise AnalysisError(f"from {show(start)}: {error}") from None
        if not any(found[-1] is sink for sink in sinks) and _is_sink(system, found[-1]):
            sinks.append(found[-1])
    rows = {
        name: np.array([getattr(each, name) for each in found]) for name in ("fate", "motion", "extinct", "final", "t")
    }
    extremes = [[(own.min(), own.max()) if own.size else (0, 0) for own in each.points] for each in found]
    return rows | {"extremes": np.array(extremes, dtype=float)}


def _is_sink(system: System, found: Attractor) -> bool:
    if found.motion != "rests" or system.model.forced or system.switch_count:
        return False
    jacobian = system.jacobian(wide.values(found.final))
    return bool(
        np.isfinite(jacobian).all() and np.linalg.eigvals(jacobian).real.max() < -STILL * np.abs(jacobian).max()
    )


def distinct(orbits: Table, widths: Array, most: int) -> tuple[NDArray[np.int_], list[int]]:
    """Each orbit's attractor, counting from 1, and an orbit that reaches each. Zero for none, or too many."""
    extremes, numbers = orbits["extremes"], np.zeros(len(orbits["fate"]), dtype=int)
    is_open = np.isin(orbits["fate"], ["survives", "dies out"])
    firsts: list[int] = []
    for k in np.lexsort(extremes[:, ::-1, 1].T):
        if not is_open[k]:
            continue
        if len(firsts) == most:
            return 0 * numbers, []
        spread = np.ptp(extremes[k], axis=1) * (SAMPLED if orbits["motion"][k] == "irregular" else ALIKE)
        reach = ALIKE * np.abs(extremes[k]) + (spread + UNSEEN * widths)[:, None]
        same = is_open & (np.abs(extremes - extremes[k]) <= reach).all(axis=(1, 2))
        same &= (orbits["extinct"] == orbits["extinct"][k]).all(axis=1)
        firsts.append(int(k))
        numbers[same] = len(firsts)
        is_open &= ~same
    return numbers, firsts


def outline(system: System, orbit: Table, period: float | None) -> Array:
    """Points of the attractor that one row of `reached` is on; with a `period`, those of the starts' phase."""
    t = float(orbit["t"])
    if orbit["motion"] == "rests":
        return wide.values(orbit["final"])[:, None]
    shares = np.sort(np.arange(1, OUTLINE) * (np.sqrt(5) - 1) / 2 % 1)  # even ones could keep step with a cycle
    times = period * np.arange(1, OUTLINE) if period else shares * t / 2
    return wide.values(CompiledFlow(system, orbit["final"], t).advance(t + times, Budget(MOST_STEPS))[0])
