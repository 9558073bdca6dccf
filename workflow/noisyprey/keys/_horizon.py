"""What the analyses of single orbits share."""

from __future__ import annotations

from typing import Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases.analysis import Analysis
from noisyprey.cases.fields import Count, KeyProblem, Positive
from noisyprey.cases.work import PYTHON_STEP, SOLUTION
from noisyprey.models.model import Model


def horizon_key(block: object, model: Model) -> str:
    """Which of `steps` and `t_end` the model takes. The block must not give the other."""
    key, wrong = ("steps", "t_end") if model.kind == "map" else ("t_end", "steps")
    if getattr(block, wrong):
        raise KeyProblem(wrong, f"the horizon of a {model.kind} is `{key}`")
    return key


class WithHorizon(Analysis):
    t_end: Positive | None = None
    """A flow's horizon."""
    steps: Count | None = Field(None, le=1_000_000)
    """A map's horizon."""

    @model_validator(mode="after")
    def _suits_the_model(self, info: ValidationInfo) -> Self:
        if info.context and not getattr(self, key := horizon_key(self, info.context.model)):
            raise KeyProblem(key, "this key is required")
        return self

    @property
    def horizon(self) -> float:
        return self.steps or self.t_end or 0

    def orbit_work(self) -> float:
        return self.steps * PYTHON_STEP if self.steps else SOLUTION
