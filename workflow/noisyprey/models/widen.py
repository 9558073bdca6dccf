"""Rewrite a generated module so that it computes with `wide` numbers."""

import ast

from noisyprey.models import wide

_OPERATORS = {ast.Add: "add", ast.Sub: "subtract", ast.Mult: "multiply", ast.Div: "divide", ast.Pow: "power"}


def widen(source: str) -> str:
    """The same functions, with `x`, `p`, `out` and `t` wide."""
    lines = ["import math", "import numpy", "from noisyprey.models import wide"]
    for function in ast.parse(source).body:
        if isinstance(function, ast.FunctionDef):
            lines.append(f"\n\ndef {function.name}(x, p, out, t):")
            for line in function.body:
                if isinstance(line, ast.Assign):
                    value = _code(line.value, lines)
                    lines.append(f"    {ast.unparse(line.targets[0])} = {value}")
            lines.append("    return")
    return "\n".join(lines) + "\n"


def _code(node: ast.expr, lines: list[str]) -> str:
    """Each operator adds a line to `lines`, since Python could not read a long sum as nested calls."""
    match node:
        case ast.Name() | ast.Subscript():
            return ast.unparse(node)
        case ast.BinOp(left=left, op=ast.Pow(), right=right) if ast.unparse(right) in ("2", "-2", "-2.0"):
            square = f"wide.square({_code(left, lines)})"  # the commonest powers, which need no logarithm
            return square if ast.unparse(right) == "2" else f"wide.divide(wide.number(1.0), {square})"
        case ast.BinOp(left=left, op=ast.Pow(), right=right) if ast.unparse(right) in ("-1", "-1.0"):
            return f"wide.divide(wide.number(1.0), {_code(left, lines)})"
        case ast.BinOp(left=left, op=sign, right=right):
            call = f"wide.{_OPERATORS[type(sign)]}({_code(left, lines)}, {_code(right, lines)})"
            name = f"w{len(lines)}"
            lines.append(f"    {name} = {call}")
            return name
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return f"wide.negative({_code(operand, lines)})"
        case ast.Call(func=ast.Attribute(attr="outsized"), args=[mantissa, exponent]):
            return f"complex({ast.unparse(mantissa)}, {ast.unparse(exponent)})"
        case ast.Call(func=ast.Attribute(attr=name), args=arguments):
            inner = ", ".join(_code(argument, lines) for argument in arguments)
            if hasattr(wide, name):
                return f"wide.{name}({inner})"
            return f"wide.apply({'math' if name == 'erf' else 'numpy'}.{name}, {inner})"
    return f"wide.number({ast.unparse(node)})"
