"""A horizon that is long enough to show an attractor."""

import math
from collections.abc import Callable

import numpy as np

from noisyprey.analysis.curves.series import crossings, mean_period
from noisyprey.solvers.orbit import Orbit

MOST_TRIES = 8
MOST_GROWTH = 5  # of the horizon from one try to the next, since a short orbit says little about the attractor
SPARE = 1.2  # so that one more try is mostly the last
MOST_NODES = 600_000  # 100,000 steps, some ten seconds of the solver's work
SLOW_TURNS, FAST_TURNS = 40, 100  # of the slowest variable, or else of the fastest
STILL = 1e-4  # of a variable's whole range: a smaller motion would not show in a figure


def long_enough(follow: Callable[[float], Orbit], orbit: Orbit, progress: Callable[[Orbit], float]) -> Orbit:
    """Follow it again to ever later horizons, until its `progress` reaches one, it rests, or it costs too much."""
    for _ in range(MOST_TRIES):
        room = MOST_NODES / len(orbit.times)
        if room < SPARE or is_at_rest(orbit) or (done := progress(orbit)) >= 1:
            break
        growth = min(SPARE / done if done else math.inf, MOST_GROWTH, room)
        orbit = follow(float(f"{orbit.times[-1] * growth:.2g}"))
    return orbit


def is_at_rest(orbit: Orbit) -> bool:
    """Throughout its last half."""
    late = orbit.since(orbit.times[-1] / 2).states
    moves = np.ptp(late, axis=1) > np.maximum(STILL * np.ptp(orbit.states, axis=1), 1e-9 * np.abs(late).max(axis=1))
    # A rare population that is growing will come back, however still the others are.
    returns = np.abs(late[:, -1]) > 1e3 * np.abs(late).min(axis=1)
    return not (moves | (returns & (late > 0).all(axis=1))).any()


def filling(orbit: Orbit, since: float) -> float:
    """The share that it makes, from that time on, of the turns that trace an attractor and leave it transparent."""
    late = orbit.since((since + orbit.times[-1]) / 2)
    slow = np.nan_to_num(np.ptp(late.times) / mean_period(late.times, late.states))
    fast = max(len(crossings(late.times, values, values.mean(), upward=True)) for values in late.states)
    return float(2 * max(slow / SLOW_TURNS, fast / FAST_TURNS))
