"""The times at which many paths passed, in memory that does not grow with their number."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from noisyprey.models.system import Array

BINS_AN_OCTAVE = 64
OCTAVES = 128  # about a time of 1; the two outer bins take whatever lies beyond
BINS = BINS_AN_OCTAVE * OCTAVES
TAIL = 50  # the last paths to pass, from which the tail's power is known to 14%
TAIL_PART = 16  # but only one path in so many belongs to the tail


@dataclass(frozen=True)
class PassageTimes:
    """A path that has not passed counts in `paths` alone. Its time is later than all that are kept."""

    paths: int
    sums: Array  # [power, bin]: of 1, t and t² over the times in each bin
    by_end: int  # how many had passed by `t_end`

    @staticmethod
    def of(times: Array, t_end: float) -> "PassageTimes":
        passed = times[np.isfinite(times)]
        with np.errstate(divide="ignore"):
            bins = np.clip(BINS_AN_OCTAVE * np.log2(passed) + BINS // 2, 0, BINS - 1).astype(int)
        sums = np.array([np.bincount(bins, passed**power, BINS) for power in range(3)], dtype=float)
        return PassageTimes(len(times), sums, int((passed <= t_end).sum()))

    @staticmethod
    def restored(sums: Mapping[str, Array]) -> "PassageTimes":
        """From its fields, added over any number of runs."""
        return PassageTimes(int(sums["paths"]), sums["sums"], int(sums["by_end"]))

    @property
    def waiting(self) -> int:
        return self.paths - int(self.sums[0].sum())

    def mean(self) -> tuple[float, float]:
        """With its standard error. It is the mean time only if no path is `waiting`."""
        _, mean, square = self.sums.sum(axis=1) / self.paths
        return mean, math.sqrt(max(square - mean**2, 0) / (self.paths - 1))

    def share(self, count: ArrayLike) -> tuple[Array, Array]:
        """With Agresti and Coull's standard error, which does not vanish when none or all have passed."""
        centre = (np.asarray(count) + 2) / (self.paths + 4)
        return np.asarray(count) / self.paths, np.sqrt(centre * (1 - centre) / (self.paths + 4))

    def quantile(self, level: float) -> tuple[float, float]:
        """The error is half of how far two standard errors of the share move it. Either may be infinite."""
        reach = 2 * math.sqrt(level * (1 - level) / self.paths)
        low, value, high = self.time_of(self.paths * np.array([level - reach, level, level + reach]))
        return value, max(high - value, value - low) / 2 if high < math.inf else math.inf

    def time_of(self, counts: Array) -> Array:
        """When so many paths had passed."""
        times, passed = self._knots()
        return np.interp(counts, passed, times, right=math.inf)

    def passed_by(self, times: Array) -> Array:
        return np.interp(times, *self._knots(), left=0)

    def tail_power(self) -> float:
        """Hill's estimate of α in a tail t^−α. An exponential tail gives about the logarithm of paths/TAIL."""
        times = self.time_of(self.paths - np.arange(min(TAIL, self.paths // TAIL_PART) + 1, dtype=float) - 0.5)
        spread = np.log(times[:-1] / times[-1]).mean() if len(times) > 1 and times[-1] > 0 else 0.0
        return 1 / spread if spread else math.inf

    def _knots(self) -> tuple[Array, Array]:
        """Times and counts, as if each bin's times were spread evenly with their own mean and variance.

        So a narrow law keeps its digits, and the whole steps of a map stay whole.
        """
        counts, total, squares = self.sums[:, self.sums[0] > 0]
        if not counts.size:
            return np.zeros(1), np.zeros(1)
        means = total / counts
        reach = np.sqrt(3 * np.maximum(squares / counts - means**2, 0))
        times = np.maximum.accumulate(np.column_stack([means - reach, means + reach]).ravel())
        return times, np.repeat(np.cumsum([0, *counts]), 2)[1:-1]
