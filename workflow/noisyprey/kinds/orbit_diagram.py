from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.fields import Count, State
from noisyprey.cases.rounding import Rounding
from noisyprey.cases.support import ORBITS
from noisyprey.keys._varied import Varied
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Settings(Varied, Kind):
    """Where a map's orbit from one start ends up as a parameter varies, with the fixed point and with extinction."""

    start: State
    """Where every orbit starts."""
    samples: Count = Field(141, ge=2, le=1000)
    """How many values of the parameter."""
    steps: Count = Field(10_000, ge=4, le=40_000)
    """The horizon. The last quarter is drawn."""
    log: bool = False
    """Add a panel with the first variable on a logarithmic axis."""

    supports: ClassVar = replace(ORBITS, takes={"map", "time"}, instead={"flow": "bifurcation_diagram"})
    tables: ClassVar = ("points", "fates", "branch")
    numbers: ClassVar = {
        "threshold": "where the fixed point first changes stability",
        "extinction": "midway between the first two neighbouring values of which just one dies out",
        "min.{x}": "the least value on the surviving orbits",
        "max.{x}": "the greatest",
    }

    def rounding(self) -> Iterable[Rounding]:
        return [Rounding(entries=("branch.csv",), why="Adaptive steps place the rows; the threshold is compared.")]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        from noisyprey.analysis.curves.series import crossings
        from noisyprey.tables import groups

        fates, branch, numbers = tables["fates"], tables["branch"], {}
        curves = {"extinction": (fates["value"], (fates["fate"] == "dies out") - 0.5)}
        curves |= {"threshold": (branch["value"], branch["stable"] - 0.5)} if branch else {}
        for name, curve in curves.items():
            if (places := crossings(*curve)).size:
                numbers[name] = places[0]
        for name, rows in groups(tables["points"], "variable").items():
            numbers |= {f"min.{name}": rows["level"].min(), f"max.{name}": rows["level"].max()}
        return numbers
