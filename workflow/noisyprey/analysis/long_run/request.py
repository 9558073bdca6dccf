"""What is asked of a long run, and the paths that answer it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from noisyprey.analysis.long_run.absorption import has_root
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.models.terms.term import Scheme
from noisyprey.solvers.axes import Boundary
from noisyprey.solvers.ensemble.block import Simulator
from noisyprey.solvers.ensemble.plan import Plan

SECOND_ORDER = {"flow", "time", "white", "wiener", "stratonovich", "diffusion"}  # the features that keep that order


class Overflow(AnalysisError):
    """A path became infinite or NaN. A shorter step may cure it."""

    def __init__(self) -> None:
        super().__init__(
            "paths become infinite or undefined, and shorter steps do not cure it: "
            "they grow without bound, or leave the region where the equations have a value"
        )


@dataclass(frozen=True, eq=False)
class Request:
    label: str  # for the progress bar
    system: System
    start: Mapping[str, float]
    seed: np.random.SeedSequence
    accuracy: float = 0.01
    limit: float = 1e12  # on the work, in path-steps
    t_end: float | None = None  # these three override what would be chosen
    dt: float | None = None
    paths: int | None = None
    period: float | None = None  # of the forcing, where that is known to repeat
    boundary: Boundary = "none"
    until: str = ""  # for events: where a path stops

    @cached_property
    def state(self) -> Array:
        return self.system.state(self.start)

    @property
    def exact(self) -> bool:
        """Whether the steps have no bias."""
        return bool(self.system.model.features & {"map", "events"})

    @cached_property
    def method(self) -> Scheme:
        """Steps in logarithms would let a conserved total drift away. Euler's keep it exactly."""
        return "euler" if self.exact or _conserves_a_total(self.system, self.state) else "taylor"

    @cached_property
    def order(self) -> float:
        """The power of the step in the bias of a mean."""
        system = self.system
        if self.boundary == "reflect":
            return 0.5
        if self.method == "euler" or system.switch_count or system.model.features - SECOND_ORDER:
            return 1
        return 2 if not has_root(system, self.state).any() and system.shocks_commute() else 1

    def simulator(self, dt: float, steps: int, *purpose: int) -> Simulator:
        """Each `purpose` has random numbers of its own."""
        if self.period:  # the plan's horizon is searched for pulses, and a run may go on past it
            steps = min(steps, math.ceil(2 * self.period / dt))
        plan = Plan(
            self.start,
            dt * steps,
            dt,
            2,
            self.method,
            self.boundary,
            records=2,
            work_limit=self.limit,
            until=self.until,
        )
        seed = np.random.SeedSequence(self.seed.entropy, spawn_key=(*self.seed.spawn_key, *purpose))
        return Simulator(self.system, plan, seed)


def _conserves_a_total(system: System, start: Array) -> bool:
    """Whether a weighted sum of variables that move is changed by no term, at states spread about the start."""
    if system.size == 1:
        return False
    random = np.random.default_rng(0)  # any spread of points will do
    sizes = np.where(start == 0, np.abs(start).max() or 1.0, start)
    states = sizes[:, None] * random.uniform(0.1, 1, (system.size, 4 * system.size))
    times = random.uniform(0, 100, states.shape[1])
    changes = []
    for each in system.each_regime():
        changes += [each.rhs(states, times), *each.shocks(states, times)]
        changes += [*each.couples(states, times), *each.leap_changes(states, times)]
    rows = np.nan_to_num(np.hstack(changes), posinf=0, neginf=0)
    rows = rows[rows.any(axis=1)]
    rows /= np.abs(rows).max(axis=1, keepdims=True)
    return len(rows) > 1 and np.linalg.matrix_rank(rows) < len(rows)
