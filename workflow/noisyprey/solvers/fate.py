"""What becomes of a deterministic orbit. This is the one meaning of extinction, for flows and maps alike.

A population has died out if it has fallen below `NEGLIGIBLE` of its greatest size, nothing flows into it, and it does
not come back. For the last the orbit is followed past its horizon, since no depth tells a trough from extinction.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers.budget import Budget, OverBudget
from noisyprey.solvers.iteration import Stretch, Varied, iterate_many
from noisyprey.solvers.populations import closed_group, signed_populations

if TYPE_CHECKING:
    from noisyprey.solvers.flow import Flow
    from noisyprey.solvers.ode import Step

Mask = NDArray[np.bool_]
Ahead = Callable[[Wide, NDArray[np.intp], float, float], Stretch]  # states, their orbits' numbers, a time, a length
Resume = Callable[[], "Flow"] | None  # gives the flow at the end of the orbit, where its last state is not enough
Onwards = Callable[[System, Budget], Ahead] | None  # follows a flow on, in place of the shared solver

NEGLIGIBLE = 1e-12
METHOD = (
    "The map is iterated without clipping or underflow. "
    f"A population has died out once it is below {NEGLIGIBLE:g} of its greatest size, and does not come back."
)
BLOCKS = 8  # of each window of the look ahead; the first window is as long as the orbit, and each next one twice that
MOST_WINDOWS = 40
DRIFT_WINDOWS = 5  # for so many, a survivor that still drifts one way keeps the question open
FORCING_SHARE = 0.01  # of the work, spent even on a steady decline if a later change in the forcing might end it
MOST_MAP_STEPS, MOST_FLOW_STEPS = 500_000_000, 300_000
SHORTEST_BLOCK = 32  # of a map, so that a short cycle averages out
STEADY = 1e-9  # a rate of decline that changes by less than this share of itself is constant


@dataclass(frozen=True)
class Fates:
    """For each variable and orbit."""

    extinct: Mask
    undecided: Mask  # still falling when the look ahead had used up its work, but ever more slowly


def extinct(system: System, so_far: Stretch, t: float, resume: Resume = None, onwards: Onwards = None) -> Mask:
    """Which variables of one orbit have died out by the time t."""
    found = judge(system, so_far, t, resume=resume, onwards=onwards)
    if found.undecided.any():
        name = system.model.variables[found.undecided[:, 0].argmax()]
        raise AnalysisError(f"{name} has all but vanished, but its decline is slowing: it is not known if it returns")
    return found.extinct[:, 0]


def judge(
    system: System,
    so_far: Stretch,
    t: float,
    varied: Varied | None = None,
    resume: Resume = None,
    onwards: Onwards = None,
) -> Fates:
    levels = so_far.peaks + math.log(NEGLIGIBLE)
    dying = (wide.log_sizes(so_far.final) < levels) & ~so_far.negative & so_far.lasted
    dying = _without_inflow(system, so_far.final, t, dying, varied)
    if system.model.kind == "map":
        budget = Budget(MOST_MAP_STEPS)
        ahead: Ahead = partial(_iterate, system, varied or {}, budget)
        length: float = max(math.ceil(t / BLOCKS), SHORTEST_BLOCK)
    else:
        budget = Budget(MOST_FLOW_STEPS)
        ahead = onwards(system, budget) if onwards else _Integrated(system, budget, resume)
        length = t / BLOCKS
    search = _LookAhead(ahead, so_far.final.copy(), levels, dying.copy(), t)
    undecided = np.zeros_like(dying)
    try:
        for window in range(MOST_WINDOWS):
            minds_forcing = system.model.forced and budget.spent < FORCING_SHARE * budget.most
            search.window(length * 2**window, window < DRIFT_WINDOWS, minds_forcing)
    except OverBudget:
        undecided[:, search.open] = (search.dying & ~search.settled)[:, search.open]
    dead = search.dying & ~undecided
    if not np.array_equal(dead, dying):  # one that came back may have been what fed the others
        dead = _without_inflow(system, so_far.final, t, dead, varied)
    return Fates(dead, undecided)


def fates_of_many(
    system: System, starts: Array, steps: int, keep: int = 1, varied: Varied | None = None
) -> tuple[NDArray[np.str_], Array]:
    """Each orbit of a map's fate in words, and its last `keep` states; NaN if it has ended or has no survivor."""
    signed = (starts.min(axis=1) > 0) & signed_populations(system, starts[:, 0])
    stretch, kept = iterate_many(system, starts, 0, steps, keep, varied, signed)
    found = judge(system, stretch, steps, varied)
    kept[:, (found.extinct | (stretch.final.real == 0)).all(axis=0)] = np.nan
    tests = {
        "turns negative": stretch.negative[signed].any(axis=0),
        "blows up": ~stretch.lasted,
        "dies out": found.extinct.any(axis=0),
        "undecided": found.undecided.any(axis=0),
    }
    return np.select(list(tests.values()), list(tests), "survives"), wide.values(kept)


