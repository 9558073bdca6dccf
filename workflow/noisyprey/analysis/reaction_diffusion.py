"""A flow with diffusion on a grid that is refined until the solution stands still."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.field import solve

FEWEST_CELLS, MOST_CELLS = 32, 4096

Profile = Callable[[Array], Array]  # from positions to states, of shape (n, positions)


@dataclass(frozen=True)
class Refinement:
    field: Array  # on the finest grid, of shape (n, times, cells + 1)
    changes: dict[int, float]  # by cells: the greatest change from half as many, as a share of the variable's range


def refine(system: System, profile: Profile, length: float, times: Array, tolerance: float) -> Refinement:
    """Double the cells, at least twice, until that changes no variable by more than `tolerance` of its range."""

    def on(cells: int) -> Array:
        return solve(system, profile(np.linspace(0, length, cells + 1)), length, times)

    cells, changes = FEWEST_CELLS, dict[int, float]()
    field = on(cells)
    while len(changes) < 2 or changes[cells] > tolerance:
        if cells == MOST_CELLS:
            raise AnalysisError(
                f"the grid has not converged: going to {cells:,} cells changes the solution by {changes[cells]:.2g} of "
                "its range. Shorten `t_end` or `length`, smooth the `start`, or raise `tolerance`"
            )
        cells *= 2
        coarse, field = field, on(cells)
        # The range of a variable that hardly moves would be the solver's own error.
        ranges = np.maximum(np.ptp(field, axis=(1, 2)), 1e-4 * np.abs(field).max(axis=(1, 2)))
        gaps = np.abs(field[..., ::2] - coarse).max(axis=(1, 2))
        changes[cells] = float((gaps / np.where(ranges > 0, ranges, 1)).max())
    return Refinement(field, changes)


def cosine_amplitudes(profile: Array) -> Array:
    """The coefficient of cos(mπu/length) for each m, the mean first."""
    amplitudes = np.fft.rfft(np.r_[profile, profile[-2:0:-1]]).real / (len(profile) - 1)
    amplitudes[[0, -1]] /= 2
    return amplitudes
