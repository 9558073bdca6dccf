from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations_with_replacement
from typing import TYPE_CHECKING, ClassVar, Self

from pydantic import model_validator

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.fields import CaseExpression, KeyProblem, Named, Number, PerVariable, Strict
from noisyprey.cases.support import EQUILIBRIA
from noisyprey.errors import AnalysisError
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.case import Case

_COMPLEX = ("pairing", "g20", "g11", "g21")
_FORM = ("frequency", "residual", "l1", *(f"{name}.{part}" for name in _COMPLEX for part in ("re", "im")))


class Entry(Strict):
    re: Number = 0.0
    """The real part."""
    im: Number = 0.0
    """The imaginary part."""


class Options(Analysis):
    """The Taylor coefficients at the equilibrium, up to cubic terms, in a paper's own coordinates. Needs `near`."""

    basis: Named[PerVariable[CaseExpression]] = {}
    """Each new coordinate's direction: `{u: {x: 2, y: 1}, v: {x: 1, y: 0}}` is x = x_eq + 2u + v, y = y_eq + u.
    By default the coordinates are the variables' own displacements, under the variables' names."""
    p: tuple[Entry, Entry] | None = None
    """For the Hopf normal form of two variables: the adjoint eigenvector in these coordinates, used as it is given."""
    q: tuple[Entry, Entry] | None = None
    """The eigenvector of iω, likewise."""

    supports: ClassVar = EQUILIBRIA
    results: ClassVar = {
        "frequency": "with `p` and `q`: ω",
        "residual": "how far they are from being eigenvectors, relative to their size",
        "pairing.re": "the real part of ⟨p,q⟩. It has an `im` too, as have the next three",
        "g20.re": "the real part of ⟨p, B(q,q)⟩",
        "g11.re": "the real part of ⟨p, B(q,q̄)⟩",
        "g21.re": "the real part of ⟨p, C(q,q,q̄)⟩",
        "l1": "Re(i g₂₀g₁₁ + ω g₂₁)/2ω², the first Lyapunov coefficient if ⟨p,q⟩ = 1",
        "<u>.<factors>": "a Taylor coefficient: `u.u.v` is that of uv in u's equation. There are one to three factors, "
        "in the coordinates' order",
    }

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if (self.p is None) != (self.q is None):
            raise KeyProblem("q" if self.p else "p", "`p` and `q` must be given together")
        for direction in self.basis.values():
            if len(direction) != len(self.basis):
                raise KeyProblem("basis", f"{len(direction)} variables need as many coordinates, not {len(self.basis)}")
        return self

    def names(self, model: Model) -> set[str]:
        return {name for name, _, _ in self._terms(model)} | set(_FORM if self.p else ())

    def run(self, case: Case) -> Outcome:
        import numpy as np

        from noisyprey.analysis.bifurcation.taylor import expand, planar_form

        directions = [[case.value(entry[name]) for name in case.model.variables] for entry in self.basis.values()]
        basis = np.array(directions, dtype=float).T if directions else np.eye(case.system.size)
        expansion = expand(case.system, case.equilibrium, basis)
        numbers = {name: expansion.coefficient(row, factors) for name, row, factors in self._terms(case.model)}
        if self.p and self.q:
            if case.model.kind != "flow":
                raise AnalysisError("`p` and `q` are for the Hopf point of a flow, and the model is a map")
            p, q = (np.array([complex(entry.re, entry.im) for entry in vector]) for vector in (self.p, self.q))
            form = planar_form(expansion, p, q)
            numbers |= {"frequency": form.frequency, "residual": form.residual, "l1": form.l1}
            for name in _COMPLEX:
                numbers |= {f"{name}.re": getattr(form, name).real, f"{name}.im": getattr(form, name).imag}
        return Outcome(numbers)

    def _terms(self, model: Model) -> Iterator[tuple[str, int, tuple[int, ...]]]:
        """Each coefficient's name, its equation and its factors."""
        coordinates = tuple(self.basis) or model.variables
        indices = range(len(coordinates))
        for factors in (term for order in (1, 2, 3) for term in combinations_with_replacement(indices, order)):
            for row in indices:
                yield ".".join(coordinates[index] for index in (row, *factors)), row, factors
