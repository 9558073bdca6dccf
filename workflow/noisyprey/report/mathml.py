"""Typeset equations as MathML, which browsers draw without scripts. Terms keep the order in which they were typed."""

from collections.abc import Iterator
from functools import cache

from markupsafe import Markup

from noisyprey.drawing.labels import pieces, squared
from noisyprey.models.arithmetic import COMPARISONS
from noisyprey.models.expression import Operation, Tree, parse
from noisyprey.models.model import Model
from noisyprey.models.terms.driver import Driver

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


def _times(coefficient: str, factor: Markup) -> Markup:
    tree = parse(coefficient)
    return factor if tree == 1.0 else _operand(tree, _PRODUCT) + _THIN + factor


def _math(*content: str) -> Markup:
    return Markup('<math displaystyle="true">{}</math>').format(_tag("mrow", *content))


@cache
def symbol(name: str) -> Markup:
    return _tag("math", _name(name))


def equations(model: Model, time: str = "t") -> Iterator[Markup]:
    """One line for each variable, and one for each coloured noise."""
    for variable, text in model.rhs.items():
        if model.kind == "map":
            yield _math(_name(variable), _sign("↦"), _term(parse(text)))
        else:
            yield _flow(model, variable, time)
    for driver in model.drivers:
        yield _driver(driver, time)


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
    if variable in model.noise:
        noise = _times(model.noise[variable], _D + _tag("msub", _name("W"), x))
        return _math(_D, x, _sign("="), _fenced(drift, "[", "]"), _THIN, _D, t, _sign("+"), noise)
    d = _tag("mi", "∂") if model.diffusion else _D
    return _math(_tag("mfrac", _tag("mrow", d, x), _tag("mrow", d, t)), _sign("="), drift)


def _driver(driver: Driver, time: str) -> Markup:
    name = _name(driver.name)
    if driver.feature == "telegraph":
        flips = _tag("mtext", ",\u2002flipping at the rate\u2002"), _term(Operation("/", (parse(driver.rate), 2.0)))
        return _math(name, _sign("="), _sign("±"), _operand(parse(driver.strength), _PRODUCT), *flips)
    decay, noise = _times(driver.rate, name + _THIN + _D + _name(time)), _D + _tag("msub", _name("W"), name)
    return _math(_D, name, _sign("="), _sign("-"), decay, _sign("+"), _times(driver.strength, noise))
