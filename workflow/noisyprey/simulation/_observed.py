"""Observables, as more columns of a table of states."""

import math
from collections.abc import Mapping

import numpy as np

from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError
from noisyprey.keys._local import local_values
from noisyprey.models.system import Array
from noisyprey.solvers.axes import FLOOR
from noisyprey.tables import Table, states_of, table


def observe(case: Case, observables: Mapping[str, str], states: Array, coordinates: Mapping[str, Array]) -> Array:
    """A row an observable, with NaN where it has no value. `coordinates` are the time and any position."""
    states = np.where(states == math.ulp(0.0), FLOOR, states)  # its true size is below the floats, so it has no log
    own = {**coordinates, **dict(zip(case.model.variables, states, strict=True))}
    return np.reshape([local_values(case, text, own) for text in observables.values()], (-1, states.shape[1]))


def observed(
    case: Case, observables: Mapping[str, str], rows: Table, coordinates: Mapping[str, Array] | None = None
) -> Table:
    """Along a solution, where each must have a value. Without `coordinates` the rows are marks, which need not."""
    if not rows:
        return rows
    values = observe(case, observables, states_of(rows, case.model.variables), coordinates or {"t": np.array(np.nan)})
    for name, column in zip(observables if coordinates else (), values, strict=False):
        if not np.isfinite(column).all():
            time = rows["t"][np.isfinite(column).argmin()]
            raise AnalysisError(f"the observable '{name}' has no finite value at t = {time:.6g}")
    return table(rows, list(observables), values)
