"""Importing this lets compiled code call `floats` and `wide`."""

import inspect
import math
from typing import Any

from numba.extending import overload, register_jitable

from noisyprey.models import floats, wide


@overload(floats.where, jit_options={"forceinline": True})
def _where(test: Any, chosen: Any, other: Any) -> Any:
    def scalar(test: Any, chosen: Any, other: Any) -> Any:
        return (float(chosen) if test > 0 else float(other)) + 0.0 * test

    return scalar


@overload(floats.erf)
def _erf(x: Any) -> Any:
    def scalar(x: Any) -> Any:
        return math.erf(x)

    return scalar


# What is short and frequent is inlined, which makes a step of a map several times quicker.
_INLINED = {
    "_shifted",
    "positive",
    "scaled",
    "number",
    "value",
    "add",
    "negative",
    "subtract",
    "multiply",
    "square",
    "divide",
}
_OPTIONS = {"error_model": "numpy", "no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}

for _function in [floats.positive, floats.held, floats.outsized, *vars(wide).values()]:
    if inspect.isfunction(_function):
        register_jitable(forceinline=_function.__name__ in _INLINED, **_OPTIONS)(_function)
