"""Diffusion in space."""

from collections.abc import Iterable
from dataclasses import dataclass

from noisyprey.models.terms.term import Term


@dataclass(frozen=True)
class Diffusion(Term):
    """Adds Dᵢ·∇²xᵢ to dxᵢ/dt. A path is of a well-mixed population, to which that adds nothing."""

    diffusivities: dict[str, str]

    feature = "diffusion"

    def texts(self) -> Iterable[str]:
        return self.diffusivities.values()
