"""The settings of figures that may draw observables beside the variables of a solution without noise."""

from collections.abc import Iterable
from typing import ClassVar, Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases import registry
from noisyprey.cases.fields import Expression, KeyProblem, Name, Named, Text
from noisyprey.keys._local import check_chosen, check_observables
from noisyprey.kinds import Kind
from noisyprey.models.model import Model


class Observed(Kind):
    observables: Named[Expression] = Field({}, max_length=20)
    """More quantities, by name: expressions in the variables, the time `t` and what a claim may use."""
    labels: dict[Name, Text] = Field({})
    """Words for the observables' axes."""

    observed_numbers: ClassVar[Iterable[str]] = ("final.{x}", "min.{x}", "max.{x}")  # which an observable has too

    @model_validator(mode="after")
    def _known(self, info: ValidationInfo) -> Self:
        if info.context:
            model = info.context.model
            for name in sorted({*self.observables} & {*self.coordinates(model)}):
                raise KeyProblem("observables", f"'{name}' is the time or the position; choose another name")
            try:
                check_observables(self.observables, model.variables, info, *self.coordinates(model))
            except KeyProblem as problem:
                raise KeyProblem("observables", f"{problem.key}: {problem}") from None
            check_chosen(self, ("show", "axes", "of", "labels"), [*model.variables, *self.observables])
        return self

    def coordinates(self, model: Model) -> tuple[str, ...]:
        """What an observable may use besides the variables."""
        return ("t",)

    def names(self, model: Model) -> set[str]:
        return super().names(model) | registry.expand(self.observed_numbers, tuple(self.observables))

    def quantities(self, model: Model) -> list[str]:
        return [*super().quantities(model), *self.observables]
