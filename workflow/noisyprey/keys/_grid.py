"""A grid of starts in the plane."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Self

from pydantic import model_validator

from noisyprey.cases.fields import Interval, KeyProblem, PerVariable, Strict

if TYPE_CHECKING:
    from noisyprey.tables import Table


class Grid(Strict):
    window: PerVariable[Interval]
    """Each variable's interval."""
    log: bool = False
    """Space the grid, and draw the axes, logarithmically."""

    @model_validator(mode="after")
    def _positive(self) -> Self:
        if self.log and min(low for low, _ in self.window.values()) <= 0:
            raise KeyProblem("window", "a logarithmic grid needs intervals above zero")
        return self

    def ticks(self, variables: Sequence[str], samples: int) -> list[Any]:
        """Along each axis, the cells' edges and middles in turn."""
        import numpy as np

        space = np.geomspace if self.log else np.linspace
        return [space(*self.window[name], 2 * samples + 1) for name in variables]


def merged_cells(across: Any, up: Any, labels: Table) -> Table:
    """Cells with the same `labels` are merged along each column."""
    import numpy as np

    n = len(up) // 2
    changes = np.any([label != np.roll(label, 1) for label in labels.values()], axis=0)
    first = np.flatnonzero(changes | (np.arange(n * n) % n == 0))
    (column, row), length = np.divmod(first, n), np.diff(first, append=n * n)
    sides = {"left": across[2 * column], "right": across[2 * column + 2]}
    sides |= {"bottom": up[2 * row], "top": up[2 * (row + length)]}
    return sides | {"starts": length} | {name: label[first] for name, label in labels.items()}
