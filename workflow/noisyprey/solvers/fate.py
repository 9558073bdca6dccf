"""What becomes of a deterministic orbit, and the parameter at which it starts to die out."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.orbit import EXTINCT, orbit

FLOW_EXTINCT = 1e-12  # of the start's size; an integrator's absolute error leaves no meaning far below it
PIECES, POINTS = 20, 201


@dataclass(frozen=True)
class Fate:
    times: Array
    states: Array  # (variables, times)
    extinct: bool  # every variable has all but vanished, and the orbit ends there

    @property
    def late(self) -> Array:
        """The states in the last quarter."""
        return self.states[:, 3 * len(self.times) // 4 :]


def follow(system: System, start: Array, horizon: float) -> Fate:
    """The orbit up to `horizon`, or until it has died out."""
    if system.model.kind == "map":
        times, states = orbit(system, start, horizon, POINTS)
        return Fate(times, states, bool(np.abs(states[:, -2:]).max() < EXTINCT))
    # Each piece takes its absolute tolerance from its own start, so a falling population keeps its digits.
    pieces, extinct = [start[:, None]], False
    while len(pieces) <= PIECES and not extinct:
        pieces.append(orbit(system, pieces[-1][:, -1], horizon / PIECES, POINTS)[1][:, 1:])
        extinct = bool(np.abs(pieces[-1][:, -2:]).max() < FLOW_EXTINCT * np.abs(start).max())
    states = np.hstack(pieces)
    return Fate(np.arange(states.shape[1]) * horizon / (PIECES * (POINTS - 1)), states, extinct)


def separation(first: Array, second: Array) -> Array:
    """The Euclidean distance between two orbits, for as long as both last."""
    length = min(first.shape[1], second.shape[1])
    return np.linalg.norm(first[:, :length] - second[:, :length], axis=0)


def extinction_threshold(system: System, start: Array, horizon: float, vary: str, between: Sequence[float]) -> float:
    """By bisection, to a millionth of the interval, whose ends must differ in whether the orbit dies out."""
    from scipy.optimize import bisect

    def side(value: float) -> int:
        return 1 if follow(system.at({vary: value}), start, horizon).extinct else -1

    low, high = between
    if (fate := side(low)) == side(high):
        what = "dies out" if fate > 0 else "survives"
        raise AnalysisError(f"the orbit {what} at both {vary} = {low:g} and {high:g}, so no threshold is bracketed")
    return float(bisect(side, low, high, xtol=1e-6 * (high - low)))
