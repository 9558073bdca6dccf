"""What the keys and the kinds of the telegraph-noise mean field share."""

from dataclasses import replace
from typing import Annotated, Any

from pydantic import AfterValidator

from noisyprey.cases.fields import State
from noisyprey.cases.support import Support
from noisyprey.errors import InputError
from noisyprey.keys._numbers import extremes
from noisyprey.models.model import Model

# The form of the equations is verified when the case runs.
COMMUNITY = Support(requires={"telegraph"}, takes={"flow"}, leaves_out={"diffusion"}, fewest=2, most=2)
POPULATION = replace(COMMUNITY, fewest=1, most=1)
CYCLE_RESULTS = {
    "period": "the period",
    "lag": "the time from the prey's maximum to the predator's",
    "max.{x}": "the greatest value on the cycle; for the prey, of their mean",
    "min.{x}": "the least value",
}


def _alive(start: dict[str, float]) -> dict[str, float]:
    if min(start.values()) <= 0:
        raise InputError("the prey and the predator must both start above zero")
    return start


Populations = Annotated[State, AfterValidator(_alive)]


def prey_parameters(model: Model) -> set[str]:
    """All that the prey isocline depends on."""
    prey, predator = model.variables
    return set(replace(model.without("diffusion"), rhs={prey: model.rhs[prey], predator: "0"}).parameters)


def cycle_numbers(cycle: Any, model: Model) -> dict[str, float]:
    return {"period": cycle.period, "lag": cycle.lag} | extremes(model, cycle.states)
