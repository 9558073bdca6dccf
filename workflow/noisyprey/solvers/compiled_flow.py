"""The orbit of a flow for sweeps: compiled, explicit steps, and the shared solver wherever those give up."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.models.generated import compiled, compiled_once
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers import fate, ode
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.chart import Chart
from noisyprey.solvers.flow import FINEST, Flow
from noisyprey.solvers.iteration import Stretch

TOLERANCE = 1e-9
AT_ONCE = 2**14  # steps, between which the budget is reviewed and an interrupt is heard
MOST_MAXIMA = 512  # of one variable, in those
FIRST_STEP = 1e-6  # of the time to go; the control mends it within a few steps
HERE = Path(__file__).parent


@dataclass(frozen=True)
class Passage:
    """What an orbit did up to the last of some times."""

    states: Wide  # at those times, a column each
    carried: Array  # what else y holds then
    seen: Wide  # columns among which is each variable's least and greatest value at the ends of the steps
    maxima: list[Wide]  # of each variable, in order, if they were asked for


def joined(pieces: list[Passage]) -> Passage:
    if len(pieces) == 1:
        return pieces[0]
    return Passage(
        np.hstack([piece.states for piece in pieces]),
        np.hstack([piece.carried for piece in pieces]),
        np.hstack([piece.seen for piece in pieces]),
        [np.concatenate(own) for own in zip(*(piece.maxima for piece in pieces), strict=True)],
    )


class CompiledFlow(Flow):
    def __init__(
        self,
        system: System,
        start: ArrayLike,
        t: float = 0.0,
        tolerance: float = TOLERANCE,
        units: Array | None = None,
        tangents: tuple[NDArray[np.intp], Array, int] | None = None,
    ) -> None:
        """`tangents` are the variables that a subclass's vectors hold, every variable's unit in them, and how many."""
        super().__init__(system, start, t, tolerance, units)
        n = self.size
        among, tangent_units, vectors = tangents or (np.empty(0, dtype=np.intp), np.ones(n), 0)
        self.shared_steps = 0  # those that the shared solver has had to take
        self._kernel = compiled(system.model, HERE / "rates_kernel.py")
        self._p = system.wide_p.copy()
        self._coded = np.array([np.zeros(n), np.ones(n), tangent_units])
        self._coded_chart: Chart | None = None
        sizes = np.array([n, len(among), len(self._p), system.side_count, vectors, *among], dtype=np.int64)
        wides = np.zeros((n + 3) * n + system.side_count, dtype=complex)
        self._context = sizes, self._p, self._coded, wides, np.zeros((n + 1) * n)
        self._addresses = [array.ctypes.data for array in self._context]
        self._step = 0.0
        self._rising = np.zeros(n, dtype=bool)

    def advance(self, times: Array, budget: Budget) -> tuple[Wide, Array]:
        if len(self.y) > self.size and self.switch_count:  # only the shared solver takes tangents across a switch
            return super().advance(times, budget)
        found = [(piece.states, piece.carried) for piece in self._compiled(times, budget, 0)]
        if (rest := times[sum(states.shape[1] for states, _ in found) :]).size:
            found.append(super().advance(rest, budget))
        return np.hstack([states for states, _ in found]), np.hstack([carried for _, carried in found])

    def passage(self, times: Array, budget: Budget, with_maxima: bool = False) -> Passage:
        pieces = list(self._compiled(times, budget, MOST_MAXIMA * with_maxima))
        if (rest := times[sum(piece.states.shape[1] for piece in pieces) :]).size:
            pieces += self._shared(rest, budget, with_maxima)
        return joined(pieces)

    def compiled_rates(self, system: System, t: float, y: Array) -> Array:
        self._encode()
        self._p[:] = system.wide_p
        y, out = np.ascontiguousarray(y), np.empty(len(y))
        self._kernel.rates.ctypes(t, y.ctypes.data, out.ctypes.data, *self._addresses)
        return out

    def _encode(self) -> None:
        """Describe the chart to the kernels."""
        if self._coded_chart is (chart := self.chart):
            return
        self._coded_chart, self._coded[:2] = chart, (chart.signs * chart.units * chart.logs, ~chart.absent)
        bounds = np.transpose(chart.bounds).clip(-ode.CEILING, ode.CEILING)
        self._limits = np.array([*bounds, np.where(chart.logs, chart.signs, 1.0)])
        self._tolerances = np.full((2, len(self.y)), self.tolerance)
        self._tolerances[:, : self.size] = np.where(chart.logs, FINEST, self.tolerance), self.tolerance * chart.floors

    def _compiled(self, times: Array, budget: Budget, most_maxima: int) -> Iterator[Passage]:
        """It ends early if the flow is stiff, slides along a switch, or cannot be followed."""
        n, system, stepper = self.size, self.system, compiled_once(HERE / "stepper_kernel.py")
        model = np.array([self._kernel.rates.address, self._kernel.flips.address, *self._addresses], dtype=np.uint64)
        first_held = len(system.model.parameters) + n + len(system.shares)
        held = self._p[first_held : first_held + system.switch_count]
        work = np.zeros((35, max(len(self.y), system.side_count, 7)))
        self._p[:] = system.wide_p
        self._step = self._step or FIRST_STEP * (times[-1] - self.t)
        times, gave_up = np.array(times, dtype=float), False
        while times.size and not gave_up:
            self._encode()
            self.y = y = self.y.copy()
            rows, extent = np.empty((min(len(times), AT_ONCE), len(y))), np.array([y[:n], y[:n]])
            maxima, counts = np.zeros((most_maxima, n)), np.zeros(n, dtype=np.int64)
            problem = (times, rows, self._tolerances, self._limits, held, system.side_count * self.watched, work)
            self.t, self._step, filled, tried, gave_up = stepper.advance(
                model, self.t, self._step, y, *problem, extent, maxima, counts, self._rising, AT_ONCE
            )
            times = times[filled:]
            exact = self.chart.exact(np.vstack([extent, rows[:filled, :n], maxima[: counts.max()]]).T)
            tops = [own[:count] for own, count in zip(exact[:, 2 + filled :], counts, strict=True)]
            yield Passage(exact[:, 2 : 2 + filled], rows[:filled, n:].T, exact[:, :2], tops)
            budget.spend(self.t, tried)
            if not np.abs(y).max() < ode.CEILING:
                raise ode.Stalled(self.t)
            self._hold(self.t, y)
            if (moved := self.revised(self.t, y)) is not None:
                self.y = moved
        self._step *= not gave_up

    def _shared(self, times: Array, budget: Budget, with_maxima: bool) -> Iterator[Passage]:
        """A piece for each step of the shared solver that holds one of the times or a turn."""
        from scipy.optimize import minimize_scalar

        for step in self.steps(times[-1], budget):
            self.shared_steps += 1
            ways = np.where(self.chart.logs, self.chart.signs, 1.0)
            was_rising, self._rising = self._rising, ways * self.rates(step.end, step.y) > 0
            if not ((due := ode.within(step, times)).size or (was_rising != self._rising).any()):
                continue
            dense = step.interpolant()
            tops = [np.empty(0, dtype=complex)] * self.size
            for i in np.flatnonzero(was_rising & ~self._rising & with_maxima):
                length = step.end - step.start
                share = minimize_scalar(lambda s: -ways[i] * dense(step.start + s * length)[i], bounds=(0, 1)).x  # noqa: B023
                tops[i] = self.chart.exact(dense(step.start + share * length))[[i]]
            exact = self.chart.exact(dense(np.append(due, step.end)))
            yield Passage(exact[:, :-1], np.empty((0, len(due))), exact, tops)


def onwards(system: System, budget: Budget) -> fate.Ahead:
    """For `fate.judge`."""
    flows: list[CompiledFlow] = []

    def ahead(states: Wide, orbits: NDArray[np.intp], t: float, length: float) -> Stretch:
        if not flows:
            flows.append(CompiledFlow(system, states[:, 0], t))
        try:
            passage = flows[0].passage(np.array([t + length]), budget)
        except ode.Stalled:  # if the others blow up first, nothing has come back
            return fate.summary(states, lasted=False)
        return fate.summary(np.hstack([passage.seen, passage.states]))

    return ahead
