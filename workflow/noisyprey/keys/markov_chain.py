from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.fields import Count
from noisyprey.cases.support import LINEAR_NOISE

if TYPE_CHECKING:
    from noisyprey.cases.case import Case


class Options(Analysis):
    """A second method for `mean_square.rate` under coloured noise: each noise becomes a sum of telegraph noises."""

    terms: Count = Field(32, ge=4, le=1000)
    """How many terms the longest sum has. The rate is extrapolated from it and two shorter ones."""

    supports: ClassVar = replace(LINEAR_NOISE, for_maps=None)
    results: ClassVar = {"rate": "the growth rate of the linearised second moments"}

    def run(self, case: Case) -> Outcome:
        from noisyprey.analysis.noise.markov_chain import extrapolated_rate

        return Outcome({"rate": extrapolated_rate(case.system, case.equilibrium, self.terms)})
