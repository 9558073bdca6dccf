"""A model's equations, as text."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from noisyprey.models.delays import Delay, delays_in
from noisyprey.models.expression import names, parse
from noisyprey.models.terms.diffusion import Diffusion
from noisyprey.models.terms.driver import Driver
from noisyprey.models.terms.leap import Leap
from noisyprey.models.terms.regimes import Regimes
from noisyprey.models.terms.term import Shocks, Term
from noisyprey.models.terms.white import White


@dataclass(frozen=True)
class Model:
    """dx = rhs dt plus the terms, or the map x ↦ rhs. In a term, the name `x_eq` is x at the equilibrium."""

    rhs: dict[str, str]
    kind: Literal["flow", "map"] = "flow"
    terms: tuple[Term, ...] = ()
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
        """Its kind, a word for each term, and "delay" and "time" if the drift or any term has those."""
        timed = ["time"] if self.time in self._names else []
        delayed = ["delay"] if self.delays else []
        return frozenset([self.kind, *timed, *delayed, *(term.feature for term in self.terms)])

    @cached_property
    def delays(self) -> tuple[Delay, ...]:
        return tuple(delay for delay in delays_in(self._texts) if delay.lag != 0.0)

    def without(self, *features: str) -> "Model":
        """A copy that lacks the terms with these features."""
        return replace(self, terms=tuple(term for term in self.terms if term.feature not in features))

    def with_constants(self, added: tuple[str, ...]) -> "Model":
        """A copy with more variables, which do not move."""
        return replace(self, rhs=self.rhs | dict.fromkeys(added, "0"))

    @cached_property
    def noise(self) -> dict[str, str]:
        return next((term.noise for term in self.terms if isinstance(term, White)), {})

    @cached_property
    def diffusion(self) -> dict[str, str]:
        return next((term.diffusivities for term in self.terms if isinstance(term, Diffusion)), {})

    @cached_property
    def drivers(self) -> tuple[Driver, ...]:
        return tuple(term for term in self.terms if isinstance(term, Driver))

    @cached_property
    def leaps(self) -> tuple[Leap, ...]:
        """The jumps or the events."""
        return tuple(term for term in self.terms if isinstance(term, Leap))

    @cached_property
    def regimes(self) -> Regimes | None:
        return next((term for term in self.terms if isinstance(term, Regimes)), None)

    @cached_property
    def shocks(self) -> Shocks:
        """The white noises, own and shared."""
        return {name: column for term in self.terms for name, column in term.shocks.items()}

    @cached_property
    def environment(self) -> tuple[str, ...]:
        """The names that regimes or random draws set."""
        return tuple(name for term in self.terms for name in term.environment)

    @cached_property
    def wiener(self) -> tuple[str, ...]:
        """The names of the Wiener processes."""
        return tuple(name for term in self.terms for name in term.wiener)

    @cached_property
    def variables(self) -> tuple[str, ...]:
        return tuple(self.rhs)

    @cached_property
    def simulated(self) -> tuple[str, ...]:
        """The variables, and then what the terms record, such as the drivers."""
        return (*self.rhs, *(name for term in self.terms for name in term.recorded))

    @cached_property
    def equilibrium_names(self) -> tuple[str, ...]:
        return tuple(f"{variable}_eq" for variable in self.rhs)

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        return tuple(sorted(self._names - {*self.variables, *self.equilibrium_names, *self.environment, self.time}))

    @cached_property
    def needs_equilibrium(self) -> bool:
        return not self._names.isdisjoint(self.equilibrium_names)

    @cached_property
    def _names(self) -> frozenset[str]:
        return frozenset().union(*(names(parse(text)) for text in self._texts))

    @property
    def _texts(self) -> list[str]:
        return [*self.rhs.values(), *(text for term in self.terms for text in term.texts())]
