"""The compiled loops that all models share. Never imported: `kernels.shared` loads a copy, which Numba may cache.

`state` has a column a path, and these rows: the step of the first exit; the variables; for each driver, its value;
its mean over the current step; and, for a telegraph, the step of its next switch and of each group's next visit.
"""

import math
from typing import Any

import numba
import numpy as np

from noisyprey.solvers.ensemble.intrinsics import call_step
from noisyprey.solvers.ensemble.plan import LANES
from noisyprey.solvers.ensemble.sampler import fill_pair, jit, next_word, squared_radius, uniform

GROUP = 8  # telegraphs, or rows of counts, that are looked at together
OPTIONS = {"cache": True, "nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}


@numba.njit("void(u8[:, ::1], i8)", **OPTIONS)
def discard(streams: Any, count: int) -> None:
    for _ in range(count):
        for i in range(LANES):
            next_word(streams, i)


@numba.njit("void(u8[:, ::1], f8[:, ::1])", **OPTIONS)
def fill_normals(streams: Any, normals: Any) -> None:
    for pair in range(len(normals) // 2):
        fill_pair(streams, normals[2 * pair], normals[2 * pair + 1])


@jit
def relax(value: Any, mean: Any, normals: Any, decay: float, spread: float) -> None:
    """One exact step of an Ornstein–Uhlenbeck process."""
    for i in range(LANES):
        mean[i] = value[i]
        value[i] = decay * value[i] + spread * normals[i]


@jit
def switch(value: Any, mean: Any, when: Any, visit: Any, streams: Any, mean_wait: float, end: float) -> None:
    """The step of a telegraph process that ends at `end`, with every switch inside it at its own time."""
    for group in range(LANES // GROUP):
        if visit[group] < end:
            soonest = math.inf
            for i in range(group * GROUP, (group + 1) * GROUP):
                mean[i] = value[i]
                soonest = min(soonest, when[i])  # after a switch the next step comes back, to reset the mean
                while when[i] < end:
                    mean[i] -= 2.0 * value[i] * (end - when[i])
                    value[i] = -value[i]
                    when[i] += 0.5 * mean_wait * squared_radius(uniform(next_word(streams, i)))
            visit[group] = soonest


@numba.njit("void(intp, f8[:, ::1], u8[:, ::1], f8[:, ::1], f8[::1], f8[:, ::1], i8[::1], f8[:, :, ::1])", **OPTIONS)
def integrate(
    step: int, state: Any, streams: Any, normals: Any, constants: Any, drivers: Any, recorded: Any, records: Any
) -> None:
    """Fill `records[quantity, time, path]`. A row of `drivers` starts (decay, spread, 0) or (0, 0, mean wait)."""
    quantities, count, per_step = len(records), len(drivers), len(normals) // 2
    done = 0
    for record in range(len(recorded)):
        while done < recorded[record]:
            if done & 1 == 0:  # normals come in pairs, so they are drawn for two steps
                fill_normals(streams, normals)
            row = (done & 1) * per_step
            done += 1
            for k in range(count):
                own = 1 + quantities - count + k
                value, mean = state[own], state[own + count]
                if drivers[k, 2] > 0.0:
                    switch(value, mean, state[own + 2 * count], state[own + 3 * count], streams, drivers[k, 2], done)
                else:
                    relax(value, mean, normals[row], drivers[k, 0], drivers[k, 1])
                    row += 1
            call_step(step, state, normals[row], constants, done)
        for quantity in range(quantities):
            for i in range(LANES):
                records[quantity, record, i] = state[1 + quantity, i]


@numba.njit("void(f8[:, ::1], f8[:, ::1], u2[:, ::1])", **OPTIONS)
def count_below(values: Any, edges: Any, counts: Any) -> None:
    """For each row, how many of the sorted `values`, which end in a NaN, lie below each of the sorted `edges`.

    Each turn of the merge passes a value or an edge, without a branch. Rows take turns, so none waits for its loads.
    """
    last = edges.shape[1] - 1
    for first in range(0, len(values), GROUP):
        rows = range(np.uint64(first), np.uint64(min(first + GROUP, len(values))))
        for row in rows:
            counts[row, last] = 0  # holds the row's running count, which ends as the last edge's
        for turn in range(values.shape[1] + last):
            for row in rows:
                below = counts[row, np.uint64(last)]
                k = np.uint64(min(turn - below, last))
                counts[row, k] = counts[row, np.uint64(last)] = below + (values[row, below] < edges[row, k])
