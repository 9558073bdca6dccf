"""The fate of the orbit from the middle of each cell of a grid. Cells of one fate are merged along each column."""

from collections.abc import Mapping

import numpy as np

from noisyprey.cases.case import Case
from noisyprey.kinds.basin import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._panels import panel_tables, panels_of
from noisyprey.solvers.fate import METHOD, fates_of_many
from noisyprey.tables import stack, table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    panels, n = panels_of(case, settings.also, cases), settings.samples
    space = np.geomspace if settings.log else np.linspace
    across, up = (space(*settings.window[name], 2 * n + 1) for name in case.model.variables)
    starts = np.reshape(np.meshgrid(across[1::2], up[1::2], indexing="ij"), (2, -1))
    cells, ends = [], []
    for panel, own in panels.items():
        fates, last = fates_of_many(own.system, starts, settings.steps)
        first = np.flatnonzero((fates != np.roll(fates, 1)) | (np.arange(n * n) % n == 0))
        (column, row), length = np.divmod(first, n), np.diff(first, append=n * n)
        sides = {"left": across[2 * column], "right": across[2 * column + 2]}
        sides |= {"bottom": up[2 * row], "top": up[2 * (row + length)]}
        cells.append(table({"panel": panel, **sides, "starts": length, "fate": fates[first]}))
        survivors = last[:, fates == "survives", 0]
        ends.append(table({"panel": panel}, own.model.variables, survivors[:, :: 1 + survivors.shape[1] // 2000]))
    return Simulation({"cells": stack(cells), "ends": stack(ends)} | panel_tables(panels), METHOD)
