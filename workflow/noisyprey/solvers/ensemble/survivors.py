"""Blocks of paths that run until a condition holds."""

import math
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array
from noisyprey.solvers.ensemble.block import Run, Simulator
from noisyprey.solvers.ensemble.kernels import until_step
from noisyprey.solvers.ensemble.layout import ESCAPED, RESET, UNDERFLOWED
from noisyprey.solvers.ensemble.plan import LANES
from noisyprey.solvers.ensemble.streams import aligned_rows

FIRST_STAGE = 16  # steps
STAGE_GROWTH = 1 / 8  # of the steps so far: few lanes stay idle for long, and growing event rates are seen in time
LONGEST_STAGE = 2**16  # steps of a block, a tenth of a second

_COMPILING = threading.Lock()


@dataclass(frozen=True)
class Until:
    text: str
    constants: Mapping[str, float]  # every name in it but the variables and the time
    positive: frozenset[str]  # the names that stay above zero

    def runs(self, simulator: Simulator, blocks: range) -> list[Run]:
        layout = simulator.layout
        positive = tuple(sorted(self.positive))
        with _COMPILING:
            module = until_step(layout, self.text, tuple(self.constants), positive, len(simulator.constants))
        runs: list[Run] = []
        for run in map(simulator.begin, blocks):
            state = aligned_rows(module.ROWS)
            state[: layout.size] = run.state
            state[layout.size] = math.inf
            own = [*self.constants.values(), *state[layout.position, 0]]
            runs.append(_UntilRun(simulator, state, run.streams, run.normals, step=module.step.address, own=own))
        return runs


@dataclass(eq=False, kw_only=True)
class _UntilRun(Run):
    step: int
    own: list[float]

    @property
    def passed(self) -> Array:
        return self.state[self.simulator.layout.size]

    def kernel(self) -> tuple[int, Array]:
        inner, constants = super().kernel()
        return self.step, np.concatenate([constants, [inner], self.own])


class Survivors:
    """Several blocks, advanced in stages. After each, the paths that still wait are packed into the fewest blocks."""

    def __init__(self, simulator: Simulator, until: Until, blocks: range) -> None:
        self.system = simulator.system
        self.layout = simulator.layout
        self.dt = simulator.plan.step
        self.exact = "events" in self.layout.model.features  # their step has its own `until`, and idles no lanes
        self.runs: list[Any] = list(map(simulator.begin, blocks)) if self.exact else until.runs(simulator, blocks)
        self.paths = len(blocks) * LANES
        self.escaped = 0  # how many grew beyond all bounds
        self.states = np.tile(simulator.start[:, None], self.paths)  # of those that wait
        self.steps = 0
        self.work = 0.0  # path-steps, and events
        self.passed: list[Array] = []

    @property
    def time(self) -> float:
        return self.steps * self.dt

    @property
    def waiting(self) -> int:
        return self.states.shape[1]

    @property
    def event_rate(self) -> float:
        """Of jumps or events, on all the paths that wait."""
        return float(np.nansum(self.system.leap_rates(self.states, self.time))) if self.layout.model.leaps else 0.0

    @property
    def times(self) -> Array:
        """Of every path, in no order. Infinite for one that has not passed."""
        return np.concatenate([*self.passed, np.full(self.waiting + self.escaped, math.inf)])

    def advance(self) -> None:
        """One stage."""
        steps = int(np.clip(STAGE_GROWTH * self.steps, FIRST_STAGE, LONGEST_STAGE))
        steps -= steps % RESET  # which is even, so no normals are left over
        self.work += steps * LANES * len(self.runs)
        self.steps += steps
        ends = np.hstack([run.advance([self.steps])[: len(self.layout.variables), 0] for run in self.runs])
        marks = np.hstack([run.passed for run in self.runs])
        if (marks == UNDERFLOWED).any():
            raise AnalysisError("paths reach the threshold only because their numbers underflow; use one above zero")
        waiting = marks == math.inf
        self.passed.append(marks[(marks >= 0) & ~waiting])
        self.escaped += int((marks == ESCAPED).sum())
        self.states = ends[:, waiting]
        self.work += steps * self.dt * self.event_rate
        for run in self.runs:
            run.passed[run.passed < math.inf] = math.nan  # counted
        if self.exact:
            self.runs = [run for run in self.runs if (run.passed == math.inf).any()]
        elif (blocks := -(-self.waiting // LANES)) < len(self.runs):
            self._pack(np.argsort(~waiting, kind="stable")[: blocks * LANES].reshape(blocks, LANES))

    def _pack(self, lanes: Any) -> None:
        state = np.hstack([run.state for run in self.runs])
        streams = np.hstack([run.streams for run in self.runs])
        for term, rows in zip(self.layout.model.terms, self.layout.terms, strict=True):
            if "next visit" in term.rows:  # it belongs to groups of lanes, and at zero has them all looked at
                state[rows[term.rows.index("next visit")]] = 0
        del self.runs[len(lanes) :]
        for run, own in zip(self.runs, lanes, strict=True):
            run.state[:] = state[:, own]
            run.streams[:] = streams[:, own]
