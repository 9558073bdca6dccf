"""The periods with which a model's equations depend on the time."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress

from noisyprey.errors import AnalysisError
from noisyprey.models.expression import Operation, Tree, evaluate, names, parse
from noisyprey.models.model import Model

_TURNS = {"sin": 2 * math.pi, "cos": 2 * math.pi, "tan": math.pi, "floor": 1.0, "ceil": 1.0}
_STAIRS = ("floor", "ceil")
_PROBES = (0.0, 1.0, math.e)  # times at which an argument must lie on one line


def wave_periods(model: Model, parameters: Mapping[str, float]) -> list[float]:
    """That of each sin, cos, tan, mod, floor and ceil of a linear function of the time. The drift need not repeat."""
    return [period for _, period in _waves(model, parameters)]


def has_staircase(model: Model, parameters: Mapping[str, float]) -> bool:
    """Whether there is a floor or a ceil of the time, with which a bare time can repeat, as in t − floor(t)."""
    return any(sign in _STAIRS for sign, _ in _waves(model, parameters))


def has_bare_time(model: Model, parameters: Mapping[str, float]) -> bool:
    """Whether the time appears anywhere but in a function that repeats."""

    def is_bare(tree: Tree) -> bool:
        if not isinstance(tree, Operation):
            return "t" in names(tree)
        return (tree.sign in _STAIRS or not _period(tree, parameters)) and any(map(is_bare, tree.operands))

    return any(is_bare(parse(text)) for text in model.rhs.values())


def _waves(model: Model, parameters: Mapping[str, float]) -> Iterator[tuple[str, float]]:
    trees = [parse(text) for text in model.rhs.values()] if model.forced else []
    while trees:
        if isinstance(tree := trees.pop(), Operation):
            trees += tree.operands
            if period := _period(tree, parameters):
                yield tree.sign, period


def _period(tree: Operation, parameters: Mapping[str, float]) -> float | None:
    if tree.sign not in (*_TURNS, "mod") or names(tree) - parameters.keys() != {"t"}:
        return None
    turn = _TURNS.get(tree.sign, tree.operands[-1])
    with suppress(AnalysisError):  # an argument such as log(t), which is not linear either
        first, second, third = (evaluate(tree.operands[0], {**parameters, "t": t}.__getitem__) for t in _PROBES)
        slope = second - first
        if slope and "t" not in names(turn) and math.isclose(third - first, slope * _PROBES[-1], rel_tol=1e-6):
            return abs(evaluate(turn, parameters.__getitem__) / slope)
    return None
