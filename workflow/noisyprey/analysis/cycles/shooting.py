"""One turn of a flow with its linearisation: the Poincaré map that cycles are found on. All is in a cycle's frame."""

import warnings
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from noisyprey.analysis.cycles.frame import Frame
from noisyprey.analysis.cycles.variational import Variational
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.ode import Step


def quietly() -> warnings.catch_warnings:
    """Trial orbits may overflow or defeat the solver. That is reported as a result, so the warnings add nothing."""
    return warnings.catch_warnings(action="ignore")


class Return(NamedTuple):
    """An orbit's arrival at a section."""

    time: float
    u: Array
    derivative: Array  # of the Poincaré map. It sends the flow at the start to zero
    multiplier: float


@dataclass(frozen=True)
class Turn:
    last: Return
    earlier: list[Return]
    shape: Array


def shape_of(times: Array, states: Array) -> Array:
    """The covariance of a loop in time, thickened so that it has an inverse. An ellipse is a circle in its metric."""
    covariance = np.cov((states[1:] + states[:-1]).T / 2, aweights=np.diff(times), ddof=0)
    return covariance + 1e-6 * covariance.trace() * np.eye(len(covariance))


def turn(system: System, frame: Frame, u: Array, period: float, shape: Array) -> Turn | None:
    """The return to a plane through u that comes nearest in time to `period`; None if none is within half of it.

    The plane is across the flow in the metric of `shape`, so it runs through the middle of even a thin, tilted spiral.
    """
    variances, axes = np.linalg.eigh(shape)
    # Directions out of the loop's plane get no extra weight, or a slow drift along one would tilt the section flat.
    normal = axes @ (frame.velocity(system, u) @ axes / np.maximum(variances, variances[-2]))

    def crossing(step: Step) -> Return:
        dense, time = step.interpolant(), step.end

        def height(t: float) -> float:
            return float(normal @ (flow.position(dense(t)) - u))

        if height(step.start) < 0 < height(time):
            time = brentq(height, step.start, time, xtol=1e-15 * period)
        return arrival(flow, u, time, dense(time), normal)

    returns: list[Return] = []
    times, path = [0.0], [u]
    before, miss = 0.0, period / 2
    with suppress(AnalysisError):  # a trial orbit may end early
        flow = Variational(system, frame, frame.exact(u))
        for step in flow.steps(1.5 * period, flow.budget):
            times.append(step.end)
            path.append(flow.position(step.y))
            now = normal @ (path[-1] - u)
            if before < 0 <= now:
                returns.append(crossing(step))
                miss = min(miss, abs(returns[-1].time - period))
            before = now
            if step.end >= period + miss:
                break
    if miss >= period / 2:
        return None
    last = min(returns, key=lambda each: abs(each.time - period))
    earlier = [each for each in returns if each.time < last.time]
    shape = shape_of(np.minimum(times, last.time), np.array(path))
    return Turn(last, earlier, shape) if np.isfinite([last.derivative, shape]).all() else None


def arrival(flow: Variational, start: Array, time: float, y: Array, normal: Array) -> Return:
    """The return of `flow`, from `start` to its coordinates y, on a section with this `normal`."""
    u = flow.position(y)
    leaving, arriving = (flow.frame.velocity(flow.system, point) for point in (start, u))
    first, last = (np.eye(len(u)) - np.outer(f, normal) / (normal @ f) for f in (leaving, arriving))
    derivative = last @ flow.matrix(y) @ first
    if len(u) == 2:
        return Return(time, u, derivative, flow.determinant(y) * float(normal @ leaving / (normal @ arriving)))
    return Return(time, u, derivative, leading(derivative))


def leading(matrix: Array) -> float:
    """The eigenvalue of largest modulus; that modulus, if it is complex."""
    if not np.isfinite(matrix).all():
        return np.nan
    value = max(np.linalg.eigvals(matrix), key=abs)
    return float(abs(value) if value.imag else value.real)
