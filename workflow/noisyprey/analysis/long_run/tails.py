"""Whether a tail is light enough for a moment to be estimated."""

import numpy as np

from noisyprey.models.system import Array

RUNGS = 2 ** (np.arange(48) / 2)  # the distances from the centre at which a tail is counted, in units of the spread
FEWEST = 200  # values beyond a rung, for an index within about 15%
HEAVY = 1.6  # times a moment's order: with a lower index the moment is infinite, or its sample mean wild
LIGHT = 2.2  # with a higher one the central limit theorem holds
BETWEEN = 2.0  # the factor by which errors are widened between the two, where the sample's spread understates them


def tail_index(beyond: Array) -> float:
    """α in P(|X| > x) ~ x^−α, from the counts beyond the `RUNGS`, by Hill's method. Light tails give large values.

    It is the larger of two depths' estimates, since a rare second mode looks heavy only from below.
    """
    onward = beyond[::-1].cumsum()[::-1]
    depths = [np.flatnonzero(beyond[:-1] >= count) for count in (FEWEST, 10 * FEWEST)]
    rungs = [found[-1] for found in depths if len(found)] or [0]
    if not onward[max(rungs) + 1]:
        return np.inf
    return max(np.log(onward[rung] / onward[rung + 1]) for rung in rungs) / np.log(RUNGS[1])


def widening(index: float, order: int) -> float:
    """The factor on the error of a moment; infinite if it cannot be estimated."""
    return np.inf if index < HEAVY * order else BETWEEN if index < LIGHT * order else 1.0
