"""Lyapunov exponents: λᵢ = lim (1/T) Σ ln Rᵢᵢ, where QR factorises the linearised dynamics along an orbit."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.analysis.lyapunov.tangent import Ended, Metric, TangentMap
from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers import fate
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.populations import require_digits

BLOCKS = 20
SAMPLES = 64  # of the orbit, in each block
PILOT_STEPS = 100_000  # of a first look at the variables' sizes
SUPERSTABLE = np.log(1e-14)  # a map that contracts faster than this has a derivative of zero, to rounding
UNLIKE = math.log(1e5)  # a plain frame loses digits if one variable is this much smaller than another
# It loses a variable that is this much smaller than it will be after a trough.
LOST = {"flow": math.log(1e5), "map": math.log(1e200)}
Fate = Literal["persists", "extinct", "escapes", "undefined"]


@dataclass(frozen=True)
class Record:
    """The orbit at irregular times, from the start on. The transient ends at `times[begin]`."""

    times: Array
    states: Wide
    stretching: Array  # the logarithm of the first vector's, since the transient's end
    begin: int
    extinct: NDArray[np.bool_]

    @property
    def horizon(self) -> float:
        return float(self.times[-1] - self.times[self.begin])


@dataclass(frozen=True)
class Spectrum:
    """The exponents that exist, largest first, per step or unit of time. `cause` says why any are missing."""

    exponents: Array
    errors: Array  # standard errors of the mean over blocks
    fate: Fate
    cause: str = ""
    record: Record | None = None  # if the orbit could be followed to the end


def spectrum(
    system: System,
    start: ArrayLike,
    horizon: float,
    transient: float,
    whole: bool = True,
    t: float = 0.0,
    among: NDArray[np.bool_] | None = None,
) -> Spectrum:
    """Averages over `horizon`, after `transient`. Unless the `whole` spectrum is asked for, it gives only λ₁.

    Perturbations are of the variables `among`, by default all. An orbit on which a population dies out keeps its
    exponents if the equations have a derivative where it ends.
    """
    if system.model.kind == "map":
        transient = int(transient)
    edges = t + transient + _edges(horizon, system.model.kind == "map")
    moved = np.arange(system.size) if among is None else np.flatnonzero(among)
    metric = Metric(moved, _first_units(system, wide.numbers(start), t, edges[0] if transient else edges[1]))
    found = _averaged(system, wide.numbers(start), t, edges, metric, whole)
    if found.record and (units := _better_units(system, found.record)) is not None:
        found = _averaged(system, wide.numbers(start), t, edges, replace(metric, units=units), whole)
    return _at_the_end(system, found, metric, whole) if found.record else found


def resolution(error: Any, horizon: Any) -> Any:
    """How far from zero an exponent must be to have a sign. Shear alone stretches a vector by ln T, in every block."""
    return np.maximum(3 * error, 5 / horizon)


def without(fate: Fate, cause: str, record: Record | None = None) -> Spectrum:
    return Spectrum(np.empty(0), np.empty(0), fate, cause, record)


def _edges(horizon: float, whole_numbers: bool) -> Array:
    """Blocks of irregular lengths. Equal ones can keep step with a cycle, and then agree on a wrong exponent."""
    index = np.arange(BLOCKS + 1)
    edges = horizon / BLOCKS * (index + 0.4 * np.sin(index**2) * (index < BLOCKS))
    return np.unique(edges.round()) if whole_numbers else edges


def _averaged(system: System, start: Wide, t: float, edges: Array, metric: Metric, whole: bool) -> Spectrum:
    is_map = system.model.kind == "map"
    count = len(metric.among) if whole else 1
    ahead: fate.Onwards = None
    if is_map:
        orbit: Any = TangentMap(system, start, t, metric, count)
    else:
        from noisyprey.analysis.lyapunov.tangent_flow import TangentFlow  # a map does without SciPy
        from noisyprey.solvers.compiled_flow import onwards

        orbit = TangentFlow(system, start, t, metric, edges[-1], count)
        ahead = onwards
    shares = np.sort(np.append(np.arange(1, SAMPLES) * (math.sqrt(5) - 1) / 2 % 1, 1.0))
    times, states, sums, stretching = [np.array([t])], [start[:, None]], [], [np.zeros(1)]
    try:
        for end in edges[edges > t]:
            due = end - (1 - shares) * (end - times[-1][-1])
            times.append(np.unique(np.ceil(due)) if is_map else due)
            sampled, logs = orbit.stretched(times[-1])
            states.append(sampled)
            if end > edges[0]:
                stretching.append(stretching[-1][-1] + logs[0])
                sums.append(logs[:, -1])
    except Ended as ended:
        return _ended(system, np.column_stack([*states, ended.x]), ended.time)
    every, path = np.concatenate(times), np.hstack(states)
    require_digits(system, every, path)
    extinct = fate.extinct(system, fate.summary(path), every[-1], onwards=ahead)
    record = Record(every, path, np.concatenate(stretching), int(every.searchsorted(edges[0])), extinct)
    return _means(np.array(sums), np.diff(edges), SUPERSTABLE if is_map else -np.inf, record)


def _means(sums: Array, lengths: Array, least: float, record: Record) -> Spectrum:
    measured = sums.sum(axis=0) / record.horizon > least
    means = sums[:, measured].sum(axis=0) / record.horizon
    spread = (sums[:, measured].T / lengths - means[:, None]) ** 2 @ lengths
    errors, order = np.sqrt(spread / (record.horizon * (len(lengths) - 1))), np.argsort(-means)
    cause = "the Jacobian is singular on the orbit, to rounding, so an exponent is −∞ or too negative to measure"
    ending: Fate = "extinct" if record.extinct.any() else "persists"
    return Spectrum(means[order], errors[order], ending, "" if measured.all() else cause, record)


def _first_units(system: System, start: Wide, t: float, until: float) -> Array:
    """Plain ones, unless a flow's variables are so unlike in size that its frame would turn too fast to follow."""
    sizes, jacobian = wide.log_sizes(start), np.nan_to_num(system.jacobian(wide.values(start), t), posinf=0, neginf=0)
    is_lopsided = np.abs(jacobian).max() > math.exp(UNLIKE) * np.abs(np.linalg.eigvals(jacobian)).max()
    if system.model.kind == "flow" and is_lopsided:
        from noisyprey.solvers.flow import Flow  # a map does without SciPy

        with suppress(AnalysisError):  # the run itself will find the cause
            states = Flow(system, start, t).advance(np.linspace(t, until, SAMPLES)[1:], Budget(PILOT_STEPS, until))[0]
            sizes = np.maximum(sizes, wide.log_sizes(states).max(axis=1))
        if _are_unlike(sizes):
            return _as_units(sizes)
    return np.ones(system.size)


