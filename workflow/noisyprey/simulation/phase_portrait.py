"""Orbits in the plane or in three dimensions, with equilibria, nullclines and the case's cycle."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from noisyprey.analysis.curves.events import turns
from noisyprey.analysis.curves.nullclines import nullclines
from noisyprey.analysis.cycles.landmark import landmark
from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError
from noisyprey.kinds.phase_portrait import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._equilibria import equilibria
from noisyprey.simulation._observed import observed
from noisyprey.simulation._orbits import attractor, follow_all, method, orbit_table
from noisyprey.solvers.orbit import Orbit
from noisyprey.tables import Table, stack, states_of, table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    system, variables, how = case.system, case.model.variables, method(case)
    axes = settings.axes or variables[:2]
    filled = start_on_cycle(case, settings) if settings.on_cycle else {}
    is_attractor = len(axes) == 3 and case.model.kind == "flow"
    if is_attractor and not filled and not settings.t_end:
        filled = attractor(case, settings)
    orbits, chosen = follow_all(case, settings.model_copy(update=filled), around=1 if is_attractor else 2)
    tables = {"orbits": orbit_table(case, settings, orbits), "equilibria": equilibria(case, settings.also_near)}
    drawn = np.hstack([states_of(rows, variables) for rows in tables.values() if rows])
    if "cycle" in case.setup.analyses:
        cycle = case.outcome("cycle")
        tables |= cycle.tables
        drawn = np.column_stack([drawn, cycle.detail.minimum, cycle.detail.maximum])
        how += " The cycle is found by shooting."
    if case.model.kind == "flow" and axes[0] in variables:
        shown = [orbit.since(settings.t_start) for orbit in orbits] if settings.t_start else orbits
        tables |= turn_tables(shown, variables.index(axes[0]))
    if settings.approach and np.sum(tables.get("turns", {}).get("orbit", 0) == 1) < 2:
        raise AnalysisError("`approach` needs a flow whose first orbit makes at least two whole turns")
    if system.delays and system.size == 1:
        tables["graph"] = embedding(orbits, tables["orbits"], max(system.delays.values()))
    margin = 0.06 * np.ptp(drawn, axis=1)
    low, high = drawn.min(axis=1) - margin, drawn.max(axis=1) + margin
    low = np.where(drawn.min(axis=1) >= 0, np.maximum(low, 1e-6 * margin), low)  # populations stay in their quadrant
    # Under forcing or a delay the right-hand side has no one graph, nor nullclines.
    autonomous = not (case.model.forced or system.delays)
    wants_nullclines = settings.nullclines and {*axes} <= {*variables}
    if autonomous and system.size == 1:
        x = np.linspace(low, high, 400).T
        tables["graph"] = table({"rhs": system.rhs(x)[0]}, variables, x)
    elif autonomous and system.size == 2 and case.model.kind == "flow" and wants_nullclines:
        tables["nullclines"] = stack(
            table({"piece": piece, "of": index + 1}, variables, curve)
            for piece, (index, curve) in enumerate(nullclines(system, low, high), start=1)
        )
    for name in tables.keys() & {"equilibria", "cycle", "nullclines"}:
        tables[name] = observed(case, settings.observables, tables[name])
    return Simulation(tables, how, chosen | filled)


def embedding(orbits: list[Orbit], drawn: Table, delay: float) -> Table:
    """A lone variable beside its value one `delay` earlier, at those of the `drawn` times that have one."""
    pieces = []
    for number, orbit in enumerate(orbits, start=1):
        times = drawn["t"][(drawn["orbit"] == number) & (drawn["t"] >= delay)]
        if times.size:
            columns = {"orbit": number, "t": times, "delay": delay, "earlier": orbit.at(times - delay)[0]}
            pieces.append(table(columns, orbit.system.model.variables, orbit.at(times)))
    return stack(pieces)


def start_on_cycle(case: Case, settings: Settings) -> dict[str, Any]:
    cycle, key = case.outcome("cycle").detail, "steps" if case.model.kind == "map" else "t_end"
    point = landmark(cycle)
    if np.any((point != 0) & (np.abs(point) < np.finfo(float).tiny)):
        raise AnalysisError("`on_cycle` would start in a trough that is below the range of floats; leave it out")
    start = dict(zip(case.model.variables, point.tolist(), strict=True))
    return {"start": start, key: getattr(settings, key) or 4 * cycle.period + math.ceil(settings.t_start or 0)}


def turn_tables(orbits: list[Orbit], row: int) -> dict[str, Table]:
    """Each orbit's turns in the variable across the page, and the first orbit's in the others."""
    others = [other for other in range(orbits[0].system.size) if other != row]
    return {
        "turns": stack(table({"orbit": k} | vars(turns(orbit, row))) for k, orbit in enumerate(orbits, start=1)),
        "other_turns": stack(table({"of": other + 1} | vars(turns(orbits[0], other))) for other in others),
    }
