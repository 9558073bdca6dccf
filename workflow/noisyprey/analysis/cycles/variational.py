"""A flow that starts in a cycle's frame, alone or with its variational equations."""

from dataclasses import replace
from typing import Any, Self

import numpy as np

from noisyprey.analysis.cycles.frame import Frame
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.flow import Flow

RTOL = 1e-12
TANGENTS = 1e3  # their absolute tolerance, over the state's relative one
MOST_STEPS = 200_000  # in one shot


class Shot(Flow):
    """From t = 0. The frame's chart is known to suit the whole cycle, so the solver seldom has to start afresh."""

    def __init__(self, system: System, frame: Frame, start: Wide, tolerance: float = RTOL) -> None:
        super().__init__(system, start, 0.0, tolerance, frame.chart.units)
        own, known = self.chart, frame.chart
        signs = np.where((known.signs == 0) & ~own.logs, 0.0, own.signs)
        checked = np.where(known.logs, np.nan, own.checked)
        self.chart = replace(own, signs=signs, logs=own.logs | (known.logs & (start.real != 0)), checked=checked)
        self.y = self.chart.coordinates(start)
        self.frame, self.budget = frame, Budget(MOST_STEPS)

    def until(self, end: float) -> Self:
        self.advance(np.array([end]), self.budget)
        return self

    def options(self, t: float, y: Array) -> dict[str, Any]:
        # A deep logarithm is too coarsely rounded for a shot's tolerance to be absolute.
        return super().options(t, y) | {"rtol": np.full(self.size, self.tolerance)}

    def position(self, y: Array) -> Array:
        """The state in y, in the frame."""
        return self._in_frame(y) / self.frame.scale

    def _in_frame(self, y: Array) -> Array:
        chart, own = self.frame.chart, y[: self.size]
        if chart.is_plain:
            return self.chart.states(own)
        return own if self._is_in_frame else chart.coordinates(self.chart.exact(own))

    @property
    def _is_in_frame(self) -> bool:
        return self.frame.chart.logs.tobytes() == self.chart.logs.tobytes()


class Variational(Shot):
    """y = (the state's coordinates, the transposed fundamental matrix in the frame, ∫ Jᵢᵢ dt for each i).

    An absent species that nothing else feeds has the multiplier exp ∫ Jᵢᵢ dt. It is left out of the matrix, where its
    troughs would cost it all its digits.
    """

    def __init__(self, system: System, frame: Frame, start: Wide, tolerance: float = RTOL) -> None:
        super().__init__(system, frame, start, tolerance)
        n = self.size
        is_fed = (system.jacobian(self.x) * ~np.eye(n, dtype=bool)).any(axis=1)
        self._apart = frame.may_vanish & self.chart.absent & ~is_fed
        self._weights = np.outer(frame.scale * ~self._apart, ~self._apart / frame.scale)
        self._log_jumps = 0.0  # of the determinants of the saltation matrices so far
        self.y = np.concatenate([self.y, np.eye(n).ravel(), np.zeros(n)])

    def matrix(self, y: Array) -> Array:
        n = self.size
        matrix = y[n:-n].reshape(n, n).T.copy()
        matrix[self._apart, self._apart] = np.exp(y[-n:][self._apart].clip(max=np.log(np.finfo(float).max) - 10))
        return matrix

    def determinant(self, y: Array) -> float:
        """By Liouville's formula, which keeps its relative accuracy however small the result."""
        return float(np.exp(y[-self.size :].sum() + self._log_jumps))

    def options(self, t: float, y: Array) -> dict[str, Any]:
        options, carried = super().options(t, y), np.full(len(y) - self.size, self.tolerance)
        options["rtol"] = np.append(options["rtol"], carried)
        options["atol"] = np.append(options["atol"], TANGENTS * carried)
        return options | {"jac": self._blocks}

    def _rates_of(self, system: System, t: float, y: Array) -> Array:
        n = self.size
        rates = self.chart.rates(system, t, y[:n])
        jacobian = self.frame.chart.linearised(system, t, self._in_frame(y), rates if self._is_in_frame else None)
        tangents = y[n:-n].reshape(n, n) @ (jacobian.T * self._weights)
        return np.concatenate([rates, tangents.ravel(), jacobian.diagonal()])

    def _blocks(self, t: float, y: Array) -> Array:
        """The diagonal blocks are enough for the solver's own iteration."""
        n, matrix = self.size, np.zeros((len(y), len(y)))
        jacobian = self.frame.chart.linearised(self.held, t, self._in_frame(y))
        matrix[:n, :n] = self._jacobian(t, y)
        matrix[n:-n, n:-n] = np.kron(np.eye(n), np.nan_to_num(jacobian * self._weights.T))
        return matrix

    def _kicked(self, t: float, y: Array, earlier: System) -> Array:
        n, chart, scale, own = self.size, self.frame.chart, self.frame.scale, self._in_frame(y)
        row = self.saltation(t, y, earlier)[1] * np.where(chart.logs, chart.states(own), 1.0) * scale
        if not row.any():  # a switch in time alone comes at the same moment for every orbit
            return y
        jump = (chart.rates(self.held, t, own) - chart.rates(earlier, t, own)) / scale
        self._log_jumps += float(np.log(np.maximum(1 + row @ jump, 0.0)))
        tangents = y[n:-n].reshape(n, n)
        return np.concatenate([y[:n], (tangents + np.outer(tangents @ row, jump)).ravel(), y[-n:]])
