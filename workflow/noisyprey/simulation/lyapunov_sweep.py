"""The largest Lyapunov exponent against a parameter."""

from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.kinds.lyapunov_sweep import Settings
from noisyprey.simulation import Simulation


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    options, is_map = settings.options(case.setup), case.model.kind == "map"
    horizon, transient = options.lengths(case.model)
    used = {"vary": options.vary, "between": options.between, "start": options.starts(case), "transient": transient}
    used["steps" if is_map else "t_end"] = horizon
    method = (
        f"{'The tangent map' if is_map else 'The variational equations in continuous QR form, by DOP853 or LSODA,'} at "
        f"{options.parts():,} values of the parameter, averaged over {horizon:,.10g} "
        f"{'steps' if is_map else 'units of time'} after {transient:,.10g} are dropped. "
        f"The standard errors come from 20 blocks.{' A run is longer where chaos needs it.' * options.is_open}"
    )
    chosen = {key: value for key, value in used.items() if getattr(settings, key) is None}
    return Simulation(case.run(options).tables, method, chosen)
