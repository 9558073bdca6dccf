from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Literal, Self

from pydantic import model_validator

from noisyprey.cases.analysis import Analysis, Outcome
from noisyprey.cases.support import PATHS
from noisyprey.cases.work import PYTHON_STEP, switches
from noisyprey.errors import AnalysisError
from noisyprey.keys._numbers import end_and_extremes, per_variable
from noisyprey.keys._paths import Scheme, SteppedRun, check_path
from noisyprey.solvers.axes import Boundary

if TYPE_CHECKING:
    from noisyprey.cases.case import Case
    from noisyprey.cases.setup import Setup
    from noisyprey.solvers.path import Path


class Options(Scheme, SteppedRun, Analysis):
    """One seeded sample path. A `sample_path` figure of this case draws it thinly, among others."""

    boundary: Boundary = "none"
    """At an axis the path goes on, ends, keeps that variable at zero, or is mirrored."""
    compare: tuple[Literal["milstein", "half_step"], ...] = ()
    """Also follow the same noise with Milstein's scheme, or at half the step."""

    supports: ClassVar = PATHS
    results: ClassVar = {
        "final.{x}": "the last state",
        "min.{x}": "the least value",
        "max.{x}": "the greatest value",
        "mean.{x}": "the mean over time",
        "radius": "the distance from the equilibrium within which the path spends 90% of the time",
        "exited": "whether a variable that had been positive reached zero or below",
        "exit_time": "when it first did",
        "spurious": "whether it did so though the equations cannot reach zero, so that the exit is the scheme's",
        "overflowed": "whether the path ended early at a value that is not finite",
        "milstein.gap": "the largest difference from Milstein's path",
        "half_step.gap": "the largest difference from the path at half the step",
    }

    @model_validator(mode="after")
    def _bounded(self) -> Self:
        check_path(self.start, self.t_end, self.dt, self.boundary)
        return self

    def work(self, case: Setup) -> float:
        return PYTHON_STEP * (self.t_end / self.dt * (1 + 2 * len(self.compare)) + switches(case, self.t_end))

    def run(self, case: Case) -> Outcome:
        from noisyprey.analysis.curves.series import cloud_radius
        from noisyprey.keys._exits import with_exits_judged
        from noisyprey.solvers.path import by_sdeint, draw_noise, sample_path, serves_any_step
        from noisyprey.tables import table

        system = case.noisy
        variables = case.model.variables
        start = system.state(self.start)
        noise = draw_noise(system, self.t_end, self.dt, case.stream("path"))
        path = sample_path(system, start, noise, self.method, self.boundary)
        numbers: dict[str, float | AnalysisError] = {"exited": path.exit is not None, "overflowed": path.overflowed}
        numbers["exit_time"] = path.times[path.exit] if path.exit else AnalysisError("the path reaches no axis")
        numbers |= end_and_extremes(case.model, path.states)
        numbers |= per_variable("mean", case.model, (values.mean() for values in path.states))
        try:
            numbers["radius"] = cloud_radius(path.states, case.equilibrium)
        except AnalysisError as error:
            numbers["radius"] = error
        for other in ("milstein", "half_step"):
            numbers[f"{other}.gap"] = AnalysisError(f"`compare` does not list {other}")
        same_draws = not case.model.drivers or by_sdeint(case.model, self.method) == by_sdeint(case.model, "milstein")
        if "milstein" in self.compare and not same_draws:
            numbers["milstein.gap"] = AnalysisError("the two methods would not draw the same coloured noise")
        elif "milstein" in self.compare:
            numbers["milstein.gap"] = _gap(path, sample_path(system, start, noise, "milstein", self.boundary), 1)
        if "half_step" in self.compare and not serves_any_step(case.model, self.method):
            numbers["half_step.gap"] = AnalysisError("this model's noise cannot be followed again at half the step")
        elif "half_step" in self.compare:
            finer = sample_path(system, start, noise.halved(case.stream("bridge")), self.method, self.boundary)
            numbers["half_step.gap"] = _gap(path, finer, 2)
        outcome = Outcome(numbers, {"path": table({"t": path.times}, variables, path.states)}, path)
        return with_exits_judged(outcome, case, self.start, self.t_end)


def _gap(path: Path, other: Path, stride: int) -> float:
    """Over the times that both paths reach."""
    states = other.states[:, ::stride]
    length = min(states.shape[1], len(path.times))
    return float(abs(path.states[:, :length] - states[:, :length]).max())
