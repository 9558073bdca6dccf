"""What generated code calls beside NumPy, on floats or arrays of them. `jitted` has the same for Numba."""

import math
from typing import Any

import numpy as np


def erf(x: Any) -> Any:
    return np.vectorize(math.erf, otypes=[float])(x)


def positive(value: Any) -> Any:
    """1 above zero, and otherwise 0. NaN stays, so that no comparison can hide it."""
    return np.maximum(np.sign(value), 0.0)


def where(test: Any, chosen: Any, other: Any) -> Any:
    """`test` is 1, 0 or NaN. The branch that is not taken may be undefined."""
    return np.where(test > 0, chosen, other) + 0.0 * test


def held(side: Any, natural: Any) -> Any:
    """The side on which a solver holds a switch; where that is NaN, the side that the state is on."""
    return side if side == side else natural


def outsized(mantissa: float, exponent: float) -> float:
    """A constant beyond the range of floats. NaN sends the caller to `wide` numbers, where it has its value."""
    return math.nan
