"""Conditions as numbers that a root finder can use, and the standard error of an expression on a case."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from contextlib import suppress

from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.expression import Operation, Tree, evaluate, parse
from noisyprey.models.tokens import plain

Lookup = Callable[[str], float]
ON_EDGE = 1e-100  # stands for a margin of zero, since an exact condition has a truth there too
PROBE = 2.0  # errors by which a result is moved to see what follows, so that a step within its interval is seen


def shortfall(tree: Tree, lookup: Lookup, formulas: Mapping[str, str]) -> float:
    """A number that is negative where a condition holds, and continuous where its two sides are."""
    match tree:
        case Operation("and" | "or" as word, operands):
            return (max if word == "and" else min)(shortfall(operand, lookup, formulas) for operand in operands)
        case Operation("not", (operand,)):
            return -shortfall(operand, lookup, formulas)
        case Operation("<" | "<=", (small, large)) | Operation(">" | ">=", (large, small)):
            return evaluate(small, lookup) - evaluate(large, lookup)
        case str() if tree in formulas:
            return shortfall(parse(formulas[tree]), lookup, formulas)
    value = evaluate(tree, lookup)
    return (-1.0 if value else 1.0) if isinstance(value, bool) else value


def estimate(case: Case, text: str) -> tuple[float, float, bool]:
    """An expression's value, its error, and whether it is a condition, whose value is positive where it holds.

    Results of one run may be correlated in any way, so their errors add. Those of different keys are independent.
    """
    tree = parse(text)
    formulas = case.setup.own_formulas
    value = case.value(text)
    error_names = case.setup.error_names([text])

    def with_results(moved: Mapping[str, float]) -> float:
        known = dict(moved)

        def lookup(name: str) -> float:
            if name not in known:
                known[name] = evaluate(parse(formulas[name]), lookup) if name in formulas else case.lookup(name)
            return known[name]

        if not isinstance(value, bool):
            return evaluate(tree, lookup)
        holds = evaluate(tree, lookup)
        size = 1.0
        with suppress(AnalysisError):  # the rest of a condition may have no value where its first part decides
            size = abs(shortfall(tree, lookup, formulas)) or (0.0 if error_names else ON_EDGE)
        return size if holds else -size

    centre = with_results({})
    errors = defaultdict[str, float](float)
    for name, error_name in error_names.items():
        try:
            result = case.lookup(name)
        except AnalysisError:  # the expression has a value, so it did without this result
            continue
        if not math.isfinite(reach := PROBE * case.lookup(error_name)):
            raise AnalysisError(f"{name} has no finite error")
        changes = []
        for side in (-reach, reach):
            with suppress(AnalysisError):
                changes.append(abs(with_results({name: result + side}) - centre))
        if not changes:
            raise AnalysisError(f"within the error of {name}, the expression has no value")
        errors[name.partition(".")[0]] += max(changes) / PROBE
    return centre, math.hypot(*errors.values()), isinstance(value, bool)


def refined(case: Case, text: str) -> Case | None:
    """The case with a much shorter step in those runs behind `text` whose errors leave out the step's bias, if any."""
    keys = {name.partition(".")[0] for name in case.setup.error_names([text])}
    finer = {key: analysis for key in keys if (analysis := case.setup.analyses[key].refined(case.model))}
    return case.with_analyses(case.setup.analyses | finer) if finer else None


def sides(text: str) -> list[str]:
    """The two sides of an expression that is one inequality, and nothing for any other."""
    tree = parse(text)
    typed = plain(text)
    if isinstance(tree, Operation) and tree.sign in ("<", "<=", ">", ">="):
        for sign in re.finditer("[<>]=?", typed):
            halves = [typed[: sign.start()].strip(), typed[sign.end() :].strip()]
            with suppress(InputError):  # this sign is within brackets
                if tuple(map(parse, halves)) == tree.operands:
                    return halves
    return []
