"""Write one step of a model, for a block of paths, as Numba source.

Euler–Maruyama: xᵢ += (fᵢ + Σₖ hₖᵢ·η̄ₖ)·dt + gᵢ·ΔWᵢ, where η̄ₖ is driver k over the step.
Milstein adds ½·gᵢ·∂gᵢ/∂xᵢ·(ΔWᵢ² − dt).
"""

from typing import Any

import sympy

from noisyprey.models.model import Model
from noisyprey.models.symbolic import Printer, Symbolic, assignments
from noisyprey.solvers.ensemble.plan import LANES, Method

# An absorbed variable enters the equations as this, so that they take their limit from inside and not 0/0.
VANISHING = 1e-100

_INDENT = "\n" + 12 * " "
_MODULE = """import numba
import numpy

from noisyprey.solvers.ensemble import elementary

POINTER = numba.types.CPointer(numba.float64)
OPTIONS = dict(cache=True, error_model="numpy", fastmath={{"contract"}})


@numba.cfunc(numba.void(POINTER, POINTER, POINTER, numba.float64), **OPTIONS)
def step(state, normals, constants, count):
    {constants}
    if floor == 0.0 or mirror < 0.0:
        for i in range({lanes}):
            {bounded}
    else:
        for i in range({lanes}):
            {free}
"""


class _Printer(Printer):
    def _print_Pow(self, expression: Any, rational: bool = False) -> str:
        """Whole and half powers as products and roots, which are quicker and more exact."""
        base, exponent = expression.args
        if exponent.is_Number and float(2 * exponent).is_integer():
            halves = int(2 * exponent)
            root = f"numpy.sqrt({self._print(base)})" if halves % 2 else f"({self._print(base)})"
            power = f"{root}**{abs(halves if halves % 2 else halves // 2)}"
            return f"(1.0/{power})" if halves < 0 else f"({power})"
        return self._call("power", base, exponent)

    def _print_exp(self, expression: Any) -> str:
        return self._call("exp", *expression.args)

    def _print_log(self, expression: Any) -> str:
        return self._call("log", *expression.args)

    def _call(self, name: str, *arguments: Any) -> str:
        return f"elementary.{name}({', '.join(f'float({self._print(argument)})' for argument in arguments)})"


def source(model: Model, noisy: list[str], method: Method) -> str:
    """`noisy` lists the variables that take a row of `normals`. `loops.py` describes the rows of `state`."""
    symbolic = Symbolic(model)
    size, drivers = len(model.variables), len(model.drivers)
    update = [f"eta{k} = state[{_cell(1 + size + drivers + k)}]" for k in range(drivers)]
    update += [f"dW{model.variables.index(name)} = root_dt*normals[{_cell(row)}]" for row, name in enumerate(noisy)]
    update += assignments({f"dx{j}": _increment(symbolic, j, method) for j in range(size)}, _Printer())

    def each(*lines: str) -> list[str]:
        return [line.format(j=j, own=f"state[{_cell(1 + j)}]", tiny=VANISHING) for j in range(size) for line in lines]

    update += ["lowest = numpy.inf", *each("new{j} = x{j} + dx{j}", "lowest = new{j} if new{j} < lowest else lowest")]
    update += ["state[i] = min(state[i], count if lowest <= 0.0 else numpy.inf)"]
    hold = each("held{j} = {own} <= floor", "x{j} = {tiny} if held{j} else {own}")
    bound = each(
        "new{j} = mirror*new{j} if mirror*new{j} > new{j} else new{j}",
        "new{j} = floor if floor > new{j} else new{j}",
        "{own} = 0.0 if held{j} else new{j}",
    )
    names = ["dt", "root_dt", "floor", "mirror", *map(str, symbolic.p)]
    return _MODULE.format(
        constants="\n    ".join(f"{name} = constants[{index}]" for index, name in enumerate(names)),
        lanes=LANES,
        bounded=_INDENT.join([*hold, *update, *bound]),
        free=_INDENT.join([*each("x{j} = {own}"), *update, *each("{own} = new{j}")]),
    )


def _cell(row: int) -> str:
    # Fixed offsets into one array let LLVM prove that the rows do not overlap.
    return f"{row * LANES} + i"


def _increment(symbolic: Symbolic, j: int, method: Method) -> sympy.Expr:
    dt, dw = sympy.symbols(f"dt dW{j}")
    forcing = sum(couples[j] * sympy.Symbol(f"eta{k}") for k, couples in enumerate(symbolic.couples))
    g = symbolic.noise[j]
    correction = g * g.diff(symbolic.x[j]) * (dw**2 - dt) / 2 if method == "milstein" else 0
    return (symbolic.rhs[j] + forcing) * dt + g * dw + correction
