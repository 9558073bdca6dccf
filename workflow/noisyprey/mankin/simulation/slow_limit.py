"""The mean field's period and lag as the predator slows."""

from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.mankin.form import read_community
from noisyprey.mankin.kinds.slow_limit import Settings
from noisyprey.mankin.master import limit_cycle
from noisyprey.mankin.relaxation import relaxation_cycle
from noisyprey.simulation import Simulation
from noisyprey.tables import stack, table

METHOD = (
    "Cycles of the master equation, through its moments (LSODA), as fixed points of the return map; and means over "
    "the turns of direct simulations."
)


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    community = read_community(case.system)
    periods = []
    for value in sorted(set(settings.values)):
        moved = community.at({settings.vary: value})
        exact = limit_cycle(moved, case.system.state(settings.start))
        slow = relaxation_cycle(moved)
        row = {"value": value, "own": value == case.parameters[settings.vary], "period": exact.period, "lag": exact.lag}
        periods.append(table(row | {"relaxation.period": slow.period, "relaxation.lag": slow.lag}))
    simulated = [
        table(
            {"value": cases[name].parameters[settings.vary]}
            | {
                key: cases[name].lookup(f"metapopulation.{key}")
                for key in ("period", "lag", "error.period", "error.lag")
            }
        )
        for name in settings.simulated
    ]
    return Simulation({"periods": stack(periods), "simulated": stack(simulated)}, METHOD)
