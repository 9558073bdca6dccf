from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.fields import Count
from noisyprey.keys._numbers import extremes
from noisyprey.kinds import Kind
from noisyprey.mankin.keys._mean_field import COMMUNITY, CYCLE_RESULTS
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Settings(Kind):
    """The prey's mean and the predator against time, on the cycle of `relaxation`."""

    turns: Count = Field(3, ge=2, le=50)
    """How many periods to draw."""

    supports: ClassVar = COMMUNITY
    tables: ClassVar = ("series",)
    numbers: ClassVar = CYCLE_RESULTS | {"first_peak": "the time of the prey's first maximum"}

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.tables import states_of

        times = tables["series"]["t"]
        states = states_of(tables["series"], model.variables)
        prey, predator = (np.unique(times[values >= values.max() * (1 - 1e-10)]) for values in states)
        numbers = {
            "period": np.diff(prey).mean(),
            "lag": predator[predator > prey[0]][0] - prey[0],
            "first_peak": prey[0],
        }
        return numbers | extremes(model, states)
