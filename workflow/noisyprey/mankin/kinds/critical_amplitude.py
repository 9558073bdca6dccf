from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.analysis import Analysis
from noisyprey.cases.fields import Count
from noisyprey.keys._varied import Varied
from noisyprey.kinds import Kind, own_key
from noisyprey.mankin.keys._mean_field import COMMUNITY, prey_parameters
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(Varied, Kind):
    """The critical value of the case's `fold_onset` against another parameter."""

    points: Count = Field(30, ge=5, le=1000)
    """At how many values the curve is computed. They crowd at the ends, and the case's own is added."""

    supports: ClassVar = COMMUNITY
    tables: ClassVar = ("curve",)
    numbers: ClassVar = {
        "at": "the critical value at the case's own parameters, if they are within the span",
        "first": "the critical value at the span's lower end",
        "last": "at its upper end",
        "falls": "whether the curve falls throughout",
    }

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [own_key(case, "fold_onset")]

    def parameters(self, model: Model) -> set[str]:
        return prey_parameters(model)

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        values = tables["curve"]["critical"]
        own = tables["curve"]["own"] > 0
        numbers = {"first": values[0], "last": values[-1], "falls": (values[1:] < values[:-1]).all()}
        return numbers | ({"at": values[own][0]} if own.any() else {})