def _without_inflow(system: System, states: Wide, t: float, dying: Mask, varied: Varied | None) -> Mask:
    """The equations are examined once for each set of variables."""
    patterns, first, which = np.unique(dying, axis=1, return_index=True, return_inverse=True)
    for pattern, k in zip(patterns.T, first, strict=True):
        if pattern.any():
            own = system.at({name: values[k] for name, values in (varied or {}).items()})
            pattern[:] = closed_group(own, t, wide.values(states[:, k]), pattern)
    return patterns[:, which.ravel()]


class _LookAhead:
    """Follows orbits on, until each variable that is `dying` is back above its level or declines for good."""

    def __init__(self, ahead: Ahead, states: Wide, levels: Array, dying: Mask, t: float) -> None:
        self.ahead, self.states, self.levels, self.dying, self.t = ahead, states, levels, dying, t
        self.open = np.flatnonzero(dying.any(axis=0))  # the orbits that are still undecided
        self.resting = np.zeros_like(dying)  # did not fall in the last window
        self.settled = np.zeros_like(dying)  # fell steadily in it

    def window(self, length: float, minds_drift: bool, minds_forcing: bool) -> None:
        sizes = [wide.log_sizes(self.states)]
        for _ in range(BLOCKS):
            if not self.open.size:
                return
            own = self.open
            stretch = self.ahead(self.states[:, own], own, self.t, length)
            self.dying[:, own] &= (stretch.peaks < self.levels[:, own]) & ~stretch.negative
            self.states[:, own], self.t = stretch.final, self.t + length
            self.open = own[self.dying[:, own].any(axis=0) & stretch.lasted]
            sizes.append(wide.log_sizes(self.states))
        with np.errstate(all="ignore"):
            changes = np.diff(sizes, axis=0)
            gone = sizes[-1] < -1e15  # at zero, or falling faster than any exponential
            falls = gone | (changes.sum(axis=0) < -0.1)
            self.dying[:, self.open] &= (falls | ~self.resting)[:, self.open]
            self.resting = ~falls
            self.settled = gone | (falls & _is_steady(changes))
            one_way = (changes > 1e-6).all(axis=0) | (changes < -1e-6).all(axis=0)
            drifts = minds_drift & ~self.dying & one_way & (np.abs(changes[-1]) > 0.1 * np.abs(changes[0]))
        waiting = self.dying.any(axis=0) & ((self.dying & ~self.settled) | drifts | minds_forcing).any(axis=0)
        self.open = self.open[waiting[self.open]]


def _is_steady(changes: Array) -> Mask:
    """Whether a logarithm, with these changes in successive blocks, shows no sign of levelling off."""
    size, easing = np.abs(changes.mean(axis=0)), np.diff(changes, axis=0)
    trend = changes[BLOCKS // 2 :].mean(axis=0) - changes[: BLOCKS // 2].mean(axis=0)
    scatter = np.diff(easing, axis=0).std(axis=0)  # about three standard errors of the trend
    eases_smoothly = (easing[-3:] > 0).all(axis=0) & (easing[-1] > STEADY * size)
    is_measured = (scatter < 0.2 * size) | (easing <= 0).all(axis=0)
    return ~eases_smoothly & is_measured & (trend <= np.maximum(scatter, STEADY * size))


def _iterate(
    system: System, varied: Varied, budget: Budget, states: Wide, orbits: NDArray[np.intp], t: float, length: float
) -> Stretch:
    budget.spend(t, int(length) * len(orbits))
    own = {name: values[orbits] for name, values in varied.items()}
    return iterate_many(system, states, int(t), int(length), varied=own)[0]


class _Integrated:
    """One orbit of a flow, in stretch after stretch of a single integration."""

    def __init__(self, system: System, budget: Budget, resume: Resume = None) -> None:
        self.system, self.budget = system, budget
        self.resume = resume
        self.step: Step | None = None

    def __call__(self, states: Wide, orbits: NDArray[np.intp], t: float, length: float) -> Stretch:
        from noisyprey.solvers.flow import Flow  # a map does without SciPy
        from noisyprey.solvers.ode import Stalled

        if self.step is None:
            self.flow = self.resume() if self.resume else Flow(self.system, states[:, 0], t, tolerance=1e-9)
            self.steps = self.flow.steps(2.0 ** (MOST_WINDOWS + 1) * t, self.budget)
        seen = [states[:, 0]]
        try:
            while self.step is None or self.step.end < t + length:
                seen.append(self.flow.exact)
                self.step = next(self.steps)
        except Stalled:  # if the others blow up first, nothing has come back
            return summary(np.transpose(seen), lasted=False)
        return summary(np.transpose([*seen, self.flow.chart.exact(self.step.interpolant()(t + length))]))


def summary(states: Wide, lasted: bool = True) -> Stretch:
    """Of one orbit, from its states, a column each."""
    peaks = wide.log_sizes(np.where(states.real > 0, states, 0)).max(axis=1, keepdims=True)
    return Stretch(states[:, -1:], peaks, np.any(states.real < 0, axis=1)[:, None], np.array([lasted]))
