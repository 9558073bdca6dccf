"""Poisson jumps."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from noisyprey.models.terms.leap import Leap
from noisyprey.models.terms.term import Scheme, Symbols, waiting_times

if TYPE_CHECKING:
    from noisyprey.models.terms.term import Array

MOST_IN_A_STEP = 1000  # on average; beyond this the rate has exploded


@dataclass(frozen=True)
class Jumps(Leap):
    """A jump comes when the rate's integral has used up the row "wait". It acts at the end of that step."""

    compensated: bool = False

    feature = "jumps"
    rows = ("wait", "last")  # the number of the step in which it last came

    def fault(self) -> str:
        return (
            f"on some path the rate of the jump {self.name} is negative, undefined or above {MOST_IN_A_STEP:,} a step; "
            "if a variable overshot zero, use the method 'log'"
        )

    def coefficients(self, symbolic: Symbols, method: Scheme) -> list[list[Any]]:
        rate = symbolic.expression(self.rate)
        return [[-rate * change for change in symbolic.vector(self.changes)]] if self.compensated else []

    def increments(self, dt: Any, wiener: Mapping[str, Any], own: Mapping[str, Any], method: Scheme) -> list[Any]:
        return [dt] if self.compensated else []

    def begin(self, rows: Array, normal_pair: Callable[[], Array], constants: tuple[float, ...]) -> None:
        rows[0] = waiting_times(normal_pair())
