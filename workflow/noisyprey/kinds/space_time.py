from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.rounding import Rounding
from noisyprey.cases.support import FIELDS
from noisyprey.keys._field import SpaceTime
from noisyprey.keys.space_time import RESULTS, measure
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Settings(SpaceTime, Kind):
    """Each variable of a flow with `diffusion` over space and time, with zero-flux ends and a converged grid.

    What is left out comes from the case's `space_time`.
    """

    flat: bool = False
    """Colour maps in place of surfaces, which suits patterns of many waves."""

    supports: ClassVar = FIELDS
    tables: ClassVar = ("field", "refinement", "equilibrium")
    numbers: ClassVar = RESULTS
    inherits: ClassVar = "space_time"

    def rounding(self) -> Iterable[Rounding]:
        why = "These are small differences between solutions, so the integrator's choice of steps shows in them."
        return [Rounding(entries=("grid_error", "distance", "refinement.csv/change"), within=1e-6, why=why)]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        return measure(tables, model)
