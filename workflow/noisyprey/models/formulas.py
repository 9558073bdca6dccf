"""Write out the named formulas that an expression uses."""

from collections.abc import Iterable, Mapping

from noisyprey.errors import InputError
from noisyprey.models.expression import names, parse
from noisyprey.models.tokens import MAX_LENGTH, substitute

MAX_FORMULA_DEPTH = 20


def reached(texts: Iterable[str], formulas: Mapping[str, str]) -> set[str]:
    """The names in `texts`, and in the formulas that they use."""
    found: set[str] = set()
    pending = list(texts)
    while pending:
        new = names(parse(pending.pop())) - found
        found |= new
        pending += [formulas[name] for name in new if name in formulas]
    return found


def check_nesting(name: str, through: tuple[str, ...]) -> None:
    """`through` are the formulas by way of which the formula `name` is used."""
    if name in through:
        circle = " → ".join([*through[through.index(name) :], name])
        raise InputError(f"the formula '{name}' depends on itself: {circle}")
    if len(through) >= MAX_FORMULA_DEPTH:
        raise InputError(f"formulas nest deeper than the limit of {MAX_FORMULA_DEPTH}")


def written_out(text: str, formulas: Mapping[str, str]) -> str:
    """`text` with each of the `formulas` in brackets in place of its name."""
    done: dict[str, str] = {}

    def write(part: str, through: tuple[str, ...]) -> str:
        used = sorted(names(parse(part)) & formulas.keys())
        for name in used:
            check_nesting(name, through)
            if name not in done:
                done[name] = f"({write(formulas[name], (*through, name))})"
        whole = substitute(part, done) if used else part
        if len(whole) > MAX_LENGTH:
            raise InputError(f"with its formulas written out, this is longer than the limit of {MAX_LENGTH} characters")
        return whole

    whole = write(text, ())
    try:
        parse(whole)
    except InputError as error:
        raise InputError(f"with its formulas written out, {error}") from None
    return whole
