from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, ClassVar

from pydantic import Field

from noisyprey.cases.fields import Count, Name
from noisyprey.kinds._long_run import LongRunFigure
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table

DIP = 6  # standard errors by which the density must fall between two modes


class Settings(LongRunFigure):
    """Each variable's density, from the case's `stationary`, and the joint one of the first two that are shown."""

    bins: Annotated[Count, Field(ge=4, le=100)] | None = None
    """How many bins, at most. They are even on the axis, and hold whole counts whole."""
    log: tuple[Name, ...] | None = None
    """The variables that get logarithmic axes. By default those whose law is very skewed."""

    subject: ClassVar = "stationary"
    named: ClassVar = ("show", "log")
    tables: ClassVar[tuple[str, ...]] = ("histogram", "joint")
    numbers: ClassVar = {
        "mean.{x}": "the mean that is marked, if there is one",
        "mode.{x}": "the middle of the highest bin",
        "modes.{x}": "how many peaks stand out from the noise",
        "total.{x}": "the share of the law that the bins hold",
        "correlation": "that of the two variables in the plane, from its cells",
    }

    def quantities(self, model: Model) -> list[str]:
        return [*model.variables, "density"]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.tables import groups

        numbers = {}
        for name, bins in groups(tables["histogram"], "variable").items():
            numbers[f"mean.{name}"] = bins["mean"][0]
            numbers[f"mode.{name}"] = (bins["left"] + bins["right"])[bins["density"].argmax()] / 2
            numbers[f"modes.{name}"] = _modes(bins)
            numbers[f"total.{name}"] = (bins["right"] - bins["left"]) @ bins["density"]
        if cells := tables["joint"]:
            covariance = np.cov(cells["left"] + cells["right"], cells["bottom"] + cells["top"], aweights=cells["share"])
            numbers["correlation"] = covariance[0, 1] / np.sqrt(covariance[0, 0] * covariance[1, 1])
        return numbers


def _modes(bins: Table) -> int:
    """One, and one more each time that the density surely rises after it has surely fallen."""
    import numpy as np

    least = bins["density"] - DIP * bins["error"] / 2
    most = bins["density"] + DIP * bins["error"] / 2
    modes = 1
    rising = True
    level = -np.inf
    for low, high in zip(least, most, strict=True):
        if high < level if rising else low > level:
            rising = not rising
            modes += rising
        level = max(level, low) if rising else min(level, high)
    return modes
