"""The equal steps of a noisy path or of an ensemble, and the limits on them."""

import math

import numpy as np

from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.system import Array, System
from noisyprey.models.terms.term import Scheme
from noisyprey.solvers.axes import check_counts
from noisyprey.solvers.pulses import short_pulse

MOST_STEPS = 2**53  # floats count no further
ROUNDING = 1e-14  # a horizon that is a whole number of steps but for this gets no further step


def count_steps(t_end: float, dt: float) -> int:
    """`dt` is shortened if need be, so that the last step ends at `t_end`."""
    if not 0 < dt <= t_end or not t_end / dt < MOST_STEPS:
        raise InputError("dt must be above zero and at most t_end, and give fewer than 2^53 steps")
    return math.ceil(t_end / dt * (1 - ROUNDING))


def _check_events(system: System, method: Scheme) -> None:
    model = system.model
    if method != "euler":
        raise AnalysisError("`events` are simulated exactly, by no scheme; leave `method` out")
    others = model.features - {"flow", "time", "events", "jumps", "regimes", "diffusion"}
    if others or any(getattr(leap, "compensated", False) for leap in model.leaps):
        noise = f"{min(others)} noise" if others else "compensated jumps"
        raise AnalysisError(
            f"`events` change whole counts, and cannot be simulated exactly beside {noise}; "
            "for a random environment use `regimes`"
        )


def check_terms(system: System, dt: float, method: Scheme) -> None:
    if system.model.kind == "map" and (dt != 1 or method != "euler"):
        raise AnalysisError("a map is iterated as it stands; give `steps`, and neither a `dt` nor a `method`")
    if "events" in system.model.features:
        _check_events(system, method)
    for term in system.model.terms:
        term.check_values(system.value)
        term.check(system, dt, method)


def check_steps(system: System, start: Array, dt: float, steps: int, method: Scheme) -> None:
    """Refuse a model that these steps cannot follow."""
    check_terms(system, dt, method)
    if "events" in system.model.features:
        check_counts(dict(zip(system.model.variables, start, strict=True)))
        return
    system.coefficients(start, 0.0, "euler")  # refuses noise about an equilibrium that is not known
    if "time" not in system.model.features or system.model.kind == "map":
        return
    ordinary = np.sqrt(np.linspace(0.3, 0.7, system.size))  # since a pulse may have nothing to act on at the start
    for state in (start, ordinary):
        if (time := short_pulse(system, state, dt, dt * steps)) is not None:
            raise AnalysisError(
                f"the equations have a pulse at t = {round(time, 9):g} that is no longer than dt; shorten dt"
            )
