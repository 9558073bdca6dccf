"""Ornstein–Uhlenbeck noise."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from itertools import accumulate
from typing import TYPE_CHECKING, Any

from noisyprey.models.terms.driver import Driver

if TYPE_CHECKING:
    from numpy.random import Generator

    from noisyprey.models.terms.term import Array, Values


class Coloured(Driver):
    """dη = −rate·η dt + strength·dW, whose exact step is η ↦ decay·η + spread·(a standard normal)."""

    feature = "coloured"
    rows = ("value", "mean")

    @property
    def wiener(self) -> tuple[str, ...]:
        return (self.name,)

    def deviation(self, system: Values) -> float:
        return system.value(self.strength) / math.sqrt(2 * self.decay_rate(system))

    def constants(self, system: Values, dt: float) -> tuple[float, ...]:
        rate = self.decay_rate(system)
        deviation = self.deviation(system)
        decay = math.exp(-rate * dt)
        spread = deviation * math.sqrt(-math.expm1(-2 * rate * dt))
        return decay, spread, deviation

    def draw(self, system: Values, t_end: float, starts: Generator, events: Generator) -> float:
        return self.deviation(system) * starts.normal()

    def along(self, system: Values, drawn: float, wiener: Mapping[str, Array], times: Array) -> dict[str, Array]:
        import numpy as np

        dt = times[1]
        decay, spread, _ = self.constants(system, dt)
        kicks = spread / math.sqrt(dt) * wiener[self.name][:-1]
        values = accumulate(kicks.tolist(), lambda value, kick: decay * value + kick, initial=drawn)
        return {"mean": np.fromiter(values, float)}

    def begin(self, rows: Array, normal_pair: Callable[[], Array], constants: tuple[float, ...]) -> None:
        *_, deviation = constants
        rows[0] = deviation * normal_pair()[0]

    @staticmethod
    def advance(rows: Any, normals: Any, exponential: Any, streams: Any, constants: Any, end: float) -> None:
        value, mean = rows[0], rows[1]
        decay, spread, _ = constants
        for i in range(len(value)):
            mean[i] = value[i]
            value[i] = decay * value[i] + spread * normals[0, i]
