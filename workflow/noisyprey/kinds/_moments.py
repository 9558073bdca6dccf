"""What the figures of moments share."""

from typing import ClassVar

from pydantic import Field

from noisyprey.cases.fields import Name, Variable
from noisyprey.cases.support import MOMENTS
from noisyprey.kinds import Kind


class MomentFigure(Kind):
    deviations: dict[Variable, Name] = Field(default_factory=dict)
    """The symbol for each variable's deviation from the equilibrium. By default, Δ before the variable's."""

    supports: ClassVar = MOMENTS
    refused_late: ClassVar = frozenset({"map", "coloured", "telegraph"})
