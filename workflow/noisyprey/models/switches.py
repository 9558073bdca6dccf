"""What a solver must watch so as to step over nothing: switches, and the places where a pulse may hide."""

from collections.abc import Iterable

import sympy

from noisyprey.models.piecewise import Floor, Positive, Switch, Where
from noisyprey.models.symbolic import Symbolic

_PERIODIC = (sympy.sin, sympy.cos, sympy.tan)


def switches_in(symbolic: Symbolic, terms: Iterable[sympy.Expr]) -> list[sympy.Expr]:
    """Those that the state or the time can flip."""
    found = {part for term in terms for part in _parts(term) if isinstance(part, Switch)}
    return _moving(symbolic, found)


def landmarks(symbolic: Symbolic) -> tuple[list[sympy.Expr], list[sympy.Expr]]:
    """Switches that change nothing in the drift. Between two of their flips, its forcing has no peak to hide in.

    They are the zeros and the turning points of what is watched: the argument of each switch, and of each power or
    function of time alone. A variable such as s, with s′ = 1, counts as time. The first list holds those that the state
    flips, and the second those that only time does.
    """
    state = set(symbolic.x)
    clocks = {symbolic.t} | {
        x for x, rate in zip(symbolic.x, symbolic.rhs, strict=True) if not rate.free_symbols & state
    }
    switches = switches_in(symbolic, symbolic.rhs)
    timed = {
        argument
        for term in symbolic.rhs
        for part in _parts(term)
        if (part.is_Pow or part.is_Function) and not isinstance(part, (Switch, Where, *_PERIODIC))
        for argument in part.args
        if argument.free_symbols & clocks and not argument.free_symbols & (state - clocks)
    }
    found = {Positive(argument) for argument in timed}
    for argument in timed | {switch.args[0] for switch in switches}:
        along = (argument.diff(x) * rate for x, rate in zip(symbolic.x, symbolic.rhs, strict=True))
        found.add(Positive(sympy.Add(argument.diff(symbolic.t), *along)))
        # A step that spans a whole wave would end on the sides on which it began.
        found |= {Floor(2 * wave.args[0] / sympy.pi) for wave in _parts(argument) if isinstance(wave, _PERIODIC)}
    marks = _moving(symbolic, found.difference(switches))
    by_state = [mark for mark in marks if mark.free_symbols & (state - clocks)]
    return by_state, [mark for mark in marks if mark not in by_state]


def _moving(symbolic: Symbolic, switches: set[sympy.Expr]) -> list[sympy.Expr]:
    moving = (switch for switch in switches if switch.free_symbols & {*symbolic.x, symbolic.t})
    return sorted(moving, key=sympy.default_sort_key)


def _parts(expression: sympy.Expr) -> set[sympy.Expr]:
    found, pending = set(), [expression]
    while pending:
        if (part := pending.pop()) not in found:
            found.add(part)
            pending += part.args
    return found
