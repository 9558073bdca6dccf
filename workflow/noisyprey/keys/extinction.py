from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.analysis import Outcome
from noisyprey.cases.fields import Interval, Parameter, State
from noisyprey.cases.support import ORBITS
from noisyprey.keys._horizon import WithHorizon

if TYPE_CHECKING:
    from noisyprey.cases.case import Case
    from noisyprey.cases.setup import Setup


class Options(WithHorizon):
    """The parameter at which the orbit from one start begins to die out within the horizon, as `orbit` judges it."""

    start: State
    """Where the orbit starts."""
    vary: Parameter
    """The parameter."""
    between: Interval
    """The orbit must survive at one end and die out at the other. Of several thresholds, bisection finds one."""

    supports: ClassVar = ORBITS
    results: ClassVar = {"at": "the threshold"}

    def work(self, case: Setup) -> float:
        return 22 * self.orbit_work()  # both ends, and twenty halvings

    def run(self, case: Case) -> Outcome:
        from noisyprey.solvers.fate import extinction_threshold

        start = case.system.state(self.start)
        return Outcome({"at": extinction_threshold(case.system, start, self.horizon, self.vary, self.between)})
