"""Orbits of a flow or a map against time."""

from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.kinds.time_series import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._equilibria import equilibria
from noisyprey.simulation._orbits import follow_all, method, orbit_table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    orbits, chosen = follow_all(case, settings, around=1)
    tables = {"orbits": orbit_table(orbits, settings.points), "equilibria": equilibria(case)}
    return Simulation(tables, method(case), chosen)
