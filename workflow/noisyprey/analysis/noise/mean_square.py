"""Second moments of a flow linearised about an equilibrium, under white and coloured noise.

With duᵢ = (Ju)ᵢ dt + (gᵢ + (Gu)ᵢ) dWᵢ, Itô's formula closes on C = ⟨uuᵀ⟩:

    dC/dt = JC + CJᵀ + diag(GCGᵀ) + diag(g²).

A coloured noise η that adds ηHu to du/dt adds η(HC + CHᵀ) to this equation, which `hermite` averages exactly.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from noisyprey.analysis.noise.hermite import Drive, driven_limit, driven_rate
from noisyprey.analysis.signs import copies_of, derivatives, in_other_units, signed
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

CLEAR = 1e-6  # a rate above this share of the linear terms is no rounding, which spares the copies' cost


def moment_operator(jacobian: Array, noise_jacobian: Array) -> Array:
    """The matrix of C ↦ JC + CJᵀ + diag(GCGᵀ) on the entries `numpy.triu_indices` of C. Leading axes broadcast."""
    n = jacobian.shape[-1]
    i, j = np.triu_indices(n)
    basis = np.zeros((len(i), n, n))
    basis[np.arange(len(i)), i, j] = basis[np.arange(len(i)), j, i] = 1.0
    drift, noise = jacobian[..., None, :, :] @ basis, noise_jacobian[..., None, :, :]
    variance = np.sum(noise @ basis * noise, axis=-1)
    return np.swapaxes(drift[..., i, j] + drift[..., j, i] + (i == j) * variance[..., i], -1, -2)


def moment_rate(jacobian: Array, noise_jacobian: Array) -> Array:
    """The growth rate of C for J and G, or for whole stacks of them, of shape (..., n, n), in one call."""
    return np.linalg.eigvals(moment_operator(jacobian, noise_jacobian)).real.max(axis=-1)


def mean_square_rate(system: System, equilibrium: Array) -> float:
    """The exact growth rate of the linearised second moments: negative where they are stable."""
    jacobians, _, noise_jacobians = linearise_copies(system, equilibrium)
    if drives := coloured_drives(system, equilibrium):
        return costly_rate(lambda *pair: driven_rate(moment_operator(*pair), drives), jacobians, noise_jacobians)
    return float(signed(moment_rate(in_other_units(jacobians), in_other_units(noise_jacobians))))


def costly_rate(rate: Callable[[Array, Array], float], jacobians: Array, noise_jacobians: Array) -> float:
    """`rate(J, G)`, which is repeated on the copies only if it might be zero to rounding."""
    own = rate(signed(jacobians), noise_jacobians[0])
    if abs(own) > CLEAR * np.abs(np.linalg.eigvals(np.abs(jacobians[0]))).max():
        return own
    return own and float(signed([own, *map(rate, jacobians[1:], noise_jacobians[1:])]))


def stationary_covariance(system: System, equilibrium: Array, rate: float | None = None) -> Array:
    """The limit of C. Under additive white noise it solves the Lyapunov equation JC + CJᵀ + diag(g²) = 0.

    `rate` is the mean-square rate, if it is known already.
    """
    jacobian, noise, noise_jacobian = linearise(system, equilibrium)
    rate = mean_square_rate(system, equilibrium) if rate is None else rate
    if rate >= 0:
        raise AnalysisError(f"there is no stationary covariance: the second moments do not decay (rate {rate:.3g})")
    if not (noise.any() or system.about(equilibrium).couples(equilibrium).any()):
        return np.zeros_like(jacobian)
    if drives := coloured_drives(system, equilibrium, forced=True):
        base = moment_operator(_with_one(jacobian, 0 * noise), _with_one(noise_jacobian, noise))
        moments = _symmetric(driven_limit(base, drives), system.size + 1)
        return moments[:-1, :-1] - np.outer(moments[-1, :-1], moments[-1, :-1])
    forcing = np.diag(noise**2)[np.triu_indices(system.size)]
    return _symmetric(np.linalg.solve(moment_operator(jacobian, noise_jacobian), -forcing), system.size)


def coloured_drives(system: System, equilibrium: Array, forced: bool = False) -> list[Drive]:
    """How each coloured noise acts on C. With `forced`, on the moments of (u, 1), which hold its additive part too."""
    if not system.model.drivers:
        return []
    about, drives = system.about(equilibrium), []
    terms = about.couples(equilibrium), about.derivative("couples_jacobian", equilibrium)
    for driver, constant, slope in zip(system.model.drivers, *terms, strict=True):
        rate = driver.decay_rate(system)
        deviation = driver.deviation(system)
        if (matrix := deviation * (_with_one(slope, constant) if forced else slope)).any():
            drives.append(Drive(rate, moment_operator(matrix, 0 * matrix), driver.feature == "telegraph"))
    return drives


def _with_one(matrix: Array, constant: Array) -> Array:
    """u ↦ matrix·u + constant, as a linear map of (u, 1)."""
    return np.vstack([np.column_stack([matrix, constant]), np.zeros(len(matrix) + 1)])


def _symmetric(entries: ArrayLike, size: int) -> Array:
    i, j = np.triu_indices(size)
    matrix = np.empty((size, size))
    matrix[i, j] = matrix[j, i] = entries
    return matrix + 0.0


def linearise(system: System, equilibrium: Array) -> tuple[Array, Array, Array]:
    """J, g and G."""
    jacobians, noise, noise_jacobians = linearise_copies(system, equilibrium)
    return jacobians[0], noise, noise_jacobians[0]


def linearise_copies(system: System, equilibrium: Array) -> tuple[Array, Array, Array]:
    """The same, with J and G at each of the equilibrium's copies within rounding."""
    copies = copies_of(system, equilibrium)
    noise = system.about(equilibrium).noise(equilibrium)
    return derivatives(copies, "jacobian"), noise, derivatives(copies, "noise_jacobian")
