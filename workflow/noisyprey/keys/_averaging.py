"""What the Lyapunov keys and their figure share."""

from typing import Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases.fields import Count, NonNegative, Positive, Strict
from noisyprey.keys._horizon import horizon_key
from noisyprey.models.model import Model

STEPS, T_END = 100_000, 1000.0
UNIT_OF_TIME = 1e4  # in path-steps, roughly, for a flow whose rates are near 1


class Averaging(Strict):
    steps: Count | None = Field(None, ge=20)
    """How many steps of a map are averaged over; 100,000 by default."""
    t_end: Positive | None = None
    """How long a flow is averaged over; 1,000 by default."""
    transient: NonNegative | None = None
    """The steps or the time dropped before that; by default a tenth as much."""

    @model_validator(mode="after")
    def _fits_the_model(self, info: ValidationInfo) -> Self:
        if info.context:
            horizon_key(self, info.context.model)
        return self

    def lengths(self, model: Model) -> tuple[float, float]:
        """The horizon and the transient."""
        horizon = (self.steps or STEPS) if model.kind == "map" else (self.t_end or T_END)
        return horizon, horizon / 10 if self.transient is None else self.transient

    def orbit_work(self, model: Model, more: float = 0.0) -> float:
        return (sum(self.lengths(model)) + more) * (UNIT_OF_TIME if model.kind == "flow" else 1)
