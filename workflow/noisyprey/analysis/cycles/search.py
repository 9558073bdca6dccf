"""The cycle that an orbit approaches, found by shooting and not by waiting."""

import numpy as np
from numpy.typing import ArrayLike

from noisyprey.analysis.cycles.closed_orbit import Cycle, trace_cycle
from noisyprey.analysis.cycles.forcing_period import forcing_period
from noisyprey.analysis.cycles.periodic_points import NEUTRAL, find_periodic_orbit
from noisyprey.analysis.cycles.shooting import leading, quietly, turn
from noisyprey.analysis.cycles.strobe import Iterated, Strobed
from noisyprey.analysis.cycles.transient import Loop, escapes, loops, settles
from noisyprey.analysis.cycles.variational import Shot
from noisyprey.analysis.equilibrium import show
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

MOST_SHOTS = 200
MOST_STALLS = 8  # shots that make the loop no wider, narrower or more nearly closed than it has been
LONGEST_LEAP = 0.3  # of the loop's radius, so that a leap does not pass over the cycle that the orbit would meet first


def find_cycle(system: System, start: ArrayLike, period: float | None = None) -> Cycle:
    """The cycle of a flow, or the periodic orbit of a map, that attracts `start` at t = 0, with its least period.

    `period` is that of a flow's forcing, where the equations do not show it.
    """
    x = np.asarray(start, dtype=float)
    with quietly():
        if system.model.forced and system.model.kind == "flow":
            return _forced_cycle(system, x, period)
        if period:
            raise AnalysisError("`period` is that of a flow's forcing, and these equations have none")
        if system.model.kind == "map":
            return find_periodic_orbit(Iterated(system), x)
        return _free_cycle(system, x)


def _forced_cycle(system: System, start: Array, given: float | None) -> Cycle:
    period = forcing_period(system, start[:, None], given)
    cycle = find_periodic_orbit(Strobed(system, period), start) if period else _free_cycle(system, start)
    visited = cycle.states[:, [*cycle.states.argmin(axis=1), *cycle.states.argmax(axis=1)]]
    if forcing_period(system, np.column_stack([start, visited]), given) != period:
        raise AnalysisError("part of the forcing acts only far from the start; start nearer to the cycle")
    return cycle


def _free_cycle(system: System, start: Array) -> Cycle:
    if system.size == 1:
        raise AnalysisError("a flow of one variable has no cycle unless it is forced")
    return next(cycle for loop in loops(system, start) if (cycle := _close(system, loop, start)))


def _close(system: System, loop: Loop, start: Array) -> Cycle | None:
    """Leap ahead along the orbit, many turns at a time, until it closes. None if this loop leads to no attractor."""
    frame, u, period, shape = loop.frame, loop.u, loop.period, loop.shape
    widths, gaps, stalls = [_width(shape)], [np.inf], 0
    patience = MOST_STALLS if loop.is_first else MOST_STALLS // 4
    for _ in range(MOST_SHOTS):
        if stalls > patience or (shot := turn(system, frame, u, period, shape)) is None:
            break
        period, shape, width = shot.last.time, shot.shape, _width(shot.shape)
        drift = frame.present * (shot.last.u - u)
        derivative = shot.last.derivative * np.outer(frame.present, frame.present)
        multipliers, gap = np.linalg.eigvals(derivative), np.abs(drift).max() / width
        _refuse_no_cycle(start, frame.state(u), width / widths[0], gap, multipliers)
        if np.any((np.abs(multipliers) > 2) | ((np.abs(multipliers) > 1.1) & (multipliers.real < 1))):
            break
        leap = frame.present * _leap(derivative, drift, shape, u)
        u, size = frame.cleared(system, u + leap), np.abs(leap).max() / width
        if size < 1e-7 or (size < 1e-3 and gaps[-1] / 2 < gap < 1e-7):  # converged, or down to the solver's own error
            if repeats := [each for each in shot.earlier if np.abs(each.u - u).max() < max(1e-6, 10 * size) * width]:
                period, gaps = repeats[0].time, [np.inf]
                continue
            if size > 1e-10 or not u.all():
                shot = turn(system, frame, u, period, shape) or shot
            if not abs(leading(shot.last.derivative * np.outer(frame.present, frame.present))) < 1:
                break
            return trace_cycle(Shot(system, frame, frame.exact(u)), shot.last.time, shot.last.multiplier)
        stalls += min(widths) < width < max(widths) and gap > min(gaps)
        widths, gaps = [*widths, width], [*gaps, gap]
    return None


def _width(shape: Array) -> float:
    return float(np.sqrt(8 * shape.diagonal().max()))


def _refuse_no_cycle(start: Array, x: Array, growth: float, gap: float, multipliers: np.ndarray) -> None:
    """`growth` is the loop's width over its first width. Towards a Hopf point a loop shrinks, and turns neutral."""
    neutral = gap < NEUTRAL and np.any(np.abs(multipliers - 1) < NEUTRAL)
    if growth < (0.3 if neutral else 1e-4):
        raise settles(start, x)
    if growth > 1e12:
        raise escapes(start)
    if neutral and gap < NEUTRAL / 30:
        raise AnalysisError(
            f"the orbit from {show(start)} closes, but so do its neighbours, as round a centre: "
            "it is not an isolated cycle; if the model conserves a total, use it to remove a variable"
        )


def _leap(derivative: Array, drift: Array, shape: Array, x: Array) -> Array:
    """A backward-Euler step of dx/dn = P(x) − x over as many turns n as is safe; over infinitely many it is Newton's.

    Newton's step alone would run against the orbit wherever it spirals out, and so back to the equilibrium.
    """
    variances, axes = np.linalg.eigh(shape)
    radii = axes[:, -2:] / np.sqrt(2 * variances[-2:])  # measures a move in the loop's plane, in its radii
    reach = LONGEST_LEAP * np.maximum(_width(shape) / 2, np.abs(x))
    growth = np.linalg.eigvals(derivative).real.max()
    damping = max(2 * (growth - 1), 0.0)  # 1/n
    while True:
        leap = np.linalg.solve((1 + damping) * np.eye(len(drift)) - derivative, drift).astype(float)
        if not (np.linalg.norm(leap @ radii) > LONGEST_LEAP or np.any(np.abs(leap) > reach)):
            return leap
        damping = max(1.3 * damping, 0.1 * abs(1 - growth), 1e-12)
