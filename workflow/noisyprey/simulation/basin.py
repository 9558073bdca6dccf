"""The fate of the orbit from the middle of each cell of a grid."""

from collections.abc import Mapping

import numpy as np

from noisyprey.cases.case import Case
from noisyprey.keys._grid import merged_cells
from noisyprey.kinds.basin import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._panels import panel_tables, panels_of
from noisyprey.solvers.fate import METHOD, fates_of_many
from noisyprey.tables import Table, stack, table

FLOW_METHOD = "Each orbit is followed by DOP853, or by LSODA where it is stiff, until it has settled."


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    panels, is_map = panels_of(case, settings.also, cases), case.model.kind == "map"
    sizes = settings.sizes(case.model)
    found = {
        panel: _iterated(own, panel, settings, **sizes) if is_map else own.run(settings.options(own.model)).tables
        for panel, own in panels.items()
    }
    tables = {
        name: stack(table({"panel": panel} | own[name]) for panel, own in found.items() if own[name])
        for name in ("cells", "ends")
    }
    chosen = {key: value for key, value in sizes.items() if getattr(settings, key) is None}
    return Simulation(tables | panel_tables(panels), METHOD if is_map else FLOW_METHOD, chosen)


def _iterated(case: Case, panel: str, settings: Settings, samples: int, steps: int) -> dict[str, Table]:
    across, up = settings.ticks(case.model.variables, samples)
    starts = np.reshape(np.meshgrid(across[1::2], up[1::2], indexing="ij"), (2, -1))
    fates, last = fates_of_many(case.system, starts, steps)
    survivors = last[:, fates == "survives", 0]
    ends = table({"panel": panel}, case.model.variables, survivors[:, :: 1 + survivors.shape[1] // 2000])
    return {"cells": merged_cells(across, up, {"fate": fates}), "ends": ends}
