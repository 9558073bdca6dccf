"""Spirals that stay legible however slowly they wind."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb

from noisyprey.tables import Table

GAP = 0.012  # of the panel's width; turns whose half-widths differ by less run together in print
SPECK = 0.04  # of the panel's width; turns of a smaller half-width merge with the equilibrium's mark
FEW = 4  # so many crowded turns in a row make no blot


def crowded(turns: Table, span: float) -> list[tuple[int, int]]:
    """The first and the last turn of each run that is too dense to draw. Only a steady spiral, in or out, has any."""
    widths = turns.get("half_width", np.empty(0))
    steps = np.diff(widths)
    if np.abs(steps).sum() > 2 * abs(steps.sum()):
        return []
    close = np.abs(steps) < GAP * span
    runs = np.flatnonzero(np.diff(np.r_[False, close, False])).reshape(-1, 2)
    return [(a, b) for a, b in runs.tolist() if b - a > FEW and max(widths[a], widths[b]) > SPECK * span]


def draw_spiral(axes: Axes, times: Any, x: Any, y: Any, turns: Table, span: float, colour: str) -> None:
    """A crowded run of turns is an even tint between its first turn and its last."""
    tint = 0.75 + 0.25 * np.array(to_rgb(colour))
    hidden = np.zeros(len(times), dtype=bool)
    for run in crowded(turns, span):
        first, last = (np.flatnonzero((turns["begin"][k] <= times) & (times <= turns["end"][k])) for k in run)
        outline = np.r_[first, first[:1], last[-1:], last[::-1], last[-1:]]  # opposite ways round, to leave the hole
        axes.fill(x[outline], y[outline], color=tint, lw=0, zorder=1, label="crowded turns")
        between = (turns["end"][run[0]] < times) & (times < turns["begin"][run[1]])
        axes.plot(x[between], y[between], color=tint, lw=0.6, zorder=1)  # a projection can leave the band
        hidden |= between
    width = 0.6 if len(turns.get("begin", ())) > FEW else 0.9
    axes.plot(x, np.where(hidden, np.nan, y), color=colour, lw=width)


def first_turn(x: Any, y: Any) -> tuple[Any, Any]:
    """The curve until its direction has gone round once, where arrowheads have most room."""
    heading = np.unwrap(np.arctan2(np.diff(y) / (np.ptp(y) or 1), np.diff(x) / (np.ptp(x) or 1)))
    beyond = np.flatnonzero(np.abs(heading - heading[0]) > 2 * np.pi)
    end = beyond[0] + 2 if len(beyond) else len(x)
    return x[:end], y[:end]


def widest_turn(x: Any, y: Any) -> tuple[Any, Any]:
    """The curve between the minima of x on either side of its greatest value."""
    minima = 1 + np.flatnonzero(np.diff(np.sign(np.diff(x))) > 0)
    begin = minima[minima < x.argmax()].max(initial=0)
    end = minima[minima > x.argmax()].min(initial=len(x)) + 1
    return x[begin:end], y[begin:end]
