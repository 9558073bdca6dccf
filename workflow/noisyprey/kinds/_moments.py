"""What the figures of moments share. A moment is named by its variables, as `x` or `x.y`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from pydantic import Field

from noisyprey.cases.fields import Name, Variable
from noisyprey.kinds import Kind

if TYPE_CHECKING:
    from noisyprey.analysis.noise.moments import Expansion
    from noisyprey.cases.case import Case
    from noisyprey.tables import Table

POINTS = 401
METHOD = "The moment equations are derived from the Jacobian and integrated at a relative tolerance of 1e-11."


class MomentFigure(Kind):
    deviations: dict[Variable, Name] = Field(default_factory=dict)
    """The symbol for each variable's deviation from the equilibrium. By default, Δ before the variable's."""


def history(case: Case, expansion: Expansion, start: dict[str, float], t_end: float, means: bool = False) -> Table:
    """The squares, the mixed products and, if asked for, the means."""
    from itertools import combinations

    import numpy as np

    from noisyprey.analysis.noise.moments import evolve
    from noisyprey.tables import stack, table

    variables, times = case.model.variables, np.linspace(0, t_end, POINTS)
    moments = evolve(expansion, case.system.state(start) - case.equilibrium, times)
    pairs = [*((i, i) for i in range(len(variables))), *combinations(range(len(variables)), 2)]
    curves = {f"{variables[i]}.{variables[j]}": moments.second[i, j] for i, j in pairs}
    curves |= dict(zip(variables, moments.mean, strict=True)) if means else {}
    return stack(table({"moment": name, "t": times, "value": values}) for name, values in curves.items())
