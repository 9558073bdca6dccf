"""A result that is zero to rounding has no sign, and is given as exactly zero.

The result is computed again from copies of its inputs, each moved as far as rounding may have moved it. If the copies
differ by about as much as the result's own size, that is all it holds. No threshold has units, and a small rate beside
a large one keeps its sign unless they really mix.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.analysis.roots.local import ROUNDING, SINGULAR, residual, terms
from noisyprey.analysis.roots.search import BLUR
from noisyprey.models.system import Array, System

PAIRS = 4  # of copies, moved in opposite ways; all must miss a cancellation for it to go unseen
LOPSIDED = 1e6  # a copy that changes so many times more than its opposite has crossed a switch, which is no rounding
MARGIN = 4.0  # a result has a sign if it is so many times the copies' spread

Copies = Sequence[tuple[System, Array]]  # an equilibrium, and then its copies


@cache
def moves(*shape: int) -> Array:
    """Fixed numbers of order one: zeros for the original, then some for each pair's first copy, then the opposites."""
    first = np.random.default_rng(shape).normal(size=(PAIRS, *shape))
    return np.concatenate([np.zeros((1, *shape)), first, -first])


@np.errstate(all="ignore")
def copies_of(system: System, x: Array) -> Copies:
    """Parameters such as 2 and 0.5 are exact and stay as they are, since they may be powers or switches."""
    names = [name for name in system.model.parameters if float(np.float32(value := system.parameters[name])) != value]
    parameters = np.array([system.parameters[name] for name in names]) * (1 + ROUNDING * moves(len(names)))
    states = x + _uncertainty(system, x) * moves(system.size, 1)[..., 0]
    return [
        (system.at(dict(zip(names, values, strict=True))).about(state), state)
        for values, state in zip(parameters.tolist(), states, strict=True)
    ]


def _uncertainty(system: System, x: Array) -> Array:
    """How far the true equilibrium may be: |J⁻¹| times what is left of the equations, or lost in their rounding."""
    value, jacobian = residual(system, x)
    matrix = np.where(np.isfinite(jacobian), jacobian, 0.0) * np.abs(x)
    rows = np.abs(matrix).sum(axis=1) + terms(system, x)
    rows[rows == 0] = 1.0
    left, singular, right = np.linalg.svd(matrix / rows[:, None])
    kept = singular > SINGULAR  # along a continuum any point is as good as another
    inverse = right[kept].T / singular[kept] @ left[:, kept].T
    return np.abs(x) * np.fmin(ROUNDING + np.abs(inverse) @ (np.abs(value) / rows + ROUNDING), BLUR)


@np.errstate(all="ignore")
def derivatives(copies: Copies, name: str) -> Array:
    """A derivative at each copy, along the first axis. It is refused unless it exists at the equilibrium itself."""
    (system, x), *others = copies
    own = system.derivative(name, x)
    found = np.array([getattr(other, name)(state) for other, state in others])
    gaps = np.abs(found - own)
    smooth = gaps <= LOPSIDED * (np.roll(gaps, PAIRS, axis=0) + ROUNDING * np.abs(own))
    return np.array([own, *np.where(smooth & np.isfinite(found), found, own)]) * (1 + ROUNDING * moves(*own.shape))


def in_other_units(matrices: Array) -> Array:
    """Each copy of a Jacobian in units of its own. The eigenvalues are the same, but the solver's errors are not."""
    units = np.exp(moves(matrices.shape[-1]) / 4)
    return matrices * (units[:, :, None] / units[:, None, :])


def rounded(values: NDArray[np.complex128], share: float) -> NDArray[np.complex128]:
    """Copies of given complex numbers, moved by rounding and by a further `share`, along a new first axis."""
    return values * (1 + (ROUNDING + share) * moves(*values.shape, 2) @ np.array([1, 1j]))


def spread(values: ArrayLike) -> Array:
    """How far the copies' values, along the first axis, lie from the original's."""
    stack = np.asarray(values)
    return np.abs(stack - stack[0]).max(axis=0)


def signed(values: ArrayLike, edge: float = 0.0) -> Array:
    """The original's value, or exactly `edge` where the copies cannot tell on which side of it that lies."""
    own = np.asarray(values)[0]
    return np.where(np.abs(own - edge) <= MARGIN * spread(values), edge, own)


def signed_complex(values: ArrayLike) -> complex:
    return complex(signed(np.real(values)), signed(np.imag(values)))
