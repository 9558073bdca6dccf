"""Histogram bins that follow the distribution, whatever its scale and tails, and quantiles from their counts."""

import numpy as np
from numpy.typing import NDArray

from noisyprey.models.system import Array

_LEVELS = np.sin(np.linspace(0, np.pi / 2, 352)) ** 2  # closest at the ends, where the density changes fastest
_TAIL = np.geomspace(2.0**-6, 2.0**20, 48)  # edges beyond the pilot's range, in widths of its outer tenth


@np.errstate(over="ignore", invalid="ignore")
def edges_from(pilot: Array) -> Array:
    """Quantiles of the pilot (along its last axis), so that no bin holds a large share, and two geometric tails."""
    finite = np.isfinite(pilot)
    largest = np.max(pilot, axis=-1, where=finite, initial=-np.inf, keepdims=True)
    ordered = np.sort(np.where(finite, pilot, np.nan_to_num(largest, neginf=0.0)))
    fraction, rank = np.modf(_LEVELS * (ordered.shape[-1] - 1))
    left, right = (ordered.take(rank.astype(int) + k, axis=-1, mode="clip") for k in (0, 1))
    inner = np.fmin(left + fraction * (right - left), right)
    # A value that repeats, such as the zero of absorbed paths, gets a bin that holds nothing else.
    inner[..., 1:] = np.where(inner[..., 1:] == inner[..., :-1], np.nextafter(inner[..., 1:], np.inf), inner[..., 1:])
    low, high, tenth = ordered[..., :1], ordered[..., -1:], ordered.shape[-1] // 10
    widths = np.array([ordered[..., tenth, None] - low, high - ordered[..., -1 - tenth, None]])
    below, above = np.where(widths > 0, widths, np.where(high > low, high - low, np.where(high, abs(high), 1)))
    edges = np.concatenate([low - below * _TAIL[::-1], inner, high + above * _TAIL], axis=-1)
    return np.ascontiguousarray(np.maximum.accumulate(np.nan_to_num(edges), axis=-1))


def middle(edges: Array) -> Array:
    """A value near the median. Moments are summed about it, so that a small variance is not lost to rounding."""
    centre = edges[..., edges.shape[-1] // 2]
    return np.where(centre == edges[..., edges.shape[-1] // 2 - 1], np.nextafter(centre, -np.inf), centre)


def quantile(edges: Array, below: NDArray[np.int64], rank: Array) -> Array:
    """For each row, the value that has `rank` values below it, taking them as evenly spread within a bin."""
    upper = np.clip((below < rank[:, None]).sum(axis=1), 1, edges.shape[1] - 1)
    rows = np.arange(len(edges))
    low, high, before, after = edges[rows, upper - 1], edges[rows, upper], below[rows, upper - 1], below[rows, upper]
    with np.errstate(invalid="ignore", over="ignore"):
        between = low + (high - low) * (rank - before) / np.maximum(after - before, 1)
    return np.where(high <= np.nextafter(low, np.inf), low, between)


def whole_quantile(edges: Array, below: NDArray[np.int64], rank: Array) -> Array:
    """The same for whole numbers, of which n stands for all from n to n + 1."""
    whole = np.ceil(edges)
    return np.maximum(np.ceil(quantile(whole, below, rank)) - 1, whole[:, 0])
