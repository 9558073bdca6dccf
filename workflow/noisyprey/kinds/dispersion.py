from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar, Self

from pydantic import ValidationInfo, model_validator

from noisyprey.cases.fields import Expression, Name, Positive, Text
from noisyprey.cases.support import WAVES
from noisyprey.errors import InputError
from noisyprey.keys._local import check_local
from noisyprey.kinds._panels import Panels, per_panel
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.analysis import Analysis
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table

NUMBERS = {
    "uniform": "the growth rate at k = 0",
    "fastest.rate": "the greatest growth rate that is drawn",
    "fastest.wavenumber": "its k",
    "approximation": "the approximation's greatest growth rate",
}


class Settings(Panels):
    """The growth rate max Re λ(J − k²D) of a wave on the uniform equilibrium, against its wavenumber k."""

    wavenumber: Name = "k"
    """The name of the wavenumber."""
    up_to: Positive | None = None
    """The greatest wavenumber. By default, one at which diffusion outweighs the reactions."""
    approximation: Expression | None = None
    """A growth rate to compare with, in the wavenumber and what a claim may use."""
    label: Text = "approximation"
    """Its name in the legend."""

    supports: ClassVar = WAVES
    tables: ClassVar = ("rates", "parameters")
    numbers: ClassVar = per_panel(NUMBERS)

    @model_validator(mode="after")
    def _approximation_is_known(self, info: ValidationInfo) -> Self:
        check_local("approximation", self.approximation or "0", [self.wavenumber], info)
        return self

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        for other in (case, *(cases[name] for name in self.also)):
            if not other.near:
                raise InputError(f"the case '{other.id}' needs a `near`")
        return super().needs(case, cases)

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        from noisyprey.tables import groups

        numbers: dict[str, float] = {}
        for panel, rows in groups(tables["rates"], "panel").items():
            top = rows["rate"].argmax()
            found = {"uniform": rows["rate"][0], "fastest.rate": rows["rate"][top]}
            found["fastest.wavenumber"] = rows["wavenumber"][top]
            if "approximation" in rows:
                found["approximation"] = rows["approximation"].max()
            numbers |= {f"{panel}.{name}": value for name, value in found.items()}
        return numbers
