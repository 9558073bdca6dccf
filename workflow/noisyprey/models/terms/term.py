"""What the solvers ask of a term. Reading a file imports the terms, so they import NumPy only inside their methods."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Protocol

if TYPE_CHECKING:
    import numpy as np
    from numpy.random import Generator
    from numpy.typing import NDArray

    Array = NDArray[np.float64]


Method = Literal["euler", "milstein", "log"]
Scheme = Literal[Method, "taylor"]  # the last, of weak order 2, is for the long run and not for files
Shocks = dict[str, dict[str, str]]  # for each Wiener process, its coefficient in the variables that it drives

GROUP = 8  # paths that are looked at together, and passed over while none of them switches


class Values(Protocol):
    """What a term needs of a `System`, which holds the term and so cannot be imported here."""

    @property
    def model(self) -> Any: ...

    def value(self, text: str) -> float: ...

    def shocks_commute(self) -> bool: ...


class Symbols(Protocol):
    """What it needs of a `Symbolic`."""

    x: list[Any]
    shares: list[Any]
    environment: dict[str, Any]

    def exp(self, argument: Any) -> Any: ...

    def expression(self, text: str) -> Any: ...

    def vector(self, texts: Mapping[str, str]) -> list[Any]: ...


@dataclass(frozen=True)
class Term:
    """Adds Σₖ cₖ(x, t)·ΔUₖ to a step of x, with `coefficients` cₖ and `increments` ΔUₖ. By default it adds nothing.

    A term that is a process of its own also says how that moves: along one path (`draw`, `along`), and in the `rows`
    that it keeps for a block of paths (`constants`, `begin`, `advance`).
    """

    feature: ClassVar[str]
    given_in_advance: ClassVar[bool] = True  # whether a path's increments can be drawn before the path is known

    @property
    def rows(self) -> tuple[str, ...]:
        """The names of what it keeps for each path."""
        return ()

    def texts(self) -> Iterable[str]:
        """All its expressions."""
        raise NotImplementedError

    @property
    def recorded(self) -> dict[str, str]:
        """The quantities that an ensemble reports beside the variables, and the row of each."""
        return {}

    @property
    def wiener(self) -> tuple[str, ...]:
        """The names of the Wiener processes that it needs."""
        return tuple(self.shocks)

    @property
    def shocks(self) -> Shocks:
        """Those of them that act on the variables directly."""
        return {}

    @property
    def environment(self) -> tuple[str, ...]:
        """The names to which it gives values, and which the equations use like parameters."""
        return ()

    def averaged(self, symbolic: Symbols, expression: Any) -> Any:
        """What an analysis without noise sees of an expression in those names."""
        return expression

    def in_step(self, symbolic: Symbols, wiener: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
        """Their values during a step."""
        return {}

    def check_values(self, value: Callable[[str], float]) -> None:
        """Raise an `AnalysisError` if its constants make no sense. `value` evaluates an expression."""

    def fault(self) -> str:
        """What is wrong, if the compiled step marks this term in the row `FAULT`."""
        raise NotImplementedError

    def check(self, system: Values, dt: float, method: Scheme) -> None:
        """Raise an `AnalysisError` if this step or method cannot follow the term."""

    def event_rate(self, value: Callable[[str], float]) -> float:
        """How many events a path has in unit time, for the limit on work. `value` evaluates an expression."""
        return 0.0

    def coefficients(self, symbolic: Symbols, method: Scheme) -> list[list[Any]]:
        """For each increment, its coefficient in each variable's equation."""
        return []

    def increments(self, dt: Any, wiener: Mapping[str, Any], own: Mapping[str, Any], method: Scheme) -> list[Any]:
        """From the ΔW and its own rows. Those are arrays over a path's steps, or symbols for the compiled step."""
        return []

    def draw(self, system: Values, t_end: float, starts: Generator, events: Generator) -> Any:
        """What is random in one path, apart from the Wiener processes. It must serve any step."""

    def along(self, system: Values, drawn: Any, wiener: Mapping[str, Array], times: Array) -> dict[str, Array]:
        """The rows that `increments` reads, at each step of one path."""
        return {}

    def constants(self, system: Values, dt: float) -> tuple[float, ...]:
        """The numbers that `begin` and `advance` need."""
        return ()

    def begin(self, rows: Array, normal_pair: Callable[[], Array], constants: tuple[float, ...]) -> None:
        """Fill `rows[row, path]` for t = 0. Each call of `normal_pair` gives two normals a path."""

    @staticmethod
    def advance(rows: Any, normals: Any, exponential: Any, streams: Any, constants: Any, end: float) -> None:
        """Take `rows` through step number `end`. Numba compiles this into the model's step.

        `normals` has a row for each of `wiener`, and `exponential(streams, path)` draws a waiting time of mean 1.
        """


def along_column(symbolic: Symbols, direction: list[Any], column: list[Any]) -> list[Any]:
    """(direction·∇)column."""
    return [sum(step * entry.diff(x) for step, x in zip(direction, symbolic.x, strict=True)) for entry in column]


def waiting_times(normal_pair: Array) -> Array:
    """Half the squared radius of two normals is exponential, and independent of their signs."""
    a, b = normal_pair
    return (a * a + b * b) / 2
