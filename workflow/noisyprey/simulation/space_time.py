"""A reaction–diffusion system over space and time."""

from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.keys.space_time import Options
from noisyprey.kinds.space_time import Settings
from noisyprey.simulation import Simulation


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    chosen = settings.defaults(case)
    outcome = case.run(Options(**settings.model_dump(exclude={"flat"}) | chosen))
    method = (
        "The method of lines, with central differences, zero-flux ends and LSODA at a relative tolerance of 1e-9. "
        f"The cells were doubled up to {outcome.numbers['cells']:,}, when no variable changed by more than "
        f"{outcome.numbers['grid_error']:.1e} of its range."
    )
    return Simulation(outcome.tables, method, chosen)
