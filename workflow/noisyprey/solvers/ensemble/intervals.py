"""Interval arithmetic, which bounds a rate over a stretch of time. An interval is a pair (low, high).

A bound that is infinite or NaN says only that the stretch is too long.
"""

import math
from typing import Any

import numpy as np

from noisyprey.solvers.ensemble import elementary
from noisyprey.solvers.ensemble.sampler import jit

SLACK = 4e-15  # a computed sine is not quite monotone


@jit
def hull(a: Any, b: Any) -> Any:
    return np.minimum(a, b), np.maximum(a, b)


@jit
def union(a: Any, b: Any) -> Any:
    return np.minimum(a[0], b[0]), np.maximum(a[1], b[1])


@jit
def add(a: Any, b: Any) -> Any:
    return a[0] + b[0], a[1] + b[1]


@jit
def scale(factor: Any, a: Any) -> Any:
    return hull(factor * a[0], factor * a[1])


@jit
def multiply(a: Any, b: Any) -> Any:
    return union(scale(a[0], b), scale(a[1], b))


@jit
def clip(a: Any, low: Any, high: Any) -> Any:
    """To a function's domain. A rate that does leave it is undefined, and is refused where it is evaluated."""
    return np.maximum(a[0], low), np.minimum(a[1], high)


@jit
def size(a: Any) -> Any:
    return max(a[0], -a[1], 0.0), np.maximum(-a[0], a[1])


@jit
def power(a: Any, exponent: Any) -> Any:
    """A power is monotone on each side of zero."""
    low = a[0] if np.floor(exponent) == exponent else np.maximum(a[0], 0.0)
    ends = hull(elementary.power(low, exponent), elementary.power(a[1], exponent))
    if (low > 0.0) | (a[1] < 0.0):
        return ends
    if exponent > 0.0:
        return union(ends, (0.0, 0.0))
    return (ends[0] if low == 0.0 else -math.inf), math.inf


@jit
def _passes(a: Any, point: Any, period: Any) -> Any:
    return np.floor((a[0] - point) * (1 / period)) != np.floor((a[1] - point) * (1 / period))


@jit
def _wave(a: Any, first: Any, last: Any, crest: Any) -> Any:
    low = -1.0 if _passes(a, crest + math.pi, 2 * math.pi) else min(first, last) - SLACK
    high = 1.0 if _passes(a, crest, 2 * math.pi) else max(first, last) + SLACK
    return low, high


@jit
def sin(a: Any) -> Any:
    return _wave(a, elementary.sin(a[0]), elementary.sin(a[1]), math.pi / 2)


@jit
def cos(a: Any) -> Any:
    return _wave(a, elementary.cos(a[0]), elementary.cos(a[1]), 0.0)


@jit
def tan(a: Any) -> Any:
    return (-math.inf, math.inf) if _passes(a, math.pi / 2, math.pi) else (math.tan(a[0]), math.tan(a[1]))


@jit
def where(test: Any, chosen: Any, other: Any) -> Any:
    return chosen if test[0] > 0.0 else union(chosen, other) if test[1] > 0.0 else other
