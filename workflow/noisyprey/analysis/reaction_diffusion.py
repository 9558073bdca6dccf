"""A flow with diffusion on a grid that is refined until the solution stands still."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.field import solve

FEWEST_CELLS, MOST_CELLS = 32, 32_768
MANY_CELLS = 4096  # a finer grid is slow, and is tried only while the change falls fast enough to end on one
MOST_VALUES = 5e7  # that such a grid may hold, at all its times
EXTRAPOLATED_FROM = 1024  # cells; coarser grids are quick, and seldom fine enough for their error to go as h²
SAMPLES = 2**18  # intervals in which the start is examined
ROUGH = 0.01  # of its range: a start that strays further from its chords has a step, a corner or a narrow peak
MOST_JUMPS, PARTS = 256, 2048  # so many of the intervals in which the start jumps are each cut into so many

Profile = Callable[[Array], Array]  # from positions to states, of shape (n, positions)


@dataclass(frozen=True)
class Refinement:
    field: Array  # of shape (n, times, points), on the finest grid or, if it is extrapolated, on every other point
    changes: dict[int, float]  # by cells: the greatest change from half as many, as a share of the variable's range
    is_extrapolated: bool


def refine(system: System, profile: Profile, length: float, times: Array, tolerance: float) -> Refinement:
    """Double the cells, at least twice, until that changes no variable by more than `tolerance` of its range.

    A front's error in speed adds up along its way. It goes as h², so Richardson's extrapolation removes it.
    """
    start = _Start(profile, length, spreads=system.diffusion * times[-1] > (length / MOST_CELLS) ** 2)

    def on(cells: int) -> Array:
        field = solve(system, start.on(cells), length, times)
        field[:, times == 0] = profile(np.linspace(0, length, cells + 1))[:, None]
        return field

    cells, changes = start.fewest_cells(), dict[int, float]()
    field, limit = on(cells), None
    while True:
        cells *= 2
        coarse, field = field, on(cells)
        rougher, limit = limit, _extrapolated(coarse, field)
        plain = _change(coarse, field)
        better = _change(rougher, limit) if rougher is not None and cells >= EXTRAPOLATED_FROM else np.inf
        is_extrapolated = plain > tolerance and better < plain
        changes[cells] = better if is_extrapolated else plain
        if len(changes) > 1 and changes[cells] <= tolerance and start.is_resolved(field):
            return Refinement(limit if is_extrapolated else field, changes, is_extrapolated)
        if not _may_converge(cells, changes[cells] / tolerance, field.size):
            raise AnalysisError(
                f"the grid has not converged: going to {cells:,} cells changes the solution by {changes[cells]:.2g} of "
                f"its range{', and a front is no wider than a cell' * (not start.is_resolved(field))}. "
                "Shorten `t_end` or `length`, or raise `tolerance`"
            )


def _change(coarse: Array, fine: Array) -> float:
    # The range of a variable that hardly moves would be the solver's own error.
    ranges = np.maximum(np.ptp(fine, axis=(1, 2)), 1e-4 * np.abs(fine).max(axis=(1, 2)))
    gaps = np.abs(fine[..., ::2] - coarse).max(axis=(1, 2))
    return float((gaps / np.where(ranges > 0, ranges, 1)).max())


def _extrapolated(coarse: Array, fine: Array) -> Array:
    """Far ahead of a front the grids differ by factors, and a population must not turn negative there."""
    fine = fine[..., ::2]
    limit = fine + (fine - coarse) / 3
    return np.where((limit <= 0) & (fine.min(axis=(1, 2), keepdims=True) >= 0), fine, limit)


def _may_converge(cells: int, excess: float, values: int) -> bool:
    """Whether a change that is `excess` times too large could vanish on the grids that are left, at fourth order."""
    if cells >= MOST_CELLS:
        return False
    return cells < MANY_CELLS or (excess < (MOST_CELLS / cells) ** 4 / 8 and 2 * values <= MOST_VALUES)


class _Start:
    """The start on any grid. Its values at the points would misplace a step by up to half a cell, and may miss a peak.

    So a rough variable that `spreads` is averaged with each point's hat function, which keeps its mass and its centre.
    """

    def __init__(self, profile: Profile, length: float, spreads: Array) -> None:
        self.profile, self.length = profile, length
        places = np.linspace(0, length, SAMPLES + 1)
        values = profile(places)
        self.ranges = np.ptp(values, axis=1)
        every = SAMPLES // (4 * FEWEST_CELLS)  # the coarsest grid that can be the last
        chords = np.array([np.interp(places, places[::every], row[::every]) for row in values])
        self.rough = spreads & (np.abs(values - chords).max(axis=1) > ROUGH * self.ranges) & (self.ranges > 0)
        self.means = (values[self.rough, :-1] + values[self.rough, 1:]) / 2
        if self.rough.any():
            rises = (np.abs(np.diff(values[self.rough])) / self.ranges[self.rough, None]).max(axis=0)
            jumps = np.argsort(-rises)[:MOST_JUMPS]
            within = places[jumps, None] + (np.arange(PARTS) + 0.5) / PARTS * places[1]
            self.means[:, jumps] = profile(within.ravel())[self.rough].reshape(-1, *within.shape).mean(axis=2)

    def on(self, cells: int) -> Array:
        values = np.array(self.profile(np.linspace(0, self.length, cells + 1)), dtype=float)
        means = self.means.reshape(-1, cells, SAMPLES // cells)
        rising = (np.arange(means.shape[2]) + 0.5) / means.shape[2]
        before, after = (means @ weights / weights.sum() for weights in (rising, 1 - rising))
        values[self.rough] = (np.hstack([after[:, :1], before]) + np.hstack([after, before[:, -1:]])) / 2
        return values

    def fewest_cells(self) -> int:
        """Coarser grids would flatten a narrow seed, and might all agree that it dies."""
        cells = FEWEST_CELLS
        while 4 * cells < MANY_CELLS and (np.ptp(self.on(cells), axis=1) < self.ranges / 4)[self.rough].any():
            cells *= 2
        return cells

    def is_resolved(self, field: Array) -> bool:
        """Whether the steps have spread by the end. A front that is narrower than a cell sticks, on every such grid."""
        rough = field[self.rough]
        return bool((np.abs(np.diff(rough[:, -1])).max(axis=1) <= np.ptp(rough, axis=(1, 2)) / 4).all())


def cosine_amplitudes(profile: Array) -> Array:
    """The coefficient of cos(mπu/length) for each m, the mean first."""
    amplitudes = np.fft.rfft(np.r_[profile, profile[-2:0:-1]]).real / (len(profile) - 1)
    amplitudes[[0, -1]] /= 2
    return amplitudes
