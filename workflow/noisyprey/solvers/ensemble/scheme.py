"""Write one step of a model, for a block of paths, as Numba source.

The terms' own processes advance first. Then each coordinate gets its `changes`, and last come the jumps.

The quick step does this once, in floats. The careful one tries again wherever the result is not finite, as a single
path does: with the stand-in for zero, and in `wide` numbers, since only a value on the way may have overflowed.
"""

from collections.abc import Iterable, Iterator
from typing import Any

import sympy
from sympy.functions.elementary.hyperbolic import HyperbolicFunction
from sympy.functions.elementary.trigonometric import InverseTrigonometricFunction, TrigonometricFunction

from noisyprey.models.symbolic import Printer, Symbolic, assignments
from noisyprey.models.terms.jumps import MOST_IN_A_STEP, Jumps
from noisyprey.models.terms.term import Scheme, Term
from noisyprey.models.widen import widen
from noisyprey.solvers.axes import VANISHING, Boundary
from noisyprey.solvers.ensemble import ring
from noisyprey.solvers.ensemble.changes import DT, Changes, Targets
from noisyprey.solvers.ensemble.layout import EXIT_STEP, FAULT, PENDING, Layout
from noisyprey.solvers.ensemble.plan import LANES

_MODULE = """import math

import numba
import numpy

from noisyprey.models import floats, jitted
from noisyprey.solvers import axes
from noisyprey.solvers.ensemble import elementary
from noisyprey.solvers.ensemble.sampler import exponential, jit

exits, from_zero, confined, above_zero = map(jit, (axes.exits, axes.from_zero, axes.confined, axes.above_zero))
unfused = numba.njit(error_model="numpy", fastmath=False, forceinline=True, no_cpython_wrapper=True)
{definitions}

REAL, WORD = numba.types.CPointer(numba.float64), numba.types.CPointer(numba.uint64)
OPTIONS = dict(cache=True, error_model="numpy", fastmath={{"contract"}})


@numba.cfunc(numba.void(REAL, WORD, REAL, REAL, numba.float64, numba.float64), **OPTIONS)
def step(state, streams, normals, constants, count, t):
{body}
"""
_LIBRARY = (TrigonometricFunction, InverseTrigonometricFunction, HyperbolicFunction, sympy.erf)


class StepPrinter(Printer):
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

    def _print_expm1(self, expression: Any) -> str:
        return self._call("expm1", *expression.args)

    def _print_log1p(self, expression: Any) -> str:
        return self._call("log1p", *expression.args)

    def _call(self, name: str, *arguments: Any) -> str:
        return f"elementary.{name}({', '.join(f'float({self._print(argument)})' for argument in arguments)})"


def source(layout: Layout, method: Scheme, boundary: Boundary, careful: bool) -> str:
    """The array `constants` holds dt, √dt, the terms' constants, the delays' and the parameters."""
    changes = Changes(layout)
    own = [f"k{k}_{index}" for k, count in enumerate(layout.constants) for index in range(count)]
    own += ring.constant_names(layout)
    body = [f"{name} = constants[{index}]" for index, name in enumerate(["dt", "root_dt", *own, *changes.symbolic.p])]
    body += ring.recall(layout)
    definitions = []
    for k, term in enumerate(layout.model.terms):
        if (kind := type(term)).advance is not Term.advance:
            definitions += [f"from {kind.__module__} import {kind.__name__}"]
            definitions += [f"advance{k} = unfused({kind.__name__}.advance)"]
            body += _advance(layout, k)
    reads = [f"dW{row} = root_dt*normals[{row * LANES} + i]" for row in range(len(layout.normals))]
    reads += _read_rows(layout)
    targets = changes.targets(method)
    forcing, varying = hoisted(targets, changes.symbolic)
    body += assignments(forcing, StepPrinter())
    in_floats = [*reads, *assignments(varying, StepPrinter())]
    if careful:
        function, call = _in_wide(targets)
        definitions += [function]
        body += _attempts(layout, boundary, in_floats, [*reads, *call])
    else:
        body += each_path(_move(layout, boundary, in_floats, careful=False))
    for k, term in enumerate(layout.model.terms):
        if isinstance(term, Jumps):
            body += _jumps(changes, boundary, term, k)
    return _MODULE.format(definitions="\n".join(definitions), body="\n".join(indented(body)))


