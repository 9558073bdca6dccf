from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.fields import CaseId, Text
from noisyprey.cases.rounding import Rounding
from noisyprey.keys._plane import CURVES, POINT_RESULTS, POINTS, Rectangle
from noisyprey.keys.curves import Options
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.analysis import Analysis
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table

_SHARES = {"none": "no equilibrium is", "one": "one equilibrium is", "several": "several equilibria are"}


class Settings(Rectangle, Kind):
    """The bifurcation curves in two parameters, their special points, and the stable equilibria of each region."""

    marks: dict[Text, CaseId] = Field({}, max_length=30)
    """Cases to mark, by their labels."""
    orbits: bool = True
    """Where no equilibrium is stable, follow an orbit to see what attracts. That is slow for a stiff model."""

    inherits: ClassVar = "curves"
    supports: ClassVar = Options.supports
    tables: ClassVar = ("curves", "points", "regions", "axes", "marks")
    numbers: ClassVar = {
        **POINT_RESULTS,
        **{
            f"{kind}.{name}": meaning
            for kind, words in (CURVES | {"border": "border"}).items()
            for name, meaning in {
                "across": f"the least first parameter at which a {words} curve, as drawn, is level with the case",
                "up": "the least second parameter at which one is above or below the case",
            }.items()
        },
        **{f"share.{name}": f"the share of the window in which {words} stable" for name, words in _SHARES.items()},
        "lost": "at how many places a curve or a branch was lost",
    }

    def curves(self) -> Options:
        return Options(vary=self.vary, between=self.between, within=self.within)

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [(case, self.curves())]

    def names(self, model: Model) -> set[str]:
        return {name for name in self.numbers if "<" not in name} | self.point_names(model.variables)

    def quantities(self, model: Model) -> list[str]:
        return list(self.vary)

    def rounding(self) -> list[Rounding]:
        why = "Rounding can decide where a curve gets another point; crossings and areas are compared instead."
        return [
            Rounding(entries=("curves.csv", "regions.csv"), why=why),
            Rounding(entries=("*.across", "*.up"), relative=1e-3, why=why),
            Rounding(entries=("share.*",), within=2e-3, why=why),
        ]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.analysis.curves.polygons import area, first_crossing
        from noisyprey.tables import groups, states_of

        def lines(rows: Table, by: str) -> list:
            return [self.shares(states_of(line, self.vary)).T for line in groups(rows, by).values()]

        points = groups(tables["points"], "kind")
        numbers: dict[str, float] = {"lost": len(points.get("lost", {}).get("kind", ()))}
        names = [*self.vary, *model.variables]
        for kind in POINTS:
            found = states_of(points[kind], names).T if kind in points else np.empty((0, len(names)))
            numbers[f"{kind}.count"] = np.nan if numbers["lost"] or f"{kind} unknown" in points else len(found)
            for i, point in enumerate(found, start=1):
                numbers |= {f"{kind}.{i}.{name}": at for name, at in zip(names, point, strict=True)}
        u, v = self.shares(states_of(tables["marks"], self.vary))[:, 0]
        for kind, rows in groups(tables["curves"], "kind").items():
            crossings = [first_crossing(lines(rows, "curve"), axis, level) for axis, level in enumerate((v, u))]
            numbers[f"{kind}.across"], numbers[f"{kind}.up"] = self.places(np.array(crossings))
        numbers |= {f"share.{name}": 0.0 for name in _SHARES}
        for rows in groups(tables["regions"], "region").values():
            if np.isfinite(stable := rows["stable"][0]):
                numbers[f"share.{list(_SHARES)[min(int(stable), 2)]}"] += area(lines(rows, "ring"))
        return numbers
