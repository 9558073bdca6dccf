"""Variables that have reached zero for good."""

import numpy as np
from numpy.typing import NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System


class DyingOut(AnalysisError):
    def __init__(self, variable: str, how: str) -> None:
        super().__init__(f"{variable} {how}, so there is no stationary law with it; `passage` gives the time it takes")
        self.variable = variable


def stuck_at_zero(system: System, states: Array) -> NDArray[np.bool_]:
    """For each variable and state: it is zero, and only others that are stuck at zero could move it."""
    stuck = states == 0
    if not stuck.any():
        return stuck
    patterns, where = np.unique(stuck, axis=1, return_inverse=True)
    largest = np.abs(states).max(axis=1, keepdims=True)
    ordinary = np.where(largest > 0, largest, 1.0) / np.sqrt(np.arange(len(states))[:, None] + 1.1)
    while True:
        probes = np.where(patterns, 0.0, ordinary)
        remaining = patterns & ~_is_moved(system, probes)
        if np.array_equal(remaining, patterns):
            return patterns[:, where.ravel()]
        patterns = remaining


def _is_moved(system: System, states: Array) -> NDArray[np.bool_]:
    t = np.e  # at which no forcing vanishes by design
    changes = [system.rhs(states, t)[None], system.noise(states, t)[None], system.couples(states, t)]
    return np.nan_to_num(np.concatenate(changes)).any(axis=0)


def check_absorption(system: System, start: Array, states: Array) -> None:
    """Refuse paths that have lost a variable which `start` had, or could gain."""
    absorbed = stuck_at_zero(system, states).any(axis=1)
    if absorbed.any() and (lost := absorbed & ~stuck_at_zero(system, start[:, None])[:, 0]).any():
        raise DyingOut(system.model.variables[lost.argmax()], "dies out: some paths are absorbed at zero")
