"""The equilibria that a figure marks."""

from noisyprey.cases.case import Case
from noisyprey.cases.support import NEAR
from noisyprey.errors import AnalysisError
from noisyprey.tables import Table, stack, table


def equilibria(case: Case, others: tuple[dict[str, float], ...] = (), **columns: str) -> Table:
    """The case's equilibrium and those near `others`, each with its growth rate. A forced model has none."""
    if NEAR.refusal(case.model) or not (case.setup.near or others):
        return {}
    from noisyprey.analysis.equilibrium import find_equilibrium, growth_rate  # SciPy is slow to import

    system = case.system
    points = [case.equilibrium] if case.setup.near else []
    points += [find_equilibrium(system, system.state(near)) for near in others]
    rows = []
    for x in points:
        try:
            rate = growth_rate(system, x)
        except AnalysisError:  # on a kink it has a place, and no rate
            rate = float("nan")
        rows.append(table({**columns, "growth_rate": rate}, case.model.variables, x))
    return stack(rows)
