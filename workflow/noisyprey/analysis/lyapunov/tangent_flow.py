"""The frame of `tangent` along a flow, in continuous QR form, so that the flow may be stiff."""

from pathlib import Path
from typing import Any

import numpy as np

from noisyprey.analysis.lyapunov.tangent import Ended, Metric
from noisyprey.models.generated import compiled
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.chart import Chart
from noisyprey.solvers.flow import Flow
from noisyprey.solvers.ode import Stalled

TOLERANCE = 1e-9
MOST_STEPS = 20_000_000


class TangentFlow(Flow):
    def __init__(self, system: System, start: Wide, t: float, metric: Metric, end: float) -> None:
        super().__init__(system, start, t, TOLERANCE)
        n, m = self.size, len(metric.among)
        self.metric, self.budget = metric, Budget(MOST_STEPS, end)
        self.y = np.concatenate([self.y, metric.frame().ravel(), np.zeros(m)])
        self._kernel = compiled(system.model, Path(__file__).with_name("flow_kernel.py")).rates
        self._scratch = np.zeros((n + 3, n), dtype=complex), np.zeros((m + 1, m))
        self._encoded: tuple[Chart | None, Array] = None, np.empty(0)

    def stretched(self, times: Array) -> tuple[Wide, Array]:
        """At each of `times`, in a column: the state, and the logarithm of each vector's stretching since now."""
        m = len(self.metric.among)
        self.y = self._mapped(self.y, np.eye(m))  # the solver's errors would add up
        self.y[-m:] = 0.0
        try:
            states, carried = self.advance(times, self.budget)
        except Stalled:
            raise Ended(self.t, self.exact) from None
        return states, carried[-m:]

    def options(self, t: float, y: Array) -> dict[str, Any]:
        own, carried = super().options(t, y), np.full(len(y) - self.size, TOLERANCE)
        return {name: np.append(own[name], carried) for name in ("rtol", "atol")} | {"first_step": own["first_step"]}

    def _rates_of(self, system: System, t: float, y: Array) -> Array:
        if self._encoded[0] is not (chart := self.chart):
            self._encoded = chart, np.array([chart.signs * chart.units * chart.logs, ~chart.absent, self.metric.units])
        out = np.empty(len(y))
        self._kernel(t, y, system.wide_p, self._encoded[1], self.metric.among, *self._scratch, out)
        return out

    @np.errstate(all="ignore")
    def _kicked(self, t: float, y: Array, earlier: System) -> Array:
        jump, row = self.saltation(t, y, earlier)
        x, logs, relative = self.chart.states(y[: self.size]), self.chart.logs, self.metric.units == 0
        units = np.where(relative, x, self.metric.units)
        jump *= np.where(logs & relative, 1.0, np.where(logs, x, 1.0) / units)
        among = self.metric.among
        return self._mapped(y, np.eye(len(among)) + np.outer(jump[among], (row * units)[among]))

    @np.errstate(divide="ignore")
    def _mapped(self, y: Array, matrix: Array) -> Array:
        """y with the frame multiplied by `matrix` and made orthonormal again."""
        n, m = self.size, len(matrix)
        q, r = np.linalg.qr(matrix @ y[n:-m].reshape(m, m).T)
        return np.concatenate([y[:n], q.T.ravel(), y[-m:] + np.log(np.abs(r.diagonal()))])
