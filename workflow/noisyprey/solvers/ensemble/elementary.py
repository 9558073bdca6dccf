"""exp, log and powers for a model's step. One call to the C library would keep the whole step from vectorising."""

import math
from typing import Any

import numpy as np
from numpy import uint64
from numpy.polynomial import Chebyshev, Polynomial

from noisyprey.solvers.ensemble.intrinsics import as_float, as_word, polynomial
from noisyprey.solvers.ensemble.sampler import LN2, jit, on_circle, squared_radius

ROUNDER = 1.5 * 2.0**52  # adding it rounds to a whole number, which the sum's low bits then hold
BIAS = 1023  # of a float's exponent
# Cody and Waite's split of ln 2: the high part has so few bits that its multiples are exact.
LN2_HIGH, LN2_LOW = 0.693359375, -2.1219444005469058e-4

_SERIES = Polynomial([1 / math.factorial(k + 2) for k in range(16)])  # (exp(r) − 1 − r)/r²
_ECONOMISED = _SERIES.convert(kind=Chebyshev, domain=[-LN2 / 2, LN2 / 2]).cutdeg(9).convert(kind=Polynomial)
_slope_from_zero = polynomial([1, *_ECONOMISED.coef], in_pairs=True)  # (exp(r) − 1)/r


@jit
def _reduced(x: Any) -> Any:
    """x = k·ln 2 + r, with |r| ≤ ½ ln 2. With 2ᵏ in two factors, exp(x) overflows and underflows as it should."""
    x = -750.0 if x < -750.0 else 750.0 if x > 750.0 else x
    rounded = x * (1 / LN2) + (ROUNDER + 2 * BIAS)
    k = rounded - (ROUNDER + 2 * BIAS)
    both = as_word(rounded)  # its low bits hold the sum of the two factors' biased exponents
    half = both >> uint64(1)
    return k, (x - k * LN2_HIGH) - k * LN2_LOW, as_float(half << uint64(52)), as_float((both - half) << uint64(52))


@jit
def exp(x: Any) -> Any:
    _, r, first, second = _reduced(x)
    return (first + first * r * _slope_from_zero(r)) * second


@jit
def expm1(x: Any) -> Any:
    k, r, first, second = _reduced(x)
    excess = r * _slope_from_zero(r)
    return excess if k == 0.0 else (1.0 + excess) * first * second - 1.0


@jit
def log(x: Any) -> Any:
    subnormal = x < 2.0**-1022
    value = -0.5 * squared_radius(x * 2.0**54 if subnormal else x) - (54 * LN2 if subnormal else 0.0)
    value = value if x < np.inf else x
    return -np.inf if x == 0.0 else np.nan if x < 0.0 else value


@jit
def log1p(x: Any) -> Any:
    rounded = 1.0 + x
    lost = (x - (rounded - 1.0)) / rounded
    return log(rounded) + (lost if abs(x) < 1.0 else 0.0)


@jit
def _cos_sin(x: Any) -> Any:
    """Their absolute error is about that of rounding x."""
    turns = x * (0.5 / math.pi) + 0.125
    cosine, sine = on_circle(1.0, as_word(turns - np.floor(turns) + 1.0) << uint64(12))
    return cosine + (x - x), sine + (x - x)  # NaN unless x is finite


@jit
def cos(x: Any) -> Any:
    return _cos_sin(x)[0]


@jit
def sin(x: Any) -> Any:
    return _cos_sin(x)[1]


@jit
def power(x: Any, y: Any) -> Any:
    """Its relative error is about |y ln x| units in the last place."""
    size = 1.0 if y == 0.0 else exp(y * log(abs(x)))
    sign = np.nan if np.floor(y) != y else 1.0 if np.floor(0.5 * y) == 0.5 * y else -1.0
    return sign * size if x < 0.0 else size
