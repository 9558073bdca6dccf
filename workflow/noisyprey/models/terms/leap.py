"""What jumps and demographic events share."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from noisyprey.models.terms.term import Term


@dataclass(frozen=True)
class Leap(Term):
    """At random times, which come at the `rate`, each variable x becomes x + `changes[x]`."""

    name: str
    rate: str
    changes: dict[str, str]

    given_in_advance = False

    def texts(self) -> Iterable[str]:
        return self.rate, *self.changes.values()

    def event_rate(self, value: Callable[[str], float]) -> float:
        return value(self.rate)
