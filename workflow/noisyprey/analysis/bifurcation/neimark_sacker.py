"""Neimark–Sacker points of maps, with the normal form z ↦ λ(μ)z + c₁z|z|² in x = x* + zq + z̄q̄."""

import cmath
from collections.abc import Sequence
from dataclasses import dataclass

from noisyprey.analysis.bifurcation.branch import follow_branch
from noisyprey.analysis.bifurcation.crossings import only_pair_crossing
from noisyprey.analysis.bifurcation.normal_form import normal_form
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System


@dataclass(frozen=True)
class NeimarkSacker:
    at: float
    equilibrium: Array
    angle: float  # θ in (0, π), with λ = exp(iθ)
    turned: complex  # exp(−iθ)c₁, with ‖q‖ = 1 and ⟨p,q⟩ = 1
    transversality: float  # d|λ|/dμ

    @property
    def l1(self) -> float:
        """The first Lyapunov coefficient Re(exp(−iθ)c₁): negative where a stable invariant curve is born."""
        for order in (3, 4):
            if abs(cmath.exp(1j * order * self.angle) - 1) < 1e-6:
                raise AnalysisError(f"the point is a strong 1:{order} resonance, where l1 does not decide stability")
        return self.turned.real


def find_neimark_sacker(system: System, equilibrium: Array, vary: str, between: Sequence[float]) -> NeimarkSacker:
    """The one Neimark–Sacker point in the interval, on the branch through the fixed point `equilibrium`."""
    branch = follow_branch(system, equilibrium, vary, between)
    point = only_pair_crossing(branch, "Neimark–Sacker point")
    form = normal_form(branch, point)
    return NeimarkSacker(point.at, point.x, cmath.phase(form.eigenvalue), form.coefficient, form.slope.real)
