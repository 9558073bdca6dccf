"""A planar map's orbits as points, one panel a case, with the end of the first orbit in black."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from noisyprey.drawing import marks
from noisyprey.drawing.fates import differing
from noisyprey.drawing.scales import log_sizes
from noisyprey.drawing.sheet import COLUMN, PAGE, Sheet, letter
from noisyprey.drawing.spirals import first_turn, widest_turn
from noisyprey.tables import Table, groups

DOTS = {"ls": "", "marker": ".", "mew": 0, "rasterized": True}


def draw(sheet: Sheet) -> Figure:
    cases, (varied, titles) = groups(sheet.table("orbits"), "panel"), differing(sheet.table("parameters"))
    count = len(cases) + sheet.settings["series"]
    figure = sheet.figure(PAGE if count > 1 else COLUMN, 3.0, varied)
    panels = figure.subplots(1, count, squeeze=False)[0]
    for axes, (panel, rows) in zip(panels, cases.items(), strict=False):
        draw_plane(axes, sheet, panel, list(groups(rows, "orbit").values()))
    if sheet.settings["series"]:
        for number, orbit in enumerate(groups(cases["a"], "orbit").values()):
            early = orbit["t"] <= sheet.settings["early"]
            panels[-1].plot(orbit["t"][early], sheet.states(orbit)[0, early], color=colour(number), lw=0.8)
        panels[-1].set(xlabel=sheet.time_label, ylabel=sheet.label(sheet.variables[0]))
        log_sizes(panels[-1])
        panels[-1].margins(x=0.01)
    letter(panels, [*titles, *[""] * count])
    marks.legend(figure)
    return figure


def colour(number: int) -> str:
    return marks.ORBITS[(number + 1) % len(marks.ORBITS)]


def draw_plane(axes: Axes, sheet: Sheet, panel: str, orbits: list[Table]) -> None:
    axes.plot([], [], "s", color=marks.GREY if orbits[1:] else colour(0), ms=3.5, label="start")
    for number, orbit in enumerate(orbits):
        x, y = sheet.states(orbit)
        early = orbit["t"] <= sheet.settings["early"]
        if sheet.settings["join"]:
            axes.plot(x[early], y[early], color=colour(number), lw=0.5, alpha=0.6)
        axes.plot(x[early], y[early], color=colour(number), ms=2.6, **DOTS)
        marks.start(axes, x[0], y[0], colour(number))
        if not early.all() and np.ptp(x[~early]) > 1e-3 * np.ptp(x):
            axes.plot(x[~early], y[~early], color=marks.INK, ms=2.5, zorder=3, **DOTS)
            first, last = orbit["t"][~early][[0, -1]]
            axes.plot([], [], ".", color=marks.INK, label=f"steps {first:,.0f} to {last:,.0f}")
    for orbit, extinct in zip(orbits, groups(sheet.table("fates"), "panel")[panel]["extinct"], strict=True):
        if extinct:
            marks.extinction(axes, *sheet.states(orbit)[:, -1])
    if fixed := groups(sheet.table("equilibria"), "panel").get(panel):
        x, y = sheet.states(fixed)[:, 0]
        marks.equilibrium(axes, x, y, fixed["growth_rate"][0])
    axes.set(xlabel=sheet.label(sheet.variables[0]), ylabel=sheet.label(sheet.variables[1]))
    sheet.limit(axes, x=sheet.variables[:1], y=sheet.variables[1:])
    if sheet.settings["join"]:
        draw_arrows(axes, [sheet.states(orbit)[:, orbit["t"] <= sheet.settings["early"]] for orbit in orbits])


def draw_arrows(axes: Axes, curves: list[Any]) -> None:
    """Several on the widest turn of all, which could pass for a closed curve, and one on each other orbit."""
    widest = np.argmax([np.ptp(x) for x, _ in curves])
    for number, (x, y) in enumerate(curves):
        if number == widest:
            marks.arrows(axes, *widest_turn(x, y), colour(number), at=(0.15, 0.4, 0.6, 0.8), size=12)
        else:
            marks.arrows(axes, *first_turn(x, y), colour(number), at=[0.25], size=10)
