from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.work import SOLUTION
from noisyprey.errors import AnalysisError
from noisyprey.keys._varied import Varied
from noisyprey.mankin.keys._mean_field import COMMUNITY

if TYPE_CHECKING:
    from noisyprey.cases.case import Case


class Options(Varied, Analysis):
    """The noise under which the prey isocline of the `mean_field` folds.

    `vary` is the parameter that sets the noise's amplitude, and its critical value must lie in the interval.
    """

    supports: ClassVar = COMMUNITY
    cost: ClassVar = SOLUTION
    results: ClassVar = {
        "at": "the value at which folds first exist for some switching rate",
        "rate": "that rate",
        "ratio": "u at which they appear",
        "slowest": "at the case's own amplitude, the least switching rate with folds",
        "fastest": "the greatest",
    }

    def run(self, case: Case) -> Outcome:
        from noisyprey.mankin.form import read_community
        from noisyprey.mankin.onset import critical, window

        community = read_community(case.system)
        value, top = critical(community, self.vary, self.between)
        numbers: dict[str, float | AnalysisError] = {"at": value, "rate": top.rate, "ratio": top.ratio}
        try:
            numbers["slowest"], numbers["fastest"] = window(community)
        except AnalysisError as error:
            numbers["slowest"] = numbers["fastest"] = error
        return Outcome(numbers)
