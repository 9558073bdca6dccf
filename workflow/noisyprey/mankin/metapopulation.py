"""Finitely many prey populations, each under its own telegraph noise, coupled through one predator.

The ensemble engine cannot do this, since its paths are independent. Each equation is linear in Xᵢ⁻ᶜ, so at a fixed
ratio u it is solved exactly, with every switch at its own time. The only error of a step is that u is held at its
extrapolated midpoint value, which is of second order.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.errors import AnalysisError
from noisyprey.mankin.form import Community
from noisyprey.mankin.law import Crowding
from noisyprey.models.system import Array


def noise_levels(crowding: Crowding, count: int) -> Array:
    """The values of Z that give `count` evenly spaced carrying capacities, from the one at Z = −1 to the one at 1."""
    if crowding.a == 0:  # any would do
        return np.linspace(-1, 1, count)
    highest, lowest = crowding.level(1, [-1, 1])
    inner = np.linspace(highest, lowest, count)[1:-1]
    return np.r_[-1, (inner**-crowding.c / crowding.gamma - 1) / crowding.a, 1]


class Telegraphs:
    """Independent stationary noises with equally likely levels. Each is drawn afresh at the rate ν."""

    def __init__(self, count: int, nu: float, seed: np.random.SeedSequence, levels: ArrayLike = (-1.0, 1.0)) -> None:
        self._random = np.random.Generator(np.random.SFC64(seed))
        self._levels = np.asarray(levels)
        size = len(self._levels)
        self._wait = size / ((size - 1) * nu)  # a draw of the same level is no switch
        self._states = self._random.choice(size, count)
        self.values = self._levels[self._states]
        self._next = self._random.exponential(self._wait, count)

    def switches(self, until: float) -> Iterator[tuple[NDArray[np.intp], Array, Array]]:
        """Which noises have just switched, when, and by how much. A second switch of one comes in a later batch."""
        size = len(self._levels)
        due = np.flatnonzero(self._next < until)
        while due.size:
            times = self._next[due]
            before = self.values[due]
            self._states[due] = states = (self._states[due] + self._random.integers(1, size, due.size)) % size
            self.values[due] = after = self._levels[states]
            yield due, times, after - before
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
        for due, when, jumps in noise.switches(end):
            inverse[due] -= swing / r * jumps * np.expm1(-c * r * (end - when))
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
