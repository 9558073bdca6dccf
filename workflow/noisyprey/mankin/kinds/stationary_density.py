from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.analysis import Analysis
from noisyprey.cases.fields import Count
from noisyprey.kinds import Kind, own_key
from noisyprey.mankin.keys._mean_field import POPULATION
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(Kind):
    """The density of `stationary_law` over a histogram of the case's `ensemble` at its end."""

    bins: Count = Field(30, ge=4, le=100)
    """How many bins. They are even in the logarithm of the size, as the axis is."""

    supports: ClassVar = POPULATION
    tables: ClassVar = ("density", "histogram")
    numbers: ClassVar = {
        "lower": "where the bins start",
        "upper": "where they end",
        "total": "the share of paths that they hold",
        "misplaced": "the share of paths that would have to move for the bins to hold what the density gives them",
        "paths": "how many paths were run",
    }

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [own_key(case, "ensemble")]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        bins = tables["histogram"]
        widths = bins["right"] - bins["left"]
        numbers = {"lower": bins["left"][0], "upper": bins["right"][-1], "paths": bins["paths"][0]}
        return numbers | {
            "total": widths @ bins["density"],
            "misplaced": widths @ abs(bins["density"] - bins["exact"]) / 2,
        }
