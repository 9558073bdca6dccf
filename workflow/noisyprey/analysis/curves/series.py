"""Measurements on a sampled curve."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from noisyprey.models.system import Array


def crossings(x: Array, y: Array, level: float = 0.0, upward: bool = False) -> Array:
    """Where the line through the points (x, y) passes `level`."""
    below, above = y < level, y >= level
    at = np.flatnonzero((below[:-1] & above[1:]) | (above[:-1] & below[1:] & (not upward)))
    return x[at] + (x[at + 1] - x[at]) * (level - y[at]) / (y[at + 1] - y[at])


def local_maxima(values: Array) -> NDArray[np.intp]:
    """Their indices, the two ends apart."""
    return 1 + np.flatnonzero((values[1:-1] > values[:-2]) & (values[1:-1] >= values[2:]))


def oscillate(least: Array, greatest: Array) -> NDArray[np.bool_]:
    """Whether curves with these extremes move by more than the integrator's error."""
    return greatest - least > 1e-6 * np.maximum(np.abs(least), np.abs(greatest))


def mean_period(times: Array, states: Array) -> float:
    """The mean time between upward crossings of a variable's midline, or NaN if none oscillates."""
    moving = states[oscillate(states.min(axis=1), states.max(axis=1))]
    return common_period([crossings(times, row, (row.min() + row.max()) / 2, upward=True) for row in moving], times)


def common_period(rises: Sequence[Array], times: Array) -> float:
    """From each variable's rises, whatever the variables' order.

    It is that of the slowest variable that rises throughout, or else of those that rise most often.
    """
    periods = [(float(np.diff(each).mean()), each) for each in rises if len(each) > 1]
    lasting = [
        period for period, each in periods if max(each[0] - times[0], times[-1] - each[-1]) < 1.2 * np.diff(each).max()
    ]
    most = max((len(each) for _, each in periods), default=0)
    return max(lasting or [period for period, each in periods if len(each) == most], default=math.nan)


def cloud_radius(states: Array, centre: Array) -> float:
    """The distance from `centre` within which 90% of the states lie."""
    return float(np.quantile(np.linalg.norm(states - centre[:, None], axis=0), 0.9))


def slowest_rate(curves: Array, step: float) -> float:
    """The growth rate of the slowest mode in the evenly sampled state of a linear system, one row a variable.

    Successive changes of such a state, with or without a constant forcing, are related by one matrix.
    """
    changes = np.diff(curves).T
    matrix = np.linalg.lstsq(changes[:-1], changes[1:], rcond=1e-9)[0]
    with np.errstate(divide="ignore"):
        return float(np.log(np.abs(np.linalg.eigvals(matrix)).max()) / step)


def at_zero_width(widths: Array, values: Array) -> tuple[float, float] | None:
    """The limit of `values`, and their slope in the squared width, from ever wider cycles beside a Hopf point.

    The parameter and the period are smooth functions of that square. None if the cycles do not clearly widen.
    """
    squares = widths**2
    if not np.all(np.diff(squares) > 0.01 * squares[1:]):
        return None
    fit = np.polynomial.Polynomial.fit(squares, values, 2)
    return fit(0), fit.deriv()(0)
