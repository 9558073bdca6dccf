"""The boundary of the region of noise in which the prey isocline folds."""

from collections.abc import Mapping

import numpy as np

from noisyprey.cases.case import Case
from noisyprey.mankin.form import read_community
from noisyprey.mankin.kinds.fold_diagram import Settings
from noisyprey.mankin.onset import critical, summit, window
from noisyprey.simulation import Simulation
from noisyprey.tables import table

METHOD = "At each amplitude, the two switching rates at which the isocline's greatest slope is zero, by Brent's method."


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    community = read_community(case.system)
    (low, high) = settings.between
    tip, top = critical(community, settings.vary, settings.between)
    far = high if summit(community.at({settings.vary: high})).slope > 0 else low
    # The boundary is steep at both ends.
    amplitudes = tip + (far - tip) * np.sin(np.linspace(0, np.pi / 2, settings.points)) ** 2
    rates = [(top.rate, top.rate), *(window(community.at({settings.vary: value})) for value in amplitudes[1:])]
    slowest, fastest = np.transpose(rates)
    boundary = table({"amplitude": amplitudes, "slowest": slowest, "fastest": fastest})
    own = table(
        {
            "amplitude": case.parameters[settings.vary],
            "rate": community.crowding.nu,
            "symbol": case.model.drivers[0].rate,
        }
    )
    return Simulation({"boundary": boundary, "own": own}, METHOD)
