"""The compiled loops that all models share. Never imported: `kernels.shared` loads a copy, which Numba may cache."""

from typing import Any

import numba
import numpy as np

from noisyprey.solvers.ensemble.intrinsics import call_step
from noisyprey.solvers.ensemble.plan import LANES
from noisyprey.solvers.ensemble.sampler import fill_pair, next_word

GROUP = 8  # rows of counts that are looked at together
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


@numba.njit(
    "void(intp, b1, i8, f8[:, ::1], u8[:, ::1], f8[:, ::1], f8[::1], i8[::1], i8[::1], f8[:, :, ::1])", **OPTIONS
)
def integrate(
    step: int,
    exact: bool,
    done: int,
    state: Any,
    streams: Any,
    normals: Any,
    constants: Any,
    rows: Any,
    recorded: Any,
    records: Any,
) -> None:
    """Fill `records[quantity, time, path]` with these `rows` of the state, at the `recorded` steps after `done`.

    A step that is `exact` reaches its end from any earlier time, so only the recorded ones are taken.
    """
    dt = constants[0]
    per_step = len(normals) // 2
    for record in range(len(recorded)):
        while done < recorded[record]:
            if exact:
                done = recorded[record] - 1
            elif done & 1 == 0:  # normals come in pairs, so they are drawn for two steps
                fill_normals(streams, normals)
            call_step(step, state, streams, normals[(done & 1) * per_step :], constants, done + 1, done * dt)
            done += 1
        for quantity, row in enumerate(rows):
            for i in range(LANES):
                records[quantity, record, i] = state[row, i]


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
