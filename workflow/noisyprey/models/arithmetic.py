"""What each operator and function of an expression does to numbers."""

import decimal
import math
import operator
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from noisyprey.errors import AnalysisError

Arithmetic = Callable[[str, list[Any]], Any]  # from an operation's sign and its operands to its value

_IN_MATH = "exp log log10 log2 sqrt sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh erf"
FUNCTIONS: dict[str, Callable[..., float]] = {name: getattr(math, name) for name in _IN_MATH.split()} | {
    "abs": abs,
    "min": min,
    "max": max,
    "sign": lambda x: float(x > 0) - float(x < 0),
    "heaviside": lambda x: 0.5 if x == 0 else float(x > 0),
    "mod": operator.mod,  # with the divisor's sign
    "floor": lambda x: float(math.floor(x)),
    "ceil": lambda x: float(math.ceil(x)),
    "sech": lambda x: 2 * math.exp(-abs(x)) / (1 + math.exp(-2 * abs(x))),  # 1/cosh(x) would overflow
    "coth": lambda x: 1 / math.tanh(x),
}
COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "negative": operator.neg,
    "not": operator.not_,
    **COMPARISONS,
}
_FLOAT: dict[str, Callable[..., Any]] = _OPERATORS | FUNCTIONS | {"^": math.pow}
# The other functions are bounded or have no use beyond a float's range, and take their operands as floats.
_WIDE: dict[str, Callable[..., Any]] = _OPERATORS | {
    "^": lambda base, power: base**power if power else Decimal(1),
    "exp": Decimal.exp,
    "log": Decimal.ln,
    "log10": Decimal.log10,
    "log2": lambda x: x.ln() / Decimal(2).ln(),
    "sqrt": Decimal.sqrt,
    "sinh": lambda x: (x.exp() - (-x).exp()) / 2 if abs(x) > 1 else math.sinh(x),
    "cosh": lambda x: (x.exp() + (-x).exp()) / 2,
    "sech": lambda x: 2 * (-abs(x)).exp() / (1 + (-2 * abs(x)).exp()),
    **{name: FUNCTIONS[name] for name in ("abs", "min", "max", "sign", "heaviside")},
}
_WIDE_RANGE = decimal.Context(prec=34, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX)  # twice a float's digits


def in_floats(sign: str, operands: list[Any]) -> Any:
    """Raises OverflowError where the value exists and is too large."""
    try:
        value = _FLOAT[sign](*operands)
    except (ZeroDivisionError, ValueError):
        raise _undefined(sign, operands) from None
    if not math.isfinite(value):
        raise OverflowError
    return value


def in_wide_range(sign: str, operands: list[Any]) -> Any:
    """In decimals, whose exponents have room for both halves of a steep sigmoid."""
    try:
        with decimal.localcontext(_WIDE_RANGE):
            if sign in _WIDE:
                value = _WIDE[sign](*(x if isinstance(x, Decimal) else Decimal(float(x)) for x in operands))
            else:
                value = _FLOAT[sign](*map(float, operands))
    except (ArithmeticError, ValueError):
        raise _undefined(sign, operands) from None
    if not Decimal(value).is_finite():
        raise _undefined(sign, operands)
    return value


def _undefined(sign: str, operands: list[Any]) -> AnalysisError:
    return AnalysisError(f"'{sign}' of {' and '.join(f'{x:.6g}' for x in operands)} is not a finite number")
