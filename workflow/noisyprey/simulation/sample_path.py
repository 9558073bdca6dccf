"""The case's seeded path, and many others, under the model's noise."""

from collections.abc import Mapping

import numpy as np

from noisyprey.analysis.horizon import natural_horizon
from noisyprey.cases.case import Case
from noisyprey.cases.defaults import default_starts
from noisyprey.keys._paths import MAX_STEPS, SCHEMES, check_path
from noisyprey.keys.path import Options
from noisyprey.kinds.sample_path import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._company import Company
from noisyprey.simulation._equilibria import equilibria
from noisyprey.tables import stack, table

ROWS = 5000
DEFAULT_STEPS = 20_000
STEPS_A_CORRELATION_TIME = 10  # at the least, by default


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    variables = case.model.variables
    keys = set(Options.model_fields)
    given = settings.model_dump(include=keys, exclude_none=True)
    ensemble = case.setup.analyses.get("ensemble")
    chosen = (ensemble.model_dump(include=keys) if ensemble else {}) | given
    chosen["start"] = chosen.get("start") or default_starts(case, 1)[0]
    chosen["t_end"] = chosen.get("t_end") or natural_horizon(case.system, case.system.state(chosen["start"]))
    t_end = chosen["t_end"]
    rates = [STEPS_A_CORRELATION_TIME * driver.decay_rate(case.system) for driver in case.model.drivers]
    default = min([t_end / DEFAULT_STEPS, *(1 / rate for rate in rates)])
    chosen["dt"] = settings.dt or np.clip(chosen.get("dt", default), t_end / MAX_STEPS, t_end)
    check_path(chosen["start"], t_end, chosen["dt"], chosen.get("boundary"))
    options = Options(**chosen)
    times = settings.cloud_times(t_end)
    path = case.run(options).detail
    company = Company(case, options, settings.among)

    last = len(path.times) - 1
    events = {"exit": path.exit, "overflow": last if path.overflowed else None}
    marked = {name: index for name, index in events.items() if index is not None}
    extremes = [*path.states.argmin(axis=1), *path.states.argmax(axis=1)]
    kept = np.unique([*range(0, last, -(-last // ROWS) or 1), last, *extremes, *marked.values()])
    tables = {
        "path": table({"t": path.times[kept]}, variables, path.states[:, kept]),
        "equilibria": equilibria(case),
        "events": stack(
            table({"event": name, "t": path.times[i]}, variables, path.states[:, i]) for name, i in marked.items()
        ),
        "paths": company.paths(settings.others),
        "ranks": company.ranks,
        "cloud": company.cloud(times) if settings.view != "series" and len(variables) > 1 else {},
    }
    method = (
        f"{settings.among:,} paths by {SCHEMES[options.method]}, ranked by their range: the highest value less the "
        "lowest, summed over the variables, each in units of its median range. The bold path is the median, and the "
        "thin ones are evenly spaced in rank. One more thin path is the case's own, through sdeint.itoEuler on seeded "
        f"increments; {len(kept):,} of the {last + 1:,} points are kept."
    )
    return Simulation(tables, method, options.model_dump(exclude={"compare", *given}))
