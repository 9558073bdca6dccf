"""The relaxation cycle of the mean field against time."""

from collections.abc import Mapping

import numpy as np

from noisyprey.cases.case import Case
from noisyprey.mankin.form import read_community
from noisyprey.mankin.kinds.relaxation import Settings
from noisyprey.mankin.relaxation import relaxation_cycle
from noisyprey.simulation import Simulation
from noisyprey.tables import select, table

METHOD = "Time is integrated along the stable pieces of the prey isocline (DOP853); the jumps at its folds take none."


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    cycle = relaxation_cycle(read_community(case.system))
    times = (cycle.times + cycle.period * np.arange(-1, settings.turns)[:, None]).ravel()
    rows = table({"t": times}, case.model.variables, np.tile(cycle.states, settings.turns + 1))
    # The series opens a little before a jump, so that the first one does not lie on the axis.
    rows = select(rows, slice(np.searchsorted(times, -cycle.period / 4), None))
    return Simulation({"series": rows | {"t": rows["t"] - rows["t"][0]}}, METHOD)
