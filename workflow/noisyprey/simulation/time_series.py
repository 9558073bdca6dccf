"""Orbits of a flow or a map against time."""

from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.kinds._orbits import equilibria, method
from noisyprey.kinds.time_series import Settings
from noisyprey.simulation import Simulation


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    orbits, chosen = settings.orbits(case, around=1)
    return Simulation({"orbits": orbits, "equilibria": equilibria(case)}, method(case), chosen)
