"""Whether a tail is light enough for a moment to be estimated."""

from dataclasses import replace

import numpy as np

from noisyprey.analysis.long_run.estimates import Estimate, Undecided
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array

RUNGS = 2 ** (np.arange(48) / 2)  # the distances from the centre at which a tail is counted, in units of the spread
FEWEST = 200  # values beyond a rung, for an index within about 15%
DECISIVE = 2**20  # values. In fewer, a skewed law or a rare second mode may pass for a heavy tail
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


def with_tail(estimate: Estimate, what: str, index: float, order: int, count: float) -> Estimate | AnalysisError:
    """The estimate of a moment from `count` values, with its error widened or refused as the tail requires."""
    if index >= HEAVY * order:
        return replace(estimate, error=estimate.error * (BETWEEN if index < LIGHT * order else 1))
    return (Undecided if count < DECISIVE else AnalysisError)(
        f"{what} does not exist, or rests on values too rare to sample: "
        f"the law has a heavy tail, which falls off like a power of about {index:.2g}"
    )
