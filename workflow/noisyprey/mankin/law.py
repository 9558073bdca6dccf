"""The stationary law of dX/dt = X·[r − γ(1 + aZ)Xᶜ].

The equation is linear in X⁻ᶜ = (γ/r)(1 + aξ). There ξ relaxes towards Z at the rate cr, so its density is proportional
to (1 − ξ²)^(m − 1), with m = ν/(2cr).
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array

NODES = np.linspace(0, 1, 321)


@dataclass(frozen=True)
class Crowding:
    """The term γ(1 + aZ)Xᶜ, where Z has the correlation exp(−ν|t|). Each method takes the growth rate r > 0."""

    gamma: float
    a: float
    c: float
    nu: float

    def shape(self, r: ArrayLike) -> Array:
        """m. Below 1 the density is largest at its two ends."""
        return self.nu / (2 * self.c * np.asarray(r))

    def level(self, r: ArrayLike, xi: ArrayLike) -> Array:
        """X at ξ. The law lies between the levels at 1 and −1."""
        return (np.asarray(r) / (self.gamma * (1 + self.a * np.asarray(xi)))) ** (1 / self.c)

    def moment(self, r: ArrayLike, k: int = 1) -> Array:
        """⟨Xᵏ⟩, by quadrature."""
        return self.level(r, 0) ** k * self._average(self.shape(r), k / self.c)[0]

    def elasticity(self, m: ArrayLike) -> Array:
        """d ln⟨X⟩/d ln r at the shape m. Noise lifts it above 1/c, and most where m is of order 1."""
        average, derivative = self._average(m, 1 / self.c)
        return 1 / self.c - np.asarray(m) * derivative / average

    def hypergeometric(self, r: float, k: int = 1) -> float:
        """⟨Xᵏ⟩ in closed form."""
        from scipy.special import hyp2f1

        half = k / (2 * self.c)
        return float(self.level(r, 0) ** k * hyp2f1(half, half + 0.5, self.shape(r) + 0.5, self.a**2))

    def density(self, r: float, x: Array) -> Array:
        """Strictly inside the law's bounds."""
        from scipy.special import betaln

        m, stretch = self.shape(r), self.c * r / (self.gamma * self.a * x ** (1 + self.c))
        return stretch * np.exp((m - 1) * np.log1p(-(self._xi(r, x) ** 2)) - betaln(0.5, m))

    def share_below(self, r: float, x: Array) -> Array:
        from scipy.special import betainc

        return betainc(self.shape(r), self.shape(r), np.clip((1 - self._xi(r, x)) / 2, 0, 1))

    def _xi(self, r: float, x: Array) -> Array:
        if self.a == 0:
            raise AnalysisError("the noise has no amplitude, so the population has no density")
        return (r / (self.gamma * x**self.c) - 1) / self.a

    def _average(self, m: ArrayLike, power: float) -> tuple[Array, Array]:
        """⟨(1 + aξ)^−power⟩ and its derivative in m, which is its covariance with ln(1 − ξ²).

        With ξ = tanh(scale·sinh t) the integrand is analytic and falls doubly exponentially, so the trapezoidal rule
        converges geometrically, however singular the ends or narrow the peak.
        """
        m = np.asarray(m, dtype=float)[..., None]
        depth = 40 - power * np.log1p(-self.a)  # the logarithm of the weight at which the tail is cut
        scale = 1 / np.sqrt(1 + m)
        t = NODES * np.arcsinh((depth / (2 * m) + np.sqrt(depth / m)) / scale)
        s = scale * np.sinh(t)
        fall = np.expm1(-2 * s)
        xi, log_room = -fall / (2 + fall), -2 * (s + np.log1p(fall / 2))
        weight = np.exp(m * log_room) * np.cosh(t)
        weight[..., 0] /= 2
        weight /= weight.sum(axis=-1, keepdims=True)
        values = ((1 + self.a * xi) ** -power + (1 - self.a * xi) ** -power) / 2
        average = (weight * values).sum(axis=-1)
        return average, (weight * (values - average[..., None]) * log_room).sum(axis=-1)
