from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar, Self

from pydantic import Field, model_validator

from noisyprey.cases.fields import CaseExpression, CaseId, Count, Interval, KeyProblem, Parameter, Text
from noisyprey.cases.rounding import Rounding
from noisyprey.cases.support import BEYOND_DRIFT, LINEAR_NOISE, MAP_NOISE, Support
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table

_LINES = {
    "bottom": "the first parameter where the stable region's edge first meets the bottom of the window",
    "top": "the same at the top",
    "across": "the same on the level of the figure's case",
    "left": "the second parameter where that edge first meets the left side",
    "right": "the same on the right side",
    "up": "the same above or below the figure's case",
}
_BOUND = {
    "bottom": "as `bottom`, for bound {}",
    "left": "as `left`, for bound {}",
    "share": "the share of the window in which bound {} holds",
    "unsound": "the share in which bound {} holds and the equilibrium is not stable",
}


class Settings(Kind):
    """Where the case's equilibrium is stable in the plane of two parameters, beside conditions that claim to say so."""

    vary: tuple[Parameter, Parameter] | None = None
    """The horizontal and the vertical parameter. By default the first two, those of the noise before the others."""
    between: tuple[Interval, Interval] | None = None
    """Their intervals. By default from zero to twice the largest value that is marked."""
    criterion: CaseExpression | None = None
    """Negative, or true, where stable. By default the exact mean-square rate, or without noise the growth rate.
    With a delay it is the growth rate, and the noise is left out."""
    bounds: dict[Text, CaseExpression] = Field({}, max_length=12)
    """Conditions to outline, by their labels, such as `sigma1^2 < 2*a and sigma2^2 < 2*b`."""
    points: dict[Text, CaseId] = Field({}, max_length=30)
    """Cases to mark, by their labels. By default the figure's own."""
    positive: bool = True
    """An equilibrium counts only while the variables that are positive in the figure's case stay so."""
    grid: Count = Field(17, ge=3, le=201)
    """Nodes a side. The edges are refined whatever it is, but an island that holds no node is missed."""

    supports: ClassVar = replace(
        LINEAR_NOISE, for_maps=Support(takes={"map", *MAP_NOISE}, leaves_out=BEYOND_DRIFT - MAP_NOISE)
    ).with_delays()
    tables: ClassVar = ("regions", "points", "window")
    numbers: ClassVar = {
        **_LINES,
        "share": "the share of the window that is stable",
        "absent": "the share in which a search finds no equilibrium that counts",
        "lost": "the share in which the case's equilibrium is lost, and the most stable other one is judged",
        **{f"bound{i}.{name}": text.format(i) for i in (1, 2, 3) for name, text in _BOUND.items()},
        **{f"point{i}.rate": f"the criterion at point {i}" for i in (1, 2, 3)},
    }

    @model_validator(mode="after")
    def _two_parameters(self) -> Self:
        if self.vary and self.vary[0] == self.vary[1]:
            raise KeyProblem("vary", "two different parameters are needed")
        if self.between and not self.vary:
            raise KeyProblem("vary", "this key is required with `between`")
        return self

    def left_out(self, model: Model) -> frozenset[str]:
        if self.criterion:  # it may use any term
            return frozenset()
        return model.features & BEYOND_DRIFT if model.delays else super().left_out(model)

    def repeats(self) -> tuple[int, Iterable[str]]:
        return self.grid**2, [self.criterion or "", *self.bounds.values()]

    def rounding(self) -> list[Rounding]:
        why = "Rounding can decide where an edge gets another vertex; areas and crossings are compared instead."
        areas = ("share", "absent", "lost", "across", "up", "bound*.share", "bound*.unsound")
        return [Rounding(entries=("regions.csv",), why=why), Rounding(entries=areas, relative=1e-3, why=why)]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.analysis.curves.polygons import area, first_crossing, raster
        from noisyprey.tables import groups

        low, high, home = coordinates(tables["window"])
        width, regions = high - low, groups(tables["regions"], "region")
        u, v = (home - low) / width
        lines = dict(zip(_LINES, [(0, 0), (0, 1), (0, v), (1, 0), (1, 1), (1, u)], strict=True))

        def rings(region: str) -> list[Any]:
            return [(coordinates(ring) - low) / width for ring in groups(regions.get(region, {}), "ring").values()]

        def sizes(region: str) -> dict[str, float]:
            edge = rings(region)
            met = {name: low[i] + width[i] * first_crossing(edge, i, level) for name, (i, level) in lines.items()}
            return met | {"share": area(edge)}

        numbers = sizes("stable") | {region: area(rings(region)) for region in ("absent", "lost")}
        stable = raster(rings("stable"))
        for bound in (f"bound{i + 1}" for i in range(len(self.bounds))):
            found = sizes(bound) | {"unsound": float(np.mean(raster(rings(bound)) > stable))}
            numbers |= {f"{bound}.{name}": found[name] for name in _BOUND}
        return numbers | {f"point{i}.rate": rate for i, rate in enumerate(tables["points"]["rate"], start=1)}


def coordinates(rows: Table) -> Any:
    """The two parameters, which are the last columns of each table, with shape (rows, 2)."""
    import numpy as np

    return np.column_stack(list(rows.values())[-2:])
