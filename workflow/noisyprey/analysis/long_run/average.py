"""Statistics that are averages over time, along paths that have settled."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from noisyprey.analysis.long_run.absorption import boundary_for, check_absorption
from noisyprey.analysis.long_run.control import Effort, Statistic
from noisyprey.analysis.long_run.pace import briefest_season, common_period
from noisyprey.analysis.long_run.request import Overflow, Request
from noisyprey.analysis.long_run.settling import dividing, settle
from noisyprey.models.system import Array
from noisyprey.solvers.ensemble.block import Simulator

BURN_IN = 8  # correlation times, in which settled states adapt to a fresh environment and to another step
FIRST_HORIZON = 32  # correlation times
LONGEST_STRIDE = 33  # steps: records then cost less than the steps between them
CHUNK = 1024  # records that are held at once


class TimeAverage(Statistic):
    """Every block goes on from the pilot's settled states. Each of those stays in one group, so errors allow for it."""

    lengthens = True

    def __init__(self, request: Request, local: bool = False) -> None:
        system = request.system
        request = replace(request, period=common_period(system), boundary=boundary_for(system, request.state))
        self.request = request
        self.season = briefest_season(request)
        self.settled = settled = settle(request, local)
        self.event_rate = settled.event_rate
        self.burn_in = self._whole_periods(BURN_IN * settled.memory)
        dt = request.dt or settled.dt
        if not request.dt:
            dt = min(dt, 2 * request.accuracy * self.season)
        dt = 1.0 if request.system.model.kind == "map" else dividing(dt, settled.period)
        self.effort = Effort(dt, self._whole_periods(request.t_end or FIRST_HORIZON * settled.memory))

    def duration(self, horizon: float) -> float:
        return self.burn_in + horizon

    def unseen(self, dt: float) -> float:
        """The ends of a season are rounded to whole steps."""
        return dt / self.season

    def records(self, simulator: Simulator, block: int, horizon: float) -> Iterator[tuple[Array, Array]]:
        """Chunks of `values[quantity, time, path]` and their times. Every step of a period is recorded as often."""
        dt = simulator.plan.step
        unit, units = self._units(dt, horizon)
        stride = self.stride(dt, horizon)
        first = round(self.burn_in / dt) + stride
        count = unit * math.ceil(units / stride)
        return self.recorded(simulator, block, range(first, first + stride * count, stride))

    def stride(self, dt: float, horizon: float) -> int:
        """The steps between records. An odd number visits each of a flow's 2^k phases in turn."""
        if self.request.system.model.kind == "map":
            return 1
        return int(min(self.settled.memory / dt, LONGEST_STRIDE, self._units(dt, horizon)[1])) | 1

    def recorded(self, simulator: Simulator, block: int, steps: range) -> Iterator[tuple[Array, Array]]:
        """The same at any `steps`, which should begin after the burn-in."""
        run = simulator.begin(block, self.settled.cloud)
        for first in range(0, len(steps), CHUNK):
            chunk = steps[first : first + CHUNK]
            numbers = np.arange(chunk.start, chunk.stop, chunk.step)
            values = run.advance(numbers)
            if not np.isfinite(values[:, -1]).all():
                raise Overflow
            check_absorption(self.request.system, self.request.state, values[: self.request.system.size, -1])
            yield values, numbers.astype(float) * simulator.plan.step

    def _whole_periods(self, time: float) -> float:
        period = self.settled.period
        return period * math.ceil(time / period) if period else time

    def _units(self, dt: float, horizon: float) -> tuple[int, int]:
        """The steps in a period, or one without forcing; and how many of those make the horizon."""
        unit = round(self.settled.period / dt) if self.settled.period else 1
        return unit, max(1, round(horizon / (unit * dt)))
