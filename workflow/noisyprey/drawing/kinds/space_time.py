"""One surface a variable, in that variable's colour."""

from typing import Any

import matplotlib
import numpy as np
from matplotlib.colors import LinearSegmentedColormap, Normalize, to_rgb
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, MOST_LARGE_PANELS, Sheet, letter


def draw(sheet: Sheet) -> Figure:
    rows = sheet.table("field")
    count = len(sheet.variables)
    small = count > MOST_LARGE_PANELS
    flat = sheet.settings["flat"] or small  # a small surface cannot be read
    times, places = np.unique(rows["t"]), np.unique(rows["position"])
    matplotlib.rc("grid", color=marks.PALE, linewidth=0.5)  # 3D axes read nothing else
    height = 2.5 if flat else 2.8
    figure, panels = sheet.grid(count, 2, (height, height), narrow=1.2 * COLUMN, projection=None if flat else "3d")
    figure.set_figheight(figure.get_figheight() + 0.2)  # for the line on the grid
    for index, (axes, name, values) in enumerate(zip(panels, sheet.variables, sheet.states(rows), strict=True)):
        rgb = np.array(to_rgb(sheet.colour(index)))
        field = values.reshape(len(times), len(places)).T
        shades = LinearSegmentedColormap.from_list(name, [0.88 + 0.12 * rgb, rgb, 0.45 * rgb])
        colours = {"cmap": shades, "norm": Normalize(*sheet.span([name]) or ())}
        if flat:
            mesh = axes.pcolormesh(times, places, field, shading="gouraud", rasterized=True, **colours)
            figure.colorbar(mesh, extend=overflow(field, sheet.span([name])), label="" if small else sheet.label(name))
        else:
            draw_surface(axes, times, places, field, colours)
            sheet.limit(axes, z=[name])
            axes.set_zlabel(labels.symbol(name), labelpad=-1)
        axes.set(xlabel=sheet.time_label, ylabel=f"position {labels.symbol(sheet.settings['space'])}")
        if small:
            axes.label_outer()
    letter(panels, [sheet.label(name) for name in sheet.variables])
    cells, change = (column[-1] for column in sheet.table("refinement").values())
    grid = f"Doubling the cells to {cells:,.0f} moves the solution by ${labels.number(change, 1)}$ of its range."
    figure.supxlabel(grid if flat else ("  " if count > 1 else "\n").join(["Dashed: the start.", grid]), fontsize=9)
    return figure


def overflow(field: Any, span: tuple[float, float] | None) -> str:
    """The ends of a colour bar that are pointed, since the field passes them."""
    low, high = span or (-np.inf, np.inf)
    return ("neither", "min", "max", "both")[int(field.min() < low) + 2 * int(field.max() > high)]


def draw_surface(axes: Any, times: Any, places: Any, field: Any, colours: dict[str, Any]) -> None:
    """The start, the end and the near boundary are outlined."""
    t, u = np.meshgrid(times, places)
    axes.computed_zorder = False
    style = colours | {"lw": 0, "antialiased": False, "rasterized": True}
    axes.plot_surface(t, u, field, rcount=len(places), ccount=len(times), **style)
    for edge, dashes in ((np.s_[0, :], "-"), (np.s_[:, 0], "--"), (np.s_[:, -1], "-")):
        axes.plot(t[edge], u[edge], field[edge], dashes, color=marks.INK, lw=0.6, zorder=3)
    axes.set(xlim=times[[0, -1]], ylim=places[[0, -1]])
    axes.view_init(elev=24, azim=-62)
    axes.set_box_aspect((1.5, 1.1, 0.95), zoom=1.08)
    axes.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10], prune="upper"))  # it would meet the next axis
    axes.yaxis.set_major_locator(MaxNLocator(3, steps=[1, 2, 5, 10]))
    axes.zaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10], prune="lower"))
    axes.tick_params(pad=-1)
    axes.xaxis.labelpad = axes.yaxis.labelpad = -2
    for axis in (axes.xaxis, axes.yaxis, axes.zaxis):
        axis.set_pane_color("white")
