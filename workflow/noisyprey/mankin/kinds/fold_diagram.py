from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.fields import Count
from noisyprey.keys._varied import Varied
from noisyprey.kinds import Kind
from noisyprey.mankin.keys._mean_field import COMMUNITY, prey_parameters
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Settings(Varied, Kind):
    """The region of the noise's amplitude and switching rate in which the prey isocline of the `mean_field` folds.

    `vary` and `between` are as in `fold_onset`.
    """

    points: Count = Field(30, ge=5, le=1000)
    """At how many amplitudes the boundary is computed."""

    supports: ClassVar = COMMUNITY
    tables: ClassVar = ("boundary", "own")
    numbers: ClassVar = {
        "at": "the amplitude at the region's tip",
        "rate": "the switching rate there",
        "slowest": "the lower boundary at the case's own amplitude, by interpolation",
        "fastest": "the upper boundary there",
    }

    def parameters(self, model: Model) -> set[str]:
        return prey_parameters(model)

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        rows, own = tables["boundary"], tables["own"]["amplitude"][0]
        tip = np.argmin(rows["fastest"] - rows["slowest"])
        order = np.argsort(rows["amplitude"])
        return {"at": rows["amplitude"][tip], "rate": rows["fastest"][tip]} | {
            side: float(np.interp(own, rows["amplitude"][order], rows[side][order], np.nan, np.nan))
            for side in ("slowest", "fastest")
        }
