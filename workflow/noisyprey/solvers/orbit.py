"""An orbit of a flow or a map as a curve, which can be read at any time."""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.delays import History
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers import fate, rest
from noisyprey.solvers.budget import Budget, OverBudget
from noisyprey.solvers.iteration import iterate
from noisyprey.solvers.populations import require_digits

if TYPE_CHECKING:
    from noisyprey.solvers.chart import Chart
    from noisyprey.solvers.flow import Flow
    from noisyprey.solvers.ode import Step

F = TypeVar("F", bound="Flow")

MOST_VALUES = 6_000_000  # steps times variables, of an orbit of a flow; each is kept
COARSE = 1e-3  # of its unit: a signed variable that stays below this has lost digits
# Where the solver's interpolant is read in each step. A polynomial through these loses nothing at its tolerance.
NODES = np.sin(np.linspace(0, np.pi / 2, 7)) ** 2


@dataclass(frozen=True, eq=False)
class Orbit:
    """`exact[:, k]` is the state at `times[k]`: each step of a map, or the nodes in each step of a flow's solver."""

    system: System
    times: Array
    exact: Wide
    between: Callable[[Array], Wide] | None = None  # a flow's state at any times
    onwards: Callable[[], "Flow"] | None = None  # with delays, the flow at the end, since the last state is not enough

    @cached_property
    def states(self) -> Array:
        return _floats(self.exact)

    def at(self, times: ArrayLike) -> Array:
        return _floats(self.exact_at(np.asarray(times, dtype=float)))

    def exact_at(self, times: Array) -> Wide:
        return self.between(times) if self.between else self.exact[:, (times - self.times[0]).astype(int)]

    def since(self, t: float) -> "Orbit":
        """The part from the time t on."""
        later = self.times >= t
        if self.between is None:
            return Orbit(self.system, self.times[later], self.exact[:, later])
        later &= self.times > t
        exact = np.hstack([self.between(np.array([t])), self.exact[:, later]])
        return Orbit(self.system, np.append(t, self.times[later]), exact, self.between, self.onwards)

    def extinct(self) -> NDArray[np.bool_]:
        """Which variables have died out."""
        return fate.extinct(self.system, fate.summary(self.exact), self.times[-1], self.onwards)


def follow_from(system: System, start: History, end: float) -> Orbit:
    """From a start as a file gives it, which with delays is the history."""
    if not system.delays:
        return follow(system, system.state(start), end)
    from noisyprey.solvers.delayed import DelayedFlow

    orbit, flow = _integrated(partial(DelayedFlow, system, start), end)
    require_digits(system, orbit.times, orbit.exact)
    even = np.linspace(0, end, rest.SAMPLES)
    rest.require_memory(system, even, np.vstack([orbit.at(even), np.transpose([flow.past.at(t) for t in even])]))
    return replace(orbit, system=system, onwards=flow.resumed)


def follow(system: System, start: ArrayLike, end: float, t: float = 0.0) -> Orbit:
    """From `start`, which may be wide, at the time t to the time `end`."""
    if system.delays:
        raise AnalysisError("with a delay an orbit needs a history, and one state is not enough")
    if system.model.kind == "map":
        steps = int(end) - int(t)
        exact = iterate(system, start, steps, int(t))
        if exact.shape[1] <= steps:
            raise AnalysisError(f"the orbit blows up or leaves the equations' domain at step {t + exact.shape[1]:.0f}")
        orbit = Orbit(system, t + np.arange(steps + 1.0), exact)
    else:
        from noisyprey.solvers.flow import Flow  # a map does without SciPy

        orbit, _ = _integrated(partial(Flow, system, start, t), end)
    require_digits(system, orbit.times, orbit.exact)
    if len(orbit.times) > 1:
        even = np.linspace(t, end, rest.SAMPLES) if orbit.between else orbit.times[:: 1 + int(end - t) // rest.SAMPLES]
        rest.require_memory(system, even, orbit.at(even))
    return orbit


def _integrated(begin: Callable[..., F], end: float) -> tuple[Orbit, F]:
    """A start at zero gives a variable no unit. If the guess proves far too large, the orbit is followed again."""

    def whole(flow: F) -> Orbit:
        return traced(flow, flow.steps(end, Budget(MOST_VALUES // max(flow.size, 3), end)))

    flow = begin()
    units, orbit = flow.chart.units, whole(flow)
    peaks = np.abs(orbit.states).max(axis=1)
    if (coarse := (flow.chart.signs == 0) & (peaks > 0) & (peaks < COARSE * units)).any():
        with suppress(OverBudget):  # the variable is only the rounding of larger terms
            finer = begin(units=np.where(coarse, peaks, units))
            return whole(finer), finer
    return orbit, flow


def traced(flow: "Flow", steps: Iterable["Step"]) -> Orbit:
    """The orbit that `flow` makes in these steps of its own."""
    from scipy.interpolate import PPoly

    n, first = flow.size, flow.exact
    edges = [flow.t]
    values: list[Array] = []
    charts: dict[Chart, int] = {}  # the first step in each
    for step in steps:
        charts.setdefault(flow.chart, len(values))
        values.append(step.interpolant()(step.start + NODES * (step.end - step.start))[:n])
        edges.append(step.end)
    nodes, numbers, changes = np.array(values), np.arange(len(edges), dtype=float), list(charts.values())
    # Each step is a unit interval, and its polynomial is fitted to the change in it, so that a constant stays one.
    coefficients = np.einsum("pk,snk->psn", np.linalg.inv(np.vander(NODES)), nodes - nodes[..., :1])
    coefficients[-1] = nodes[..., 0]
    curve = PPoly(coefficients, numbers)

    def decoded(y: Array, in_step: NDArray[np.intp]) -> Wide:
        exact, which = np.empty(y.shape, dtype=complex), np.searchsorted(changes, in_step, side="right") - 1
        order = np.argsort(which, kind="stable")
        used, starts = np.unique(which[order], return_index=True)
        for k, columns in zip(used, np.split(order, starts[1:]), strict=False):
            exact[:, columns] = in_order[k].exact(y[:, columns])
        return exact

    def between(times: Array) -> Wide:
        places = np.interp(times, knots, numbers)
        exact = decoded(curve(places).T, np.minimum(places.astype(np.intp), len(nodes) - 1))
        return np.where(places == 0, first[:, None], exact)

    in_order, knots = list(charts), np.array(edges)
    times = (knots[:-1, None] + NODES[1:] * np.diff(knots)[:, None]).ravel()
    exact = decoded(np.concatenate(nodes[..., 1:], axis=1), np.repeat(np.arange(len(nodes)), len(NODES) - 1))
    return Orbit(flow.system, np.append(knots[0], times), np.column_stack([first, exact]), between)


def _floats(exact: Wide) -> Array:
    """A population below the floats' range is given as the least float, so that it is still above zero."""
    values = wide.values(exact)
    return np.where(values == 0, np.sign(exact.real) * math.ulp(0.0), values)
