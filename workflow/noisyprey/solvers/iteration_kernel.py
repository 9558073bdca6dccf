"""The one loop that iterates a map. Never imported: `generated.compiled` loads a copy beside the model's equations."""

import math
from typing import TYPE_CHECKING, Any

import numba

from noisyprey.models import wide

if TYPE_CHECKING:

    def rhs(x: Any, p: Any, out: Any, t: Any) -> None: ...


CEILING = 1e150
ABREAST = 8  # orbits that take turns, so that the processor can overlap their steps


@numba.njit(
    "void(c16[:, ::1], c16[:, ::1], i8, i8, b1[::1], c16[:, :, ::1], c16[:, ::1], b1[:, ::1], c16[::1], i8[::1])",
    error_model="numpy",
    cache=True,
    no_cfunc_wrapper=True,
    _nrt=False,
)
def advance(
    x: Any, p: Any, t: int, steps: int, signed: Any, kept: Any, peaks: Any, negative: Any, image: Any, taken: Any
) -> None:
    """Move each row of x on from step t, for as long as its state is finite, with no `signed` part below zero.

    `taken` counts each row's steps, and its last states go to `kept`. `peaks` and `negative` follow each variable.
    `taken` and `image` start as zeros.
    """
    count, n = x.shape
    for first in range(0, count, ABREAST):
        for step in range(steps):
            row, moved = step - steps + kept.shape[1], False
            for k in range(first, min(first + ABREAST, count)):
                if taken[k] < step:
                    continue
                rhs(x[k], p[k], image, wide.number(t + step))
                goes_on = True
                for i in range(n):
                    size = abs(image[i].real if image[i].imag <= 0 else wide.value(image[i]))
                    negative[k, i] |= image[i].real < 0
                    goes_on &= size < CEILING and not math.isnan(image[i].imag) and not (signed[i] and negative[k, i])
                for i in range(n if goes_on else 0):
                    x[k, i] = image[i]
                    if wide.subtract(x[k, i], peaks[k, i]).real > 0:
                        peaks[k, i] = x[k, i]
                    if row >= 0:
                        kept[k, row, i] = x[k, i]
                taken[k] += goes_on
                moved |= goes_on
            if not moved:
                break
