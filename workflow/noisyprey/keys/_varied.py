"""The options of whatever varies one parameter."""

from noisyprey.cases.fields import Interval, Parameter, Strict

WIDE = 1e3  # an interval whose ends are in this ratio or more is divided evenly in its logarithm


class Varied(Strict):
    vary: Parameter
    """The parameter that varies."""
    between: Interval
    """Its interval."""


class OpenVaried(Strict):
    vary: Parameter | None = None
    """The parameter. By default, one that an analysis of the case varies, or else the first in the equations."""
    between: Interval | None = None
    """Its interval. By default that analysis's, or from a half to one and a half times the case's value."""


def is_wide(between: tuple[float, float]) -> bool:
    return between[0] > 0 and between[1] >= WIDE * between[0]


def spaced(between: tuple[float, float], count: int) -> list[float]:
    low, high = between
    shares = [i / (count - 1) for i in range(1, count - 1)]
    if is_wide(between):
        return [low, *(low ** (1 - share) * high**share for share in shares), high]
    return [low, *(low + (high - low) * share for share in shares), high]
