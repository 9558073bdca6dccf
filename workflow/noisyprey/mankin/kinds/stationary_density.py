from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.analysis import Analysis
from noisyprey.kinds import own_key, stationary_density
from noisyprey.mankin.keys._mean_field import POPULATION
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(stationary_density.Settings):
    """Each variable's density, from the case's `stationary`, and the joint one of the first two that are shown.

    For the population of `stationary_law`, in a case that has `ensemble` and no `stationary`, it is instead the exact
    density over a histogram of the ensemble at its end, in 30 bins by default.
    """

    tables: ClassVar = ("density", *stationary_density.Settings.tables)
    numbers: ClassVar = stationary_density.Settings.numbers | {
        "lower": "with the exact density, as are the rest: where the bins start",
        "upper": "where they end",
        "total": "the share of paths that they hold",
        "misplaced": "the share of paths that would have to move for the bins to hold what the density gives them",
        "paths": "how many paths were run",
    }

    def may_be_exact(self, case: Setup) -> bool:
        """The form of the equations is verified when the figure runs."""
        asks_for_a_run = self.start or self.accuracy or self.log is not None or self.subject in case.analyses
        return "ensemble" in case.analyses and not asks_for_a_run and not POPULATION.refusal(case.model)

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [own_key(case, "ensemble")] if self.may_be_exact(case) else super().needs(case, cases)

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        if not tables["density"]:
            return super().measure(tables, model)
        bins = tables["histogram"]
        widths = bins["right"] - bins["left"]
        numbers = {"lower": bins["left"][0], "upper": bins["right"][-1], "paths": bins["paths"][0]}
        return numbers | {
            "total": widths @ bins["density"],
            "misplaced": widths @ abs(bins["density"] - bins["exact"]) / 2,
        }
