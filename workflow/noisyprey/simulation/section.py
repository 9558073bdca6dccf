"""The points at which a flow's orbit crosses a plane, or that it reaches once in each period of its forcing."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from noisyprey.analysis.curves import section, series
from noisyprey.analysis.curves.lasting import is_at_rest, long_enough
from noisyprey.analysis.curves.section import Plane
from noisyprey.analysis.cycles.forcing_period import forcing_period
from noisyprey.analysis.horizon import natural_horizon
from noisyprey.cases.case import Case
from noisyprey.cases.defaults import default_starts
from noisyprey.errors import AnalysisError
from noisyprey.kinds.section import Settings
from noisyprey.models.system import Array
from noisyprey.simulation import Simulation
from noisyprey.simulation._observed import observe, observed
from noisyprey.simulation._orbits import follower, method
from noisyprey.solvers.orbit import Orbit
from noisyprey.tables import table

TRANSIENT = 0.2  # of the horizon
REPEATS = 16  # points that must repeat before the horizon stops growing
MISSES = 100  # turns without a crossing, after which a longer horizon is not tried
FADED = 1e-9  # of its greatest size: a variable that stays below this has died away, and tells no points apart


@dataclass(frozen=True)
class Cut:
    late: Orbit  # after the transient
    plane: Plane | None  # None for one point a period
    times: Array
    resolution: Array  # of each variable


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    variables = case.model.variables
    start = settings.start or default_starts(case, 1)[0]
    state = case.system.state(start)
    period = strobe_period(case, settings, state)
    natural = natural_horizon(case.system, case.equilibrium if case.setup.has_equilibrium else state)
    follow = follower(case, start)
    orbit = follow(settings.t_end or (settings.t_start or 0) + max(natural, REPEATS * (period or 0)))
    if not settings.t_end:
        orbit = long_enough(follow, orbit, lambda orbit: progress(cut(orbit, settings, period), settings.points))
    found = cut(orbit, settings, period)
    if found.plane and not settings.t_end and is_at_rest(orbit):
        raise AnalysisError(
            f"the orbit comes to rest by t = {orbit.times[-1] / 2:.3g}, so its attractor has no section; "
            "for that of the transient, give `t_start` and `t_end`"
        )
    if len(found.times) < 2:
        raise AnalysisError(why_too_few(found, variables))

    points = orbit.at(found.times)
    chosen: dict[str, Any] = {"start": start, "t_start": found.late.times[0], "t_end": orbit.times[-1]}
    if found.plane:
        points[found.plane.row] = found.plane.level
        chosen["at"] = {variables[found.plane.row]: found.plane.level}
    else:
        chosen["period"] = period
    rows = observed(case, settings.observables, table({"t": found.times}, variables, points), {"t": found.times})
    more = observe(case, settings.observables, found.late.states, {"t": found.late.times})
    more = np.array([np.where(np.isfinite(row), row, np.nanmedian(row)) for row in more]).reshape(more.shape)
    along = np.vstack([found.late.states, more])
    extent = {"of": np.arange(len(along)) + 1, "least": along.min(axis=1), "greatest": along.max(axis=1)}
    extent["resolution"] = np.append(found.resolution, section.resolution(more))
    how = "The crossings are located on its interpolant." if found.plane else "They are read once a forcing period."
    chosen = {key: value for key, value in chosen.items() if getattr(settings, key) is None}
    return Simulation({"section": rows, "extent": table(extent)}, f"{method(case)} {how}", chosen)


def strobe_period(case: Case, settings: Settings, state: Array) -> float | None:
    if settings.at or not case.model.forced:
        return None
    try:
        return forcing_period(case.system, state[:, None], settings.period)
    except AnalysisError as error:
        raise AnalysisError(f"{error}. Or give a plane `at`") from None


def cut(orbit: Orbit, settings: Settings, period: float | None) -> Cut:
    end = orbit.times[-1]
    since = float(f"{TRANSIENT * end:.2g}") if settings.t_start is None else settings.t_start
    late = orbit.since(since)
    resolution = np.maximum(section.resolution(late.states), FADED * np.abs(orbit.states).max(axis=1))
    if period:
        rounding = 1e-9  # of a period, so that an end which is a whole number of them counts
        counts = np.arange(math.ceil(since / period - rounding), math.floor(end / period + rounding) + 1)
        return Cut(late, None, counts * period, resolution)
    sign = 1 if settings.direction == "up" else -1
    if settings.at:
        ((name, level),) = settings.at.items()
        plane = Plane(orbit.system.model.variables.index(name), level, sign)
    else:
        plane = section.steadiest_plane(late, sign)
    return Cut(late, plane, section.crossings(orbit, plane, since), resolution)


def progress(found: Cut, wanted: int) -> float:
    """One or more, once a longer horizon would add nothing that is wanted."""
    if not found.times.size:
        return len(series.local_maxima(found.late.states[found.plane.row])) // MISSES if found.plane else 0
    if len(found.times) >= REPEATS and section.period(found.late.at(found.times), found.resolution) > 0:
        return 1
    return len(found.times) / wanted


def why_too_few(found: Cut, variables: tuple[str, ...]) -> str:
    window = f"from t = {found.late.times[0]:g} to {found.late.times[-1]:g}"
    if not found.plane:
        return f"there is hardly a period of the forcing {window}; lengthen `t_end`"
    row, level, sign = found.plane
    values = found.late.states[row]
    often = "only once" if found.times.size else "never"
    crossing = f"{variables[row]} {often} {'rises' if sign > 0 else 'falls'} through {level:g} {window}"
    return (
        f"the orbit does not return to the plane: {crossing}, and stays between {values.min():.4g} and "
        f"{values.max():.4g}; choose another `at`, or a longer `t_end`"
    )
