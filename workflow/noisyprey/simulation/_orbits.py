"""The table of orbits that the figures of deterministic orbits share."""

from typing import Any

from noisyprey.cases.case import Case
from noisyprey.cases.defaults import default_starts
from noisyprey.kinds._orbits import Orbits
from noisyprey.solvers.orbit import natural_horizon, orbit
from noisyprey.tables import Table, stack, table

CLOUD = 20  # a map's portrait needs this many times the steps of its time series


def orbit_table(case: Case, settings: Orbits, around: int) -> tuple[Table, dict[str, Any]]:
    """The orbits, and the settings that were filled in. `around` is the default number of starts."""
    system = case.system
    chosen: dict[str, Any] = {}
    if not (starts := settings.all_starts):
        starts = chosen["starts"] = default_starts(case, around)
    states = [system.state(start) for start in starts]
    key = "steps" if case.model.kind == "map" else "t_end"
    if not (horizon := settings.horizon):
        horizon = natural_horizon(system, case.equilibrium if case.setup.has_equilibrium else states[0])
        is_cloud = key == "steps" and around > 1 and system.size > 1
        horizon = chosen[key] = CLOUD * horizon if is_cloud else horizon
    runs = (orbit(system, state, horizon, settings.points) for state in states)
    tables = (table({"orbit": i, "t": t}, case.model.variables, x) for i, (t, x) in enumerate(runs, start=1))
    return stack(tables), chosen


def method(case: Case) -> str:
    return "The map is iterated." if case.model.kind == "map" else "Orbits by LSODA at a relative tolerance of 1e-10."
