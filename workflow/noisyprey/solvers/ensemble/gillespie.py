"""Write the exact step of a model of events, for a block of paths, as Numba source: Gillespie's direct method.

In a round each path takes a turn, in loops without branches. A turn that would end after the step is not taken, and
keeps its random numbers, so no path depends on the steps. The paths that are still running are gathered side by side,
and again once enough of them have finished. Rates that change with time are thinned (Lewis and Shedler), under a bound
from interval arithmetic on a window that each path fits to its own pace.

The quick step stops at anything odd. The careful one allows for rounding and for 0/0, and records any other `Fault`.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import repeat

import sympy

from noisyprey.models.piecewise import above
from noisyprey.models.symbolic import Symbolic, assignments
from noisyprey.solvers.axes import VANISHING, Boundary
from noisyprey.solvers.ensemble.bounds import Bounds
from noisyprey.solvers.ensemble.event_rows import LEAST_WORK, LOG_LENGTH, Cell, EventRows, Fault, Row
from noisyprey.solvers.ensemble.layout import EXIT_STEP, FAULT, Layout
from noisyprey.solvers.ensemble.plan import LANES
from noisyprey.solvers.ensemble.scheme import StepPrinter, cell, indented
from noisyprey.solvers.steps import MOST_STEPS

GATHERING = 3  # what it costs to gather a path again, in turns
FEW = 4  # paths fill no vector, and gain more from a branch that the processor can run ahead of
FEWEST, MOST = 4.0, 16.0  # candidates in a window: with fewer it often ends empty, and with more its bound is loose
ROUNDING = 1e-12  # of the size of a rate's terms

# No operations are fused, since 1 − N/K would then not be zero at N = K.
_MODULE = """import math

import numba
import numpy

from noisyprey.models import floats, jitted
from noisyprey.solvers import axes
from noisyprey.solvers.ensemble import elementary, intervals
from noisyprey.solvers.ensemble.intrinsics import as_float, as_word, select
from noisyprey.solvers.ensemble.sampler import jit, sfc64, squared_radius, uniform

exits = jit(axes.exits)
REAL, WORD = numba.types.CPointer(numba.float64), numba.types.CPointer(numba.uint64)


@jit
def limit(value, beside):
    return value if value == value else 0.0 if abs(beside) < axes.TRACE else beside


@numba.cfunc(numba.void(REAL, WORD, REAL, REAL, numba.float64, numba.float64), cache=True, error_model="numpy")
def step(state, streams, normals, constants, count, t):
{body}
"""

# Adding `nought` keeps LLVM from turning a choice between a new value and the old one into a masked store, which is
# several times slower on some processors.
_STEP = """if {PAUSED} > 0.0:
    return
end = count*dt
nought = as_word(dt) >> numpy.uint64(63)
while True:
    size = 0
    for i in range({LANES}):
        state[{path} + size] = i
        size += {due} <= end
    if size == 0:
        break
    size = min(size, {LANES})
    for i in range(size):
        path = int({PATH})
{gather}
    idle = 0
    rounds = 0
    most = min(({PAUSE_AT} - {WORK})/max(size, {LEAST_WORK}), {LOG_ROOM} if {LOG_ROOM} >= 0.0 else math.inf)
    while idle < {GATHERING}*size and rounds < most:
        running = 0
{round}
        rounds += 1
        idle += size - running if running else {GATHERING}*size
        if {LOG_ROOM} > 0.0:
            entry = 1 + {LOG_LENGTH} - int({LOG_ROOM})
            {LOG_ROOM} -= 1.0
            i = 0
{log}
    {WORK} += rounds*max(size, {LEAST_WORK})
    stuck = False
    for i in range(size):
        path = int({PATH})
{scatter}
        stuck |= math.isnan({copied_due})
    if stuck or rounds >= most:
        {PAUSED} = count
        break
