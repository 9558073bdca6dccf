"""Dichotomous noise."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from noisyprey.models.terms.driver import Driver
from noisyprey.models.terms.term import GROUP, waiting_times

if TYPE_CHECKING:
    from numpy.random import Generator

    from noisyprey.models.terms.term import Array, Values


class Telegraph(Driver):
    """η = ±strength, flipping at rate/2. Each flip falls at its own time, so the mean over a step is exact."""

    feature = "telegraph"
    rows = ("value", "mean", "next flip", "next visit")  # the last two in steps, for each path and for each group

    def deviation(self, system: Values) -> float:
        return system.value(self.strength)

    def event_rate(self, value: Callable[[str], float]) -> float:
        return value(self.rate) / 2

    def draw(self, system: Values, t_end: float, starts: Generator, events: Generator) -> tuple[float, Array]:
        """The first value, and the times of the flips."""
        flips = events.uniform(0, t_end, events.poisson(self.event_rate(system.value) * t_end))
        flips.sort()
        return self.deviation(system) * starts.choice([-1, 1]), flips

    def along(self, system: Values, drawn: Any, wiener: Mapping[str, Array], times: Array) -> dict[str, Array]:
        import numpy as np

        first, flips = drawn
        knots = np.concatenate([[0], flips, times[-1:]])
        values = first * (-1.0) ** np.arange(len(knots) - 1)
        integral = np.cumsum([0, *(values * np.diff(knots))])
        return {"mean": np.diff(np.interp(times, knots, integral)) / times[1]}

    def constants(self, system: Values, dt: float) -> tuple[float, ...]:
        mean_wait = 1 / (self.event_rate(system.value) * dt)
        return mean_wait, self.deviation(system)

    def begin(self, rows: Array, normal_pair: Callable[[], Array], constants: tuple[float, ...]) -> None:
        import numpy as np

        value, _, next_flip, _ = rows
        mean_wait, deviation = constants
        pair = normal_pair()
        value[:] = deviation * np.sign(pair[0])
        next_flip[:] = mean_wait * waiting_times(pair)

    @staticmethod
    def advance(rows: Any, normals: Any, exponential: Any, streams: Any, constants: Any, end: float) -> None:
        value, mean, next_flip, next_visit = rows[0], rows[1], rows[2], rows[3]
        mean_wait, _ = constants
        for group in range(len(value) // GROUP):
            if next_visit[group] < end:
                soonest = math.inf
                for i in range(group * GROUP, (group + 1) * GROUP):
                    mean[i] = value[i]
                    soonest = min(soonest, next_flip[i])  # after a flip the next step comes back, to reset the mean
                    while next_flip[i] < end:
                        mean[i] -= 2.0 * value[i] * (end - next_flip[i])
                        value[i] = -value[i]
                        next_flip[i] += mean_wait * exponential(streams, i)
                next_visit[group] = soonest
