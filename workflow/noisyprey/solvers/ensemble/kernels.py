"""The compiled code, made on first use and then read from the run's cache."""

from functools import cache
from pathlib import Path
from types import ModuleType

from noisyprey.errors import AnalysisError
from noisyprey.models.expression import names, parse
from noisyprey.models.generated import load
from noisyprey.models.model import Model
from noisyprey.solvers.ensemble.plan import LANES, Method


@cache
def _text(stem: str) -> str:
    return Path(__file__).with_name(f"{stem}.py").read_text(encoding="utf-8")


@cache
def shared() -> ModuleType:
    """`loops.py`, compiled."""
    return load("loops", [LANES, *map(_text, ("loops", "sampler", "intrinsics"))], lambda: _text("loops"))


def noisy_variables(model: Model) -> list[str]:
    return [variable for variable in model.variables if parse(model.noise.get(variable, "0")) != 0.0]


def step_address(model: Model, method: Method) -> int:
    noisy = noisy_variables(model)
    if method == "milstein":
        for variable in noisy:
            if others := sorted(names(parse(model.noise[variable])).intersection(noisy) - {variable}):
                raise AnalysisError(
                    f"the noise of {variable} depends on {others[0]}, which has noise of its own, so Milstein's "
                    "scheme would need Lévy areas; use the method 'euler'"
                )

    def source() -> str:
        from noisyprey.solvers.ensemble import scheme  # SymPy is imported only by the job that comes first

        return scheme.source(model, noisy, method)

    code = [*map(_text, ("scheme", "elementary", "sampler", "intrinsics"))]
    return load("step", [repr(model), noisy, method, LANES, code], source).step.address
