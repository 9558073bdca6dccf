"""Which variables the equations keep above zero, whatever a scheme does.

A variable cannot reach zero if the drift of its logarithm stays bounded below as it vanishes, and no jump takes all of
it. That is looked at on sample states and times, in every regime.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from noisyprey.models.delays import History
from noisyprey.models.system import Array, System

SAMPLES = 96
DECADES = 3  # either side of the start, over which the other variables are spread
RARE = np.array([1e-20, 1e-60])  # of the start: two sizes between which a rate per head must not blow up
GROWTH = 10  # a rate may grow this much between them, as ln x does and no power of x

Flags = NDArray[np.bool_]


@dataclass(frozen=True)
class Positivity:
    """A flag for each variable."""

    unreachable: Flags  # once above zero, it stays so
    proportional: Flags  # and its noise vanishes with it, so that its logarithm can be stepped
    fed: Flags  # it has inflow at zero


def positivity(system: System, start: Array | History, t_end: float) -> Positivity:
    """A delayed value is sampled on its own, since it may be large while the present one vanishes."""
    n, sources = system.size, system.sources
    if isinstance(start, Mapping):
        before = zip(sources[n:], system.delays.values(), strict=True)
        lowest = [min(system.state(start, t)[i] for t in np.linspace(-length, 0, SAMPLES)) for i, length in before]
        start = np.append(system.state(start), lowest)
    system = system.with_delays_apart() if system.delays else system
    kept = np.full(system.size, system.model.kind == "flow" and "events" not in system.model.features) & (start >= 0)
    while True:  # a variable that can turn negative may drag others with it
        kept &= kept[sources]
        states, times = _samples(start, t_end, signed=~kept)
        found = [[_near_zero(each, states, times, j) for j in range(system.size)] for each in system.each_regime()]
        unreachable, proportional, closed = np.all(found, axis=0).T
        if unreachable[kept].all():
            return Positivity(kept[:n], (kept & proportional)[:n], ~closed[:n])
        kept &= unreachable


def _samples(start: Array, t_end: float, signed: Flags) -> tuple[Array, Array]:
    random = np.random.default_rng(0)  # any spread of points will do
    shape = (len(start), SAMPLES)
    spread = 10 ** (DECADES * random.uniform(-1, 1, shape) * random.uniform(0, 1, SAMPLES))
    signs = np.where(signed[:, None], random.choice([-1, 1], shape), 1)
    return np.where(start == 0, 1, np.abs(start))[:, None] * spread * signs, random.uniform(0, t_end, SAMPLES)


@np.errstate(all="ignore")
def _near_zero(system: System, states: Array, times: Array, j: int) -> tuple[bool, bool, bool]:
    """Whether variable j cannot reach zero, has noise in proportion to itself, and has no inflow."""
    rare = np.stack([states] * len(RARE), axis=1)
    rare[j] = np.abs(rare[j]) * RARE[:, None]
    at = np.broadcast_to(times, rare.shape[1:])
    size = rare[j]
    growth = system.rhs(rare, at)[j] / size
    shocks = system.shocks(rare, at)[:, j] / size
    log_drift = growth - (shocks**2).sum(axis=0) / 2
    if "stratonovich" in system.model.features:
        slopes = system.shocks_jacobian(rare, at)[:, j]
        log_drift += np.einsum("kl...,kl...->...", system.shocks(rare, at), slopes) / (2 * size)
    unbounded: list[Array] = []  # noises that can take any value
    bounded: list[Array] = []
    for driver, couple in zip(system.model.drivers, system.couples(rare, at)[:, j] / size, strict=True):
        (bounded if driver.feature == "telegraph" else unbounded).append(couple * driver.deviation(system))
    log_drift -= sum(map(np.abs, bounded))
    survives = all(
        np.all((system.leap_changes(x, t)[:, j] / x[j] > -1) | (system.leap_rates(x, t) == 0))
        for x, t in ((rare, at), (np.abs(states), times))
    )
    jumps = list(system.leap_changes(rare, at)[:, j] / size)
    compensated = [jump for jump, leap in zip(jumps, system.model.leaps, strict=True) if vars(leap).get("compensated")]
    falls = np.minimum(log_drift, 0)
    unreachable = survives and _bounded(falls, *unbounded, *compensated)
    return unreachable, _bounded(*shocks, *bounded), _bounded(growth, *jumps)


def _bounded(*rates: Array) -> bool:
    return all(np.all(np.abs(rarer) <= GROWTH * np.abs(rare) + 1e-12) for rare, rarer in rates)
