"""Differentiate a model and write the results as functions `name(x, p, out)` that fill a zeroed `out`."""

from itertools import permutations

import sympy

from noisyprey.models.model import Model
from noisyprey.models.symbolic import Symbolic, assignments
from noisyprey.models.terms.term import Method

Tensor = dict[tuple[int, ...], sympy.Expr]


def first_order(model: Model) -> str:
    symbolic = Symbolic(model)
    rhs, noise = _vector(symbolic.rhs), _vector(symbolic.noise)
    couples: Tensor = {(k, i): term for k, terms in enumerate(symbolic.couples) for i, term in enumerate(terms)}
    tensors = {
        "rhs": rhs,
        "jacobian": _gradient(rhs, symbolic.x),
        "sensitivity": _gradient(rhs, symbolic.p[: len(model.parameters)]),
        "noise": noise,
        "noise_jacobian": _gradient(noise, symbolic.x),
        "couples": couples,
        "couples_jacobian": _gradient(couples, symbolic.x),
    }
    return _module(symbolic, tensors)


def higher_order(model: Model) -> str:
    symbolic = Symbolic(model)
    second = _gradient(_gradient(_vector(symbolic.rhs), symbolic.x), symbolic.x, ascending=True)
    third = _gradient(second, symbolic.x, ascending=True)
    return _module(symbolic, {"second": _symmetric(second), "third": _symmetric(third)})


def coefficients(model: Model, method: Method) -> str:
    """The matrix that multiplies the increments of all the terms."""
    symbolic = Symbolic(model)
    columns = [column for term in model.terms for column in term.coefficients(symbolic, method)]
    matrix: Tensor = {(i, k): entry for k, column in enumerate(columns) for i, entry in enumerate(column)}
    return _module(symbolic, {"coefficients": matrix})


def _vector(terms: list[sympy.Expr]) -> Tensor:
    return {(i,): term for i, term in enumerate(terms)}


def _gradient(tensor: Tensor, symbols: list[sympy.Symbol], ascending: bool = False) -> Tensor:
    return {
        (*index, j): term.diff(symbol)
        for index, term in tensor.items()
        for j, symbol in enumerate(symbols)
        if term.has(symbol) and not (ascending and j < index[-1])
    }


def _symmetric(tensor: Tensor) -> Tensor:
    return {(index[0], *order): term for index, term in tensor.items() for order in permutations(index[1:])}


def _module(symbolic: Symbolic, tensors: dict[str, Tensor]) -> str:
    functions = ["import numpy"]
    for name, tensor in tensors.items():
        targets = {f"out[{', '.join(map(str, index))}]": term for index, term in tensor.items() if term != 0}
        used = set().union(*(term.free_symbols for term in targets.values()))
        lines = [f"{symbol} = {symbol.name[0]}[{symbol.name[1:]}]" for symbol in sorted(used - {symbolic.t}, key=str)]
        functions.append("\n    ".join([f"def {name}(x, p, out, t=0.0):", *lines, *assignments(targets), "return"]))
    return "\n\n\n".join(functions) + "\n"
