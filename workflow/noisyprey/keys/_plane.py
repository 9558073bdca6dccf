"""The options and results that `curves` and `parameter_plane` share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Self

from pydantic import model_validator

from noisyprey.cases.fields import Interval, KeyProblem, Parameter, Strict, Variable
from noisyprey.keys._varied import is_wide

if TYPE_CHECKING:
    from noisyprey.models.system import Array

POINTS = {"bogdanov_takens": "Bogdanov–Takens", "cusp": "cusp", "bautin": "Bautin"}
CURVES = {"hopf": "Hopf", "fold": "fold", "branch_point": "branch-point"}
MOST_NAMED = 30  # points of a kind that a claim can name
POINT_RESULTS = {
    f"{kind}.{name}": meaning
    for kind, words in POINTS.items()
    for name, meaning in {
        "count": f"how many {words} points there are",
        "<i>.<name>": f"a parameter or a variable at {words} point i, in order of the first parameter",
    }.items()
}


class Rectangle(Strict):
    vary: tuple[Parameter, Parameter]
    """The two parameters."""
    between: tuple[Interval, Interval]
    """Their intervals. A special point on the frame itself is not counted."""
    within: dict[Variable, Interval] = {}
    """The range of each variable, edges included. One that is left out may have any value that is not negative."""

    @model_validator(mode="after")
    def _two_parameters(self) -> Self:
        if self.vary[0] == self.vary[1]:
            raise KeyProblem("vary", "two different parameters are needed")
        return self

    def point_names(self, variables: Sequence[str]) -> set[str]:
        names = [*self.vary, *variables]
        return {f"{kind}.{i + 1}.{name}" for kind in POINTS for i in range(MOST_NAMED) for name in names}

    def places(self, shares: Array) -> Array:
        """The parameters at shares of their intervals, a row each. A wide interval is divided in its logarithm."""
        import numpy as np

        return np.array(
            [
                low * (high / low) ** row if is_wide((low, high)) else low + (high - low) * row
                for (low, high), row in zip(self.between, shares, strict=True)
            ]
        )

    def shares(self, places: Array) -> Array:
        """The inverse of `places`."""
        import numpy as np

        return np.array(
            [
                np.log(row / low) / np.log(high / low) if is_wide((low, high)) else (row - low) / (high - low)
                for (low, high), row in zip(self.between, places, strict=True)
            ]
        )
