"""The coordinates in which a cycle is solved for. Each is of order one, in any units and in any trough."""

import math
from dataclasses import dataclass

import numpy as np

from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers.chart import Chart, Mask
from noisyprey.solvers.populations import closed_group

TROUGH = math.log(1e3)  # a variable that falls and rises by this factor is solved for as a logarithm
FADED = 1e-6  # of a variable's greatest size: its unit is no smaller, so that it can converge on zero
AT_ZERO = 1e-7  # of its unit: Newton's method brings a population no nearer to zero than rounding allows


@dataclass(frozen=True, eq=False)
class Frame:
    """u = y/scale, where y are the coordinates of the `chart`."""

    chart: Chart
    scale: Array
    present: Mask  # an absent species stays absent, even if it could invade

    @staticmethod
    @np.errstate(invalid="ignore")
    def around(states: Wide, units: Array, largest: Array) -> "Frame":
        """For a piece of orbit, a state a column. `largest` are the variables' greatest sizes since the start."""
        sides, sizes = np.sign(states.real), wide.log_sizes(states)
        signs = np.where(np.ptp(sides, axis=1) == 0, sides[:, 0], 0.0)
        fall = (np.maximum.accumulate(sizes, axis=1) - sizes).max(axis=1)
        rise = (sizes - np.minimum.accumulate(sizes, axis=1)).max(axis=1)
        early, late = (half.max(axis=1) for half in np.array_split(sizes, 2, axis=1))
        fading = (late < early - 0.01) & (np.exp(early) < FADED * largest)
        logs = (signs != 0) & (np.maximum(fall, rise) > TROUGH) & (np.minimum(fall, rise) > TROUGH / 2) & ~fading
        chart = Chart(units, signs, logs, np.zeros_like(logs), np.full(len(logs), np.nan))
        return Frame(chart, np.where(logs, np.maximum(fall, rise), units), np.count_nonzero(sides, axis=1) > 0)

    @property
    def may_vanish(self) -> Mask:
        return ~self.chart.logs & ((self.chart.signs != 0) | ~self.present)

    def coordinates(self, x: Wide) -> Array:
        """Of one state, or of a row each."""
        return self.chart.coordinates(x) / self.scale

    def exact(self, u: Array) -> Wide:
        return self.chart.exact(u * self.scale)

    def state(self, u: Array) -> Array:
        return self.chart.states(u * self.scale)

    def velocity(self, system: System, u: Array) -> Array:
        return self.chart.rates(system, 0.0, u * self.scale) / self.scale

    def cleared(self, system: System, u: Array) -> Array:
        """With the absent species at exactly zero, and also those that are converging on it."""
        vanishing = self.may_vanish & (np.abs(u) < AT_ZERO)
        if vanishing.any():
            vanishing = closed_group(system, 0.0, self.state(u), vanishing)
        return np.where(vanishing | ~self.present, 0.0, u)
