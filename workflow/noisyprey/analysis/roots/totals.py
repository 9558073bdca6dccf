"""Totals that a model conserves, such as S + I + R, each of which leaves one variable fewer free."""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import qr
from scipy.optimize import root

from noisyprey.analysis.roots.local import imbalance, is_root, residual
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

REACH = 0.1  # the share of each variable's size by which the states that are tried differ from the equilibrium
DEPENDENT = 1e-10  # what an equation may keep of its size, once the others are taken out of it, and be their sum

Indices = NDArray[np.intp]


def free_variables(system: System, x: Array, directions: Array) -> tuple[Indices, Array]:
    """The variables that are free, and the matrix that gives every deviation from theirs.

    A total is conserved if the equations change it nowhere about x, and nor do the columns of `directions`.
    """
    n = system.size
    sizes = np.where(x == 0, np.abs(x).max() or 1.0, np.abs(x))[:, None]
    drifts = imbalance(system, x[:, None] + REACH * sizes * np.random.default_rng(0).random((n, 2 * n)))
    if not np.isfinite(drifts).all():
        return np.arange(n), np.eye(n)
    units = np.abs(drifts).max(axis=1, keepdims=True)
    units[units == 0] = 1.0
    moves = np.hstack([drifts, directions]) / units
    moves /= np.maximum(np.abs(moves).max(axis=0), np.finfo(float).tiny)
    triangle, order = qr(moves.T, mode="r", pivoting=True)
    free = np.sort(order[np.abs(np.diag(triangle)) > DEPENDENT])
    spread = np.linalg.lstsq(moves[free].T, moves.T)[0].T
    return free, np.where(np.abs(spread) > DEPENDENT, spread, 0.0) * units / units[free].T


def with_totals_of(start: Array, system: System, x: Array, free: Indices, spread: Array) -> Array:
    """From the equilibrium x, the one whose totals are those of `start`."""
    if len(free) in (0, system.size) or is_root(system, start, start):
        return x

    def state(values: Array) -> Array:
        return start + spread @ (values - start[free])

    def equations(values: Array) -> tuple[Array, Array]:
        value, jacobian = residual(system, state(values))
        return value[free], jacobian[free] @ spread

    found = state(root(equations, x[free], jac=True, tol=1e-14).x)
    found[(x == 0) & (np.abs(found) <= DEPENDENT * np.abs(found).max())] = 0.0
    if not is_root(system, found, start):
        raise AnalysisError("a total is conserved, and no equilibrium was found at its value in `near`")
    return found
