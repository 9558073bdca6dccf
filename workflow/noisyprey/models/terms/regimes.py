"""An environment that switches between regimes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from noisyprey.errors import AnalysisError
from noisyprey.models.terms.term import GROUP, Scheme, Symbols, Term, Values, waiting_times

if TYPE_CHECKING:
    from noisyprey.models.terms.term import Array

MOST_REGIMES = 12
MOST_VALUES = 40  # with the generator they are one tuple in the compiled step, whose length Numba limits
ROUNDING = 1e-9  # of a row's largest entry, by which its sum may miss zero
FIRST_VALUE = 3  # the row of the first name


@dataclass(frozen=True)
class Regimes(Term):
    """A Markov chain, started from its stationary law. In regime i each name has its i-th value.

    Switches fall at their exact times, and a step sees the regime in which it ends.
    """

    generator: list[list[str]]
    values: dict[str, list[str]]

    feature = "regimes"
    given_in_advance = False

    def texts(self) -> Iterable[str]:
        return [text for row in (*self.generator, *self.values.values()) for text in row]

    @property
    def rows(self) -> tuple[str, ...]:
        """The times are in steps, for each path and for each group."""
        return "regime", "next switch", "next visit", *(f"={name}" for name in self.values)

    @property
    def environment(self) -> tuple[str, ...]:
        return tuple(self.values)

    @property
    def recorded(self) -> dict[str, str]:
        return {name: f"={name}" for name in self.values}

    def check_values(self, value: Callable[[str], float]) -> None:
        rates = [[value(text) for text in row] for row in self.generator]
        for i, row in enumerate(rates):
            if (least := min(rate for j, rate in enumerate(row) if j != i)) < 0:
                raise AnalysisError(f"row {i + 1} of the generator has the negative rate {least:g} off the diagonal")
            if abs(sum(row)) > ROUNDING * max(map(abs, row)):
                raise AnalysisError(f"row {i + 1} of the generator sums to {sum(row):g}, and must sum to zero")
        reached = [{i, *(j for j, rate in enumerate(row) if rate > 0)} for i, row in enumerate(rates)]
        for _ in rates:
            reached = [set().union(*(reached[j] for j in own)) for own in reached]
        if not set.intersection(*reached):
            raise AnalysisError("some regimes never lead to each other, so the generator has no single stationary law")

    def matrix(self, system: Values) -> Array:
        import numpy as np

        self.check_values(system.value)
        return np.array([[system.value(text) for text in row] for row in self.generator])

    def law(self, system: Values) -> Array:
        """Each regime's weight is a minor of the generator, by the matrix-tree theorem."""
        import numpy as np

        generator = self.matrix(system)
        scaled = generator / np.abs(generator).max()
        weights = np.abs([np.linalg.det(np.delete(np.delete(scaled, i, 0), i, 1)) for i in range(len(scaled))])
        return weights / weights.sum()

    def fastest(self, value: Callable[[str], float]) -> float:
        """The greatest rate at which a regime is left."""
        return max(-value(row[i]) for i, row in enumerate(self.generator))

    def check(self, system: Values, dt: float, method: Scheme) -> None:
        exact = system.model.kind == "map" or "events" in system.model.features
        if not exact and (rate := self.fastest(system.value)) * dt > 1:
            raise AnalysisError(f"dt is longer than the mean stay in the briefest regime, {1 / rate:g}; shorten it")

    def event_rate(self, value: Callable[[str], float]) -> float:
        return self.fastest(value)

    def averaged(self, symbolic: Symbols, expression: Any) -> Any:
        """Over the regimes' shares. What is the same in all is left as it is."""
        symbols = [symbolic.environment[name] for name in self.values]
        fixed, varying = expression.as_independent(*symbols, as_Add=True)
        for share, texts in zip(symbolic.shares, zip(*self.values.values(), strict=True), strict=True):
            fixed += share * varying.xreplace(dict(zip(symbols, map(symbolic.expression, texts), strict=True)))
        return fixed

    def in_step(self, symbolic: Symbols, wiener: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
        return {name: own[row] for name, row in self.recorded.items()}

    def constants(self, system: Values, dt: float) -> tuple[float, ...]:
        """The count of regimes; for each its rates in a step to every regime, and its values; then the law."""
        numbers = [float(len(self.generator))]
        for i, rates in enumerate(self.matrix(system) * dt):
            numbers += [*rates.tolist(), *(system.value(texts[i]) for texts in self.values.values())]
        return *numbers, *self.law(system).tolist()

    def begin(self, rows: Array, normal_pair: Callable[[], Array], constants: tuple[float, ...]) -> None:
        import numpy as np

        count = len(self.generator)
        table = np.reshape(constants[1:-count], (count, -1))
        regime = np.searchsorted(np.cumsum(constants[-count:-1]), np.exp(-waiting_times(normal_pair())))
        rows[0] = regime
        with np.errstate(divide="ignore"):  # a regime that is never left
            rows[1] = waiting_times(normal_pair()) / np.abs(table[regime, regime])
        rows[FIRST_VALUE:] = table[regime, count:].T

    @staticmethod
    def advance(rows: Any, normals: Any, exponential: Any, streams: Any, constants: Any, end: float) -> None:
        regime, next_switch, next_visit = rows[0], rows[1], rows[2]
        count = int(constants[0])
        width = count + len(rows) - FIRST_VALUE
        for group in range(len(regime) // GROUP):
            if next_visit[group] < end:
                soonest = math.inf
                for i in range(group * GROUP, (group + 1) * GROUP):
                    while next_switch[i] < end:
                        old = int(regime[i])
                        new = 1 - old
                        if count > 2:  # the first of the other regimes' clocks to ring
                            first = math.inf
                            for other in range(count):
                                rate = constants[1 + old * width + other]
                                if rate > 0.0:
                                    ring = exponential(streams, i) / rate
                                    new = other if ring < first else new
                                    first = min(first, ring)
                        regime[i] = new
                        next_switch[i] += exponential(streams, i) / abs(constants[1 + new * width + new])
                        for k in range(width - count):
                            rows[FIRST_VALUE + k, i] = constants[1 + new * width + count + k]
                    soonest = min(soonest, next_switch[i])
                next_visit[group] = soonest
