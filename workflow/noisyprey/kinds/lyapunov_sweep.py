from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, ClassVar

from noisyprey.cases.defaults import varied
from noisyprey.cases.support import ORBITS
from noisyprey.keys._varied import OpenVaried
from noisyprey.keys.lyapunov_sweep import RESULTS, Options, Sweep, measure
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.analysis import Analysis
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table


class Settings(OpenVaried, Sweep, Kind):
    """The largest Lyapunov exponent of a map or a flow against one parameter, with extinction and escape marked.

    What is left out comes from the case's `lyapunov_sweep`, or else from its `lyapunov`.
    """

    supports: ClassVar = ORBITS
    tables: ClassVar = ("exponents", "short", "fates")
    numbers: ClassVar = RESULTS
    inherits: ClassVar = "lyapunov_sweep"

    def options(self, case: Setup) -> Options:
        chosen: dict[str, Any] = self.model_dump(exclude_none=True)
        if "lyapunov" in case.analyses and "lyapunov_sweep" not in case.analyses:
            chosen = case.analyses["lyapunov"].model_dump(exclude={"start"}, exclude_none=True) | chosen
        vary, between = varied(case, self.vary, self.between)
        return Options(**chosen | {"vary": vary, "between": between})

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        return [(case, self.options(case))]

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        return measure(tables)
