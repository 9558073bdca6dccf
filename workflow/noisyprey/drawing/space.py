"""Panels with three axes."""

from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from noisyprey.drawing import marks


def in_space(axes: Axes) -> Any:
    """A panel with three axes, in place of this one."""
    matplotlib.rc("grid", color=marks.PALE, linewidth=0.5)  # 3D axes read nothing else
    figure, place = axes.figure, axes.get_subplotspec()
    axes.remove()
    solid: Any = figure.add_subplot(place, projection="3d", computed_zorder=False)
    solid.tick_params(pad=-1)
    solid.xaxis.labelpad = solid.yaxis.labelpad = -2
    for axis in (solid.xaxis, solid.yaxis, solid.zaxis):
        axis.set_pane_color("white")
        axis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
    return solid
