"""Simulate one block of paths."""

import math
import threading
from dataclasses import dataclass
from functools import cache, partial
from itertools import chain

import numpy as np

from noisyprey.models.system import Array, System
from noisyprey.solvers.ensemble.kernels import shared, step_address
from noisyprey.solvers.ensemble.layout import EXIT_STEP, Layout
from noisyprey.solvers.ensemble.plan import LANES, Plan
from noisyprey.solvers.ensemble.streams import aligned_rows, normal_pairs, seeded
from noisyprey.solvers.steps import check_steps

_COMPILING = threading.Lock()


@dataclass(frozen=True)
class Block:
    values: Array  # [quantity, recorded time, path]: the variables, then the drivers
    exit_step: Array  # the first step at which a variable exited; infinite if none did


class Simulator:
    """Compiles when it is made. Calls may then run in parallel threads."""

    def __init__(self, system: System, plan: Plan, root: np.random.SeedSequence) -> None:
        self.plan = plan
        self.root = root
        self.start = system.state(plan.start)
        check_steps(system, self.start, plan.step, plan.steps, plan.method)
        self.own_constants = [term.constants(system, plan.step) for term in system.model.terms]
        self.constants = np.array([plan.step, math.sqrt(plan.step), *chain(*self.own_constants), *system.p])
        absent = np.flatnonzero(self.start == 0).tolist() if plan.boundary == "absorb" else []
        self.layout = Layout(system.model, tuple(absent), tuple(map(len, self.own_constants)))
        self.address = cache(partial(step_address, self.layout, plan.method, plan.boundary))
        self.quick_step = self.address(careful=False)
        self.integrate = shared().integrate

    def __call__(self, block: int) -> Block:
        """A block in which the quick step loses a path is run again, with the same random numbers."""
        result = self._run(block, self.quick_step)
        if np.isfinite(result.values[:, -1]).all():
            return result
        with _COMPILING:
            careful_step = self.address(careful=True)
        return self._run(block, careful_step)

    def _run(self, block: int, step: int) -> Block:
        layout = self.layout
        streams = seeded(self.root, block)
        state = aligned_rows(layout.size)
        state[EXIT_STEP] = np.inf
        state[layout.variables] = self.start[:, None]
        for term, rows, constants in zip(layout.model.terms, layout.terms, self.own_constants, strict=True):
            term.begin(state[rows.start : rows.stop], lambda: normal_pairs(streams, 1), constants)
        recorded_rows = np.array(layout.recorded)
        recorded_steps = self.plan.recorded_steps
        values = np.empty((len(recorded_rows), len(recorded_steps), LANES))
        normals = aligned_rows(2 * len(layout.normals))
        self.integrate(step, state, streams, normals, self.constants, recorded_rows, recorded_steps, values)
        return Block(values, state[EXIT_STEP])
