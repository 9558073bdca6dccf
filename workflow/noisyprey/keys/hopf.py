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
    """The Hopf point of a flow's equilibrium, with its normal form. Needs `near`.

    With a delay, one variable is enough, and `vary` may be the delay.
    """

    supports: ClassVar = Support(
        takes={"flow"}, leaves_out=BEYOND_DRIFT, fewest=2, instead={"map": "neimark_sacker"}
    ).with_delays()
    results: ClassVar = {
        "at": "the parameter at which a complex pair crosses the imaginary axis",
        "frequency": "the pair's imaginary part ω there",
        "c1": "Re c₁ with ‖q‖ = 1 and ⟨p,q⟩ = 1, as MatCont prints it; negative if supercritical",
        "c1_im": "Im c₁",
        "l1": "the first Lyapunov coefficient, Re c₁/ω",
        "transversality": "the derivative of the pair's real part with respect to the parameter",
        "frequency_slope": "that of its imaginary part",
        "equilibrium.{x}": "the equilibrium there",
        "slope.{x}": "by the normal form, the cycle's half-width over the root of the distance from the point",
        "amplitude.{x}": "the half-width that this predicts at the case's own parameter",
    }

    def run(self, case: Case) -> Outcome:
        import numpy as np

        from noisyprey.analysis.bifurcation.delayed_hopf import find_delayed_hopf
        from noisyprey.analysis.bifurcation.hopf import find_hopf

        model = case.model
        find = find_delayed_hopf if model.delays else find_hopf
        hopf = find(case.system, case.equilibrium, self.vary, self.between)
        numbers = {name: getattr(hopf, name) for name in ("at", "frequency", "c1", "l1")}
        numbers |= {"transversality": hopf.transversality.real, "frequency_slope": hopf.transversality.imag}
        numbers |= {"c1_im": hopf.coefficient.imag} | per_variable("equilibrium", model, hopf.equilibrium)
        unsound = AnalysisError("the normal form does not hold here, as at a kink or in a resonance")
        numbers = {name: unsound if np.isnan(value) else value for name, value in numbers.items()}
        cause = "at a degenerate Hopf point" if hopf.degenerate else f"on this side of {self.vary} = {hopf.at:.6g}"
        missing = AnalysisError(f"the normal form predicts no cycle {cause}")
        for name, widths in (("slope", hopf.slope), ("amplitude", hopf.amplitude(case.parameters[self.vary]))):
            numbers |= per_variable(name, model, [width if np.isfinite(width) else missing for width in widths])
        return Outcome(numbers)
