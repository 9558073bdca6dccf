"""Branches of equilibria and families of cycles, by continuation."""

from collections.abc import Mapping

import numpy as np

from noisyprey.analysis.bifurcation.attractors import KEPT, TRANSIENT, chart_attractors
from noisyprey.analysis.bifurcation.cycle_chart import chart_cycles
from noisyprey.analysis.bifurcation.network import SEARCHES, Network, TooManyBranchesError, chart_network
from noisyprey.analysis.equilibrium import find_equilibrium
from noisyprey.analysis.roots.local import local_root
from noisyprey.cases.case import Case
from noisyprey.cases.defaults import varied
from noisyprey.errors import AnalysisError
from noisyprey.kinds.bifurcation_diagram import Settings
from noisyprey.models.system import Array, System
from noisyprey.simulation import Simulation
from noisyprey.simulation._bifurcation import diagram_tables, predicted_table
from noisyprey.solvers.populations import never_negative
from noisyprey.tables import stack, table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    system = case.system
    variables = case.model.variables
    vary, between = varied(case.setup, settings.vary, settings.between)
    start = system.state(given) if (given := settings.first_start(case.setup)) else None
    equilibria = [case.equilibrium if case.setup.near or start is None else _equilibrium_from(system, start)]
    equilibria += [find_equilibrium(system, system.state(near)) for near in settings.also_near]
    network, method = _network(system, equilibria, vary, between, settings)
    if not (diagrams := network.diagrams):
        raise AnalysisError(f"the branch of equilibria does not reach {vary} between {between[0]:g} and {between[1]:g}")
    families = []
    attractors = {}
    if settings.cycles and case.model.kind == "map":
        at, states = chart_attractors(system, vary, between, diagrams[0], start)
        attractors = table({"at": at}, variables, states)
        method += f" Other attractors from {KEPT} steps of one orbit a value, after a transient of {TRANSIENT}."
    elif settings.cycles and system.size > 1:
        families = chart_cycles(system, vary, between, diagrams, start)
        method += " Cycles by continuation of orthogonal collocation, on an adaptive mesh."
    tables = diagram_tables(network, families, variables) | {
        "attractors": attractors,
        "normal_form": predicted_table(families, variables) if settings.normal_form else {},
        "marks": stack(
            table({"label": text, "at": cases[name].parameters[vary]}) for text, name in settings.marks.items()
        ),
    }
    chosen = {key: value for key, value in (("vary", vary), ("between", between)) if getattr(settings, key) is None}
    return Simulation(tables, method, chosen)


def _network(
    system: System, equilibria: list[Array], vary: str, between: tuple[float, float], settings: Settings
) -> tuple[Network, str]:
    """The branches, and the words for how they were found."""
    signed = _is_odd(system) if settings.negative is None else settings.negative
    lowest = np.min(equilibria, axis=0)
    positive = [] if signed else never_negative([system.at({vary: at}) for at in between], lowest)
    if settings.negative is False:
        positive = list(range(system.size))
    method = "Equilibria by pseudo-arclength continuation"
    if settings.branches == "all":
        try:
            network = chart_network(system, equilibria, vary, between, positive)
            return network, f"{method}, from each branch point and from a search at {len(SEARCHES)} values or more."
        except TooManyBranchesError:
            method += ", of the case's own branch alone, since there are too many to draw"
    return chart_network(system, equilibria, vary, between, positive, search=False), f"{method}."


def _is_odd(system: System) -> bool:
    """Such a model, like the pitchfork's normal form, is about both signs although it keeps each."""
    states = np.outer(np.sqrt(np.arange(system.size) + np.e), [0.1, 1, 10])
    return bool(np.allclose(system.rhs(-states), -system.rhs(states), rtol=1e-12, atol=0))


def _equilibrium_from(system: System, start: Array) -> Array:
    """An orbit's start is no guess, and often nearest to an axis, so the root that it leads to comes first."""
    root = local_root(system, start)
    return find_equilibrium(system, start) if root is None else root
