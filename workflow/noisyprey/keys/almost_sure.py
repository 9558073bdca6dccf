from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.support import MOMENTS

if TYPE_CHECKING:
    from noisyprey.cases.case import Case


class Options(Analysis):
    """Whether single paths settle, for two variables under white noise that vanishes at the equilibrium."""

    supports: ClassVar = replace(MOMENTS, fewest=2, most=2)
    results: ClassVar = {
        "exponent": "the exact top Lyapunov exponent of the linearised equations; negative if almost every path decays",
    }

    def run(self, case: Case) -> Outcome:
        from noisyprey.analysis.noise.almost_sure import almost_sure_exponent

        return Outcome({"exponent": almost_sure_exponent(case.system, case.equilibrium)})
