"""The prey isocline y(u) = ⟨X⟩/u, on which the prey have their stationary law, and the predator's, G(u) = 0."""

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.mankin.form import LOG_RATIOS, Community, Ratio
from noisyprey.mankin.search import peak, root
from noisyprey.models.system import Array


def height(community: Community, u: Ratio) -> Array:
    return community.crowding.moment(community.rates(u)[0]) / u


def slope(community: Community, u: Ratio) -> Array:
    """d ln y/d ln u. Where it is positive, the mean field is unstable at a fixed y."""
    crowding = community.crowding
    return community.relief(u) * crowding.elasticity(crowding.shape(community.rates(u)[0])) - 1


def steepest(community: Community, grid: Array = LOG_RATIOS) -> tuple[float, float]:
    """The ratio at which the slope is greatest, and that slope."""
    place, value = peak(lambda v: slope(community, np.exp(v)), grid)
    return float(np.exp(place)), value


def folds(community: Community) -> tuple[float, ...]:
    """The ratios of the isocline's minimum and maximum, or none where it falls throughout."""
    middle, greatest = steepest(community)
    if greatest <= 0:
        return ()
    grid = np.union1d(LOG_RATIOS, np.log(middle))  # which also separates two folds that are about to merge
    rising = slope(community, np.exp(grid)) > 0
    changes = np.flatnonzero(np.diff(rising))
    if rising[0] or len(changes) != 2:
        raise AnalysisError("the prey isocline does not fall, rise and fall again, as a relaxation cycle needs")
    places = [root(lambda v: slope(community, np.exp(v)), grid[i], grid[i + 1], "a fold") for i in changes]
    return tuple(np.exp(places).tolist())


def balance(community: Community) -> float:
    """The ratio at which the predator neither grows nor declines."""
    growing = community.rates(np.exp(LOG_RATIOS))[1] > 0
    changes = np.flatnonzero(np.diff(growing))
    if growing[0] or len(changes) != 1:
        raise AnalysisError("the predator must decline below one ratio of prey to predators, and grow above it")
    low, high = LOG_RATIOS[changes[0] : changes[0] + 2]
    return float(np.exp(root(lambda v: community.rates(np.exp(v))[1], low, high, "the predator isocline")))


def oscillates(community: Community) -> bool:
    """Whether the predator isocline lies between the folds, so that a slow predator cycles."""
    ends = folds(community)
    return bool(ends) and ends[0] < balance(community) < ends[1]
