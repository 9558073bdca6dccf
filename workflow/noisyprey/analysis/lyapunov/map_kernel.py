"""The tangent map with QR, along states that are known. Plain loops over the caller's arrays compile quickly."""

import math
from typing import TYPE_CHECKING, Any

import numba

from noisyprey.models import wide

if TYPE_CHECKING:

    def jacobian(x: Any, p: Any, out: Any, t: Any) -> None: ...


RESOLVED = 1e-28  # the least share of a vector's squared length that is more than rounding


@numba.njit(
    "i8(c16[:, ::1], c16[::1], i8, i8[::1], c16[::1], f8[:, ::1], f8[:, ::1], c16[:, ::1], f8[:, ::1])",
    cache=True,
    error_model="numpy",
    no_cfunc_wrapper=True,
)
def stretch(states: Any, p: Any, t: int, among: Any, units: Any, frame: Any, logs: Any, j: Any, scratch: Any) -> int:
    """Carry the rows of `frame` along `states`, put ln Rᵢᵢ in `logs`, and return how many steps had a derivative.

    The vectors hold the variables `among`, each in its unit or, where that is zero, relative to the variable itself.
    `j` starts as zeros; `scratch` has a row for each of those variables, and one more.
    """
    n, v = len(among), scratch[-1]
    for step in range(len(states) - 1):
        jacobian(states[step], p, j, wide.number(t + step))
        for a in range(n):
            after = units[a] if units[a].real != 0 else states[step + 1, among[a]]
            for b in range(n):
                before = units[b] if units[b].real != 0 else states[step, among[b]]
                scratch[a, b] = wide.value(wide.divide(wide.multiply(j[among[a], among[b]], before), after))
        for i in range(len(frame)):
            whole = 0.0
            for a in range(n):
                total = 0.0
                for b in range(n):
                    total += scratch[a, b] * frame[i, b]
                v[a] = total
                whole += total * total
            if not whole < math.inf:
                return step
            for k in range(i):
                along = 0.0
                for a in range(n):
                    along += v[a] * frame[k, a]
                for a in range(n):
                    v[a] -= along * frame[k, a]
            rest = 0.0
            for a in range(n):
                rest += v[a] * v[a]
            if not rest > RESOLVED * whole:
                for k in range(i, len(frame)):
                    logs[step, k] = -math.inf
                break
            length = math.sqrt(rest)
            logs[step, i] = math.log(length)
            for a in range(n):
                frame[i, a] = v[a] / length
    return len(states) - 1
