"""What the figures of deterministic orbits share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar, Self

from pydantic import Field, model_validator

from noisyprey.cases.fields import Count, NonNegative
from noisyprey.cases.rounding import Rounding
from noisyprey.cases.support import ORBITS
from noisyprey.cases.work import check_points
from noisyprey.keys._horizon import OpenHorizon, Starts, check_window
from noisyprey.keys._numbers import end_and_extremes, per_variable
from noisyprey.kinds._observed import Observed
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Orbits(OpenHorizon, Starts, Observed):
    t_start: NonNegative | None = None
    """The time, or a map's step, from which the orbits are drawn and measured. They still start at t = 0."""
    points: Count | None = Field(None, ge=2, le=1_000_000)
    """How many evenly spaced points of each orbit of a flow are kept. By default, as many as make it smooth."""
    log_time: bool = False
    """A logarithmic axis of time, for an orbit that moves fast at first and slowly later."""

    supports: ClassVar = ORBITS
    numbers: ClassVar = {
        "final.{x}": "the last state of the first orbit",
        "min.{x}": "its least value in the last quarter",
        "max.{x}": "its greatest value in the last quarter",
        "period": "its mean time between rises through the midline of its slowest variable, in the last half",
        "spread": "how far the orbits end from the first one's end",
        "equilibrium.{x}": "the equilibrium that is marked",
        "distance": "how far the orbits end from it, at most",
    }

    @model_validator(mode="after")
    def _bounded(self) -> Self:
        check_window(self.t_start, self.horizon)
        check_points("steps" if self.steps else "points", len(self.all_starts) * (self.steps or self.points or 0))
        return self

    def rounding(self) -> list[Rounding]:
        why = "These are small differences along or between orbits, so the integrator's choice of steps shows in them."
        return [Rounding(entries=("spread", "distance"), within=1e-6, why=why)]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.analysis.curves.series import mean_period
        from noisyprey.tables import groups, states_of

        orbits = list(groups(tables["orbits"], "orbit").values())
        times, states = orbits[0]["t"], states_of(orbits[0], model.variables)
        ends = np.array([states_of(rows, model.variables)[:, -1] for rows in orbits])
        passed = times - times[0] + 1e-11 * times[-1]  # a table has 12 digits
        half, quarter = (passed >= share * np.ptp(times) for share in (0.5, 0.75))
        numbers = {"spread": np.abs(ends - ends[0]).max()}
        numbers["period"] = mean_period(times[half], states[:, half])
        numbers |= end_and_extremes(model, states[:, quarter])
        for name, values in zip(self.observables, states_of(orbits[0], list(self.observables)), strict=True):
            late = values[quarter]
            numbers |= {f"final.{name}": late[-1], f"min.{name}": late.min(), f"max.{name}": late.max()}
        if tables["equilibria"]:
            centre = states_of(tables["equilibria"], model.variables)[:, 0]
            numbers |= per_variable("equilibrium", model, centre)
            numbers["distance"] = np.abs(ends - centre).max()
        return numbers
