from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from noisyprey.kinds import own_key
from noisyprey.kinds._moments import MomentFigure
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.analysis import Analysis
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(MomentFigure):
    """The case's `truncated` ensemble, with error bands, against the moment equations that are derived from it.

    Up to twelve moments get a panel, the mean squares first. The tables hold them all.
    """

    tables: ClassVar = ("equations", "ensemble")
    numbers: ClassVar = {
        **{
            f"{level}.{name}": meaning
            for level in ("unforced", "linear", "closed")
            for name, meaning in {
                "{x}": f"the last mean by the {level} equations, if they are drawn",
                "{x}.{y}": "their last mean product",
                "departure": "how far their mean squares stray from the ensemble's, as a share of its largest value",
            }.items()
        },
        "ensemble.{x}": "the ensemble's last mean, at the second order",
        "ensemble.{x}.{y}": "its last mean product",
    }

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [own_key(case, "truncated")]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.tables import groups

        simulated = groups(tables["ensemble"], "moment")
        numbers = {f"ensemble.{name}": rows["value"][-1] for name, rows in simulated.items()}
        for level, equations in groups(tables["equations"], "level").items():
            curves = groups(equations, "moment")
            shares = [0.0]
            numbers |= {f"{level}.{name}": curve["value"][-1] for name, curve in curves.items()}
            for name in (f"{x}.{x}" for x in model.variables):
                rows, curve = simulated[name], curves[name]
                gap = np.abs(np.interp(rows["t"], curve["t"], curve["value"]) - rows["value"]).max()
                shares.append(gap / (rows["value"].max() or 1.0))
            numbers[f"{level}.departure"] = np.max(shares)  # unlike `max`, it cannot pass over a NaN
        return numbers
