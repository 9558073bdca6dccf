"""The share of noisy paths that have not yet passed."""

from collections.abc import Mapping

from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError
from noisyprey.kinds.survival import Settings
from noisyprey.simulation import Simulation
from noisyprey.tables import table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    outcome = case.run(settings.options(case.setup))
    results = {name: outcome.numbers[name] for name in ("mean", "median", "error.mean", "error.median", "paths")}
    known = {name: value for name, value in results.items() if not isinstance(value, AnalysisError)}
    method = f"{known['paths']:,} paths, each followed until {settings.until}."
    if isinstance(refusal := results["mean"], AnalysisError):
        method += f" No mean is drawn: {refusal}."
    return Simulation({**outcome.tables, "times": table(known)}, method)
