from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar, Literal

from pydantic import Field

from noisyprey.cases.defaults import varied
from noisyprey.cases.fields import CaseId, State, Text, Variable
from noisyprey.cases.rounding import Rounding
from noisyprey.cases.support import EQUILIBRIA
from noisyprey.errors import InputError
from noisyprey.keys._varied import OpenVaried
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.analysis import Analysis
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table

FITTED = 4  # the smallest cycles, from which the onset is extrapolated
CYCLE_POINTS = {
    "period_doubling": "period doubling",
    "cycle_fold": "fold of cycles",
    "torus": "torus point",
    "homoclinic": "homoclinic orbit",
}


class Settings(OpenVaried, Kind):
    """The equilibria against a parameter, with their bifurcations and the cycles and attractors around them."""

    variables: tuple[Variable, ...] = Field((), max_length=10)
    """One panel each; by default the first two."""
    branches: Literal["all", "own"] = "all"
    """Every branch of equilibria that is found, or only those through `near` and `also_near`."""
    negative: bool | None = None
    """Whether to show equilibria with a negative variable. By default, only variables that the equations can take
    below zero may be negative, as in Lorenz's model."""
    also_near: tuple[State, ...] = Field((), max_length=10)
    """Where to look for the equilibria of other branches, at the case's own parameters."""
    cycles: bool = True
    """For a flow, follow the cycles born at Hopf points or found from `start` or an unstable equilibrium. For a map,
    draw the attractors that are not fixed points; `orbit_diagram` shows them in more detail."""
    start: State | None = None
    """Where to start looking for them; by default the start of the case's `cycle` or `lyapunov`. It also stands in for
    a missing `near`."""
    normal_form: bool = False
    """Add a panel with the cycles' half-width against the normal form's prediction."""
    marks: dict[Text, CaseId] = Field({}, max_length=20)
    """Cases whose value of the parameter is to be marked, by their labels: `{Fig. 2: enriched}`."""

    supports: ClassVar = EQUILIBRIA
    tables: ClassVar = ("branch", "points", "cycles", "attractors", "normal_form", "marks")
    numbers: ClassVar = {
        "threshold": "the first value at which a drawn branch changes its stability; the case's own comes first",
        "hopf.at": "the first Hopf or Neimark–Sacker point that is marked",
        "hopf.count": "how many are marked",
        "fold.at": "the first fold that is marked",
        "fold.count": "how many are marked",
        "branch_point.at": "the first branch point that is marked",
        "branch_point.count": "how many are marked",
        "flip.at": "the first period doubling of a map's fixed point that is marked",
        "flip.count": "how many are marked",
        "lost.count": "at how many places a branch of equilibria was lost",
        "period_doubling.at": "the first period doubling of a flow's cycle that is marked",
        "period_doubling.count": "how many are marked",
        "cycle_fold.at": "the first fold of cycles that is marked",
        "cycle_fold.count": "how many are marked",
        "torus.at": "the first torus point that is marked",
        "torus.count": "how many are marked",
        "homoclinic.at": "the first homoclinic or heteroclinic orbit that is marked",
        "homoclinic.count": "how many are marked",
        "lost_cycles.count": "at how many places a family of cycles was lost",
        "onset.at": "where the first cycles born at a Hopf point shrink to nothing, by extrapolation",
        "onset.period": "their period there",
        "onset.stable": "whether they are stable",
        "slope.{x}": "their half-width over the root of the distance from there, in the limit",
        "normal_form.slope.{x}": "the same for the predicted curve",
    }

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        """Nothing costly; but what the figure lacks is refused here, before any job runs."""
        vary, _ = varied(case, self.vary, self.between)
        if not (case.near or self.first_start(case)):
            raise InputError("give the figure a `start`, or its case a `near`")
        if missing := [name for name in self.marks.values() if vary not in cases[name].parameters]:
            raise InputError(f"the case '{missing[0]}' has no {vary} to mark")
        return ()

    def first_start(self, case: Setup) -> dict[str, float] | None:
        offered = (getattr(case.analyses.get(key), "start", None) for key in ("cycle", "lyapunov"))
        return next(filter(None, [self.start, *offered]), None)

    def rounding(self) -> Iterable[Rounding]:
        return [
            Rounding(entries=("attractors.csv",), why="The orbits may be chaotic; the fixed points are compared."),
            Rounding(
                entries=("branch.csv", "cycles.csv", "normal_form.csv"),
                why="Adaptive steps place the rows; the key numbers are compared.",
            ),
            Rounding(
                entries=("branch.csv/*/min", "branch.csv/*/max", "cycles.csv/max.*/max"),
                relative=0.02,
                why="The extremes barely depend on where the rows fall.",
            ),
            Rounding(
                entries=("slope.*", "onset.*"), relative=1e-4, why="Extrapolated from cycles of limited accuracy."
            ),
        ]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.tables import groups, select, states_of

        branch = tables["branch"]
        points = groups(tables["points"], "kind")
        numbers = {}
        joined = ~np.diff([branch["at"], *states_of(branch, model.variables)]).any(axis=0)
        if (changes := np.flatnonzero((np.diff(branch["stable"]) != 0) & joined)).size:
            numbers["threshold"] = branch["at"][changes[0]]
        marked = {"hopf": points.get("Hopf point") or points.get("Neimark–Sacker point"), "fold": points.get("fold")}
        marked["branch_point"] = points.get("branch point")
        if model.kind == "map":
            marked["flip"] = points.get("period doubling")
        numbers["lost.count"] = len(points.get("branch lost", {}).get("at", ()))
        if model.kind == "flow":
            on_cycles = groups(tables["cycles"], "kind")
            marked |= {name: on_cycles.get(kind) for name, kind in CYCLE_POINTS.items()}
            numbers["lost_cycles.count"] = np.count_nonzero(tables["cycles"].get("loose_end", ()))
        for name, rows in marked.items():
            numbers |= {f"{name}.count": len(rows["at"]), f"{name}.at": rows["at"][0]} if rows else {f"{name}.count": 0}
        if (cycles := tables["cycles"]) and cycles["from_hopf"][0] and np.sum(cycles["family"] == 1) >= FITTED:
            numbers |= _onset(select(cycles, slice(FITTED)), model)
        if predicted := next(iter(groups(tables["normal_form"], "family").values()), None):
            root = np.sqrt(abs(predicted["at"][-1] - predicted["at"][0]))
            numbers |= {f"normal_form.slope.{x}": predicted[f"amplitude.{x}"][-1] / root for x in model.variables}
        return numbers


def _onset(cycles: Table, model: Model) -> dict[str, float]:
    from noisyprey.analysis.curves.series import at_zero_width

    numbers: dict[str, float] = {"onset.stable": bool(abs(cycles["multiplier"][-1]) < 1)}
    for x in reversed(model.variables):  # the first that moves has the last word
        widths = (cycles[f"max.{x}"] - cycles[f"min.{x}"]) / 2
        if (at := at_zero_width(widths, cycles["at"])) and (period := at_zero_width(widths, cycles["period"])):
            numbers |= {"onset.at": at[0], "onset.period": period[0], f"slope.{x}": abs(at[1]) ** -0.5}
    return numbers
