"""What the orbit of a flow settles on. It is followed in stretches of doubling length, until one of them tells."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from noisyprey.analysis.cycles.forcing_period import forcing_period
from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.forcing import wave_periods
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers import fate
from noisyprey.solvers.budget import Budget, OverBudget
from noisyprey.solvers.compiled_flow import CompiledFlow, Passage, joined, onwards
from noisyprey.solvers.ode import Stalled
from noisyprey.solvers.populations import signed_populations

FIRST_STRETCH = 200  # in the fastest time scale at the start
MOST_STRETCHES = 40
MOST_TURNS = 4000  # in one stretch; an orbit that still drifts then is next to a bifurcation
MOST_STEPS = 3_000_000
MOST_SHARED_STEPS = 50_000  # each takes as long as a hundred compiled ones
STILL = 1e-7  # of a variable's size; a hundred times the solver's tolerance
REPEATING = 1e-5  # of a variable's swing: what the points of a cycle may still move in half a stretch
DISTINCT = 1e-3  # of the swing: points of a cycle that are closer count as one
FEWEST_TURNS = 8  # in a stretch that shows a cycle
MANY_TURNS = 32  # with fewer, its points must agree more closely in proportion
IRREGULAR_TURNS = 256  # of the quickest variable, in a stretch that shows there is none
LONGEST_PERIOD = 64
BLOCKS = 8  # their extremes are in order by chance once in 20,000 times
NARROWING = 0.7  # from the first quarter of a stretch to the last, of an orbit that is still closing in
FADED = 0.5  # of a variable's swing, in the last half of a stretch
UNSETTLED = "has not settled"


@dataclass(frozen=True)
class Attractor:
    """`motion` is `rests`, `repeats`, `irregular` (chaos, a torus or a very long cycle), `blows up` or `UNSETTLED`."""

    motion: str
    points: list[Array]  # of each variable: its maxima, its values once a forcing period, or where it rests
    final: Wide
    t: float
    extinct: NDArray[np.bool_]
    period: int = 0  # the points in one repeat, of the variable that has the fewest

    @property
    def fate(self) -> str:
        if self.motion in ("blows up", UNSETTLED):
            return self.motion
        return "dies out" if self.extinct.any() else "survives"


def strobe_period(system: System, start: Array) -> float | None:
    """That of a periodic forcing, even where its amplitude is zero."""
    if system.model.forced:
        with suppress(AnalysisError):  # any other forcing leaves the maxima
            found = forcing_period(system, start[:, None])
            return found or max(wave_periods(system.model, system.parameters), default=None)
    return None


def settle(
    system: System,
    start: Array,
    period: float | None = None,
    t_end: float | None = None,
    sinks: Sequence[Attractor] = (),
) -> Attractor:
    """With a `period`, the orbit is looked at once in each. With `t_end`, the last quarter up to then decides.

    `sinks` are points of rest that are known to attract from all sides. An orbit that gets to one is done.
    """
    flow, budget = CompiledFlow(system, start), Budget(MOST_STEPS)
    extinct = np.zeros(system.size, dtype=bool)
    found = Attractor(UNSETTLED, [np.empty(0)] * system.size, flow.exact, 0.0, extinct)
    seen = flow.exact[:, None]
    try:
        for end in _ends(system, start, period, t_end):
            times = np.linspace(flow.t, end, 1 + round((end - flow.t) / period) if period else 3)[1:]
            halves = [flow.passage(half, budget, not period) for half in np.array_split(times, 2) if half.size]
            for sink in sinks:
                if (np.abs(flow.x - wide.values(sink.final)) <= STILL * flow.chart.units).all():
                    return sink
            seen = np.hstack([seen, *(half.seen for half in halves), halves[-1].states[:, -1:]])
            found = _judged(flow, halves, bool(period), extinct)
            if found.motion == UNSETTLED and (dead := _died(system, seen, flow.t) & ~extinct).any():
                extinct = extinct | dead
                flow = CompiledFlow(system, np.where(extinct, 0, flow.exact), flow.t, units=flow.chart.units)
                found = _judged(flow, halves, bool(period), extinct)
            is_spent = max(map(len, found.points)) > MOST_TURNS or flow.shared_steps > MOST_SHARED_STEPS
            if not t_end and (found.motion != UNSETTLED or is_spent):
                break
    except Stalled:
        return replace(found, motion="blows up", points=[np.empty(0)] * system.size, period=0)
    except OverBudget:
        if t_end:
            raise
    return found


def _ends(system: System, start: Array, period: float | None, t_end: float | None) -> list[float]:
    if t_end and period:
        periods = max(math.ceil(t_end / period), 4)
        return [period * (3 * periods // 4), period * periods]
    if t_end:
        return [0.75 * t_end, t_end]
    fastest = np.abs(np.linalg.eigvals(np.nan_to_num(system.jacobian(start), posinf=0, neginf=0))).max()
    first = MANY_TURNS * period if period else FIRST_STRETCH / (fastest if fastest > 1e-12 else 1.0)
    return [first * 2**k for k in range(MOST_STRETCHES)]


def _died(system: System, seen: Wide, t: float) -> NDArray[np.bool_]:
    so_far = fate.summary(seen)
    late = wide.log_sizes(so_far.final)
    if not (np.isfinite(late) & (late < so_far.peaks + math.log(fate.NEGLIGIBLE)) & ~so_far.negative).any():
        return np.zeros(system.size, dtype=bool)
    return fate.judge(system, so_far, t, onwards=onwards).extinct[:, 0]


@np.errstate(all="ignore")
def _judged(flow: CompiledFlow, halves: list[Passage], is_strobed: bool, extinct: NDArray[np.bool_]) -> Attractor:
    """In the chart's coordinates, so that a rare population that grows or falls is seen to move."""
    chart, final, passage = flow.chart, flow.exact, joined(halves)
    seen = np.where(extinct[:, None], 0, passage.seen)
    values = wide.values(seen)
    levels = np.where(chart.logs[:, None], wide.log_sizes(seen), values)
    swings = np.ptp(levels, axis=1)
    noise = STILL * (chart.floors + np.where(chart.logs, 0.0, np.abs(values).max(axis=1)))
    moving = ~(swings <= noise)
    series = list(passage.states) if is_strobed else passage.maxima
    points = [
        wide.values(own if moves else final[[i]]) for i, (own, moves) in enumerate(zip(series, moving, strict=True))
    ]
    found = Attractor(UNSETTLED, points, final, flow.t, extinct)
    if not moving.any():
        return found if _repels(flow, extinct) else replace(found, motion="rests")
    watched = [
        (
            wide.log_sizes(series[i]) if chart.logs[i] else points[i],
            min(swings[i], 1.0) if chart.logs[i] else swings[i],
            noise[i],
        )
        for i in np.flatnonzero(moving)
    ]
    turns = [len(own) for own, _, _ in watched]
    late_swings = np.ptp(levels[:, -halves[-1].seen.shape[1] :], axis=1)
    is_fading = (late_swings < FADED * swings)[moving].any()  # the maxima of a dead oscillation agree too
    if min(turns) < FEWEST_TURNS or is_fading:
        return found
    if all(_period(own, REPEATING * min(len(own) / MANY_TURNS, 1) * swing + least) for own, swing, least in watched):
        periods = np.ones(len(points), dtype=int)
        periods[moving] = [_period(own, DISTINCT * swing + least) for own, swing, least in watched]
        once = [own[-periods.max() :] for own in points]
        return replace(found, motion="repeats", period=int(periods[moving].min()), points=once)
    is_long = max(turns) >= IRREGULAR_TURNS and min(turns) >= 2 * MANY_TURNS
    if is_long and not any(_drifts(own, REPEATING * swing + least) for own, swing, least in watched):
        return replace(found, motion="irregular")
    return found


