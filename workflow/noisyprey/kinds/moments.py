from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar

from noisyprey.keys._paths import OpenRun
from noisyprey.kinds._moments import MomentFigure
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Settings(OpenRun, MomentFigure):
    """The second moments of the flow linearised about its equilibrium, under the model's white noise if it has any.

    Every mean square is drawn, and mixed products up to ten curves in all. The table holds them all.
    Without a start, the paths start near the equilibrium.
    """

    tables: ClassVar = ("moments",)
    inherits: ClassVar = "moments"
    numbers: ClassVar = {
        "final.{x}.{y}": "the last mean product of two deviations",
        "rate": "the growth rate of the slowest mode, fitted to the curves; rough if the mean modulates the noise",
    }

    def quantities(self, model: Model) -> list[str]:
        return ["moment", "t"]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.analysis.curves.series import slowest_rate
        from noisyprey.tables import groups

        curves = groups(tables["moments"], "moment")
        numbers = {f"final.{name}": rows["value"][-1] for name, rows in curves.items()}
        values = np.array([rows["value"] for rows in curves.values()])
        return numbers | {"rate": slowest_rate(values, np.diff(tables["moments"]["t"][:2])[0])}
