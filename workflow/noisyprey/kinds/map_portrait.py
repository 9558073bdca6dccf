from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar, Self

from pydantic import Field, model_validator

from noisyprey.cases.fields import Count, State
from noisyprey.cases.work import PYTHON_STEP, check_points
from noisyprey.keys._numbers import end_and_extremes, per_variable
from noisyprey.kinds._panels import MapPanels, per_panel
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(MapPanels):
    """A planar map's orbits from several starts, side by side for up to three cases."""

    starts: tuple[State, ...] = Field(min_length=1, max_length=100)
    """Where the orbits start."""
    steps: Count = Field(1000, le=100_000)
    """The horizon."""
    early: Count = Field(1000, le=100_000)
    """How many steps of each orbit are drawn. Beyond them, the last quarter of the first orbit is drawn in black."""
    join: bool = False
    """Join successive points by a faint line with arrows, which helps where the map turns slowly."""
    series: bool = False
    """Add a panel with the first case's orbits against time, on a logarithmic axis."""

    tables: ClassVar = ("orbits", "fates", "equilibria", "parameters")
    numbers: ClassVar = per_panel(
        {
            "final.{x}": "the last state of the first orbit",
            "min.{x}": "the least value in its last quarter",
            "max.{x}": "the greatest value there",
            "extinct": "the share of the orbits on which a population dies out",
            "equilibrium.{x}": "the fixed point that is marked",
            "modulus": "the largest modulus of its eigenvalues",
        }
    )

    @model_validator(mode="after")
    def _bounded(self) -> Self:
        check_points("early", (1 + len(self.also)) * len(self.starts) * min(self.early, self.steps))
        return self

    def work(self, case: Setup) -> float:
        return PYTHON_STEP * (1 + len(self.also)) * len(self.starts) * self.steps

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.tables import groups, states_of

        numbers = {}
        for panel, rows in groups(tables["orbits"], "panel").items():
            orbits = list(groups(rows, "orbit").values())
            numbers[f"{panel}.extinct"] = groups(tables["fates"], "panel")[panel]["extinct"].mean()
            late = states_of(orbits[0], model.variables)[:, orbits[0]["t"] >= 0.75 * orbits[0]["t"][-1]]
            numbers |= end_and_extremes(model, late, f"{panel}.")
        for panel, rows in groups(tables["equilibria"], "panel").items():
            numbers[f"{panel}.modulus"] = np.exp(rows["growth_rate"][0])
            numbers |= per_variable(f"{panel}.equilibrium", model, states_of(rows, model.variables)[:, 0])
        return numbers
