"""What the keys and the kinds of the telegraph-noise mean field share."""

from typing import Annotated, Any, ClassVar, Self

from pydantic import AfterValidator, ValidationInfo, model_validator

from noisyprey.cases.fields import State, Strict
from noisyprey.errors import InputError
from noisyprey.keys._numbers import extremes
from noisyprey.mankin import misfit
from noisyprey.models.model import Model

CYCLE_RESULTS = {
    "period": "the period",
    "lag": "the time from the prey's maximum to the predator's",
    "max.{x}": "the greatest value on the cycle; for the prey, of their mean",
    "min.{x}": "the least value",
}


class Telegraphed(Strict):
    """Refuses at once a model that cannot have the form. The form itself is verified when the case runs."""

    size: ClassVar = 2

    @model_validator(mode="after")
    def _fits(self, info: ValidationInfo) -> Self:
        if info.context and (cause := misfit(info.context.model, self.size)):
            raise InputError(cause)
        return self


def _alive(start: dict[str, float]) -> dict[str, float]:
    if min(start.values()) <= 0:
        raise InputError("the prey and the predator must both start above zero")
    return start


Populations = Annotated[State, AfterValidator(_alive)]


def cycle_numbers(cycle: Any, model: Model) -> dict[str, float]:
    return {"period": cycle.period, "lag": cycle.lag} | extremes(model, cycle.states)
