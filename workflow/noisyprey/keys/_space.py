"""What the keys and the figures of reaction–diffusion share."""

from typing import Self

from pydantic import ValidationInfo, model_validator

from noisyprey.cases.fields import Strict
from noisyprey.errors import InputError


class Spatial(Strict):
    @model_validator(mode="after")
    def _diffuses(self, info: ValidationInfo) -> Self:
        if info.context and not (info.context.model.kind == "flow" and info.context.model.diffusion):
            raise InputError("this needs a flow with `diffusion`")
        return self
