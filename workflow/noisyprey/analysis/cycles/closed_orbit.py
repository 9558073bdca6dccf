"""A closed orbit as a result: its samples, its extremes and its leading multiplier."""

from dataclasses import dataclass

import numpy as np

from noisyprey.analysis.curves.events import extremes
from noisyprey.analysis.cycles.variational import Shot
from noisyprey.models.system import Array
from noisyprey.solvers.orbit import NODES, Orbit, traced

SAMPLES = 800


@dataclass(frozen=True)
class Cycle:
    """`states[:, k]` is the state at `times[k]`, from 0 to the period. A flow's samples crowd where it is fast."""

    period: float
    times: Array
    states: Array
    maximum: Array
    minimum: Array
    multiplier: float  # the non-trivial Floquet multiplier of largest modulus; that modulus, if it is complex
    orbit: Orbit  # one period, at any depth


def trace_cycle(shot: Shot, period: float, multiplier: float) -> Cycle:
    """The cycle on which `shot` starts."""
    orbit = traced(shot, shot.steps(period, shot.budget))
    knots = orbit.times[:: len(NODES) - 1]
    times = np.interp(np.linspace(0, len(knots) - 1, max(SAMPLES, len(knots))), np.arange(len(knots)), knots)
    # With a node from before the start, a peak at the seam has a neighbour on each side.
    wrapped = Orbit(
        orbit.system,
        np.concatenate([orbit.times[-2:-1] - period, orbit.times, orbit.times[1:2] + period]),
        np.column_stack([orbit.exact[:, -2], orbit.exact, orbit.exact[:, 1]]),
        lambda t: orbit.exact_at(t % period),
    )
    minimum, maximum = extremes(wrapped)
    return Cycle(period, times, orbit.at(times), maximum, minimum, multiplier, orbit)
