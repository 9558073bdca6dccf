"""The stationary law of a noisy model: its moments, quantiles and densities."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import combinations_with_replacement

import numpy as np

from noisyprey.analysis.long_run.average import TimeAverage
from noisyprey.analysis.long_run.control import Effort
from noisyprey.analysis.long_run.estimates import GROUPS, Estimate, Estimates, Sums, added, grouped, jackknife
from noisyprey.analysis.long_run.mixing import CONSTANT, varies
from noisyprey.analysis.long_run.request import Request
from noisyprey.analysis.long_run.tails import RUNGS, tail_index, with_tail
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array
from noisyprey.solvers.ensemble.block import Simulator
from noisyprey.solvers.ensemble.plan import LANES

LEVELS = 1 / (1 + np.exp(-np.linspace(-7, 7, 141)))  # at the pilot's quantiles the law is counted
EVEN_EDGES = 65  # and at these between its extremes, which resolve a gap between modes
GOVERNED_PERCENTS = range(5, 96)  # the quantiles beyond them are reported with whatever error they have
STATES = 2  # the first number in the purpose of the streams of `states`


class Stationary(TimeAverage):
    """`governs` names the kinds of result that must reach the accuracy. Without it, all but the means are optional."""

    def __init__(
        self, request: Request, percents: Sequence[int], governs: Collection[str] = (), local: bool = False
    ) -> None:
        super().__init__(request, local)
        self.percents = percents
        self.governs = governs
        self.variables = request.system.model.variables
        self.is_count = "events" in request.system.model.features
        pilot = np.sort(self.settled.values.reshape(len(self.variables), -1))
        self.varies = varies(pilot)
        self.is_signed = pilot[:, 0] < 0
        self.centre = pilot[:, pilot.shape[1] // 2]
        self.spread = np.abs(pilot - self.centre[:, None]).mean(axis=1)
        self.edges = [self._edges(i, values) for i, values in enumerate(pilot)]

    def sample(self, simulator: Simulator, block: int, horizon: float) -> Sums:
        return added(self._sums(values[: len(self.variables)]) for values, _ in self.records(simulator, block, horizon))

    def estimates(self, sums: Sums) -> Estimates:
        found = dict(self._moments(sums))
        for i, name in enumerate(self.variables):
            found |= {f"quantile.{percent}.{name}": each for percent, each in self._quantiles(sums, i)}
        for name, each in found.items():
            kind = name.partition(".")[0]
            if isinstance(each, Estimate) and kind not in (self.governs or ["mean"]):
                found[name] = replace(each, scale=np.inf) if self.governs else replace(each, optional=True)
        return found

    def distribution(self, sums: Sums, i: int) -> tuple[Array, Array]:
        """Values of variable `i`, and the share of the law at or below each."""
        return self.edges[i], sums[f"below{i}"].sum(axis=1) / sums["count"].sum()

    def states(self, effort: Effort, count: int) -> Array:
        """About `count` states of the law, a column each, from one more block at the shorter step."""
        dt = effort.dt if self.request.exact else effort.dt / 2
        horizon = max(count / LANES * self.settled.memory, self.settled.period or 0)
        simulator = self.request.simulator(dt, max(1, round(self.duration(horizon) / dt)), STATES)
        share = min(1.0, count / LANES * dt / horizon * self.stride(dt, horizon))
        random = np.random.default_rng(self.request.seed)
        chunks = self.records(simulator, 0, horizon)
        kept = [values[: len(self.variables), random.random(len(times)) < share] for values, times in chunks]
        return np.concatenate(kept, axis=1).reshape(len(self.variables), -1)

    def _rungs(self, i: int) -> Array:
        return self.centre[i] + self.spread[i] * np.array([-RUNGS, RUNGS])

    def _edges(self, i: int, ordered: Array) -> Array:
        inner = ordered[(LEVELS * len(ordered)).astype(int)]
        atoms = inner[1:][np.diff(inner) == 0]
        edges = [inner, np.nextafter(atoms, -np.inf), np.linspace(ordered[0], ordered[-1], EVEN_EDGES)]
        return np.unique(np.concatenate([*edges, *self._rungs(i)]))

    def _sums(self, values: Array) -> Sums:
        deviations = values - self.centre[:, None, None]
        sums = {
            "count": np.full(GROUPS, values[0].size / GROUPS),
            "first": grouped(deviations.sum(axis=1)),
            "second": grouped(np.einsum("itp,jtp->ijp", deviations, deviations)),
        }
        for i, edges in enumerate(self.edges):
            groups = values[i].T.reshape(GROUPS, -1)
            groups.sort()
            sums[f"below{i}"] = np.array([group.searchsorted(edges, "right") for group in groups]).T
        return sums

    def _moments(self, sums: Sums) -> Iterator[tuple[str, Estimate | AnalysisError]]:
        def covariance(first: Array, second: Array, count: Array) -> Array:
            return second / count - first[:, None] * first / count**2

        means, mean_errors = jackknife(np.divide, sums["first"], sums["count"])
        means += self.centre
        covariances, errors = jackknife(covariance, sums["first"], sums["second"], sums["count"])
        deviations = np.where(self.varies, np.sqrt(np.abs(np.diag(covariances))), np.inf)
        rounding = CONSTANT * (np.abs(means) + 10 * self.spread)  # and what is left of the way to a cycle
        count = sums["count"].sum()
        indices = [self._tail_index(sums, i) for i in range(len(means))]
        for i, name in enumerate(self.variables):
            scale = max(abs(means[i]), deviations[i] if self.is_signed[i] else 0)
            estimate = Estimate(means[i], mean_errors[i] + rounding[i], scale)
            yield f"mean.{name}", with_tail(estimate, f"the mean of {name}", indices[i], 1, count)
        for (i, a), (j, b) in combinations_with_replacement(enumerate(self.variables), 2):
            error = errors[i, j] + rounding[i] * rounding[j]
            estimate = Estimate(covariances[i, j], error, deviations[i] * deviations[j])
            what = f"the variance of {a}" if i == j else f"the covariance of {a} and {b}"
            index = 2 / (1 / np.float64(indices[i]) + 1 / np.float64(indices[j]))  # by Hölder's inequality
            result = with_tail(estimate, what, index, 2, count)
            yield from ((name, result) for name in (f"covariance.{a}.{b}", f"covariance.{b}.{a}"))
            if i == j:
                yield f"variance.{a}", result

    def _tail_index(self, sums: Sums, i: int) -> float:
        counts = sums[f"below{i}"].sum(axis=1)
        lower, upper = counts[self.edges[i].searchsorted(self._rungs(i))]
        return tail_index(lower + sums["count"].sum() - upper) if self.varies[i] else np.inf

    def _quantiles(self, sums: Sums, i: int) -> Iterator[tuple[int, Estimate]]:
        """The error is that of the share below, mapped back (Woodruff's method), which holds across gaps and atoms."""
        edges = self.edges[i]
        shares, share_errors = jackknife(np.divide, sums[f"below{i}"], sums["count"])

        def inverse(levels: Array) -> Array:
            above = shares.searchsorted(levels.clip(1e-9, 1 - 1e-9)).clip(1, len(edges) - 1)
            part = np.nan_to_num((levels - shares[above - 1]) / (shares[above] - shares[above - 1])).clip(0, 1)
            found = edges[above - 1] + part * (edges[above] - edges[above - 1])
            return np.ceil(found) if self.is_count else found

        levels = np.array(self.percents) / 100
        values = inverse(levels) if self.varies[i] else np.full(len(levels), self.centre[i])
        reach = 2 * np.interp(levels, shares, share_errors)
        errors = np.maximum(inverse(levels + reach) - values, values - inverse(levels - reach)) / 2
        for percent, value, error in zip(self.percents, values, errors, strict=True):
            scale = max(abs(value), self.spread[i] if self.is_signed[i] or self.is_count else 0)
            error += CONSTANT * abs(value)
            yield percent, Estimate(value, error, scale if percent in GOVERNED_PERCENTS else np.inf)
