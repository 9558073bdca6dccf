"""What a key or a figure costs, so that a slip in a size is refused before anything runs.

The unit is a path-step of the ensemble engine, a few nanoseconds. Other work is converted to it, roughly.
`case` is a `Setup`, which holds such blocks.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, ClassVar, Self

from pydantic import ValidationInfo, model_validator

from noisyprey.cases.fields import KeyProblem, Strict
from noisyprey.cases.support import Support
from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.expression import evaluate, parse
from noisyprey.solvers.axes import check_counts

PYTHON_STEP = 1e3  # a step that is not compiled
RECORDING = 100  # of a path of events, however few it has
EQUILIBRIUM = 2e5
SOLUTION = 3e7  # an orbit of a flow, a branch or the like, whose steps are the solver's own choice
MAX_POINTS = 2_000_000  # of the orbits that one key or figure holds in memory


class Costed(Strict):
    supports: ClassVar[Support]
    cost: ClassVar[float] = 0.0  # the work, where no option sets it

    @model_validator(mode="after")
    def _counted(self, info: ValidationInfo) -> Self:
        """Whatever simulates events starts from whole counts. The mean flow need not."""
        if info.context and "events" in info.context.model.features & self.supports.takes:
            try:
                check_counts(getattr(self, "start", None) or {})
            except InputError as error:
                raise KeyProblem("start", str(error)) from None
        return self

    def work(self, case: Any) -> float:
        """Its own cost, for the limit on work and for sharding."""
        return self.cost

    def repeats(self) -> tuple[int, Iterable[str]]:
        """At how many other parameters it evaluates expressions on the case, and those expressions."""
        return 0, ()

    def whole_work(self, case: Any) -> float:
        """With the case's analyses that its expressions run again at each of those parameters."""
        count, texts = self.repeats()
        words = case.words(texts)
        others = {key: other for key, other in case.analyses.items() if key in words and other is not self}
        each = sum(other.whole_work(case.without(key)) for key, other in others.items())
        return self.work(case) + count * (EQUILIBRIUM + each)


def check_points(key: str, points: float) -> None:
    if points > MAX_POINTS:
        raise KeyProblem(key, f"{points:.3g} points in all are above the limit of {MAX_POINTS:,}")


def switches(case: Any, t_end: float) -> float:
    """How many events one path has on average, such as the flips of a telegraph noise."""

    def value(text: str) -> float:
        return evaluate(parse(text), case.parameters.__getitem__)

    rate = 0.0
    for term in case.model.terms:
        with suppress(AnalysisError, KeyError):  # a rate that has no value, or follows the state, shows in the run
            rate += max(term.event_rate(value), 0.0)
    return rate * t_end


def work_of_events(case: Any, start: Mapping[str, float] | None, t_end: float, paths: int) -> float:
    """At the rates of the start. Paths may die out, so only events at constant rates can take this above the limit.

    The run counts them all, and refuses as soon as it can tell.
    """
    values = {case.model.time: 0.0, **case.parameters, **(start or {})}
    rate = 0.0
    for event in case.model.leaps:
        with suppress(AnalysisError, KeyError):
            rate += max(evaluate(parse(event.rate), values.__getitem__), 0.0)
    return max(paths * (RECORDING + switches(case, t_end)), min(paths * rate * t_end, case.work_limit / 2))
