"""The variational equations in continuous QR form, as a right-hand side for SciPy."""

import math
from typing import TYPE_CHECKING, Any

import numba

if TYPE_CHECKING:

    def rhs(x: Any, p: Any, out: Any, t: Any) -> None: ...
    def jacobian(x: Any, p: Any, out: Any, t: Any) -> None: ...


MOST_FAULTS = 100
REPULSIVE = 1e30  # a rate that makes the solver reject its trial step


@numba.njit(
    "f8[::1](f8[::1], f8, f8[::1], f8[::1], f8, f8, f8[::1], f8[:, ::1], f8[:, ::1], f8[::1])",
    cache=True,
    error_model="numpy",
)
def rates(
    y: Any, t: float, p: Any, signs: Any, floor: float, ceiling: float, faults: Any, j: Any, scratch: Any, out: Any
) -> Any:
    """y = (x, the rows of Qᵀ, ρ), with Q′ = QS and ρᵢ′ = Aᵢᵢ, where A = QᵀJQ and S is skew with A's lower triangle.

    Where `signs` is ±1, y holds ln|x|. `faults` counts the states at which the equations fail, and keeps the last
    time; one may be a trial step's overshoot, but many are a wall. `j` starts as zeros; `scratch` has four rows.
    """
    n, x, probe, f, v = len(signs), scratch[0], scratch[1], scratch[2], scratch[3]
    sound = True
    for a in range(n):
        x[a] = probe[a] = y[a]
        if signs[a] != 0:
            size = math.exp(y[a])
            x[a] = signs[a] * (size if size >= floor else floor)  # where the rate per head has reached its limit
            probe[a] = x[a] if size >= floor else 0.0
        sound = sound and abs(x[a]) < ceiling
    rhs(x, p, f, 0.0)
    jacobian(probe, p, j, 0.0)
    for a in range(len(out)):
        out[a] = 0.0
    for i in range(n):
        out[i] = f[i] / x[i] if signs[i] != 0 else f[i]
        for a in range(n):
            v[a] = 0.0
            for b in range(n):
                v[a] += j[a, b] * y[n + i * n + b]
        for k in range(i, n):
            entry = 0.0
            for a in range(n):
                entry += y[n + k * n + a] * v[a]
            if k == i:
                out[n + n * n + i] = entry
                sound = sound and abs(entry) + abs(out[i]) < math.inf
            else:
                for a in range(n):
                    out[n + i * n + a] += entry * y[n + k * n + a]
                    out[n + k * n + a] -= entry * y[n + i * n + a]
    if not sound:
        faults[0] += 1
        faults[1] = t
        if faults[0] > MOST_FAULTS:
            raise FloatingPointError
        for a in range(len(out)):
            out[a] = REPULSIVE
    return out
