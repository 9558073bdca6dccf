"""Each variable's stationary density, and the joint one in the plane."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import LinearSegmentedColormap, PowerNorm
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from noisyprey.drawing import marks
from noisyprey.drawing.sheet import Sheet, letter
from noisyprey.tables import Table, groups

SHADES = LinearSegmentedColormap.from_list("shades", ["white", "#A8DDCB", marks.GREEN, "#00382A"])
CONTRAST = 0.6  # the power of the share that sets a cell's shade, so that the outskirts show
NOTED = 0.005  # of the law: if more is off the axis, the panel says so
DECADES = 6  # of a logarithmic density below that of the bin that holds most
MEAN = {"color": marks.VERMILION, "label": "mean"}
EQUILIBRIUM = {"color": marks.INK, "label": "equilibrium without noise"}


def draw(sheet: Sheet) -> Figure:
    laws = groups(sheet.table("histogram"), "variable")
    cells = sheet.table("joint")
    total = len(laws) + bool(cells)
    figure, panels = sheet.grid(total, 2 if total == 4 else 3, heights=(2.4, 2.1), remark=sheet.showing(len(laws)))
    for axes, (name, bins) in zip(panels, laws.items(), strict=False):
        draw_marginal(axes, sheet, name, bins)
    if cells:
        draw_joint(panels[-1], sheet, cells, dict(list(laws.items())[:2]))
    letter(panels)
    marks.legend(figure)
    return figure


def draw_marginal(axes: Axes, sheet: Sheet, name: str, bins: Table) -> None:
    edges = np.r_[bins["left"], bins["right"][-1]]
    density = bins["density"]
    colour = sheet.colour(sheet.variables.index(name))
    is_single = bins["whole"][0] and (np.diff(edges) == 1).all()
    if is_single:
        axes.bar(edges[:-1] + 0.5, density, width=0.8, color=colour, alpha=0.6, lw=0)
    else:
        axes.stairs(density, edges, fill=True, color=colour, alpha=0.3)
        axes.stairs(density, edges, baseline=None, color=colour, lw=1)
    for mark, style, dashes in (("mean", MEAN, "--"), ("equilibrium", EQUILIBRIUM, ":")):
        if edges[0] <= bins[mark][0] <= edges[-1]:
            axes.axvline(bins[mark][0], lw=0.9, ls=dashes, **style)
    axes.set(xlabel=sheet.label(name), ylabel="probability" if is_single else "probability density")
    scale(axes, "x", bins)
    if bins["log"][0]:
        axes.set_yscale("log")
        floor = density[(density * np.diff(edges)).argmax()] / 10**DECADES
        axes.set_ylim(max(density[density > 0].min() / 2, floor), 2 * density.max())
        marks.plain_log_ticks(axes.yaxis)
    if (beyond := 1 - sheet.numbers[f"total.{name}"]) > NOTED:
        axes.set_title(f"{beyond:.1%} off the axis", loc="right", fontsize=8, color=marks.GREY)
    sheet.limit(axes, x=[name], y=["density"])


def draw_joint(axes: Axes, sheet: Sheet, cells: Table, laws: dict[str, Table]) -> None:
    across = np.union1d(cells["left"], cells["right"])
    up = np.union1d(cells["bottom"], cells["top"])
    shares = 100 * cells["share"].reshape(len(across) - 1, -1).T
    mesh = axes.pcolormesh(across, up, shares, cmap=SHADES, norm=PowerNorm(CONTRAST, vmin=0), rasterized=True)
    bar = axes.figure.colorbar(mesh, ax=axes, label="% of the time in a cell", pad=0.03, ticks=MaxNLocator(4))
    bar.outline.set_linewidth(0.4)
    for direction, (name, bins) in zip("xy", laws.items(), strict=True):
        scale(axes, direction, bins)
        axes.set(**{f"{direction}label": sheet.label(name)})
    point = [bins["equilibrium"][0] for bins in laws.values()]
    axes.plot(*point, "+", color=marks.INK, ms=6, path_effects=marks.HALO)
    x, y = laws
    sheet.limit(axes, x=[x], y=[y])


def scale(axes: Axes, direction: str, bins: Table) -> None:
    axis: Axis = getattr(axes, f"{direction}axis")
    if bins["log"][0]:
        axes.set(**{f"{direction}scale": "log"})
    elif bins["whole"][0]:
        axis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
    axes.set(**{f"{direction}lim": (bins["left"][0], bins["right"][-1])})
    marks.plain_log_ticks(axis)
