"""Orbits of a flow or a map against time."""

from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from noisyprey.analysis.curves.events import vanishing_time
from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError
from noisyprey.kinds.time_series import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._equilibria import equilibria
from noisyprey.simulation._observed import observed
from noisyprey.simulation._orbits import follow_all, method, orbit_table
from noisyprey.solvers.orbit import Orbit
from noisyprey.tables import Table, stack, table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    orbits, chosen = follow_all(case, settings, around=1)
    tables = {
        "orbits": orbit_table(case, settings, orbits),
        "equilibria": observed(case, settings.observables, equilibria(case)),
        "extinctions": extinctions(orbits),
    }
    return Simulation(tables, method(case), chosen)


def extinctions(orbits: list[Orbit]) -> Table:
    """When each population died out, with the variables numbered from one."""
    rows = []
    for number, orbit in enumerate(orbits, start=1):
        with suppress(AnalysisError):  # a fate that is not known gets no mark
            for row in np.flatnonzero(orbit.extinct()).tolist():
                rows.append(table({"orbit": number, "of": row + 1, "t": vanishing_time(orbit, row)}))
    return stack(rows)
