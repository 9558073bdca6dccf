"""Orbits of a map, one or many at once. They are iterated in wide numbers, so nothing underflows or is clipped."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.generated import compiled
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide

MOST_STEPS = 10**11  # of all the orbits of one call: an hour's work
Varied = Mapping[str, Array]  # a parameter's value for each orbit


@dataclass(frozen=True)
class Stretch:
    """What some orbits did over a stretch of time. The first axis is the variable, and the second the orbit."""

    final: Wide
    peaks: Array  # the logarithm of the greatest value
    negative: NDArray[np.bool_]  # whether it was ever below zero
    lasted: NDArray[np.bool_]  # for each orbit, whether it got to the end


def iterate_many(
    system: System,
    starts: ArrayLike,
    t: int,
    steps: int,
    keep: int = 0,
    varied: Varied | None = None,
    signed: NDArray[np.bool_] | None = None,
) -> tuple[Stretch, Wide]:
    """From `starts[variable, orbit]` at step t. With the last `keep` states, which are NaN once an orbit has ended.

    An orbit ends when it blows up, leaves the equations' domain, or takes a `signed` variable below zero.
    """
    x = np.ascontiguousarray(wide.numbers(starts).T)
    count, n = x.shape
    if count * steps > MOST_STEPS:
        raise AnalysisError(f"{count * steps:.3g} steps are beyond the limit of {MOST_STEPS:.0e}; shorten the horizon")
    p = np.tile(system.wide_p, (count, 1))
    for name, values in (varied or {}).items():
        p[:, system.model.parameters.index(name)] = wide.numbers(values)
    kept, taken = np.full((count, keep, n), np.nan, dtype=complex), np.zeros(count, dtype=np.int64)
    peaks, negative = np.where(x.real > 0, x, 0), x.real < 0
    signed = np.zeros(n, dtype=bool) if signed is None else signed
    kernel = compiled(system.model, Path(__file__).with_name("iteration_kernel.py"))
    kernel.advance(x, p, t, steps, signed, kept, peaks, negative, np.zeros(n, dtype=complex), taken)
    return Stretch(x.T, wide.log_sizes(peaks).T, negative.T, taken == steps), kept.transpose(2, 0, 1)


def iterate(system: System, start: ArrayLike, steps: int, t: int = 0) -> Wide:
    """The start and each later state, a column each. The last is the last that was finite, so there may be fewer."""
    first = wide.numbers(start)[:, None]
    states = iterate_many(system, first, t, steps, steps)[1][:, 0]
    finite = steps if not steps or not np.isnan(states[0, -1]) else int(np.isnan(states[0]).argmax())
    return np.vstack([first.T, states.T[:finite]]).T
