from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.fields import Count, State, Variable
from noisyprey.cases.rounding import Rounding
from noisyprey.cases.support import ORBITS
from noisyprey.keys._horizon import OpenHorizon
from noisyprey.keys._varied import Varied
from noisyprey.keys.attractors import RESULTS, SAMPLES, Options, measure
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.analysis import Analysis
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(Varied, OpenHorizon, Kind):
    """Where the orbit from one start ends up as a parameter varies, with extinction and escape marked.

    A map shows its late orbit and its fixed point. A flow shows its maxima, or one point a period of the forcing; what
    is left out comes from the case's `attractors`.
    """

    start: State | None = None
    """Where every orbit starts. By default, the start of one of the case's analyses, or near the equilibrium."""
    samples: Count | None = Field(None, ge=2, le=1000)
    """How many values of the parameter. By default 141 for a map, and 300 for a flow."""
    steps: Count | None = Field(None, ge=4, le=40_000)
    """A map's horizon, by default 10,000. The last quarter is drawn, as it is of a flow that is given `t_end`."""
    variables: tuple[Variable, ...] = Field((), max_length=4)
    """Those that get a panel. By default a map's first two, and a flow's first three."""
    log: bool = False
    """Add a panel with the first of them on a logarithmic axis."""

    supports: ClassVar = ORBITS
    tables: ClassVar = ("points", "fates", "branch", "unsettled")
    numbers: ClassVar = {"threshold": "where a map's fixed point first changes stability"} | RESULTS
    inherits: ClassVar = "attractors"

    def options(self) -> Options:
        """For a flow."""
        samples = self.samples or SAMPLES
        return Options(vary=self.vary, between=self.between, start=self.start, samples=samples, t_end=self.t_end)

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [(case, self.options())] if case.model.kind == "flow" else []

    def rounding(self) -> Iterable[Rounding]:
        return [Rounding(entries=("branch.csv",), why="Adaptive steps place the rows; the threshold is compared.")]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        from noisyprey.analysis.curves.series import crossings

        numbers = measure(tables)
        if (branch := tables["branch"]) and (places := crossings(branch["value"], branch["stable"] - 0.5)).size:
            numbers["threshold"] = places[0]
        return numbers
