"""The tables of the figures with one panel a case."""

from collections.abc import Iterable, Mapping

from noisyprey.cases.case import Case
from noisyprey.kinds._panels import LETTERS
from noisyprey.simulation._equilibria import equilibria
from noisyprey.tables import Table, stack, table


def panels_of(case: Case, also: Iterable[str], cases: Mapping[str, Case]) -> dict[str, Case]:
    """The cases by the letters of their panels."""
    return dict(zip(LETTERS, [case, *(cases[name] for name in also)], strict=False))


def differing_parameters(panels: Mapping[str, Case]) -> Table:
    names = [name for name in panels["a"].model.parameters if len({c.parameters[name] for c in panels.values()}) > 1]
    return stack(
        table({"panel": panel, "name": name, "value": case.parameters[name]})
        for panel, case in panels.items()
        for name in names
    )


def panel_tables(panels: Mapping[str, Case]) -> dict[str, Table]:
    """The parameters in which the panels differ, and each panel's equilibrium."""
    marked = stack(equilibria(case, panel=panel) for panel, case in panels.items())
    return {"parameters": differing_parameters(panels), "equilibria": marked}
