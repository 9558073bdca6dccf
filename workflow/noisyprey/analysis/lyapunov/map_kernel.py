"""The tangent map with QR. Plain loops over arrays that the caller owns keep the compilation short."""

import math
from typing import TYPE_CHECKING, Any

import numba

if TYPE_CHECKING:

    def rhs(x: Any, p: Any, out: Any, t: Any) -> None: ...
    def jacobian(x: Any, p: Any, out: Any, t: Any) -> None: ...


RESOLVED = 1e-28  # the least share of a vector's squared length that is more than rounding


@numba.njit(
    "i8(f8[::1], f8[:, ::1], f8[::1], i8, f8, f8, f8[::1], f8[::1], f8[:, ::1], f8[:, ::1])",
    cache=True,
    error_model="numpy",
)
def advance(
    x: Any, frame: Any, p: Any, steps: int, floor: float, ceiling: float, sums: Any, regrowth: Any, j: Any, scratch: Any
) -> int:
    """Move x and the rows of `frame`, add ln Rᵢᵢ to `sums`, and return the number of steps that could be taken.

    `regrowth` is Σ ln|Jᵢᵢ| since xᵢ fell below `floor`. `j` starts as zeros; `scratch` has three rows.
    """
    n, probe, image, v = len(x), scratch[0], scratch[1], scratch[2]
    for step in range(steps):
        for a in range(n):
            if not abs(x[a]) < ceiling:
                return step
            # Products underflow below the floor, so the derivative is taken on the axis. The orbit is left as it is.
            probe[a] = x[a] if abs(x[a]) >= floor else 0.0
        jacobian(probe, p, j, 0.0)
        for i in range(len(frame)):
            whole = 0.0
            for a in range(n):
                total = 0.0
                for b in range(n):
                    total += j[a, b] * frame[i, b]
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
                    sums[k] = -math.inf
                break
            length = math.sqrt(rest)
            sums[i] += math.log(length)
            for a in range(n):
                frame[i, a] = v[a] / length
        rhs(x, p, image, 0.0)
        for a in range(n):
            regrowth[a] = regrowth[a] + math.log(abs(j[a, a])) if probe[a] == 0 else 0.0
            x[a] = image[a]
    return steps
