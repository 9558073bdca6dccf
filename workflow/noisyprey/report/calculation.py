"""How a claim or a measurement was computed, with every name in it defined."""

import inspect
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from noisyprey.cases.setup import EQUILIBRIUM_RESULTS, Setup
from noisyprey.claims.ingredients import ingredients, sample_size, source_of, with_formulas
from noisyprey.claims.verdicts import show
from noisyprey.models.expression import names, parse
from noisyprey.models.tokens import NAME
from noisyprey.reader.paper import Paper
from noisyprey.reader.schema import Quantity

Values = Mapping[tuple[str, str], str]  # ingredients.csv, by case and name


@dataclass(frozen=True)
class Symbol:
    name: str
    value: str  # empty where it has no single value
    meaning: str
    formula: str = ""


@dataclass(frozen=True)
class Method:
    key: str
    description: str
    settings: dict[str, Any]
    tests: dict[str, dict[str, str]]  # those of a survey that are used


@dataclass(frozen=True)
class Basis:
    """What one case contributes to a calculation."""

    case: Setup
    alias: str
    symbols: list[Symbol]  # the results, and then the formulas
    methods: list[Method]


@dataclass(frozen=True)
class Calculation:
    named: list[Symbol]  # the names that stand in the expression itself
    bases: list[Basis]


def calculation(paper: Paper, quantity: Quantity, values: Values) -> Calculation:
    aliases = {case: alias for alias, case in quantity.others.items()}
    used = ingredients(paper, quantity)
    bases = [_basis(paper, paper.cases[case], aliases.get(case, ""), used[case], values) for case in used]
    named = []
    for written in sorted(names(parse(quantity.value)) if quantity.value else ()):
        source, name = source_of(written, quantity)
        case, prefix = paper.cases[source], written.removesuffix(name)
        for each in sample_size(name) or [name]:
            value = values.get((source, each)) or show(case.parameters.get(each))
            named.append(Symbol(prefix + each, value, _meaning(paper, case, each)))
    return Calculation(named, bases)


def _basis(paper: Paper, case: Setup, alias: str, used: set[str], values: Values) -> Basis:
    methods = list(_methods(case, used))
    # The equations and the analyses' settings have formulas of their own.
    settings = json.dumps([[method.settings, method.tests] for method in methods], ensure_ascii=False)
    further = with_formulas(case, set(re.findall(NAME, settings)) & case.formulas.keys())
    further |= paper.formulas_of(case).keys()
    formulas = {name: text for name, text in case.formulas.items() if name not in case.parameters}
    results = sorted(used - {*formulas, *case.parameters})
    symbols = [
        Symbol(name, values.get((case.id, name), ""), _meaning(paper, case, name), formulas.get(name, ""))
        for name in [*results, *(name for name in formulas if name in used | further)]
    ]
    return Basis(case, alias, symbols, methods)


def _methods(case: Setup, used: set[str]) -> Iterator[Method]:
    for key, analysis in case.analyses.items():
        if results := [name.split(".")[1] for name in used if name.startswith(f"{key}.")]:
            settings = analysis.model_dump(mode="json", by_alias=True, exclude_none=True)
            tests = {name: test for name, test in settings.pop("tests", {}).items() if name in results}
            first_sentence = re.split(r"(?<=\.)\s", inspect.getdoc(analysis) or "")[0]
            yield Method(key, first_sentence.replace("`", ""), settings, tests)


def _meaning(paper: Paper, case: Setup, name: str) -> str:
    """The file's own words, or else those of the reference for this result."""
    if name in paper.file.meanings or name in case.formulas:
        return paper.file.meanings.get(name, "")
    key, dot, result = name.partition(".")
    if dot and key in case.analyses:
        return _described(result, case.analyses[key].results)
    return _described(name, EQUILIBRIUM_RESULTS)


def _described(name: str, meanings: Mapping[str, str]) -> str:
    """A pattern has {x} and {y} for variables, which its meaning calls x and y, and <...> for any other part."""
    for pattern, meaning in meanings.items():
        regex = re.sub(r"<\w+>", ".+", pattern.replace(".", r"\."))
        if match := re.fullmatch(re.sub(r"\{(\w)\}", r"(?P<\1>[^.]+)", regex), name):
            variables = match.groupdict()
            words = re.split(r"\b([xy])\b", meaning.partition(". ")[0].replace("`", ""))
            return "".join(variables.get(word, word) for word in words)
    return ""