def _repels(flow: CompiledFlow, extinct: NDArray[np.bool_]) -> bool:
    """Whether the point of rest is unstable. Populations that are absent do not count, though they might invade."""
    present = ~extinct
    if (flow.chart.absent & present).any():
        present &= ~(flow.chart.absent & signed_populations(flow.system, flow.chart.units))
    matrix = flow.chart.linearised(flow.system, flow.t, flow.y)[np.ix_(present, present)]
    roots = np.linalg.eigvals(np.nan_to_num(matrix, posinf=0, neginf=0))
    return bool(roots.size and roots.real.max() > STILL * np.abs(roots).max())


def _period(series: Array, tolerance: float) -> int:
    """The least lag at which the last half of the series repeats, or zero."""
    late = series[len(series) // 2 :][::-1]
    lags = 1 + np.flatnonzero(np.abs(late[1 : min(LONGEST_PERIOD, len(late) // 2) + 1] - late[0]) <= tolerance)
    for lag in lags.tolist():
        if np.abs(late - np.resize(late[:lag], len(late))).max() <= tolerance:
            return lag
    return 0


def _drifts(series: Array, tolerance: float) -> bool:
    """Whether the series' envelope moves one way, narrows or widens."""
    blocks = series[len(series) % BLOCKS :].reshape(BLOCKS, -1)
    for edge in (blocks.min(axis=1), blocks.max(axis=1)):
        if abs(np.sign(np.diff(edge)).sum()) == BLOCKS - 1 and np.ptp(edge) > tolerance:
            return True
    narrow, broad = sorted([np.ptp(blocks[: BLOCKS // 4]), np.ptp(blocks[-BLOCKS // 4 :])])
    return bool(narrow < NARROWING * broad - tolerance)
