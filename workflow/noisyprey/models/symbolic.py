"""A model in SymPy, and SymPy's expressions as source code.

Users' names never reach the source: variables are x0, x1, … and parameters p0, p1, …, followed by the equilibrium
and the share of each regime.
"""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import mpmath
import sympy
from sympy.codegen.cfunctions import log2, log10
from sympy.functions.elementary.hyperbolic import HyperbolicFunction
from sympy.printing.numpy import NumPyPrinter

from noisyprey.errors import AnalysisError
from noisyprey.models.delays import Delay
from noisyprey.models.expression import CONSTANTS, Operation, Tree, evaluate, names, parse
from noisyprey.models.extent import manageable
from noisyprey.models.model import Model
from noisyprey.models.piecewise import Floor, above, by_sign, choose, guarded


class Exp(sympy.Function):
    """SymPy's own would split exp(800.0 − 1000x) into a constant that overflows and a factor that underflows."""

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return self


class Sinh(HyperbolicFunction):
    """SymPy's own three ask whether their argument is real, which takes it minutes once they are nested."""

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return Cosh(*self.args)


class Cosh(HyperbolicFunction):
    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return Sinh(*self.args)


class Tanh(HyperbolicFunction):
    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return 1 - self**2


class Verbatim(sympy.Function):
    """A number from which SymPy shall make neither a complex logarithm nor an exact power of a billion digits."""

    is_number = False


_ONE, _ZERO = sympy.S.One, sympy.S.Zero
_EXACT = ("+", "-", "*", "/", "negative")  # these keep fractions exact, so that x^(1/2) is a root


def _quotient(a: sympy.Expr, b: sympy.Expr) -> sympy.Expr:
    return sympy.nan if b.is_Number and b.is_zero else a / b


