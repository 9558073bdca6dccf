"""Means and second moments of the deviation u from an equilibrium, under white noise.

To second order, duᵢ = (Ju + ½H[u, u])ᵢ dt + (g + Gu)ᵢ dWᵢ. Statistical linearisation (Maiti and Pathak 2009, section
5.1) replaces the drift by its least-squares fit Pu + s over a Gaussian u. For the mean m and the covariance C,

    P = J + Hm,   dm/dt = Jm + ½H:(C + mmᵀ),   dC/dt = PC + CPᵀ + diag((g + Gm)² + GCGᵀ).

With H = 0 these equations are exact.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.integrate import BDF, DOP853

from noisyprey.analysis.noise.mean_square import linearise
from noisyprey.analysis.noise.second_moments import drift_operator, product_operator
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers import ode

TOLERANCE = 1e-11
MOST_STEPS = 20_000


@dataclass(frozen=True, eq=False)
class Expansion:
    """J, H, g and G."""

    jacobian: Array
    hessian: Array
    noise: Array
    noise_jacobian: Array

    def linear(self) -> "Expansion":
        """Without the quadratic terms."""
        return replace(self, hessian=0 * self.hessian)

    def unforced(self) -> "Expansion":
        """The linear terms without any noise."""
        return replace(self.linear(), noise=0 * self.noise, noise_jacobian=0 * self.noise_jacobian)


@dataclass(frozen=True, eq=False)
class Moments:
    """⟨uᵢ⟩ and ⟨uᵢuⱼ⟩. A history has time as its last axis."""

    mean: Array
    second: Array

    def last(self) -> "Moments":
        return Moments(self.mean[..., -1], self.second[..., -1])


def expand(system: System, equilibrium: Array) -> Expansion:
    jacobian, noise, noise_jacobian = linearise(system, equilibrium)
    return Expansion(jacobian, system.derivative("second", equilibrium), noise, noise_jacobian)


def moment_operator(jacobian: Array, noise_jacobian: Array) -> Array:
    """The matrix of C ↦ JC + CJᵀ + diag(GCGᵀ) on the entries `numpy.triu_indices` of C."""
    shocks = np.eye(len(jacobian))[:, :, None] * noise_jacobian
    return drift_operator(jacobian) + product_operator(shocks, shocks)


def linear_fit(expansion: Expansion, moments: Moments) -> tuple[Array, Array]:
    """P and s."""
    bend = expansion.hessian @ moments.mean
    offset = np.einsum("ijk,jk->i", expansion.hessian, moments.second) / 2 - bend @ moments.mean
    return expansion.jacobian + bend, offset


def slopes(expansion: Expansion, moments: Moments) -> Moments:
    """The moments' rates of change."""
    mean = moments.mean
    drift, spread = _central_slopes(expansion, mean, moments.second - np.outer(mean, mean))
    return Moments(drift, spread + np.outer(drift, mean) + np.outer(mean, drift))


def _central_slopes(expansion: Expansion, mean: Array, covariance: Array) -> tuple[Array, Array]:
    """dm/dt and dC/dt."""
    gain, offset = linear_fit(expansion, Moments(mean, covariance + np.outer(mean, mean)))
    gradient, flow = expansion.noise_jacobian, gain @ covariance
    forcing = (expansion.noise + gradient @ mean) ** 2 + (gradient @ covariance * gradient).sum(axis=1)
    return gain @ mean + offset, flow + flow.T + np.diag(forcing)


def evolve(expansion: Expansion, deviation: Array, times: Array) -> Moments:
    """The history of the moments of paths that all start at `deviation`."""
    n = len(deviation)

    # The state holds C, not ⟨uuᵀ⟩, in which rounding could make a variance negative and so steer round a blow-up.
    def rates(t: float, y: Array) -> Array:
        return np.append(*_central_slopes(expansion, y[:n], y[n:].reshape(n, n)))

    size = max(np.abs(deviation).max(), np.abs(expansion.noise).max() * np.sqrt(times[-1])) or 1.0
    floor = 1e-6 * TOLERANCE * np.repeat([size, size**2], [n, n * n])
    start = np.append(deviation, np.zeros(n * n))
    stiff = -np.linalg.eigvals(expansion.jacobian).real.min() * times[-1] > 1e4
    equations = ode.Equations(rates, BDF if stiff else DOP853, rtol=TOLERANCE, atol=floor)
    try:
        history = ode.solve(equations, start, times, MOST_STEPS)
    except ode.Stalled as stall:
        raise AnalysisError(f"the moments blow up at t = {stall.t:.6g}") from None
    mean, covariance = history[:n], history[n:].reshape(n, n, -1)
    return Moments(mean, covariance + mean[:, None] * mean)
