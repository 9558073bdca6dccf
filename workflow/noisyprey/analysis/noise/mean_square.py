"""The growth rate and the limit of the second moments of a model that is linearised about an equilibrium."""

from collections.abc import Callable

import numpy as np

from noisyprey.analysis.equilibrium import growth_of
from noisyprey.analysis.noise.hermite import driven_limit, driven_rate
from noisyprey.analysis.noise.second_moments import second_moments
from noisyprey.analysis.signs import copies_of, derivatives, in_other_units, signed
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

CLEAR = 1e-6  # a rate above this share of the linear terms is no rounding, which spares the copies' cost


def mean_square_rate(system: System, equilibrium: Array) -> float:
    """Their exact growth rate, in unit time or a step: negative where they are stable."""
    bases, drives = second_moments(system, equilibrium).homogeneous()
    if drives:
        return costly_rate(lambda base: driven_rate(base, drives), bases)
    return growth_of(in_other_units(bases), system.model.kind)


def costly_rate(rate: Callable[..., float], matrices: Array, *others: Array) -> float:
    """`rate(matrix, *other)`, which is repeated on the copies only if it might be zero to rounding."""
    own = rate(signed(matrices), *(other[0] for other in others))
    if abs(own) > CLEAR * np.abs(np.linalg.eigvals(np.abs(matrices[0]))).max():
        return own
    return own and float(signed([own, *map(rate, matrices[1:], *(other[1:] for other in others))]))


def stationary_covariance(system: System, equilibrium: Array, rate: float | None = None) -> Array:
    """Its limit, about the limit of the mean. `rate` is the mean-square rate, if it is known already."""
    rate = mean_square_rate(system, equilibrium) if rate is None else rate
    if rate >= 0:
        raise AnalysisError(f"there is no stationary covariance: the second moments do not decay (rate {rate:.3g})")
    equations = second_moments(system, equilibrium)
    base, drives = equations.bases[0], equations.drives
    if not any(matrix[:, -1].any() for matrix in (base, *(drive.coupling for drive in drives))):
        return np.zeros((system.size, system.size))
    if drives:
        return equations.covariance(driven_limit(base, drives))
    change = base - np.eye(len(base)) if system.model.kind == "map" else base
    return equations.covariance(np.append(np.linalg.solve(change[:-1, :-1], -change[:-1, -1]), 1.0))


def linearise(system: System, equilibrium: Array) -> tuple[Array, Array, Array]:
    """J, g and G in duᵢ = (Ju)ᵢ dt + (g + Gu)ᵢ dWᵢ, for a model whose only noise is each variable's own."""
    jacobians, noise, noise_jacobians = linearise_copies(system, equilibrium)
    return jacobians[0], noise, noise_jacobians[0]


def linearise_copies(system: System, equilibrium: Array) -> tuple[Array, Array, Array]:
    """The same, with J and G at each of the equilibrium's copies within rounding."""
    copies = copies_of(system, equilibrium)
    noise = system.about(equilibrium).noise(equilibrium)
    return derivatives(copies, "jacobian"), noise, derivatives(copies, "noise_jacobian")
