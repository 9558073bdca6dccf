"""The one loop that iterates a map. Never imported: `generated.compiled` loads a copy beside the model's equations."""

import math
from typing import TYPE_CHECKING, Any

import numba

from noisyprey.models import wide

if TYPE_CHECKING:

    def rhs(x: Any, p: Any, out: Any, t: Any) -> None: ...


CEILING = 1e150


@numba.njit(
    "i8(c16[::1], c16[::1], i8, i8, b1[::1], c16[:, ::1], c16[::1], b1[::1], c16[::1])",
    error_model="numpy",
    cache=True,
    no_cfunc_wrapper=True,
)
def advance(x: Any, p: Any, t: int, steps: int, signed: Any, kept: Any, peaks: Any, negative: Any, image: Any) -> int:
    """Move x on from step t, and return how many steps gave a state that is finite, with no `signed` part below zero.

    The last states go to `kept`. `peaks` and `negative` follow each variable. `image` starts as zeros.
    """
    for step in range(steps):
        rhs(x, p, image, wide.number(t + step))
        for i in range(len(x)):
            size = abs(image[i].real if image[i].imag <= 0 else wide.value(image[i]))
            negative[i] |= image[i].real < 0
            if not size < CEILING or math.isnan(image[i].imag) or (signed[i] and negative[i]):
                return step
        row = step - steps + len(kept)
        for i in range(len(x)):
            x[i] = image[i]
            if wide.subtract(x[i], peaks[i]).real > 0:
                peaks[i] = x[i]
            if row >= 0:
                kept[row, i] = x[i]
    return steps


@numba.njit(
    "void(c16[:, ::1], c16[:, ::1], i8, i8, b1[::1], c16[:, :, ::1], c16[:, ::1], b1[:, ::1], c16[::1], i8[::1])",
    cache=True,
    no_cfunc_wrapper=True,
)
def advance_each(
    x: Any, p: Any, t: int, steps: int, signed: Any, kept: Any, peaks: Any, negative: Any, image: Any, taken: Any
) -> None:
    for k in range(len(x)):
        taken[k] = advance(x[k], p[k], t, steps, signed, kept[k], peaks[k], negative[k], image)
