"""The top Lyapunov exponent of a planar flow linearised about an equilibrium, under white noise.

Write du = Ju dt + Σₖ Bₖu dWₖ as u = r(cos θ, sin θ), and let qₖ(θ) and hₖ(θ) be the radial and angular parts of Bₖu/r,
and q, h those of Ju/r. By Itô's formula the angle moves on its own:

    dθ = (h − Σ qₖhₖ) dt + Σ hₖ dWₖ,        d ln r = (q + ½Σ(hₖ² − qₖ²)) dt + Σ qₖ dWₖ.

The exponent is the mean drift of ln r under the angle's stationary density (Khasminskii's formula). All coefficients
are trigonometric polynomials, so the Fokker–Planck equation of that density is banded in the modes exp(2inθ).
"""

import numpy as np
from scipy.linalg import solve_banded

from noisyprey.analysis.equilibrium import Complex, show
from noisyprey.analysis.noise.mean_square import costly_rate, linearise_copies
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

TOLERANCE = 1e-10
MOST_MODES = 2**17
_HARMONICS = np.arange(-2, 3)  # those of exp(2iθ) that the coefficients hold


def almost_sure_exponent(system: System, equilibrium: Array) -> float:
    """Negative where almost every path of the linearised equations approaches the equilibrium."""
    jacobians, noise, noise_jacobians = linearise_copies(system, equilibrium)
    if not np.all(np.abs(noise) <= 1e-9 * np.abs(noise_jacobians[0]) @ np.abs(equilibrium)):
        raise AnalysisError(f"the noise does not vanish at {show(equilibrium)}, so no path can settle there")
    return costly_rate(top_exponent, jacobians, noise_jacobians)


def top_exponent(jacobian: Array, noise_jacobian: Array) -> float:
    """For duᵢ = (Ju)ᵢ dt + (Gu)ᵢ dWᵢ. The modes are doubled until the exponent stands still."""
    if not noise_jacobian.any():
        return float(np.linalg.eigvals(jacobian).real.max())
    coupled = (jacobian != 0) | (noise_jacobian != 0)
    if not (coupled[0, 1] and coupled[1, 0]):  # triangular: the exponents are those of the two diagonal equations
        return float(np.max(np.diag(jacobian) - np.diag(noise_jacobian) ** 2 / 2))
    # The exponent does not depend on the variables' units, but the density is smoothest where they are alike.
    links = np.abs(jacobian) + noise_jacobian**2
    units = np.array([1.0, np.sqrt(links[1, 0] / links[0, 1])])
    jacobian, noise_jacobian = (matrix * units / units[:, None] for matrix in (jacobian, noise_jacobian))
    drift, diffusion, growth = _harmonics(jacobian, noise_jacobian)
    modes, last = 16, np.inf
    while modes <= MOST_MODES:
        exponent = float(np.vdot(_density(drift, diffusion, modes), growth).real)
        if abs(exponent - last) <= TOLERANCE * np.abs(growth).sum():
            return exponent if abs(exponent) > abs(exponent - last) else 0.0
        modes, last = 2 * modes, exponent
    raise AnalysisError("the density of the direction is too sharp for the exponent to converge")


def _harmonics(jacobian: Array, noise_jacobian: Array) -> Complex:
    """The Fourier coefficients of the angle's drift and diffusion, and of the drift of ln r."""
    angles = np.pi * np.arange(len(_HARMONICS)) / len(_HARMONICS)
    radial, angular = np.array([np.cos(angles), np.sin(angles)]), np.array([-np.sin(angles), np.cos(angles)])
    q, h = (np.sum(direction * (jacobian @ radial), axis=0) for direction in (radial, angular))
    qk, hk = (direction * (noise_jacobian @ radial) for direction in (radial, angular))
    values = [h - np.sum(qk * hk, axis=0), np.sum(hk**2, axis=0) / 2, q + np.sum(hk**2 - qk**2, axis=0) / 2]
    return np.fft.fft(values, norm="forward")[:, _HARMONICS]


def _density(drift: Complex, diffusion: Complex, modes: int) -> Complex:
    """The lowest harmonics of the density. Its flux, drift·ρ − (diffusion·ρ)′, is constant, and its mean is one."""
    rows = np.arange(-modes, modes + 1) + _HARMONICS[:, None]  # of each entry, in LAPACK's band storage
    band = np.where(rows == 0, _HARMONICS[:, None] == 0, drift[:, None] - 2j * rows * diffusion[:, None])
    return solve_banded((2, 2), band, (rows[2] == 0).astype(complex))[modes + _HARMONICS]
