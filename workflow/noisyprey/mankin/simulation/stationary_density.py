"""The stationary density of one population under telegraph noise, and a histogram of simulated paths."""

from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError
from noisyprey.mankin.form import read_population
from noisyprey.mankin.kinds.stationary_density import Settings
from noisyprey.simulation import Simulation, stationary_density
from noisyprey.tables import table

POINTS = 400
BINS = 30


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    """Any other model gets the general figure."""
    population = None
    if settings.may_be_exact(case.setup):
        with suppress(AnalysisError):
            population = read_population(case.system)
    if population is None:
        return stationary_density.simulate(case, settings, cases)
    crowding, r = population
    paths = case.outcome("ensemble").detail.statistics
    (lower, upper) = crowding.level(r, [1, -1])
    sizes = np.geomspace(lower, upper, POINTS + 2)[1:-1]
    density = table({"size": sizes, "density": crowding.density(r, sizes), "mean": crowding.moment(r)})
    edges = np.geomspace(lower, upper, (settings.bins or BINS) + 1)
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
    if not settings.bins:
        chosen["bins"] = BINS
    return Simulation({"density": density, "histogram": table(histogram)}, method, chosen)
