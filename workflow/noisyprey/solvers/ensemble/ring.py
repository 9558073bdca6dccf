"""The past of a block of paths with delays: after the layout's rows, a ring of earlier steps for each delayed variable.

A ring's length is a constant and not part of the code, so one compiled step serves every delay and every dt.
"""

import math

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.delays import delays_in
from noisyprey.models.system import System
from noisyprey.solvers.axes import check_start
from noisyprey.solvers.ensemble.layout import Layout
from noisyprey.solvers.ensemble.plan import LANES, Plan

MOST_ROWS = 100_000  # 200 MB a block


class Ring:
    def __init__(self, system: System, layout: Layout, plan: Plan) -> None:
        in_noise = delays_in(text for column in system.model.shocks.values() for text in column.values())
        if plan.method == "milstein" and not system.delays.keys().isdisjoint(in_noise):
            raise AnalysisError("with a delay in the noise, Milstein's scheme would need Lévy areas; use 'euler'")
        self.constants = [length / plan.step for length in system.delays.values()]  # each delay, in steps
        length = math.floor(max(self.constants, default=0)) + 2
        if length * len(_delayed(layout)) > MOST_ROWS:
            raise AnalysisError(f"the delays span more than {MOST_ROWS:,} steps in all; lengthen dt")
        self.rows = np.empty(0)  # at t = 0, when step −k lies k places before the ring's end
        if system.delays:
            self.constants.append(length)
            # A history need have no value before the longest delay.
            times = np.maximum(-plan.step * (-np.arange(length) % length), -max(system.delays.values()))
            history = np.array([system.state(plan.start, t) for t in times.tolist()])
            self.rows = history[:, _delayed(layout)].T.ravel()
            check_start(self.rows, plan.boundary)


def _delayed(layout: Layout) -> list[int]:
    return sorted({layout.model.variables.index(delay.variable) for delay in layout.delays})


def constant_names(layout: Layout) -> list[str]:
    return [*(f"lag{k}" for k in range(len(layout.delays))), *(["ring"] if layout.delays else [])]


def recall(layout: Layout) -> list[str]:
    """The lines that keep the state at the start of a step, and interpolate each delayed value into its row."""
    delayed = _delayed(layout)

    def slot(variable: int, back: str) -> str:
        within = f"(int(count) - 1 - {back} + int(ring)) % int(ring)"
        return f"{LANES}*({layout.size} + {delayed.index(variable)}*int(ring) + {within})"

    each_path = f"for i in range({LANES}):"
    lines = []
    for j in delayed:
        lines += [f"now = {slot(j, '0')}", each_path, f"    state[now + i] = state[{layout.variables[j] * LANES} + i]"]
    for k, (delay, row) in enumerate(layout.pasts.items()):
        j = layout.model.variables.index(delay.variable)
        lines += [f"later = {slot(j, f'int(lag{k})')}", f"earlier = {slot(j, f'int(lag{k}) - 1')}"]
        lines += [f"share = lag{k} - int(lag{k})", each_path]
        lines += [f"    state[{row * LANES} + i] = (1.0 - share)*state[later + i] + share*state[earlier + i]"]
    return lines
