"""The noise under which the prey isocline folds.

Its slope is relief(u)·elasticity(m) − 1, and the switching rate can give m any value at any u. So folds exist for some
rate exactly when the product of the two separate maxima exceeds 1.
"""

from dataclasses import dataclass

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.mankin.form import LOG_RATIOS, Community
from noisyprey.mankin.isocline import steepest
from noisyprey.mankin.search import peak, root

LOG_SHAPES = np.linspace(-4, 5, 10)
REACH = 12  # how far the logarithm of the rate is searched to either side


@dataclass(frozen=True)
class Summit:
    """The greatest slope of the isocline over all ratios and switching rates."""

    slope: float
    ratio: float
    rate: float
    elasticity: float


def summit(community: Community) -> Summit:
    crowding = community.crowding
    log_ratio, relief = peak(lambda v: community.relief(np.exp(v)), LOG_RATIOS)
    log_shape, elasticity = peak(lambda v: crowding.elasticity(np.exp(v)), LOG_SHAPES)
    ratio = float(np.exp(log_ratio))
    rate = 2 * crowding.c * community.rates(ratio)[0] * np.exp(log_shape)
    return Summit(relief * elasticity - 1, ratio, float(rate), elasticity)


def critical(community: Community, vary: str, between: tuple[float, float]) -> tuple[float, Summit]:
    """The value of a parameter at which folds first exist for some switching rate."""
    what = f"between {between[0]:g} and {between[1]:g}, a value of {vary} at which folds appear"
    value = root(lambda p: summit(community.at({vary: p})).slope, *between, what)
    return value, summit(community.at({vary: value}))


def window(community: Community) -> tuple[float, float]:
    """The switching rates between which the isocline folds. At each, y′(u) = y″(u) = 0 somewhere."""
    top = summit(community)
    if top.slope <= 0:
        raise AnalysisError("the prey isocline folds at no switching rate")
    possible = LOG_RATIOS[community.relief(np.exp(LOG_RATIOS)) * top.elasticity > 1]
    span = np.r_[possible, np.log(top.ratio)]
    grid = np.linspace(span.min() - 0.25, span.max() + 0.25, len(span) + 2)

    def greatest(log_rate: float) -> float:
        return steepest(community.switching_at(np.exp(log_rate)), grid)[1]

    middle = np.log(top.rate)
    low, high = (root(greatest, middle, middle + side * REACH, "a rate at which the folds vanish") for side in (-1, 1))
    return float(np.exp(low)), float(np.exp(high))
