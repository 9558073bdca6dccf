"""Prey isoclines in the plane of the ratio and the predator, and the relaxation cycle on one."""

import numpy as np
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, Sheet
from noisyprey.mankin.drawing._plane import draw_isocline, label_plane
from noisyprey.tables import groups


def draw(sheet: Sheet) -> Figure:
    vary, rows, cycle = sheet.settings.get("vary"), sheet.table("isoclines"), sheet.table("cycle")
    figure = sheet.figure(COLUMN, 2.6, [vary] if vary else [])
    axes = figure.add_subplot()
    curves = list(groups(rows, "curve").values())
    for index, curve in enumerate(curves):
        label = labels.equalities({vary: sheet.settings["values"][index]})[0] if vary else "prey isocline"
        draw_isocline(axes, curve, label, marks.PREY if curve is curves[-1] else (marks.SKY, *marks.ORBITS)[index])
    folds = np.flatnonzero((np.diff(rows["piece"]) > 0) & (np.diff(rows["curve"]) == 0))
    if folds.size:
        axes.plot(rows["ratio"][folds], rows["height"][folds], "D", color=marks.INK, ms=3, zorder=5, label="fold")
    axes.set_xlim(0, rows["ratio"].max())
    if cycle:
        u, y = np.r_[cycle["ratio"], cycle["ratio"][0]], np.r_[sheet.states(cycle)[1], sheet.states(cycle)[1, 0]]
        axes.plot(u, y, color=marks.GREEN, lw=3.2, alpha=0.6, solid_joinstyle="miter", label="relaxation cycle")
        centre = sheet.table("stationary")
        axes.axvline(centre["ratio"][0], color=marks.PREDATOR, lw=1.4, ls=":", label="predator isocline")
        marks.equilibrium(axes, centre["ratio"][0], centre["height"][0], growth_rate=1)
        marks.arrows(axes, u, y, marks.INK, at=(0.13, 0.36, 0.575, 0.85))
    label_plane(axes, sheet)
    marks.legend(figure, 2)
    return figure
