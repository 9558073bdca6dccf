"""The turns of an oscillation, and how fast they shrink."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from noisyprey.models.system import Array

FLOOR = 1e-7  # of the values' size; a narrower turn may be the integrator's error


@dataclass(frozen=True)
class Turns:
    """Each runs from one maximum to the next."""

    begin: Array
    end: Array
    half_width: Array


def turns_between(peak_times: Array, peaks: Array, trough_times: Array, troughs: Array) -> Turns:
    """From a curve's maxima and minima."""
    places = trough_times.searchsorted(peak_times)
    lows = np.array([troughs[i:j].min(initial=np.inf) for i, j in pairwise(places)])
    half_width = ((peaks[:-1] + peaks[1:]) / 2 - lows) / 2
    real = half_width > FLOOR * np.abs(np.r_[peaks, troughs]).max(initial=0)
    return Turns(peak_times[:-1][real], peak_times[1:][real], half_width[real])


def common_power(spirals: Iterable[Turns]) -> float:
    """The median `decay_power` of those variables that have one, so that their order does not matter."""
    powers = [power for power in map(decay_power, spirals) if not math.isnan(power)]
    return float(np.median(powers)) if powers else math.nan


def decay_power(spiral: Turns) -> float:
    """The k of half-width ∝ tᵏ, fitted over the last half of the turns; NaN with fewer than six.

    It tends to 0 on the way to a cycle, to −½ at a supercritical Hopf point, and to −∞ at a stable focus.
    """
    if len(spiral.begin) < 6:
        return math.nan
    late = slice(len(spiral.begin) // 2, None)
    return float(np.polyfit(np.log(spiral.begin + spiral.end)[late], np.log(spiral.half_width[late]), 1)[0])
