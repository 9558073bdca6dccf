"""What the keys that look for one point on the equilibrium's branch share."""

from typing import ClassVar

from noisyprey.cases.analysis import Analysis
from noisyprey.cases.fields import Interval, Parameter
from noisyprey.cases.work import SOLUTION


class Threshold(Analysis):
    vary: Parameter
    """The parameter. The equilibrium from `near` is followed from the case's own value, which may lie anywhere."""
    between: Interval
    """An interval that holds exactly one such point, and no fold."""

    cost: ClassVar = SOLUTION
