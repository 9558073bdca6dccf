from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar, Self

from pydantic import Field, model_validator

from noisyprey.cases.fields import Count, Interval, KeyProblem, PerVariable, State
from noisyprey.keys._numbers import per_variable
from noisyprey.kinds._panels import MapPanels, per_panel
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(MapPanels):
    """The fate of a planar map's orbit from each start on a grid, side by side for up to three cases."""

    window: PerVariable[Interval]
    """Each variable's interval."""
    log: bool = False
    """Space the grid, and draw the axes, logarithmically."""
    samples: Count = Field(120, ge=2, le=500)
    """How many starts along each side."""
    steps: Count = Field(2000, le=20_000)
    """The horizon. An orbit that has not ended by then survives."""
    mark: tuple[State, ...] = ()
    """Starts to mark. If they lie close together, a second row of panels enlarges them."""

    tables: ClassVar = ("cells", "ends", "equilibria", "parameters")
    numbers: ClassVar = per_panel(
        {
            "survives": "the share of the grid's starts that survive",
            "extinct": "the share on which a population dies out",
            "marked": "whether every marked start lies in a cell that survives",
            "equilibrium.{x}": "the fixed point that is marked",
        }
    )

    @model_validator(mode="after")
    def _positive(self) -> Self:
        if self.log and min(low for low, _ in self.window.values()) <= 0:
            raise KeyProblem("window", "a logarithmic grid needs intervals above zero")
        return self

    def work(self, case: Setup) -> float:
        return 10 * (1 + len(self.also)) * self.samples**2 * self.steps  # NumPy's steps are dearer than compiled ones

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        from noisyprey.tables import groups, states_of

        numbers = {}
        for panel, cells in groups(tables["cells"], "panel").items():
            for name, fate in (("survives", "survives"), ("extinct", "dies out")):
                numbers[f"{panel}.{name}"] = cells["starts"][cells["fate"] == fate].sum() / cells["starts"].sum()
            inside = [
                (cells["left"] <= x) & (x <= cells["right"]) & (cells["bottom"] <= y) & (y <= cells["top"])
                for x, y in ([start[name] for name in model.variables] for start in self.mark)
            ]
            if inside:
                numbers[f"{panel}.marked"] = all(set(cells["fate"][which]) == {"survives"} for which in inside)
        for panel, rows in groups(tables["equilibria"], "panel").items():
            numbers |= per_variable(f"{panel}.equilibrium", model, states_of(rows, model.variables)[:, 0])
        return numbers
