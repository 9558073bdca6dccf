from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar, Self

from pydantic import model_validator

from noisyprey.cases import registry
from noisyprey.cases.analysis import Outcome
from noisyprey.cases.fields import KeyProblem
from noisyprey.cases.support import PATHS
from noisyprey.keys._long_run import CHOICES, Settling
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.analysis.long_run.control import Answer, Statistic
    from noisyprey.analysis.long_run.request import Request
    from noisyprey.cases.case import Case


class Options(Settling):
    """The species at zero in `start` are rare. The others settle without them, and any that dies out is left out."""

    supports: ClassVar = replace(PATHS, takes=PATHS.takes - {"events"}, instead={"events": "passage"})
    results: ClassVar = {
        "rate.{x}": "the long-run growth rate of the logarithm of a rare species, which can invade if it is positive",
        "error.{x}": "its standard error",
    } | CHOICES

    @model_validator(mode="after")
    def _has_a_rare_species(self) -> Self:
        if not self.rare:
            raise KeyProblem("start", "no species is at zero, so none is rare; set the invader to 0")
        return self

    @property
    def rare(self) -> tuple[str, ...]:
        return tuple(variable for variable, value in self.start.items() if value == 0)

    def names(self, model: Model) -> set[str]:
        return self.with_errors(registry.expand(["rate.{x}"], self.rare)) | registry.expand(["error.{x}"], self.rare)

    def statistic(self, request: Request, case: Case) -> Statistic:
        from noisyprey.analysis.long_run.invasion import Invasion

        return Invasion(request, self.local)

    def outcome(self, statistic: Any, answer: Answer) -> Outcome:
        numbers = self.numbers(answer)
        return Outcome(numbers | {f"error.{name}": numbers[f"error.rate.{name}"] for name in self.rare})
