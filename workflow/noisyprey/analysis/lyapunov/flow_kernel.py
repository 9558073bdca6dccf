"""A flow with its variational equations in continuous QR form, as a right-hand side for SciPy."""

from typing import TYPE_CHECKING, Any

import numba

from noisyprey.models import wide

if TYPE_CHECKING:

    def rhs(x: Any, p: Any, out: Any, t: Any) -> None: ...
    def jacobian(x: Any, p: Any, out: Any, t: Any) -> None: ...


@numba.njit(
    "void(f8, f8[::1], c16[::1], f8[:, ::1], i8[::1], c16[:, ::1], f8[:, ::1], f8[::1])",
    cache=True,
    error_model="numpy",
    no_cfunc_wrapper=True,
)
def rates(t: float, y: Any, p: Any, chart: Any, among: Any, wides: Any, scratch: Any, out: Any) -> None:
    """y = (the state's coordinates, the rows of Qᵀ, ρ), with Q′ = QS and ρᵢ′ = Aᵢᵢ.

    Here A = QᵀJQ, and S is skew with A's lower triangle. The rows of `chart` are each variable's origin if it is a
    logarithm, 1 if it is present, and its unit in the tangents or zero if they are relative to it. `wides` starts as
    zeros, with three rows more than there are variables; `scratch` has one more than there are `among`.
    """
    n, m = chart.shape[1], len(among)
    x, f, units, j, v = wides[0], wides[1], wides[2], wides[3:], scratch[-1]
    for a in range(n):
        x[a] = wide.number(y[a] * chart[1, a])
        if chart[0, a] != 0:
            x[a] = wide.multiply(wide.number(chart[0, a]), wide.exp(x[a]))
        units[a] = wide.number(chart[2, a]) if chart[2, a] != 0 else x[a]
    rhs(x, p, f, wide.number(t))
    jacobian(x, p, j, wide.number(t))
    for a in range(len(out)):
        out[a] = 0.0 if a >= n else wide.value(wide.divide(f[a], x[a]) if chart[0, a] != 0 else f[a])
    for a in range(m):
        row = among[a]
        for b in range(m):
            scratch[a, b] = wide.value(wide.divide(wide.multiply(j[row, among[b]], units[among[b]]), units[row]))
        if chart[2, row] == 0:
            scratch[a, a] -= wide.value(wide.divide(f[row], x[row]))
    for i in range(m):
        for a in range(m):
            v[a] = 0.0
            for b in range(m):
                v[a] += scratch[a, b] * y[n + i * m + b]
        for k in range(i, m):
            entry = 0.0
            for a in range(m):
                entry += y[n + k * m + a] * v[a]
            if k == i:
                out[n + m * m + i] = entry
            else:
                for a in range(m):
                    out[n + i * m + a] += entry * y[n + k * m + a]
                    out[n + k * m + a] -= entry * y[n + i * m + a]
