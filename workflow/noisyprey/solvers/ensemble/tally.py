"""Reduce a block of paths to sums and counts, which add up across blocks."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from noisyprey.models.system import Array
from noisyprey.solvers.ensemble.bins import middle
from noisyprey.solvers.ensemble.kernels import shared

Tally = dict[str, NDArray[Any]]
_COMBINE = {"least": np.fmin, "most": np.fmax}  # all else is added


def tally(values: Array, finite: NDArray[np.bool_], edges: Array) -> Tally:
    """Of `values[quantity, time, path]`, for the paths that are `finite[time, path]`."""
    values = values if finite.all() else np.where(finite, values, np.nan)
    return {"products": _products(values, finite, middle(edges)), **_counts(values, edges)}


def _products(values: Array, finite: NDArray[np.bool_], centre: Array) -> Array:
    """With d the distance from the centre, the sum over paths of each product of two of (1, d…, d²…)."""
    count, times, paths = values.shape
    powers = np.empty((times, 1 + 2 * count, paths))  # time first, so that each time's products stay in the cache
    d, squares = powers[:, 1 : 1 + count], powers[:, 1 + count :]
    powers[:, 0] = finite
    with np.errstate(all="ignore"):
        np.subtract(values.swapaxes(0, 1), centre.T[..., None], out=d)
        if not finite.all():
            np.copyto(d, 0.0, where=~finite[:, None])
        np.square(d, out=squares)
        return np.vecdot(powers[:, :, None], powers[:, None]).transpose(1, 2, 0)


def _counts(values: Array, edges: Array) -> Tally:
    count, times, paths = values.shape
    ordered = np.empty((count, times, paths + 1))
    ordered[..., :paths], ordered[..., paths:] = values, np.nan  # NaN sorts last, and stops the counting
    ordered[..., :paths].sort()
    below = np.empty(edges.shape, np.uint16)
    shared().count_below(*(array.reshape(count * times, -1) for array in (ordered, edges, below)))
    return {
        "below": below,
        "defined": np.count_nonzero(values == values, axis=-1),
        "least": ordered[..., 0].copy(),
        "most": np.fmax.reduce(values, axis=-1),
    }


def fold(tallies: Iterable[Tally]) -> Tally:
    """The tally of all, added in the order given, with one at a time in memory."""
    total: Tally = {}
    for item in tallies:
        for name, array in item.items():
            if name in total:
                with np.errstate(all="ignore"):
                    _COMBINE.get(name, np.add)(total[name], array, out=total[name])
            else:
                total[name] = np.array(array, np.promote_types(array.dtype, np.int64))
    return total
