"""Stratonovich's calculus, as a drift in Itô's."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from noisyprey.models.terms.term import Scheme, Shocks, Symbols, Term, along_column


@dataclass(frozen=True)
class Stratonovich(Term):
    """Reads each white noise as gₖ∘dWₖ, which adds ½·Σₖ (gₖ·∇)gₖ to the drift."""

    columns: Shocks

    feature = "stratonovich"

    def texts(self) -> Iterable[str]:
        return ()

    def coefficients(self, symbolic: Symbols, method: Scheme) -> list[list[Any]]:
        return [along_column(symbolic, g, g) for g in map(symbolic.vector, self.columns.values())]

    def increments(self, dt: Any, wiener: Mapping[str, Any], own: Mapping[str, Any], method: Scheme) -> list[Any]:
        return [dt / 2] * len(self.columns)
