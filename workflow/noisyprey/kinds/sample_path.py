from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar, Literal, Self

from pydantic import Field, model_validator

from noisyprey.cases.fields import Count, KeyProblem, NonNegative, Variable, Whole
from noisyprey.cases.support import PATHS
from noisyprey.cases.work import PYTHON_STEP, switches, work_of_events
from noisyprey.keys._numbers import end_and_extremes, per_variable
from noisyprey.keys._paths import Method, OpenSteppedRun, check_path
from noisyprey.kinds import Kind
from noisyprey.models.model import Model
from noisyprey.solvers.axes import Boundary

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table

MOST_PATHS = 2000  # all are kept in memory
MOST_CLOUDS = 3
_CLOUD = {
    "mean.{x}": "the mean of cloud {}, in order of time",
    "variance.{x}": "the variance of cloud {}",
    "radius": "the distance from the equilibrium, in the plane, within which 90% of cloud {} lies",
}


class Settings(OpenSteppedRun, Kind):
    """The path of median range among many under the model's noise, over others. Equal settings give the same paths.

    What is left out comes from the case's `path`, or else from its `ensemble`; failing that, from the equilibrium.
    """

    method: Method | None = None
    """Euler–Maruyama, Milstein, or Euler–Maruyama in logarithms."""
    boundary: Boundary | None = None
    """At an axis the path goes on, ends, keeps that variable at zero, or is mirrored. The first exit is marked."""
    among: Count = Field(999, ge=3, le=MOST_PATHS)
    """How many paths are run and ranked by their range."""
    others: Whole = Field(20, le=100)
    """How many are drawn thinly, evenly spaced in rank. The case's own seeded path joins them."""
    view: Literal["series", "cloud", "both"] = "series"
    """Against time, as a cloud of all the paths in the plane, or both."""
    separate: bool | None = None
    """One panel a variable. By default, where other paths are drawn or the variables' sizes differ widely."""
    log: bool = False
    """Against time, use an axis that is logarithmic except near zero."""
    at: tuple[NonNegative, ...] = Field((), max_length=MOST_CLOUDS)
    """The times of the clouds. By default a tenth of the horizon, and the horizon."""
    axes: tuple[Variable, Variable] | None = None
    """The plane's two variables; by default the first two."""
    circle: bool = False
    """Draw the circle about the equilibrium that holds 90% of each cloud."""

    supports: ClassVar = PATHS.with_delays()
    tables: ClassVar = ("path", "equilibria", "events", "paths", "ranks", "cloud")
    inherits: ClassVar = "path"
    numbers: ClassVar = {
        "paths": "how many paths were run",
        "paths.exited": "the share of them in which a variable reached zero or below",
        "median.final.{x}": "the last state of the path of median range",
        "median.min.{x}": "its least value",
        "median.max.{x}": "its greatest value",
        **{
            f"cloud{index}.{name}": meaning.format(index)
            for index in range(1, MOST_CLOUDS + 1)
            for name, meaning in _CLOUD.items()
        },
        "equilibrium.{x}": "the equilibrium that is marked",
        "final.{x}": "the last state of the case's seeded path, which the key `path` follows too",
        "min.{x}": "its least value",
        "max.{x}": "its greatest value",
        "exited": "whether one of its variables reached zero or below",
        "exit_time": "when it first did",
        "distance": "how far it ends from the equilibrium",
        "radius": "the distance from there within which 90% of its points lie",
    }

    @model_validator(mode="after")
    def _sensible(self) -> Self:
        check_path(self.start, self.t_end, self.dt, self.boundary)
        if self.t_end:
            self.cloud_times(self.t_end)
        return self

    def cloud_times(self, t_end: float) -> tuple[float, ...]:
        if any(time > t_end for time in self.at):
            raise KeyProblem("at", f"a cloud's time lies beyond the horizon, {t_end:g}")
        return self.at or (t_end / 10, t_end)

    def work(self, case: Setup) -> float:
        if not self.t_end:
            return 0.0
        if "events" in case.model.features:
            return work_of_events(case, self.start, self.t_end, self.among)
        return (PYTHON_STEP + self.among) * (self.t_end / (self.dt or self.t_end) + switches(case, self.t_end))

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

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
            if "events" in model.features:  # each point counts for as long as it lasts
                times = tables["path"]["t"]
                states = states[:, times.searchsorted(np.linspace(0, times[-1], len(times)), side="right") - 1]
            numbers["radius"] = cloud_radius(states, centre)
        return numbers | self._measure_company(tables, model)

    def _measure_company(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.analysis.curves.series import cloud_radius
        from noisyprey.tables import groups, states_of

        exits = tables["ranks"]["exit_time"]
        numbers = {"paths": len(exits), "paths.exited": np.isfinite(exits).mean()}
        median = states_of(next(iter(groups(tables["paths"], "rank").values())), model.variables)
        numbers |= {f"median.{name}": value for name, value in end_and_extremes(model, median).items()}
        plane = self.axes or model.variables[:2]
        for index, rows in enumerate(groups(tables["cloud"], "t").values(), start=1):
            cloud = states_of(rows, model.variables)
            numbers |= per_variable(f"cloud{index}.mean", model, cloud.mean(axis=1))
            numbers |= per_variable(f"cloud{index}.variance", model, cloud.var(axis=1))
            if tables["equilibria"]:
                centre = states_of(tables["equilibria"], plane)[:, 0]
                numbers[f"cloud{index}.radius"] = cloud_radius(states_of(rows, plane), centre)
        return numbers
