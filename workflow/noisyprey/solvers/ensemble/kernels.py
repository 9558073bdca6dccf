"""The compiled code, made on first use and then read from the run's cache."""

from functools import cache
from pathlib import Path
from types import ModuleType

from noisyprey.models.generated import load
from noisyprey.models.terms.term import Scheme
from noisyprey.solvers.axes import Boundary
from noisyprey.solvers.ensemble.layout import Layout
from noisyprey.solvers.ensemble.plan import LANES


@cache
def _text(stem: str) -> str:
    return (Path(__file__).parent / f"{stem}.py").read_text(encoding="utf-8")


@cache
def shared() -> ModuleType:
    """`loops.py`, compiled."""
    return load("loops", [LANES, *map(_text, ("loops", "sampler", "intrinsics"))], lambda: _text("loops"))


def step_address(layout: Layout, method: Scheme, boundary: Boundary, careful: bool) -> int:
    exact = "events" in layout.model.features

    def source() -> str:
        from noisyprey.solvers.ensemble import gillespie, scheme  # SymPy is imported only by the job that comes first

        if exact:
            return gillespie.source(layout, boundary, careful)
        return scheme.source(layout, method, boundary, careful)

    code = [*map(_text, ("scheme", "changes", "layout", "elementary", "sampler", "intrinsics", "../axes"))]
    code += map(_text, ("gillespie", "event_rows", "bounds", "intervals") if exact else ())
    return load("step", [repr(layout), method, boundary, careful, LANES, code], source).step.address
