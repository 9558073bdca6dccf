"""A planar map's orbits from several starts, for each case."""

from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.kinds.map_portrait import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._panels import panel_tables, panels_of
from noisyprey.solvers.orbit import METHOD, orbit
from noisyprey.tables import select, stack, table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    panels, orbits = panels_of(case, settings.also, cases), []
    for panel, own in panels.items():
        for number, start in enumerate(settings.starts, start=1):
            t, states = orbit(own.system, own.system.state(start), settings.steps, 0)
            rows = table({"panel": panel, "orbit": number, "t": t}, own.model.variables, states)
            late = t >= (0.75 if number == 1 else 1) * t[-1]  # each orbit's last state tells its fate
            orbits.append(select(rows, (t <= settings.early) | late))
    return Simulation({"orbits": stack(orbits)} | panel_tables(panels), METHOD)
