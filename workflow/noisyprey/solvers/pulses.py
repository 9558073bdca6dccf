"""Find a pulse in time that equal steps would pass over, or count as a whole step."""

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

FIRST_CUTS = 1024  # of the horizon; the system's landmarks show what lies between them
RESOLUTION = 1e-12  # of the horizon: switches that are closer are one switch, but for rounding
MOST_FLIPS = 1_000_000
BATCH = 256  # flips that are looked at together, to bound the memory
ROUNDING = 1e-9  # a smaller change in a coefficient is none

# Where the equations are sampled about a flip, in steps. The near ones are uneven, so that no period fits them all.
NEAR = np.array([0.146, 0.382, 0.618, 1.0])
FAR = np.array([2.0, 8.0, 32.0])
SHARP = 0.5  # a pulse makes this share of all change in its surroundings within a step, both coming and going


def short_pulse(system: System, x: Array, dt: float, t_end: float) -> float | None:
    """The first time at which the equations, at the state x, change and change back within about a step."""
    switches = flips(system, x, t_end)
    offsets = dt * np.concatenate([[0], -NEAR, NEAR, -FAR, FAR])
    for first in range(0, len(switches), BATCH):
        centres = switches[first : first + BATCH]
        times = np.abs(centres + offsets[:, None])  # mirrored, so that a pulse at the very start has two sides too
        states = _copies(x, times)
        noises = [*system.coefficients(states, times, "euler"), system.leap_rates(states, times)]
        values = np.concatenate([system.rhs(states, times), *noises])
        if (sharp := _is_sharp(values.swapaxes(0, 1)).any(axis=0)).any():
            return float(centres[sharp.argmax()])
    return None


@np.errstate(invalid="ignore")
def _is_sharp(values: Array) -> Array:
    """From `values[offset, coefficient, flip]`."""
    centre = values[0]
    before, after = np.split(centre - values[1 : 1 + 2 * len(NEAR)], 2)
    peak = np.minimum(before.max(axis=0), after.max(axis=0))
    dip = np.minimum(-before.min(axis=0), -after.min(axis=0))
    surroundings = np.fmax.reduce(values) - np.fmin.reduce(values)
    return np.maximum(peak, dip) > SHARP * surroundings + ROUNDING * np.abs(centre)


def flips(system: System, x: Array, t_end: float) -> Array:
    """The times just after the start and each flip of a switch or a landmark, by bisecting all at once."""

    def sides(times: Array) -> Array:
        return np.nan_to_num(system.sides(_copies(x, times), times), nan=0.5)  # no side is a half

    width = t_end / FIRST_CUTS
    cuts = np.linspace(0, t_end, FIRST_CUTS + 1)
    ends = np.array([cuts[:-1], cuts[1:]])
    while True:
        ends = ends[:, (sides(ends[0]) != sides(ends[1])).any(axis=0)]
        if ends.shape[1] > MOST_FLIPS:
            raise AnalysisError(f"the forcing turns or switches more than {MOST_FLIPS:,} times; shorten t_end")
        if width < RESOLUTION * t_end:
            after = np.sort(np.append(ends[1], 0)) + width
            return after[after < t_end]
        middles = ends.mean(axis=0)
        ends = np.hstack([[ends[0], middles], [middles, ends[1]]])
        width /= 2


def _copies(x: Array, times: Array) -> Array:
    return np.multiply.outer(x, np.ones_like(times))
