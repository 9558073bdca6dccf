"""Branches of equilibria and families of cycles, by continuation."""

from collections.abc import Mapping

from noisyprey.analysis.bifurcation.attractors import KEPT, TRANSIENT, chart_attractors
from noisyprey.analysis.bifurcation.diagram import chart_branch, chart_cycles
from noisyprey.analysis.equilibrium import find_equilibrium
from noisyprey.analysis.roots.local import local_root
from noisyprey.cases.case import Case
from noisyprey.cases.defaults import varied
from noisyprey.kinds.bifurcation_diagram import Settings
from noisyprey.models.system import Array, System
from noisyprey.simulation import Simulation
from noisyprey.simulation._bifurcation import diagram_tables, predicted_table
from noisyprey.tables import stack, table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    system = case.system
    variables = case.model.variables
    vary, between = varied(case.setup, settings.vary, settings.between)
    start = system.state(given) if (given := settings.first_start(case.setup)) else None
    equilibria = [case.equilibrium if case.setup.near or start is None else _equilibrium_from(system, start)]
    equilibria += [find_equilibrium(system, system.state(near)) for near in settings.also_near]
    diagrams = [chart_branch(system, x, vary, between) for x in equilibria]
    method = "Equilibria by pseudo-arclength continuation."
    families = []
    attractors = {}
    if settings.cycles and case.model.kind == "map":
        at, states = chart_attractors(system, vary, between, diagrams[0], start)
        attractors = table({"at": at}, variables, states)
        method += f" Other attractors from {KEPT} steps of one orbit a value, after a transient of {TRANSIENT}."
    elif settings.cycles and system.size > 1:
        families = chart_cycles(system, vary, between, diagrams, start)
        method += " Cycles by continuation of single shooting, for as far as it converges."
    tables = diagram_tables(diagrams, families, between, variables) | {
        "attractors": attractors,
        "normal_form": predicted_table(families, variables) if settings.normal_form else {},
        "marks": stack(
            table({"label": text, "at": cases[name].parameters[vary]}) for text, name in settings.marks.items()
        ),
    }
    chosen = {key: value for key, value in (("vary", vary), ("between", between)) if getattr(settings, key) is None}
    return Simulation(tables, method, chosen)


def _equilibrium_from(system: System, start: Array) -> Array:
    """An orbit's start is no guess, and often nearest to an axis, so the root that it leads to comes first."""
    root = local_root(system, start)
    return find_equilibrium(system, start) if root is None else root
