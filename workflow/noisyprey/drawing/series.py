"""Variables against time."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from noisyprey.drawing import marks
from noisyprey.drawing.labels import symbol
from noisyprey.drawing.sheet import TIME, Sheet


def sizes_differ(states: Any) -> bool:
    """Whether one variable would be flattened on an axis shared with the others."""
    return bool(np.abs(states).max(axis=1).min() < 0.05 * np.abs(states).max())


def draw_series(axes: Axes, sheet: Sheet, times: Any, states: Any, which: Sequence[int], **style: Any) -> list[Line2D]:
    """The quantities with the indices `which`, each in its colour, over its equilibrium level."""
    equilibria = sheet.table("equilibria")
    curves = []
    for index in which:
        if equilibria and len(which) <= len(marks.COLOURS):  # more levels would hatch the panel
            level = sheet.values(equilibria)[index, 0]
            if np.isfinite(level):  # an observable need have none
                axes.axhline(level, color=marks.GREY, lw=0.6, ls=":", zorder=1, label="equilibrium")
        label = sheet.label(sheet.quantities[index]) if len(which) > 1 else None  # alone, the axis names it
        own = {"color": sheet.colour(index), "label": label}
        curves += axes.plot(times, states[index], **own | style)
    axes.set_xlabel(sheet.time_label)
    axes.margins(x=0.01)
    if len(which) == 1:
        axes.set_ylabel(sheet.label(sheet.quantities[which[0]]))
    else:
        names = [symbol(sheet.quantities[index]) for index in which]
        axes.set_ylabel(", ".join(names if len(names) <= 4 else [names[0], "…", names[-1]]))
    sheet.limit(axes, x=[TIME], y=[sheet.quantities[index] for index in which])
    return curves
