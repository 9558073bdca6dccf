"""Estimates from sums over groups of paths. The groups are independent, so their spread gives honest errors."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array

GROUPS = 64  # Student's t with 63 degrees of freedom is within two errors 95.0% of the time

Sums = dict[str, Array]


@dataclass(frozen=True)
class Estimate:
    value: float
    error: float
    scale: float = np.inf  # `accuracy` is a share of this. Infinite if it does not govern the result
    optional: bool = False  # the accuracy is pursued only where that is cheap


class Undecided(AnalysisError):
    """The refusal of a result that a larger sample might allow."""


Estimates = dict[str, Estimate | AnalysisError]


def grouped(values: Array) -> Array:
    """Sum the last axis, over a block's paths, into the groups."""
    return values.reshape(*values.shape[:-1], GROUPS, -1).sum(axis=-1)


def added(blocks: Iterable[Sums]) -> Sums:
    total: Sums = {}
    for sums in blocks:
        total |= {name: total.get(name, 0) + values for name, values in sums.items()}
    return total


def jackknife(function: Callable[..., Array], *sums: Array) -> tuple[Array, Array]:
    """A smooth function of sums, and its standard error. It must keep their last axis, which is over the groups."""
    totals = [each.sum(axis=-1, keepdims=True) for each in sums]
    left_out = function(*(total - each for total, each in zip(totals, sums, strict=True)))
    return function(*totals)[..., 0], np.sqrt((GROUPS - 1) * left_out.var(axis=-1))
