"""Variables that have reached zero for good."""

from itertools import product

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.axes import Boundary
from noisyprey.solvers.positivity import Flags, positivity


class DyingOut(AnalysisError):
    def __init__(self, variable: str, how: str) -> None:
        super().__init__(f"{variable} {how}, so there is no stationary law with it; `passage` gives the time it takes")
        self.variable = variable


def stuck_at_zero(system: System, states: Array) -> Flags:
    """For each variable and state: it is zero, and only others that are stuck at zero could move it."""
    stuck = states == 0
    if not stuck.any():
        return stuck
    patterns, where = np.unique(stuck, axis=1, return_inverse=True)
    largest = np.abs(states).max(axis=1, keepdims=True)
    ordinary = np.where(largest > 0, largest, 1.0) / np.sqrt(np.arange(len(states))[:, None] + 1.1)
    while True:
        probes = np.where(patterns, 0.0, ordinary)
        remaining = patterns & ~is_moved(system, probes)
        if np.array_equal(remaining, patterns):
            return patterns[:, where.ravel()]
        patterns = remaining


def is_moved(system: System, states: Array) -> Flags:
    """For each variable and state, whether the drift or any term changes it, in any regime."""
    moved = is_shaken(system, states)
    is_counted = "events" in system.model.features
    for each, t in product(system.each_regime(), _times(system)):
        leaps = each.leap_changes(states, t)
        if is_counted:  # a jump that adds to zero is an inflow even where its rate vanishes
            leaps *= each.leap_rates(states, t)[:, None]
        moved |= np.nan_to_num([each.rhs(states, t), *leaps]).any(axis=0)
    return moved


def is_shaken(system: System, states: Array) -> Flags:
    """Likewise, whether a white noise or a driver does."""
    changes = [np.zeros_like(states)]
    for each, t in product(system.each_regime(), _times(system)):
        changes += [*each.shocks(states, t), *each.couples(states, t)]
    return np.logical_or.reduce(np.nan_to_num(changes) != 0)


def _times(system: System) -> Array:
    """Of all sizes, and so in every season."""
    return np.geomspace(np.e / 100, 1000, 12) if "time" in system.model.features else np.zeros(1)


def has_root(system: System, start: Array) -> Flags:
    """For each variable, whether the noise has no value where it is negative, as with √x."""
    states = np.outer(np.where(start == 0, 1.0, np.abs(start)), np.ones(system.size))
    below = states * (1 - 2 * np.eye(system.size))
    return np.logical_or.reduce(np.isnan(system.shocks(below)) & ~np.isnan(system.shocks(states)), axis=(0, 1))


def boundary_for(system: System, start: Array) -> Boundary:
    """What must happen where a step overshoots zero and the noise has a root: paths stay there, unless they are fed."""
    if system.model.kind == "map" or not (roots := has_root(system, start)).any():
        return "none"
    found = positivity(system, start, 1.0)
    reaching = roots & ~found.unreachable & (found.fed | (start != 0))
    if not reaching.any() or not (roots | found.unreachable).all() or (start < 0).any():
        return "none"
    return "reflect" if found.fed[reaching].all() else "none" if found.fed[roots].any() else "absorb"


def check_absorption(system: System, start: Array, states: Array) -> None:
    """Refuse paths that have lost a variable which `start` had, or could gain."""
    absorbed = stuck_at_zero(system, states).any(axis=1)
    if absorbed.any() and (lost := absorbed & ~stuck_at_zero(system, start[:, None])[:, 0]).any():
        raise DyingOut(system.model.variables[lost.argmax()], "dies out: some paths are absorbed at zero")