def _advance(layout: Layout, k: int) -> list[str]:
    rows = layout.terms[k]
    wiener = layout.model.terms[k].wiener
    first = layout.normals.index(wiener[0]) if wiener else 0
    numbers = "".join(f"k{k}_{index}, " for index in range(layout.constants[k]))
    return [
        f"rows = numba.carray(state, ({layout.size}, {LANES}))[{rows.start}:{rows.stop}]",
        f"draws = numba.carray(normals, ({len(layout.normals)}, {LANES}))[{first}:{first + len(wiener)}]",
        f"advance{k}(rows, draws, exponential, numba.carray(streams, (4, {LANES})), ({numbers}), count)",
    ]


def _read_rows(layout: Layout) -> list[str]:
    return [f"row{row} = {cell(row)}" for rows in (*layout.terms, layout.pasts.values()) for row in rows]


def hoisted(changes: Targets, symbolic: Symbolic) -> tuple[Targets, Targets]:
    """The library calls that are the same on every path, and the changes in terms of them.

    One such call inside the loop over the paths would keep it from vectorising.
    """
    calls = set().union(*(change.atoms(*_LIBRARY) for change in changes.values()))
    shared = [call for call in calls if call.free_symbols <= {symbolic.t, *symbolic.p}]
    names = {call: sympy.Symbol(f"f{k}") for k, call in enumerate(sorted(shared, key=sympy.default_sort_key))}
    varying = {name: change.xreplace(names) for name, change in changes.items()}
    return {str(symbol): call for call, symbol in names.items()}, varying


def _in_wide(changes: Targets) -> tuple[str, list[str]]:
    """A function that computes the changes in wide numbers, and the lines that call it for one path."""
    inputs = sorted(map(str, set().union(*(change.free_symbols for change in changes.values()), [DT])))
    lines = [f"{name} = x[{index}]" for index, name in enumerate(inputs)]
    lines += assignments({f"out[{index}]": change for index, change in enumerate(changes.values())})
    function = widen("\n".join(["def changes(x, p, out, t):", *indented(lines)]))
    call = [
        f"out = numpy.empty({len(changes)}, numpy.complex128)",
        f"changes(({''.join(f'wide.number({name}), ' for name in inputs)}), None, out, 0j)",
        *(f"{name} = wide.value(out[{index}])" for index, name in enumerate(changes)),
    ]
    return f"{function}changes = unfused(changes)", call


def _attempts(layout: Layout, boundary: Boundary, in_floats: list[str], in_wide: list[str]) -> Iterator[str]:
    """The careful step. A path that has overflowed stays as it is."""
    pending = cell(PENDING)
    yield from each_path([f"{pending} = {_finite(cell(row) for row in layout.variables)}"])
    yield "again = True"
    for changes in (in_floats, in_wide):
        move = list(_move(layout, boundary, changes, careful=True))
        if changes is in_wide:  # too slow to compute for every path
            move = [f"if {pending} > 0.0:", *indented(move)]
        yield f"for stand_in in (0.0, {VANISHING}):"
        yield "    if not again:"
        yield "        break"
        yield f"    last = {changes is in_wide} and stand_in > 0.0"
        yield "    again = False"
        yield from indented(each_path([*move, f"again |= {pending} > 0.0"]))


