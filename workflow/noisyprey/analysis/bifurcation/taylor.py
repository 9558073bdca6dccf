"""Taylor coefficients in declared coordinates, and the planar Hopf normal form with declared eigenvectors.

These follow a paper's own calculation step by step. `hopf` reaches the same end in a fixed normalisation.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from noisyprey.analysis.equilibrium import Complex
from noisyprey.analysis.signs import copies_of, derivatives, rounded, signed, signed_complex, spread
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System


@dataclass(frozen=True)
class Expansion:
    """du/dt = Au + B(u,u)/2 + C(u,u,u)/6 + …, or the same for a map. The first axis holds the copies of `signs`."""

    a: Array
    b: Array
    c: Array

    def coefficient(self, equation: int, factors: Sequence[int]) -> float:
        """That of the product of one to three coordinates: the derivative over the factorials of their powers."""
        tensors = (self.a, self.b, self.c)[len(factors) - 1]
        derivative = [tensor[equation, *factors] for tensor in tensors]
        return float(signed(derivative)) / math.prod(map(math.factorial, Counter(factors).values()))


@dataclass(frozen=True)
class PlanarForm:
    """g₂₀ = ⟨p, B(q,q)⟩, g₁₁ = ⟨p, B(q,q̄)⟩ and g₂₁ = ⟨p, C(q,q,q̄)⟩, with ⟨p,q⟩ = p̄·q."""

    frequency: float
    pairing: complex  # ⟨p,q⟩
    residual: float  # the larger of ‖Aq − iωq‖/‖ωq‖ and ‖Aᵀp + iωp‖/‖ωp‖
    g20: complex
    g11: complex
    g21: complex
    l1: float  # Re(i g₂₀g₁₁ + ω g₂₁)/2ω², (2.28) of Bandyopadhyay and Chattopadhyay (2005); it presumes ⟨p,q⟩ = 1


def expand(system: System, equilibrium: Array, basis: Array) -> Expansion:
    """The equations in u, where x = equilibrium + basis·u."""
    if np.linalg.matrix_rank(basis) < system.size:
        raise AnalysisError("the change of variables is singular")
    copies = copies_of(system, equilibrium)
    a, b, c = (derivatives(copies, name) for name in ("jacobian", "second", "third"))
    inverse = np.linalg.inv(basis)
    return Expansion(
        inverse @ a @ basis,
        np.einsum("ai,sijk,jb,kc->sabc", inverse, b, basis, basis, optimize=True),
        np.einsum("ai,sijkl,jb,kc,ld->sabcd", inverse, c, basis, basis, basis, optimize=True),
    )


def planar_form(expansion: Expansion, p: Complex, q: Complex) -> PlanarForm:
    """The vectors are taken as they are, not rescaled, so that a paper's own digits can be followed."""
    a, b, c = expansion.a, expansion.b, expansion.c
    if len(a[0]) != 2:
        raise AnalysisError("this normal form is for two variables; `hopf` takes any number")
    frequencies = np.linalg.eigvals(a).imag.max(axis=1)
    if not (frequency := float(signed(frequencies))):
        raise AnalysisError("the eigenvalues are real, so there is no Hopf normal form")
    if not (p.any() and q.any()):
        raise AnalysisError("an eigenvector cannot be zero")
    misfits = ((a[0] @ q - 1j * frequency * q, q), (a[0].T @ p + 1j * frequency * p, p))
    residual = max(float(np.linalg.norm(misfit) / np.linalg.norm(frequency * vector)) for misfit, vector in misfits)
    pairing = complex(np.vdot(p, q))
    vagueness = float(spread(np.trace(a, axis1=1, axis2=2))) / frequency  # no eigenvector is defined any better
    p, q = rounded(np.array([p, q]), vagueness).swapaxes(0, 1)
    g20, g11 = (np.einsum("si,sijk,sj,sk->s", p.conj(), b, q, last) for last in (q, q.conj()))
    g21 = np.einsum("si,sijkl,sj,sk,sl->s", p.conj(), c, q, q, q.conj())
    l1 = float(signed((1j * g20 * g11 + frequencies * g21).real / (2 * frequencies**2)))
    return PlanarForm(frequency, pairing, residual, signed_complex(g20), signed_complex(g11), signed_complex(g21), l1)
