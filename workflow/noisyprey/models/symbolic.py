"""A model in SymPy, and SymPy's expressions as source code.

Users' names never reach the source: variables are x0, x1, … and parameters p0, p1, …, followed by the equilibrium.
"""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import mpmath
import sympy
from sympy.printing.numpy import NumPyPrinter

from noisyprey.models.expression import CONSTANTS, Operation, Tree, parse
from noisyprey.models.model import Model
from noisyprey.models.piecewise import Floor, above, by_sign, choose, guarded


class Exp(sympy.Function):
    """SymPy's own would split exp(800.0 − 1000x) into a constant that overflows and a factor that underflows."""

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return self


_ONE, _ZERO = sympy.S.One, sympy.S.Zero


def _larger(a: sympy.Expr, b: sympy.Expr) -> sympy.Expr:
    return above(a, b, a, b)


def _smaller(a: sympy.Expr, b: sympy.Expr) -> sympy.Expr:
    return above(b, a, a, b)


_BUILDERS: dict[str, Callable[..., sympy.Expr]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "negative": operator.neg,
    ">": above,
    "<": lambda a, b: above(b, a),
    ">=": lambda a, b: above(b, a, _ZERO, _ONE),
    "<=": lambda a, b: above(a, b, _ZERO, _ONE),
    "!=": lambda a, b: choose(a - b, _ONE, _ZERO),
    "==": lambda a, b: choose(a - b, _ZERO, _ONE),
    "not": lambda a: choose(a, _ZERO, _ONE),
    "and": lambda *terms: reduce(lambda rest, term: choose(term, rest, _ZERO), reversed(terms), _ONE),
    "or": lambda *terms: reduce(lambda rest, term: choose(term, _ONE, rest), reversed(terms), _ZERO),
    "if": choose,
    "sign": lambda a: by_sign(a, -_ONE, _ZERO, _ONE),
    "heaviside": lambda a: by_sign(a, _ZERO, sympy.S.Half, _ONE),
    "abs": lambda a: above(a, _ZERO, a, -a),
    "max": lambda *terms: reduce(_larger, terms),
    "min": lambda *terms: reduce(_smaller, terms),
    "floor": Floor,
    "ceil": lambda a: -Floor(-a),
    "mod": lambda a, b: a - b * Floor(a / b),
    "exp": Exp,
    "sech": lambda a: 1 / sympy.cosh(a),
    "coth": lambda a: 1 / sympy.tanh(a),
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


_FUNCTIONS = {
    "Positive": "floats.positive",
    "Floor": "numpy.floor",
    "Where": "floats.where",
    "Held": "floats.held",
    "erf": "floats.erf",
}


class Printer(NumPyPrinter):
    """Code that runs both on arrays under NumPy and on scalars under Numba. Its module imports `numpy` and `floats`."""

    def _print_Function(self, expression: Any) -> str:
        if (name := _FUNCTIONS.get(type(expression).__name__)) is None:
            return super()._print_Function(expression)
        return f"{name}({', '.join(map(self._print, expression.args))})"

    _print_erf = _print_Function

    def _print_Exp(self, expression: Any) -> str:
        return self._print_exp(sympy.exp(expression.args[0], evaluate=False))

    def _print_Float(self, expression: Any) -> str:
        if expression.is_zero or 1e-300 < abs(float(expression)) < math.inf:
            return repr(float(expression))
        mantissa, exponent = mpmath.frexp(mpmath.mpf(sympy.Float(expression)))
        return f"floats.outsized({float(mantissa)!r}, {exponent}.0)"

    def _print_Integer(self, expression: Any) -> str:
        return str(expression.p) if abs(expression.p) < 2**31 else self._print_Float(expression)

    _print_Rational = _print_Float

    def _print_ComplexInfinity(self, expression: Any) -> str:
        return "numpy.nan"


def assignments(targets: Mapping[str, sympy.Expr], printer: Printer | None = None) -> Sequence[str]:
    """Lines that compute each target, with common subexpressions in c0, c1, …"""
    shared, reduced = sympy.cse([guarded(term) for term in targets.values()], sympy.numbered_symbols("c"), order="none")
    show = (printer or Printer()).doprint
    return [f"{name} = {show(value)}" for name, value in [*shared, *zip(targets, reduced, strict=True)]]
