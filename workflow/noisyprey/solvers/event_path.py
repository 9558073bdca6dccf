"""One exact path of a model of events: the first of a block, with its turns logged."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from noisyprey.models.system import Array, System
from noisyprey.progress import track
from noisyprey.solvers.ensemble.block import EventRun, Simulator
from noisyprey.solvers.ensemble.event_rows import LOG_LENGTH, Cell, Row
from noisyprey.solvers.ensemble.plan import Plan

MOST_KEPT = 2**17  # events; of a path that has more, as many evenly spaced times are kept in their place


@dataclass(frozen=True)
class EventPath:
    """Each state lasts until the next time. Even if not all events are kept, the extremes and the exit are."""

    times: Array
    states: Array  # (variables, times)
    exit: int | None  # the first index at which a count that had been positive was zero
    mean: Array  # over time
    events: int
    overflowed: bool = False

    def at(self, times: Array) -> Array:
        return self.states[:, np.searchsorted(self.times, times, side="right") - 1]

    def evenly(self) -> Array:
        return self.at(np.linspace(0, self.times[-1], MOST_KEPT))


def event_path(system: System, plan: Plan, seed: np.random.SeedSequence, stop: bool = False) -> EventPath:
    """With `stop` it ends at its exit."""
    grid = np.linspace(0, plan.t_end, MOST_KEPT)
    last = np.r_[0.0, system.state(plan.start)][:, None]  # a column holds a time and the counts
    kept = [last]
    sampled = []
    extremes = last
    exit_at = last[:, :0]
    integral = np.zeros(system.size)
    events = 0
    for log in _logs(system, plan, seed):
        if not exit_at.size and (exits := ((log[1:, :-1] > 0) & (log[1:, 1:] == 0)).any(axis=0)).any():
            first = 1 + exits.argmax()
            exit_at = log[:, [first]]
            log = log[:, : first + 1] if stop else log
        integral += log[1:, :-1] @ np.diff(log[0])
        changed = (log[1:, 1:] != log[1:, :-1]).any(axis=0)
        events += int(np.count_nonzero(changed))
        if events <= MOST_KEPT:
            kept.append(log[:, 1:][:, changed])
        times = grid[slice(*np.searchsorted(grid, log[0, [0, -1]]))]
        sampled.append(np.vstack([times, log[1:, np.searchsorted(log[0], times, side="right") - 1]]))
        extremes = _extremes(np.hstack([extremes, _extremes(log)]))
        last = log[:, -1:].copy()
        if stop and exit_at.size:
            break
    pieces = [*kept, last] if events <= MOST_KEPT else [*sampled, extremes, exit_at, last]
    points = np.hstack(pieces)
    points = points[:, np.unique(points[0], return_index=True)[1]]
    exit_index = int(np.searchsorted(points[0], exit_at[0, 0])) if exit_at.size else None
    return EventPath(points[0], points[1:], exit_index, integral / last[0, 0], events)


def _extremes(points: Array) -> Array:
    return points[:, [index for row in points[1:] for index in (row.argmin(), row.argmax())]]


def _logs(system: System, plan: Plan, seed: np.random.SeedSequence) -> Iterator[Array]:
    """The time and the counts after each turn, and then at the horizon. A stretch begins where the last one ended."""
    log = np.empty((1 + system.size, 1 + LOG_LENGTH))
    log[:, 0] = 0, *system.state(plan.start)
    run = Simulator(system, plan, seed).begin(0)
    assert isinstance(run, EventRun)
    run.normals = log.reshape(1, -1)  # as one row, which no step takes for normal numbers
    run.state[run.watch.rows[Row.DUE], 1:] = np.inf
    control = run.watch.control
    control[Cell.LOG_ROOM] = LOG_LENGTH
    for step in track(range(1, plan.steps + 1), "path"):
        while run.done < step:
            run.attempt(np.array([step]))
            if not control[Cell.LOG_ROOM]:
                yield log
                log[:, 0] = log[:, -1]
                control[Cell.LOG_ROOM] = LOG_LENGTH
    final = np.r_[plan.t_end, run.state[run.simulator.layout.variables, 0]]
    yield np.column_stack([log[:, : 1 + LOG_LENGTH - int(control[Cell.LOG_ROOM])], final])
