"""A point of a cycle that its shape alone decides. The point at which shooting ends depends on rounding."""

import numpy as np

from noisyprey.analysis.curves.events import rises
from noisyprey.analysis.cycles.closed_orbit import Cycle
from noisyprey.models.system import Array


def landmark(cycle: Cycle) -> Array:
    """Where a map's first variable is greatest, or where a flow's widest variable falls through its midline.

    A forced orbit is on its cycle only if it starts in step with the forcing, so there it is the point at phase zero.
    """
    model = cycle.orbit.system.model
    if model.forced:
        return cycle.states[:, 0]
    if model.kind == "map":
        return cycle.states[:, cycle.states[0].argmax()]
    widest = int(np.argmax(cycle.maximum - cycle.minimum))
    level = (cycle.maximum[widest] + cycle.minimum[widest]) / 2
    return cycle.orbit.at(rises(cycle.orbit, widest, level, sign=-1)[:1])[:, 0]
