"""What coloured and telegraph noises share."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from noisyprey.errors import AnalysisError
from noisyprey.models.terms.term import Scheme, Symbols, Term, Values


@dataclass(frozen=True)
class Driver(Term):
    """A stationary noise η, with correlation exp(−rate·|t|), that adds `couples[x]`·η to each dx/dt.

    Its row "value" is η at the end of a step, and "mean" stands for η during the step.
    """

    name: str
    rate: str
    strength: str
    couples: dict[str, str]

    def texts(self) -> Iterable[str]:
        return self.rate, self.strength, *self.couples.values()

    @property
    def recorded(self) -> dict[str, str]:
        return {self.name: "value"}

    def decay_rate(self, system: Values) -> float:
        rate = system.value(self.rate)
        if rate <= 0:
            raise AnalysisError(f"the rate of the noise {self.name} is {rate:g}, and must be positive")
        return rate

    def deviation(self, system: Values) -> float:
        """The standard deviation of η, with the sign of its strength."""
        raise NotImplementedError

    def check(self, system: Values, dt: float, method: Scheme) -> None:
        rate = self.decay_rate(system)
        if rate * dt > 1:
            raise AnalysisError(f"dt is longer than the correlation time of {self.name}, {1 / rate:g}; shorten it")

    def coefficients(self, symbolic: Symbols, method: Scheme) -> list[list[Any]]:
        return [symbolic.vector(self.couples)]

    def increments(self, dt: Any, wiener: Mapping[str, Any], own: Mapping[str, Any], method: Scheme) -> list[Any]:
        return [own["mean"] * dt]
