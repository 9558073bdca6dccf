"""What the figures of deterministic orbits share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, ClassVar, Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases.defaults import default_starts
from noisyprey.cases.fields import Count, Positive, State
from noisyprey.cases.rounding import Rounding
from noisyprey.cases.work import check_points
from noisyprey.keys._horizon import horizon_key
from noisyprey.keys._numbers import end_and_extremes, per_variable
from noisyprey.kinds import Kind
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.case import Case
    from noisyprey.tables import Table


class Orbits(Kind):
    start: State | None = None
    """Where the orbit starts."""
    starts: tuple[State, ...] = Field((), max_length=100)
    """Or several starts. By default, the start of one of the case's analyses, or points round the equilibrium."""
    t_end: Positive | None = None
    """A flow's horizon. By default it follows from the eigenvalues."""
    steps: Count | None = Field(None, le=1_000_000)
    """A map's horizon."""
    points: Count = Field(1501, ge=2, le=1_000_000)
    """How many points of each orbit of a flow are kept."""

    numbers: ClassVar = {
        "final.{x}": "the last state of the first orbit",
        "min.{x}": "its least value in the last quarter",
        "max.{x}": "its greatest value in the last quarter",
        "period": "its mean time between upward crossings of the midline, in the last half",
        "spread": "how far the orbits end from the first one's end",
        "equilibrium.{x}": "the equilibrium that is marked",
        "distance": "how far the orbits end from it, at most",
    }

    @model_validator(mode="after")
    def _suits_the_model(self, info: ValidationInfo) -> Self:
        if info.context:
            horizon_key(self, info.context.model)
        check_points(
            "steps" if self.steps else "points", (len(self.starts) + bool(self.start)) * (self.steps or self.points)
        )
        return self

    def rounding(self) -> list[Rounding]:
        why = "These are small differences along or between orbits, so the integrator's choice of steps shows in them."
        return [Rounding(entries=("spread", "distance"), within=1e-6, why=why)]

    def orbits(self, case: Case, around: int) -> tuple[Table, dict[str, Any]]:
        """The orbits' table, and the settings that were filled in. `around` is the default number of starts."""
        from noisyprey.solvers.orbit import natural_horizon, orbit
        from noisyprey.tables import stack, table

        system, chosen = case.system, dict[str, Any]()
        starts = [self.start, *self.starts] if self.start else list(self.starts)
        if not starts:
            starts = chosen["starts"] = default_starts(case, around)
        states = [system.state(start) for start in starts]
        key = "steps" if case.model.kind == "map" else "t_end"
        if not (horizon := getattr(self, key)):
            horizon = natural_horizon(system, case.equilibrium if case.setup.near else states[0])
            is_cloud = key == "steps" and around > 1 and system.size > 1  # a map's portrait needs many more points
            horizon = chosen[key] = 20 * horizon if is_cloud else horizon
        runs = (orbit(system, state, horizon, self.points) for state in states)
        tables = (table({"orbit": i, "t": t}, case.model.variables, x) for i, (t, x) in enumerate(runs, start=1))
        return stack(tables), chosen

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.analysis.curves.series import mean_period
        from noisyprey.tables import groups, states_of

        orbits = list(groups(tables["orbits"], "orbit").values())
        times, states = orbits[0]["t"], states_of(orbits[0], model.variables)
        ends = np.array([states_of(rows, model.variables)[:, -1] for rows in orbits])
        numbers = {"spread": np.abs(ends - ends[0]).max()}
        numbers["period"] = mean_period(times[len(times) // 2 :], states[0, len(times) // 2 :])
        numbers |= end_and_extremes(model, states[:, 3 * len(times) // 4 :])
        if tables["equilibria"]:
            centre = states_of(tables["equilibria"], model.variables)[:, 0]
            numbers |= per_variable("equilibrium", model, centre)
            numbers["distance"] = np.abs(ends - centre).max()
        return numbers


def equilibria(case: Case, others: tuple[dict[str, float], ...] = (), **columns: str) -> Table:
    """The case's equilibrium and those near `others`, each with its growth rate."""
    if not case.setup.near and not others:
        return {}
    from noisyprey.analysis.equilibrium import find_equilibrium, growth_rate
    from noisyprey.tables import stack, table

    system = case.system
    points = [case.equilibrium] if case.setup.near else []
    points += [find_equilibrium(system, system.state(near)) for near in others]
    return stack(table({**columns, "growth_rate": growth_rate(system, x)}, case.model.variables, x) for x in points)


def method(case: Case) -> str:
    return "The map is iterated." if case.model.kind == "map" else "Orbits by LSODA at a relative tolerance of 1e-10."
