"""Where an orbit crosses a plane on which one variable is constant."""

import math
from typing import NamedTuple

import numpy as np

from noisyprey.analysis.curves import events, series
from noisyprey.models.system import Array
from noisyprey.solvers.orbit import Orbit

CLEAR = 1e-7  # of a variable's size: an orbit that stays nearer to the plane may cross it by the solver's error alone
REPEATING = 1e-6  # of a variable's range: points that are nearer are the same
DISTINCT = 100  # times as far apart, they are surely different
LONGEST_PERIOD = 64
FEWEST = 4  # crossings that can show whether they come regularly
IRREGULAR = 0.01  # the least scatter of the return times that counts against a plane


class Plane(NamedTuple):
    row: int
    level: float
    sign: int  # 1 where the variable rises through the level, and −1 where it falls


def crossings(orbit: Orbit, plane: Plane, since: float) -> Array:
    """Their times, located on the solver's curve."""
    times = events.rises(orbit, *plane)
    depths = plane.sign * (plane.level - orbit.states[plane.row])
    if times.size:
        approaches = np.maximum.reduceat(
            depths, np.append(0, orbit.times.searchsorted(times)).clip(max=len(depths) - 1)
        )
        times = times[approaches[:-1] > CLEAR * np.abs(orbit.states[plane.row]).max()]
    return times[times >= since]


def steadiest_plane(orbit: Orbit, sign: int) -> Plane:
    """Of the planes through each variable's mean, the one to which the orbit returns at the most even times.

    Such a plane is crossed once a turn, and is not grazed.
    """

    def through_the_mean(row: int) -> Plane:
        values = orbit.states[row]
        mean = np.trapezoid(values, orbit.times) / np.ptp(orbit.times)
        room = min(mean - values.min(), values.max() - mean)
        digits = 1 - math.floor(math.log10(room)) if room > 0 else 0  # a round number that is still well inside
        return Plane(row, round(float(mean), digits) + 0.0, sign)

    def scatter(plane: Plane) -> tuple[float, int]:
        values = orbit.states[plane.row]
        times = series.crossings(orbit.times, sign * values, sign * plane.level, upward=True)
        if len(times) < FEWEST or not series.oscillate(values.min(), values.max()):
            return math.inf, -len(times)
        return max(np.diff(times).std() / np.diff(times).mean(), IRREGULAR), 0

    return min(map(through_the_mean, range(len(orbit.states))), key=scatter)


def resolution(values: Array) -> Array:
    """For each row of values along an orbit, how near two points of its section must be to count as one."""
    return REPEATING * np.ptp(values, axis=1) + CLEAR / DISTINCT * np.abs(values).max(axis=1)


def period(points: Array, resolution: Array) -> float:
    """After how many points, a column each, they all repeat. NaN if they do not, or are still closing in."""
    for lag in range(1, min(LONGEST_PERIOD, points.shape[1] // 2) + 1):
        gap = (np.abs(points[:, lag:] - points[:, :-lag]) / np.where(resolution > 0, resolution, 1)[:, None]).max()
        if gap < DISTINCT:  # a longer lag would only fit the last of a transient better
            return lag if gap <= 1 else math.nan
    return math.nan
