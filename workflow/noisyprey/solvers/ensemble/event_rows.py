"""The rows that a block of paths needs for events, beyond those of its `Layout`."""

from dataclasses import dataclass
from enum import IntEnum

from noisyprey.solvers.ensemble.layout import Layout

LOG_LENGTH = 2**15  # rounds that a single path takes before its log is read
LEAST_WORK = 8  # of a round, in path-steps, however few paths take part


class Row(IntEnum):
    CLOCK = 0  # the time of the path's last turn
    DUE = 1  # that of its next turn, or an earlier one; NaN if the step cannot take it
    CHANCE = 2  # the uniform number that times the next turn
    PICK = 3  # and the one that picks its event; zero once both are spent
    WINDOW = 4  # how far ahead rates that change with time are bounded
    PASSED = 5  # when `until` first held; infinite if it has not
    CONTROL = 6  # its cells are the whole block's
    WAIT = 7  # the rest is the step's scratch space
    PATH = 8
    COPIES = 9


class Cell(IntEnum):
    WORK = 0  # path-steps so far
    PAUSE_AT = 1  # the work at which the step returns unfinished
    PAUSED = 2  # the number of the step that did; later ones do nothing
    LOG_ROOM = 3  # rounds that may yet write the first path's time and counts to `normals`; negative for no log


class Fault(IntEnum):
    """The row FAULT holds one of these, plus their number times the event's index."""

    NEGATIVE_RATE = 1
    UNDEFINED_RATE = 2
    UNBOUNDED_RATE = 3
    BELOW_ZERO = 4
    NOT_WHOLE = 5


@dataclass(frozen=True)
class EventRows:
    layout: Layout

    def __getitem__(self, row: Row) -> int:
        return self.layout.size + row

    def copy(self, row: int) -> int:
        """Where the paths that are still running have this row, side by side."""
        return self[Row.COPIES] + row

    @property
    def streams(self) -> range:
        """The copy of the random streams."""
        first = self.copy(self[Row.CONTROL])
        return range(first, first + 4)

    @property
    def size(self) -> int:
        return self.streams.stop
