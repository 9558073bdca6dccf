from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.support import LINEAR_NOISE
from noisyprey.errors import AnalysisError

if TYPE_CHECKING:
    from noisyprey.cases.case import Case


class Options(Analysis):
    """The second moments of a model linearised about its equilibrium. Every case with `near` has this key.

    They are exact under every kind of noise, alone or together, and are refused where their equations do not close.
    """

    supports: ClassVar = LINEAR_NOISE
    results: ClassVar = {
        "rate": "the exact growth rate of the linearised mean square, for a map in one step; negative if it is stable",
        "variance.{x}": "the stationary variance, which is zero unless there is noise at the equilibrium",
        "covariance.{x}.{y}": "the stationary covariance",
    }

    def run(self, case: Case) -> Outcome:
        import numpy as np

        from noisyprey.analysis.noise.mean_square import mean_square_rate, stationary_covariance

        system = case.system
        variables = case.model.variables
        rate = mean_square_rate(system, case.equilibrium)
        numbers: dict[str, float | AnalysisError] = {"rate": rate}
        try:
            covariance = stationary_covariance(system, case.equilibrium, rate)
        except AnalysisError as error:
            covariance = np.full((system.size, system.size), error)
        for (i, j), entry in np.ndenumerate(covariance):
            numbers[f"covariance.{variables[i]}.{variables[j]}"] = entry
        numbers |= {f"variance.{name}": numbers[f"covariance.{name}.{name}"] for name in variables}
        return Outcome(numbers)
