"""Where a block of paths keeps what. Its state has a column a path."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from noisyprey.models.delays import Delay
from noisyprey.models.model import Model

EXIT_STEP = 0  # the row of the step of the first exit; infinite if there was none
PENDING = 1  # the row in which a careful step marks the paths that it has yet to move
FAULT = 2  # the row in which a step marks a path that it cannot take on, with 1 + the index of the term at fault

# In place of a time of passage: a path that grew beyond all bounds, and one that only rounding took to the threshold.
ESCAPED, UNDERFLOWED = -1.0, -2.0
RESET = 8  # steps, after which the paths that have passed are put back at the start


@dataclass(frozen=True)
class Layout:
    model: Model
    absent: tuple[int, ...]  # the variables that start at zero on an absorbing axis
    constants: tuple[int, ...]  # how many each term has
    logs: tuple[int, ...] = ()  # the variables whose logarithm is kept and stepped
    fed: tuple[int, ...] = ()  # those that grow by a factor in each step, and then get their inflow
    mirrored: tuple[int, ...] = ()  # others that cannot reach zero, whose overshoot changes sign
    until: str = ""  # as in the plan
    delays: tuple[Delay, ...] = ()  # those that are not zero

    @cached_property
    def _rows(self) -> list[range]:
        blocks = [self.model.variables, self.absent, self.logs, self.delays, *(term.rows for term in self.model.terms)]
        sizes = [len(block) for block in blocks]
        return [range(*ends) for ends in pairwise(accumulate(sizes, initial=FAULT + 1))]

    @property
    def size(self) -> int:
        return self._rows[-1].stop

    @property
    def variables(self) -> range:
        return self._rows[0]

    @property
    def peaks(self) -> dict[int, int]:
        """For each absent variable, the row of its greatest value so far."""
        return dict(zip(self.absent, self._rows[1], strict=True))

    @property
    def logarithms(self) -> dict[int, int]:
        """For each of the `logs`, the row of its logarithm."""
        return dict(zip(self.logs, self._rows[2], strict=True))

    @property
    def pasts(self) -> dict[Delay, int]:
        """For each delay, the row of the value that it reads in the present step."""
        return dict(zip(self.delays, self._rows[3], strict=True))

    @property
    def position(self) -> list[int]:
        """The rows that say where a path is."""
        return [*self.variables, *self.logarithms.values()]

    @property
    def terms(self) -> list[range]:
        return self._rows[4:]

    @property
    def recorded(self) -> list[int]:
        """The rows of `model.simulated`."""
        rows = list(self.variables)
        for term, own in zip(self.model.terms, self.terms, strict=True):
            rows += [own[term.rows.index(row)] for row in term.recorded.values()]
        return rows

    @property
    def normals(self) -> list[str]:
        """The Wiener process of each row of a step's normal numbers. The variables' own come last."""
        return sorted(self.model.wiener, key=lambda name: name in self.model.variables)
