"""Typeset equations as MathML, which browsers draw without scripts. Terms keep the order in which they were typed."""

from collections.abc import Iterable, Iterator
from functools import cache

from markupsafe import Markup

from noisyprey.drawing.labels import pieces, squared
from noisyprey.models.arithmetic import COMPARISONS
from noisyprey.models.expression import Operation, Tree, parse
from noisyprey.models.model import Model
from noisyprey.models.terms.driver import Driver
from noisyprey.models.terms.events import Events
from noisyprey.models.terms.jumps import Jumps
from noisyprey.models.terms.random import Random
from noisyprey.models.terms.regimes import Regimes
from noisyprey.models.terms.wiener import Wiener

_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_SUM, _PRODUCT, _POWER, _ATOM = 3, 4, 5, 6
_BINDING = {"or": 0, "and": 1, "not": 1, "+": _SUM, "-": _SUM, "negative": _SUM, "*": _PRODUCT, "^": _POWER}
_BINDING |= dict.fromkeys(COMPARISONS, 2) | {"/": _POWER}  # a fraction's bar is its own bracket
_THIN = Markup('<mspace width="0.12em"></mspace>')
_D = Markup('<mi mathvariant="normal">d</mi>')


def _tag(name: str, *content: str) -> Markup:
    return Markup("<{0}>{1}</{0}>").format(name, Markup().join(content))


def _sign(sign: str) -> Markup:
    return _tag("mo", _SIGNS.get(sign, sign))


def _fenced(content: Markup, left: str = "(", right: str = ")") -> Markup:
    return _tag("mrow", _sign(left), content, _sign(right))


def _name(name: str) -> Markup:
    if root := squared(name):
        return _tag("msup", _name(root), _tag("mn", "2"))
    base, subscript = pieces(name)
    if not subscript:
        return _tag("mi", base)
    return _tag("msub", _tag("mi", base), _tag("mn" if subscript.isdigit() else "mi", subscript))


def _number(value: float) -> Markup:
    mantissa, _, exponent = f"{value:.15g}".partition("e")
    if not exponent:
        return _tag("mn", mantissa)
    power = _tag("msup", _tag("mn", "10"), _tag("mn", str(int(exponent)).replace("-", "−")))
    return _tag("mrow", _tag("mn", mantissa), _sign("×"), power)


def _starts_with_number(tree: Tree) -> bool:
    if isinstance(tree, Operation) and tree.sign in ("*", "^", "/"):
        return _starts_with_number(tree.operands[0])
    return isinstance(tree, float)


def _term(tree: Tree, within: int = 0) -> Markup:
    """`tree` in brackets if it binds less tightly than `within`."""
    if not isinstance(tree, Operation):
        if isinstance(tree, str):
            return _name(tree)
        return _fenced(_number(tree)) if within == _ATOM and "e" in f"{tree:.15g}" else _number(tree)
    body = _operation(tree)
    return _fenced(body) if _BINDING.get(tree.sign, _ATOM) < within else body


def _operation(tree: Operation) -> Markup:
    first, last = tree.operands[0], tree.operands[-1]
    match tree.sign:
        case "/":
            return _tag("mfrac", _term(first), _term(last))
        case "^":
            return _tag("msup", _term(first, _ATOM), _term(last))
        case "*":
            # −a·b is parsed as (−a)·b, and reads the same without the brackets.
            leading = isinstance(first, Operation) and first.sign == "negative"
            between = _sign("·") if _starts_with_number(last) else _THIN
            return _tag("mrow", _term(first, 0 if leading else _PRODUCT), between, _operand(last, _PRODUCT))
        case "negative" | "not":
            return _tag("mrow", _sign("¬" if tree.sign == "not" else "-"), _operand(first, _PRODUCT))
        case "delay":
            moment = "t" if last == 0.0 else Operation("-", ("t", last))
            return _tag("mrow", _term(first), _fenced(_term(moment)))
        case "sqrt":
            return _tag("msqrt", _term(first))
        case sign if sign in _FENCES:
            return _fenced(_term(first), *_FENCES[sign])
        case sign if sign in _BINDING:
            rest = [_sign(sign) + _operand(operand, _BINDING[sign] + 1) for operand in tree.operands[1:]]
            return _tag("mrow", _term(first, _BINDING[sign]), *rest)
    return _tag("mrow", _tag("mi", tree.sign), _fenced(_sign(",").join(map(_term, tree.operands))))


def _operand(tree: Tree, within: int) -> Markup:
    """A term that follows a sign, in brackets if it starts with a minus."""
    head = tree
    while isinstance(head, Operation) and head.sign == "*":
        head = head.operands[0]
    return _term(tree, _ATOM if isinstance(head, Operation) and head.sign == "negative" else within)


def _times(coefficient: str, factor: Markup, between: Markup = _THIN) -> Markup:
    tree = parse(coefficient)
    return factor if tree == 1.0 else _operand(tree, _PRODUCT) + between + factor


def _indexed(letter: str, name: str) -> Markup:
    return _tag("msub", _name(letter), _name(name))


def _words(text: str) -> Markup:
    return Markup('<mtext class="words">{}</mtext>').format(text)


def _math(*content: str) -> Markup:
    return Markup('<math displaystyle="true">{}</math>').format(_tag("mrow", *content))


@cache
def symbol(name: str) -> Markup:
    return _tag("math", _name(name))


