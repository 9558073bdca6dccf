"""Many orbits of a map at once: over a grid of starts, or over the values of a parameter."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from noisyprey.models.generated import derived
from noisyprey.models.system import Array, System
from noisyprey.solvers.orbit import EXTINCT
from noisyprey.solvers.populations import signed_populations

FATES = ("survives", "dies out", "turns negative", "blows up")


@dataclass(frozen=True)
class Orbits:
    fates: NDArray[np.str_]  # one of FATES an orbit
    kept: Array  # (variables, orbits, last steps); NaN once an orbit has ended


def iterate_many(
    system: System, starts: Array, steps: int, keep: int = 1, varied: Mapping[str, Array] | None = None
) -> Orbits:
    """`starts` is (variables, orbits), and `varied` gives a parameter one value an orbit.

    An orbit ends when it dies out, as in `iterate`, or is not finite. It ends too when a population turns negative:
    a variable that always starts positive, and that would stay zero if it were zero.
    """
    rhs, names = derived(system.model, "first_order").rhs, system.model.parameters
    p = [(varied or {}).get(name, system.parameters[name]) for name in names]
    count, populations = starts.shape[1], (starts.min(axis=1) > 0) & signed_populations(system, starts[:, 0])
    fates, kept = np.zeros(count, dtype=int), np.full((system.size, count, keep), np.nan)
    x, alive, tiny = starts, np.arange(count), np.zeros(count, dtype=bool)
    with np.errstate(all="ignore"):
        for step in range(steps):
            x, before = np.zeros_like(x), x
            rhs(before, p, x, step)
            size = np.abs(x).max(axis=0)
            tiny, was_tiny = size < EXTINCT, tiny
            ends = [tiny & was_tiny, (x[populations] < 0).any(axis=0), ~np.isfinite(size)]
            if (ended := ends[0] | ends[1] | ends[2]).any():
                fates[alive[ended]] = np.select(ends, [1, 2, 3])[ended]
                x, alive, tiny = x.compress(~ended, axis=1), alive[~ended], tiny[~ended]
                p = [value[~ended] if isinstance(value, np.ndarray) else value for value in p]
                if not alive.size:
                    break
            if step >= steps - keep:
                kept[:, alive, step - steps] = x
    return Orbits(np.array(FATES)[fates], kept)
