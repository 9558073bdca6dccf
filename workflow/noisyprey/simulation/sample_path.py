"""The case's seeded path, and many others, under the model's noise."""

from collections.abc import Mapping

import numpy as np

from noisyprey.analysis.horizon import natural_horizon
from noisyprey.cases.case import Case
from noisyprey.cases.defaults import noisy_start
from noisyprey.keys._paths import MAX_STEPS, check_path, scheme_in_words
from noisyprey.keys.path import Options
from noisyprey.kinds.sample_path import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._company import Company
from noisyprey.simulation._equilibria import equilibria
from noisyprey.solvers.path import by_sdeint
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
    chosen["start"] = chosen.get("start") or noisy_start(case)
    chosen["t_end"] = chosen.get("t_end") or natural_horizon(case.system, case.system.state(chosen["start"]))
    t_end = chosen["t_end"]
    default = _default_step(case, t_end)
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
    exact = "events" in case.model.features
    spread = np.arange(0, last, -(-last // ROWS) or 1)
    if exact and last > ROWS:  # quiet times have few events, and as much room in the figure
        spread = path.times.searchsorted(np.linspace(0, path.times[-1], ROWS), side="right") - 1
    kept = np.unique([*spread, last, *extremes, *marked.values()])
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
    scheme = scheme_in_words(case.model, options.method)
    how = "through sdeint.itoEuler on seeded increments" if by_sdeint(case.model, options.method) else "from its seed"
    method = (
        f"{settings.among:,} paths by {scheme}, ranked by their range: the highest value less the "
        "lowest, summed over the variables, each in units of its median range. The bold path is the median, and the "
        f"thin ones are evenly spaced in rank. One more thin path is the case's own, {how}; "
        f"{len(kept):,} of the {last + 1:,} points are kept."
    )
    idle = {"dt", "boundary"} if exact else set()  # events need neither
    return Simulation(tables, method, options.model_dump(exclude={"compare", *given, *idle}))


def _default_step(case: Case, t_end: float) -> float:
    model = case.model
    if model.kind == "map":
        return 1.0
    rates = [driver.decay_rate(case.system) for driver in model.drivers]
    rates += [model.regimes.fastest(case.system.value)] if model.regimes else []
    return min([t_end / DEFAULT_STEPS, *(1 / (STEPS_A_CORRELATION_TIME * rate) for rate in rates)])
