"""Write one step of a model, for a block of paths, as Numba source.

The terms' own processes advance first. Then xᵢ += fᵢ·dt + Σₖ cₖᵢ·ΔUₖ, over the terms' coefficients and increments.
"""

from collections.abc import Iterable, Iterator
from typing import Any

import sympy

from noisyprey.models.symbolic import Printer, Symbolic, assignments
from noisyprey.models.terms.term import Method
from noisyprey.solvers.axes import VANISHING, Boundary
from noisyprey.solvers.ensemble.layout import EXIT_STEP, UNDEFINED, Layout
from noisyprey.solvers.ensemble.plan import LANES

_MODULE = """import math

import numba
import numpy

from noisyprey.solvers import axes
from noisyprey.models import floats, jitted
from noisyprey.solvers.ensemble import elementary
from noisyprey.solvers.ensemble.sampler import exponential, jit

exits, from_zero, confined = map(jit, (axes.exits, axes.from_zero, axes.confined))
unfused = numba.njit(error_model="numpy", fastmath=False, forceinline=True, no_cpython_wrapper=True)
{processes}

REAL, WORD = numba.types.CPointer(numba.float64), numba.types.CPointer(numba.uint64)
OPTIONS = dict(cache=True, error_model="numpy", fastmath={{"contract"}})


@numba.cfunc(numba.void(REAL, WORD, REAL, REAL, numba.float64, numba.float64), **OPTIONS)
def step(state, streams, normals, constants, count, t):
{body}
"""
_DT = sympy.Symbol("dt")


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


def source(layout: Layout, constants: list[int], method: Method, boundary: Boundary) -> str:
    """The array `constants` holds dt, √dt, the parameters, and so many numbers for each term."""
    symbolic = Symbolic(layout.model)
    names = ["dt", "root_dt", *map(str, symbolic.p)]
    names += [f"k{k}_{index}" for k, count in enumerate(constants) for index in range(count)]
    body = [f"{name} = constants[{index}]" for index, name in enumerate(names)]
    processes = []
    for k, term in enumerate(layout.model.terms):
        if term.rows:
            kind = type(term)
            processes += [
                f"import {kind.__module__}",
                f"advance{k} = unfused({kind.__module__}.{kind.__name__}.advance)",
            ]
            body += _advance(layout, k, constants[k])
    changes = _changes(layout, symbolic, method, boundary)
    if boundary == "none" and not layout.absent:
        body += _each_path(_free(layout, changes))
    else:
        body += ["again = False", *_each_path(_at_axes(layout, changes, boundary, 0.0))]
        body += ["if again:", *_indented(_each_path(_at_axes(layout, changes, boundary, VANISHING)))]
    return _MODULE.format(processes="\n".join(processes), body="\n".join(_indented(body)))


def _advance(layout: Layout, k: int, constants: int) -> list[str]:
    rows = layout.terms[k]
    wiener = layout.model.terms[k].wiener
    first = layout.normals.index(wiener[0]) if wiener else 0
    numbers = "".join(f"k{k}_{index}, " for index in range(constants))
    return [
        f"rows = numba.carray(state, ({layout.size}, {LANES}))[{rows.start}:{rows.stop}]",
        f"draws = numba.carray(normals, ({len(layout.normals)}, {LANES}))[{first}:{first + len(wiener)}]",
        f"advance{k}(rows, draws, exponential, numba.carray(streams, (4, {LANES})), ({numbers}), count)",
    ]


