"""One surface a variable, in that variable's colour, or a colour map beside its profiles."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap, Normalize, to_rgb
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, MOST_LARGE_PANELS, Sheet, letter
from noisyprey.drawing.space import in_space
from noisyprey.tables import Table, groups

FINE = 1024  # cells; a solution that needs as many is so steep that its surface would hide itself


def draw(sheet: Sheet) -> Figure:
    rows, profiles, shown = sheet.table("field"), sheet.table("profiles"), sheet.shown()
    each = 2 if profiles else 1  # panels
    count = each * len(shown)
    small = count > MOST_LARGE_PANELS
    cells, change = (column[-1] for column in sheet.table("refinement").values())
    flat = sheet.settings.get("flat", cells >= FINE) or small or bool(profiles)  # a small surface cannot be read
    times, places = np.unique(rows["t"]), np.unique(rows["position"])
    position = f"position {labels.symbol(sheet.settings['space'])}"
    height = 2.5 if flat else 2.8
    figure, panels = sheet.grid(count, 2, (height, height), narrow=1.2 * COLUMN)
    figure.set_figheight(figure.get_figheight() + 0.2)  # for the line on the grid
    panels = panels if flat else [in_space(axes) for axes in panels]
    for axes, index in zip(panels[::each], shown, strict=True):
        name, rgb = sheet.quantities[index], np.array(to_rgb(sheet.colour(index)))
        field = sheet.values(rows)[index].reshape(len(times), len(places)).T
        shades = LinearSegmentedColormap.from_list(name, [0.88 + 0.12 * rgb, rgb, 0.45 * rgb])
        colours = {"cmap": shades, "norm": Normalize(*sheet.span([name]) or ())}
        if flat:
            mesh = axes.pcolormesh(times, places, field, shading="gouraud", rasterized=True, **colours)
            figure.colorbar(mesh, extend=overflow(field, sheet.span([name])), label="" if small else sheet.label(name))
        else:
            draw_surface(axes, times, places, field, colours)
            sheet.limit(axes, z=[name])
            axes.set_zlabel(labels.symbol(name), labelpad=-1)
        axes.set(xlabel=sheet.time_label, ylabel=position)
        if small and not profiles:
            axes.label_outer()
    if profiles:
        for axes, index in zip(panels[1::2], shown, strict=True):
            draw_profiles(axes, sheet, profiles, index)
            axes.set_xlabel(position)
        keyed = panels[-1 if small else 1]
        keyed.legend(loc="upper left", bbox_to_anchor=(1, 1), handlelength=1.4)
    letter(panels, [sheet.label(sheet.quantities[index]) for index in shown for _ in range(each)])
    grid = f"Doubling the cells to {cells:,.0f} moves the solution by ${labels.number(change, 1)}$ of its range."
    dashed = f"Dashed: the {'start' if times[0] == 0 else 'first time'}."
    figure.supxlabel(grid if flat else ("  " if count > 1 else "\n").join([dashed, grid]), fontsize=9)
    return figure


def draw_profiles(axes: Axes, sheet: Sheet, profiles: Table, index: int) -> None:
    """From light to dark as time goes on, and dashed at the start."""
    at = groups(profiles, "t")
    colours = colormaps["viridis"](np.linspace(0, 0.85, len(at)))[::-1]  # its end is too pale
    for (time, rows), colour in zip(at.items(), colours, strict=True):
        label = labels.equalities({sheet.summary["model"]["time"]: time})[0]
        axes.plot(rows["position"], sheet.values(rows)[index], "-" if time else "--", color=colour, label=label)
    axes.margins(x=0)
    axes.set_ylabel(sheet.label(sheet.quantities[index]))
    sheet.limit(axes, y=[sheet.quantities[index]])


def overflow(field: Any, span: tuple[float, float] | None) -> str:
    """The ends of a colour bar that are pointed, since the field passes them."""
    low, high = span or (-np.inf, np.inf)
    return ("neither", "min", "max", "both")[int(field.min() < low) + 2 * int(field.max() > high)]


def draw_surface(axes: Any, times: Any, places: Any, field: Any, colours: dict[str, Any]) -> None:
    """The start, the end and the near boundary are outlined."""
    t, u = np.meshgrid(times, places)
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
