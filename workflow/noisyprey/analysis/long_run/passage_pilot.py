"""Small runs that find the step for a time of passage, and tell whether every path can be followed until it passes."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from noisyprey.analysis.long_run.pace import STEPS_IN_A_WAVE, briefest_season, pace
from noisyprey.analysis.long_run.request import Overflow, Request
from noisyprey.analysis.long_run.settling import dividing
from noisyprey.models.forcing import wave_periods
from noisyprey.models.model import Model
from noisyprey.models.system import Array
from noisyprey.solvers.ensemble.plan import LANES
from noisyprey.solvers.ensemble.survivors import Survivors, Until

SCOUTING, PILOTING = 1, 2  # the first number in the purpose of their streams
SCOUTS = 10  # tries to find the step
SCOUT_STEPS = 1024
SCOUTED = 8  # paths whose states show the model's pace
STEPS_TO_PASS = 8  # at the least, on average
EVENTS_IN_A_STEP = 32  # at the start. Their steps are only the stages at which the work is reviewed
PILOT_SHARE = 4e-4  # of the limit on work. A passage too rare for such a pilot is out of reach
LEAST_PILOT = 2**22  # path-steps
STEADY = 0.7  # a hazard that keeps this share as the time doubles is steady. Under a power law it halves
STRAGGLING = 6  # the last time over the one ENOUGH before it. That is about 2.4 if the times are exponential
EXPLODING = 3  # by how much the rate of events may grow as the time doubles
ENOUGH = 20  # paths from which a hazard is judged


def advance(paths: Survivors) -> None:
    paths.advance()
    if np.isnan(paths.states).any():
        raise Overflow


def first_step(request: Request, until: Until) -> float:
    """Short for the model's motion on the way to the threshold, and for the time that the way takes."""
    model = request.system.model
    if model.kind == "map":
        return 1.0
    at_start = pace(request, request.state[:, None])
    if request.exact:
        return min(
            at_start.step / STEPS_TO_PASS, EVENTS_IN_A_STEP / at_start.event_rate if at_start.event_rate else 1.0
        )
    if request.dt:
        return request.dt
    waves = wave_periods(Model({"": until.text}, t_is_parameter=not model.time), until.constants)
    ceiling = min(min(waves, default=math.inf) / STEPS_IN_A_WAVE, briefest_season(request) / STEPS_TO_PASS)
    dt = min(ceiling, at_start.step, 1.0)
    for attempt in range(SCOUTS):
        paths = Survivors(request.simulator(dt, SCOUT_STEPS, SCOUTING, attempt), until, range(1))
        try:
            fitting = min(_fitting_step(request, paths), ceiling)
        except Overflow:
            fitting = dt / 4
        if dt <= fitting < 4 * dt:
            break
        if fitting < dt:  # so that it does not swing back
            ceiling = dt
        dt = min(0.7 * fitting, SCOUT_STEPS * dt)
    return dividing(dt, request.period)


def _fitting_step(request: Request, paths: Survivors) -> float:
    states = [request.state[:, None]]
    times = [np.zeros(1)]
    while paths.waiting and paths.steps < SCOUT_STEPS and paths.work < LEAST_PILOT:
        advance(paths)
        states.append(paths.states[:, :SCOUTED])
        times.append(np.full(states[-1].shape[1], paths.time))
    if paths.escaped > LANES // 2 and paths.steps < SCOUT_STEPS // 8:  # so soon that the step must be unstable
        raise Overflow
    passed = paths.times[np.isfinite(paths.times)]
    way = passed.mean() / STEPS_TO_PASS if passed.size else math.inf
    on_the_way = pace(request, np.hstack(states), np.hstack(times))
    return min(way or paths.dt, on_the_way.gentle_step(2 if request.method == "taylor" else 1, paths.time))


@dataclass(frozen=True)
class Pilot:
    paths: Survivors
    clock: Array  # the time after each stage
    work: Array  # and the work so far, for one path
    event_rates: Array

    @staticmethod
    def run(request: Request, until: Until, dt: float, batch: int) -> "Pilot":
        """One block; and then a whole batch, if that is cheap or the last paths straggle."""
        budget = max(LEAST_PILOT, PILOT_SHARE * request.limit)
        for blocks in sorted({1, batch}):
            paths = Survivors(request.simulator(dt, SCOUT_STEPS, PILOTING, blocks), until, range(blocks))
            stages = [(0.0, 0.0, paths.event_rate)]
            while paths.waiting and paths.work < budget:
                advance(paths)
                stages.append((paths.time, paths.work / paths.paths, paths.event_rate))
            times = np.sort(paths.times)
            straggling = times[-1] > STRAGGLING * times[-ENOUGH]
            if paths.waiting or paths.escaped or (paths.work * batch > budget and not straggling):
                break
        return Pilot(paths, *np.transpose(stages))

    @cached_property
    def passed(self) -> Array:
        """In ascending order."""
        return np.sort(self.paths.times[np.isfinite(self.paths.times)])

    @property
    def seen(self) -> str:
        return f"{len(self.passed):,} of {self.paths.paths:,} paths had passed by t = {self.paths.time:.3g}"

    def work_until(self, horizon: float) -> float:
        """For one path, if those that wait go on at the last stage's rate."""
        rate = np.diff(self.work[-2:])[0] / np.diff(self.clock[-2:])[0] if self.paths.waiting else 0.0
        return float(np.interp(horizon, self.clock, self.work) + rate * max(0.0, horizon - self.paths.time))

    def work_to_pass(self) -> float:
        """For one path, until all have passed. Infinite unless they have, or the rest pass at a steady rate."""
        if self.paths.escaped:
            return math.inf
        if not self.paths.waiting:
            return self.work[-1]
        edges = self.paths.time * np.array([0.25, 0.5, 1.0])
        counts = np.diff(np.searchsorted(self.passed, edges))
        early, late = counts / np.diff(np.minimum.outer(edges, self.paths.times).sum(axis=1))
        is_steady = counts[1] >= ENOUGH and late > STEADY * early
        return self.work_until(self.paths.time + 1 / late) if is_steady else math.inf

    def explodes(self) -> bool:
        """Whether the events grow ever more frequent."""
        halfway = self.event_rates[self.clock <= self.paths.time / 2][-1]
        return bool(self.event_rates[-1] > EXPLODING * halfway)

    def why_not_all(self) -> str:
        if self.paths.escaped:
            return f"and {self.paths.escaped:,} had grown beyond all bounds, so passage is not certain"
        if not self.passed.size:
            return "so passage is impossible, or too rare for the limit on work"
        if self.paths.waiting >= ENOUGH and self.passed[-1] < self.paths.time / 2:
            return (
                f"and none after t = {self.passed[-1]:.3g}, so passage is not certain, "
                "or the rest take too long for the limit on work"
            )
        return "and ever fewer pass, so the mean is infinite or beyond the limit on work, or passage is not certain"
