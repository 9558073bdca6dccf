"""A reaction–diffusion system over space and time."""

from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.keys.space_time import Options
from noisyprey.kinds.space_time import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._observed import observed


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    chosen = settings.defaults(case)
    outcome = case.run(Options(**settings.model_dump(include=set(Options.model_fields)) | chosen))
    method = (
        "The method of lines, with central differences, zero-flux ends and LSODA at a relative tolerance of 1e-9. "
        f"The cells were doubled up to {outcome.numbers['cells']:,}, when no variable changed by more than "
        f"{outcome.numbers['grid_error']:.1e} of its range."
    )
    if outcome.detail:
        method += " Each grid's solution was first extrapolated to cells of no width, by Richardson's rule."
    tables = dict(outcome.tables)
    for name in ("field", "profiles"):
        if rows := tables[name]:
            coordinates = {"t": rows["t"], settings.position(case.model): rows["position"]}
            tables[name] = observed(case, settings.observables, rows, coordinates)
    return Simulation(tables, method, chosen)
