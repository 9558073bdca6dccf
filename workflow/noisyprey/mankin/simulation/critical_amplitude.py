"""The critical amplitude of the noise against a parameter."""

from collections.abc import Mapping

import numpy as np

from noisyprey.cases.case import Case
from noisyprey.mankin.form import read_community
from noisyprey.mankin.keys import fold_onset
from noisyprey.mankin.kinds.critical_amplitude import Settings
from noisyprey.mankin.onset import critical
from noisyprey.simulation import Simulation
from noisyprey.tables import table

METHOD = "The amplitude at which the isocline's greatest slope, over all ratios and switching rates, is zero."


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    onset = case.setup.analyses["fold_onset"]
    community = read_community(case.system)
    assert isinstance(onset, fold_onset.Options)
    (low, high) = settings.between
    own = case.parameters[settings.vary]
    values = low + (high - low) * np.sin(np.linspace(0, np.pi / 2, settings.points)) ** 2
    if low <= own <= high:
        values = np.union1d(values[~np.isclose(values, own, rtol=1e-9, atol=0)], own)
    found = [critical(community.at({settings.vary: value}), onset.vary, onset.between)[0] for value in values]
    curve = table(
        {
            "value": values,
            "critical": found,
            "own": values == own,
            "amplitude": onset.vary,
            "rate": case.model.drivers[0].rate,
        }
    )
    return Simulation({"curve": curve}, METHOD)