def _changes(layout: Layout, symbolic: Symbolic, method: Method, boundary: Boundary) -> list[str]:
    """Lines that compute dx0, dx1, … from x0, x1, …, and the inflow of what is absent from an absorbing axis."""
    wiener = {name: sympy.Symbol(f"dW{row}") for row, name in enumerate(layout.normals)}
    reads = {symbol: f"root_dt*normals[{row * LANES} + i]" for row, symbol in enumerate(wiener.values())}
    rates = sympy.Matrix(symbolic.rhs)
    kicks = sympy.zeros(*rates.shape)
    for term, rows in zip(layout.model.terms, layout.terms, strict=True):
        own = {name: sympy.Symbol(f"row{row}") for name, row in zip(term.rows, rows, strict=True)}
        reads |= {symbol: _cell(row) for symbol, row in zip(own.values(), rows, strict=True)}
        increments = term.increments(_DT, wiener, own, method)
        for column, increment in zip(term.coefficients(symbolic, method), increments, strict=True):
            if rate := increment.as_coefficient(_DT):  # joins the drift, to save a multiplication
                rates += sympy.Matrix(column) * rate
            else:
                kicks += sympy.Matrix(column) * increment
    targets = {f"dx{j}": change for j, change in enumerate(rates * _DT + kicks)}
    if boundary == "absorb":
        targets |= {f"inflow{j}": symbolic.rhs[j] * _DT for j in layout.absent}
    used = set().union(*(target.free_symbols for target in targets.values()))
    lines = [f"{symbol} = {text}" for symbol, text in reads.items() if symbol in used]
    return [*lines, *assignments(targets, _Printer())]


def _free(layout: Layout, changes: list[str]) -> Iterator[str]:
    """The step where no variable rests at zero."""
    rows = list(enumerate(layout.variables))
    yield from (f"x{j} = old{j} = {_cell(row)}" for j, row in rows)
    yield from changes
    yield from (f"new{j} = x{j} + dx{j}" for j, _ in rows)
    yield _note_exit(layout, "True")
    yield from (f"{_cell(row)} = new{j}" for j, row in rows)


def _at_axes(layout: Layout, changes: list[str], boundary: Boundary, stand_in: float) -> Iterator[str]:
    """The step at zero itself, which marks and leaves the paths where it has no value, or theirs with a stand-in."""
    rows = list(enumerate(layout.variables))
    absorb = boundary == "absorb"
    for j, row in rows:
        yield f"old{j} = {_cell(row)}"
        yield f"x{j} = {stand_in} if old{j} == 0.0 else old{j}" if stand_in else f"x{j} = old{j}"
    yield from changes
    for j, _ in rows:
        yield f"new{j} = x{j} + dx{j}"
        if absorb or stand_in:  # otherwise zero is a state like any other
            inflow = f"0.0 if {_cell(layout.peaks[j])} > 0.0 else inflow{j}" if absorb and j in layout.absent else "0.0"
            yield f"new{j} = from_zero(dx{j}, {inflow}, {absorb}, {stand_in}) if old{j} == 0.0 else new{j}"
    if stand_in:
        yield f"taken = {_cell(UNDEFINED)} > 0.0"
    else:
        yield f"taken = abs({' + '.join(f'new{j}' for j, _ in rows)}) < math.inf"
        yield f"{_cell(UNDEFINED)} = 0.0 if taken else 1.0"
        yield "again |= not taken"
    yield _note_exit(layout, "taken")
    for j, row in rows:
        yield f"{_cell(row)} = confined(new{j}, {absorb}, {boundary == 'reflect'}) if taken else old{j}"
    if absorb:
        yield from (
            f"{_cell(row)} = max({_cell(row)}, {_cell(layout.variables[j])})" for j, row in layout.peaks.items()
        )


def _note_exit(layout: Layout, taken: str) -> str:
    exited = " | ".join(f"exits(old{j}, new{j})" for j in range(len(layout.variables)))
    return f"{_cell(EXIT_STEP)} = min({_cell(EXIT_STEP)}, count if {taken} & ({exited}) else math.inf)"


def _each_path(lines: Iterable[str]) -> list[str]:
    return [f"for i in range({LANES}):", *_indented(lines)]


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def _cell(row: int) -> str:
    # Fixed offsets into one array let LLVM prove that the rows do not overlap.
    return f"state[{row * LANES} + i]"
