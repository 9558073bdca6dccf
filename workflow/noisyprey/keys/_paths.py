"""The options of noisy paths and of their moments. Those that are open take defaults in a figure."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field, ValidationInfo

from noisyprey.cases.fields import Count, Expression, KeyProblem, Named, Paths, Positive, State, Strict
from noisyprey.errors import InputError
from noisyprey.keys._local import check_observables
from noisyprey.models.terms.term import Method
from noisyprey.solvers import axes

MAX_STEPS = 2_000_000  # of one path, each of which is kept
PERCENTS = (1, 5, 10, 25, 50, 75, 90, 95, 99)  # the quantiles that claims may use
SCHEMES = {"euler": "Euler–Maruyama", "milstein": "Milstein's scheme", "log": "Euler–Maruyama in logarithms"}

EnsembleBoundary = Literal["none", "absorb", "reflect"]


class Run(Strict):
    start: State
    """The state at t = 0."""
    t_end: Positive
    """The horizon."""


class SteppedRun(Run):
    dt: Positive
    """The step."""


class OpenRun(Strict):
    start: State | None = None
    """The state at t = 0."""
    t_end: Positive | None = None
    """The horizon."""


class OpenSteppedRun(OpenRun):
    dt: Positive | None = None
    """The step."""


class Scheme(Strict):
    method: Method = "euler"
    """Euler–Maruyama, Milstein, or Euler–Maruyama in logarithms, which stays positive."""


class ManyPaths(Strict):
    paths: Paths
    """How many paths, before the config's `sizes.paths`."""
    finer: Annotated[Count, Field(ge=2, le=1000)] | None = None
    """Also run as many independent paths with the step divided by this."""


def _observable(observables: dict[str, str], info: ValidationInfo) -> dict[str, str]:
    if info.context:
        check_observables(observables, info.context.model.simulated, info, "t")
    return observables


class Sampling(Scheme, ManyPaths):
    boundary: EnsembleBoundary = "none"
    """At an axis a path goes on, keeps that variable at zero, or is mirrored."""
    observables: Annotated[Named[Expression], Field(max_length=20), AfterValidator(_observable)] = Field(
        default_factory=dict
    )
    """More quantities, by name: expressions in the variables, the drivers, the time `t` and what a claim may use."""
    records: Annotated[Count, Field(ge=2, le=2001)] = 101
    """At how many evenly spaced times the statistics are kept for figures."""
    with_path: bool = False
    """Also place the case's seeded path among the paths. A figure may draw it on top."""


def check_path(start: dict[str, float] | None, t_end: float | None, dt: float | None, boundary: str | None) -> None:
    if t_end and dt and not 1 <= t_end / dt <= MAX_STEPS:
        raise KeyProblem("dt", f"t_end/dt must lie between 1 and the limit of {MAX_STEPS:,} steps for one path")
    check_start(start, boundary)


def check_start(start: dict[str, float] | None, boundary: str | None) -> None:
    try:
        axes.check_start((start or {}).values(), boundary)
    except InputError as error:
        raise KeyProblem("start", str(error)) from None


def check_plan(start: dict[str, float] | None, t_end: float | None, dt: float | None, paths: int, rule: str) -> None:
    if dt and not (t_end and 1 <= t_end / dt < 1e12):
        raise KeyProblem("dt", "t_end must be given, and t_end/dt must lie between 1 and the limit of 1e12 steps")
    if paths < 2:
        raise KeyProblem("paths", "an ensemble needs at least 2 paths")
    check_start(start, rule)
