from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.analysis import Analysis
from noisyprey.errors import InputError
from noisyprey.kinds import Kind, own_key
from noisyprey.mankin.keys import metapopulation
from noisyprey.mankin.keys._mean_field import COMMUNITY
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


def two_level_runs(case: Setup) -> tuple[Setup, Analysis]:
    """The case's `metapopulation`, for a figure that sets it beside the master equation."""
    _, runs = own_key(case, "metapopulation")
    if isinstance(runs, metapopulation.Options) and runs.levels != 2:
        raise InputError(f"the case '{case.id}' simulates {runs.levels} `levels`, and the master equation has two")
    return case, runs


class Settings(Kind):
    """The first run of the case's `metapopulation`, with the master equation's orbit and the relaxation cycle."""

    supports: ClassVar = COMMUNITY
    tables: ClassVar = ("run", "master", "cycle", "isoclines")
    numbers: ClassVar = {
        "period": "the mean period of the run that is drawn",
        "master.period": "that of the master equation's orbit",
        "relaxation.period": "that of the relaxation cycle",
        "populations": "how many prey populations were simulated",
    }

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [two_level_runs(case)]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        from noisyprey.mankin.metapopulation import turns
        from noisyprey.tables import states_of

        numbers = {"populations": tables["run"]["populations"][0]}
        for name, rows in {"period": tables["run"], "master.period": tables["master"]}.items():
            if len(periods := turns(rows["t"], states_of(rows, model.variables))[0]):
                numbers[name] = periods.mean()
        return numbers | ({"relaxation.period": tables["cycle"]["t"][-1]} if tables["cycle"] else {})
