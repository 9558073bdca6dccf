"""Where many paths are in the plane, at a few times."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Rectangle

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import Sheet
from noisyprey.tables import Table, groups

COLOURS = (marks.VERMILION, marks.GREEN, "#6A51A3")  # by time, apart from the species' colours
DASHES = ("--", "-.", ":")
TINY = 0.2  # a cloud that spans less of both axes than this is shown again, magnified
INSET = 0.42  # the share of the panel's sides that this takes


def draw_clouds(axes: Axes, sheet: Sheet, median: Table, rule: str) -> None:
    plane = sheet.plane()
    across, up = (sheet.variables[index] for index in plane)
    draw_points(axes, sheet)
    x, y = sheet.states(median)[plane]
    if sheet.settings["view"] == "cloud":  # otherwise the other panels show this path
        axes.plot(x, y, color=marks.GREY, lw=0.5, zorder=0.5, label=rule)
    marks.start(axes, x[0], y[0])
    axes.set(xlabel=sheet.label(across), ylabel=sheet.label(up))
    sheet.limit(axes, x=[across], y=[up])
    magnify(axes, sheet)


def draw_points(axes: Axes, sheet: Sheet, keyed: bool = True) -> None:
    plane = sheet.plane()
    equilibria = sheet.table("equilibria")
    time = labels.math(sheet.summary["model"]["time"])
    clouds = groups(sheet.table("cloud"), "t")
    for index, (when, rows) in enumerate(clouds.items()):
        colour = COLOURS[index]
        axes.plot(*sheet.states(rows)[plane], ".", color=colour, ms=2.4, mew=0, alpha=0.55, rasterized=True)
        label = f"all at ${time}={labels.number(when, 3)}$"
        ring = "none"
        if equilibria and sheet.settings["circle"]:
            centre = sheet.states(equilibria)[plane, 0]
            radius = sheet.numbers[f"cloud{index + 1}.radius"]
            ring = DASHES[index]
            axes.add_artist(Circle(centre, radius, fill=False, color=colour, lw=0.8, ls=ring, zorder=3))
            if not sheet.limits:  # given axes keep their own ends and scales
                axes.update_datalim([centre - radius, centre + radius])
                axes.set_aspect("equal", adjustable="datalim")
            label += f"; 90% within ${labels.number(radius, 2)}$"
        if keyed:
            axes.plot([], [], color=colour, marker=".", ls=ring, lw=0.8, label=label)
    if equilibria:
        # A mark would hide a cloud that has shrunk onto it, and its stability without noise is not the point.
        centre = sheet.states(equilibria)[plane, 0]
        axes.plot(*centre, "+", color=marks.INK, ms=7, mew=0.7, zorder=6, label="equilibrium" if keyed else None)
    axes.autoscale_view()


def magnify(axes: Axes, sheet: Sheet) -> None:
    """On axes that it shares with a wider cloud, a small one is a dot. It is shown again in the farthest corner."""
    if not sheet.limits or not (cloud := sheet.table("cloud")):
        return
    points = sheet.states(cloud)[sheet.plane()]
    low, high = np.transpose([axes.get_xlim(), axes.get_ylim()])
    if not 0 < (np.ptp(points, axis=1) / (high - low)).max() < TINY:
        return
    corner = np.where(points.mean(axis=1) < (low + high) / 2, 0.98 - INSET, 0.14)
    inset = axes.inset_axes((*corner, INSET, INSET))
    draw_points(inset, sheet, keyed=False)
    inset.margins(0.12)
    inset.spines[:].set(visible=True, color=marks.GREY)
    inset.locator_params(nbins=2)
    inset.tick_params(labelsize=8, length=2, pad=1)
    (left, right), (bottom, top) = inset.get_xlim(), inset.get_ylim()
    axes.add_artist(Rectangle((left, bottom), right - left, top - bottom, fill=False, color=marks.GREY, lw=0.5))
