"""The options of deterministic orbits: where they start, and how long they are followed."""

from typing import Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases.fields import Count, KeyProblem, Positive, Start, Strict
from noisyprey.cases.work import PYTHON_STEP, SOLUTION
from noisyprey.models.model import Model


def horizon_key(block: object, model: Model) -> str:
    """Which of `steps` and `t_end` the model takes. The block must not give the other."""
    key, wrong = ("steps", "t_end") if model.kind == "map" else ("t_end", "steps")
    if getattr(block, wrong):
        raise KeyProblem(wrong, f"the horizon of a {model.kind} is `{key}`")
    return key


def check_window(t_start: float | None, horizon: float | None) -> None:
    if t_start and horizon and t_start >= horizon:
        raise KeyProblem("t_start", f"this must be before the horizon, {horizon:g}")


class Starts(Strict):
    start: Start | None = None
    """Where the orbit starts. With a delay it is the history, and may be an expression in `t`."""
    starts: tuple[Start, ...] = Field((), max_length=100)
    """Or several starts."""

    @property
    def all_starts(self) -> list[dict[str, float]]:
        return [self.start, *self.starts] if self.start else list(self.starts)


class OpenHorizon(Strict):
    t_end: Positive | None = None
    """A flow's horizon."""
    steps: Count | None = Field(None, le=1_000_000)
    """A map's horizon."""

    @model_validator(mode="after")
    def _suits_the_model(self, info: ValidationInfo) -> Self:
        if info.context:
            horizon_key(self, info.context.model)
        return self

    @property
    def horizon(self) -> float:
        """Zero if it is left open."""
        return self.steps or self.t_end or 0


class Horizon(OpenHorizon):
    @model_validator(mode="after")
    def _is_given(self, info: ValidationInfo) -> Self:
        if info.context and not self.horizon:
            raise KeyProblem(horizon_key(self, info.context.model), "this key is required")
        return self

    def orbit_work(self) -> float:
        return self.steps * PYTHON_STEP if self.steps else SOLUTION
