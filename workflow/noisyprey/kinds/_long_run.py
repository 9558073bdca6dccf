"""What the figures of a long run share."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Annotated, ClassVar, Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.defaults import default_starts
from noisyprey.cases.fields import KeyProblem, Name, Positive, State
from noisyprey.errors import suggest
from noisyprey.keys import options_of
from noisyprey.keys._long_run import LongRun
from noisyprey.kinds import Kind

if TYPE_CHECKING:
    from noisyprey.cases.case import Case
    from noisyprey.cases.setup import Setup


class LongRunFigure(Kind):
    """It draws the run of the key `subject`: the case's own, unless a setting differs."""

    subject: ClassVar[str]
    named: ClassVar[tuple[str, ...]] = ("show",)  # the settings that list variables
    supports: ClassVar = LongRun.supports

    start: State | None = None
    """The state at t = 0. By default that of the case's key, or of another, or one near the equilibrium."""
    accuracy: Annotated[Positive, Field(lt=1, ge=1e-12)] | None = None
    """By default that of the case's key."""
    show: tuple[Name, ...] = ()
    """The variables that get a panel; by default all."""

    @model_validator(mode="after")
    def _shows_variables(self, info: ValidationInfo) -> Self:
        known = info.context.model.variables if info.context else ()
        for key in self.named if known else ():
            for name in sorted(set(getattr(self, key) or ()) - set(known)):
                raise KeyProblem(key, f"'{name}' is not a variable{suggest(name, known)}")
        return self

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [(case, self._options(case, self.start))] if self.start or self.subject in case.analyses else []

    def run(self, case: Case) -> tuple[Outcome, dict[str, float]]:
        """The key's outcome, and the start."""
        start = self.start
        if not start and self.subject not in case.setup.analyses:
            start = default_starts(case, 1)[0]
            if "events" in case.model.features:
                start = {name: round(count) for name, count in start.items()}
        options = self._options(case.setup, start)
        return case.run(options), options.model_dump()["start"]

    def _options(self, case: Setup, start: Mapping[str, float] | None) -> Analysis:
        own = case.analyses[self.subject].model_dump() if self.subject in case.analyses else {}
        changes = {name: value for name, value in {"start": start, "accuracy": self.accuracy}.items() if value}
        return options_of(self.subject).model_validate(own | changes)
