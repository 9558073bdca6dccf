"""The orbit of a flow, by LSODA, which turns implicit where the flow is stiff."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import LSODA

from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers import ode
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.chart import DEEP, RARE, Chart

TOLERANCE = 1e-10
FINEST = 3e-14  # SciPy's least relative tolerance. A logarithm needs only an absolute one
PLUNGING = 1e9  # a stalled logarithm that would change by this much in the time so far has all but reached zero


class Flow(ode.Equations):
    """Holds the time `t` and the coordinates `y` that it has reached, in its present `chart`.

    A subclass may carry tangent vectors in y, after the state's coordinates.
    """

    method = LSODA

    def __init__(
        self, system: System, start: ArrayLike, t: float = 0.0, tolerance: float = TOLERANCE, units: Array | None = None
    ) -> None:
        """`start` may be wide. `units` are the variables' usual sizes; by default, those of the start."""
        exact = wide.numbers(start)
        if units is None:
            sizes = np.abs(wide.values(exact))
            units = np.where(sizes > DEEP, sizes, sizes.max() if sizes.max() > DEEP else 1.0)
        self.system = self.held = system
        self.size, self.tolerance, self.t = system.size, tolerance, t
        self.switch_count, self.pulse_count = system.switch_count, system.pulse_count
        self.watched = bool(self.switch_count or self.pulse_count)
        self.chart, self.y = Chart.about(system, t, exact, units)
        self._hold(t, self.y)
        if not np.isfinite(self.chart.rates(system, t, self.y)).all() and not self.chart.logs.any():
            place = ", ".join(f"{value + 0.0:g}" for value in self.x)
            raise AnalysisError(f"the equations are not defined at the start ({place})")

    @property
    def x(self) -> Array:
        return self.chart.states(self.y[: self.size])

    @property
    def exact(self) -> Wide:
        return self.chart.exact(self.y[: self.size])

    def steps(self, end: float, budget: Budget) -> Iterator[ode.Step]:
        """Each is in the `chart` that the flow has when it is yielded."""
        for step in ode.steps(self, self.t, self.y, end, budget):
            self.t, self.y = step.end, step.y
            yield step

    def advance(self, times: Array, budget: Budget) -> tuple[Wide, Array]:
        """The states at `times`, a column each, and what else y carries then. The flow ends at the last."""
        if not self.watched:
            options, is_alone = self.options(self.t, self.y), len(self.y) == self.size
            with np.errstate(all="raise" if is_alone else "ignore"):
                rates = self._quick_rates if is_alone else self._strict_rates
                rows = ode.leap(rates, options, self.y, np.append(self.t, times), budget)
            if rows is not None:
                self.t, self.y = times[-1], rows[-1]
                return self.chart.exact(rows[1:, : self.size].T), rows[1:, self.size :].T
        states, carried = [], []
        for step in self.steps(times[-1], budget):
            if (due := ode.within(step, times)).size:
                columns = step.interpolant()(due)
                states.append(self.chart.exact(columns[: self.size]))
                carried.append(columns[self.size :])
        return np.hstack(states), np.hstack(carried)

    def rates(self, t: float, y: Array) -> Array:
        rates = self._rates_of(self.held, t, y)
        if self.switch_count and not np.isfinite(rates).all():  # a held branch need not be defined past its switch
            return self._rates_of(self.system, t, y)
        return rates

    def options(self, t: float, y: Array) -> dict[str, Any]:
        chart, own = self.chart, y[: self.size]
        jacobian = self._jacobian(t, own)
        speeds = np.abs(chart.rates(self.held, t, own)) / np.where(chart.logs, 1.0, np.maximum(chart.units, abs(own)))
        fastest = np.nanmax([*speeds, *np.abs(jacobian.diagonal()), 1e4 / max(abs(t), 1.0)])
        return {
            "rtol": np.where(chart.logs, FINEST, self.tolerance),
            "atol": self.tolerance * chart.floors,
            "jac": self._jacobian,
            # LSODA starts with an explicit method, and its own first step is too long for that on a slow manifold.
            "first_step": max(1e-5 / fastest, 1e-300),
        }

    def sides(self, t: Array, y: Array) -> Array:
        return self._sides_of(self.held, t, y[: self.size])

    def crossed(self, t: float, y: Array, before: Array) -> Array:
        n, earlier, y = self.size, self.held, y.copy()
        for i in np.flatnonzero(~self.chart.logs & (self.chart.signs * y[:n] <= 0) & (before[:n] != 0)).tolist():
            if self.chart.signs[i] and (chart := self.chart.zeroed(self.system, t, y[:n], i)).absent[i]:
                self.chart, y[i] = chart, 0.0  # a harvest has stopped because nothing is left
        self._hold(t, y)
        return self._kicked(t, y, earlier)

    def revised(self, t: float, y: Array) -> Array | None:
        if self.chart.holds(y):
            return None
        if not np.abs(self.chart.states(y[: self.size])).max() < ode.CEILING:
            raise ode.Stalled(t)
        old, self.chart = self.chart, self.chart.revised(self.held, t, y[: self.size])
        if np.array_equal([old.logs, old.absent], [self.chart.logs, self.chart.absent]):
            return None
        changed = old.logs != self.chart.logs
        exact = np.where(old.absent, wide.numbers(y[: self.size]), old.exact(y[: self.size]))
        moved = y.copy()
        moved[: self.size][changed] = self.chart.coordinates(exact)[changed]
        return self._recharted(moved, old, exact)

    def rescued(self, t: float, y: Array) -> Array:
        """A logarithm cannot reach zero, as under a square root, nor leave it when an inflow starts. So zero it."""
        old, own = self.chart, y[: self.size]
        speeds = np.abs(old.rates(self.held, t, own))
        plunging = old.logs & (own < math.log(RARE)) & (speeds * max(abs(t), 1e-290) > PLUNGING)
        if not plunging.any():
            raise ode.Stalled(t)
        exact, y = old.exact(own), y.copy()
        for i in np.flatnonzero(plunging).tolist():
            self.chart, y[i] = self.chart.zeroed(self.system, t, y[: self.size], i), 0.0
        self._hold(t, y)
        return self._recharted(y, old, exact)

    def _rates_of(self, system: System, t: float, y: Array) -> Array:
        return self.chart.rates(system, t, y)

    def _kicked(self, t: float, y: Array, earlier: System) -> Array:
        """y once its tangents have crossed from the equations `earlier` to those now `held`."""
        return y

    def _recharted(self, y: Array, old: Chart, x: Wide) -> Array:
        """y once its tangents at x have moved from the chart `old` to the present one."""
        return y

    def saltation(self, t: float, y: Array, earlier: System) -> tuple[Array, Array]:
        """The jump f⁺ − f⁻ in the chart's rates, and the row r with which it adds (f⁺ − f⁻)·(r·δx) to a tangent δx.

        With the switch at h = 0, r = ∇h/(∇h·f⁻ + ∂h/∂t): a neighbouring orbit crosses earlier or later by r·δx.
        """
        own, n = y[: self.size], self.size
        assert earlier.held is not None and self.held.held is not None
        x, flipped = self.chart.states(own), np.abs(self.held.held - earlier.held)[: self.switch_count] > 0
        jump = self.chart.rates(self.held, t, own) - self.chart.rates(earlier, t, own)
        normals = earlier.normals(x, t)[flipped]
        if not normals.size or not normals[0, :n].any() or not np.isfinite(jump).all():
            return np.zeros(n), np.zeros(n)
        speed = normals[0] @ np.append(np.nan_to_num(earlier.rhs(x, t)), 1.0)
        return jump, normals[0, :n] / speed if speed else np.zeros(n)

    def _strict_rates(self, t: float, y: Array) -> Array:
        """For a leap, which must stop at anything that needs a decision."""
        rates = self._rates_of(self.system, t, y)
        if not (self.chart.holds(y) and math.isfinite(np.vdot(rates, rates))):
            raise ode.Stalled(t)
        return rates

    def _quick_rates(self, t: float, y: Array) -> Array:
        """The same, while NumPy raises its errors. The guards would take longer than the equations."""
        try:
            if self.chart.holds(y):
                return self.chart.unguarded_rates(self.system, t, y)
        except FloatingPointError:
            pass
        return self._strict_rates(t, y)

    def _jacobian(self, t: float, y: Array) -> Array:
        """For the solver's own iteration, which must not mix its rounding into an absent variable."""
        matrix = self.chart.linearised(self.held, t, y[: self.size])
        return np.where(self.chart.absent | self.chart.absent[:, None] | ~np.isfinite(matrix), 0.0, matrix)

    def _hold(self, t: float, y: Array) -> None:
        if self.switch_count:
            self.held = self.system.holding(self._sides_of(self.system, np.array([t]), y[: self.size, None])[:, 0])

    @np.errstate(all="ignore")
    def _sides_of(self, system: System, t: Array, y: Array) -> Array:
        if not self.chart.is_deep(x := self.chart.states(y)):
            return system.sides(x, t)
        exact = self.chart.exact(y).T
        return wide.values(np.array([system.in_wide("sides", *each) for each in zip(exact, t, strict=True)])).T
