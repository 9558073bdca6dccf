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

    @property
    def varies(self) -> set[str]:
        vary = self.settings.get("vary", [])
        return {*self.settings.get("ranges", ()), *([vary] if isinstance(vary, str) else vary)}


@dataclass(frozen=True)
class Basis:
    """What one case contributes to a calculation."""

    case: Setup
    alias: str
    symbols: list[Symbol]  # the results, and then the formulas
    methods: list[Method]
    varied: set[str]  # the parameters whose value in the case plays no part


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
    formulas = {name: text for name, text in case.formulas.items() if name not in case.parameters}
    methods = {method.key: method for method in _methods(case, used)}
    sources = [methods.get(name.partition(".")[0]) for name in used - {*formulas, *case.parameters}]
    varies = [method.varies if method else set() for method in sources]
    varied = set.intersection(*varies) - used if varies else set()

    # The equations and the analyses' settings use names too, which have no single value.
    shown = used | paper.formulas_of(case).keys()
    for method in methods.values():
        words = re.findall(NAME, json.dumps(method.settings, ensure_ascii=False))
        conditions = [text for test in method.tests.values() for text in test.values()]
        shown |= with_formulas(case, [*conditions, *formulas.keys() & words])
    results = sorted(shown - {*formulas, *case.parameters, *case.model.simulated, "t"})
    symbols = []
    for name in [*results, *(name for name in formulas if name in shown)]:
        value = values.get((case.id, name), "") if name in used else ""
        symbols.append(Symbol(name, value, _meaning(paper, case, name), formulas.get(name, "")))
    return Basis(case, alias, symbols, list(_methods(case, shown)), varied)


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
    if name.endswith(".im") and (real := name.removesuffix("im") + "re") in meanings:
        return _described(real, meanings).replace("real", "imaginary")
    for pattern, meaning in meanings.items():
        regex = re.sub(r"<\w+>", ".+", pattern.replace(".", r"\."))
        if match := re.fullmatch(re.sub(r"\{(\w)\}", r"(?P<\1>[^.]+)", regex), name):
            variables = match.groupdict()
            words = re.split(r"\b([xy])\b", meaning.partition(". ")[0].replace("`", ""))
            return "".join(variables.get(word, word) for word in words)
    return ""
