"""Constant delays, written `N(t - tau)`, and the history that they read before t = 0."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from noisyprey.errors import AnalysisError
from noisyprey.models.expression import Operation, Tree, evaluate, parse

History = Mapping[str, float | str]  # for each variable, a number or an expression in `t` and the parameters


class Delay(NamedTuple):
    variable: str
    lag: Tree

    @property
    def name(self) -> str:
        """Of the delayed value, where it counts as a variable of its own. No file can write it."""
        return f"{self.variable} delayed by {self.lag}"

    def length(self, parameters: Mapping[str, float]) -> float:
        length = float(evaluate(self.lag, parameters.__getitem__))
        if length < 0:
            raise AnalysisError(f"the delay of {self.variable} is {length:g}, and a delay cannot be negative")
        return length


def delays_in(texts: Iterable[str]) -> tuple[Delay, ...]:
    def within(tree: Tree) -> Iterator[Delay]:
        if isinstance(tree, Operation):
            if tree.sign == "delay":
                yield Delay(str(tree.operands[0]), tree.operands[1])
            for operand in tree.operands:
                yield from within(operand)

    return tuple(dict.fromkeys(delay for text in texts for delay in within(parse(text))))


def history_at(given: float | str, parameters: Mapping[str, float], t: float) -> float:
    if not isinstance(given, str):
        return given
    try:
        return float(evaluate(parse(given), {**parameters, "t": t}.__getitem__))
    except AnalysisError as error:
        raise AnalysisError(f"the history has no value at t = {t:.6g}: {error}") from None
