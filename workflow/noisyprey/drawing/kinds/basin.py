"""The starts of a planar map, coloured by their fate, with where the survivors end."""

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from noisyprey.drawing import marks
from noisyprey.drawing.fates import FATE_COLOURS, differing
from noisyprey.drawing.sheet import COLUMN, PAGE, Sheet, letter
from noisyprey.tables import groups

CORNERS = (("left", "bottom"), ("right", "bottom"), ("right", "top"), ("left", "top"))


def draw(sheet: Sheet) -> Figure:
    cases, (varied, titles) = groups(sheet.table("cells"), "panel"), differing(sheet.table("parameters"))
    figure = sheet.figure(PAGE if len(cases) > 1 else COLUMN, 2.7, varied)
    panels = figure.subplots(1, len(cases), squeeze=False, sharey=True)[0]
    (across, up), scale = sheet.variables, "log" if sheet.settings["log"] else "linear"
    for axes, (panel, cells) in zip(panels, cases.items(), strict=True):
        for fate, rows in groups(cells, "fate").items():
            corners = np.transpose([[rows[x], rows[y]] for x, y in CORNERS], (2, 0, 1))
            style = {"fc": FATE_COLOURS[fate], "lw": 0, "antialiased": False, "rasterized": True, "label": fate}
            axes.add_collection(PolyCollection(list(corners), **style))
        if ends := groups(sheet.table("ends"), "panel").get(panel):
            axes.plot(*sheet.states(ends), ".", color=marks.GREEN, ms=2.5, mew=0, rasterized=True)
            axes.plot([], [], ".", color=marks.GREEN, label=f"survivors at step {sheet.settings['steps']:,}")
        for start in sheet.settings["mark"]:
            axes.plot(start[across], start[up], "s", color=marks.PURPLE, ms=2.5, label="marked start")
        if fixed := groups(sheet.table("equilibria"), "panel").get(panel):
            x, y = sheet.states(fixed)[:, 0]
            marks.equilibrium(axes, x, y, fixed["growth_rate"][0])
        window = sheet.settings["window"]
        axes.set(xscale=scale, yscale=scale, xlim=window[across], ylim=window[up], xlabel=sheet.label(across))
    panels[0].set_ylabel(sheet.label(up))
    letter(panels, titles)
    marks.legend(figure)
    return figure
