"""A map's late orbit against a parameter, with the fixed point, and bands where the orbit does not survive."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.fates import FATE_COLOURS
from noisyprey.drawing.scales import log_sizes
from noisyprey.drawing.sheet import COLUMN, PAGE, Sheet, letter
from noisyprey.tables import groups


def draw(sheet: Sheet) -> Figure:
    shown = [*range(min(2, len(sheet.variables))), *[0] * sheet.settings["log"]]
    figure = sheet.figure(PAGE if len(shown) > 1 else COLUMN, 2.6, [sheet.settings["vary"]], sheet.showing(2))
    panels = figure.subplots(1, len(shown), squeeze=False)[0]
    for axes, index in zip(panels, shown, strict=True):
        draw_panel(axes, sheet, index)
    if sheet.settings["log"]:
        log_sizes(panels[-1])
    letter(panels)
    marks.legend(figure)
    return figure


def draw_panel(axes: Axes, sheet: Sheet, index: int) -> None:
    vary, fates = sheet.settings["vary"], sheet.table("fates")
    if points := groups(sheet.table("points"), "variable").get(sheet.variables[index]):
        size = np.clip(250 / sheet.settings["samples"], 1.6, 4)
        style = {"color": sheet.colour(index), "ms": size, "mew": 0, "rasterized": True}
        axes.plot(points["value"], points["level"], ".", **style)
    for piece in groups(sheet.table("branch"), "piece").values():
        dash, word = ("-", "stable") if piece["stable"][0] else ("--", "unstable")
        axes.plot(piece["value"], sheet.states(piece)[index], dash, color=marks.INK, lw=1, label=f"{word} fixed point")
    if (threshold := sheet.numbers.get("threshold")) is not None:
        label = f"stability changes at ${labels.math(vary)}={labels.number(threshold, 6)}$"
        axes.axvline(threshold, color=marks.GREY, lw=0.7, ls=":", label=label)
    half = (fates["value"][1] - fates["value"][0]) / 2
    for fate in sorted(set(fates["fate"]) - {"survives"}):
        edges, where = np.add.outer(fates["value"], [-half, half]).ravel(), np.repeat(fates["fate"] == fate, 2)
        style = {"color": FATE_COLOURS[fate], "lw": 0, "transform": axes.get_xaxis_transform(), "zorder": 0}
        axes.fill_between(edges, 0, 1, where=where, label=f"the orbit {fate}", **style)
    axes.locator_params(axis="x", nbins=4)
    axes.set(xlim=sheet.settings["between"], xlabel=labels.symbol(vary), ylabel=sheet.label(sheet.variables[index]))
