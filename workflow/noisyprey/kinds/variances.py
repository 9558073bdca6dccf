from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar, Self

from pydantic import ValidationInfo, model_validator

from noisyprey.cases.fields import Expression, PerVariable, Positive, Text
from noisyprey.cases.support import MOMENTS
from noisyprey.keys._local import check_local
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Settings(Kind):
    """The variances of paths that start at the equilibrium, exact for the linearised flow, under additive noise."""

    t_end: Positive | None = None
    """The horizon. By default it follows from the eigenvalues."""
    approximation: PerVariable[Expression] | None = None
    """Variances to compare with, in the time `t` and what a claim may use."""
    label: Text = "approximation"
    """Their name in the legend."""

    supports: ClassVar = replace(MOMENTS, requires={"white"}, takes={"flow"})
    refused_late: ClassVar = frozenset({"coloured", "telegraph"})
    tables: ClassVar = ("variances",)
    numbers: ClassVar = {"final.{x}": "the last variance", "approximation.{x}": "the approximation's last variance"}

    @model_validator(mode="after")
    def _approximation_is_known(self, info: ValidationInfo) -> Self:
        for text in (self.approximation or {}).values():
            check_local("approximation", text, ["t"], info)
        return self

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        from noisyprey.tables import groups

        numbers = {}
        for name, rows in zip(model.variables, groups(tables["variances"], "variable").values(), strict=True):
            numbers[f"final.{name}"] = rows["variance"][-1]
            if "approximation" in rows:
                numbers[f"approximation.{name}"] = rows["approximation"][-1]
        return numbers
