"""A condition on a path, such as `x < 0.01 or y < 0.01`, as inequalities joined by `and` and `or`."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from noisyprey.errors import InputError
from noisyprey.models.expression import Operation, Tree, names

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==", "and": "or", "or": "and"}
_JUMPING = ("floor", "ceil", "mod", "sign", "if")


@dataclass(frozen=True)
class Below:
    """low < high, or low ≤ high."""

    low: Tree
    high: Tree
    strict: bool


@dataclass(frozen=True)
class Joined:
    word: str  # "and" or "or"
    parts: tuple["Condition", ...]


Condition = Below | Joined


def condition(tree: Tree, negated: bool = False) -> Condition:
    if isinstance(tree, Operation) and tree.sign == "not":
        return condition(tree.operands[0], not negated)
    if not isinstance(tree, Operation) or tree.sign not in _OPPOSITE:
        raise InputError("this must be a comparison, such as x < 0.01, or several joined by `and` and `or`")
    sign = _OPPOSITE[tree.sign] if negated else tree.sign
    if sign in ("and", "or"):
        return Joined(sign, tuple(condition(part, negated) for part in tree.operands))
    left, right = tree.operands
    if sign in ("==", "!="):
        strict = sign == "!="
        return Joined("or" if strict else "and", (_below(left, right, strict), _below(right, left, strict)))
    return _below(left, right, sign == "<") if sign.startswith("<") else _below(right, left, sign == ">")


def _below(low: Tree, high: Tree, strict: bool) -> Condition:
    """`abs`, `min` and `max` are taken apart, so that a step across |x| < ε shows as two crossings."""
    if picked := _picked(low):
        word = "or" if picked.sign == "min" else "and"
        return Joined(word, tuple(_below(part, high, strict) for part in picked.operands))
    if picked := _picked(high):
        word = "and" if picked.sign == "min" else "or"
        return Joined(word, tuple(_below(low, part, strict) for part in picked.operands))
    return Below(low, high, strict)


def _picked(tree: Tree) -> Operation | None:
    """The tree, if it is the least or the greatest of several."""
    if not isinstance(tree, Operation):
        return None
    if tree.sign == "abs":
        return Operation("max", (*tree.operands, Operation("negative", tree.operands)))
    return tree if tree.sign in ("min", "max") else None


def inequalities(whole: Condition) -> Iterator[Below]:
    if isinstance(whole, Below):
        yield whole
    else:
        for part in whole.parts:
            yield from inequalities(part)


def jumps_with(tree: Tree, variables: Collection[str]) -> bool:
    """Whether it may be discontinuous in these variables."""
    if not isinstance(tree, Operation) or names(tree).isdisjoint(variables):
        return False
    if tree.sign == "if" and names(tree.operands[0]).isdisjoint(variables):
        return any(jumps_with(branch, variables) for branch in tree.operands[1:])
    return tree.is_test or tree.sign in _JUMPING or any(jumps_with(part, variables) for part in tree.operands)


def is_positive(tree: Tree, positive: Collection[str]) -> bool:
    """Whether its form shows that it is above zero, as these names are."""
    if not isinstance(tree, Operation):
        return tree > 0 if isinstance(tree, float) else tree in positive
    if tree.sign == "^":
        return is_positive(tree.operands[0], positive)
    keeps_sign = tree.sign in ("+", "*", "/", "sqrt", "min", "max")
    return tree.sign == "exp" or (keeps_sign and all(is_positive(part, positive) for part in tree.operands))
