"""The orbits that the figures of deterministic orbits share."""

from typing import Any

import numpy as np

from noisyprey.analysis.curves.events import drawn_times
from noisyprey.analysis.horizon import natural_horizon
from noisyprey.cases.case import Case
from noisyprey.cases.defaults import default_starts
from noisyprey.kinds._orbits import Orbits
from noisyprey.solvers.orbit import Orbit, follow_from
from noisyprey.tables import Table, stack, table

POINTS = 1501  # of a flow's orbit, at the least
CLOUD = 20  # a map's portrait needs this many times the steps of its time series


def follow_all(case: Case, settings: Orbits, around: int) -> tuple[list[Orbit], dict[str, Any]]:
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
    return [follow_from(system, start, horizon) for start in starts], chosen


def orbit_table(orbits: list[Orbit], points: int | None) -> Table:
    pieces = []
    for number, orbit in enumerate(orbits, start=1):
        times = orbit.times
        if orbit.between:
            times = np.linspace(0, times[-1], points) if points else drawn_times(orbit, POINTS)
        pieces.append(table({"orbit": number, "t": times}, orbit.system.model.variables, orbit.at(times)))
    return stack(pieces)


def method(case: Case) -> str:
    if case.system.delays:
        return "Orbits by the method of steps, with LSODA at a relative tolerance of 1e-10."
    return "The map is iterated." if case.model.kind == "map" else "Orbits by LSODA at a relative tolerance of 1e-10."
