"""Write a step that calls the model's own, and notes the time at which each path first meets a condition.

Each inequality low < high has a distance, low − high or log(low/high), which white noise gives a variance.
A path that has passed is put back at the start every few steps, so that it does no harm.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import sympy

from noisyprey.models.condition import Below, Condition, condition, inequalities, is_positive
from noisyprey.models.expression import parse
from noisyprey.models.symbolic import Symbolic, assignments, to_sympy
from noisyprey.solvers.ensemble.layout import ESCAPED, FAULT, RESET, UNDERFLOWED, Layout
from noisyprey.solvers.ensemble.plan import LANES
from noisyprey.solvers.ensemble.scheme import StepPrinter, cell, each_path, hoisted, indented

ROUNDING = 1e-12  # jumps that add up to a threshold but for this share of it have reached it
HUGE = 1e150  # a path beyond this has escaped
TINY = 1e-280  # one that passes from nearer than this has underflowed

_MODULE = """import math

import numba
import numpy

from noisyprey.models import floats, jitted
from noisyprey.solvers.ensemble import elementary
from noisyprey.solvers.ensemble.bridge import crossing, holds, is_near
from noisyprey.solvers.ensemble.intrinsics import call_step
from noisyprey.solvers.ensemble.sampler import exponential

REAL, WORD = numba.types.CPointer(numba.float64), numba.types.CPointer(numba.uint64)


@numba.njit(error_model="numpy", no_cpython_wrapper=True, no_cfunc_wrapper=True)
def measure(state, constants, t):
{measure}


