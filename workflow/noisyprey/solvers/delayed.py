"""The orbit of a flow with delays, by the method of steps: the past is a forcing, and no step outruns it."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations_with_replacement
from typing import Any

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.delays import History, history_at
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers import ode
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.chart import DEEP, Chart
from noisyprey.solvers.flow import Flow

ECHOES = 6  # each passage through a delay smooths a kink by one order; after so many, error control is enough
MOST_BREAKPOINTS = 300  # with many delays, fewer passages are followed
APART = 1e-11  # relatively; breakpoints that are closer are one, but for rounding
HISTORY_STEPS = 64  # at the least, through a history that varies, so that no step passes over a pulse in it


class Past:
    """The delayed values at any time, from the history and the steps so far."""

    def __init__(self, system: System, history: History) -> None:
        self.parameters = system.parameters
        self.history = history
        self.delays = [
            (delay.variable, system.model.variables.index(delay.variable), length)
            for delay, length in system.delays.items()
        ]
        self.ends: list[float] = []
        self.pieces: list[tuple[Callable[[float], Array], Chart]] = []

    def at(self, t: float, exact: bool = False) -> list[Any]:
        """Floats, or wide numbers if `exact`."""
        values: list[Any] = []
        for variable, row, length in self.delays:
            if t <= length or not self.ends:
                value = history_at(self.history[variable], self.parameters, min(t - length, 0.0))
                values.append(wide.number(value) if exact else value)
            else:
                curve, chart = self.pieces[min(bisect_left(self.ends, t - length), len(self.ends) - 1)]
                values.append((chart.exact if exact else chart.states)(curve(t - length))[row])
        return values


@dataclass(frozen=True, eq=False)
class Retarded(System):
    """The ordinary equations that a `past` makes of those with delays."""

    past: Past = field(kw_only=True)

    def unguarded_rhs(self, x: Array, t: float) -> Array:
        return self.rhs(x, t)

    def in_wide(self, name: str, x: Wide, t: float = 0.0) -> Wide:
        return self._own(name, self._apart.in_wide(name, np.append(x, self.past.at(t, exact=True)), t))

    def log_terms(self, x: Wide, t: float) -> Array:
        return self._apart.log_terms(np.append(x, self.past.at(t, exact=True)), t)

    @cached_property
    def _apart(self) -> System:
        apart = self.with_delays_apart()
        return apart if self.held is None else apart.holding(self.held)

    @cached_property
    def _first(self) -> Any:
        """It counts the switches."""
        return self.with_delays_apart()._first

    def _call(self, name: str, x: Any, t: Any = 0.0) -> Array:
        if np.ndim(x) > 1:
            times = np.broadcast_to(t, x.shape[1:])
            return np.stack([self._call(name, *each) for each in zip(x.T, times, strict=True)], axis=-1)
        past = self.past.at(t)
        if name == "sides" and min(map(abs, past)) < DEEP:  # a deep trough is still above zero
            return wide.values(self.in_wide(name, wide.numbers(x), t))
        return self._own(name, self._apart._call(name, np.concatenate((x, past)), t))

    def _own(self, name: str, values: Any) -> Any:
        n = self.size
        return values[:n, :n] if name == "jacobian" else values[:n] if name == "rhs" else values


class DelayedFlow(Flow):
    def __init__(self, system: System, history: History, units: Array | None = None) -> None:
        self.past = Past(system, history)
        self.lengths = sorted(set(system.delays.values()))
        self.varies = any(isinstance(given, str) for given in history.values())
        echoes = max(
            k for k in range(1, ECHOES + 1) if k == 1 or math.comb(len(self.lengths) + k, k) < MOST_BREAKPOINTS
        )
        self.breakpoints = sorted(map(sum, combinations_with_replacement([0.0, *self.lengths], echoes)))
        retarded = Retarded(system.model, system.parameters, past=self.past)
        super().__init__(retarded, system.state(history), units=units)

    def steps(self, end: float, budget: Budget) -> Iterator[ode.Step]:
        if budget.end and end > budget.most * self.lengths[0]:
            raise AnalysisError(
                f"no step can be longer than the delay of {self.lengths[0]:g}, so t = {end:g} is beyond the limit of "
                f"{budget.most:,} steps; shorten the horizon"
            )
        for step in super().steps(end, budget):
            self.past.ends.append(step.end)
            self.past.pieces.append((step.interpolant(), self.chart))
            yield step

    def next_stop(self, t: float) -> float:
        """Whatever else has stopped the solver, such as a switch or a pulse, comes back after each delay."""
        if not any(abs(point - t) <= APART * t for point in self.breakpoints):
            self.breakpoints += [t + length for length in self.lengths]
        self.breakpoints = sorted(point for point in self.breakpoints if point > t * (1 + APART))
        return self.breakpoints[0] if self.breakpoints else math.inf

    def options(self, t: float, y: Array) -> dict[str, Any]:
        read = [length / HISTORY_STEPS for length in self.lengths if self.varies and t * (1 + APART) < length]
        longest, options = min([self.lengths[0], *read]), super().options(t, y)
        return options | {"max_step": longest, "first_step": min(options["first_step"], longest)}

    def resumed(self) -> "DelayedFlow":
        """A copy that can go on, and leave this one where it is."""
        other = copy(self)
        other.breakpoints = list(self.breakpoints)
        other.past = copy(self.past)
        other.past.ends, other.past.pieces = list(self.past.ends), list(self.past.pieces)
        other.system = Retarded(self.system.model, self.system.parameters, past=other.past)
        other.held = other.system if self.held.held is None else other.system.holding(self.held.held)
        return other
