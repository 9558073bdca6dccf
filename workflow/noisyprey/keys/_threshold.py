"""What the keys that look for one point on the equilibrium's branch share."""

from typing import ClassVar

from noisyprey.cases.analysis import Analysis
from noisyprey.cases.fields import Interval
from noisyprey.cases.work import SOLUTION
from noisyprey.keys._varied import Varied


class Threshold(Varied, Analysis):
    between: Interval
    """An interval that holds exactly one such point, and no fold. The equilibrium from `near` is followed there from
    the case's own value, which may lie anywhere."""

    cost: ClassVar = SOLUTION