def equations(model: Model, time: str = "t") -> Iterator[Markup]:
    """The events, if there are any; one line for each variable; and then what each noise is."""
    if events := [leap for leap in model.leaps if isinstance(leap, Events)]:
        yield _events(events, model.variables)
        yield _math(_words("Their mean flow is"))
    for variable in model.rhs:
        yield _map(model, variable) if model.kind == "map" else _flow(model, variable, time)
    if model.kind == "map" and model.shocks:
        yield _math(_words("Each"), _name("xi"), _words("is a standard normal, drawn afresh each step"))
    for term in model.terms:
        match term:
            case Wiener() if model.kind == "flow":
                yield from (_math(_name(name), _words("is a Wiener process")) for name in term.shocks)
            case Driver():
                yield _driver(term, time)
            case Jumps():
                yield from _jump(term, time)
            case Regimes():
                yield from _regimes(term)
            case Random():
                law = _operation(Operation(term.law, (parse(term.first), parse(term.second))))
                yield _math(_name(term.name), _sign("∼"), law, _words("drawn afresh each step"))


@cache
def expression(text: str) -> Markup:
    return _math(_term(parse(text)))


@cache
def definition(name: str, text: str) -> Markup:
    return _math(_name(name), _sign("="), _term(parse(text), _SUM))


def _flow(model: Model, variable: str, time: str) -> Markup:
    x, t = _name(variable), _name(time)
    terms = [_term(parse(model.rhs[variable]))]
    terms += [_times(each.couples[variable], _name(each.name)) for each in model.drivers if variable in each.couples]
    if variable in model.diffusion:
        terms.append(_times(model.diffusion[variable], _tag("msup", _tag("mi", "∇"), _tag("mn", "2")) + x))
    drift = _sign("+").join(terms)
    calculus = _sign("∘") if "stratonovich" in model.features else _THIN
    noises = [
        _times(column[variable], _D + (_indexed("W", name) if name in model.rhs else _name(name)), calculus)
        for name, column in model.shocks.items()
        if variable in column
    ]
    jumps = [leap for leap in model.leaps if isinstance(leap, Jumps) and variable in leap.changes]
    noises += [_times(jump.changes[variable], _D + _counter(jump.name, jump.compensated)) for jump in jumps]
    if noises:
        return _math(_D, x, _sign("="), _sign("+").join([_fenced(drift, "[", "]") + _THIN + _D + t, *noises]))
    d = _tag("mi", "∂") if model.diffusion else _D
    return _math(_tag("mfrac", _tag("mrow", d, x), _tag("mrow", d, t)), _sign("="), drift)


def _driver(driver: Driver, time: str) -> Markup:
    name = _name(driver.name)
    if driver.feature == "telegraph":
        flips = _tag("mtext", ",\u2002flipping at the rate\u2002"), _term(Operation("/", (parse(driver.rate), 2.0)))
        return _math(name, _sign("="), _sign("±"), _operand(parse(driver.strength), _PRODUCT), *flips)
    decay, noise = _times(driver.rate, name + _THIN + _D + _name(time)), _D + _indexed("W", driver.name)
    return _math(_D, name, _sign("="), _sign("-"), decay, _sign("+"), _times(driver.strength, noise))


def _map(model: Model, variable: str) -> Markup:
    columns = {name: column for name, column in model.shocks.items() if variable in column}
    noises = [_times(column[variable], _indexed("xi", name)) for name, column in columns.items()]
    drift = _term(parse(model.rhs[variable]), _SUM if noises else 0)
    return _math(_name(variable), _sign("↦"), _sign("+").join([drift, *noises]))


def _counter(name: str, compensated: bool) -> Markup:
    """The count of a jump, N, or Ñ less its mean."""
    letter = _tag("mi", "N")
    return _tag(
        "msub",
        Markup('<mover accent="true">{}<mo>~</mo></mover>').format(letter) if compensated else letter,
        _name(name),
    )


def _jump(jump: Jumps, time: str) -> Iterator[Markup]:
    count = _counter(jump.name, False)
    yield _math(count, _words("counts jumps at the rate"), _term(parse(jump.rate)))
    if jump.compensated:
        mean = _times(jump.rate, _D + _name(time))
        yield _math(_D, _counter(jump.name, True), _sign("="), _D, count, _sign("-"), mean)


def _regimes(regimes: Regimes) -> Iterator[Markup]:
    generator = _table([_term(parse(text)) for text in row] for row in regimes.generator)
    yield _math(_words("The regimes switch by the generator"), _fenced(generator))
    head = [_tag("mtext", "regime"), *(_number(i + 1) for i in range(len(regimes.generator)))]
    rows = [[_name(name), *(_term(parse(text)) for text in texts)] for name, texts in regimes.values.items()]
    yield _math(_table([head, *rows], headed=True))


def _events(events: list[Events], variables: tuple[str, ...]) -> Markup:
    rows = [[_tag("mtext", "event"), *(_tag("mi", "Δ") + _name(name) for name in variables), _tag("mtext", "rate")]]
    for event in events:
        changes = (int(event.changes.get(name, 0)) for name in variables)
        cells = [_tag("mn", f"{change:+}".replace("-", "−") if change else "0") for change in changes]
        rows.append([_tag("mtext", event.name), *cells, _term(parse(event.rate))])
    return _math(_table(rows, headed=True))


def _table(rows: Iterable[list[Markup]], headed: bool = False) -> Markup:
    body = Markup().join(_tag("mtr", *(_tag("mtd", cell) for cell in row)) for row in rows)
    return (
        Markup('<mtable class="headed" displaystyle="true">{}</mtable>').format(body)
        if headed
        else _tag("mtable", body)
    )
