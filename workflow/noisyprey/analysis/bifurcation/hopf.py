"""Hopf points of flows, with the normal form dz/dt = λ(μ)z + c₁z|z|² in x = x* + zq + z̄q̄."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from noisyprey.analysis.bifurcation.branch import Branch, Point, follow_branch
from noisyprey.analysis.bifurcation.crossings import only_pair_crossing
from noisyprey.analysis.bifurcation.normal_form import normal_form
from noisyprey.analysis.equilibrium import Complex
from noisyprey.models.system import Array, System


@dataclass(frozen=True)
class Hopf:
    """The normalisation is MatCont's: ‖q‖ = 1 and ⟨p,q⟩ = 1."""

    at: float
    equilibrium: Array
    frequency: float
    q: Complex
    p: Complex
    coefficient: complex  # c₁
    transversality: complex  # dλ/dμ

    @property
    def c1(self) -> float:
        """Re c₁: negative where the bifurcation is supercritical, and zero where rounding would decide the sign."""
        return self.coefficient.real

    @property
    def l1(self) -> float:
        """The first Lyapunov coefficient."""
        return self.c1 / self.frequency

    @property
    def degenerate(self) -> bool:
        return self.c1 == 0 or self.transversality.real == 0

    @property
    def slope(self) -> Array:
        """Each variable's half-width over √|μ − μ*|, which is 2|qᵢ|√|Re λ′/Re c₁|; NaN at a degenerate point."""
        return 2 * np.abs(self.q) * (np.nan if self.degenerate else abs(self.transversality.real / self.c1) ** 0.5)

    def amplitude(self, parameter: ArrayLike) -> Array:
        """Each variable's half-width; NaN on the side that has no cycle."""
        distance = -np.sign(self.transversality.real * self.c1) * (np.asarray(parameter, dtype=float) - self.at)
        return np.multiply.outer(self.slope, np.sqrt(np.where(distance >= 0, distance, np.nan)))


def find_hopf(system: System, equilibrium: Array, vary: str, between: Sequence[float]) -> Hopf:
    """The one Hopf point in the interval, on the branch through `equilibrium`."""
    branch = follow_branch(system, equilibrium, vary, between)
    return hopf_at(branch, only_pair_crossing(branch, "Hopf point"))


def hopf_at(branch: Branch, point: Point) -> Hopf:
    form = normal_form(branch, point)
    return Hopf(point.at, point.x, form.eigenvalue.imag, form.q, form.p, form.coefficient, form.slope)
