from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.fields import Name
from noisyprey.cases.rounding import Rounding
from noisyprey.cases.support import FIELDS
from noisyprey.keys._field import SpaceTime
from noisyprey.keys.space_time import RESULTS, levels, measure
from noisyprey.kinds._observed import Observed
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Settings(SpaceTime, Observed):
    """Each variable of a flow with `diffusion` over space and time, with zero-flux ends and a converged grid.

    What is left out comes from the case's `space_time`.
    """

    flat: bool | None = None
    """Colour maps in place of surfaces. By default, for a front or a pattern so fine that it needs 1,024 cells."""
    show: tuple[Name, ...] = ()
    """The variables and observables that are drawn; by default all. An observable may use the position too."""

    supports: ClassVar = FIELDS
    tables: ClassVar = ("field", "refinement", "equilibrium", "profiles")
    numbers: ClassVar = RESULTS
    observed_numbers: ClassVar = ("min.{x}", "max.{x}", "final.min.{x}", "final.max.{x}", "final.mean.{x}")
    inherits: ClassVar = "space_time"

    def coordinates(self, model: Model) -> tuple[str, ...]:
        return ("t", self.position(model))

    def rounding(self) -> Iterable[Rounding]:
        why = "These are small differences between solutions, so the integrator's choice of steps shows in them."
        return [Rounding(entries=("grid_error", "distance", "refinement.csv/change"), within=1e-6, why=why)]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        return measure(tables, model) | levels(tables["field"], list(self.observables))
