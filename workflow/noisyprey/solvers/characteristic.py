"""The rightmost roots of det Δ(λ) = 0, with Δ(λ) = λ − Σₖ Aₖ·exp(−λτₖ): the eigenvalues of a flow with delays.

Chebyshev collocation proposes them, Newton's method polishes them, and the argument principle shows that none is lost.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

Complex = NDArray[np.complex128]

NODES = (16, 32, 64, 128, 256, 512)
MOST_UNKNOWNS = 1600  # of the collocation, whose eigenvalues then take seconds
RESOLVED = 1e-5  # a proposal that Newton's method moves by more than this share of its size is no root yet
DISTINCT = 1e-6  # real parts that differ by a smaller share cannot be parted by a line
ROUNDING = 1e-14  # of a root's terms: a smaller part has no sign
TURN = 0.5  # the most that the determinant may turn between two samples, in radians
MOST_ENTRIES = 4_000_000  # of all the matrices along one line


@dataclass(frozen=True, eq=False)
class Characteristic:
    matrices: Array  # Aₖ, the first of them for the present
    lags: Array  # τₖ, the first of them zero

    @staticmethod
    def of(system: System, jacobian: Array, among: Any = slice(None)) -> "Characteristic":
        """From the Jacobian of the system `with_delays_apart`, for all the variables or `among` some."""
        n = system.size
        matrices = np.zeros((1 + len(system.delays), n, n))
        matrices[0] = jacobian[:n, :n]
        for k, row in enumerate(system.sources[n:]):
            matrices[1 + k, :, row] = jacobian[:n, n + k]
        lags = np.array([0.0, *system.delays.values()])
        matrices = matrices[:, among][:, :, among]
        felt = matrices.any(axis=(1, 2)) | (lags == 0)
        return Characteristic(matrices[felt], lags[felt])

    @staticmethod
    def at(system: System, equilibrium: Array) -> "Characteristic":
        return Characteristic.of(system, system.with_delays_apart().derivative("jacobian", equilibrium[system.sources]))

    def matrix(self, roots: ArrayLike) -> NDArray[Any]:
        """Δ at each value."""
        return np.multiply.outer(roots, self._identity) - np.tensordot(self._factors(roots), self.matrices, 1)

    def slope(self, roots: ArrayLike) -> NDArray[Any]:
        """dΔ/dλ."""
        return self._identity + np.tensordot(self._factors(roots) * self.lags, self.matrices, 1)

    @np.errstate(all="ignore")
    def rightmost(self, count: int) -> Complex:
        """In order: at least one, and `count` if so many can be resolved. No other root lies to their right."""
        if len(self.lags) == 1:
            return self._in_order(np.linalg.eigvals(self.matrices[0]))
        best = np.empty(0, dtype=complex)
        for nodes in NODES:
            if nodes * len(self._delayed) > MOST_UNKNOWNS:
                break
            found = self._complete(self._resolved(nodes), count)
            if len(found) >= count:
                return found
            if 0 < len(found) <= len(best) and nodes > 64:  # there are no more, as when a delay feeds nothing back
                break
            best = max(best, found, key=len)
        if not best.size:
            raise AnalysisError("the characteristic roots cannot be resolved: the delay spans too many oscillations")
        return best

    @np.errstate(all="ignore")
    def polished(self, roots: Complex) -> Complex:
        """By Newton's method, with Jacobi's formula for the determinant's slope."""
        for _ in range(4):
            matrix, slope = self.matrix(roots), self.slope(roots)
            change = sum(np.linalg.det(np.where(column, slope, matrix)) for column in self._identity.astype(bool))
            value = np.linalg.det(matrix)
            roots = roots - np.where(value == 0, 0, value / change)
        return roots

    def count_beyond(self, edge: float) -> int | None:
        """How many roots have a real part above `edge`, or None if that takes too many samples."""
        # By Gershgorin's theorem, no eigenvalue of Σₖ Aₖ·exp(−λτₖ) on the line is further from the real axis.
        bounds = np.tensordot(self._factors(edge), np.abs(self.matrices), 1) - np.abs(self.matrices[0]) * self._identity
        if not np.isfinite(bounds).all():
            return None
        top = 1.1 * np.abs(np.linalg.eigvals(bounds)).max() + 1 / self.lags.max()
        most = MOST_ENTRIES / self._identity.size
        if not (samples := 32 + top * self.lags.max() * len(self._delayed) / TURN) < most:
            return None
        # The determinant also turns quickly beside the roots that the undelayed part has of its own.
        own = np.abs(np.linalg.eigvals(self.matrices[0]).imag)
        heights = np.union1d(np.linspace(0, top, int(samples)), own[own < top])
        phases = np.linalg.slogdet(self.matrix(edge + 1j * heights)).sign
        for _ in range(60):
            turns = np.angle(phases[1:] / phases[:-1])
            if not (wide := np.flatnonzero(~(np.abs(turns) < TURN))).size:
                rest = np.angle(np.linalg.eigvals(self.matrix(edge + 1j * top))).sum()
                return round((rest - turns.sum()) / np.pi)
            if len(heights) > most:
                break
            middles = (heights[wide] + heights[wide + 1]) / 2
            heights = np.insert(heights, wide + 1, middles)
            phases = np.insert(phases, wide + 1, np.linalg.slogdet(self.matrix(edge + 1j * middles)).sign)
        return None

    def _complete(self, roots: Complex, count: int) -> Complex:
        """The first `count` or so, or fewer, if they are all the roots to the right of some line."""
        if not roots.size:
            return roots
        real = np.append(roots.real, roots.real[-1] - 1 / self.lags.max())
        gaps = -np.diff(real)
        cuts = 1 + np.flatnonzero(gaps > DISTINCT * np.minimum(np.abs(roots), 1 / self.lags.max()))
        while count and cuts.size:
            cut = cuts[min(int(cuts.searchsorted(count)), len(cuts) - 1)]
            if self.count_beyond(real[cut - 1] - min(gaps[cut - 1], 1 / self.lags.max()) / 2) == cut:
                return roots[:cut]
            count, cuts = min(count, cut) // 2, cuts[cuts < cut]
        return roots[:0]

    def _resolved(self, nodes: int) -> Complex:
        proposed = np.linalg.eigvals(self._collocation(nodes)).astype(complex)
        proposed = proposed[proposed.imag >= 0]
        roots = self.polished(proposed)
        kept = np.abs(roots - proposed) < RESOLVED * (np.abs(roots) + 1 / self.lags.max())
        return self._in_order(np.append(roots[kept], roots[kept & (proposed.imag > 0)].conj()))

    def _collocation(self, nodes: int) -> Array:
        """d/dθ on the present state, and on each delayed variable's values at Chebyshev's points in −τ ≤ θ < 0."""
        n, longest = len(self._identity), self.lags.max()
        points = np.cos(np.pi * np.arange(nodes + 1) / nodes)
        weights = (-1.0) ** np.arange(nodes + 1)
        weights[[0, -1]] /= 2
        derivative = weights / weights[:, None] / (np.subtract.outer(points, points) + np.eye(nodes + 1))
        derivative -= np.diag(derivative.sum(axis=1))
        # Each delay reads the polynomial through the points, by the barycentric formula.
        gaps = np.subtract.outer(1 - 2 * self.lags[1:] / longest, points)
        reads = weights / np.where(gaps == 0, 1e-100, gaps)
        reads /= reads.sum(axis=1, keepdims=True)
        matrix = np.zeros((n + nodes * len(self._delayed),) * 2)
        matrix[:n, :n] = self.matrices[0]
        for k, variable in enumerate(self._delayed):
            own = np.append(variable, n + k * nodes + np.arange(nodes))
            matrix[:n, own] += self.matrices[1:, :, variable].T @ reads
            matrix[np.ix_(own[1:], own)] = derivative[1:] * 2 / longest
        return matrix

    def _in_order(self, roots: Complex) -> Complex:
        terms = np.abs(np.linalg.eigvals(np.abs(self.matrices).sum(axis=0))).max()
        least = ROUNDING * (np.abs(roots) + min(terms, 1 / self.lags.max()))
        real, imaginary = (np.where(np.abs(part) < least, 0.0, part) for part in (roots.real, roots.imag))
        return (real + 1j * imaginary)[np.lexsort((-imaginary, -real))]

    def _factors(self, roots: ArrayLike) -> Array:
        return np.exp(-np.multiply.outer(roots, self.lags))

    @cached_property
    def _identity(self) -> Array:
        return np.eye(self.matrices.shape[-1])

    @cached_property
    def _delayed(self) -> NDArray[np.intp]:
        return np.flatnonzero(self.matrices[1:].any(axis=(0, 1)))
