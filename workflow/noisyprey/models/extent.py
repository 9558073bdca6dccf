"""Refuse an expression on which SymPy would work for minutes, or whose code Python could not read."""

from functools import cache

import sympy

from noisyprey.errors import AnalysisError

MAX_SIZE = 20_000  # operations and operands; SymPy takes some seconds to differentiate as many
MAX_NESTING = 120  # printing recurses several times a level, and Python reads 200 levels of brackets
MAX_TERMS = 500  # Python recurses once for each term of a sum or a product


def manageable(expression: sympy.Expr) -> sympy.Expr:
    size, nesting = _extent(expression)
    if size > MAX_SIZE or nesting > MAX_NESTING or len(expression.args) > MAX_TERMS:
        raise AnalysisError(
            f"an equation, or a derivative of it, is too intricate: the limits are {MAX_SIZE:,} operations, "
            f"{MAX_NESTING} levels, and {MAX_TERMS} terms in a sum"
        )
    return expression


@cache
def _extent(expression: sympy.Expr) -> tuple[int, int]:
    """A part counts each time that it occurs, as it does for SymPy."""
    parts = [_extent(part) for part in expression.args]
    return 1 + sum(size for size, _ in parts), 1 + max((nesting for _, nesting in parts), default=0)
