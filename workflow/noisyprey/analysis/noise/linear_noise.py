"""The linear-noise approximation: the drift linearised about an equilibrium, with the noise frozen there.

The deviation u, followed by the state of any noise that has a memory, is a vector z with dz = Mz dt + white noise of
covariance B. For a map, z ↦ Mz + white noise. Lyapunov's equation gives the covariance, and the spectral density is

    S(ω) = R B R* / π,    with R = (iω − M)⁻¹, or (exp(iω) − M)⁻¹ for a map.

S is one-sided and in angular frequency: its integral from 0 to ∞, or to π for a map, is the variance.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import block_diag
from scipy.optimize import brentq

from noisyprey.analysis.equilibrium import Complex, find_equilibrium, growth_of, growth_rate, show
from noisyprey.analysis.noise.frozen import frozen_noise
from noisyprey.analysis.roots.totals import free_variables, with_totals_of
from noisyprey.analysis.signs import copies_of, derivatives, in_other_units, signed
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.models.terms.jumps import Jumps
from noisyprey.models.tokens import substitute

SPACING = 0.1  # of the frequencies searched, as a share of the distance to the nearest pole, within which S is smooth
BEYOND = 100.0  # so many times further out than every pole, S only falls
MOST_STATES = 64  # Lyapunov's equation has the square of this for unknowns
LEVEL = 1e-12  # heights within this share of each other are equal to rounding


@dataclass(frozen=True, eq=False)
class LinearNoise:
    centre: Array  # the equilibrium of the mean flow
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
        grid, heights, slopes = self._survey
        heights, slopes = heights[variable], slopes[variable]
        if np.ptp(heights) <= LEVEL * heights.max():
            cause = "is flat" if heights.any() else "is zero, since no noise reaches it at the equilibrium"
            raise AnalysisError(f"the variable has no peak: its spectrum {cause}")

        def slope(frequency: float) -> float:
            return self._slope(np.array([frequency]))[variable, 0]

        tops = np.flatnonzero((slopes[:-1] > 0) & (slopes[1:] <= 0))
        found = [brentq(slope, grid[k], grid[k + 1], xtol=LEVEL * grid[0]) for k in tops]
        candidates = np.array([0.0, *found, *([np.pi] if self.discrete else [])])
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

    @cached_property
    def _survey(self) -> tuple[Array, Array, Array]:
        """The frequencies, S and its slope. The ends are moved inwards, since symmetry leaves them no slope."""
        grid = self.frequencies()
        grid[[0, -1]] += np.sqrt(LEVEL) * (grid[[1, -2]] - grid[[0, -1]])
        return grid, self.density(grid), self._slope(grid)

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


def linear_noise(system: System, near: Array) -> LinearNoise:
    """About the equilibrium of the mean flow that is nearest to `near`. Conserved totals keep their values there."""
    if system.model.needs_equilibrium:
        system = system.about(find_equilibrium(system, near))
    mean = _mean_flow(system)
    centre = find_equilibrium(mean, near)
    free, spread = np.arange(system.size), np.eye(system.size)
    if growth_rate(mean, centre) >= 0:
        free, spread = free_variables(mean, centre, frozen_noise(system, mean, centre).directions())
        centre = with_totals_of(near, mean, centre, free, spread)
    jacobians = derivatives(copies_of(mean, centre), "jacobian")[:, free] @ spread
    if not free.size or growth_of(in_other_units(jacobians), system.model.kind) >= 0:
        whose = "" if mean is system else " of the flow with the jumps' mean"
        raise AnalysisError(f"the equilibrium {show(centre)}{whose} is not stable, so it has no linear noise")

    noise = frozen_noise(system, mean, centre)
    matrix = block_diag(signed(jacobians), noise.memory)
    if len(matrix) > MOST_STATES:
        raise AnalysisError(f"the variables and the noises have more states than the limit of {MOST_STATES}")
    matrix[: len(free), len(free) :] = noise.couples[free]
    forcing = block_diag(noise.white[np.ix_(free, free)], noise.renewal)
    reached = np.diag(forcing) > 0
    for _ in matrix:  # rounding must not give a spectrum to what no noise reaches
        reached |= (matrix != 0) @ reached
    output = spread @ np.eye(len(free), len(matrix)) * reached
    return LinearNoise(centre, matrix, forcing, output, system.model.kind == "map")


def _mean_flow(system: System) -> System:
    """With the mean of the jumps that are not compensated, which is no small correction if they are many."""
    model = system.model
    jumps = [leap for leap in model.leaps if isinstance(leap, Jumps) and not leap.compensated]
    if not jumps:
        return system
    # `x_eq` stays at the equilibrium of the drift alone, as a parameter whose name is longer than any other.
    suffix = "_" * max(map(len, [*system.parameters, *model.environment, *model.variables]))
    renamed = {name: name + suffix for name in model.equilibrium_names}
    rhs = dict(model.rhs)
    for jump in jumps:
        for name, change in jump.changes.items():
            rhs[name] = f"({rhs[name]}) + " + substitute(f"({jump.rate})*({change})", renamed)
    values = {} if system.equilibrium is None else dict(zip(renamed.values(), system.equilibrium, strict=True))
    terms = (model.regimes,) if model.regimes else ()
    return System(replace(model, rhs=rhs, terms=terms), {**system.parameters, **values})
