"""Differentiate a model and write the results as functions `name(x, p, out, t)` that fill a zeroed `out`.

`p` holds the parameters, the equilibrium, the regimes' shares, and the side on which each switch is held, or NaN.
"""

from functools import cache
from itertools import permutations

import sympy

from noisyprey.models.cancellation import defined_at_zero, without_cancellation
from noisyprey.models.extent import manageable
from noisyprey.models.model import Model
from noisyprey.models.piecewise import Held
from noisyprey.models.switches import landmarks, switches_in
from noisyprey.models.symbolic import Symbolic, assignments
from noisyprey.models.terms.term import Method

Tensor = dict[tuple[int, ...], sympy.Expr]


def first_order(model: Model) -> str:
    symbolic = Symbolic(model)
    rhs, noise = _vector(symbolic.rhs), _vector(symbolic.noise)
    couples = _matrix(symbolic.couples)
    shocks = _matrix([symbolic.vector(column) for column in model.shocks.values()])
    rates = _vector([symbolic.expression(leap.rate) for leap in model.leaps])
    changes = _matrix([symbolic.vector(leap.changes) for leap in model.leaps])
    schemes = {"euler": _coefficients(symbolic, "euler"), "milstein": _coefficients(symbolic, "milstein")}
    own = switches_in(symbolic, symbolic.rhs)
    marks, pulses = landmarks(symbolic)
    noises = [*schemes["euler"].values(), *rates.values(), *changes.values()]
    others = [switch for switch in switches_in(symbolic, noises) if switch not in own]
    tensors = {
        "rhs": rhs,
        "jacobian": _gradient(rhs, symbolic.x),
        "sensitivity": _gradient(rhs, symbolic.p[: len(model.parameters)]),
        "noise": noise,
        "noise_jacobian": _gradient(noise, symbolic.x),
        "couples": couples,
        "couples_jacobian": _gradient(couples, symbolic.x),
        "shocks": shocks,
        "shocks_jacobian": _gradient(shocks, symbolic.x),
        "leap_rates": rates,
        "leap_rates_jacobian": _gradient(rates, symbolic.x),
        "leap_changes": changes,
        "leap_changes_jacobian": _gradient(changes, symbolic.x),
        **schemes,
        "sides": _vector([*own, *others, *marks, *pulses]),
        "normals": _gradient(_vector([switch.args[0] for switch in own]), [*symbolic.x, symbolic.t]),
    }
    counts = {
        "IN_DRIFT": len(own),
        "SWITCHES": len(own) + len(others),
        "PULSES": len(pulses),
        "SIDES": len(tensors["sides"]),
        "COLUMNS": {method: len(matrix) // len(symbolic.x) for method, matrix in schemes.items()},
    }
    constants = "".join(f"{name} = {count}\n" for name, count in counts.items())
    return f"{_module(symbolic, tensors, [*own, *others])}\n\n{constants}"


def higher_order(model: Model) -> str:
    symbolic = Symbolic(model)
    second = _gradient(_gradient(_vector(symbolic.rhs), symbolic.x), symbolic.x, ascending=True)
    third = _gradient(second, symbolic.x, ascending=True)
    tensors = {"second": _symmetric(second), "third": _symmetric(third)}
    return _module(symbolic, tensors, switches_in(symbolic, symbolic.rhs))


def _coefficients(symbolic: Symbolic, method: Method) -> Tensor:
    """The matrix that multiplies the increments of all the terms."""
    columns = [column for term in symbolic.model.terms for column in term.coefficients(symbolic, method)]
    return {(i, k): entry for k, column in enumerate(columns) for i, entry in enumerate(column)}


def _vector(terms: list[sympy.Expr]) -> Tensor:
    return {(i,): term for i, term in enumerate(terms)}


def _matrix(rows: list[list[sympy.Expr]]) -> Tensor:
    return {(k, i): term for k, row in enumerate(rows) for i, term in enumerate(row)}


def _gradient(tensor: Tensor, symbols: list[sympy.Symbol], ascending: bool = False) -> Tensor:
    return {
        (*index, j): defined_at_zero(manageable(term.diff(symbol)))
        for index, term in tensor.items()
        for j, symbol in enumerate(symbols)
        if term.has(symbol) and not (ascending and j < index[-1])
    }


def _symmetric(tensor: Tensor) -> Tensor:
    return {(index[0], *order): term for index, term in tensor.items() for order in permutations(index[1:])}


def _module(symbolic: Symbolic, tensors: dict[str, Tensor], switches: list[sympy.Expr]) -> str:
    sides = {switch: sympy.Symbol(f"p{len(symbolic.p) + k}") for k, switch in enumerate(switches)}

    @cache
    def within(term: sympy.Expr) -> sympy.Expr:
        return term.func(*map(held, term.args)) if sides and term.args else term

    def held(term: sympy.Expr) -> sympy.Expr:
        return Held(sides[term], within(term)) if term in sides else within(term)

    functions = ["import numpy\n\nfrom noisyprey.models import floats"]
    for name, tensor in tensors.items():
        hold = within if name == "sides" else held  # a switch must be seen to flip while it is held
        targets = {
            f"out[{', '.join(map(str, index))}]": without_cancellation(hold(term))
            for index, term in tensor.items()
            if term != 0
        }
        used = set().union(*(term.free_symbols for term in targets.values())) - {symbolic.t}
        lines = [f"{symbol} = {symbol.name[0]}[{symbol.name[1:]}]" for symbol in sorted(used, key=str)]
        functions.append("\n    ".join([f"def {name}(x, p, out, t):", *lines, *assignments(targets), "return"]))
    return "\n\n\n".join(functions) + "\n"
