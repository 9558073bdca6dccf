"""The least period of a flow's forcing: the equations suggest it, and their values confirm it."""

from functools import partial

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.forcing import has_bare_time, has_staircase, wave_periods
from noisyprey.models.system import Array, System
from noisyprey.solvers.pulses import flips

MOST_MULTIPLES = 64  # of one wave's period, in the common period of all
DIVISORS = (2, 2, 2, 3, 3, 5, 7)  # a function of a wave may repeat sooner than the wave, as sin² does
WATCHED = 4096  # periods in which a switch that happens only once is looked for
AGREEING = 1e-7  # of the forcing's swing
ROUNDING = 1e-13  # of the right-hand side
BRIEF = 1e-6  # of the period: this soon after its landmark, a smooth pulse is still at its height
GOLDEN = (5**0.5 - 1) / 2  # a share of an interval that no switch falls on by design


def forcing_period(system: System, states: Array, given: float | None = None) -> float | None:
    """None if the time makes no difference. The equations are examined at `states`, a column each, and around them."""
    model, parameters = system.model, system.parameters
    waves = wave_periods(model, parameters)
    is_bare = has_bare_time(model, parameters)
    probes = _probes(states)
    if given:
        candidates = [given]
    elif is_bare and not has_staircase(model, parameters):
        candidates = []
    else:
        candidates = sorted({k * wave for wave in waves for k in range(1, MOST_MULTIPLES + 1)})

    def horizon(period: float) -> float:
        return 2 * max([period, *waves])

    repeats = partial(_repeats, system, probes)
    periods = (each for each in candidates if repeats(each, horizon(each)))
    period = next((each for each in periods if not is_bare or repeats(each, WATCHED * each)), None)
    if period is None:
        raise AnalysisError(_cause(given, waves, is_bare))
    whole = horizon(period)
    if repeats(GOLDEN * period, whole):
        return None
    for divisor in DIVISORS:
        if repeats(period / divisor, whole):
            period /= divisor
    return period


def _cause(given: float | None, waves: list[float], is_bare: bool) -> str:
    if given:
        return f"the equations do not repeat after the `period` {given:.10g}; it must be right to nine digits"
    if is_bare or len(set(waves)) < 2:
        return "the forcing is not periodic, as far as the equations show; if it is, give its `period`"
    periods = ", ".join(f"{wave:g}" for wave in sorted(set(waves)))
    return (
        f"the forcing's periods ({periods}) are incommensurate, or have no common multiple up to {MOST_MULTIPLES} "
        "times the longest; if they have one, give it as `period`"
    )


def _probes(states: Array) -> Array:
    """The states, and others of all sizes, since a forced term may vanish at a special one."""
    sizes = np.abs(states).max(axis=1)
    uneven = np.where(sizes > 0, sizes, 1.0) / np.sqrt(np.arange(len(sizes)) + np.e)
    return np.hstack([states, np.outer(uneven, [1e-3, 0.1, 1, 10, 1e3, -1])])


@np.errstate(invalid="ignore")
def _repeats(system: System, states: Array, period: float, horizon: float) -> bool:
    """Looks between all switches up to the `horizon`, so that no pulse is missed."""
    edges = np.linspace(0, horizon, 201)
    if system.side_count:
        switches = flips(system, states[:, 0], horizon)
        switches = np.append(switches, switches + BRIEF * period)
        edges = np.unique(np.concatenate([edges, switches, switches - period]).clip(0))
    widths = np.diff(edges)
    times = (edges[:-1] + GOLDEN * widths)[widths > 1e-10 * horizon]
    for x in states.T:
        copies = np.outer(x, np.ones_like(times))
        now, later = system.rhs(copies, times), system.rhs(copies, times + period)
        allowed = AGREEING * np.ptp(now, axis=1) + ROUNDING * np.abs(now).max(axis=1)
        if np.any(np.abs(later - now) > allowed[:, None]):
            return False
    return True
