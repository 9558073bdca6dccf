"""What to simulate, and how the work is cut up. The cuts depend on the plan alone, never on the machine."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from noisyprey.errors import InputError
from noisyprey.models.delays import History
from noisyprey.models.terms.term import Scheme
from noisyprey.solvers.axes import Boundary, check_start
from noisyprey.solvers.steps import count_steps

LANES = 256  # paths in a block: few enough for the first-level cache
MIN_PARTS, MAX_PARTS = 8, 64
PART_WORK = 2**28  # path-steps: about a second
MAX_RECORDS = 2001
EXIT_GRID = 4096


@dataclass(frozen=True)
class Plan:
    """`observables` are named expressions in the variables, drivers, parameters, `x_eq` and the time `t`."""

    start: History
    t_end: float
    dt: float
    paths: int
    method: Scheme = "euler"
    boundary: Boundary = "none"
    records: int = 101
    observables: Mapping[str, str] = field(default_factory=dict)
    until: str = ""  # for events: a condition on the counts, at which a path stops
    work_limit: float = 1e12  # for events, whose number is known only as they come

    def __post_init__(self) -> None:
        count_steps(self.t_end, self.dt)  # refuses a senseless step
        if self.paths < 2:
            raise InputError("an ensemble needs at least 2 paths")
        if not 2 <= self.records <= MAX_RECORDS:
            raise InputError(f"records must be between 2 and {MAX_RECORDS}")
        if self.boundary == "stop":
            raise InputError("the paths of an ensemble cannot stop; use the boundary 'absorb'")
        check_start(self.start.values(), self.boundary)

    @property
    def steps(self) -> int:
        return count_steps(self.t_end, self.dt)

    @property
    def step(self) -> float:
        """`dt`, shortened if need be so that the last step ends at `t_end`."""
        return self.t_end / self.steps

    @property
    def work(self) -> int:
        """Path-steps computed; a block is always computed whole."""
        return self.blocks * LANES * self.steps

    @property
    def blocks(self) -> int:
        return -(-self.paths // LANES)

    @property
    def parts(self) -> int:
        return min(self.blocks, MAX_PARTS, max(MIN_PARTS, self.work // PART_WORK))

    def blocks_of(self, part: int) -> range:
        return range(part * self.blocks // self.parts, (part + 1) * self.blocks // self.parts)

    def paths_in(self, block: int) -> int:
        return min(LANES, self.paths - block * LANES)

    @cached_property
    def recorded_steps(self) -> NDArray[np.int64]:
        return np.unique(np.linspace(0, self.steps, self.records).round().astype(np.int64))

    @cached_property
    def exit_steps(self) -> NDArray[np.int64]:
        """Where exits are counted: on a logarithmic grid too, since they may all come long before the first record."""
        return np.union1d(self.recorded_steps, np.geomspace(1, self.steps, EXIT_GRID).round().astype(np.int64))

    @property
    def times(self) -> NDArray[np.float64]:
        return self.recorded_steps / self.steps * self.t_end
