from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar, Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases.fields import Count, KeyProblem, State
from noisyprey.cases.support import ORBITS
from noisyprey.keys._grid import Grid
from noisyprey.keys._numbers import per_variable
from noisyprey.keys.basins import SAMPLES, SHARES, Options, shares
from noisyprey.kinds._panels import Panels, per_panel
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.analysis import Analysis
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(Grid, Panels):
    """The fate of a planar map's orbit, or the attractor of a flow's, from each start on a grid, in 1 to 3 cases."""

    samples: Count | None = Field(None, ge=2, le=500)
    """How many starts along each side. By default 120 for a map, and 80 for a flow."""
    steps: Count | None = Field(None, le=20_000)
    """A map's horizon, by default 2,000. An orbit that has not ended by then survives."""
    mark: tuple[State, ...] = ()
    """Starts to mark. If they lie close together, a second row of panels enlarges them."""

    supports: ClassVar = replace(ORBITS, fewest=2, most=2)
    tables: ClassVar = ("cells", "ends", "equilibria", "parameters")
    numbers: ClassVar = per_panel(
        SHARES
        | {
            "marked": "whether every marked start lies in a cell that survives",
            "equilibrium.{x}": "the equilibrium that is marked",
        }
    )

    @model_validator(mode="after")
    def _suits_the_model(self, info: ValidationInfo) -> Self:
        if info.context and info.context.model.kind == "flow" and self.steps:
            raise KeyProblem("steps", "a flow takes no horizon: each orbit is followed until it has settled")
        return self

    def sizes(self, model: Model) -> dict[str, int]:
        if model.kind == "flow":
            return {"samples": self.samples or SAMPLES}
        return {"samples": self.samples or 120, "steps": self.steps or 2000}

    def options(self, model: Model) -> Options:
        """For a flow."""
        return Options(window=self.window, log=self.log, **self.sizes(model))

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        super().needs(case, cases)
        panels = [case, *(cases[name] for name in self.also)]
        return [(own, self.options(own.model)) for own in panels if own.model.kind == "flow"]

    def work(self, case: Setup) -> float:
        sizes = self.sizes(case.model)  # NumPy's steps are dearer than compiled ones
        return 10 * (1 + len(self.also)) * sizes["samples"] ** 2 * sizes.get("steps", 0)

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        from noisyprey.tables import groups, states_of

        numbers: dict[str, float] = {}
        for panel, cells in groups(tables["cells"], "panel").items():
            numbers |= {f"{panel}.{name}": share for name, share in shares(cells).items()}
            inside = [
                (cells["left"] <= x) & (x <= cells["right"]) & (cells["bottom"] <= y) & (y <= cells["top"])
                for x, y in ([start[name] for name in model.variables] for start in self.mark)
            ]
            if inside:
                numbers[f"{panel}.marked"] = all(set(cells["fate"][which]) == {"survives"} for which in inside)
        for panel, rows in groups(tables["equilibria"], "panel").items():
            numbers |= per_variable(f"{panel}.equilibrium", model, states_of(rows, model.variables)[:, 0])
        return numbers
