from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar, Self

from pydantic import ValidationInfo, model_validator

from noisyprey.cases.fields import Expression, PerVariable, Text
from noisyprey.keys._local import check_local
from noisyprey.kinds._long_run import LongRunFigure
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Settings(LongRunFigure):
    """Each variable's simulated spectrum, from the case's `spectrum`, over the linear one if `near` is stable.

    Both are one-sided and in angular frequency, so the area under each is the variance.
    """

    log: bool | None = None
    """Whether the density's axis is logarithmic. By default it is if a peak is narrow."""
    approximation: PerVariable[Expression] | None = None
    """Densities to compare with, in the frequency `omega` and what a claim may use."""
    label: Text = "approximation"
    """Their name in the legend."""

    subject: ClassVar = "spectrum"
    tables: ClassVar = ("spectrum", "peaks")
    numbers: ClassVar = {
        "peak.{x}": "the angular frequency of the simulated peak, if it is sure",
        "error.peak.{x}": "its error",
        "linear.peak.{x}": "that of the linear spectrum's",
        "area.{x}": "the area under the simulated spectrum, as far as it is drawn",
        "misfit.{x}": "the area between the two spectra, as a share of that",
    }

    @model_validator(mode="after")
    def _approximation_is_known(self, info: ValidationInfo) -> Self:
        for text in (self.approximation or {}).values():
            check_local("approximation", text, ["omega"], info)
        return self

    def quantities(self, model: Model) -> list[str]:
        return [*model.variables, "frequency"]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        from noisyprey.tables import groups

        numbers = {}
        for name, peak in groups(tables["peaks"], "variable").items():
            numbers[f"peak.{name}"] = peak["frequency"][0]
            numbers[f"error.peak.{name}"] = peak["error"][0]
            numbers[f"linear.peak.{name}"] = peak["linear"][0]
        for name, rows in groups(tables["spectrum"], "variable").items():
            area = rows["width"] @ rows["density"]
            numbers[f"area.{name}"] = area
            numbers[f"misfit.{name}"] = rows["width"] @ abs(rows["density"] - rows["linear"]) / area
        return numbers
