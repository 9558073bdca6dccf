from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Annotated, ClassVar

from pydantic import Field

from noisyprey.cases.analysis import Analysis
from noisyprey.cases.fields import Positive, State
from noisyprey.keys.passage import Options, Until
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(Kind):
    """The share of noisy paths that have not yet passed, against time. What is left out comes from `passage`."""

    start: State
    """The state at t = 0."""
    until: Until
    """The comparison at which a path has passed."""
    t_end: Positive | None = None
    """The end of the time axis. By default, when nearly all paths have passed that will."""
    accuracy: Annotated[Positive, Field(lt=1, ge=1e-12)] = 0.01
    """The error to reach, as in `passage`."""
    log: bool = False
    """Whether the share has a logarithmic axis, on which a steady risk is a straight line."""

    supports: ClassVar = Options.supports
    tables: ClassVar = ("survival", "times")
    inherits: ClassVar = "passage"
    numbers: ClassVar = {
        "mean": "the mean time of passage, if it is known",
        "median": "the median, likewise",
        "error.mean": "the standard error of the mean",
        "error.median": "that of the median",
        "t_end": "the last time that is drawn",
        "surviving": "the share of paths that have not passed by then",
        "error.surviving": "its standard error",
        "paths": "how many paths are drawn",
    }

    def options(self, case: Setup) -> Options:
        own = case.analyses["passage"].model_dump() if "passage" in case.analyses else {}
        return Options(**own | self.model_dump(exclude={"log"}))

    def quantities(self, model: Model) -> list[str]:
        return ["t", "surviving"]

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [(case, self.options(case))]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        curve = tables["survival"]
        numbers = {name: column[0] for name, column in tables["times"].items()}
        last = {"t_end": "t", "surviving": "surviving", "error.surviving": "error"}
        return numbers | {name: curve[column][-1] for name, column in last.items()}
