"""The cycle in the limit of a slow predator: drift along the isocline's stable pieces, and jumps at its folds."""

from dataclasses import dataclass

import numpy as np
from scipy.integrate import DOP853

from noisyprey.errors import AnalysisError
from noisyprey.mankin.form import LOG_RATIOS, Community
from noisyprey.mankin.isocline import balance, folds, height, slope
from noisyprey.mankin.search import root
from noisyprey.models.system import Array
from noisyprey.solvers import ode

POINTS = 121  # on each piece
MOST_STEPS = 10_000


@dataclass(frozen=True)
class Relaxation:
    """One period, from the jump to abundant prey. Each jump is two points with one time."""

    times: Array
    ratios: Array
    states: Array  # ⟨X⟩ and y

    @property
    def period(self) -> float:
        return float(self.times[-1])

    @property
    def lag(self) -> float:
        """From the prey's maximum to the predator's."""
        prey, predator = self.times[self.states.argmax(axis=1)]
        return float((predator - prey) % self.period)


def relaxation_cycle(community: Community) -> Relaxation:
    if not (ends := folds(community)):
        raise AnalysisError("the prey isocline has no folds, so there is no relaxation cycle")
    low, high = ends
    if not low < balance(community) < high:
        raise AnalysisError("the predator isocline meets a stable piece of the prey's, so there is no relaxation cycle")
    rise, abundant = _drift(community, _landing(community, low, np.log(high), LOG_RATIOS[-1]), high)
    fall, scarce = _drift(community, _landing(community, high, LOG_RATIOS[0], np.log(low)), low)
    ratios = np.r_[abundant, scarce]
    y = height(community, ratios)
    return Relaxation(np.r_[rise, rise[-1] + fall], ratios, np.array([ratios * y, y]))


def _landing(community: Community, fold: float, low: float, high: float) -> float:
    level = height(community, fold)
    return float(np.exp(root(lambda v: np.log(height(community, np.exp(v)) / level), low, high, "the end of a jump")))


def _drift(community: Community, first: float, last: float) -> tuple[Array, Array]:
    """Times and ratios along a stable piece. Time is integrated over u, since u moves infinitely fast at a fold."""
    ratios = np.linspace(first, last, POINTS)

    def pace(share: float, t: Array) -> Array:
        u = first + share * (last - first)
        return np.atleast_1d((last - first) * slope(community, u) / (u * community.rates(u)[1]))

    equations = ode.Equations(pace, DOP853, rtol=1e-11, atol=1e-12 * abs(pace(0, ratios)[0]))
    return ode.solve(equations, np.zeros(1), np.linspace(0, 1, POINTS), MOST_STEPS)[0], ratios
