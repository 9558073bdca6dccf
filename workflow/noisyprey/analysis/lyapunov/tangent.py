"""An orbit that carries an orthonormal frame, and reports how much each of its vectors is stretched."""

import warnings
from pathlib import Path

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.generated import compiled
from noisyprey.models.system import Array, System
from noisyprey.solvers.populations import signed_populations

FLOOR = 1e-140  # a little above the size at which a product of two variables underflows
CEILING = 1e100
TOLERANCE = 1e-9
MOST_STEPS = 5_000_000  # of the solver, in one block


class Ended(Exception):
    """The orbit cannot be followed beyond `time`, where it is at `x`."""

    def __init__(self, time: float, x: Array) -> None:
        self.time, self.x = time, x


def _oblique_frame(n: int) -> Array:
    """A reflection with no vector along an axis, since axes are often invariant and would hide the largest exponent."""
    normal = np.sqrt(np.arange(n) + np.pi)
    return np.eye(n) - 2 * np.outer(normal, normal) / (normal @ normal)


class TangentMap:
    """Only the first `count` vectors are carried."""

    def __init__(self, system: System, start: Array, count: int) -> None:
        self.system, self.populations = system, signed_populations(system, start)
        self.x, self.frame, self.time = start.copy(), _oblique_frame(system.size)[:count], 0
        self._regrowth = np.zeros(system.size)
        self._advance = compiled(system.model, Path(__file__).with_name("map_kernel.py")).advance

    def advance(self, length: float) -> Array:
        n, sums, steps = self.system.size, np.zeros(len(self.frame)), int(length)
        arrays = sums, self._regrowth, np.zeros((n, n)), np.zeros((3, n))
        taken = self._advance(self.x, self.frame, self.system.p, steps, FLOOR, CEILING, *arrays)
        self.time += taken
        if taken < steps:
            raise Ended(self.time, self.x)
        return sums

    def vanished(self) -> np.ndarray:
        """The populations that are below the floor and not on their way back."""
        return self.populations & (np.abs(self.x) < FLOOR) & ~(self._regrowth > 0)

    def stranded(self) -> np.ndarray:
        """The populations that sit at exactly zero, from where any trace of them would have grown."""
        return self.populations & (self.x == 0) & (self._regrowth > 0)


class TangentFlow:
    """Populations are integrated as logarithms, so that they recover from any depth. LSODA copes with stiffness."""

    def __init__(self, system: System, start: Array) -> None:
        self.system, self.populations = system, signed_populations(system, start)
        self.frame, self.time = _oblique_frame(system.size), 0.0
        self._signs = np.sign(start) * self.populations
        self._y = self._before = np.log(np.abs(start), out=start.copy(), where=self.populations)
        scale = np.where(start != 0, np.abs(start), np.abs(start).max() or 1.0)
        self._atol = (
            TOLERANCE * np.r_[np.where(self.populations, 1, scale / 100), np.ones(self.frame.size + len(start))]
        )
        self._rates = compiled(system.model, Path(__file__).with_name("flow_kernel.py")).rates

    def advance(self, length: float) -> Array:
        from scipy.integrate import ODEintWarning, odeint  # a map does without SciPy

        n, faults = self.system.size, np.zeros(2)
        y, scratch = np.r_[self._y, self.frame.ravel(), np.zeros(n)], np.zeros((4, n))
        arguments = self.system.p, self._signs, FLOOR, CEILING, faults, np.zeros((n, n)), scratch, np.zeros(len(y))
        try:
            with warnings.catch_warnings(action="error", category=ODEintWarning):
                _, y = odeint(
                    self._rates, y, [0, length], arguments, rtol=TOLERANCE, atol=self._atol, mxstep=MOST_STEPS
                )
        except (FloatingPointError, ODEintWarning):
            if faults[0]:
                raise Ended(self.time + faults[1], scratch[1]) from None
            span = f"t = {self.time:.6g} and {self.time + length:.6g}"
            raise AnalysisError(f"the integration stalls between {span}: a singularity, or too long a run") from None
        self._before, self._y, self.time = self._y, y[:n], self.time + length
        self.frame = np.linalg.qr(y[n:-n].reshape(n, n).T)[0].T  # the solver's errors would add up
        return y[-n:]

    def vanished(self) -> np.ndarray:
        """The populations that are below the floor and not on their way back."""
        return self.populations & (self._y < np.log(FLOOR)) & (self._y <= self._before)

    def stranded(self) -> np.ndarray:
        """None, since a logarithm does not underflow."""
        return np.zeros(self.system.size, dtype=bool)
