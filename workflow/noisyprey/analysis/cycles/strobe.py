"""A map, or a periodically forced flow that is looked at once a period, as `periodic_points` needs them."""

from dataclasses import dataclass, field
from typing import ClassVar

import numpy as np

from noisyprey.analysis.cycles.closed_orbit import Cycle, trace_cycle
from noisyprey.analysis.cycles.frame import Frame
from noisyprey.analysis.cycles.variational import Shot, Variational
from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.flow import Flow
from noisyprey.solvers.iteration import iterate
from noisyprey.solvers.ode import Stalled
from noisyprey.solvers.orbit import Orbit

MOST_STEPS = 3_000_000  # of a forced flow's transient
PIECES = 32  # of each stretch


@dataclass(frozen=True)
class Iterated:
    system: System

    stretches: ClassVar = (256, 1024, 4096, 16384, 65536)
    longest: ClassVar = 1024  # period
    looks: ClassVar = 1  # at the state, in each step
    precision: ClassVar = 1e-12
    steps: ClassVar = "steps"

    def onward(self, x: Wide, first: int, count: int) -> Wide:
        """x at the step `first`, and each later look, a column each."""
        states = iterate(self.system, x, count, first)
        if states.shape[1] <= count:
            raise Stalled(first + states.shape[1])
        return states

    def around(self, frame: Frame, u: Array, count: int) -> tuple[Array, Array]:
        """u after each of `count` steps, a row each, and the derivative of the last."""
        states = self.onward(frame.exact(u), 0, count).T
        sizes, product = np.where(frame.chart.logs, states, 1), np.eye(len(u))
        for x, before, after in zip(states, sizes, sizes[1:, :, None], strict=False):
            jacobian = self.system.in_wide("jacobian", x)
            mantissas = jacobian.real * before.real / after.real
            product = wide.values(mantissas + 1j * (jacobian.imag + before.imag - after.imag)) @ product
        return frame.coordinates(states[1:]), product * frame.scale / frame.scale[:, None]

    def cycle(self, frame: Frame, u: Array, count: int, multiplier: float) -> Cycle:
        orbit = Orbit(self.system, np.arange(count + 1.0), self.onward(frame.exact(u), 0, count))
        states = orbit.states
        return Cycle(count, orbit.times, states, states.max(axis=1), states.min(axis=1), multiplier, orbit)


@dataclass(frozen=True)
class Strobed:
    system: System
    period: float
    budget: Budget = field(default_factory=lambda: Budget(MOST_STEPS))

    stretches: ClassVar = (32, 64, 128, 256, 512, 1024)
    longest: ClassVar = 64
    looks: ClassVar = 7  # those within a period show the variables' sizes and troughs
    precision: ClassVar = 1e-9
    steps: ClassVar = "periods of the forcing"

    def onward(self, x: Wide, first: int, count: int) -> Wide:
        times = self.period * (first + np.arange(count * self.looks + 1) / self.looks)
        flow = Flow(self.system, x, times[0], self.precision)
        # The flow leaps only while its chart holds, so it gets a new chance in each piece.
        return np.column_stack([x, *(flow.advance(piece, self.budget)[0] for piece in np.split(times[1:], PIECES))])

    def around(self, frame: Frame, u: Array, count: int) -> tuple[Array, Array]:
        flow = Variational(self.system, frame, frame.exact(u))
        states, _ = flow.advance(np.linspace(self.period, count * self.period, count), flow.budget)
        # With one variable, Liouville's formula keeps the digits of a tiny multiplier.
        matrix = np.array([[flow.determinant(flow.y)]]) if len(u) == 1 else flow.matrix(flow.y)
        return frame.coordinates(states.T), matrix

    def cycle(self, frame: Frame, u: Array, count: int, multiplier: float) -> Cycle:
        return trace_cycle(Shot(self.system, frame, frame.exact(u)), count * self.period, multiplier)
