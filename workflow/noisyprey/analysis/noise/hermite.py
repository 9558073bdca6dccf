"""The mean of a linear system dc/dt = (L + Σₖ ζₖBₖ)c that is driven by coloured noises ζₖ of unit variance.

An Ornstein–Uhlenbeck noise of rate ν has the normalised Hermite polynomials hₙ(ζ) as its modes, which decay at nν,
and ζhₙ = √n hₙ₋₁ + √(n + 1) hₙ₊₁. So the means cₙ = ⟨c hₙ(ζ)⟩ obey the exact hierarchy

    dcₙ/dt = (L − nν)cₙ + B(√n cₙ₋₁ + √(n + 1) cₙ₊₁),

with one index for each noise. For telegraph noise ζ² = 1, and the same hierarchy ends at n = 1.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.linalg import matrix_balance
from scipy.sparse.linalg import ArpackError, eigs, spsolve

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array

Entries = tuple[NDArray[Any], NDArray[Any], Array]  # the rows, columns and weights of a sparse matrix
TOLERANCE = 1e-8
MOST_UNKNOWNS = 12_000
DENSE = 60  # up to this size all eigenvalues cost less than ARPACK's one


@dataclass(frozen=True, eq=False)
class Drive:
    rate: float
    coupling: Array  # B, with the noise's standard deviation in it
    telegraph: bool


def driven_rate(base: Array, drives: Sequence[Drive]) -> float:
    """The growth rate of ⟨c⟩, for a system of second moments."""
    base, drives = balanced(base, drives)
    above, size = rate_bound(base, drives), np.abs(np.linalg.eigvals(base)).max()
    return float(_converged(base, drives, lambda matrix: np.array(rightmost(matrix, above)), size))


def driven_limit(base: Array, drives: Sequence[Drive]) -> Array:
    """The limit of ⟨c⟩, if the last entry of c is the constant 1 and the others are stable."""
    size = len(base)

    def limit(matrix: sparse.csc_array) -> Array:
        free = np.flatnonzero(np.arange(matrix.shape[0]) % size != size - 1)
        rows = matrix[free]
        return spsolve(rows[:, free], -rows[:, [size - 1]].toarray())[: size - 1]

    return np.append(_converged(base, drives, limit, 0.0), 1.0)


def balanced(base: Array, drives: Sequence[Drive]) -> tuple[Array, list[Drive]]:
    """The same system in units that make its entries alike."""
    links = np.abs(base) + sum(np.abs(drive.coupling) for drive in drives)
    units = matrix_balance(links, permute=False, separate=True)[1][0]
    scale = units / units[:, None]
    return base * scale, [Drive(drive.rate, drive.coupling * scale, drive.telegraph) for drive in drives]


def rate_bound(base: Array, drives: Sequence[Drive]) -> float:
    """A number above every eigenvalue of the hierarchy, from its symmetric part."""
    bound = np.linalg.eigvalsh(base + base.T).max() / 2
    for drive in drives:
        push = np.linalg.norm(drive.coupling, 2)
        bound += push * min(push / drive.rate, 1.0 if drive.telegraph else np.inf)
    return float(bound + 0.01 * (abs(bound) + min(drive.rate for drive in drives)))


def rightmost(matrix: sparse.csc_array, above: float) -> float:
    """Second moments stay positive, so their rightmost eigenvalue is real, and is the nearest to any number above."""
    if matrix.shape[0] <= DENSE:
        return float(np.linalg.eigvals(matrix.toarray()).real.max())
    start = np.random.default_rng(0).random(matrix.shape[0])
    try:
        return float(eigs(matrix, 1, sigma=above, v0=start, tol=1e-13, maxiter=300, return_eigenvectors=False)[0].real)
    except ArpackError:
        raise AnalysisError("the growth rate under coloured noise did not converge") from None


def check_size(unknowns: int) -> None:
    if unknowns > MOST_UNKNOWNS:
        raise AnalysisError(
            f"the moments under coloured noise need more than the limit of {MOST_UNKNOWNS:,} unknowns: "
            "the noises are too many, or too strong for their rates"
        )


def _converged(base: Array, drives: Sequence[Drive], solve: Callable[[sparse.csc_array], Array], size: float) -> Array:
    """Raise the total degree of the polynomials until the answer stands still. What is below its last move is zero."""
    gaussian = [drive for drive in drives if not drive.telegraph]
    # For one variable the weights of the degrees are Poisson's, with mean z².
    z = max((np.abs(np.linalg.eigvals(drive.coupling)).max() / drive.rate for drive in gaussian), default=0.0)
    degree, last = math.ceil(min(z * z + 5 * z + 3, MOST_UNKNOWNS)), None
    while True:
        check_size(len(base) * math.comb(degree + len(gaussian), degree) * 2 ** (len(drives) - len(gaussian)))
        answer = solve(_hierarchy(base, drives, degree))
        if not gaussian:
            return answer
        if last is not None and np.abs(answer - last).max() <= TOLERANCE * (size + abs(answer).max()):
            return np.where(np.abs(answer) <= np.abs(answer - last), 0.0, answer)
        degree, last = degree + 2 + degree // 6, answer


def _hierarchy(base: Array, drives: Sequence[Drive], degree: int) -> sparse.csc_array:
    """Its matrix, with ⟨c⟩ itself first."""
    modes, ladders = _modes(tuple(drive.telegraph for drive in drives), degree)
    size, every = len(base), np.arange(len(modes))
    decay = modes @ [drive.rate for drive in drives]
    terms = [((every, every, np.ones(len(modes))), base), ((every, every, -decay), np.eye(size))]
    terms += [(ladder, drive.coupling) for ladder, drive in zip(ladders, drives, strict=True)]
    # A sum of Kronecker products. SciPy's own `kron` would cost more than the eigenvalue.
    entries = []
    for (rows, columns, weights), block in terms:
        i, j = np.nonzero(block)
        entries.append((np.outer(weights, block[i, j]), size * rows[:, None] + i, size * columns[:, None] + j))
    values, rows, columns = (np.concatenate(parts, axis=None) for parts in zip(*entries, strict=True))
    return sparse.csc_array((values, (rows, columns)), shape=(size * len(modes),) * 2)


@lru_cache(maxsize=64)
def _modes(telegraph: tuple[bool, ...], degree: int) -> tuple[Array, list[Entries]]:
    """The multi-indices, and for each noise the matrix of multiplication by it."""
    found: list[tuple[tuple[int, ...], int]] = [((), degree)]
    for two_states in telegraph:
        found = [
            ((*mode, n), left if two_states else left - n)
            for mode, left in found
            for n in range(2 if two_states else left + 1)
        ]
    place = {mode: index for index, (mode, _) in enumerate(found)}
    ladders = []
    for k in range(len(telegraph)):
        steps = [(i, place[*mode[:k], mode[k] - 1, *mode[k + 1 :]], mode[k]) for mode, i in place.items() if mode[k]]
        upper, lower, n = np.transpose(steps)
        ladders.append((np.r_[upper, lower], np.r_[lower, upper], np.sqrt(np.r_[n, n])))
    return np.array(list(place)), ladders
