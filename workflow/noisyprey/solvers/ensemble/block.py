"""Simulate one block of paths."""

import math
import threading
from dataclasses import dataclass
from functools import cache, cached_property, partial
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.ensemble.event_rows import Cell, EventRows, Row
from noisyprey.solvers.ensemble.event_watch import Watch
from noisyprey.solvers.ensemble.kernels import shared, step_address
from noisyprey.solvers.ensemble.layout import EXIT_STEP, FAULT, Layout
from noisyprey.solvers.ensemble.plan import LANES, Plan
from noisyprey.solvers.ensemble.ring import Ring
from noisyprey.solvers.ensemble.streams import aligned_rows, normal_pairs, seeded
from noisyprey.solvers.positivity import positivity
from noisyprey.solvers.steps import check_steps

_COMPILING = threading.Lock()


@dataclass(frozen=True)
class Block:
    values: Array  # [quantity, recorded time, path]: the variables, then the drivers
    exit_step: Array  # the first step at which a variable exited; infinite if none did


def _layout(system: System, plan: Plan, constants: tuple[int, ...]) -> Layout:
    """Chooses each variable's coordinate."""
    start = system.state(plan.start)
    logs = fed = mirrored = np.zeros(system.size, dtype=bool)
    if plan.method in ("log", "taylor"):
        found = positivity(system, plan.start, plan.t_end)
        logs = found.proportional & ~found.fed & (start > 0)
        if plan.method == "taylor":
            mirrored = found.unreachable & ~logs
        elif found.proportional.all():
            fed = found.fed
        else:
            name = system.model.variables[found.proportional.argmin()]
            raise AnalysisError(
                f"the method 'log' cannot step {name}: its start, its drift or its noise can take it to zero or below, "
                f"or its noise does not vanish in proportion to {name}; use 'euler'"
            )
    absent = (start == 0) & ~fed & (plan.boundary == "absorb")
    coordinates = _indices(logs), _indices(fed), _indices(mirrored)
    return Layout(system.model, _indices(absent), constants, *coordinates, plan.until, tuple(system.delays))


def _indices(flags: NDArray[np.bool_]) -> tuple[int, ...]:
    return tuple(np.flatnonzero(flags).tolist())


class Simulator:
    """Compiles when it is made. Calls may then run in parallel threads."""

    def __init__(self, system: System, plan: Plan, root: np.random.SeedSequence) -> None:
        self.system = system
        self.exact = "events" in system.model.features
        self.plan = plan
        self.root = root
        self.start = system.state(plan.start)
        check_steps(system, self.start, plan.step, plan.steps, plan.method)
        self.own_constants = [term.constants(system, plan.step) for term in system.model.terms]
        self.layout = _layout(system, plan, tuple(map(len, self.own_constants)))
        self.ring = Ring(system, self.layout, plan)
        own = chain(*self.own_constants, self.ring.constants)
        self.constants = np.array([plan.step, math.sqrt(plan.step), *own, *system.p])
        self.address = cache(partial(step_address, self.layout, plan.method, plan.boundary))
        self.quick_step = self.address(careful=False)
        self.integrate = shared().integrate

    def __call__(self, block: int) -> Block:
        run = self.begin(block)
        return Block(run.advance(self.plan.recorded_steps), run.state[EXIT_STEP])

    def begin(self, block: int, starts: Array | None = None) -> "Run":
        """With `starts[variable, path]`, each path has its own."""
        layout = self.layout
        streams = seeded(self.root, block)
        state = aligned_rows(EventRows(layout).size if self.exact else layout.size + len(self.ring.rows))
        state[len(state) - len(self.ring.rows) :] = self.ring.rows[:, None]
        state[EXIT_STEP] = np.inf
        state[layout.variables] = self.start[:, None] if starts is None else starts
        for j, row in layout.logarithms.items():
            state[row] = math.log(self.start[j]) if starts is None else np.log(starts[j])
        for term, rows, constants in zip(layout.model.terms, layout.terms, self.own_constants, strict=True):
            term.begin(state[rows.start : rows.stop], lambda: normal_pairs(streams, 1), constants)
        return (EventRun if self.exact else Run)(self, state, streams, aligned_rows(2 * len(layout.normals)))

    def careful_step(self) -> int:
        with _COMPILING:
            return self.address(careful=True)


@dataclass(eq=False)
class Run:
    """A block on its way. It may go on past the plan's horizon."""

    simulator: Simulator
    state: Array  # [row, path]
    streams: NDArray[np.uint64]
    normals: Array
    done: int = 0  # steps
    careful: bool = False
    retries: bool = True  # whether a lost path is worth compiling the careful step for

    def advance(self, steps: ArrayLike) -> Array:
        """`values[quantity, time, path]` at these step numbers, which ascend from `done`.

        Where the quick step loses a path, the careful one takes over, with the same random numbers.
        """
        recorded = np.ascontiguousarray(steps, dtype=np.int64)
        arrays: tuple[NDArray[Any], ...] = (self.state, self.streams, self.normals)
        before = [array.copy() for array in arrays]
        values = self._integrate(recorded)
        if self.retries and not self.careful and not np.isfinite(values[:, -1]).all():
            self.careful = True
            for array, saved in zip(arrays, before, strict=True):
                array[:] = saved
            values = self._integrate(recorded)
        self.done = int(recorded[-1])
        self.check()
        return values

    def check(self) -> None:
        if code := self.state[FAULT].max():
            raise AnalysisError(self.simulator.layout.model.terms[int(code) - 1].fault())

    def kernel(self) -> tuple[int, Array]:
        """The address of the step, and its constants."""
        own = self.simulator
        return own.careful_step() if self.careful else own.quick_step, own.constants

    def _integrate(self, steps: NDArray[np.int64]) -> Array:
        own = self.simulator
        step, constants = self.kernel()
        rows = np.array(own.layout.recorded)
        values = np.empty((len(rows), len(steps), LANES))
        own.integrate(
            step, own.exact, self.done, self.state, self.streams, self.normals, constants, rows, steps, values
        )
        return values


class EventRun(Run):
    """Its step pauses where it needs care, and now and then for a review of the work. It resumes where it paused."""

    @cached_property
    def watch(self) -> Watch:
        return Watch(self.simulator.system, self.simulator.plan, EventRows(self.simulator.layout), self.state)

    @property
    def passed(self) -> Array:
        """The exact time at which the plan's `until` first held on each path, which stopped there; else infinity."""
        return self.state[self.watch.rows[Row.PASSED]]

    def advance(self, steps: ArrayLike) -> Array:
        recorded = np.ascontiguousarray(steps, dtype=np.int64)
        values = self.attempt(recorded)
        while values.shape[1] < len(recorded):
            values = np.concatenate([values, self.attempt(recorded[values.shape[1] :])], axis=1)
        return values

    def attempt(self, steps: NDArray[np.int64]) -> Array:
        """The values at those of the steps that end before a pause."""
        plan = self.simulator.plan
        control = self.watch.control
        values = self._integrate(steps)
        if not control[Cell.PAUSED]:
            self.done = int(steps[-1])
            return values
        self.done = int(control[Cell.PAUSED]) - 1
        control[Cell.PAUSED] = 0
        self.watch.check_faults()
        due = self.state[self.watch.rows[Row.DUE]]
        if (stuck := np.isnan(due)).any():
            self.careful = True
            due[stuck] = 0
        # Paths that stop when they pass may well do so long before the plan's horizon.
        horizon = max(steps[-1], 0 if plan.until else plan.steps) * plan.step
        self.watch.review((self.done + 1) * plan.step, horizon)
        return values[:, steps <= self.done]
