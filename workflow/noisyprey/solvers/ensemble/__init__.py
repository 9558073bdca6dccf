"""Many paths of a noisy flow, reduced to statistics as they are made.

statistics = Ensemble(system, Plan({"x": 1.0}, t_end=10, dt=0.01, paths=100_000), SeedSequence(1)).run()
statistics.mean("x").value, statistics.quantile("x", 0.9).value, statistics.exited().error
"""

from noisyprey.solvers.ensemble.ensemble import Ensemble, merge
from noisyprey.solvers.ensemble.plan import Plan
from noisyprey.solvers.ensemble.statistics import Estimate, Statistics

__all__ = ["Ensemble", "Estimate", "Plan", "Statistics", "merge"]
