from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.fields import Start
from noisyprey.cases.support import ORBITS
from noisyprey.keys._horizon import Horizon
from noisyprey.keys._varied import Varied

if TYPE_CHECKING:
    from noisyprey.cases.case import Case
    from noisyprey.cases.setup import Setup


class Options(Varied, Horizon, Analysis):
    """The parameter at which a population on the orbit from one start begins to die out within the horizon.

    More must die out at one end of the interval than at the other. Of several thresholds, bisection finds one.
    """

    start: Start
    """Where the orbit starts."""

    supports: ClassVar = ORBITS.with_delays()
    results: ClassVar = {"at": "the threshold"}

    def work(self, case: Setup) -> float:
        return 22 * self.orbit_work()  # both ends, and twenty halvings

    def run(self, case: Case) -> Outcome:
        from noisyprey.analysis.extinction import extinction_threshold

        return Outcome({"at": extinction_threshold(case.system, self.start, self.horizon, self.vary, self.between)})
