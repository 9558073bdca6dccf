"""What the Lyapunov keys and their figure share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases.fields import Count, NonNegative, Positive, Strict
from noisyprey.keys._horizon import horizon_key
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from noisyprey.models.system import System

FAST = 10.0  # a flow whose slowest rate is above this gets a shorter first run
STEPS, T_END = 100_000, 1000.0
UNIT_OF_TIME = 1e4  # in path-steps, roughly, for a flow whose rates are near 1


class Averaging(Strict):
    steps: Count | None = Field(None, ge=20)
    """How many steps of a map are averaged over. By default 100,000, and more until chaos can be decided."""
    t_end: Positive | None = None
    """How long a flow is averaged over. By default 1,000, and longer until chaos can be decided."""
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

    @property
    def is_open(self) -> bool:
        return not (self.steps or self.t_end)

    def first_run(self, system: System, start: ArrayLike) -> tuple[float, float]:
        """`lengths`, but shorter by default for a flow that is so fast that they would hold countless turns."""
        import numpy as np

        horizon, transient = self.lengths(system.model)
        rates = np.abs(np.linalg.eigvals(np.nan_to_num(system.jacobian(start), posinf=0, neginf=0)))
        slowest = rates[rates > 1e-6 * rates.max()].min(initial=np.inf)
        if self.is_open and system.model.kind == "flow" and FAST < slowest < np.inf:
            horizon = float(f"{T_END / slowest:.1g}")
            transient = horizon / 10 if self.transient is None else self.transient
        return horizon, transient

    def orbit_work(self, model: Model, more: float = 0.0) -> float:
        return (sum(self.lengths(model)) + more) * (UNIT_OF_TIME if model.kind == "flow" else 1)
