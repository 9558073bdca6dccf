"""Refuse, before any path is run, a condition that holds at once, never holds, or cannot be followed exactly."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from noisyprey.analysis.long_run.absorption import boundary_for, has_root
from noisyprey.analysis.long_run.pace import common_period
from noisyprey.analysis.long_run.request import Request
from noisyprey.errors import AnalysisError
from noisyprey.models.condition import Below, Condition, condition, inequalities, is_positive, jumps_with
from noisyprey.models.expression import CONSTANTS, evaluate, names, parse
from noisyprey.models.model import Model
from noisyprey.models.terms.random import Random
from noisyprey.models.tokens import substitute
from noisyprey.solvers.ensemble.observables import over_arrays
from noisyprey.solvers.ensemble.survivors import Until
from noisyprey.solvers.positivity import positivity


def checked_until(request: Request, text: str, constants: Mapping[str, float]) -> Until:
    model = request.system.model
    tree = parse(text)
    whole = condition(tree)
    if evaluate(tree, {"t": 0.0, **constants, **request.start}.__getitem__):
        raise AnalysisError("`until` holds at the start already; it must say when a path has passed")
    kept = _kept_positive(request)
    above_zero = {name for name, value in constants.items() if value > 0}
    until = Until(text, constants, frozenset({*CONSTANTS, *above_zero, *kept}))
    if _never(whole, until):
        if used := sorted(names(tree) & kept):
            cause = f"{' and '.join(used)} may come near zero, but cannot reach it; use a threshold above zero"
            raise AnalysisError(f"`until` never holds: {cause}")
        raise AnalysisError("`until` never holds")
    sides = [side for part in inequalities(whole) for side in (part.low, part.high)]
    if not request.exact and any(jumps_with(side, model.variables) for side in sides):
        raise AnalysisError("a side of a comparison in `until` jumps, which hides crossings between steps")
    return until


def prepared(request: Request, until: Until) -> Request:
    """With the forcing's period if it has one, and the rule at an axis where the noise has a root."""
    system = request.system
    if "events" in system.model.features:
        return replace(request, until=_for_events(until, system.model))
    with suppress(AnalysisError):
        request = replace(request, period=common_period(system))
    boundary = boundary_for(system, request.state)
    if boundary == "reflect":
        on_axes = dict(zip(system.model.variables, request.state * ~has_root(system, request.state), strict=True))
        if over_arrays(parse(until.text), {"t": 0.0, **until.constants, **on_axes}):  # a mirror would hide the passage
            return request
    return replace(request, boundary=boundary)


def _for_events(until: Until, model: Model) -> str:
    """Their step knows the model's own names alone, and looks at `until` after each event."""
    if model.time in names(parse(until.text)):
        raise AnalysisError(
            "with `events`, `until` cannot depend on the time; `t_end` gives the share passed by a time"
        )
    foreign = {name: f"({float(value)!r})" for name, value in until.constants.items() if name not in model.parameters}
    return substitute(until.text, foreign)


def _kept_positive(request: Request) -> set[str]:
    """The variables that cannot reach zero. In a map, those whose next value is positive by its form."""
    system = request.system
    model = system.model
    kept = {name for name, value in request.start.items() if value > 0}
    if model.kind == "flow":
        unreachable = positivity(system, request.state, request.t_end or 1.0).unreachable
        return {name for name, flag in zip(model.variables, unreachable, strict=True) if flag and name in kept}
    fixed = {name for name, value in system.parameters.items() if value > 0}
    fixed |= {term.name for term in model.terms if isinstance(term, Random) and term.law == "lognormal"}
    kept -= {name for column in model.shocks.values() for name in column}
    while lost := {name for name in kept if not is_positive(parse(model.rhs[name]), fixed | kept)}:
        kept -= lost
    return kept


def _never(whole: Condition, until: Until) -> bool:
    if not isinstance(whole, Below):
        return (any if whole.word == "and" else all)(_never(part, until) for part in whole.parts)
    if not names(whole.high) <= until.constants.keys():
        return False
    high = evaluate(whole.high, until.constants.__getitem__)
    if not names(whole.low) <= until.constants.keys():
        return high <= 0 and is_positive(whole.low, until.positive)
    low = evaluate(whole.low, until.constants.__getitem__)
    return low >= high if whole.strict else low > high
