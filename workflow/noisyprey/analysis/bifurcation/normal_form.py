"""What Hopf and Neimark–Sacker points share: the critical eigenvectors, and the cubic term of the normal form."""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import eig, matrix_balance

from noisyprey.analysis.bifurcation.branch import Branch, Point
from noisyprey.analysis.bifurcation.crossings import critical_eigenvalue
from noisyprey.analysis.equilibrium import Complex
from noisyprey.analysis.roots.local import residual
from noisyprey.analysis.signs import Copies, copies_of, derivatives, moves, signed_complex, spread
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

STEP = 1e-5  # of a central difference, as a share of the parameter: it balances rounding against truncation
VAGUEST = 1e-3  # no crossing is located worse than to this share of the parameter's scale


@dataclass(frozen=True)
class NormalForm:
    """A map's c₁ and dλ/dμ are divided by λ, so that their real parts speak of the modulus, as a flow's do."""

    eigenvalue: complex
    q: Complex
    p: Complex
    coefficient: complex  # c₁
    slope: complex  # dλ/dμ


def normal_form(branch: Branch, point: Point) -> NormalForm:
    """A part of c₁ or dλ/dμ is exactly zero if rounding, or the error in the point's place, would decide its sign."""
    scale = max(abs(point.at), branch.scales[int(point.position), -1])
    eigenvalue, copies = critical_eigenvalue(point), copies_of(point.system, point.x)
    forms = _forms(copies, eigenvalue, branch.vary, STEP * scale)
    is_flow = point.system.model.kind == "flow"
    off_edge = [form.eigenvalue.real if is_flow else abs(form.eigenvalue) - 1 for form in forms]
    with np.errstate(all="ignore"):
        error = np.fmin((abs(off_edge[0]) + spread(off_edge)) / abs(forms[0].slope.real), VAGUEST * scale)
    drift = _drift(point.system, point.x, branch.vary)
    copies = [
        (system.at({branch.vary: system.parameters[branch.vary] + shift}), x + shift * drift)
        for (system, x), shift in zip(copies, error * moves(), strict=True)
    ]
    forms = _forms(copies, eigenvalue, branch.vary, STEP * scale)
    coefficient = signed_complex([form.coefficient for form in forms])
    return NormalForm(eigenvalue, forms[0].q, forms[0].p, coefficient, signed_complex([form.slope for form in forms]))


def _forms(copies: Copies, critical: complex, vary: str, step: float) -> list[NormalForm]:
    forms: list[NormalForm] = []
    tensors = (derivatives(copies, name) for name in ("jacobian", "second", "third"))
    for (system, x), a, b, c in zip(copies, *tensors, strict=True):
        eigenvalue, q, p = eigenvectors(a, critical)
        turn = 1.0 if system.model.kind == "flow" else eigenvalue
        coefficient = cubic_coefficient(system.model.kind, a, b, c, eigenvalue, q, p)
        # The copies take twice the step, so that the difference's own error counts too.
        change = _jacobian_slope(system, x, vary, 2 * step if forms else step) + b @ _drift(system, x, vary)
        forms.append(NormalForm(eigenvalue, q, p, coefficient / turn, complex(np.vdot(p, change @ q)) / turn))
    return forms


def eigenvectors(a: Array, near: complex) -> tuple[complex, Complex, Complex]:
    """λ, q and p with Aq = λq, Aᵀp = λ̄p, ‖q‖ = 1 and ⟨p,q⟩ = p̄·q = 1. q's largest entry is real and positive."""
    balanced, (units, _) = matrix_balance(a, permute=False, separate=True)
    values, left, right = eig(balanced, left=True)
    k = np.abs(values - near).argmin()
    q, p = right[:, k] * units, left[:, k] / units
    q = q / q[np.abs(q).argmax()]
    q = q / np.linalg.norm(q)
    return complex(values[k]), q, p / np.vdot(q, p)


def cubic_coefficient(kind: str, a: Array, b: Array, c: Array, eigenvalue: complex, q: Complex, p: Complex) -> complex:
    """c₁ = ½⟨p, C(q,q,q̄) + 2B(q, h₁₁) + B(q̄, h₂₀)⟩, with B and C the second and third derivatives.

    Flows: h₁₁ = −A⁻¹B(q,q̄) and h₂₀ = (2λ − A)⁻¹B(q,q). Maps: h₁₁ = (1 − A)⁻¹B(q,q̄) and h₂₀ = (λ² − A)⁻¹B(q,q).
    """
    steady, doubled = (0, 2 * eigenvalue) if kind == "flow" else (1, eigenvalue**2)
    identity = np.eye(len(a))
    if np.abs(np.subtract.outer(np.linalg.eigvals(a), [steady, doubled])).min() < 1e-11 * eigenvalue.imag:
        raise AnalysisError(
            "another eigenvalue crosses in resonance with the pair, as at a fold–Hopf point, "
            "so the normal form does not hold"
        )
    h11 = np.linalg.solve(steady * identity - a, b @ q.conj() @ q)
    h20 = np.linalg.solve(doubled * identity - a, b @ q @ q)
    return complex(np.vdot(p, c @ q.conj() @ q @ q + 2 * b @ h11 @ q + b @ h20 @ q.conj()) / 2)


def _jacobian_slope(system: System, x: Array, vary: str, step: float) -> Array:
    """∂A/∂μ, by a central difference."""
    above, below = (system.at({vary: system.parameters[vary] + change}).jacobian(x) for change in (step, -step))
    return (above - below) / (2 * step)


def _drift(system: System, x: Array, vary: str) -> Array:
    """dx/dμ along the branch."""
    return np.linalg.solve(residual(system, x)[1], -system.sensitivity(x, vary)).astype(float)
