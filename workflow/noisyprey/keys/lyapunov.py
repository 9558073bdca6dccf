from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.defaults import default_starts
from noisyprey.cases.fields import State
from noisyprey.cases.support import ORBITS
from noisyprey.errors import AnalysisError
from noisyprey.keys._averaging import Averaging
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.case import Case
    from noisyprey.cases.setup import Setup


class Options(Averaging, Analysis):
    """The Lyapunov spectrum of one orbit of a map or a flow, without its noise, in natural logarithms."""

    start: State | None = None
    """Where the orbit starts. By default, the start of another of the case's analyses, or near the equilibrium."""

    supports: ClassVar = ORBITS
    results: ClassVar = {
        "largest": "the largest exponent",
        "smallest": "the smallest",
        "error": "the standard error of the largest, from 20 blocks",
        "exponent.<i>": "each exponent, counting from 1, the largest first",
        "error.<i>": "its standard error",
        "sum": "their sum, the mean rate at which volumes grow",
        "chaotic": "whether the largest is above both three standard errors and 5/horizon",
        "extinct": "whether a population ends below 1e-140, with no sign of recovery",
        "escapes": "whether the orbit blows up",
    }

    def names(self, model: Model) -> set[str]:
        return {name.replace("<i>", str(i + 1)) for name in self.results for i in range(len(model.variables))}

    def work(self, case: Setup) -> float:
        return self.orbit_work(case.model)

    def run(self, case: Case) -> Outcome:
        from noisyprey.analysis.lyapunov.spectrum import resolution, spectrum

        horizon, transient = self.lengths(case.model)
        found = spectrum(case.system, case.system.state(self.start or default_starts(case, 1)[0]), horizon, transient)
        missing = AnalysisError(f"there is no such Lyapunov exponent: {found.cause}")
        numbers: dict[str, float | AnalysisError] = dict.fromkeys(self.names(case.model), missing)
        for i, (exponent, error) in enumerate(zip(found.exponents, found.errors, strict=True), start=1):
            numbers |= {f"exponent.{i}": exponent, f"error.{i}": error}
        numbers |= {"largest": numbers["exponent.1"], "error": numbers["error.1"]}
        if len(found.exponents) == case.system.size:
            numbers |= {"smallest": found.exponents[-1], "sum": found.exponents.sum()}
        if len(found.exponents):
            numbers["chaotic"] = found.exponents[0] > resolution(found.errors[0], horizon)
        elif found.fate in ("persists", "extinct"):  # it is superstable, or it dies out
            numbers["chaotic"] = False
        if found.fate != "undefined":
            numbers |= {"extinct": found.fate == "extinct", "escapes": found.fate == "escapes"}
        return Outcome(numbers)
