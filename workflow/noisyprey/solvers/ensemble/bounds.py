"""Write the source that bounds an expression from above while the time, and nothing else, moves through a window."""

import math
from typing import Any

import sympy

from noisyprey.errors import AnalysisError
from noisyprey.models.piecewise import guarded
from noisyprey.models.symbolic import Exp, Printer

_REALS = (-math.inf, math.inf)
_MONOTONE = {  # with their domains
    **dict.fromkeys(["Exp", "Sinh", "Tanh", "atan", "asinh", "erf", "Floor", "Positive"], _REALS),
    **dict.fromkeys(["log", "log2", "log10"], (0.0, math.inf)),
    **dict.fromkeys(["asin", "acos", "atanh"], (-1.0, 1.0)),
    "acosh": (1.0, math.inf),
}


class Bounds:
    """Collects `lines` that call `intervals`. `window` is the source of the interval of the time `t`."""

    def __init__(self, t: sympy.Symbol, window: str, printer: Printer) -> None:
        self.t = t
        self.show = printer.doprint
        self.lines: list[str] = []
        self._names = {t: window}

    def above(self, expression: sympy.Expr) -> str:
        return f"{self._interval(guarded(expression))}[1]"

    def _interval(self, expression: sympy.Expr) -> str:
        if expression not in self._names:
            source = self._source(expression)
            self._names[expression] = f"span{len(self.lines)}"
            self.lines.append(f"{self._names[expression]} = {source}")
        return self._names[expression]

    def _source(self, expression: Any) -> str:
        if not expression.has(self.t):
            return f"(float({self.show(expression)}), float({self.show(expression)}))"
        if expression.is_Add or expression.is_Mul:
            fixed, moving = expression.as_independent(self.t, as_Add=expression.is_Add)
            first, rest = moving.as_two_terms() if fixed == expression.identity else (fixed, moving)
            if expression.is_Mul and not first.has(self.t):
                return f"intervals.scale(float({self.show(first)}), {self._interval(rest)})"
            operation = "add" if expression.is_Add else "multiply"
            return f"intervals.{operation}({self._interval(first)}, {self._interval(rest)})"
        if expression.is_Pow:
            base, exponent = expression.args
            if exponent.has(self.t):
                return self._interval(Exp(exponent * sympy.log(base)))
            return f"intervals.power({self._interval(base)}, float({self.show(exponent)}))"
        name = type(expression).__name__
        operands = [self._interval(operand) for operand in expression.args]
        if name in ("sin", "cos", "tan", "Where"):
            return f"intervals.{name.lower()}({', '.join(operands)})"
        if name == "Cosh":
            return self._at_ends(expression.func, f"intervals.size({operands[0]})")
        if name in _MONOTONE:
            low, high = (str(end).replace("inf", "math.inf") for end in _MONOTONE[name])
            return self._at_ends(expression.func, f"intervals.clip({operands[0]}, {low}, {high})")
        raise AnalysisError(f"a rate has the time inside {name}, for which exact simulation knows no bound")

    def _at_ends(self, function: Any, interval: str) -> str:
        return f"intervals.hull({', '.join(self.show(function(sympy.Symbol(f'{interval}[{k}]'))) for k in (0, 1))})"
