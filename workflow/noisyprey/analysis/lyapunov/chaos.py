"""Whether an orbit is chaotic: bounded, no fixed point or cycle, and with a positive exponent."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from noisyprey.analysis.curves import series
from noisyprey.analysis.lyapunov.spectrum import Record, Spectrum, resolution, spectrum, without
from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.solvers.budget import Budget, OverBudget
from noisyprey.solvers.orbit import Orbit, follow

LONGER = 4  # each further run, as a multiple of the last
MOST_RUNS = {"flow": 12, "map": 5}  # a flow's time may be in any unit, and its solver has a cap of its own
TAIL = 6000  # further steps, in which the orbit is looked at closely
TAIL_SHARES = 2.0 ** np.arange(-7, 1)  # of the horizon, at which a flow's tail may end
TAIL_SAMPLES = 256  # up to each of those
ENOUGH_TURNS = 200  # with no gain in stretching over these, chaos would be weaker than 2% a turn
NO_GAIN = 2.0  # shear alone adds ln 2 to the logarithm of the stretching from one half of a run to the next
GROWTH = math.log(8)  # over the last half of a run; a steady drift, as of an angle or a clock, gives ln 2


@dataclass(frozen=True)
class Verdict:
    spectrum: Spectrum
    chaotic: bool | AnalysisError
    is_final: bool = True  # or else a longer run may tell more


def judged(
    system: System, start: ArrayLike, horizon: float, transient: float, extend: bool, whole: bool = True
) -> Verdict:
    """The spectrum and the verdict. With `extend`, the orbit goes on in ever longer runs until it can be judged."""
    verdict = _judge(system, spectrum(system, start, horizon, transient, whole))
    for _ in range(MOST_RUNS[system.model.kind] - 1 if extend else 0):
        if verdict.is_final or (record := verdict.spectrum.record) is None:
            break
        try:
            later = spectrum(system, record.states[:, -1], LONGER * record.horizon, 0, whole, record.times[-1])
        except OverBudget:
            break
        if later.fate == "escapes":  # it grows exponentially, at the rate that has been measured
            return Verdict(replace(verdict.spectrum, fate="escapes"), False)
        verdict = _judge(system, later)
    return verdict


def _judge(system: System, found: Spectrum) -> Verdict:
    if (record := found.record) is None:
        is_known = found.fate == "escapes" or (found.fate == "extinct" and _is_too_simple(system, system.size - 1))
        return Verdict(found, False if is_known else AnalysisError(f"it is not known to be chaotic: {found.cause}"))
    # An absent species that could invade has a positive exponent, and that is no chaos.
    living = record.states.real.any(axis=1) & (~record.extinct | bool(found.exponents.size))
    own = found
    if not living.any():
        return Verdict(found, False)
    if not living.all() and (_is_positive(found) or not found.exponents.size):
        end = np.where(living, record.states[:, -1], 0)
        own = spectrum(system, end, record.horizon, 0, False, record.times[-1], living)
        if own.record is None:
            return Verdict(found, _judge(system, own).chaotic)
    assert own.record
    chaotic, lands = _evidence(system, own, own.record)
    if lands:
        cause = "the orbit lands exactly on a point or a cycle that repels, perhaps by rounding"
        return Verdict(without("undefined", cause), AnalysisError(f"it is not known to be chaotic: {cause}"))
    if _is_too_simple(system, int(np.sum(living & ~record.extinct))):
        return Verdict(found, False, chaotic is not None)
    if chaotic and len({row.tobytes() for row in record.states[living]}) < living.sum():
        cause = "two variables are always equal, so the exponent may only be that of their parting; start them apart"
        return Verdict(found, AnalysisError(f"it is not known to be chaotic: {cause}"))
    if chaotic is not None:
        return Verdict(found, chaotic)
    key, exponent = "steps" if system.model.kind == "map" else "t_end", ""
    if own.exponents.size:
        exponent = f": the largest exponent is {own.exponents[0]:.2g} ± {own.errors[0]:.2g}"
    advice = f"the run of {record.horizon:g} is too short to decide on chaos{exponent}; give a longer `{key}`, or none"
    return Verdict(found, AnalysisError(advice), False)


def _is_too_simple(system: System, variables: int) -> bool:
    """A flow in the plane has no room for chaos (Poincaré and Bendixson). Time counts as a variable."""
    return variables == 0 or (system.model.kind == "flow" and variables + system.model.forced <= 2)


def _is_positive(found: Spectrum) -> bool:
    assert found.record
    return bool(found.exponents.size and found.exponents[0] > resolution(found.errors[0], found.record.horizon))


def _evidence(system: System, found: Spectrum, record: Record) -> tuple[bool | None, bool]:
    """Chaotic, not chaotic or None; and whether a map has fallen onto a cycle that it should never have reached."""
    exact, is_positive = record.states[:, record.begin :], _is_positive(found)
    if _is_growing(wide.log_sizes(exact)):
        return None, False
    try:
        tail, maxima = _tail(system, record)
    except AnalysisError:  # it ends soon after the run
        return None, False
    sizes = np.abs(wide.values(record.states)).max(axis=1)
    if _repeats(tail.states, maxima, sizes, 1e-11 if is_positive else 1e-7):
        began_there = np.abs(tail.states.T - wide.values(record.states[:, 0])).max(axis=1).min() <= 1e-12 * sizes.max()
        return False, is_positive and system.model.kind == "map" and not began_there
    states, half = wide.values(exact), exact.shape[1] // 2
    early, late = np.ptp(states[:, :half], axis=1), np.ptp(states[:, half + half // 2 :], axis=1)
    if (late > 3 * early + 1e-9 * sizes).any():  # it is still leaving an unstable point
        return None, False
    if is_positive:
        last = record.stretching[half + half // 2 :]
        has_faded = (late < early / 2).any() and last[-1] - last[0] < NO_GAIN  # the chaos was a transient
        return (None if has_faded else True), False
    first, second = record.stretching[:half], record.stretching[half:]
    with np.errstate(invalid="ignore"):  # a superstable orbit has −∞
        gains = min(second.max() - first.max(), np.median(second) - np.median(first)) >= NO_GAIN
    is_settling = (late <= 1e-3 * np.ptp(wide.values(record.states), axis=1) + 1e-9 * sizes).all()
    turns = record.horizon / series.mean_period(tail.times, tail.states)
    return (False if not gains and (is_settling or turns >= ENOUGH_TURNS) else None), False


def _is_growing(sizes: Array) -> bool:
    """Whether a variable is larger in each quarter than in the last, by more than a drift would make it."""
    peaks = np.array([quarter.max(axis=1, initial=-np.inf) for quarter in np.array_split(sizes, 4, axis=1)])
    with np.errstate(invalid="ignore"):
        return bool(((np.diff(peaks, axis=0) > 0).all(axis=0) & (peaks[3] - peaks[1] > GROWTH)).any())


def _tail(system: System, record: Record) -> tuple[Orbit, list[Array]]:
    """With a flow's maxima of each variable."""
    t, x = record.times[-1], record.states[:, -1]
    if system.model.kind == "map":
        return follow(system, x, t + TAIL, t), []
    from noisyprey.solvers.compiled_flow import CompiledFlow, joined  # a map does without SciPy

    flow = CompiledFlow(system, x, t, tolerance=1e-12, units=np.abs(wide.values(record.states)).max(axis=1).clip(1e-60))
    budget, times, passages = Budget(1000 * TAIL), [], []
    for share in TAIL_SHARES:
        times.append(np.linspace(flow.t, t + share * record.horizon, TAIL_SAMPLES)[1:])
        passages.append(flow.passage(times[-1], budget, with_maxima=True))
        if budget.spent > TAIL:
            break
    whole = joined(passages)
    return Orbit(system, np.concatenate(times), whole.states), [wide.values(own) for own in whole.maxima]


def _repeats(states: Array, maxima: list[Array], sizes: Array, tolerance: float) -> bool:
    """Whether the orbit rests, or comes back to where it has been, to within this share of each variable's size."""
    units = np.where(sizes > 0, sizes, 1.0)[:, None]
    if not maxima:
        return bool((np.abs((states[:, :-1] - states[:, -1:]) / units).max(axis=0) <= tolerance).any())
    spans = np.ptp(states / units, axis=1)
    reach = 1e3 * tolerance * spans.max()  # for the solver's error
    moving = np.flatnonzero(spans > max(reach, 1e-9))
    return all(_recurs(maxima[i] / units[i], reach) for i in moving)


def _recurs(maxima: Array, reach: float) -> bool:
    """Whether the last half of them has come before. A chaotic orbit often returns closely, but not for so long."""
    if len(maxima) < 2:
        return False
    *earlier, last = np.lib.stride_tricks.sliding_window_view(maxima, len(maxima) // 2)
    return bool((np.abs(earlier - last).max(axis=1) <= reach).any())
