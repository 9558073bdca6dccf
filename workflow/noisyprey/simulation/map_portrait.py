"""A planar map's orbits from several starts, for each case."""

from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.kinds.map_portrait import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._panels import panel_tables, panels_of
from noisyprey.solvers.fate import METHOD
from noisyprey.solvers.orbit import follow
from noisyprey.tables import select, stack, table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    panels, orbits, fates = panels_of(case, settings.also, cases), [], []
    for panel, own in panels.items():
        for number, start in enumerate(settings.starts, start=1):
            orbit = follow(own.system, own.system.state(start), settings.steps)
            rows = table({"panel": panel, "orbit": number, "t": orbit.times}, own.model.variables, orbit.states)
            late = orbit.times >= (0.75 if number == 1 else 1) * settings.steps
            orbits.append(select(rows, (orbit.times <= settings.early) | late))
            fates.append(table({"panel": panel, "orbit": number, "extinct": orbit.extinct().any()}))
    return Simulation({"orbits": stack(orbits), "fates": stack(fates)} | panel_tables(panels), METHOD)
