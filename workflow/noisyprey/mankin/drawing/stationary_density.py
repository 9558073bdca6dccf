"""A stationary density over a histogram, on logarithmic axes."""

import numpy as np
from matplotlib.figure import Figure

from noisyprey.drawing import marks
from noisyprey.drawing.kinds import stationary_density
from noisyprey.drawing.sheet import COLUMN, Sheet


def draw(sheet: Sheet) -> Figure:
    curve, bins, name = sheet.table("density"), sheet.table("histogram"), sheet.variables[0]
    if not curve:
        return stationary_density.draw(sheet)
    figure = sheet.figure(COLUMN, 2.5)
    axes, edges = figure.add_subplot(), np.r_[bins["left"], bins["right"][-1]]
    axes.stairs(
        bins["density"], edges, fill=True, color=marks.PREY, alpha=0.3, label=f"{sheet.numbers['paths']:,.0f} paths"
    )
    axes.plot(curve["size"], curve["density"], color=marks.INK, label="closed form")
    axes.vlines(
        edges[[0, -1]], 0, 1, transform=axes.get_xaxis_transform(), color=marks.GREY, lw=0.7, ls=":", label="bounds"
    )
    axes.axvline(curve["mean"][0], color=marks.VERMILION, lw=0.9, ls="--", label="mean")
    axes.set(xscale="log", yscale="log", xlabel=sheet.label(name), ylabel="probability density")
    marks.plain_log_ticks(axes.xaxis)
    marks.legend(figure, 2)
    return figure
