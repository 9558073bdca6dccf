"""The parameters, formulas and results from which a claim or a measurement is computed."""

from collections.abc import Iterable

from noisyprey.cases.setup import Setup
from noisyprey.models.expression import names, parse
from noisyprey.models.formulas import reached
from noisyprey.reader.paper import Paper
from noisyprey.reader.schema import ClaimBlock, Quantity


def source_of(name: str, quantity: Quantity, default: str | None = None) -> tuple[str, str]:
    """The case that gives `name` its value, and the name there: `fine.hopf.at` is `hopf.at` in the case `fine`."""
    alias, dot, rest = name.partition(".")
    if dot and alias in quantity.others:
        return quantity.others[alias], rest
    return quantity.case or default or "", name


def with_formulas(case: Setup, texts: Iterable[str]) -> set[str]:
    """The names in `texts` and in the formulas that they use. A parameter or a variable hides a formula."""
    hidden = {*case.parameters, *case.model.variables}
    return reached(texts, {name: text for name, text in case.formulas.items() if name not in hidden})


def ingredients(paper: Paper, quantity: Quantity) -> dict[str, set[str]]:
    """By case, the quantity's own first. Those of a claim's second method are among them."""
    found: dict[str, set[str]] = {quantity.case: set()} if quantity.case and quantity.value else {}
    second = [quantity.confirm] if isinstance(quantity, ClaimBlock) and quantity.confirm else []
    for part in (quantity, *second):
        for written in sorted(names(parse(part.value)) if part.value else ()):
            case, name = source_of(written, part, quantity.case)
            used = with_formulas(paper.cases[case], [name])
            found.setdefault(case, set()).update(used, *map(sample_size, used))
    return found


def sample_size(name: str) -> list[str]:
    """That a theorem holds in a survey means little without the number of points that tested it."""
    test = name.removesuffix(".holds")
    return [f"{test}.tested", f"{test}.violations"] if name.startswith("survey.") and test != name else []
