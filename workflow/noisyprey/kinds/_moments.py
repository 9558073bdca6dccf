"""What the figures of moments share."""

from pydantic import Field

from noisyprey.cases.fields import Name, Variable
from noisyprey.kinds import Kind


class MomentFigure(Kind):
    deviations: dict[Variable, Name] = Field(default_factory=dict)
    """The symbol for each variable's deviation from the equilibrium. By default, Δ before the variable's."""
