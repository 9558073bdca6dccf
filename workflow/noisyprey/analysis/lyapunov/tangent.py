"""An orbit that carries an orthonormal frame, and reports how much each of its vectors is stretched."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from noisyprey.models import wide
from noisyprey.models.generated import compiled
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers.iteration import iterate

CHUNK = 2**15  # steps of a map that are held at once


class Ended(Exception):
    """The orbit or its frame cannot be followed beyond `time`, where it is at `x`."""

    def __init__(self, time: float, x: Wide) -> None:
        self.time, self.x = time, x


@dataclass(frozen=True, eq=False)
class Metric:
    """How tangent vectors are measured. The exponents do not depend on it, but their rounding does."""

    among: NDArray[np.intp]  # the variables that the vectors hold
    units: Array  # for every variable; zero where a vector is relative to the variable itself

    def frame(self) -> Array:
        """A reflection with no vector along an axis: axes are often invariant, and would hide the largest exponent."""
        normal = np.sqrt(np.arange(len(self.among)) + np.pi)
        return np.eye(len(normal)) - 2 * np.outer(normal, normal) / (normal @ normal)


class TangentMap:
    """Only the first `count` vectors are carried."""

    def __init__(self, system: System, start: Wide, t: float, metric: Metric, count: int) -> None:
        self.system, self.exact, self.t = system, start, int(t)
        self.metric, self.frame = metric, metric.frame()[:count]
        self._stretch = compiled(system.model, Path(__file__).with_name("map_kernel.py")).stretch

    def stretched(self, times: Array) -> tuple[Wide, Array]:
        """At each of `times`, in a column: the state, and the logarithm of each vector's stretching since now."""
        among, n, end = self.metric.among, self.system.size, int(times[-1])
        units, work = wide.numbers(self.metric.units[among]), np.zeros((len(among) + 1, len(among)))
        sampled, sums, total = [], [], np.zeros(len(self.frame))
        while self.t < end:
            count = min(CHUNK, end - self.t)
            states = np.ascontiguousarray(iterate(self.system, self.exact, count, self.t).T)
            logs, jacobian = np.zeros((count, len(self.frame))), np.zeros((n, n), dtype=complex)
            taken = self._stretch(states, self.system.wide_p, self.t, among, units, self.frame, logs, jacobian, work)
            if taken < count:
                raise Ended(self.t + taken, states[taken])
            due = times[(self.t < times) & (times <= self.t + count)].astype(int) - self.t
            running = total + logs.cumsum(axis=0)
            sampled.append(states[due])
            sums.append(running[due - 1])
            self.exact, self.t, total = states[-1], self.t + count, running[-1]
        return np.vstack(sampled).T, np.vstack(sums).T
