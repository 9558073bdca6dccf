"""Switches in SymPy. Every jump and kink is built on `Positive` or `Floor`, so derivatives hold no Dirac deltas."""

from functools import cache

import sympy
from sympy import S


class Switch(sympy.Function):
    """Constant, but for jumps where its argument passes certain values."""

    def _eval_derivative(self, symbol: sympy.Symbol) -> sympy.Expr:
        return S.Zero


class Positive(Switch):
    """1 where the argument is above zero, else 0."""

    @classmethod
    def eval(cls, argument: sympy.Expr) -> sympy.Expr | None:
        if argument is S.NaN:
            return argument
        return sympy.Integer(float(argument) > 0) if argument.is_number else None


class Floor(Switch):
    """The greatest whole number that is not above the argument."""

    @classmethod
    def eval(cls, argument: sympy.Expr) -> sympy.Expr | None:
        return sympy.floor(argument) if argument.is_Number else None


class Where(sympy.Function):
    """The second argument where the first is 1, and the third where it is 0. The other one may be undefined."""

    @classmethod
    def eval(cls, test: sympy.Expr, chosen: sympy.Expr, other: sympy.Expr) -> sympy.Expr | None:
        return {S.One: chosen, S.Zero: other, S.NaN: S.NaN}.get(test)

    def _eval_derivative(self, symbol: sympy.Symbol) -> sympy.Expr:
        test, chosen, other = self.args
        slopes = chosen.diff(symbol), other.diff(symbol)
        return S.Zero if slopes == (0, 0) else Where(test, *slopes)


class Held(sympy.Function):
    """The first argument, the side on which a solver holds a switch; or, where that is NaN, the switch itself."""


def above(a: sympy.Expr, b: sympy.Expr, chosen: sympy.Expr = S.One, other: sympy.Expr = S.Zero) -> sympy.Expr:
    return Where(Positive(a - b), chosen, other)


def by_sign(a: sympy.Expr, negative: sympy.Expr, zero: sympy.Expr, positive: sympy.Expr) -> sympy.Expr:
    return Where(Positive(a), positive, Where(Positive(-a), negative, zero))


def choose(test: sympy.Expr, chosen: sympy.Expr, other: sympy.Expr) -> sympy.Expr:
    """`chosen` where `test` is not zero."""
    if isinstance(test, Where) and all(branch in (0, 1) for branch in test.args[1:]):
        return Where(test.args[0], *(chosen if branch else other for branch in test.args[1:]))
    return Where(by_sign(test, S.One, S.Zero, S.One), chosen, other)


@cache
def guarded(expression: sympy.Expr) -> sympy.Expr:
    """With each product taken inside a factor that can be zero: (x > 0)·√x is then 0 below zero, and not 0·NaN."""
    if not expression.args:
        return expression
    parts = [guarded(part) for part in expression.args]
    switched = [part for part in parts if isinstance(part, Where)]
    if not switched:
        return expression if parts == list(expression.args) else expression.func(*parts)
    for factor in switched:
        rest = parts.copy()
        rest.remove(factor)
        test, *branches = factor.args
        if expression.is_Mul and _can_vanish(factor):
            return Where(test, *(guarded(branch * sympy.Mul(*rest)) if branch != 0 else branch for branch in branches))
        if expression.is_Add and all(part.is_Number for part in [*rest, *branches]):  # such as 1 − (x > 0)
            return Where(test, *(branch + sympy.Add(*rest) for branch in branches))
        if expression.is_Pow and expression.exp in (2, 3) and all(branch.is_Number for branch in branches):
            # The chain rule leaves such powers of a kink's slope.
            return Where(test, *(branch**expression.exp for branch in branches))
    return expression.func(*parts)


def _can_vanish(factor: sympy.Expr) -> bool:
    return factor == 0 or (isinstance(factor, Where) and any(map(_can_vanish, factor.args[1:])))
