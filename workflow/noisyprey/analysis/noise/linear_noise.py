"""The linear-noise approximation: the drift linearised about an equilibrium, with the noise frozen there.

The deviation u, followed by the state of any noise that has a memory, is a vector z with dz = Mz dt + white noise of
covariance B. For a map, z ↦ Mz + white noise. Lyapunov's equation gives the covariance, and the spectral density is

    S(ω) = R B R* / π,    with R = (iω − M)⁻¹, or (exp(iω) − M)⁻¹ for a map.

S is one-sided and in angular frequency: its integral from 0 to ∞, or to π for a map, is the variance.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import block_diag
from scipy.optimize import brentq

from noisyprey.analysis.equilibrium import Complex, growth_rate, show
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

SPACING = 0.1  # of the frequencies searched, as a share of the distance to the nearest pole, within which S is smooth
BEYOND = 100.0  # so many times further out than every pole, S only falls
LEVEL = 1e-12  # heights within this share of each other are equal to rounding


@dataclass(frozen=True, eq=False)
class LinearNoise:
    centre: Array  # the equilibrium
    matrix: Array  # M
    forcing: Array  # B
    output: Array  # u = output·z
    discrete: bool

    def covariance(self) -> Array:
        """By elimination, since Schur's method would lose a small variance beside a large one."""
        identity = np.eye(len(self.matrix))
        if self.discrete:
            operator = np.kron(self.matrix, self.matrix) - np.kron(identity, identity)
        else:
            operator = np.kron(self.matrix, identity) + np.kron(identity, self.matrix)
        whole = np.linalg.solve(operator, -self.forcing.ravel()).reshape(identity.shape)
        return self.output @ (whole + whole.T) @ self.output.T / 2 + 0.0

    def density(self, frequencies: ArrayLike) -> Array:
        """S[variable, frequency], whose integral over the positive angular frequencies is the variance."""
        response = self.output @ self._resolvent(np.atleast_1d(frequencies))
        return self._power(response, response)

    def peak(self, variable: int) -> float:
        """The angular frequency at which S is highest; the lowest of them if several are."""
        grid = self.frequencies()
        heights = self.density(grid)[variable]
        if np.ptp(heights) <= LEVEL * heights.max():
            cause = "is flat" if heights.any() else "is zero, since no noise reaches it at the equilibrium"
            raise AnalysisError(f"the variable has no peak: its spectrum {cause}")

        def slope(frequency: float) -> float:
            return self._slope(np.array([frequency]))[variable, 0]

        inner = grid.copy()
        inner[[0, -1]] += np.sqrt(LEVEL) * (grid[[1, -2]] - grid[[0, -1]])  # at the ends symmetry leaves no slope
        slopes = self._slope(inner)[variable]
        tops = np.flatnonzero((slopes[:-1] > 0) & (slopes[1:] <= 0))
        found = [brentq(slope, inner[k], inner[k + 1], xtol=LEVEL * inner[0]) for k in tops]
        candidates = np.array([0.0, *found, grid[-1]])
        heights = self.density(candidates)[variable]
        return float(candidates[np.argmax(heights >= (1 - LEVEL) * heights.max())])

    def frequencies(self) -> Array:
        """From zero upwards, and closer together the nearer a pole is, so that no peak can hide between two."""
        poles = np.linalg.eigvals(self.matrix).astype(complex)
        if self.discrete:
            poles = np.log(np.append(poles[poles != 0], np.exp(-1)))  # the last spaces the rest, if all are at zero
        end = np.pi if self.discrete else BEYOND * np.abs(poles).max()
        grid = [0.0]
        while grid[-1] < end:
            distance = np.abs(poles - 1j * grid[-1]).min()
            grid.append(grid[-1] + max(SPACING * distance, np.spacing(grid[-1])))
        return np.append(grid[:-1], end)

    def _resolvent(self, frequencies: Array) -> Complex:
        points = np.exp(1j * frequencies) if self.discrete else 1j * frequencies
        return np.linalg.inv(points[:, None, None] * np.eye(len(self.matrix)) - self.matrix)

    def _power(self, left: Complex, right: Complex) -> Array:
        return np.sum(left @ self.forcing * right.conj(), axis=-1).real.T / np.pi

    def _slope(self, frequencies: Array) -> Array:
        """dS/dω."""
        resolvent = self._resolvent(frequencies)
        response = self.output @ resolvent
        turn = 1j * np.exp(1j * frequencies)[:, None, None] if self.discrete else 1j
        return 2 * self._power(-turn * response @ resolvent, response)


def linear_noise(system: System, equilibrium: Array) -> LinearNoise:
    if growth_rate(system, equilibrium) >= 0:
        raise AnalysisError(f"the equilibrium {show(equilibrium)} is not stable, so it has no linear noise")
    about = system.about(equilibrium)
    drivers = system.model.drivers
    rates = np.array([driver.decay_rate(system) for driver in drivers])
    deviations = np.array([driver.deviation(system) for driver in drivers])
    matrix = block_diag(system.derivative("jacobian", equilibrium), np.diag(-rates))
    matrix[: system.size, system.size :] = about.couples(equilibrium).T * deviations
    forcing = np.diag([*about.noise(equilibrium) ** 2, *2 * rates])
    return LinearNoise(equilibrium, matrix, forcing, np.eye(system.size, len(matrix)), system.model.kind == "map")
