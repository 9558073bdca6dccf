"""Rewrite 1 − exp(−x) and its like, so that a term in a rare or absent population keeps its digits."""

from functools import cache

import sympy
from sympy.codegen.cfunctions import expm1, log1p

from noisyprey.models.piecewise import above, choose
from noisyprey.models.symbolic import Exp


@cache
def without_cancellation(expression: sympy.Expr) -> sympy.Expr:
    if not expression.args:
        return expression
    parts = [without_cancellation(part) for part in expression.args]
    if isinstance(expression, sympy.log) and _is_one_plus(parts[0]):
        return _log_one_plus(parts[0] - 1)
    for term in parts if expression.is_Add else ():
        for factor in sympy.Mul.make_args(term):
            if (excess := _excess_over_one(factor)) is not None and (rest := -term / factor) in parts:
                return sympy.Add(*(part for part in parts if part not in (term, rest)), -rest * excess)
    return expression if parts == list(expression.args) else expression.func(*parts)


@cache
def defined_at_zero(derivative: sympy.Expr) -> sympy.Expr:
    """SymPy differentiates xⁿ to n·xⁿ/x and to xⁿ·ln x, which are NaN where x is zero."""
    if not derivative.args:
        return derivative
    parts = [defined_at_zero(part) for part in derivative.args]
    for power in parts if derivative.is_Mul else ():
        if power.is_Pow and not power.exp.is_Number and not power.base.is_number:
            rest = sympy.Mul(*(part for part in parts if part is not power))
            if _factors(rest, -1) & _factors(power.base, 1):
                return defined_at_zero(rest * power.base * power.base ** (power.exp - 1))
            if (logarithm := sympy.log(power.base)) in parts:
                return power * rest / logarithm * choose(power.base, logarithm, sympy.S.Zero)
    return derivative if parts == list(derivative.args) else derivative.func(*parts)


def _factors(product: sympy.Expr, sign: int) -> set[sympy.Expr]:
    """Those whose exponent is a number of this sign."""
    powers = (factor.as_base_exp() for factor in sympy.Mul.make_args(product) if not factor.is_number)
    return {base for base, exponent in powers if exponent.is_Number and sign * exponent > 0}


def _log_one_plus(excess: sympy.Expr) -> sympy.Expr:
    plain = log1p(excess, evaluate=False)
    if not isinstance(excess, Exp):
        return plain
    (u,) = excess.args  # a smooth ramp, which is u long before exp(u) overflows
    return above(u, sympy.Integer(700), u, plain)


def _is_one_plus(expression: sympy.Expr) -> bool:
    return expression.is_Add and sympy.S.One in expression.args


def _excess_over_one(factor: sympy.Expr) -> sympy.Expr | None:
    """`factor` − 1, for the factors that are 1 where a population is zero."""
    if isinstance(factor, Exp):
        return expm1(factor.args[0], evaluate=False)
    if factor.is_Pow and _is_one_plus(base := factor.base):
        if factor.exp.is_Integer:  # the base may be negative
            series = sympy.Add(*(base**k for k in range(abs(factor.exp))))
            return (base - 1) * series * (1 if factor.exp > 0 else -factor) if abs(factor.exp) < 10 else None
        return expm1(factor.exp * log1p(base - 1, evaluate=False), evaluate=False)
    return None