def _power(base: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
    return (Verbatim(base) if base.is_number and not base.is_positive else base) ** exponent


def _in_halves(pick: Callable[..., sympy.Expr], terms: Sequence[sympy.Expr]) -> sympy.Expr:
    """`pick` names each argument twice, so picking from the terms one by one would double the size with each."""
    half = len(terms) // 2
    return pick(_in_halves(pick, terms[:half]), _in_halves(pick, terms[half:])) if half else terms[0]


def _larger(a: sympy.Expr, b: sympy.Expr) -> sympy.Expr:
    return above(a, b, a, b)


def _smaller(a: sympy.Expr, b: sympy.Expr) -> sympy.Expr:
    return above(b, a, a, b)


_BUILDERS: dict[str, Callable[..., sympy.Expr]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _quotient,
    "^": _power,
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
    "max": lambda *terms: _in_halves(_larger, terms),
    "min": lambda *terms: _in_halves(_smaller, terms),
    "floor": Floor,
    "ceil": lambda a: -Floor(-a),
    "mod": lambda a, b: a - b * Floor(_quotient(a, b)),
    "exp": Exp,
    "sinh": Sinh,
    "cosh": Cosh,
    "tanh": Tanh,
    "sech": lambda a: 1 / Cosh(a),
    "coth": lambda a: 1 / Tanh(a),
    "log10": log10,
    "log2": log2,
}


def to_sympy(tree: Tree, symbols: Mapping[str, sympy.Expr]) -> sympy.Expr:
    """Functions of constants are left to `evaluate`: SymPy's values may be complex, or take for ever."""
    if isinstance(tree, str):
        return sympy.pi if tree in CONSTANTS else symbols[tree]
    if not isinstance(tree, Operation):
        return sympy.Integer(int(tree)) if tree.is_integer() and abs(tree) < 2**31 else sympy.Float(tree)
    if tree.sign == "delay":  # without a symbol of its own it is the present value, as at an equilibrium
        delay = Delay(str(tree.operands[0]), tree.operands[1])
        return symbols.get(delay.name, symbols[delay.variable])
    if not names(tree) and not _is_exact(tree):
        return _constant(tree)
    operands = [to_sympy(operand, symbols) for operand in tree.operands]
    if tree.sign not in _EXACT and all(operand.is_number for operand in operands):  # the names have cancelled
        return _constant(Operation(tree.sign, tuple(map(float, operands))))
    if tree.sign == "^" and names(tree.operands[1]) and operands[1].is_number and abs(float(operands[1])) > 1:
        operands[1] = Verbatim(operands[1])  # the parser has not limited this exponent
    build = _BUILDERS.get(tree.sign) or getattr(sympy, tree.sign)
    return manageable(build(*operands))


def _is_exact(tree: Tree) -> bool:
    return not isinstance(tree, Operation) or (tree.sign in _EXACT and all(map(_is_exact, tree.operands)))


def _constant(tree: Tree) -> sympy.Expr:
    try:
        return to_sympy(float(evaluate(tree, CONSTANTS.__getitem__)), {})
    except AnalysisError:
        return sympy.nan


class Symbolic:
    """The symbols and expressions of a model, `averaged` over its environment or with that as e0, e1, …"""

    exp = Exp

    def __init__(self, model: Model, averaged: bool = True, past: Mapping[str, sympy.Symbol] | None = None) -> None:
        """`past` has symbols for delayed values, by their names."""
        self.model = model
        self.averaged = averaged
        constants = model.parameters + model.equilibrium_names
        regimes = len(model.regimes.generator) if model.regimes else 0
        self.x = [sympy.Symbol(f"x{i}") for i in range(len(model.variables))]
        self.p = [sympy.Symbol(f"p{i}") for i in range(len(constants) + regimes)]
        self.shares = self.p[len(constants) :]
        self.environment = {name: sympy.Symbol(f"e{i}") for i, name in enumerate(model.environment)}
        self.symbols = dict(zip(model.variables + constants, self.x + self.p, strict=False)) | self.environment
        self.symbols |= past or {}
        self.t = sympy.Symbol("t")
        if model.time:
            self.symbols[model.time] = self.t
        self.rhs = self.vector(model.rhs)
        self.noise = self.vector(model.noise)
        self.couples = [self.vector(driver.couples) for driver in model.drivers]

    def expression(self, text: str) -> sympy.Expr:
        expression = to_sympy(parse(text), self.symbols)
        if self.averaged and expression.has(*self.environment.values()):
            for term in self.model.terms:
                expression = term.averaged(self, expression)
        return expression

    def vector(self, texts: Mapping[str, str]) -> list[sympy.Expr]:
        return [self.expression(texts.get(variable, "0")) for variable in self.model.variables]


_FUNCTIONS = {
    "Positive": "floats.positive",
    "Floor": "numpy.floor",
    "Where": "floats.where",
    "Held": "floats.held",
    "erf": "floats.erf",
    "Sinh": "numpy.sinh",
    "Cosh": "numpy.cosh",
    "Tanh": "numpy.tanh",
    "Verbatim": "",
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
        mantissa, exponent = mpmath.frexp(mpmath.mpf(expression.evalf(17)))
        return f"floats.outsized({float(mantissa)!r}, {exponent}.0)"

    def _print_Integer(self, expression: Any) -> str:
        return str(expression.p) if abs(expression.p) < 2**31 else self._print_Float(expression)

    _print_Rational = _print_Float

    def _print_ComplexInfinity(self, expression: Any) -> str:
        return "numpy.nan"


def assignments(targets: Mapping[str, sympy.Expr], printer: Printer | None = None) -> Sequence[str]:
    """Lines that compute each target, with common subexpressions in c0, c1, …"""
    terms = [manageable(guarded(term)) for term in targets.values()]
    shared, reduced = sympy.cse(terms, sympy.numbered_symbols("c"), order="none")
    show = (printer or Printer()).doprint
    return [f"{name} = {show(value)}" for name, value in [*shared, *zip(targets, reduced, strict=True)]]