def _are_unlike(peaks: Array) -> bool:
    present = peaks[np.isfinite(peaks)]
    return bool(present.size and np.ptp(present) >= UNLIKE)


def _as_units(peaks: Array) -> Array:
    return np.exp(np.where(np.isfinite(peaks), peaks, peaks.max()).clip(-300, 300))


def _better_units(system: System, record: Record) -> Array | None:
    """Each variable's size, or zero for one that returns from deep troughs; None if plain units have served."""
    sizes, lost = wide.log_sizes(record.states), LOST[system.model.kind]
    one_sided = (record.states.real > 0).all(axis=1) | (record.states.real < 0).all(axis=1)
    with np.errstate(invalid="ignore"):
        falls, rises = np.maximum.accumulate(sizes, axis=1) - sizes, sizes - np.minimum.accumulate(sizes, axis=1)
    dives = one_sided & ~record.extinct & (falls.max(axis=1) > lost) & (rises.max(axis=1) > lost)
    peaks = np.minimum(sizes.max(axis=1), sizes[:, : 2 * SAMPLES].max())  # a variable may grow without bound
    return np.where(dives, 0.0, _as_units(peaks)) if dives.any() or _are_unlike(peaks) else None


def _at_the_end(system: System, found: Spectrum, metric: Metric, whole: bool) -> Spectrum:
    """The averages hold only if the equations have a derivative where the orbit ends."""
    record, block = found.record, np.ix_(metric.among, metric.among)
    assert record
    x, t = np.where(record.extinct, 0.0, wide.values(record.states[:, -1])), record.times[-1]
    if record.extinct.any() and not np.isfinite(system.jacobian(x, t)[block]).all():
        names = " and ".join(np.array(system.model.variables)[record.extinct])
        return without("extinct", f"{names} go extinct, and the equations have no derivative there", record)
    late = wide.values(record.states[:, -SAMPLES:])
    if not system.switch_count or system.model.forced or (np.ptp(late, axis=1) > 1e-9 * np.abs(x)).any():
        return found
    try:  # it rests, perhaps on a kink, where the frame has seen one side only
        roots = np.linalg.eigvals(system.derivative("jacobian", x, t)[block])
    except AnalysisError as error:
        return without(found.fate, f"the orbit comes to rest, and {error}", record)
    with np.errstate(divide="ignore"):
        rates = np.sort(np.log(np.abs(roots)) if system.model.kind == "map" else roots.real)[::-1]
    rates = rates[np.isfinite(rates)][: None if whole else 1]
    return replace(found, exponents=rates, errors=0 * rates)


def _ended(system: System, states: Wide, t: float) -> Spectrum:
    when = f"step {t:.0f}" if system.model.kind == "map" else f"t = {t:.6g}"
    first, last = wide.values(states[:, 0]), wide.values(states[:, -1])
    reach = np.abs(np.append(last, system.rhs(last, t) if system.model.kind == "map" else []))
    if (reach > 1e6 * max(np.abs(first).max(), 1e-3 * np.abs(wide.values(states[:, :-1])).max())).any():
        return without("escapes", f"the orbit blows up at {when}")
    if t > 0 and fate.extinct(system, fate.summary(states), t).any():
        return without("extinct", f"a population goes extinct by {when}, and the equations have no derivative there")
    return without("undefined", f"the orbit leaves the domain of the equations or of their derivative at {when}")
