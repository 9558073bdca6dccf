"""The compiled code, made on first use and then read from the run's cache."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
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


@contextmanager
def _interleaved() -> Iterator[None]:
    """Have LLVM's loops work on two vectors at once. With one, they mostly wait on long chains of operations."""
    from llvmlite import binding

    if binding.llvm_version_info < (16,):  # it may not take an option twice
        yield
        return
    binding.set_option("", "-force-vector-interleave=2")
    try:
        yield
    finally:
        binding.set_option("", "-force-vector-interleave=0")


@cache
def shared() -> ModuleType:
    """`loops.py`, compiled."""
    with _interleaved():
        return load("loops", [LANES, *map(_text, ("loops", "sampler", "intrinsics"))], lambda: _text("loops"))


def step_address(layout: Layout, method: Scheme, boundary: Boundary, careful: bool) -> int:
    exact = "events" in layout.model.features

    def source() -> str:
        from noisyprey.solvers.ensemble import gillespie, scheme  # SymPy is imported only by the job that comes first

        if exact:
            return gillespie.source(layout, boundary, careful)
        return scheme.source(layout, method, boundary, careful)

    code = [*map(_text, ("scheme", "changes", "layout", "ring", "elementary", "sampler", "intrinsics", "../axes"))]
    code += map(_text, ("gillespie", "event_rows", "bounds", "intervals") if exact else ())
    with nullcontext() if exact else _interleaved():
        return load("step", [repr(layout), method, boundary, careful, LANES, code], source).step.address


def until_step(layout: Layout, until: str, names: tuple[str, ...], positive: tuple[str, ...], first: int) -> ModuleType:
    """The module that `UntilStep` writes."""
    fields = layout, until, names, positive, first

    def source() -> str:
        from noisyprey.solvers.ensemble.until import UntilStep

        return UntilStep(*fields).source()

    code = [*map(_text, ("until", "bridge", "scheme", "layout", "elementary", "sampler", "intrinsics"))]
    return load("until", [repr(fields), LANES, code], source)
