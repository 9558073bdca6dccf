"""Which variables behave as populations, for which zero is absorbing. The equations tell, not the names."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide

VANISHING = complex(1.0, -(2.0**50))  # a wide number that stands for zero where the equations are 0/0
FRAGILE = 1e-6  # of its greatest size: below this, a population needs its equation to keep its digits


def limit_of_rhs(system: System, t: float, x: Wide) -> Wide:
    """The right-hand side. Where variables at zero leave it undefined, as in xy/(x + y), its limit from inside."""
    rhs = system.in_wide("rhs", x, t)
    if np.isfinite(rhs).all() or x.real.all():
        return rhs
    rhs = system.in_wide("rhs", np.where(x.real == 0, VANISHING, x), t)
    return np.where(rhs.imag < 1e-3 * VANISHING.imag, 0, rhs)


def inflow(system: System, t: float, x: Wide, i: int) -> complex:
    """What variable i's right-hand side would be if it alone were zero."""
    return limit_of_rhs(system, t, np.where(np.arange(len(x)) == i, 0, x))[i]


def closed_group(system: System, t: float, x: Array, candidates: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The most of the `candidates` that stay zero once all of them are, with the other variables near x.

    Some do so only together, like the exposed and the infectious, or the stages of one species.
    """
    near = wide.numbers(x * (1 + 0.1 / np.sqrt(np.arange(len(x)) + np.e)))  # at x itself, a rate may vanish by chance
    group = candidates.copy()
    while (fed := group & (limit_of_rhs(system, t, np.where(group, 0, near)).real != 0)).any():
        group &= ~fed
    return group


def populations(system: System, x: Array, t: float = 0.0) -> NDArray[np.bool_]:
    """Which variables stay zero once they are zero, alone or as a group that only feeds itself."""
    exact = wide.numbers(x)
    alone = np.array([inflow(system, t, exact, i).real for i in range(len(x))])
    return (alone == 0) | closed_group(system, t, x, (x >= 0) & (alone > 0))


def signed_populations(system: System, start: Array) -> NDArray[np.bool_]:
    """Those that start away from zero and could not leave it, whatever the others are."""
    n = system.size
    others = (np.abs(start) + (start == 0))[:, None] * np.sqrt(np.arange(n) + np.e)[:, None] * [1e-3, 0.4, 1e3]
    on_axes = np.einsum("iik->ik", system.rhs(others[:, None, :] * (1 - np.eye(n))[:, :, None]))
    return (start != 0) & (on_axes == 0).any(axis=1) & ~(np.abs(on_axes) > 0).any(axis=1)


def never_negative(systems: Sequence[System], x: Array) -> list[int]:
    """The most variables, of those not negative in x, that none of the `systems` takes below zero from states like x.

    A population of a map counts although it may overshoot, as the logistic map's does.
    """
    n = len(x)
    rng = np.random.default_rng(0)
    sizes = (np.abs(x) + (x == 0))[:, None] * 10 ** rng.uniform(-3, 3, (n, 64 * n))
    signs = rng.choice([-1.0, 1.0], sizes.shape)

    def stays(system: System, states: Array, i: int) -> bool:
        on_axis = system.rhs(np.where(np.arange(n)[:, None] == i, 0.0, states))[i]
        if system.model.kind == "map" and np.any(np.abs(on_axis) > 0):
            return not np.any(system.rhs(states)[i] < 0)
        return not np.any(on_axis < 0)

    kept = x >= 0
    while True:
        states = np.where(kept[:, None], sizes, signs * sizes)
        leaving = [i for i in np.flatnonzero(kept).tolist() if not all(stays(each, states, i) for each in systems)]
        if not leaving:
            return np.flatnonzero(kept).tolist()
        kept[leaving] = False


def require_digits(system: System, times: Array, states: Wide) -> None:
    """Refuse an orbit on which a rare population's own equation cancels to nothing, as K/(K + x) − 1 does."""
    sizes = wide.log_sizes(states)
    with np.errstate(invalid="ignore"):
        depths = np.where(np.isfinite(sizes), sizes - sizes.max(axis=1, keepdims=True), 0.0)
    for i in np.flatnonzero(depths.min(axis=1) < math.log(FRAGILE)).tolist():
        first = np.argmax(depths[i] < math.log(FRAGILE))
        if loses_digits(system, times[first], states[:, first], i):
            raise no_digits(system, i)


def loses_digits(system: System, t: float, state: Wide, i: int) -> bool:
    """Whether population i's rate per head fails to tend to its equation's slope, as it does if that is smooth."""
    x, slopes = state.copy(), []
    if x[i].real == 0 or not closed_group(system, t, wide.values(x), np.arange(len(x)) == i).any():
        return False
    for _ in range(2):  # far below every other variable, and then further
        x[i] = complex(np.sign(x[i].real), np.min(x.imag) - 1000)
        slopes.append(wide.value(system.in_wide("jacobian", x, t)[i, i]))
    per_head = wide.value(wide.divide(system.in_wide("rhs", x, t)[i], x[i]))
    # Both are only rounding where the population is neutral, so the size of the rate's terms is the yardstick.
    others = np.delete(wide.log_sizes(system.in_wide("jacobian", x, t)[i]) + wide.log_sizes(x), i)
    terms = abs(per_head) + np.exp(np.nan_to_num(others - wide.log_size(x[i]), nan=-np.inf).clip(max=700)).sum()
    return math.isfinite(slopes[0]) and slopes[0] == slopes[1] and abs(per_head - slopes[1]) > 1e-6 * terms + 1e-13


def no_digits(system: System, i: int) -> AnalysisError:
    name = system.model.variables[i]
    return AnalysisError(
        f"{name} falls below {FRAGILE:g} of its size, where terms in its equation cancel and leave no digits; "
        f"write the equation as {name} times a rate"
    )
