"""The late part of an orbit at each value of a parameter."""

from collections.abc import Mapping

import numpy as np

from noisyprey.analysis.bifurcation.diagram import chart_branch
from noisyprey.cases.case import Case
from noisyprey.cases.defaults import default_starts
from noisyprey.kinds.orbit_diagram import Settings
from noisyprey.simulation import Simulation
from noisyprey.solvers.fate import METHOD, fates_of_many
from noisyprey.tables import Table, stack, table

POINTS = 120  # of each orbit, beside its extremes
FLOW_METHOD = (
    "Each orbit is followed by DOP853, or by LSODA where it is stiff, at a tolerance of 1e-9. "
    "It has settled once it rests, repeats itself, or keeps its range for hundreds of turns."
)


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    start = settings.start or default_starts(case, 1)[0]
    if case.model.kind == "flow":
        options = settings.options()
        tables, method, sizes = case.run(options).tables, FLOW_METHOD, {"samples": options.samples}
    else:
        sizes = {"samples": settings.samples or 141, "steps": settings.steps or 10_000}
        tables, method = _iterated(case, settings, start, **sizes), METHOD
    chosen = {key: value for key, value in {"start": start, **sizes}.items() if getattr(settings, key) is None}
    return Simulation(tables, method, chosen)


def _iterated(case: Case, settings: Settings, start: Mapping[str, float], samples: int, steps: int) -> dict[str, Table]:
    values, keep = np.linspace(*settings.between, samples), steps // 4
    starts = np.repeat(case.system.state(start)[:, None], len(values), axis=1)
    fates, kept = fates_of_many(case.system, starts, steps, keep, {settings.vary: values})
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
    return tables
