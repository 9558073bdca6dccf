"""Rewrite 1 − exp(−x) and its like, so that a term in a rare population keeps its digits."""

from functools import cache

import sympy
from sympy.codegen.cfunctions import expm1, log1p

from noisyprey.models.symbolic import Exp


@cache
def without_cancellation(expression: sympy.Expr) -> sympy.Expr:
    if not expression.args:
        return expression
    parts = [without_cancellation(part) for part in expression.args]
    if isinstance(expression, sympy.log) and _is_one_plus(parts[0]):
        return log1p(parts[0] - 1, evaluate=False)
    for term in parts if expression.is_Add else ():
        for factor in sympy.Mul.make_args(term):
            if (excess := _excess_over_one(factor)) is not None and (rest := -term / factor) in parts:
                return sympy.Add(*(part for part in parts if part not in (term, rest)), -rest * excess)
    return expression if parts == list(expression.args) else expression.func(*parts)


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
