"""What an ensemble shows, at each recorded time, with standard errors."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array
from noisyprey.solvers.ensemble import bins
from noisyprey.solvers.ensemble.plan import Plan
from noisyprey.solvers.ensemble.tally import Tally

_quiet = np.errstate(all="ignore")  # what overflows or has no paths left comes out as infinity or NaN


class Estimate(NamedTuple):
    value: Array
    error: Array  # one standard error


@dataclass(frozen=True, eq=False)
class Statistics:
    """Moments and quantiles are those of the paths that have not `overflowed` by then: report that count with them.

    An observable that is undefined on any of those paths has NaN for its statistics.
    """

    plan: Plan
    names: tuple[str, ...]  # variables, drivers and observables
    tally: Tally
    counts: tuple[str, ...] = ()  # the variables, if events count them

    @property
    def times(self) -> Array:
        return self.plan.times

    @property
    def overflowed(self) -> NDArray[np.int64]:
        """How many paths have become infinite or NaN."""
        return self.plan.paths - self._count.astype(np.int64)

    @_quiet
    def mean(self, name: str) -> Estimate:
        shift = self._moment(name, 1, name, 0)
        return Estimate(self._middle(name) + shift, self._error(self._moment(name, 2, name, 0) - shift**2))

    def variance(self, name: str) -> Estimate:
        value, error = self.covariance(name, name)
        return Estimate(np.maximum(value, 0), error)

    @_quiet
    def covariance(self, a: str, b: str) -> Estimate:
        """Unbiased; its error comes from the fourth moments."""
        value, error = self._product(a, -self._moment(a, 1, b, 0), b, -self._moment(a, 0, b, 1))
        unbiased = self._count / (self._count - 1)
        return Estimate(value * unbiased, error * unbiased)

    def second_moment(self, a: str, b: str) -> Estimate:
        """⟨ab⟩, about zero."""
        return self._product(a, self._middle(a), b, self._middle(b))

    @_quiet
    def quantile(self, name: str, level: float) -> Estimate:
        """The error is half the distance between the quantiles one binomial deviation to either side."""
        edges, below = self._distribution(name)
        rank, deviation = level * self._count, np.sqrt(level * (1 - level) * self._count)
        ranks = [np.clip(rank + k * deviation, 0, self._count) for k in (-1, 0, 1)]
        find = bins.whole_quantile if name in self.counts else bins.quantile
        low, value, high = (find(edges, below, each) for each in ranks)
        return Estimate(value, (high - low) / 2)

    @_quiet
    def share_below(self, name: str, values: ArrayLike, record: int = -1) -> Estimate:
        """The distribution function at one recorded time. Its differences are a histogram on any bins."""
        edges, below = self._distribution(name)
        share = np.interp(np.asarray(values, float), edges[record], below[record] / self._count[record], left=0)
        return _share(share, self._count[record])

    def exited(self, times: ArrayLike | None = None) -> Estimate:
        """The share of all paths in which a variable has reached zero or below, by the recorded or the given times."""
        steps = self.plan.recorded_steps if times is None else np.asarray(times, float) / self.plan.step
        return _share(
            np.interp(steps, self.tally["exit_steps"], self.tally["exited"]) / self.plan.paths, self.plan.paths
        )

    def exit_time(self, level: float = 0.5) -> tuple[float, float]:
        """The time by which this share of the paths has exited, and its error, which is infinite near the last exit."""
        shares = self.tally["exited"] / self.plan.paths
        if shares[-1] < level:
            raise AnalysisError(f"only {shares[-1]:.1%} of the paths have reached zero by t_end, not {level:.0%}")
        deviation = math.sqrt(level * (1 - level) / self.plan.paths)
        levels = np.array([level - deviation, level, level + deviation])
        grid = self.tally["exit_steps"] * self.plan.step
        times = np.append(grid, np.inf)[np.searchsorted(shares, levels)]
        if self.counts:  # the exits lie between the points of the grid
            counted = np.tile(self.tally["exited"], (3, 1))
            within = bins.quantile(np.tile(grid, (3, 1)), counted, levels * self.plan.paths)
            times = np.where(times < np.inf, np.maximum(within, 0), times)
        low, value, high = times
        return float(value), float(high - low) / 2

    @property
    def _count(self) -> Array:
        return self.tally["products"][0, 0]

    def _middle(self, name: str) -> Array:
        return bins.middle(self.tally["edges"][self.names.index(name)])

    def _moment(self, a: str, j: int, b: str, k: int) -> Array:
        """⟨dₐʲ·d_bᵏ⟩, with d the distance from the middle."""
        row, column = (p and 1 + (p - 1) * len(self.names) + self.names.index(name) for name, p in ((a, j), (b, k)))
        return self.tally["products"][row, column] / self._count

    @_quiet
    def _product(self, a: str, p: Array, b: str, q: Array) -> Estimate:
        """The mean of (dₐ + p)(d_b + q). The constant pq is kept out of its variance, where it would cancel."""
        terms = {(1, 1): np.ones_like(p), (1, 0): q, (0, 1): p}
        mean = np.sum([c * self._moment(a, j, b, k) for (j, k), c in terms.items()], axis=0)
        square = sum(
            c * e * self._moment(a, j + m, b, k + n) for (j, k), c in terms.items() for (m, n), e in terms.items()
        )
        return Estimate(mean + p * q, self._error(square - mean**2))

    def _error(self, variance: Array) -> Array:
        return np.sqrt(np.maximum(variance, 0) / (self._count - 1))

    def _distribution(self, name: str) -> tuple[Array, NDArray[np.int64]]:
        """Edges from the least value to just past the most, and the number of paths below each."""
        row = self.names.index(name)
        edges, below, defined = (self.tally[key][row] for key in ("edges", "below", "defined"))
        least = np.where(defined == self._count, self.tally["least"][row], np.nan)[:, None]
        most = np.nextafter(self.tally["most"][row], np.inf)[:, None]
        edges = np.clip(np.hstack([least, edges, most]), least, most)
        return edges, np.column_stack([np.zeros_like(defined), below, defined])


def _share(share: Array, count: float) -> Estimate:
    return Estimate(share, np.sqrt(share * (1 - share) / count))
