from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.analysis import Analysis
from noisyprey.cases.fields import CaseId, Parameter, Positive
from noisyprey.cases.rounding import Rounding
from noisyprey.errors import InputError
from noisyprey.kinds import Kind
from noisyprey.mankin.keys._mean_field import COMMUNITY, Populations
from noisyprey.mankin.kinds.metapopulation import two_level_runs
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(Kind):
    """The period and the lag of the `mean_field` as the predator slows, against those of its relaxation cycle."""

    vary: Parameter
    """The parameter that multiplies the predator's rate of change."""
    values: tuple[Positive, ...] = Field(min_length=2, max_length=50)
    """Where to solve the master equation."""
    start: Populations
    """From where to seek its cycle."""
    simulated: tuple[CaseId, ...] = ()
    """Cases with a `metapopulation` that differ from this one in `vary` alone, drawn with error bars."""

    supports: ClassVar = COMMUNITY
    tables: ClassVar = ("periods", "simulated")
    numbers: ClassVar = {
        "period": "the master equation's period at the case's own value, if that is among the values",
        "lag": "its lag there",
        "relaxation.period": "the relaxation cycle's period there",
        "approaches": "whether the ratio of the two periods comes nearer to 1 at each smaller value",
        "worst": "the largest relative gap between a simulated period and the master equation's",
    }

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        for other in (cases[name] for name in self.simulated):
            if other.model != case.model or other.parameters | {self.vary: 0} != case.parameters | {self.vary: 0}:
                raise InputError(f"the case '{other.id}' differs from '{case.id}' in more than {self.vary}")
        return [two_level_runs(cases[name]) for name in self.simulated]

    def rounding(self) -> Iterable[Rounding]:
        why = "The master equation's cycle is iterated to 1e-7, and the places of its maxima are less sure."
        return [
            Rounding(entries=("worst",), within=1e-6, why=why),
            Rounding(entries=("lag", "periods.csv/lag"), relative=1e-5, why=why),
        ]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        rows, simulated = tables["periods"], tables["simulated"]
        numbers = {
            name: value for name in ("period", "lag", "relaxation.period") for value in rows[name][rows["own"] > 0]
        }
        numbers["approaches"] = np.all(np.diff(np.abs(rows["period"] / rows["relaxation.period"] - 1)) > 0)
        if simulated:
            expected = np.exp(np.interp(np.log(simulated["value"]), np.log(rows["value"]), np.log(rows["period"])))
            numbers["worst"] = np.abs(simulated["period"] / expected - 1).max()
        return numbers