@numba.cfunc(numba.void(REAL, WORD, REAL, REAL, numba.float64, numba.float64), cache=True, error_model="numpy")
def step(state, words, normals, constants, count, t):
{step}
"""


@dataclass(frozen=True)
class UntilStep:
    """After the model's constants come the address of its step, the values of the `names`, and the start.

    The rows follow the model's: the time of passage, and then those named here.
    """

    layout: Layout
    until: str
    names: tuple[str, ...]  # of the constants in `until`
    positive: tuple[str, ...]  # the names that stay above zero
    first: int  # how many constants the model has. Its parameters are the last

    @cached_property
    def whole(self) -> Condition:
        return condition(parse(self.until))

    @cached_property
    def parts(self) -> list[Below]:
        return list(dict.fromkeys(inequalities(self.whole)))

    @cached_property
    def symbolic(self) -> Symbolic:
        return Symbolic(self.layout.model, averaged=False)

    @cached_property
    def last_jumps(self) -> list[int]:
        """The rows that say in which step each jump last came."""
        terms = zip(self.layout.model.terms, self.layout.terms, strict=True)
        return [rows[term.rows.index("last")] for term, rows in terms if term.feature == "jumps"]

    @cached_property
    def rows(self) -> dict[str, int]:
        each = [f"{name}{k}" for k in range(len(self.parts)) for name in ("before", "after", "spread", "old_spread")]
        names = ["passage", "due", *each]
        return {name: self.layout.size + index for index, name in enumerate(names)}

    def source(self) -> str:
        bodies = {"measure": self._measure(), "step": self._step()}
        text = _MODULE.format(**{name: "\n".join(indented(lines)) for name, lines in bodies.items()})
        return f"{text}\n\nROWS = {self.layout.size + len(self.rows)}\n"

    def _own(self, name: str) -> str:
        return cell(self.rows[name])

    def _measure(self) -> Iterator[str]:
        """Each distance, and its variance in a step."""
        symbolic, layout = self.symbolic, self.layout
        model = layout.model
        named = {name: sympy.Symbol(f"q{k}") for k, name in enumerate(self.names)}
        symbols = symbolic.symbols | named
        columns = [symbolic.vector(column) for column in model.shocks.values() if model.kind == "flow"]
        plain = {name for j, name in enumerate(model.variables) if j not in layout.logs}
        in_logs_or_fixed = set(self.positive) - plain
        logs = {sympy.log(symbolic.x[j]): sympy.Symbol(f"log{j}") for j in layout.logs}
        targets = {}
        for k, part in enumerate(self.parts):
            low, high = to_sympy(part.low, symbols), to_sympy(part.high, symbols)
            in_logs = model.kind == "flow" and all(
                is_positive(side, in_logs_or_fixed) for side in (part.low, part.high)
            )
            distance = sympy.log(low / high) if in_logs else low - high
            slopes = [distance.diff(x) for x in symbolic.x]
            kicks = [sum(slope * entry for slope, entry in zip(slopes, column, strict=True)) for column in columns]
            targets[f"distance{k}"] = sympy.expand_log(distance, force=True).xreplace(logs) if in_logs else distance
            targets[f"variance{k}"] = sympy.Add(*(kick**2 for kick in kicks))
            targets[f"size{k}"] = sympy.S.One if in_logs else high
        yield "dt = constants[0]"
        yield from (f"{p} = constants[{self.first + k}]" for k, p in enumerate(symbolic.p, start=-len(symbolic.p)))
        yield from (f"{q} = constants[{self.first + k}]" for k, q in enumerate(named.values(), start=1))
        forcing, varying = hoisted(targets, symbolic)
        yield from assignments(forcing, StepPrinter())
        lines = [f"{x} = {cell(row)}" for x, row in zip(symbolic.x, layout.variables, strict=True)]
        lines += [f"log{j} = {cell(row)}" for j, row in layout.logarithms.items()]
        recorded = dict(zip(model.simulated, layout.recorded, strict=True))
        lines += [f"{e} = {cell(recorded[name])}" for name, e in symbolic.environment.items() if name in recorded]
        lines += assignments(varying, StepPrinter())
        for k in range(len(self.parts)):
            if self.last_jumps:
                lines += [f"distance{k} = 0.0 if abs(distance{k}) < {ROUNDING}*abs(size{k}) else distance{k}"]
            lines += [f"{self._own(f'after{k}')} = distance{k}"]
            # Beyond the threshold the noise may be undefined.
            lines += [f"{self._own(f'spread{k}')} = dt*variance{k} if variance{k} < math.inf else 0.0"]
        yield from each_path(lines)

    def _step(self) -> Iterator[str]:
        own, rows = self._own, self.layout.variables
        starts = enumerate(self.layout.position, start=self.first + 1 + len(self.names))
        yield "dt = constants[0]"
        yield from (f"start{row} = constants[{index}]" for index, row in starts)
        yield f"streams = numba.carray(words, (4, {LANES}))"
        yield "if count == 1.0:"
        yield "    measure(state, constants, t)"
        kept = []
        for k in range(len(self.parts)):
            kept += [f"{own(f'before{k}')} = {own(f'after{k}')}", f"{own(f'old_spread{k}')} = {own(f'spread{k}')}"]
        yield from each_path(kept)
        arrays = "numba.carray(state, 1), streams, numba.carray(normals, 1), numba.carray(constants, 1)"
        yield f"call_step(int(constants[{self.first}]), {arrays}, count, t)"
        yield "measure(state, constants, count*dt)"
        escaped = " | ".join(f"(abs({cell(row)}) > {HUGE})" for row in rows)
        near = self._joined(self.whole, "is_near({ends})", ("({} | {})", "({} & {})"))
        waiting = f"({own('passage')} == math.inf)"
        yield "busy = 0"
        yield from each_path([f"due = {waiting} & ({near} | {escaped})", f"{own('due')} = due", "busy += due"])
        yield "if busy:"
        yield from indented(each_path([f"if {own('due')} > 0.0:", *indented(self._decide(escaped))]))
        held = {**{row: f"start{row}" for row in self.layout.position}, FAULT: "0.0"}
        yield f"if int(count) % {RESET} == 0:"
        yield from indented(each_path([f"if not {waiting}:", *(f"    {cell(row)} = {x}" for row, x in held.items())]))

    def _decide(self, escaped: str) -> Iterator[str]:
        """For a path near the threshold. A map's step and a jump may leap over a region, so their ends alone count."""
        own = self._own
        extremes = ("min({}, {})", "max({}, {})")
        if self.layout.model.kind == "map":
            yield f"share = {self._joined(self.whole, '(1.0 if holds({after}, {strict}) else math.inf)', extremes)}"
        else:
            leap = "(math.exp(-luck) if holds({after}, {strict}) else math.inf)"  # at any time in the step
            bridge = "crossing({ends}, {strict}, luck, streams, i)"
            jumped = " or ".join(f"{cell(row)} == count" for row in self.last_jumps) or "False"
            yield "luck = exponential(streams, i)"
            yield f"if {jumped}:"
            yield f"    share = {self._joined(self.whole, leap, extremes)}"
            yield "else:"
            yield f"    share = {self._joined(self.whole, bridge, extremes)}"
        undefined = " or ".join(f"math.isnan({own(f'after{k}')})" for k in range(len(self.parts)))
        vanished = " or ".join(f"0.0 < {own(f'before{k}')} < {TINY}" for k in range(len(self.parts)))
        yield "if share <= 1.0:"
        yield f"    {own('passage')} = {UNDERFLOWED} if {vanished} else t + share*dt"
        yield f"elif {escaped}:"
        yield f"    {own('passage')} = {ESCAPED}"
        yield f"elif {undefined}:"
        yield f"    {cell(self.layout.variables[0])} = math.nan"

    def _joined(self, whole: Condition, each: str, joints: tuple[str, str]) -> str:
        """The template `each` for every inequality, with the `joints` for `or` and for `and`."""
        if isinstance(whole, Below):
            k = self.parts.index(whole)
            before, after, spread, old = (
                self._own(f"{name}{k}") for name in ("before", "after", "spread", "old_spread")
            )
            return each.format(ends=f"{before}, {after}, 0.5*({old} + {spread})", after=after, strict=whole.strict)
        first, *rest = (self._joined(part, each, joints) for part in whole.parts)
        for part in rest:
            first = joints[whole.word == "and"].format(first, part)
        return first
