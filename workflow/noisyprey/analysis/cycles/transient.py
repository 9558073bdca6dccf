"""Follow an orbit of a flow in stretches, watching for it to stop, to escape or to come back near itself."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from noisyprey.analysis.cycles.shooting import FLOOR, negligible, shape_of, steps
from noisyprey.analysis.equilibrium import growth_rate, show
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.populations import populations

STRETCHES = (400, 800, 1600, 3200, 6400, 12800, 25600)  # in steps of the solver, which knows the model's time scale
RTOL = 1e-9
NEAR = 0.1  # a return within this share of the loop's width is worth a shot


@dataclass(frozen=True)
class Loop:
    """A nearly closed piece of orbit. A variable's `scale` is its range, unless that has all but vanished."""

    x: Array
    period: float
    scale: Array
    shape: Array
    is_first: bool  # the first return to the section, and not a loop of several turns


def settles(start: Array, where: Array, remark: str = "") -> AnalysisError:
    return AnalysisError(
        f"the orbit from {show(start)} settles on a point, near {show(where)}, and not on a cycle{remark}"
    )


def loops(system: System, start: Array) -> Iterator[Loop]:
    """Near returns, ever later on the orbit. In the end it raises, with what the orbit did instead of closing."""
    velocity = system.rhs(start)
    if not np.all(np.isfinite(velocity)):
        raise AnalysisError(f"the equations are not defined at the start {show(start)}")
    if not velocity.any():
        raise AnalysisError(f"the start {show(start)} is an equilibrium, a point and not a cycle; start beside it")
    x, largest, elapsed, first_step, widths, drifts = start, np.abs(start), 0.0, None, [], []
    scale = np.where(start != 0, np.abs(start), 1e-6 * min(np.abs(start[start != 0]), default=1.0))
    living, lost = populations(system, start) & (start >= 0), np.zeros(len(x), dtype=bool)
    for count in STRETCHES:
        solvers = steps(system.rhs, system.jacobian, x, 1e100, RTOL, RTOL * negligible(system, x, scale), first_step)
        path = np.array([[0.0, *x], *([solver.t, *solver.y] for solver in islice(solvers, count))])
        times, states, failed = path[:, 0], path[:, 1:], len(path) <= count
        before = np.maximum(largest, np.maximum.accumulate(np.abs(states)))  # each variable's greatest size so far
        x, largest, elapsed = states[-1], before[-1], elapsed + times[-1]
        late = min(np.searchsorted(times, times[-1] / 2), len(times) - 2)
        if len(times) > 10 and _at_rest(system, states[late:], largest):
            raise settles(start, np.where(np.abs(x) > 1e-10 * largest, x, 0.0), _if_unstable(system, x))
        # A population with no digits left may grow back with the wrong sign, or defeat the solver.
        lost |= living & np.any(np.abs(states) < FLOOR * before, axis=0)
        if np.any(lost & (failed | (x < -1e-10 * largest))):
            raise AnalysisError(
                f"on the orbit from {show(start)} a population falls below {FLOOR:g} of its size, too low to follow, "
                "as it does near a loop through saddles; no cycle was reached"
            )
        if largest.max() > 1e30 * max(*np.abs(start), 1.0) or (failed and np.abs(x).max() > 1e6 * np.abs(start).max()):
            raise escapes(start)
        if failed:
            raise AnalysisError(
                f"the orbit from {show(start)} cannot be followed past {show(x)} at t = {elapsed:g}: "
                "it blows up, or the equations are not defined there"
            )
        # LSODA starts with an explicit method, and on a slow manifold its own first step is far too long for that.
        first_step = 1e-2 / (np.abs(system.jacobian(x).diagonal()).max() + 1 / (times[-1] - times[-2]))
        widths.append(np.ptp(states[count // 2 :], axis=0))
        drifting = np.abs(x - states[count // 2]) >= widths[-1]  # not oscillating, so its range is no measure of it
        scale = np.maximum(widths[-1], np.where(drifting, np.abs(x), 0.0)).clip(1e-6 * largest) + (largest == 0)
        drifts.append(np.abs(x - states[0]) > np.maximum(0.9 * np.ptp(states, axis=0), 0.2 * largest))
        yield from _returns(system, times, states, scale)
    if (running := np.all(drifts[-3:], axis=0)).any():
        raise AnalysisError(
            f"the orbit from {show(start)} reaches no cycle: {system.model.variables[running.argmax()]} drifts "
            "without bound; if it is an angle, use its cosine and sine as variables"
        )
    if np.any(np.all(np.array(widths[-3:]) > 1.8 * np.array(widths[-4:-1]), axis=0)):
        raise escapes(start)
    raise AnalysisError(
        f"the orbit from {show(start)} has not closed on an attracting cycle by t = {elapsed:.3g}: "
        "it may be chaotic or quasi-periodic"
    )


def escapes(start: Array) -> AnalysisError:
    return AnalysisError(f"the orbit from {show(start)} blows up: it grows without bound, and reaches no cycle")


def _if_unstable(system: System, x: Array) -> str:
    jacobian = system.jacobian(x)
    if not np.all(np.isfinite(jacobian)) or growth_rate(system, x) <= 1e-6 * np.abs(jacobian.diagonal()).max():
        return ""
    return "; the point is unstable, so the orbit keeps to a subspace or nears a loop through saddles"


def _at_rest(system: System, states: Array, largest: Array) -> bool:
    """Nothing moves any more, and no population is on its way back from near zero, as it is beside a saddle."""
    first, last = np.abs(states[0]), np.abs(states[-1])
    still = np.ptp(states, axis=0) <= 1e-7 * last + 1e-12 * largest
    recovering = populations(system, states[-1]) & (last > 1.001 * first) & (last > 1e5 * FLOOR * largest)
    return bool(still.all() and not recovering.any())


def _returns(system: System, times: Array, states: Array, scale: Array) -> Iterator[Loop]:
    """The first near return to a late point, and up to three longer ones that each come much nearer."""
    late = 3 * len(times) // 4
    k = late + int(np.diff(times)[late:].argmax())  # shots from a slow part of the orbit are well conditioned
    offsets = (states[: k + 1] - states[k]) / scale
    heights = offsets @ (system.rhs(states[k]) / scale)
    nearest, left = NEAR, 4
    for order, j in enumerate(np.flatnonzero((heights[:-2] < 0) & (heights[1:-1] >= 0))[::-1]):
        share = heights[j] / (heights[j] - heights[j + 1])
        period, width = times[k] - times[j] - share * (times[j + 1] - times[j]), np.ptp(offsets[j:], axis=0).max()
        gap = np.abs(offsets[j] + share * (offsets[j + 1] - offsets[j])).max() / width
        if gap >= nearest or not left:
            continue
        # Chaos and tori make many long near returns, which are dear to shoot at; they seldom come nearer each time.
        earlier = np.array([np.interp(times[k] - 2 * period, times[: k + 1], x, left=np.inf) for x in offsets.T])
        before = np.abs(earlier - offsets[j] - share * (offsets[j + 1] - offsets[j])).max() / width
        if order == 0 or (before < 3 * NEAR and gap < max(before / 2, 0.03 * NEAR)):
            nearest, left = gap / 3, left - 1
            yield Loop(states[k], period, scale, shape_of(times[j : k + 1], offsets[j:]), order == 0)
