"""The options of whatever varies one parameter."""

from noisyprey.cases.fields import Interval, Parameter, Strict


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
