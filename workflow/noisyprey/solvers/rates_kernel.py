"""A flow in its chart, with any variational equations in continuous QR form, as C functions for the solvers."""

from typing import TYPE_CHECKING, Any

import numba
import numpy as np
from numba import carray

from noisyprey.models import wide

if TYPE_CHECKING:

    def rhs(x: Any, p: Any, out: Any, t: Any) -> None: ...
    def jacobian(x: Any, p: Any, out: Any, t: Any) -> None: ...
    def sides(x: Any, p: Any, out: Any, t: Any) -> None: ...


# The time, and the addresses of y, of the result, and of the arrays in `CompiledFlow._context`.
c_function = numba.cfunc(numba.void(numba.f8, *[numba.types.voidptr] * 7), cache=True, error_model="numpy")


@numba.extending.register_jitable(forceinline=True, error_model="numpy", _nrt=False)
def decode(y: Any, chart: Any, x: Any) -> None:
    for a in range(len(x)):
        x[a] = wide.number(y[a] * chart[1, a])
        if chart[0, a] != 0:
            x[a] = wide.multiply(wide.number(chart[0, a]), wide.exp(x[a]))


@c_function
def flips(t: float, y_at: Any, out_at: Any, sizes_at: Any, p_at: Any, chart_at: Any, wides_at: Any, _: Any) -> None:
    """`System.sides`."""
    sizes = carray(sizes_at, 5, np.int64)
    n, count = sizes[0], sizes[3]
    wides, out = carray(wides_at, n + count, np.complex128), carray(out_at, count, np.float64)
    decode(carray(y_at, n, np.float64), carray(chart_at, (3, n), np.float64), wides[:n])
    for k in range(count):
        wides[n + k] = 0
    sides(wides[:n], carray(p_at, sizes[2], np.complex128), wides[n:], wide.number(t))
    for k in range(count):
        out[k] = wide.value(wides[n + k])


@c_function
def rates(
    t: float, y_at: Any, out_at: Any, sizes_at: Any, p_at: Any, chart_at: Any, wides_at: Any, scratch_at: Any
) -> None:
    """y = (the state's coordinates, the rows of Qᵀ, ρ), with Q′ = QS and ρᵢ′ = Aᵢᵢ.

    Here A = QᵀJQ, and S is skew with A's lower triangle. A single vector has q′ = Jq − ρ′q instead.
    The rows of `chart` are each variable's origin if it is a logarithm, 1 if it is present, and its unit in the
    tangents or zero if they are relative to it. `sizes` counts the variables, those that the tangents hold, the entries
    of p, the sides and the vectors, and then lists the variables that the tangents hold.
    """
    sizes = carray(sizes_at, 5, np.int64)
    n, m, vectors = sizes[0], sizes[1], sizes[4]
    y, out = carray(y_at, n + vectors * (m + 1), np.float64), carray(out_at, n + vectors * (m + 1), np.float64)
    p, chart = carray(p_at, sizes[2], np.complex128), carray(chart_at, (3, n), np.float64)
    wides = carray(wides_at, (n + 3, n), np.complex128)
    x, f, units, j = wides[0], wides[1], wides[2], wides[3:]
    decode(y, chart, x)
    for a in range(n):
        f[a] = 0
    rhs(x, p, f, wide.number(t))
    for a in range(len(out)):
        out[a] = 0.0 if a >= n else wide.value(wide.divide(f[a], x[a]) if chart[0, a] != 0 else f[a])
    if m == 0:
        return
    among, scratch = carray(sizes_at, 5 + m, np.int64)[5:], carray(scratch_at, (m + 1, m), np.float64)
    v = scratch[m]
    for a in range(n):
        units[a] = wide.number(chart[2, a]) if chart[2, a] != 0 else x[a]
        for b in range(n):
            j[a, b] = 0
    jacobian(x, p, j, wide.number(t))
    for a in range(m):
        row = among[a]
        for b in range(m):
            scratch[a, b] = wide.value(wide.divide(wide.multiply(j[row, among[b]], units[among[b]]), units[row]))
        if chart[2, row] == 0:
            scratch[a, a] -= wide.value(wide.divide(f[row], x[row]))
    for i in range(vectors):
        for a in range(m):
            v[a] = 0.0
            for b in range(m):
                v[a] += scratch[a, b] * y[n + i * m + b]
        if vectors < m:
            along = length = 0.0
            for a in range(m):
                along += y[n + a] * v[a]
                length += y[n + a] ** 2
            out[n + m] = along / length
            for a in range(m):
                out[n + a] = v[a] - out[n + m] * y[n + a]
            return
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
