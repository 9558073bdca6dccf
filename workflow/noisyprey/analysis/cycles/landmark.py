"""A point of a cycle that its shape alone decides. The point at which shooting ends depends on rounding."""

import numpy as np

from noisyprey.analysis.curves.series import crossings
from noisyprey.analysis.cycles.closed_orbit import Cycle
from noisyprey.models.system import Array, System
from noisyprey.solvers.orbit import follow


def landmark(system: System, cycle: Cycle) -> Array:
    """Where a map's first variable is greatest, or where a flow's widest variable falls through its midline."""
    if system.model.kind == "map":
        return cycle.states[:, cycle.states[0].argmax()]
    widest = np.argmax(cycle.maximum - cycle.minimum)
    level = (cycle.maximum[widest] + cycle.minimum[widest]) / 2
    fall = crossings(cycle.times, -cycle.states[widest], -level, upward=True)[0]
    return follow(system, cycle.states[:, 0], cycle.period + fall).states[:, -1]
