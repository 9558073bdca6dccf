"""The equal steps of a noisy path or of an ensemble, and the limits on them."""

import math

from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.system import System
from noisyprey.models.terms.term import Method

MOST_STEPS = 2**53  # floats count no further
ROUNDING = 1e-14  # a horizon that is a whole number of steps but for this gets no further step


def count_steps(t_end: float, dt: float) -> int:
    """`dt` is shortened if need be, so that the last step ends at `t_end`."""
    if not 0 < dt <= t_end or not t_end / dt < MOST_STEPS:
        raise InputError("dt must be above zero and at most t_end, and give fewer than 2^53 steps")
    return math.ceil(t_end / dt * (1 - ROUNDING))


def check_steps(system: System, dt: float, steps: int, method: Method) -> None:
    """Refuse a model that these steps cannot follow."""
    if system.equilibrium is None and system.model.needs_equilibrium:
        raise AnalysisError("the noise is written about an equilibrium, and none has been found; give `near`")
    for term in system.model.terms:
        term.check(system, dt, method)
