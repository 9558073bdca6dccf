"""The stationary density of one population under telegraph noise, and a histogram of simulated paths."""

from collections.abc import Mapping

import numpy as np

from noisyprey.cases.case import Case
from noisyprey.mankin.form import read_population
from noisyprey.mankin.kinds.stationary_density import Settings
from noisyprey.simulation import Simulation
from noisyprey.tables import table

POINTS = 400


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    crowding, r = read_population(case.system)
    paths = case.outcome("ensemble").detail.statistics
    (lower, upper) = crowding.level(r, [1, -1])
    sizes = np.geomspace(lower, upper, POINTS + 2)[1:-1]
    density = table({"size": sizes, "density": crowding.density(r, sizes), "mean": crowding.moment(r)})
    edges = np.geomspace(lower, upper, settings.bins + 1)
    shares = np.diff(paths.share_below(case.model.variables[0], edges).value)
    widths = np.diff(edges)
    histogram = {
        "left": edges[:-1],
        "right": edges[1:],
        "density": shares / widths,
        "exact": np.diff(crowding.share_below(r, edges)) / widths,
        "paths": paths.plan.paths,
    }
    method = f"The closed form, and {paths.plan.paths:,} paths by Euler's method with exact switching times."
    chosen = {"start": paths.plan.start, "t_end": paths.plan.t_end, "dt": paths.plan.dt}
    return Simulation({"density": density, "histogram": table(histogram)}, method, chosen)
