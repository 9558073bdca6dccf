"""The one loop that integrates differential equations: SciPy's steps, in absolute time, cut at every switch."""

import math
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy.integrate import LSODA, ODEintWarning, odeint
from scipy.optimize import brentq

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array
from noisyprey.solvers.budget import Budget

Rates = Callable[[float, Array], Array]

CEILING = 1e150  # the square of a larger state overflows
REPULSIVE = 1e30  # a rate that makes the solver reject a trial step that has left the equations' domain
SECTIONS = 32  # into which a step is cut, again and again, to find a flip
SAME_TIME = 1e-13  # relatively; a solver cannot step between two times that are closer
MOST_BOUNCES = 12  # switches in a row, each within the solver's first step from the last
MOST_INSTANTS = 100  # steps in a row that are too short to change the time, as when a switch starts a stiff decay
LONGEST_LEAP = 20_000  # steps from one time to the next

warnings.filterwarnings("ignore", "lsoda:")  # its failures are reported as errors


class Stalled(AnalysisError):
    """The solution has no continuation."""

    def __init__(self, t: float) -> None:
        super().__init__(f"the solution blows up or leaves the equations' domain at t = {t:.6g}")
        self.t = t


class Equations:
    """dy/dt = rates(t, y), with SciPy's `options`. The other methods are for equations that have switches."""

    switch_count = 0  # how many of the `sides`, at the front, change the rates
    pulse_count = 0  # how many, at the back, may hide a pulse
    watched = False  # whether there are any sides

    def __init__(self, rates: Rates, method: Any = LSODA, **options: Any) -> None:
        self._rates, self.method, self._options = rates, method, options

    def rates(self, t: float, y: Array) -> Array:
        return self._rates(t, y)

    def options(self, t: float, y: Array) -> dict[str, Any]:
        """For a solver that starts at y."""
        return dict(self._options)

    def next_stop(self, t: float) -> float:
        """For a solver that starts at t, the next time at which the rates are known not to be smooth."""
        return math.inf

    def sides(self, t: Array, y: Array) -> Array:
        """As `System.sides`, for each column of y. The rates must be smooth across a flip, until it is `crossed`."""
        raise NotImplementedError

    def crossed(self, t: float, y: Array, before: Array) -> Array:
        """Move the switches on. y is just past a flip, and `before` just short of it."""
        return y

    def revised(self, t: float, y: Array) -> Array | None:
        """After a step: y in new coordinates, if the solver is to start afresh in those."""
        return None

    def rescued(self, t: float, y: Array) -> Array:
        """After the solver has failed at y: a state from which it can go on."""
        raise Stalled(t)


@dataclass(frozen=True)
class Step:
    start: float
    end: float
    y: Array  # at the end
    interpolant: Callable[[], Callable[[Any], Array]]  # to be called before the next step is taken


class _Flip(NamedTuple):
    before: float
    after: float
    is_switch: bool  # or else a pulse may hide there


def steps(equations: Equations, t: float, y: Array, end: float, budget: Budget) -> Iterator[Step]:
    bound, bounces = end, 0
    while not _same(t, end):
        solver, began = _solver(equations, t, y, min(bound, equations.next_stop(t))), t
        sides = equations.sides(np.array([t]), y[:, None])[:, 0] if equations.watched else np.empty(0)
        bound = end
        while solver.status == "running":
            _step(solver, equations, budget)
            if solver.status == "failed" or solver.t == t or not np.vdot(solver.y, solver.y) < CEILING**2:
                # After a long and easy stretch, a solver may give up before it has shortened its step enough.
                if t - began <= 1e4 * SAME_TIME * abs(t):
                    y = equations.rescued(t, y)
                break
            step = Step(t, solver.t, solver.y, solver.dense_output)
            flip = _first_flip(equations, step, sides, (began, solver.t_bound)) if equations.watched else None
            if flip and not flip.is_switch:
                bound = flip.after  # take the step again, so that the solver sees the rates there
                break
            if flip:
                dense = step.interpolant()
                yield Step(t, flip.after, dense(flip.after), step.interpolant)
                bounces = bounces + 1 if t == began else 0
                if bounces > MOST_BOUNCES:
                    raise AnalysisError(
                        f"at t = {t:.6g} the orbit sticks to a switch, since the flow on each side points at the "
                        "other; sliding is not followed, so replace the switch by a steep sigmoid"
                    )
                t = flip.after
                y = equations.crossed(t, dense(t), dense(flip.before))
                break
            yield step
            t, y = step.end, step.y
            if (revised := equations.revised(t, y)) is not None:
                y = revised
                break


