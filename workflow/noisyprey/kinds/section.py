from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar, Literal, Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases.fields import Count, KeyProblem, Name, NonNegative, Number, Positive, Start, Variable
from noisyprey.cases.rounding import Rounding
from noisyprey.cases.support import BEYOND_DRIFT, Support
from noisyprey.cases.work import SOLUTION
from noisyprey.keys._horizon import check_window
from noisyprey.kinds._observed import Observed
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Settings(Observed):
    """The Poincaré section of a flow's orbit after its transient, and the return map.

    The start has a default as in `time_series`. An orbit that does not cross the plane twice is refused.
    """

    at: dict[Variable, Number] | None = Field(None, min_length=1, max_length=1)
    """The plane, as in `{z: 9}`. By default, one through a variable's mean, or under forcing one point a period."""
    direction: Literal["up", "down"] = "up"
    """Whether the crossings are those at which that variable rises, or those at which it falls."""
    period: Positive | None = None
    """The forcing's period, where the equations do not show it."""
    start: Start | None = None
    """Where the orbit starts. With a delay it is the history."""
    t_start: NonNegative | None = None
    """When the transient is over. By default, after a fifth of the horizon."""
    t_end: Positive | None = None
    """The horizon. By default it grows until there are about `points` points, or until they repeat."""
    points: Count = Field(500, ge=2, le=10_000)
    """How many points the default horizon aims at. It stops growing at 100,000 steps of the solver."""
    axes: tuple[Name, Name] | None = None
    """The section's two variables or observables; by default the first two that vary on it."""
    of: Name | None = None
    """The variable or observable of the return map; by default the first of the `axes`."""

    supports: ClassVar = Support(
        takes={"flow", "time", "delay"}, leaves_out=BEYOND_DRIFT, instead={"map": "phase_portrait"}
    )
    cost: ClassVar = 10 * SOLUTION
    tables: ClassVar = ("section", "extent")
    observed_numbers: ClassVar = ("final.{x}", "min.{x}", "max.{x}", "slope.{x}")
    numbers: ClassVar = {
        "count": "how many points there are",
        "period": "after how many points they all repeat, if they do",
        "return_time": "the mean time from one point to the next",
        "final.{x}": "the last point",
        "min.{x}": "the least value on the section",
        "max.{x}": "the greatest",
        "slope.{x}": "that of the least-squares line through the return map, unless the points coincide",
    }

    @model_validator(mode="after")
    def _sensible(self, info: ValidationInfo) -> Self:
        check_window(self.t_start, self.t_end)
        if self.at and self.period:
            raise KeyProblem("period", "give either this or `at`")
        if info.context:
            model = info.context.model
            if self.period and not model.forced:
                raise KeyProblem("period", "the equations have no forcing")
            if len(model.variables) + len(self.observables) == 1 and (self.at or not model.forced):
                raise KeyProblem("at" if self.at else "kind", "a plane leaves nothing to draw of a single variable")
        return self

    def rounding(self) -> Iterable[Rounding]:
        why = "On a chaotic attractor rounding decides which points an orbit visits, though not where they lie."
        entries = ("count", "return_time", "final.*", "min.*", "max.*", "slope.*", "section.csv", "extent.csv")
        return [Rounding(entries=entries, why=why)]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.analysis.curves.section import DISTINCT, period
        from noisyprey.tables import states_of

        times, names = tables["section"]["t"], [*model.variables, *self.observables]
        points, size = states_of(tables["section"], names), len(model.variables)
        resolution = tables["extent"]["resolution"]
        numbers = {"count": len(times), "return_time": np.diff(times).mean()}
        numbers["period"] = period(points[:size], resolution[:size])
        for name, values, least in zip(names, points, DISTINCT * resolution, strict=True):
            numbers |= {f"final.{name}": values[-1], f"min.{name}": values.min(), f"max.{name}": values.max()}
            if np.ptp(values[:-1]) > least:
                numbers[f"slope.{name}"] = np.polyfit(values[:-1] - values.mean(), values[1:], 1)[0]
        return numbers
