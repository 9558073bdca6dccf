"""One path by the ensemble's compiled step, on Wiener increments that are given."""

import ctypes
import math
from collections.abc import Iterator, Mapping

from noisyprey.models.system import Array
from noisyprey.solvers.ensemble.block import Simulator
from noisyprey.solvers.ensemble.layout import EXIT_STEP, FAULT

_STEP = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 4, ctypes.c_double, ctypes.c_double)


def single_path(simulator: Simulator, wiener: Mapping[str, Array]) -> Iterator[tuple[Array, bool]]:
    """After each step, the variables and whether any has exited yet. The whole block follows its first path."""
    plan = simulator.plan
    layout = simulator.layout
    run = simulator.begin(0)
    run.state[:] = run.state[:, :1]
    run.streams[:] = run.streams[:, :1]
    step = _STEP(simulator.careful_step())
    addresses = [array.ctypes.data for array in (run.state, run.streams, run.normals, simulator.constants)]
    normals = [wiener[name] / math.sqrt(plan.step) for name in layout.normals]
    first = run.state[:, 0]
    variables = first[layout.variables.start : layout.variables.stop]
    dt = plan.step
    for done in range(plan.steps):
        for row, given in enumerate(normals):
            run.normals[row] = given[done]
        step(*addresses, done + 1, done * dt)
        if first[FAULT]:
            run.check()
        yield variables, first[EXIT_STEP] < math.inf