def solve(equations: Equations, y: Array, times: Array, most: int, t: float = 0.0) -> Array:
    """y at `times`, a column each, from y at the time `t`, in at most `most` steps."""
    columns = [np.repeat(y[:, None], np.count_nonzero(times <= t), axis=1)]
    for step in steps(equations, t, y, times[-1], Budget(most, times[-1])):
        if (due := within(step, times)).size:
            columns.append(step.interpolant()(due))
    return np.hstack(columns)


def until(
    equations: Equations, t: float, y: Array, end: float, budget: Budget, height: Callable[[Array], float]
) -> tuple[float, Array] | None:
    """The time and y at which `height` next rises through zero, or None if it has not by `end`."""
    before = height(y)
    for step in steps(equations, t, y, end, budget):
        now = height(step.y)
        if before < 0 <= now:
            dense, time = step.interpolant(), step.end
            if height(dense(step.start)) < 0:  # unless rounding says otherwise
                time = brentq(lambda t, dense=dense: height(dense(t)), step.start, time, xtol=1e-300, rtol=1e-15)
            return time, dense(time)
        before = now
    return None


def within(step: Step, times: Array) -> Array:
    """Those of the sorted `times` that fall to this step."""
    first, last = times.searchsorted((step.start, step.end), side="right")
    return times[first : len(times) if _same(step.end, times[-1]) else last]


def leap(rates: Rates, options: dict[str, Any], y: Array, times: Array, budget: Budget) -> Array | None:
    """What `steps` would give for smooth equations, a row a time, with the loop left to LSODA: several times quicker.

    None if anything goes wrong, such as `rates` raising `Stalled`; `steps` then has the remedy or the cause.
    """
    renamed = {"jac": "Dfun", "first_step": "h0"}
    given = {renamed.get(name, name): value for name, value in options.items()}
    with warnings.catch_warnings(action="error", category=ODEintWarning):
        try:
            rows, report = odeint(rates, y, times, tfirst=True, mxstep=LONGEST_LEAP, full_output=True, **given)
        except (Stalled, ODEintWarning):
            return None
    budget.spend(times[-1], int(report["nst"][-1]))
    return rows


def _same(t: float, other: float) -> bool:
    return abs(other - t) <= SAME_TIME * abs(t)


def _solver(equations: Equations, t: float, y: Array, bound: float) -> Any:
    def repelling(t: float, y: Array) -> Array:
        rates = equations.rates(t, y)
        return rates if math.isfinite(np.vdot(rates, rates)) or np.isfinite(rates).all() else REPULSIVE * (1 + abs(y))

    options = equations.options(t, y)
    if "first_step" in options:
        options["first_step"] = min(max(options["first_step"], SAME_TIME * abs(t)), bound - t)
    with np.errstate(all="ignore"):
        return equations.method(repelling, t, y, bound, **options)


@np.errstate(all="ignore")  # a trial step may overflow
def _step(solver: Any, equations: Equations, budget: Budget) -> None:
    """One step that changes the time, unless those that do not are outside the equations' domain."""
    t = solver.t
    for _ in range(MOST_INSTANTS):
        y = solver.y
        solver.step()
        budget.spend(t)
        if solver.t != t or solver.status != "running" or not np.isfinite(equations.rates(t, y)).all():
            break


def _first_flip(equations: Equations, step: Step, sides: Array, visited: tuple[float, float]) -> _Flip | None:
    """The first flip in the step that the solver must stop for. `sides` is brought up to date if there is none.

    A switch can flip and flip back within a step, but only around a landmark, so the search passes through those.
    """
    last = equations.sides(np.array([step.end]), step.y[:, None])[:, 0]
    if not (np.abs(last - sides) > 0).any():
        sides[:] = last
        return None
    dense, start, index = step.interpolant(), step.start, np.arange(len(sides))
    watched = np.ones(len(sides), dtype=bool)
    while (watched & (np.abs(last - sides) > 0)).any():
        before, after, flipped = start, step.end, watched & (np.abs(last - sides) > 0)
        while np.nextafter(before, after) < after and after - before > 1e-18 * (step.end - step.start):
            times = np.linspace(before, after, SECTIONS + 1)
            changes = watched[:, None] & (np.abs(equations.sides(times[1:-1], dense(times[1:-1])) - sides[:, None]) > 0)
            first = int(np.append(changes.any(axis=0), True).argmax())
            before, after = times[first], times[first + 1]
            flipped = changes[:, first] if first < SECTIONS - 1 else flipped
        if flipped[: equations.switch_count].any():
            return _Flip(before, after, True)
        is_new = not any(_same(time, after) or after - step.start < 1e-9 * (step.end - step.start) for time in visited)
        if is_new and flipped[index >= len(sides) - equations.pulse_count].any():
            return _Flip(before, after, False)
        start, watched = after, watched & ~flipped
    sides[:] = last
    return None
