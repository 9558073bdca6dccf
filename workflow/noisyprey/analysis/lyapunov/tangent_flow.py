"""The frame of `tangent` along a flow, in continuous QR form, so that the flow may be stiff."""

from typing import Any

import numpy as np

from noisyprey.analysis.lyapunov.tangent import Ended, Metric
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.compiled_flow import CompiledFlow
from noisyprey.solvers.ode import Stalled

TOLERANCE = 1e-9
MOST_STEPS = 20_000_000


class TangentFlow(CompiledFlow):
    def __init__(self, system: System, start: Wide, t: float, metric: Metric, end: float, count: int) -> None:
        """`count` vectors are carried: one, or all."""
        super().__init__(system, start, t, TOLERANCE, tangents=(metric.among, metric.units, count))
        self.count = count
        self.metric, self.budget = metric, Budget(MOST_STEPS, end)
        self.y = np.concatenate([self.y, metric.frame()[:count].ravel(), np.zeros(count)])

    def stretched(self, times: Array) -> tuple[Wide, Array]:
        """At each of `times`, in a column: the state, and the logarithm of each vector's stretching since now."""
        self.y = self._mapped(self.y, np.eye(len(self.metric.among)))  # the solver's errors would add up
        self.y[-self.count :] = 0.0
        try:
            states, carried = self.advance(times, self.budget)
        except Stalled:
            raise Ended(self.t, self.exact) from None
        return states, carried[-self.count :]

    def options(self, t: float, y: Array) -> dict[str, Any]:
        own, carried = super().options(t, y), np.full(len(y) - self.size, TOLERANCE)
        return {name: np.append(own[name], carried) for name in ("rtol", "atol")} | {"first_step": own["first_step"]}

    def _rates_of(self, system: System, t: float, y: Array) -> Array:
        return self.compiled_rates(system, t, y)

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
        n, k = self.size, self.count
        q, r = np.linalg.qr(matrix @ y[n:-k].reshape(k, -1).T)
        return np.concatenate([y[:n], q.T.ravel(), y[-k:] + np.log(np.abs(r.diagonal()))])
