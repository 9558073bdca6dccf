"""Steps of pseudo-arclength continuation along a curve G(z) = 0, with G from ℝᵐ⁺¹ to ℝᵐ.

Lengths and directions are measured in units of `scale`, so that no variable outweighs another.
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from scipy import sparse
from scipy.optimize import root
from scipy.sparse.linalg import splu

from noisyprey.models.system import Array

Matrix: TypeAlias = Array | sparse.sparray

MOST_CORRECTIONS = 12
EARLY = 4  # beside a branch point this many corrections may overshoot,
REBOUND = 2.0  # each by up to this length
CONTRACTION = 0.1  # a correction that shrinks less than this is worth a new Jacobian


def unit(vector: Array) -> Array:
    return vector / np.linalg.norm(vector)


def _bordered_inverse(jacobian: Array, scale: Array, direction: Array) -> Array | None:
    matrix = np.vstack([jacobian * scale, unit(direction / scale)])
    rows = np.abs(matrix).max(axis=1)
    if not (np.all(np.isfinite(rows)) and np.all(rows)):
        return None
    try:
        return np.linalg.inv(matrix / rows[:, None]) / rows
    except np.linalg.LinAlgError:
        return None


def _bordered_solver(jacobian: Matrix, scale: Array, direction: Array) -> Callable[[Array], Array] | None:
    """The same for a sparse Jacobian, as a function of the right-hand side."""
    matrix = sparse.vstack([jacobian @ sparse.diags_array(scale), sparse.csr_array([unit(direction / scale)])], "csr")
    rows = abs(matrix).max(axis=1).toarray().ravel()
    if not (np.all(np.isfinite(matrix.data)) and np.all(rows)):
        return None
    try:  # this ordering leaves the dense borders to the last, so that they fill nothing in
        factors = splu((sparse.diags_array(1 / rows) @ matrix).tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0.1)
    except RuntimeError:
        return None
    return lambda right: factors.solve(right / rows)


def tangent(jacobian: Matrix, scale: Array, heading: Array) -> Array | None:
    """The curve's direction on the side of `heading`, of length one; None where it has none."""
    if isinstance(jacobian, np.ndarray):
        inverse = _bordered_inverse(jacobian, scale, heading)
        return None if inverse is None else unit(inverse[:, -1]) * scale
    solve = _bordered_solver(jacobian, scale, heading)
    return None if solve is None else unit(solve(np.append(np.zeros(len(scale) - 1), 1.0))) * scale


def correct(
    function: Callable[[Array], Array], jacobian: Array, guess: Array, scale: Array, normal: Array, tolerance: float
) -> Array | None:
    """Where the curve meets the plane through `guess` across `normal`; None if that is not found.

    The equations are multiplied by the inverse of `jacobian`, so their residual is the distance left to go.
    """
    inverse = _bordered_inverse(jacobian, scale, normal)
    if inverse is None:
        return None
    across, identity = unit(normal / scale), np.eye(len(guess))

    def distance(u: Array) -> Array:  # u is 1 at the guess, because MINPACK's tolerance is relative
        return inverse @ np.append(function(guess + (u - 1) * scale), across @ (u - 1))

    options = {"xtol": tolerance / 100, "maxfev": 25, "factor": 0.1}
    found = root(distance, np.ones(len(guess)), jac=lambda _: identity, options=options)
    return guess + (found.x - 1) * scale if np.all(np.abs(found.fun) <= tolerance) else None


def correct_sparse(
    function: Callable[[Array], Array],
    derivative: Callable[[Array], Matrix],
    jacobian: Matrix,
    guess: Array,
    scale: Array,
    normal: Array,
    tolerance: float,
) -> Array | None:
    """The same by Newton's method, since MINPACK is dense. A Jacobian is kept for as long as it serves."""
    solve = _bordered_solver(jacobian, scale, normal)
    z = guess
    last = np.inf
    for k in range(MOST_CORRECTIONS):
        if solve is None:
            return None
        step = solve(np.append(function(z), 0.0))
        length = float(np.linalg.norm(step))
        z = z - step * scale
        if length <= tolerance:
            return z
        if not length < max(last, REBOUND if k < EARLY else 0):
            return None
        if length > CONTRACTION * last:
            solve = _bordered_solver(derivative(z), scale, normal)
        last = length
    return None
