"""Finitely many prey populations, each under its own telegraph noise, coupled through one predator.

The ensemble engine cannot do this, since its paths are independent. Each equation is linear in Xᵢ⁻ᶜ, so at a fixed
ratio u it is solved exactly, with every switch at its own time. The only error of a step is that u is held at its
extrapolated midpoint value, which is of second order.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from noisyprey.errors import AnalysisError
from noisyprey.mankin.form import Community
from noisyprey.models.system import Array


class Telegraphs:
    """Independent stationary noises ±1, each flipping at half the rate ν."""

    def __init__(self, count: int, nu: float, seed: np.random.SeedSequence) -> None:
        self._random, self._wait = np.random.Generator(np.random.SFC64(seed)), 2 / nu
        self.values = self._random.choice([-1.0, 1.0], count)
        self._next = self._random.exponential(self._wait, count)

    def switches(self, until: float) -> Iterator[tuple[NDArray[np.intp], Array]]:
        """Which noises have just flipped, and when. One that flips again before `until` comes in a later batch."""
        due = np.flatnonzero(self._next < until)
        while due.size:
            times = self._next[due]
            self.values[due] *= -1
            yield due, times
            self._next[due] = later = times + self._random.exponential(self._wait, due.size)
            due = due[later < until]


def simulate(community: Community, noise: Telegraphs, start: Array, times: Array) -> Array:
    """The prey's average and the predator at evenly spaced `times`, from all prey populations at one size."""
    crowding, dt = community.crowding, times[1] - times[0]
    c, swing = crowding.c, crowding.gamma * crowding.a
    inverse = np.full(len(noise.values), start[0] ** -c)
    states = np.empty((2, len(times)))
    states[:, 0] = start
    earlier = start[0] / start[1]
    for step, end in enumerate(times[1:]):
        ratio = states[0, step] / states[1, step]
        r, growth = community.rates(ratio * np.sqrt(ratio / earlier))
        if not dt * max(c * r, abs(growth)) <= 1:
            raise AnalysisError(f"at t = {end:g}, dt is longer than the populations' own time scale; shorten it")
        reach = -np.expm1(-c * r * dt) / r
        inverse *= np.exp(-c * r * dt)
        inverse += reach * crowding.gamma
        inverse += reach * swing * noise.values
        for due, when in noise.switches(end):
            inverse[due] -= 2 * swing / r * noise.values[due] * np.expm1(-c * r * (end - when))
        states[:, step + 1] = np.mean(inverse ** (-1 / c)), states[1, step] * np.exp(dt * growth)
        earlier = ratio
    return states


def turns(times: Array, states: Array) -> tuple[Array, Array]:
    """The period and the lag, from the prey's maximum to the predator's, of each whole turn after the first.

    A turn starts where the predator rises through the upper third of its range, having been in the lower third, so
    that the noise of a finite average starts none.
    """
    predator = states[1]
    late = predator[len(times) // 4 :]
    low, high = np.linspace(late.min(), late.max(), 4)[1:3]
    outside = np.flatnonzero((predator < low) | (predator > high))
    rises = outside[1:][np.diff((predator[outside] > high).astype(int)) > 0]
    crests = [first + np.argmax(predator[first:last]) for first, last in pairwise(rises)]
    peaks = [first + np.argmax(states[0, first:last]) for first, last in pairwise(crests)]
    starts = times[rises] - (times[1] - times[0]) * (predator[rises] - high) / (predator[rises] - predator[rises - 1])
    return np.diff(starts)[1:], times[crests[1:]] - times[peaks]
