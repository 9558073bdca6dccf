"""Names as mathematical symbols, and users' text as text."""

import re
from collections.abc import Mapping

from noisyprey.models.tokens import plain

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
    "omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
).split()
_LETTERS = dict(zip("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", _GREEK, strict=True))
_SPELLED = {name: letter for letter, name in _LETTERS.items()}
_PARTS = {"re": r"\mathrm{Re}\,%s", "im": r"\mathrm{Im}\,%s", "abs": "|%s|"}
_SIGNS = {"**": "^", "*": "·", "-": "−", "<=": "≤", ">=": "≥", "!=": "≠"}


def text(words: str) -> str:
    """`words` so that Matplotlib reads no mathematics in them, and drops no legend entry for a leading _."""
    return re.sub("^_", r"$\\_$", words.replace("$", r"\$"))


def pieces(name: str) -> tuple[str, str]:
    """A name's base and subscript, with Greek letters for their names: `sigma1` is σ and 1."""
    match = re.fullmatch(r"([^\W\d_]+)(?:_?(\d+)|_([^\W_]+))?", name)
    base, subscript = (match[1], match[2] or match[3] or "") if match else (name, "")
    return _SPELLED.get(base, base), _SPELLED.get(subscript, subscript)


def squared(name: str) -> str:
    """The `a` of `a_squared`, or nothing."""
    root = name.removesuffix("_squared")
    return "" if root == name or root.endswith("_squared") else root


def math(name: str) -> str:
    """A name inside $…$: `sigma1` is \\sigma_{1}, `K_eff` has an upright subscript, and `a_squared` is a^2."""
    if root := squared(name):
        return f"{math(root)}^2"
    base, subscript = pieces(name)
    return _word(base) + (f"_{{{_word(subscript)}}}" if subscript else "")


def _word(word: str) -> str:
    if word in _LETTERS:
        return f"{{\\{_LETTERS[word]}}}"
    return word if word.isalnum() and len(word) == 1 else r"\mathrm{" + word.replace("_", r"\_") + "}"


def symbol(name: str) -> str:
    return f"${math(name)}$"


def formula(expression: str) -> str:
    """An expression as typed, with symbols for its names. A result such as `stationary.mean.x` is set as words."""

    def typeset(match: re.Match[str]) -> str:
        if match["power"]:
            return f"$^{{{match['power']}}}$"
        first, *rest = match["name"].split(".")
        if not rest:
            return symbol(first)
        if first == "eigenvalue" and rest[-1] in _PARTS:
            return "$" + _PARTS[rest[-1]] % f"\\lambda_{{{rest[0]}}}" + "$"
        return " ".join([first.replace("_", " "), *map(symbol, rest)])

    spelled = re.sub(r"\*\*?|-|[<>!]=", lambda sign: _SIGNS[sign[0]], plain(expression))
    pattern = r"(?<![\w.])(?P<name>[^\W\d]\w*(?:\.\w+)*)|\^(?P<power>[0-9]+(?:\.[0-9]+)?)(?![\w.^])"
    return re.sub(pattern, typeset, spelled).replace("^2$$^", "^2{}^").replace("$$", "")  # `a_squared^2` has two powers


def number(value: float, digits: int = 10) -> str:
    """A number inside $…$."""
    mantissa, _, exponent = f"{value:.{digits}g}".partition("e")
    return f"{mantissa}\\times10^{{{int(exponent)}}}".removeprefix("1\\times") if exponent else mantissa


def equalities(values: Mapping[str, float]) -> list[str]:
    return [f"${math(name)}={number(value)}$" for name, value in values.items()]


def length(label: str) -> int:
    """Roughly how many characters wide a label is drawn."""
    return len(re.sub(r"\\mathrm|[${}_^]", "", re.sub(r"\\(?!mathrm)[A-Za-z]+", "x", label)).replace("=", " = "))
