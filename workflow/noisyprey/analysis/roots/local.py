"""The root that a guess leads to, whatever the units of the variables and of time. It need not be the nearest."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import root

from noisyprey.models import wide
from noisyprey.models.system import Array, System

Admits = Callable[[Array], NDArray[np.bool_]]  # whether a state counts, or which rows of many do

ROUNDING = 16 * np.finfo(float).eps  # what a few dozen operations leave, as a share of their terms
RESIDUAL = 1e-11  # what a root may leave of each equation's linear terms
DUST = 1e-13  # a component below this share of its guess may be a zero that rounding has missed
UNDERFLOW = 1e-300  # below it a product is zero whatever its factors are
SINGULAR = 1e-13  # a singular value of a Jacobian whose rows are of order one, below which it is rounding


def imbalance(system: System, x: Array) -> Array:
    """The function whose zeros are the equilibria, at one state or many."""
    return system.rhs(x) - x if system.model.kind == "map" else system.rhs(x)


def residual(system: System, x: Array) -> tuple[Array, Array]:
    """That function and its Jacobian."""
    jacobian = system.jacobian(x)
    if system.model.kind == "map":
        jacobian = (jacobian.T - np.eye(system.size)).T
    return imbalance(system, x), jacobian


@np.errstate(all="ignore")
def local_root(system: System, guess: Array) -> Array | None:
    """By Powell's method, or failing that by Levenberg and Marquardt's."""
    return next((x + 0.0 for x in _attempts(system, guess) if is_root(system, x, guess)), None)


def _attempts(system: System, guess: Array) -> Iterator[Array]:
    for method in ("hybr", "lm"):
        x = guess
        for _ in range(3):  # a guess that is far off has the wrong units too, so start again from the answer
            x = _solve(system, x, method)
        # Dust has no size of its own to be judged against.
        for size in (np.abs(guess), np.where(guess == 0, np.abs([x, guess]).max(), np.abs(guess))):
            yield np.where(np.abs(x) <= DUST * size, 0.0, x)
        yield x
    yield guess


def _solve(system: System, guess: Array, method: str) -> Array:
    value, jacobian = residual(system, guess)
    if not (np.all(np.isfinite(jacobian)) and np.all(np.isfinite(value)) and np.any(value)):
        return guess
    columns = units(guess, value, jacobian)
    rows = np.abs(jacobian) @ columns
    rows[rows == 0] = 1.0

    def scaled(u: Array) -> tuple[Array, Array]:
        value, jacobian = residual(system, u * columns)
        return value / rows, jacobian * columns / rows[:, None]

    return root(scaled, guess / columns, jac=True, method=method, tol=1e-14).x * columns


@np.errstate(all="ignore")
def units(x: Array, value: Array, jacobian: Array) -> Array:
    """Each variable's size; for one that is zero, the least size at which it would matter to an equation."""
    matters = (np.abs(jacobian) @ np.abs(x) + np.abs(value))[:, None] / np.abs(jacobian)
    least = np.where(matters > 0, matters, np.inf).min(axis=0)
    return np.where(np.abs(x) > 1e-8 * least, np.abs(x), np.where(np.isfinite(least), least, np.abs(x) + (x == 0)))


def is_root(system: System, x: Array, guess: Array) -> bool:
    """Judged against the size of each equation's own terms, so that the model's units do not matter."""
    value, jacobian = residual(system, x)
    if not np.all(np.isfinite(value) & np.isfinite(x) & ((x == 0) | (np.abs(x) > UNDERFLOW))):
        return False
    if value.any():
        # On a pole the slope is steep enough to excuse any residual, and just beside it it is not.
        beside = residual(system, x * (1 + 1e-8 * np.sqrt(np.arange(len(x)) + 2)))[1]
        allowed = RESIDUAL * _linear_terms(np.fmin(np.abs(jacobian), np.abs(beside)), x)
        if np.any(np.abs(value) > allowed) and np.any(np.abs(value) > allowed + ROUNDING * terms(system, x)):
            return False
    flat = ~np.any(np.abs(jacobian) > UNDERFLOW, axis=1)
    return not (flat.any() and _is_tail(system, x, guess)[flat].any())


def _is_tail(system: System, x: Array, guess: Array) -> NDArray[np.bool_]:
    """Far out on a tail such as exp(−x²) an equation underflows, or is rounded to zero all around."""
    exact = system.in_wide("rhs", wide.numbers(x))
    underflows = (exact.real != 0) & (np.abs(wide.values(exact)) < UNDERFLOW)
    return underflows | (np.all(x) & (imbalance(system, 1.01 * x) == 0) & (imbalance(system, guess) != 0))


def _linear_terms(jacobian: Array, x: Array) -> Array:
    return np.where(np.isfinite(jacobian), np.abs(jacobian), 0.0) @ np.abs(x)


def terms(system: System, x: Array) -> Array:
    """The size of what cancels in each equation at a root, even a multiple one, where the slope tells nothing.

    Each variable in turn is moved by half its size. The gentler side counts, since an exponential has a steep one.
    """
    moves = np.diag(x) / 2
    sides = np.abs(imbalance(system, x[:, None] + np.hstack([moves, -moves])))
    gentler = np.fmin(*np.hsplit(sides, 2))
    own = np.abs(x) if system.model.kind == "map" else 0.0
    return 4 * np.where(np.isfinite(gentler), gentler, 0.0).sum(axis=1) + own


def scaled_residual(system: System, states: Array, sizes: Array) -> tuple[Array, Array]:
    """In units of `sizes`, with each row of the Jacobian summing to one. Many states lie along the last axis."""
    values, jacobians = residual(system, states)
    jacobians = np.where(np.isfinite(jacobians), jacobians, 0.0) * sizes
    rows = np.abs(jacobians).sum(axis=1)
    rows[rows == 0] = 1.0
    return values / rows, jacobians / rows[:, None]


def newton_steps(system: System, states: Array, sizes: Array) -> Array:
    """Newton's step from one state or many. It is NaN where the equations are not defined."""
    values, jacobians = scaled_residual(system, states, sizes)
    matrices, columns = np.swapaxes(jacobians.T, -1, -2), values.T[..., None]
    try:  # the shift lets a singular Jacobian through, as where a total is conserved
        steps = np.linalg.solve(matrices + SINGULAR / np.pi * np.eye(system.size), columns)
    except np.linalg.LinAlgError:
        steps = np.linalg.pinv(np.nan_to_num(matrices)) @ columns
    return -steps[..., 0].T * sizes
