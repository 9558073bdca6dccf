"""Wiener processes that several variables share."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from noisyprey.errors import AnalysisError
from noisyprey.models.terms.term import Scheme, Shocks, Symbols, Term, Values, along_column


@dataclass(frozen=True)
class Wiener(Term):
    """Adds gₖᵢ·dBₖ to dxᵢ. Milstein's scheme also adds ½·Σⱼₖ (gⱼ·∇)gₖᵢ·(ΔBⱼΔBₖ − δⱼₖdt), if the noises commute."""

    couples: Shocks
    beside: Shocks  # the variables' own noises, which Milstein's scheme pairs with these

    feature = "wiener"

    def texts(self) -> Iterable[str]:
        return [text for column in self.couples.values() for text in column.values()]

    @property
    def shocks(self) -> Shocks:
        return self.couples

    def check(self, system: Values, dt: float, method: Scheme) -> None:
        if method == "milstein" and not system.shocks_commute():
            raise AnalysisError(
                "the white noises do not commute, so Milstein's scheme would need Lévy areas; use the method 'euler'"
            )

    def coefficients(self, symbolic: Symbols, method: Scheme) -> list[list[Any]]:
        columns = {name: symbolic.vector(column) for name, column in (self.couples | self.beside).items()}
        corrections = [along_column(symbolic, columns[j], columns[k]) for j, k in self._pairs(method)]
        return [*(columns[name] for name in self.couples), *corrections]

    def increments(self, dt: Any, wiener: Mapping[str, Any], own: Mapping[str, Any], method: Scheme) -> list[Any]:
        products = [(wiener[j] ** 2 - dt) / 2 if j == k else wiener[j] * wiener[k] for j, k in self._pairs(method)]
        return [*(wiener[name] for name in self.couples), *products]

    def _pairs(self, method: Scheme) -> list[tuple[str, str]]:
        names = [*self.couples, *self.beside]
        return [(j, k) for first, j in enumerate(self.couples) for k in names[first:] if method == "milstein"]
