"""The dispersion relation of one to three cases, and an approximation to it."""

from collections.abc import Mapping

import numpy as np

from noisyprey.analysis.bifurcation.turing import dispersion, typical_wavenumber
from noisyprey.cases.case import Case
from noisyprey.keys._local import local_value
from noisyprey.kinds.dispersion import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._panels import differing_parameters, panels_of
from noisyprey.tables import stack, table

POINTS = 401


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    panels = panels_of(case, settings.also, cases)
    rates = []
    for panel, each in panels.items():
        end = settings.up_to or float(f"{1.1 * typical_wavenumber(each.system, each.equilibrium):.2g}")
        waves = np.linspace(0, end, POINTS)
        columns = {"panel": panel, "wavenumber": waves, "rate": dispersion(each.system, each.equilibrium, waves)}
        if text := settings.approximation:
            columns["approximation"] = [local_value(each, text, {settings.wavenumber: k}) for k in waves.tolist()]
        rates.append(table(columns))
    method = "The eigenvalues of J − k²D, with the Jacobian J derived from the equations."
    return Simulation({"rates": stack(rates), "parameters": differing_parameters(panels)}, method)
