"""What the kinds of the telegraph-noise mean field share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

from pydantic import AfterValidator

from noisyprey.cases.fields import Interval
from noisyprey.errors import InputError

if TYPE_CHECKING:
    from noisyprey.mankin.form import Community
    from noisyprey.tables import Table

POINTS = 150  # on each piece of an isocline


def _positive(ends: tuple[float, float]) -> tuple[float, float]:
    if ends[0] <= 0:
        raise InputError("both ends must be above zero")
    return ends


Range = Annotated[Interval, AfterValidator(_positive)]


def isocline_table(community: Community, low: float, high: float, curve: int = 1) -> Table:
    """The prey isocline between two ratios, in pieces that end at its folds."""
    import numpy as np

    from noisyprey.mankin.isocline import folds, height, slope
    from noisyprey.tables import stack, table

    ends = [low, *(fold for fold in folds(community) if low < fold < high), high]
    pieces = []
    for piece, u in enumerate(np.geomspace(ends[:-1], ends[1:], POINTS, axis=1), start=1):
        stable = slope(community, u[POINTS // 2]) < 0
        pieces.append(
            table({"curve": curve, "piece": piece, "stable": stable, "ratio": u, "height": height(community, u)})
        )
    return stack(pieces)
