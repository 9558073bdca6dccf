"""A model in SymPy, and SymPy's expressions as source code.

Users' names never reach the source: variables are x0, x1, … and parameters p0, p1, …, followed by the equilibrium.
"""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import sympy
from sympy.printing.numpy import NumPyPrinter

from noisyprey.models.expression import CONSTANTS, Operation, Tree, parse
from noisyprey.models.model import Model


class Positive(sympy.Function):
    """1 where the argument is above zero, else 0. Kinks are built on it, so derivatives hold no Dirac deltas."""

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return sympy.S.Zero


def _sign(value: sympy.Expr) -> sympy.Expr:
    return Positive(value) - Positive(-value)


def _larger(a: sympy.Expr, b: sympy.Expr) -> sympy.Expr:
    return a * Positive(a - b) + b * (1 - Positive(a - b))


_BUILDERS: dict[str, Callable[..., sympy.Expr]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "negative": operator.neg,
    ">": lambda a, b: Positive(a - b),
    "<": lambda a, b: Positive(b - a),
    ">=": lambda a, b: 1 - Positive(b - a),
    "<=": lambda a, b: 1 - Positive(a - b),
    "!=": lambda a, b: _sign(a - b) ** 2,
    "==": lambda a, b: 1 - _sign(a - b) ** 2,
    "not": lambda a: 1 - _sign(a) ** 2,
    "and": lambda *terms: sympy.Mul(*(_sign(term) ** 2 for term in terms)),
    "or": lambda *terms: Positive(sympy.Add(*(_sign(term) ** 2 for term in terms))),
    "sign": _sign,
    "abs": lambda a: a * _sign(a),
    "max": lambda *terms: reduce(_larger, terms),
    "min": lambda *terms: -reduce(_larger, [-term for term in terms]),
    "log10": lambda a: sympy.log(a, 10),
    "log2": lambda a: sympy.log(a, 2),
}


def to_sympy(tree: Tree, symbols: Mapping[str, sympy.Expr]) -> sympy.Expr:
    if isinstance(tree, Operation):
        build = _BUILDERS.get(tree.sign) or getattr(sympy, tree.sign)
        return build(*[to_sympy(operand, symbols) for operand in tree.operands])
    if isinstance(tree, str):
        return sympy.pi if tree in CONSTANTS else symbols[tree]
    return sympy.Integer(int(tree)) if tree.is_integer() and abs(tree) < 2**31 else sympy.Float(tree)


class Symbolic:
    """The symbols and expressions of a model."""

    def __init__(self, model: Model) -> None:
        self.model = model
        constants = model.parameters + model.equilibrium_names
        self.x = [sympy.Symbol(f"x{i}") for i in range(len(model.variables))]
        self.p = [sympy.Symbol(f"p{i}") for i in range(len(constants))]
        self.symbols = dict(zip(model.variables + constants, self.x + self.p, strict=True))
        self.t = sympy.Symbol("t")
        if model.time:
            self.symbols[model.time] = self.t
        self.rhs = self.vector(model.rhs)
        self.noise = self.vector(model.noise)
        self.couples = [self.vector(driver.couples) for driver in model.drivers]

    def expression(self, text: str) -> sympy.Expr:
        return to_sympy(parse(text), self.symbols)

    def vector(self, texts: Mapping[str, str]) -> list[sympy.Expr]:
        return [self.expression(texts.get(variable, "0")) for variable in self.model.variables]


class Printer(NumPyPrinter):
    """Code that runs both on arrays under NumPy and on scalars under Numba."""

    def _print_Positive(self, expression: Any) -> str:
        return f"(1.0*({self._print(expression.args[0])} > 0))"

    def _print_Float(self, expression: Any) -> str:
        return repr(float(expression))

    def _print_Integer(self, expression: Any) -> str:
        return str(expression.p) if abs(expression.p) < 2**31 else repr(float(expression))

    def _print_Rational(self, expression: Any) -> str:
        return repr(float(expression))

    def _print_ComplexInfinity(self, expression: Any) -> str:
        return "numpy.nan"


def assignments(targets: Mapping[str, sympy.Expr], printer: Printer | None = None) -> Sequence[str]:
    """Lines that compute each target, with common subexpressions in c0, c1, …"""
    shared, reduced = sympy.cse(list(targets.values()), sympy.numbered_symbols("c"), order="none")
    show = (printer or Printer()).doprint
    return [f"{name} = {show(value)}" for name, value in [*shared, *zip(targets, reduced, strict=True)]]
