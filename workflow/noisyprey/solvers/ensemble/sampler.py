"""Normal numbers for a block of paths at once, in loops without branches or calls, which LLVM vectorises.

Each path has its own SFC64 generator (Doty-Humphrey's, as in `numpy.random.SFC64`): a column (a, b, c, counter) of
`streams`. Two words give two normals by Box and Muller's transform, √(−2 ln u)·(cos θ, sin θ).
"""

import math
from collections.abc import Callable
from typing import Any

import numba
import numpy as np
from numpy import uint64
from numpy.polynomial import Chebyshev, Polynomial

from noisyprey.solvers.ensemble.intrinsics import as_float, as_word, polynomial
from noisyprey.solvers.ensemble.plan import LANES

jit = numba.njit(error_model="numpy", forceinline=True, no_cpython_wrapper=True, no_cfunc_wrapper=True)

ONE, ROOT_HALF, TWO_TO_52 = np.array([1.0, math.sqrt(0.5), 2.0**52]).view(uint64)
MANTISSA, SIGN = uint64(2**52 - 1), uint64(2**63)
LN2 = math.log(2)


def _economised(term: Callable[[int], float], reach: float, degree: int) -> Any:
    """The series Σ term(k)·xᵏ on [0, reach], cut to `degree` in Chebyshev's basis, where the error is nearly least."""
    tail = Polynomial([term(k) for k in range(1, 16)]).convert(kind=Chebyshev, domain=[0, reach])
    return polynomial([term(0), *tail.cutdeg(degree - 1).convert(kind=Polynomial).coef])


# In the square of the argument: −4·atanh(s)/s, and sin(πv/2)/v and cos(πv/2) for |v| ≤ ½.
_atanh = _economised(lambda k: -4 / (2 * k + 1), (3 - math.sqrt(8)) ** 2, 7)
_sine = _economised(lambda k: (-1) ** k * (math.pi / 2) ** (2 * k + 1) / math.factorial(2 * k + 1), 0.25, 6)
_cosine = _economised(lambda k: (-1) ** k * (math.pi / 2) ** (2 * k) / math.factorial(2 * k), 0.25, 7)


@jit
def sfc64(a: Any, b: Any, c: Any, counter: Any) -> Any:
    """The next word, and the next state."""
    word = a + b + counter
    rotated = (c << uint64(24)) | (c >> uint64(40))
    return word, b ^ (b >> uint64(11)), c + (c << uint64(3)), rotated + word, counter + uint64(1)


@jit
def uniform(word: Any) -> Any:
    """(k + ½)/2⁵² from the top 52 bits k: never 0 or 1, so normals reach 8.57."""
    return as_float((word >> uint64(12)) | ONE) - (1 - 2.0**-53)


@jit
def squared_radius(u: Any) -> Any:
    """−2 ln u. With u = m·2ᵉ and √½ ≤ m < √2, ln u = e·ln 2 + 2·atanh((m − 1)/(m + 1))."""
    shifted = as_word(u) + (ONE - ROOT_HALF)
    e = as_float((shifted >> uint64(52)) | TWO_TO_52) - (2.0**52 + 1023)
    m = as_float((shifted & MANTISSA) + ROOT_HALF)
    s = (m - 1.0) / (m + 1.0)
    return s * _atanh(s * s) - 2 * LN2 * e


@jit
def on_circle(radius: Any, word: Any) -> Any:
    """radius·(cos θ, sin θ) at θ = 2π·word/2⁶⁴ − π/4. The top two bits count quarter turns."""
    v = as_float(((word >> uint64(10)) & MANTISSA) | ONE) - 1.5
    radius = as_float(as_word(radius) ^ (word & SIGN))
    x, y = radius * _cosine(v * v), radius * v * _sine(v * v)
    turned = (word & uint64(2**62)) != uint64(0)
    return (-y if turned else x), (x if turned else y)


@jit
def next_word(streams: Any, i: Any) -> Any:
    word, streams[0, i], streams[1, i], streams[2, i], streams[3, i] = sfc64(
        streams[0, i], streams[1, i], streams[2, i], streams[3, i]
    )
    return word


@jit
def exponential(streams: Any, i: Any) -> Any:
    return 0.5 * squared_radius(uniform(next_word(streams, i)))


@jit
def fill_pair(streams: Any, first: Any, second: Any) -> None:
    """Two normals a path. Short loops let the processor overlap many paths' long chains of operations."""
    for i in range(LANES):
        word, a, b, c, counter = sfc64(streams[0, i], streams[1, i], streams[2, i], streams[3, i])
        angle, streams[0, i], streams[1, i], streams[2, i], streams[3, i] = sfc64(a, b, c, counter)
        first[i], second[i] = uniform(word), as_float(angle)
    for i in range(LANES):
        first[i] = squared_radius(first[i])
    for i in range(LANES):
        first[i], second[i] = on_circle(math.sqrt(first[i]), as_word(second[i]))
