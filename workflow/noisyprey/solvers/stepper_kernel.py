"""The steps of DOP853, with SciPy's tableau and control. The model comes as C functions, so this compiles once."""

import math
from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba.extending import intrinsic
from scipy.integrate import DOP853

STAGES = 12
# The rows of A are the stages, the step's end, and the three further stages of its interpolant.
A = np.vstack([np.pad(np.vstack([DOP853.A, DOP853.B]), ((0, 0), (0, 4))), DOP853.A_EXTRA])
C = np.concatenate([DOP853.C, [1.0], DOP853.C_EXTRA])
D, E3, E5 = (np.array(each) for each in (DOP853.D, DOP853.E3, DOP853.E5))

RATES, FLIPS = 0, 1  # places in `model`; the addresses of their arrays follow
STABILITY = 5.0  # a step this many times the fastest time scale is held back by stability, which ends near 6
STIFF_RUN = 200  # such steps in a row
STIFF_REST = 20_000  # with this many more ahead, an implicit method is quicker, even from Python
SHORTEST = 1e-13  # of the time: no step is shorter
AT_FLIP = 1e-11  # of a step, to which a flip is located
MOST_BOUNCES = 12  # switches in a row with no whole step between, as in sliding

inlined = numba.njit(error_model="numpy", forceinline=True, no_cpython_wrapper=True, no_cfunc_wrapper=True, _nrt=False)


@intrinsic
def call(typing: Any, address: Any, t: Any, pointers: Any) -> Any:
    """A function of `rates_kernel`. Numba cannot cache code that holds a ctypes function."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        values = [
            builder.inttoptr(builder.extract_value(arguments[2], k), ir.IntType(8).as_pointer()) for k in range(7)
        ]
        kind = ir.FunctionType(ir.VoidType(), [ir.DoubleType(), *(value.type for value in values)])
        builder.call(builder.inttoptr(arguments[0], kind.as_pointer()), [arguments[1], *values])

    return numba.void(address, t, pointers), generate


@inlined
def evaluate(model: Any, which: int, t: float, y: Any, out: Any) -> None:
    call(model[which], t, (y.ctypes.data, out.ctypes.data, model[2], model[3], model[4], model[5], model[6]))


@numba.njit(error_model="numpy", no_cpython_wrapper=True, no_cfunc_wrapper=True, _nrt=False)
def stages(model: Any, first: int, last: int, t: float, h: float, y: Any, at: Any, k: Any) -> None:
    """The state `at` each of these stages, and its rates k."""
    for s in range(first, last):
        for a in range(len(y)):
            total = 0.0
            for r in range(s):
                total += A[s, r] * k[r, a]
            at[s, a] = y[a] + h * total
        evaluate(model, RATES, t + C[s] * h, at[s], k[s])


@inlined
def assess(h: float, y: Any, at: Any, k: Any, tolerances: Any) -> tuple[float, float]:
    """The step's error in tolerances, and its length in the fastest time scale."""
    third = fifth = change = distance = 0.0
    for a in range(len(y)):
        scale = tolerances[1, a] + tolerances[0, a] * max(abs(y[a]), abs(at[STAGES, a]))
        coarse = fine = 0.0
        for s in range(STAGES + 1):
            coarse += E3[s] * k[s, a]
            fine += E5[s] * k[s, a]
        third += (coarse / scale) ** 2
        fifth += (fine / scale) ** 2
        change += ((k[STAGES, a] - k[STAGES - 1, a]) / scale) ** 2
        distance += ((at[STAGES, a] - at[STAGES - 1, a]) / scale) ** 2
    error = 0.0 if fifth == 0 else h * fifth / math.sqrt((fifth + 0.01 * third) * len(y))
    return error, h * math.sqrt(change / distance)


@inlined
def summit(h: float, start: float, end: float, k: Any, way: float, terms: Any) -> float:
    """The greatest value of one coordinate's interpolant, or its least if `way` is −1."""
    terms[0] = end - start
    terms[1] = h * k[0] - terms[0]
    terms[2] = 2 * terms[0] - h * (k[0] + k[STAGES])
    for row in range(4):
        terms[3 + row] = 0.0
        for s in range(len(k)):
            terms[3 + row] += h * D[row, s] * k[s]
    share, reach, value = 0.5, 0.25, 0.0
    for _ in range(24):  # bisection on the slope; the value's error is the square of the place's
        value = slope = 0.0
        for row in range(6, -1, -1):
            factor, sign = (1 - share, -1.0) if row % 2 else (share, 1.0)
            slope = slope * factor + sign * (value + terms[row])
            value = (value + terms[row]) * factor
        share += reach if way * slope > 0 else -reach
        reach /= 2
    return way * max(way * (start + value), way * start)  # at a switch, it is the start


