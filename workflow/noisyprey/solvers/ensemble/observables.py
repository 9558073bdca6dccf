"""Users' expressions over arrays of recorded states. They need no compilation."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from noisyprey.errors import AnalysisError, InputError, suggest
from noisyprey.models.expression import COMPARISONS, CONSTANTS, Operation, Tree, names, parse
from noisyprey.models.system import Array, System

# Any other function has the same name in NumPy.
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "min": lambda *terms: reduce(np.minimum, terms),
    "max": lambda *terms: reduce(np.maximum, terms),
    "and": lambda *terms: reduce(np.logical_and, terms),
    "or": lambda *terms: reduce(np.logical_or, terms),
    "not": np.logical_not,
    **COMPARISONS,
}


def over_arrays(tree: Tree, known: Mapping[str, Any]) -> Any:
    """A comparison gives 1 or 0, and NaN where an operand is NaN, so that it cannot hide one."""
    if not isinstance(tree, Operation):
        return np.float64(tree) if isinstance(tree, float) else np.asarray(CONSTANTS.get(tree) or known[tree], float)
    operands = [over_arrays(operand, known) for operand in tree.operands]
    value = (_OPERATIONS.get(tree.sign) or getattr(np, tree.sign))(*operands)
    return np.where(reduce(np.logical_or, map(np.isnan, operands)), np.nan, value) if value.dtype == bool else value


class Observer:
    """Appends the observables to the simulated quantities."""

    def __init__(self, system: System, observables: Mapping[str, str]) -> None:
        model = system.model
        self.simulated = model.simulated
        self.trees = [parse(text) for text in observables.values()]
        self.known: dict[str, Any] = dict(system.parameters)
        if system.equilibrium is not None:
            self.known |= zip(model.equilibrium_names, system.equilibrium, strict=True)
        for name, tree in zip(observables, self.trees, strict=True):
            if name in self.simulated:
                raise InputError(f"the observable '{name}' has the name of a variable or a driver")
            for unknown in sorted(names(tree) - {"t", *self.known, *self.simulated}):
                if unknown in model.equilibrium_names:
                    raise AnalysisError(f"the observable '{name}' needs an equilibrium; give `near`")
                near = suggest(unknown, [*self.known, *self.simulated])
                raise InputError(f"the observable '{name}' uses the unknown name '{unknown}'{near}")

    def __call__(self, values: Array, times: Array) -> Array:
        known = {"t": times} | self.known | dict(zip(self.simulated, values, strict=True))
        with np.errstate(all="ignore"):
            return np.array(
                [*values, *(np.broadcast_to(over_arrays(tree, known), values[0].shape) for tree in self.trees)]
            )
