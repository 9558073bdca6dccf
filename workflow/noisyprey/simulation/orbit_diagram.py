"""The late part of a map's orbit at each value of a parameter."""

from collections.abc import Mapping

import numpy as np

from noisyprey.analysis.bifurcation.diagram import chart_branch
from noisyprey.cases.case import Case
from noisyprey.kinds.orbit_diagram import Settings
from noisyprey.simulation import Simulation
from noisyprey.solvers.fate import METHOD, fates_of_many
from noisyprey.tables import stack, table

POINTS = 120  # of each orbit, beside its extremes


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    values, keep = np.linspace(*settings.between, settings.samples), settings.steps // 4
    starts = np.repeat(case.system.state(settings.start)[:, None], len(values), axis=1)
    fates, kept = fates_of_many(case.system, starts, settings.steps, keep, {settings.vary: values})
    # Even spacing could keep step with a periodic orbit, and show only some of its points.
    spread = (keep * (np.arange(POINTS) * (np.sqrt(5) - 1) / 2 % 1)).astype(int)
    points = []
    for value, states in zip(values, kept.swapaxes(0, 1), strict=True):
        for name, levels in zip(case.model.variables, states, strict=True) if np.isfinite(states).all() else ():
            drawn = [levels.min(), *levels[spread], levels.max()]
            points.append(table({"value": value, "variable": name, "level": drawn}))
    tables = {"points": stack(points), "fates": table({"value": values, "fate": fates})}
    if case.setup.has_equilibrium:
        pieces = chart_branch(case.system, case.equilibrium, settings.vary, settings.between).pieces
        tables["branch"] = stack(
            table({"piece": number, "value": point.at, "stable": piece.stable}, case.model.variables, point.x)
            for number, piece in enumerate(pieces, start=1)
            for point in piece.points
        )
    return Simulation(tables, METHOD)
