from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.analysis import REFINED_WORK, Outcome, Part, SplitAnalysis
from noisyprey.cases.fields import CaseExpression, CaseParameter, Count, Interval
from noisyprey.cases.support import EXPRESSIONS
from noisyprey.errors import AnalysisError
from noisyprey.keys._varied import spaced

if TYPE_CHECKING:
    from noisyprey.cases.case import Case

EXACT_SCAN = 33
STATISTICAL_SCAN = 7
SEARCH = 12  # evaluations after the scan, as a rule


class Options(SplitAnalysis):
    """Where an expression changes sign, or a condition changes truth, as one parameter varies.

    The equilibrium is followed from the case's own, unless `near` uses that parameter.
    """

    of: CaseExpression
    """Anything that a claim on the case may ask, such as `invasion.rate.y` or `ensemble.exited > 0.5`."""
    vary: CaseParameter
    """The parameter: any to which the case gives a value."""
    between: Interval
    """An interval that holds exactly one change."""
    scan: Count | None = Field(None, ge=2, le=100_000)
    """How many values are tried first: 33, or 7 if `of` has an error. Two changes between neighbours are missed."""

    supports: ClassVar = EXPRESSIONS
    results: ClassVar = {
        "at": "the parameter at which it changes; a number that jumps across zero, or has a pole there, is refused",
        "error": "its standard error, with the bias of the step; for an exact result, what the search leaves open",
    }

    def repeats(self) -> tuple[int, Iterable[str]]:
        return (self.scan or STATISTICAL_SCAN) + SEARCH + REFINED_WORK, [self.of]

    def error_of(self, result: str) -> Iterable[str]:
        return ["error"] if result == "at" else []

    def parts(self) -> int:
        return 1  # one search, which claims and figures share

    def run_parts(self, case: Case, indices: range) -> Iterator[Part]:
        import numpy as np

        at, error = self._locate(case.without(self.key()))
        yield {"at": np.array(at), "error": np.array(error)}

    def merge(self, case: Case, parts: Iterable[Part]) -> Outcome:
        (part,) = parts
        return Outcome({name: float(value) for name, value in part.items()})

    def _locate(self, case: Case) -> tuple[float, float]:
        from noisyprey.analysis.roots.sign_change import SignSearch
        from noisyprey.cases.estimates import estimate, refined
        from noisyprey.cases.nearby import Nearby
        from noisyprey.progress import track

        if self.key() in {name.partition(".")[0] for name in case.setup.reached([self.of])}:
            raise AnalysisError("`threshold` depends on itself")
        count = self.scan or (STATISTICAL_SCAN if case.setup.error_names([self.of]) else EXACT_SCAN)
        ticks = track(range(count + SEARCH), "threshold")

        def search(on: Case) -> SignSearch:
            nearby = Nearby(on, [self.vary])

            def function(at: float) -> tuple[float, float, bool]:
                next(ticks, None)
                return estimate(nearby.at({self.vary: at}), self.of)

            return SignSearch(function, f"`{self.of}`", self.vary)

        with closing(ticks):
            change = search(case).find(spaced(self.between, count))
            finer = refined(case, self.of)
            bias = search(finer).shift(change, self.between[1] - self.between[0]) if finer else 0.0
        return change.at, math.hypot(change.error, bias)
