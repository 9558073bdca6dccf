from __future__ import annotations

import math
from typing import TYPE_CHECKING, ClassVar, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.fields import Expression, KeyProblem, Named
from noisyprey.cases.support import ORBITS
from noisyprey.cases.work import check_points
from noisyprey.errors import AnalysisError
from noisyprey.keys._horizon import Horizon, Starts
from noisyprey.keys._local import check_observables, local_value
from noisyprey.keys._numbers import extremes, per_variable
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.case import Case
    from noisyprey.cases.setup import Setup
    from noisyprey.solvers.fate import Fate


class Options(Starts, Horizon, Analysis):
    """The fate of the orbits from given starts, without noise. Nothing is clipped.

    An orbit is extinct, and ends, once every variable is below 1e-100 (a map) or 1e-12 of the start's size (a flow).
    """

    observables: Named[Expression] = Field({}, max_length=20)
    """Expressions in the variables and what a claim may use, by name. Each has the `late` results of a variable."""

    supports: ClassVar = ORBITS
    results: ClassVar = {
        "final.{x}": "the last state of the first orbit",
        "min.{x}": "the least value on any orbit",
        "max.{x}": "the greatest value on any orbit",
        "late.min.{x}": "the least value in the last quarter of any orbit",
        "late.max.{x}": "the greatest value in the last quarter of any orbit",
        "period": "the first orbit's mean time between upward crossings of its midline, in the last half",
        "power": "the k of half-width ∝ tᵏ, late in the first orbit: 0 at a cycle, −½ at a Hopf point",
        "distance": "how far the orbits end from the equilibrium, at most",
        "extinct": "the share of the orbits that die out",
        "extinction_time": "when the last of them does",
        "separation.initial": "the distance between the first two starts",
        "separation.max": "the greatest distance between their orbits",
        "separation.final": "the last one",
    }

    @model_validator(mode="after")
    def _sensible(self) -> Self:
        if not self.all_starts:
            raise KeyProblem("start", "give `start` or `starts`")
        check_points("steps", len(self.all_starts) * (self.steps or 0))
        return self

    @field_validator("observables")
    @classmethod
    def _known(cls, observables: dict[str, str], info: ValidationInfo) -> dict[str, str]:
        if info.context:
            check_observables(observables, info.context.model.variables, info)
        return observables

    def names(self, model: Model) -> set[str]:
        return super().names(model) | {f"late.{end}.{name}" for end in ("min", "max") for name in self.observables}

    def work(self, case: Setup) -> float:
        return len(self.all_starts) * self.orbit_work()

    def run(self, case: Case) -> Outcome:
        import numpy as np

        from noisyprey.solvers.fate import follow, separation

        fates = [follow(case.system, case.system.state(start), self.horizon) for start in self.all_starts]
        deaths = [fate.times[-1] for fate in fates if fate.extinct]
        numbers: dict[str, float | AnalysisError] = {"extinct": len(deaths) / len(fates)}
        numbers["extinction_time"] = max(deaths, default=AnalysisError("no orbit dies out"))
        whole, late = np.hstack([fate.states for fate in fates]), np.hstack([fate.late for fate in fates])
        numbers |= per_variable("final", case.model, fates[0].states[:, -1])
        numbers |= extremes(case.model, whole) | extremes(case.model, late, "late.")
        numbers |= _oscillation(fates[0])
        for name, text in self.observables.items():
            observed = [
                local_value(case, text, dict(zip(case.model.variables, x, strict=True))) for x in late.T.tolist()
            ]
            numbers |= {f"late.min.{name}": min(observed), f"late.max.{name}": max(observed)}
        try:
            numbers["distance"] = max(np.abs(fate.states[:, -1] - case.equilibrium).max() for fate in fates)
        except AnalysisError as error:
            numbers["distance"] = error
        gaps = ("separation.initial", "separation.max", "separation.final")
        if len(fates) > 1:
            gap = separation(fates[0].states, fates[1].states)
            numbers |= dict(zip(gaps, (gap[0], gap.max(), gap[-1]), strict=True))
        else:
            numbers |= dict.fromkeys(gaps, AnalysisError("a separation needs two `starts`"))
        return Outcome(numbers)


def _oscillation(fate: Fate) -> dict[str, float | AnalysisError]:
    """Of the first variable."""
    from noisyprey.analysis.curves.series import mean_period
    from noisyprey.analysis.curves.spiral import decay_power, turns

    times, values, half = fate.times, fate.states[0], len(fate.times) // 2
    found = {"period": mean_period(times[half:], values[half:]), "power": decay_power(turns(times, values))}
    few = AnalysisError("the first orbit makes too few turns")
    return {name: few if math.isnan(value) else value for name, value in found.items()}
