"""One turn of a flow with its linearisation: the Poincaré map that cycles are found on. LSODA copes with stiffness."""

import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np
from scipy.integrate import LSODA
from scipy.optimize import brentq

from noisyprey.models.system import Array, System
from noisyprey.solvers.populations import populations

RTOL = 1e-12
MOST_STEPS = 100_000  # in one turn
FLOOR = 1e-100  # of a population's usual size; below it, products of populations begin to underflow


def steps(
    rhs: Callable[[Array], Array],
    jacobian: Callable[[Array], Array],
    y: Array,
    end: float,
    rtol: float,
    atol: Array,
    first_step: float | None = None,
) -> Iterator[LSODA]:
    """The solver after each step, until it reaches `end`, fails or leaves the finite numbers."""
    solver = LSODA(lambda _, y: rhs(y), 0.0, y, end, first_step, rtol=rtol, atol=atol, jac=lambda _, y: jacobian(y))
    while solver.status == "running":
        solver.step()
        if solver.status == "failed" or not np.isfinite(solver.y.sum()) or solver.t == solver.t_old:
            return
        yield solver


def quietly() -> warnings.catch_warnings:
    """Trial orbits may overflow or defeat the solver. That is reported as a result, so the warnings add nothing."""
    return warnings.catch_warnings(action="ignore")


def negligible(system: System, x: Array, scale: Array) -> Array:
    """The size below which a variable needs no relative accuracy."""
    return np.where(populations(system, x) & (system.rhs(x) != 0), FLOOR, 1e-2) * scale


@dataclass(frozen=True)
class Turn:
    """From x back to the plane through x across the flow. `derivative` and `shape` are in units of the scale."""

    time: float
    y: Array  # the last state of `variational`
    derivative: Array  # of the Poincaré map
    shape: Array
    earlier: list[tuple[float, Array]]  # crossings of the plane on the way


def variational(system: System, x: Array, scale: Array, end: float, rtol: float) -> Iterator[LSODA]:
    """Steps of y = (x, the transposed fundamental matrix in units of `scale`, ∫ trace J dt)."""
    n, units = system.size, scale[:, None] / scale

    def rhs(y: Array) -> Array:
        jacobian = system.jacobian(y[:n]).T * units
        return np.concatenate([system.rhs(y[:n]), (y[n:-1].reshape(n, n) @ jacobian).ravel(), [jacobian.trace()]])

    def blocks(y: Array) -> Array:  # the diagonal blocks are enough for the solver's own iteration
        jacobian, matrix = system.jacobian(y[:n]), np.zeros((len(y), len(y)))
        matrix[:n, :n], matrix[n:-1, n:-1] = jacobian, np.kron(np.eye(n), jacobian * units.T)
        return matrix

    atol = np.concatenate([rtol * negligible(system, x, scale), np.full(n * n + 1, 1e3 * rtol)])
    return islice(steps(rhs, blocks, np.concatenate([x, np.eye(n).ravel(), [0.0]]), end, rtol, atol), MOST_STEPS)


def shape_of(times: Array, states: Array) -> Array:
    """The covariance of a loop in time, thickened so that it has an inverse. An ellipse is a circle in its metric."""
    covariance = np.cov((states[1:] + states[:-1]).T / 2, aweights=np.diff(times), ddof=0)
    return covariance + 1e-6 * covariance.trace() * np.eye(len(covariance))


def turn(system: System, x: Array, period: float, scale: Array, shape: Array) -> Turn | None:
    """The return that comes nearest in time to `period`; None if there is none within half of it.

    The plane is across the flow in the metric of `shape`, so it runs through the middle of even a thin, tilted spiral.
    """
    variances, axes = np.linalg.eigh(shape)
    # Directions out of the loop's plane get no extra weight, or a slow drift along one would tilt the section flat.
    n, normal = system.size, axes @ (system.rhs(x) / scale @ axes / np.maximum(variances, variances[-2]))

    def height(y: Array) -> float:
        return float(normal @ ((y[:n] - x) / scale))

    crossings: list[tuple[float, Array]] = []
    times, path, before, miss = [0.0], [x], 0.0, period / 2
    for solver in variational(system, x, scale, 1.5 * period, RTOL):
        times.append(solver.t)
        path.append(solver.y[:n])
        now = height(solver.y)
        if before < 0 <= now:
            dense = solver.dense_output()
            time = solver.t
            if height(dense(solver.t_old)) < 0 < height(dense(time)):
                time = brentq(lambda t, dense=dense: height(dense(t)), solver.t_old, time, xtol=1e-15 * period)
            crossings.append((time, dense(time)))
            miss = min(miss, abs(time - period))
        before = now
        if solver.t >= period + miss:
            break
    if miss >= period / 2:
        return None
    time, y = min(crossings, key=lambda crossing: abs(crossing[0] - period))
    earlier = [(t, state[:n]) for t, state in crossings if t < time]
    shape = shape_of(np.minimum(times, time), np.array(path) / scale)
    return Turn(time, y, return_derivative(system, x, y, scale, normal), shape, earlier)


def fundamental_matrix(y: Array, n: int) -> Array:
    return y[n:-1].reshape(n, n).T


def return_derivative(system: System, x: Array, y: Array, scale: Array, normal: Array) -> Array:
    """The derivative of the Poincaré map from x to the state y of `variational`. It sends the flow at x to zero."""
    n = system.size
    first, last = (
        np.eye(n) - np.outer(f, normal) / (normal @ f) for f in (system.rhs(x) / scale, system.rhs(y[:n]) / scale)
    )
    return last @ fundamental_matrix(y, n) @ first


def leading(matrix: Array) -> float:
    """The eigenvalue of largest modulus; that modulus, if it is complex."""
    value = max(np.linalg.eigvals(matrix), key=abs)
    return float(abs(value) if value.imag else value.real)


def floquet_multiplier(derivative: Array, y: Array) -> float:
    """In the plane, Liouville's formula exp ∮ trace J dt keeps its relative accuracy however small the result."""
    return float(np.exp(y[-1])) if len(derivative) == 2 else leading(derivative)
