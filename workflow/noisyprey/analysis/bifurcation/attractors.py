"""Where the orbits of a map end up as a parameter varies: the cloud of an orbit diagram."""

import numpy as np

from noisyprey.analysis.bifurcation.diagram import Diagram, nudged
from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.solvers.iteration import iterate_many
from noisyprey.solvers.populations import signed_populations

COLUMNS = 400  # values of the parameter
TRANSIENT, KEPT = 4000, 96
RESOLUTION = 2e-3  # of a variable's range over the whole diagram


def chart_attractors(
    system: System, vary: str, between: tuple[float, float], diagram: Diagram, start: Array | None
) -> tuple[Array, Array]:
    """A map's attractors, from `start` or else from beside the fixed point at the nearest parameter."""
    values = np.linspace(*between, COLUMNS)
    points = [point for piece in diagram.pieces for point in piece.points]
    nearest = np.abs(np.subtract.outer(values, [point.at for point in points])).argmin(axis=1)
    starts = [nudged(points[k].x) if start is None else start for k in nearest]
    return _cloud(system, vary, values, np.transpose(starts))


def _cloud(system: System, vary: str, values: Array, starts: Array) -> tuple[Array, Array]:
    """The parameter and the state of each point, for the orbits from `starts[:, k]` at `values[k]`.

    Orbits that end, escape or come to rest are left out, and points that a drawing could not tell apart are kept once.
    """
    signed = (starts.min(axis=1) > 0) & signed_populations(system, starts[:, 0])
    kept = wide.values(iterate_many(system, starts, 0, TRANSIENT + KEPT, KEPT, {vary: values}, signed)[1])
    orbits = np.concatenate([kept, np.repeat(values[None, :, None], KEPT, axis=2)])  # variable, orbit, step
    sizes = np.abs(orbits[:-1]).max(axis=(0, 2))
    orbits = orbits[:, sizes < 1e6 * np.abs(starts).max()]
    if not orbits.size:
        return np.empty(0), np.empty((system.size, 0))
    cells = RESOLUTION * np.maximum(np.ptp(orbits, axis=(1, 2)), 1e-6 * np.abs(orbits).max(axis=(1, 2))) + 1e-300
    moving = np.any(np.ptp(orbits[:-1], axis=2) > cells[:-1, None], axis=0)
    points = orbits[:, moving].reshape(len(orbits), -1)
    first = np.unique(np.vstack([points[-1], np.round(points[:-1] / cells[:-1, None])]), axis=1, return_index=True)[1]
    return points[-1, first], points[:-1, first]
