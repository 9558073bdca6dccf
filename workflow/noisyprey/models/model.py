"""A model's equations, as text."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from noisyprey.models.expression import names, parse


@dataclass(frozen=True)
class Driver:
    """A stationary coloured noise η, with correlation exp(−rate·|t|), that adds `couples[x]`·η to each dx/dt.

    Ornstein–Uhlenbeck: dη = −rate·η dt + strength·dW. Telegraph: η = ±strength, flipping at rate/2.
    """

    name: str
    kind: Literal["ornstein_uhlenbeck", "telegraph"]
    rate: str
    strength: str
    couples: dict[str, str]


@dataclass(frozen=True)
class Model:
    """dx = rhs dt + noise dW (Itô, one Wiener process a variable) + diffusion ∂²x dt, or the map x ↦ rhs.

    In `noise` and in a driver's `couples`, the name `x_eq` is x at the equilibrium.
    """

    rhs: dict[str, str]
    kind: Literal["flow", "map"] = "flow"
    noise: dict[str, str] = field(default_factory=dict)
    diffusion: dict[str, str] = field(default_factory=dict)
    drivers: tuple[Driver, ...] = ()
    t_is_parameter: bool = False  # otherwise `t` is the time, unless it is a variable

    @cached_property
    def time(self) -> str | None:
        """The name of the time in the expressions."""
        return None if self.t_is_parameter or "t" in self.rhs else "t"

    @cached_property
    def forced(self) -> bool:
        """Whether the drift depends on the time."""
        return any(self.time in names(parse(text)) for text in self.rhs.values())

    @cached_property
    def features(self) -> frozenset[str]:
        """Its kind, a word for each term, and "time" if the drift or any term depends on the time."""
        kinds = {driver.kind for driver in self.drivers}
        has = {
            self.kind: True,
            "time": self.time in self._names,
            "white": bool(self.noise),
            "coloured": "ornstein_uhlenbeck" in kinds,
            "telegraph": "telegraph" in kinds,
            "diffusion": bool(self.diffusion),
        }
        return frozenset(feature for feature, present in has.items() if present)

    def without(self, *features: str) -> "Model":
        """A copy that lacks the terms with these features."""
        words = {"ornstein_uhlenbeck": "coloured", "telegraph": "telegraph"}
        return replace(
            self,
            noise={} if "white" in features else self.noise,
            diffusion={} if "diffusion" in features else self.diffusion,
            drivers=tuple(driver for driver in self.drivers if words[driver.kind] not in features),
        )

    @cached_property
    def variables(self) -> tuple[str, ...]:
        return tuple(self.rhs)

    @cached_property
    def simulated(self) -> tuple[str, ...]:
        """The variables, and then the drivers."""
        return (*self.rhs, *(driver.name for driver in self.drivers))

    @cached_property
    def equilibrium_names(self) -> tuple[str, ...]:
        return tuple(f"{variable}_eq" for variable in self.rhs)

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        return tuple(sorted(self._names - {*self.variables, *self.equilibrium_names, self.time}))

    @cached_property
    def needs_equilibrium(self) -> bool:
        return not self._names.isdisjoint(self.equilibrium_names)

    @cached_property
    def _names(self) -> frozenset[str]:
        texts = [*self.rhs.values(), *self.noise.values(), *self.diffusion.values()]
        for driver in self.drivers:
            texts += [driver.rate, driver.strength, *driver.couples.values()]
        return frozenset().union(*(names(parse(text)) for text in texts))
