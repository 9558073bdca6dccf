"""Expressions on a grid of one or two parameters, and the case's threshold."""

import math
from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError
from noisyprey.kinds.sweep import Settings
from noisyprey.simulation import Simulation
from noisyprey.tables import table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    options = settings.options(case.setup)
    tables = dict(case.run(options).tables)
    if marked := settings.marked(case.setup):
        try:
            found = {**case.outcome("threshold").numbers, "cause": ""}
        except AnalysisError as error:
            found = {"at": math.nan, "error": math.nan, "cause": str(error)}
        tables["threshold"] = table({"of": marked.of} | found)
    method = f"Each expression is evaluated as for a claim, at {options.parts():,} points."
    if case.setup.error_names(options.of):
        method += " The points share their random numbers, so their errors are not independent."
    chosen = {key: value for key, value in options.model_dump().items() if getattr(settings, key) is None}
    return Simulation(tables, method, chosen)
