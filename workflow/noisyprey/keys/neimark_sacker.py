from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.analysis import Outcome
from noisyprey.cases.support import BEYOND_DRIFT, Support
from noisyprey.errors import AnalysisError
from noisyprey.keys._numbers import per_variable
from noisyprey.keys._threshold import Threshold

if TYPE_CHECKING:
    from noisyprey.cases.case import Case


class Options(Threshold):
    """The Neimark–Sacker point of a map's fixed point, with its normal form. Needs `near`."""

    supports: ClassVar = Support(takes={"map"}, leaves_out=BEYOND_DRIFT, fewest=2, instead={"flow": "hopf"})
    results: ClassVar = {
        "at": "the parameter at which a complex pair crosses the unit circle",
        "angle": "the pair's argument θ there, between 0 and π",
        "l1": "the first Lyapunov coefficient Re(exp(−iθ)c₁) with ‖q‖ = 1; negative if a stable curve is born",
        "transversality": "the derivative of the pair's modulus with respect to the parameter",
        "equilibrium.{x}": "the fixed point there",
    }

    def run(self, case: Case) -> Outcome:
        from noisyprey.analysis.bifurcation.neimark_sacker import find_neimark_sacker

        point = find_neimark_sacker(case.system, case.equilibrium, self.vary, self.between)
        numbers = {name: getattr(point, name) for name in ("at", "angle", "transversality")}
        try:
            numbers["l1"] = point.l1
        except AnalysisError as error:
            numbers["l1"] = error
        return Outcome(numbers | per_variable("equilibrium", case.model, point.equilibrium))