def _move(layout: Layout, boundary: Boundary, changes: list[str], careful: bool) -> Iterator[str]:
    """The lines that take path i through the step."""
    rows = dict(enumerate(layout.variables))
    absorb = boundary == "absorb"
    stand_in = "stand_in" if careful else "0.0"
    for j, row in rows.items():
        yield f"old{j} = {cell(row)}"
        yield f"x{j} = stand_in if old{j} == 0.0 else old{j}" if careful else f"x{j} = old{j}"
    yield from changes
    for j in rows:
        if j in layout.logs:
            yield f"log{j} = {cell(layout.logarithms[j])} + dx{j}"
            yield f"new{j} = above_zero(elementary.exp(log{j}))"
        elif j in layout.fed:
            yield f"new{j} = inflow{j} if old{j} == 0.0 else above_zero(old{j}*elementary.exp(dx{j})) + inflow{j}"
        else:
            yield f"new{j} = dx{j}" if layout.model.kind == "map" else f"new{j} = x{j} + dx{j}"
            if absorb or careful:  # otherwise zero is a state like any other
                inflow = f"0.0 if {cell(layout.peaks[j])} > 0.0 else inflow{j}" if j in layout.absent else "0.0"
                yield f"new{j} = from_zero(dx{j}, {inflow}, {absorb}, {stand_in}) if old{j} == 0.0 else new{j}"
    if careful:
        yield f"taken = ({cell(PENDING)} > 0.0) & (last | ({_finite(f'new{j}' for j in rows)}))"
        yield f"{cell(PENDING)} -= taken"
        yield from (f"new{j} = new{j} if taken else old{j}" for j in rows)
        yield from (f"log{j} = log{j} if taken else {cell(row)}" for j, row in layout.logarithms.items())
    yield from _store(layout, boundary)


def _store(layout: Layout, boundary: Boundary) -> Iterator[str]:
    """Path i has gone from old0, old1, … to new0, new1, …"""
    rows = dict(enumerate(layout.variables))
    yield from (f"new{j} = abs(new{j})" for j in layout.mirrored)
    exited = " | ".join(f"exits(old{j}, new{j})" for j in rows)
    yield f"{cell(EXIT_STEP)} = min({cell(EXIT_STEP)}, count if {exited} else math.inf)"
    for j, row in rows.items():
        yield f"{cell(row)} = confined(new{j}, {boundary == 'absorb'}, {boundary == 'reflect'})"
    yield from (f"{cell(row)} = max({cell(row)}, new{j})" for j, row in layout.peaks.items())
    yield from (f"{cell(row)} = log{j}" for j, row in layout.logarithms.items())


def _jumps(changes: Changes, boundary: Boundary, term: Jumps, k: int) -> Iterator[str]:
    """Every path uses up some of its wait. The few that have none left then jump, one jump after another."""
    layout = changes.layout
    symbolic = changes.symbolic
    wait = cell(layout.terms[k][0])
    variables = range(len(layout.variables))
    reads = [*(f"x{j} = old{j} = {cell(row)}" for j, row in enumerate(layout.variables)), *_read_rows(layout)]
    forcing, rate = hoisted({"used": changes.in_step(symbolic.expression(term.rate)) * DT}, symbolic)
    yield from assignments(forcing, StepPrinter())
    yield from each_path(
        [
            *reads,
            *assignments(rate, StepPrinter()),
            f"sound = (used >= 0.0) & (used <= {MOST_IN_A_STEP})",
            f"{wait} -= used if sound else 0.0",
            f"{cell(FAULT)} = {cell(FAULT)} if sound | (not ({_finite(f'x{j}' for j in variables)})) else {k + 1}.0",
        ]
    )
    sizes = {f"dx{j}": changes.in_step(size) for j, size in enumerate(symbolic.vector(term.changes))}
    jump = [*reads, *assignments(sizes, StepPrinter())]
    for j in variables:
        jump += [f"new{j} = 0.0 if {boundary == 'absorb'} and old{j} == 0.0 else old{j} + dx{j}"]
    for j, row in layout.logarithms.items():
        jump += [f"log{j} = {cell(row)} + elementary.log(new{j}/old{j})"]
        jump += [f"new{j} = above_zero(elementary.exp(log{j}))"]
    jump += [*_store(layout, boundary), f"{wait} += exponential(numba.carray(streams, (4, {LANES})), i)"]
    jump += [f"{cell(layout.terms[k][1])} = count"]
    yield from each_path([f"while {wait} < 0.0:", *indented(jump)])


def _finite(values: Iterable[str]) -> str:
    return " & ".join(f"(abs({value}) < math.inf)" for value in values)


def each_path(lines: Iterable[str]) -> list[str]:
    return [f"for i in range({LANES}):", *indented(lines)]


def indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def cell(row: int, path: str = "i") -> str:
    # Fixed offsets into one array let LLVM prove that the rows do not overlap.
    return f"state[{row * LANES} + {path}]"
