"""A name in a map that is drawn afresh each step."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from noisyprey.errors import AnalysisError
from noisyprey.models.terms.term import Symbols, Term

LAWS = {"normal": ("mean", "sd"), "lognormal": ("mean of the log", "sd of the log"), "uniform": ("low", "high")}


@dataclass(frozen=True)
class Random(Term):
    """`name` follows one of the `LAWS`, whose two arguments are constants."""

    name: str
    law: str
    first: str
    second: str

    feature = "random"
    given_in_advance = False

    def texts(self) -> Iterable[str]:
        return self.first, self.second

    @property
    def environment(self) -> tuple[str, ...]:
        return (self.name,)

    @property
    def wiener(self) -> tuple[str, ...]:
        return (self.name, f"{self.name}′") if self.law == "uniform" else (self.name,)

    def check_values(self, value: Callable[[str], float]) -> None:
        if self.law == "uniform" and value(self.second) < value(self.first):
            raise AnalysisError(f"the low end of {self.name} lies above its high end")
        if self.law != "uniform" and value(self.second) < 0:
            raise AnalysisError(f"the standard deviation of {self.name} is negative")

    def averaged(self, symbolic: Symbols, expression: Any) -> Any:
        a, b = symbolic.expression(self.first), symbolic.expression(self.second)
        means = {"normal": a, "lognormal": symbolic.exp(a + b**2 / 2), "uniform": (a + b) / 2}
        return expression.xreplace({symbolic.environment[self.name]: means[self.law]})

    def in_step(self, symbolic: Symbols, wiener: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
        a, b = symbolic.expression(self.first), symbolic.expression(self.second)
        normals = [wiener[name] for name in self.wiener]  # a map's step is 1
        if self.law == "uniform":  # half the squared radius of two normals is exponential
            return {self.name: a + (b - a) * symbolic.exp(-(normals[0] ** 2 + normals[1] ** 2) / 2)}
        normal = a + b * normals[0]
        return {self.name: normal if self.law == "normal" else symbolic.exp(normal)}
