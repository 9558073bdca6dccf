"""The options that every statistic of the long run takes, and its way through shards."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated, Any, ClassVar

from pydantic import Field

from noisyprey.cases.analysis import Outcome, Part, SplitAnalysis
from noisyprey.cases.fields import Count, Positive, State
from noisyprey.cases.support import PATHS
from noisyprey.errors import AnalysisError

if TYPE_CHECKING:
    from noisyprey.analysis.long_run.control import Answer, Statistic
    from noisyprey.analysis.long_run.request import Request
    from noisyprey.cases.case import Case
    from noisyprey.cases.setup import Setup

PARTS = 64  # as `Control` cuts a run
PILOT_WORK = 1e7  # mostly Python's
WORK_AT_FULL_ERROR = 500  # path-steps of a usual model, over the square of the accuracy
USUAL_STEPS = 1000  # of a path, where the options do not tell
ODD_UNITS = 1e5  # how far the model's time scale may be from 1, where only one of `t_end` and `dt` is given
CHOICES = {
    "error.<result>": "the standard error of any result above, from sampling and the step's bias together",
    "dt": "the step that was chosen; the bias is measured against a shorter one",
    "t_end": "the horizon that was chosen",
    "paths": "how many paths were run at each of the two steps",
}


class LongRun(SplitAnalysis):
    supports: ClassVar = PATHS
    threaded: ClassVar = True

    start: State
    """The state at t = 0."""
    accuracy: Annotated[Positive, Field(lt=1, ge=1e-12)] = 0.01
    """The error to reach, from sampling and the step together, as a share of the result or of its terms."""
    t_end: Positive | None = None
    """The horizon, in place of the one that would be chosen. For an average, it begins once the paths have settled."""
    dt: Positive | None = None
    """The step, likewise. Its bias is still measured, against a shorter one. A map's step is 1."""
    paths: Annotated[Count, Field(le=10**15)] | None = None
    """How many paths, likewise. They are rounded up to a multiple of 256."""

    def statistic(self, request: Request, case: Case) -> Statistic:
        raise NotImplementedError

    def outcome(self, statistic: Any, answer: Answer) -> Outcome:
        return Outcome(self.numbers(answer))

    @staticmethod
    def with_errors(estimates: set[str]) -> set[str]:
        """The names of the `numbers`."""
        return {*estimates, *(f"error.{name}" for name in estimates), "dt", "t_end", "paths"}

    def numbers(self, answer: Answer) -> dict[str, float | AnalysisError]:
        """Each result, its `error.<result>`, and the `CHOICES`."""
        from noisyprey.solvers.ensemble.plan import LANES

        effort = answer.effort
        numbers: dict[str, Any] = {"dt": effort.dt, "t_end": effort.horizon, "paths": effort.blocks * LANES}
        for name, result in answer.results.items():
            numbers[name] = result if isinstance(result, AnalysisError) else result.value
            numbers[f"error.{name}"] = result if isinstance(result, AnalysisError) else result.error
        return numbers

    def work(self, case: Setup) -> float:
        """A guess, unless the options fix it. An accuracy out of reach is refused by the run, which can tell."""
        steps = (self.t_end or 1) / (self.dt or 1)
        if not (self.t_end and self.dt):
            steps = max(USUAL_STEPS, steps / ODD_UNITS)
        fixed = 3 * max(self.paths or 0, 256) * steps  # at the step and at half of it
        if self.paths and self.t_end:
            return PILOT_WORK + fixed
        return max(fixed, min(PILOT_WORK + WORK_AT_FULL_ERROR / self.accuracy**2, case.work_limit))

    def request(self, case: Case) -> Request:
        from noisyprey.analysis.long_run.request import Request

        given = self.model_dump(include={"start", "accuracy", "t_end", "dt", "paths"})
        if case.model.kind == "map":
            given["dt"] = None
        return Request(self.key(), case.noisy, seed=case.stream(self.key()), limit=case.setup.work_limit, **given)

    def parts(self) -> int:
        return PARTS

    def run_parts(self, case: Case, indices: range) -> Iterable[Part]:
        import numpy as np

        from noisyprey.analysis.long_run.control import Control

        with np.errstate(all="ignore"):
            yield from Control(self.statistic(self.request(case), case)).parts(indices)

    def merge(self, case: Case, parts: Iterable[Part] | None) -> Outcome:
        import numpy as np

        from noisyprey.analysis.long_run.control import Control

        with np.errstate(all="ignore"):
            control = Control(self.statistic(self.request(case), case))
            return self.outcome(control.statistic, control.run() if parts is None else control.finish(parts))

    def run(self, case: Case) -> Outcome:
        return self.merge(case, None)  # so that the trials are made once


class Settling(LongRun):
    local: bool = False
    """Keep to the attractor that `start` reaches, and look for no other that the noise would find in the end."""
