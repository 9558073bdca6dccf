"""An orbit's turning points and crossings, located on the solver's own interpolant, and what is measured from them."""

from collections.abc import Callable
from itertools import product

import numpy as np
from numpy.typing import NDArray

from noisyprey.analysis.curves import series
from noisyprey.analysis.curves.spiral import Turns, turns_between
from noisyprey.models import wide
from noisyprey.models.system import Array
from noisyprey.solvers.fate import NEGLIGIBLE
from noisyprey.solvers.orbit import Orbit

Curves = Callable[[Array], Array]  # from times to values, a row a curve

CONTENDERS = 50  # the highest peaks among the nodes; no other can be the highest between them
SMOOTH = 1e-3  # of a variable's range: how far a drawn chord may be from the orbit, which is less than a line's width
MOST_ROWS = 200_000


def extremes(orbit: Orbit, curves: Curves | None = None) -> tuple[Array, Array]:
    """The least and the greatest value of each variable, or of each of some `curves` along the orbit."""
    values = curves(orbit.times) if curves else orbit.states
    least, greatest = values.min(axis=1), values.max(axis=1)
    if orbit.between:
        found = []
        for (row, curve), sign in product(enumerate(values), (1, -1)):
            maxima = series.local_maxima(sign * curve)
            highest = maxima[np.argsort(-sign * curve[maxima])[:CONTENDERS]]
            found += [(row, k, sign) for k in highest[_stand_out(curve, highest)]]
        rows, nodes, signs = np.array(found, dtype=int).reshape(-1, 3).T
        _, peaks = _refined(orbit, curves or orbit.at, rows, nodes, signs)
        np.fmin.at(least, rows, peaks)
        np.fmax.at(greatest, rows, peaks)
    return least, greatest


def turning_points(orbit: Orbit, row: int, sign: int) -> tuple[Array, Array]:
    """The times and the values of one variable's maxima, or with the sign −1 its minima."""
    nodes = series.local_maxima(sign * orbit.states[row])
    if not orbit.between or not _stand_out(orbit.states[row], nodes).any():
        return orbit.times[nodes], orbit.states[row, nodes]
    times, values = _refined(orbit, orbit.at, np.full(len(nodes), row), nodes, np.full(len(nodes), sign))
    lost = np.isnan(values)  # flat to rounding
    return np.where(lost, orbit.times[nodes], times), np.where(lost, orbit.states[row, nodes], values)


def turns(orbit: Orbit, row: int) -> Turns:
    return turns_between(*turning_points(orbit, row, 1), *turning_points(orbit, row, -1))


def rises(orbit: Orbit, row: int, level: float, sign: int = 1) -> Array:
    """The times at which one variable rises through `level`, or with the sign −1 falls through it."""
    values = sign * (orbit.states[row] - level)
    rough = series.crossings(orbit.times, values, upward=True)
    if not orbit.between or not rough.size:
        return rough
    from scipy.optimize.elementwise import find_root

    nodes = np.flatnonzero((values[:-1] < 0) & (values[1:] >= 0))
    exact = find_root(lambda t: orbit.at(t.ravel())[row].reshape(t.shape) - level, orbit.times[[nodes, nodes + 1]]).x
    return np.where(np.isnan(exact), rough, exact)


def period(orbit: Orbit) -> float:
    """As `series.mean_period`."""
    least, greatest = extremes(orbit)
    moving = np.flatnonzero(series.oscillate(least, greatest)).tolist()
    return series.common_period([rises(orbit, row, (least[row] + greatest[row]) / 2) for row in moving], orbit.times)


def vanishing_time(orbit: Orbit, row: int) -> float:
    """When a variable that has died out fell for good below the share `NEGLIGIBLE` of its greatest size."""
    sizes, level = wide.log_sizes(orbit.exact[row]), np.log(NEGLIGIBLE) + np.log(extremes(orbit)[1][row])
    k = np.flatnonzero(sizes >= level)[-1]
    if not orbit.between or np.isinf(sizes[k + 1]):
        return float(orbit.times[k + 1])
    from scipy.optimize import brentq

    def excess(t: float) -> float:
        return wide.log_size(orbit.exact_at(np.array([t]))[row, 0]) - level

    return brentq(excess, *orbit.times[k : k + 2], xtol=1e-12 * orbit.times[k + 1])


def drawn_times(orbit: Orbit, points: int, curves: Curves | None = None) -> Array:
    """`points` evenly spaced times, with more wherever a chord between two of them would stray from the orbit.

    Or from some `curves` along it.
    """
    at = curves or orbit.at
    nodes = curves(orbit.times) if curves else orbit.states
    times = np.linspace(orbit.times[0], orbit.times[-1], points)
    allowed = np.maximum(SMOOTH * np.ptp(nodes, axis=1), 1e-7 * np.abs(nodes).max(axis=1))[:, None]
    while len(times) < MOST_ROWS:
        states, middles = at(times), (times[:-1] + times[1:]) / 2
        # The middle decides, since it is the same on any machine. The nodes show a spike that it would miss.
        rough = (np.abs(at(middles) - (states[:, :-1] + states[:, 1:]) / 2) > allowed).any(axis=0)
        chords = np.array([np.interp(orbit.times, times, values) for values in states])
        missed = orbit.times[(np.abs(nodes - chords) > 4 * allowed).any(axis=0)]
        rough[(times.searchsorted(missed) - 1).clip(0, len(rough) - 1)] = True
        if len(finer := np.union1d(times, middles[rough])) == len(times):
            break
        times = finer
    return times


def _stand_out(curve: Array, nodes: NDArray[np.intp]) -> NDArray[np.bool_]:
    """Whether the curve moves beside each of these nodes by more than rounding."""
    return np.abs(curve[[nodes - 1, nodes + 1]] - curve[nodes]).max(axis=0) > 1e-12 * np.abs(curve[nodes])


def _refined(
    orbit: Orbit, curves: Curves, rows: NDArray[np.intp], nodes: NDArray[np.intp], signs: NDArray[np.intp]
) -> tuple[Array, Array]:
    """For each curve's turning point at a node, its time and its value; NaN where rounding hides it."""
    from scipy.optimize.elementwise import find_minimum

    if not nodes.size:
        return np.empty(0), np.empty(0)
    first, width = orbit.times[nodes - 1], orbit.times[nodes + 1] - orbit.times[nodes - 1]

    def depth(share: Array, k: NDArray[np.intp]) -> Array:
        return -signs[k] * curves(first[k] + (share - 1) * width[k])[rows[k], np.arange(len(k))]

    with np.errstate(all="ignore"):
        bracket = np.ones(len(nodes)), 1 + (orbit.times[nodes] - first) / width, np.full(len(nodes), 2.0)
        found = find_minimum(depth, bracket, args=(np.arange(len(nodes)),), tolerances={"xrtol": 1e-7, "frtol": 1e-14})
    return first + (found.x - 1) * width, -signs * found.f_x
