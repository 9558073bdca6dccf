"""∂x/∂t = f(x, t) + D ∂²x/∂u² on an interval with zero-flux ends, by the method of lines."""

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers import ode
from noisyprey.solvers.populations import populations

TOLERANCE = 1e-9
MOST_STEPS = 100_000
FLOOR = 1e-3  # of its size: how far down any variable keeps its relative accuracy
DEPTH = 1e-100  # the same for a population, where it starts in numbers. Below it, products of populations underflow


def solve(system: System, start: Array, length: float, times: Array) -> Array:
    """From `start` at evenly spaced points that include both ends, to a field of shape (n, times, points).

    Central differences with mirrored ends are of second order, conserve mass and keep populations positive.
    """
    if system.diffusion.min() < 0:
        raise AnalysisError("a diffusion coefficient is negative, so short waves grow without limit")
    n, points = start.shape
    sizes = np.abs(start).max(axis=1)
    sizes = np.where(sizes > 0, sizes, sizes.max() or 1.0)
    living = populations(system, start.mean(axis=1)) & (start.min(axis=1) >= 0)
    floors = sizes * np.where(living & (FLOOR * sizes < start.T), DEPTH, FLOOR)
    lines = _Lines(system, start, length, TOLERANCE * floors.ravel())
    field = ode.solve(lines, start.T.ravel(), times, MOST_STEPS).reshape(points, n, -1).transpose(1, 2, 0)
    for name, values, size in zip(np.array(system.model.variables)[living], field[living], sizes[living], strict=True):
        heights = np.abs(values).max(axis=1) / size
        is_lost = np.minimum.accumulate(np.where(heights > 0, heights, np.inf)) < DEPTH
        if (is_lost & (heights > 1e6 * DEPTH)).any():
            raise AnalysisError(f"{name} returns from below {DEPTH:g} of its size, which is too low to follow in space")
    is_dust = living[:, None, None] & (field < 0) & (field > -TOLERANCE * sizes[:, None, None])
    return np.where(is_dust, 0.0, field)


class _Lines(ode.Equations):
    """A point's variables lie together, so the Jacobian is banded. Only switches in time are located."""

    def __init__(self, system: System, start: Array, length: float, atol: Array) -> None:
        n, points = start.shape
        super().__init__(self.rates, rtol=TOLERANCE, atol=atol, lband=n, uband=n)
        self.system, self.coupling = system, system.diffusion[:, None] * ((points - 1) / length) ** 2
        self.mirrored = np.r_[1, :points, points - 2]
        self.absent = ~start.any(axis=1)  # seen as exactly zero until something flows in
        self.switch_count, self.pulse_count = system.switch_count, system.pulse_count
        self.watched = system.model.forced and bool(system.side_count)
        self.held = system
        self.crossed(0.0, start, start)

    def rates(self, t: float, y: Array) -> Array:
        x = np.where(self.absent, 0.0, y.reshape(-1, self.system.size)).T
        return (self.held.rhs(x, t) + self.coupling * np.diff(x[:, self.mirrored], 2)).T.ravel()

    def sides(self, t: Array, y: Array) -> Array:
        return self.held.sides(np.full((self.system.size, len(t)), np.nan), t)

    def crossed(self, t: float, y: Array, before: Array) -> Array:
        self.held = self.system.holding(self.system.sides(np.full(self.system.size, np.nan), t))
        return y

    def revised(self, t: float, y: Array) -> Array | None:
        if not (self.absent.any() and (fed := self.absent & y.reshape(-1, self.system.size).any(axis=0)).any()):
            return None
        self.absent &= ~fed
        return y