"""


class _Printer(StepPrinter):
    def _print_sin(self, expression: sympy.Expr) -> str:
        return self._call("sin", *expression.args)

    def _print_cos(self, expression: sympy.Expr) -> str:
        return self._call("cos", *expression.args)


@dataclass(frozen=True)
class _Channel:
    """An event, or a switch into one regime."""

    rate: sympy.Expr
    changes: list[sympy.Expr]  # of each variable, and then of the regime's number


def source(layout: Layout, boundary: Boundary, careful: bool) -> str:
    return _MODULE.format(body=_nested(_Writer(layout, boundary, careful).body(), 1))


class _Writer:
    def __init__(self, layout: Layout, boundary: Boundary, careful: bool) -> None:
        self.layout = layout
        self.rows = EventRows(layout)
        self.absorb = boundary == "absorb"
        self.careful = careful
        model = layout.model
        self.symbolic = symbolic = Symbolic(model, averaged=False)
        self.held = list(layout.variables)  # the rows of x0, x1, …
        self.values: dict[str, sympy.Expr] = {}
        self.channels = [_Channel(symbolic.expression(e.rate), symbolic.vector(e.changes)) for e in model.leaps]
        if model.regimes:
            self._add_regimes()
        self.timed = any(channel.rate.has(symbolic.t) for channel in self.channels)

    def _add_regimes(self) -> None:
        """The regime's number is one more count, and each switch an event."""
        regimes = self.layout.model.regimes
        assert regimes
        regime = sympy.Symbol(f"x{len(self.held)}")
        self.held.append(self.layout.terms[self.layout.model.terms.index(regimes)][0])

        def by_regime(texts: Iterable[str]) -> sympy.Expr:
            value, *others = map(self.symbolic.expression, texts)
            for index, other in enumerate(others):
                value = above(regime, sympy.Integer(index), other, value)
            return value

        self.values = {str(self.symbolic.environment[name]): by_regime(each) for name, each in regimes.values.items()}
        self.channels = [_Channel(each.rate, [*each.changes, sympy.S.Zero]) for each in self.channels]
        for new, column in enumerate(zip(*regimes.generator, strict=True)):
            rate = by_regime("0" if old == new else text for old, text in enumerate(column))
            self.channels.append(_Channel(rate, [*self.symbolic.vector({}), new - regime]))

    def body(self) -> list[str]:
        """The array `constants` holds dt, √dt, the terms' constants and the parameters."""
        rows = self.rows
        first = 2 + sum(self.layout.constants)
        lines = ["dt = constants[0]", *(f"{p} = constants[{first + k}]" for k, p in enumerate(self.symbolic.p))]
        own = [Row.CLOCK, Row.DUE, Row.CHANCE, Row.PICK]
        own += [Row.WINDOW] * self.timed + [Row.PASSED] * bool(self.layout.until)
        carried = [EXIT_STEP, *[FAULT] * self.careful, *self.held, *self.layout.peaks.values(), *(rows[k] for k in own)]
        pairs = [(self._copy(row), cell(row, "path")) for row in carried]
        streams = [(cell(row), f"streams[{k * LANES} + path]") for k, row in enumerate(rows.streams)]
        gather = [f"{a} = {b}" for a, b in pairs] + [f"{a} = as_float({b})" for a, b in streams]
        scatter = [f"{b} = {a}" for a, b in pairs] + [f"{b} = as_word({a})" for a, b in streams]
        logged = [rows[Row.CLOCK], *self.layout.variables]
        log = [f"normals[{k * (1 + LOG_LENGTH)} + entry] = {self._copy(row)}" for k, row in enumerate(logged)]
        lines += _STEP.format(
            **{each.name: cell(rows[Row.CONTROL], str(int(each))) for each in Cell},
            LANES=LANES,
            GATHERING=GATHERING,
            LEAST_WORK=LEAST_WORK,
            LOG_LENGTH=LOG_LENGTH,
            PATH=cell(rows[Row.PATH]),
            path=rows[Row.PATH] * LANES,
            due=cell(rows[Row.DUE]),
            copied_due=self._own(Row.DUE),
            gather=_nested(gather, 2),
            round=_nested([*self._draw(), *_each(self._turn())], 2),
            log=_nested(log, 3),
            scatter=_nested(scatter, 2),
        ).splitlines()
        if self.values:
            recorded = self.layout.recorded[len(self.layout.variables) :]
            targets = dict(zip(map(cell, recorded), self.values.values(), strict=True))
            regime = f"x{len(self.held) - 1} = {cell(self.held[-1])}"
            lines += [f"for i in range({LANES}):", *indented([regime, *assignments(targets, _Printer())])]
        return lines

    def _draw(self) -> Iterator[str]:
        """New random numbers for the paths that have spent theirs. Short loops let the processor overlap many paths."""
        streams = [cell(row) for row in self.rows.streams]
        cells = [*streams, self._own(Row.CHANCE), self._own(Row.PICK)]
        values = ["as_float(a)", "as_float(b)", "as_float(c)", "as_float(counter)", "uniform(first)", "uniform(second)"]
        draw = [
            f"first, a, b, c, counter = sfc64({', '.join(f'as_word({word})' for word in streams)})",
            "second, a, b, c, counter = sfc64(a, b, c, counter)",
        ]
        spent = f"{self._own(Row.PICK)} == 0.0"
        yield f"if size < {FEW}:"
        branching = [f"if {spent}:", *indented([*draw, *map("{} = {}".format, cells, values)])]
        yield from indented(_each(branching))
        yield "else:"
        yield from indented(_each([*draw, f"spent = {spent}", *map(_update, cells, values, repeat("spent"))]))
        yield from _each([f"{cell(self.rows[Row.WAIT])} = 0.5*squared_radius({self._own(Row.CHANCE)})"])

    def _turn(self) -> Iterator[str]:
        yield from (f"x{j} = {self._copy(row)}" for j, row in enumerate(self.held))
        if self.careful:
            yield from (f"near{j} = x{j} if x{j} else {VANISHING}" for j in range(len(self.symbolic.x)))
            yield "fault = 0.0"
        yield from assignments(self.values, _Printer())
        yield f"clock = {self._own(Row.CLOCK)}"
        yield "sound = True"
        yield from self._thinned() if self.timed else self._direct()
        if self.layout.until:
            yield from assignments({"holds": self.symbolic.expression(self.layout.until)}, _Printer())
            yield "passed = holds > 0.0"
            yield _update(self._own(Row.PASSED), "clock", "passed")
            yield "due = select(passed, math.inf, due)"
            yield "sound |= passed"
        yield "fires &= due <= end"
        yield from self._change()
        if self.careful:
            yield f"{self._copy(FAULT)} = select(sound, 0.0, fault)"
        yield "taken = sound & (due <= end)"
        yield "fires &= sound"
        yield "running += taken"
        yield f"{self._own(Row.DUE)} = select(sound, due, math.nan)"
        yield _update(self._own(Row.CLOCK), "due", "taken")
        yield _update(self._own(Row.PICK), "0.0", "taken")
        if self.timed:
            yield _update(self._own(Row.WINDOW), "next_window", "taken")
        yield from (_update(self._copy(row), f"new{j}", "fires") for j, row in enumerate(self.held))
        exits = " | ".join(f"exits(x{j}, new{j})" for j in range(len(self.symbolic.x)))
        first = self._copy(EXIT_STEP)
        yield _update(first, "due*(1.0/dt)", f"fires & ({exits}) & ({first} == math.inf)")
        for j, row in self.layout.peaks.items():
            yield _update(self._copy(row), f"max({self._copy(row)}, new{j})", "fires")

    def _direct(self) -> Iterator[str]:
        yield from self._rates()
        yield f"due = t = clock + {cell(self.rows[Row.WAIT])}/total"
        yield f"pick = {self._own(Row.PICK)}*total"
        yield "fires = True"

    def _thinned(self) -> Iterator[str]:
        yield f"window = {self._own(Row.WINDOW)}"
        bounds = Bounds(self.symbolic.t, "(clock, clock + window)", _Printer())
        for k, channel in enumerate(self.channels):
            bound = bounds.above(channel.rate)
            if self.careful:
                bound = f"{bound} if {bound} < math.inf else limit(math.nan, {bounds.above(self._near(channel.rate))})"
            bounds.lines.append(f"bound{k} = numpy.maximum({bound}, 0.0)")
        yield from bounds.lines
        yield f"bound = 0.0 + {' + '.join(f'bound{k}' for k in range(len(self.channels)))}"
        yield f"wait = {cell(self.rows[Row.WAIT])}/bound"
        yield "bounded = bound < math.inf"
        yield "fires = bounded & (wait < window)"
        yield "due = clock + select(bounded, min(wait, window), 0.0)"
        yield f"next_window = window*select(bound*window < {FEWEST}, 2.0, select(bound*window < {MOST}, 1.0, 0.5))"
        yield "t = min(due, end)"
        yield from self._rates()
        for k in range(len(self.channels)):
            slack = f" + {ROUNDING}*size{k}" if self.careful else ""
            within = f"(r{k} <= bound{k}*(1 + {ROUNDING}){slack}) & (bound{k} < math.inf)"
            yield from self._require(
                f"({within}) | ((not bounded) & (clock + window > clock))", Fault.UNBOUNDED_RATE, k
            )
        yield f"pick = {self._own(Row.PICK)}*bound"
        yield "fires &= pick < total"

    def _rates(self) -> Iterator[str]:
        """r0, r1, …, their running sums, and the `total`."""
        rates = [channel.rate for channel in self.channels]
        targets = {f"r{k}": rate for k, rate in enumerate(rates)}
        if self.careful:
            targets |= {f"beside{k}": self._near(rate) for k, rate in enumerate(rates)}
            targets |= {f"size{k}": _size(self._near(rate)) for k, rate in enumerate(rates)}
        yield from assignments(targets, _Printer())
        for k in range(len(rates)):
            if self.careful:
                yield f"r{k} = limit(float(r{k}), float(beside{k}))"
                yield f"r{k} = 0.0 if -{ROUNDING}*size{k} <= r{k} < 0.0 and r{k} > -math.inf else r{k}"
                yield from self._require(f"abs(r{k}) < math.inf", Fault.UNDEFINED_RATE, k)
            yield from self._require(f"r{k} >= 0.0", Fault.NEGATIVE_RATE, k)
            yield f"total = sum{k} = {f'sum{k - 1} + ' if k else ''}float(r{k})"
        yield "total = abs(total)"  # a wait at the rate −0 would be −∞
        yield from self._require("total < math.inf", Fault.UNDEFINED_RATE, 0)

    def _change(self) -> Iterator[str]:
        """new0, new1, …: the counts after the event that is picked."""
        last = len(self.channels) - 1
        columns = list(zip(*(channel.changes for channel in self.channels), strict=True))
        changes = {change: f"d{k}" for k, change in enumerate(dict.fromkeys(sum(columns, ())))}
        yield from assignments({name: change for change, name in changes.items()}, _Printer())
        picked = f"({' + '.join(f'(pick >= sum{k})' for k in range(last)) or 0})"
        for j, column in enumerate(columns):
            yield f"change = float({changes[column[last]]})"
            for k in reversed(range(last)):
                if column[k] != column[k + 1]:
                    yield f"change = select(pick < sum{k}, {changes[column[k]]}, change)"
            yield f"new{j} = x{j} + change"
            if self.absorb and j < len(self.symbolic.x):
                gone = f" & ({self._copy(self.layout.peaks[j])} > 0.0)" if j in self.layout.absent else ""
                yield f"new{j} = select((x{j} == 0.0){gone}, 0.0, new{j})"
            if not all(change.is_Integer for change in column):
                whole = f"(numpy.floor(new{j}) == new{j}) & (new{j} < {float(MOST_STEPS)})"
                yield from self._require(f"(not fires) | ({whole})", Fault.NOT_WHOLE, picked)
            yield from self._require(f"(not fires) | (new{j} >= 0.0)", Fault.BELOW_ZERO, picked)

    def _require(self, condition: str, fault: Fault, event: int | str) -> Iterator[str]:
        if self.careful:
            yield f"fault = select((fault > 0.0) | ({condition}), fault, {int(fault)} + {len(Fault)}*{event})"
        yield f"sound &= {condition}"

    def _near(self, rate: sympy.Expr) -> sympy.Expr:
        """With the stand-in for each count that is zero."""
        return rate.xreplace({x: sympy.Symbol(f"near{j}") for j, x in enumerate(self.symbolic.x)})

    def _copy(self, row: int) -> str:
        return cell(self.rows.copy(row))

    def _own(self, row: Row) -> str:
        return self._copy(self.rows[row])


def _size(rate: sympy.Expr) -> sympy.Expr:
    """What the rate would be if none of its terms cancelled."""
    if rate.is_Add or rate.is_Mul:
        return rate.func(*map(_size, rate.args))
    if isinstance(rate, sympy.sin | sympy.cos):
        return sympy.S.One
    return above(rate, sympy.S.Zero, rate, -rate)


def _update(target: str, value: str, condition: str) -> str:
    return f"{target} = as_float(as_word(select({condition}, {value}, {target})) + nought)"


def _each(lines: Iterable[str]) -> list[str]:
    return ["for i in range(size):", *indented(lines)]


def _nested(lines: Iterable[str], depth: int) -> str:
    return "\n".join("    " * depth + line for line in lines)
