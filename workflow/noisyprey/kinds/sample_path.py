from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar, Literal, Self

from pydantic import model_validator

from noisyprey.cases.fields import Variable
from noisyprey.cases.support import PATHS
from noisyprey.cases.work import PYTHON_STEP, switches
from noisyprey.keys._numbers import end_and_extremes, per_variable
from noisyprey.keys._paths import Method, OpenSteppedRun, check_path
from noisyprey.kinds import Kind
from noisyprey.models.model import Model
from noisyprey.solvers.axes import Boundary

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(OpenSteppedRun, Kind):
    """One seeded path under the model's noise. Figures of one case with the same settings show the same path.

    What is left out comes from the case's `path`, or else from its `ensemble`; failing that, from the equilibrium.
    """

    method: Method | None = None
    """Euler–Maruyama or Milstein."""
    boundary: Boundary | None = None
    """At an axis the path goes on, ends, keeps that variable at zero, or is mirrored. The first exit is marked."""
    view: Literal["series", "cloud", "both"] = "series"
    """Against time, as points in the plane, or both."""
    separate: bool | None = None
    """One panel a variable. By default, where the variables' sizes differ widely."""
    axes: tuple[Variable, Variable] | None = None
    """The plane's two variables; by default the first two."""
    circle: bool = False
    """Draw the circle about the equilibrium that holds 90% of the cloud."""

    supports: ClassVar = replace(PATHS, instead={"map": "time_series"})
    tables: ClassVar = ("path", "equilibria", "events")
    inherits: ClassVar = "path"
    numbers: ClassVar = {
        "final.{x}": "the last state",
        "min.{x}": "the least value",
        "max.{x}": "the greatest value",
        "exited": "whether a variable reached zero or below",
        "exit_time": "when it first did",
        "equilibrium.{x}": "the equilibrium that is marked",
        "distance": "how far the path ends from it",
        "radius": "the distance from it within which 90% of the points lie",
    }

    @model_validator(mode="after")
    def _sensible(self) -> Self:
        check_path(self.start, self.t_end, self.dt, self.boundary)
        return self

    def work(self, case: Setup) -> float:
        return PYTHON_STEP * (self.t_end / (self.dt or self.t_end) + switches(case, self.t_end)) if self.t_end else 0.0

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        from noisyprey.analysis.curves.series import cloud_radius
        from noisyprey.tables import groups, states_of

        states = states_of(tables["path"], model.variables)
        left = groups(tables["events"], "event").get("exit")
        numbers = {"exited": bool(left)} | ({"exit_time": left["t"][0]} if left else {})
        numbers |= end_and_extremes(model, states)
        if tables["equilibria"]:
            centre = states_of(tables["equilibria"], model.variables)[:, 0]
            numbers |= per_variable("equilibrium", model, centre)
            numbers["distance"] = abs(states[:, -1] - centre).max()
            numbers["radius"] = cloud_radius(states, centre)
        return numbers
