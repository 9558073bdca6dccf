"""The periods with which a model's equations depend on the time."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress

from noisyprey.errors import AnalysisError
from noisyprey.models.expression import Operation, Tree, evaluate, names, parse
from noisyprey.models.model import Model

_TURNS = {"sin": 2 * math.pi, "cos": 2 * math.pi, "tan": math.pi}
_PROBES = (0.0, 1.0, math.e)  # times at which an argument must lie on one line


def wave_periods(model: Model, parameters: Mapping[str, float]) -> list[float]:
    """That of each sin, cos, tan and mod of a linear function of the time. The drift as a whole need not repeat."""
    trees = map(parse, model.rhs.values()) if model.forced else ()
    return [period for tree in trees for period in _periods(tree, parameters)]


def _periods(tree: Tree, parameters: Mapping[str, float]) -> Iterator[float]:
    if not isinstance(tree, Operation):
        return
    for operand in tree.operands:
        yield from _periods(operand, parameters)
    if tree.sign not in (*_TURNS, "mod") or names(tree) - parameters.keys() != {"t"}:
        return
    turn = _TURNS.get(tree.sign, tree.operands[-1])
    with suppress(AnalysisError):  # an argument such as log(t), which is not linear either
        first, second, third = (evaluate(tree.operands[0], {**parameters, "t": t}.__getitem__) for t in _PROBES)
        slope = second - first
        if slope and "t" not in names(turn) and math.isclose(third - first, slope * _PROBES[-1], rel_tol=1e-6):
            yield abs(evaluate(turn, parameters.__getitem__) / slope)