@inlined
def differ(sides: Any, others: Any, count: int) -> bool:
    for i in range(count):  # noqa: SIM110 (Numba has no generators here)
        if abs(sides[i] - others[i]) > 0:
            return True
    return False


@numba.njit(
    "Tuple((f8, f8, i8, i8, b1))(u8[::1], f8, f8, f8[::1], f8[::1], f8[:, ::1], f8[:, ::1], f8[:, ::1], c16[::1], i8,"
    " f8[:, ::1], f8[:, ::1], f8[:, ::1], i8[::1], b1[::1], i8)",
    cache=True,
    nogil=True,
    error_model="numpy",
    no_cfunc_wrapper=True,
)
def advance(
    model: Any,
    t: float,
    h: float,
    y: Any,
    times: Any,
    rows: Any,
    tolerances: Any,
    limits: Any,
    held: Any,
    side_count: int,
    work: Any,
    extent: Any,
    maxima: Any,
    counts: Any,
    rising: Any,
    most: int,
) -> tuple[float, float, int, int, bool]:
    """Moves y on, and gives the time, the next step's length, the `rows` filled, the steps tried, and if it gave up.

    It also stops after `most` steps, when `maxima` is full, and when y leaves the chart. The rows of `limits` are the
    chart's lower and upper bounds, and −1 for a coordinate that falls as its variable rises. `held` is the part of p
    that holds the switches. The least and the greatest y go to `extent`.
    """
    size, n = len(y), len(counts)
    k, at = work[:16, :size], work[16:32, :size]
    sides, later, terms = work[32], work[33], work[34]
    filled = stiff = bounces = 0
    flip = math.inf  # a time by which a side is known to have flipped
    whole = h  # the step that came upon it
    is_fresh = True
    for tried in range(1, most + 1):
        if is_fresh:
            for i in range(len(held)):
                held[i] = math.nan
            evaluate(model, FLIPS, t, y, sides)
            for i in range(len(held)):
                held[i] = sides[i]
            evaluate(model, RATES, t, y, k[0])
            is_fresh = False
        is_at_flip = flip - t <= max(AT_FLIP * whole, 4 * SHORTEST * abs(t))
        end = min(t + h, times[filled], flip if is_at_flip else (t + flip) / 2)
        step = end - t
        stages(model, 1, STAGES + 1, t, step, y, at, k)
        error, stiffness = assess(step, y, at, k, tolerances)
        if not error <= 1:
            h = step * (max(0.2, 0.9 * error**-0.125) if math.isfinite(error) else 0.2)
            if h <= max(SHORTEST * abs(t), 1e-300):
                return t, h, filled, tried, True
            continue
        if side_count:
            evaluate(model, FLIPS, end, at[STAGES], later)
            is_fresh = differ(sides, later, side_count)
            if is_fresh and not is_at_flip:
                is_fresh = False
                whole = step if flip == math.inf else whole
                flip = end
                continue
            bounces = 0 if flip == math.inf else bounces + differ(sides, later, len(held))
            if bounces > MOST_BOUNCES:
                return t, h, filled, tried, True
            flip = math.inf if is_fresh or end >= flip else flip
        must_stop = is_dense = False
        for a in range(n):
            new, slope = at[STAGES, a], limits[2, a] * k[STAGES, a]
            if rising[a] and slope < 0 and len(maxima):
                if not is_dense:
                    stages(model, STAGES + 1, 16, t, step, y, at, k)
                    is_dense = True
                maxima[counts[a], a] = summit(step, y[a], new, k[:, a], limits[2, a], terms)
                counts[a] += 1
                must_stop |= counts[a] == len(maxima)
            rising[a] = slope > 0 or (rising[a] and slope == 0)
            extent[0, a] = min(extent[0, a], new)
            extent[1, a] = max(extent[1, a], new)
            must_stop |= not limits[0, a] <= new <= limits[1, a]
        if end == t + h:  # a step that was cut short says little of the next
            h *= min(10.0, 0.9 * error**-0.125)
            stiff = stiff + 1 if stiffness > STABILITY else max(stiff - 1, 0)
        t = end
        for a in range(size):
            y[a] = rows[filled, a] = at[STAGES, a]
            k[0, a] = k[STAGES, a]
        filled += t == times[filled]
        if must_stop or filled == len(times):
            return t, h, filled, tried, False
        if stiff > STIFF_RUN and times[-1] - t > STIFF_REST * h:
            return t, h, filled, tried, True
    return t, h, filled, most, False
