"""White noise, with one Wiener process a variable."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from noisyprey.errors import AnalysisError
from noisyprey.models.expression import names, parse
from noisyprey.models.terms.term import Scheme, Shocks, Symbols, Term, Values


@dataclass(frozen=True)
class White(Term):
    """Adds gᵢ·dWᵢ to dxᵢ, in Itô's sense. Milstein's scheme also adds ½·gᵢ·∂gᵢ/∂xᵢ·(ΔWᵢ² − dt)."""

    noise: dict[str, str]

    feature = "white"

    def texts(self) -> Iterable[str]:
        return self.noise.values()

    @property
    def shocks(self) -> Shocks:
        return {variable: {variable: text} for variable, text in self.noise.items() if parse(text) != 0.0}

    def check(self, system: Values, dt: float, method: Scheme) -> None:
        if method != "milstein":
            return
        for variable in self.wiener:
            if others := sorted(names(parse(self.noise[variable])).intersection(self.wiener) - {variable}):
                raise AnalysisError(
                    f"the noise of {variable} depends on {others[0]}, which has noise of its own, so Milstein's "
                    "scheme would need Lévy areas; use the method 'euler'"
                )

    def coefficients(self, symbolic: Symbols, method: Scheme) -> list[list[Any]]:
        columns = [symbolic.vector({variable: self.noise[variable]}) for variable in self.wiener]
        if method == "milstein":
            columns += [self._correction(symbolic, variable) for variable in self.wiener]
        return columns

    def increments(self, dt: Any, wiener: Mapping[str, Any], own: Mapping[str, Any], method: Scheme) -> list[Any]:
        steps = [wiener[variable] for variable in self.wiener]
        return steps + [step**2 - dt for step in steps if method == "milstein"]

    def _correction(self, symbolic: Symbols, variable: str) -> list[Any]:
        g = symbolic.expression(self.noise[variable])
        correction = g * g.diff(symbolic.expression(variable)) / 2
        if not g.is_polynomial():  # for g = √x it is ¼ even at zero, where there is no noise
            correction *= symbolic.expression(f"({self.noise[variable]}) != 0")
        return [correction * unit for unit in symbolic.vector({variable: "1"})]
