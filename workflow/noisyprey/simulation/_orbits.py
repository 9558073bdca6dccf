"""The orbits that the figures of deterministic orbits share."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from noisyprey.analysis.curves.events import drawn_times
from noisyprey.analysis.curves.lasting import filling, long_enough
from noisyprey.analysis.horizon import natural_horizon
from noisyprey.cases.case import Case
from noisyprey.cases.defaults import default_starts
from noisyprey.kinds._orbits import Orbits
from noisyprey.models.system import Array
from noisyprey.simulation._observed import observe, observed
from noisyprey.solvers.orbit import Orbit, follow_from
from noisyprey.tables import Table, stack, table

POINTS = 1501  # of a flow's orbit, at the least
CLOUD = 20  # a map's portrait needs this many times the steps of its time series


def follow_all(case: Case, settings: Orbits, around: int) -> tuple[list[Orbit], dict[str, Any]]:
    """The orbits, and the settings that were filled in. `around` is the default number of starts."""
    system = case.system
    chosen: dict[str, Any] = {}
    if not (starts := settings.all_starts):
        starts = chosen["starts"] = default_starts(case, around)
    states = [system.state(start) for start in starts]
    key = "steps" if case.model.kind == "map" else "t_end"
    if not (horizon := settings.horizon):
        horizon = natural_horizon(system, case.equilibrium if case.setup.has_equilibrium else states[0])
        is_cloud = key == "steps" and around > 1 and system.size > 1
        horizon = chosen[key] = (CLOUD * horizon if is_cloud else horizon) + math.ceil(settings.t_start or 0)
    return [follow_from(system, start, horizon) for start in starts], chosen


def attractor(case: Case, settings: Orbits) -> dict[str, Any]:
    """The start and the horizon, where they are left open, with which a flow's orbit shows its attractor."""
    (first, *_), chosen = follow_all(case, settings, around=1)
    if "t_end" in chosen:
        start = (settings.all_starts or chosen["starts"])[0]
        progress = partial(filling, since=settings.t_start or 0)
        chosen["t_end"] = float(long_enough(follower(case, start), first, progress).times[-1])
    return chosen


def follower(case: Case, start: dict[str, Any]) -> Callable[[float], Orbit]:
    return partial(follow_from, case.system, start)


def orbit_table(case: Case, settings: Orbits, orbits: list[Orbit]) -> Table:
    """From `t_start` on, with the observables."""

    def quantities(orbit: Orbit, times: Array) -> Array:
        states = orbit.at(times)
        return np.vstack([states, observe(case, settings.observables, states, {"t": times})])

    pieces = []
    for number, whole in enumerate(orbits, start=1):
        orbit = whole.since(settings.t_start) if settings.t_start else whole
        times = orbit.times
        if orbit.between and settings.points:
            times = np.linspace(times[0], times[-1], settings.points)
        elif orbit.between:
            with np.errstate(invalid="ignore"):  # an observable without a value is refused below
                times = drawn_times(orbit, POINTS, partial(quantities, orbit) if settings.observables else None)
        rows = table({"orbit": number, "t": times}, case.model.variables, orbit.at(times))
        pieces.append(observed(case, settings.observables, rows, {"t": times}))
    return stack(pieces)


def method(case: Case) -> str:
    if case.system.delays:
        return "Orbits by the method of steps, with LSODA at a relative tolerance of 1e-10."
    return "The map is iterated." if case.model.kind == "map" else "Orbits by LSODA at a relative tolerance of 1e-10."
