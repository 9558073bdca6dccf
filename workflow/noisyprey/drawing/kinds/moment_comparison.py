"""One panel a moment: the ensemble as a band of two standard errors, and the moment equations as lines."""

from matplotlib.figure import Figure

from noisyprey.drawing import marks
from noisyprey.drawing.heading import remarks
from noisyprey.drawing.moments import moment_label
from noisyprey.drawing.sheet import MOST_LARGE_PANELS, PAGE, Sheet, letter, some_of
from noisyprey.tables import groups

LEVELS = {
    "unforced": {"label": "linear, without the noise", "color": marks.VERMILION, "ls": ":", "lw": 1.3},
    "linear": {"label": "linear, with the noise", "color": marks.INK, "ls": "--", "lw": 0.9},
    "closed": {"label": "quadratic, Gaussian closure", "color": marks.INK, "ls": "-", "lw": 0.8},
}


def draw(sheet: Sheet) -> Figure:
    moments = groups(sheet.table("ensemble"), "moment")
    simulated = list(moments.items())[:MOST_LARGE_PANELS]
    equations = groups(sheet.table("equations"), "moment")
    columns = min(3, len(simulated))
    rows = -(-len(simulated) // columns)
    order = "to the second order" if "closed" in sheet.table("equations")["level"] else "linearised"
    remark = remarks(order, some_of(len(simulated), len(moments), "moments"))
    figure = sheet.figure(PAGE, 0.3 + 2 * rows, remark=remark)
    label = f"{sheet.settings['paths']:,} paths, ± 2 standard errors"
    for place, (name, band) in enumerate(simulated, start=1):
        axes = figure.add_subplot(rows, columns, place)
        low, high = (band["value"] + side * 2 * band["error"] for side in (-1, 1))
        axes.fill_between(band["t"], low, high, color=marks.SKY, lw=0.5, label=label)
        for level, curve in groups(equations[name], "level").items():
            axes.plot(curve["t"], curve["value"], **LEVELS[level])
        axes.margins(x=0.01)
        axes.ticklabel_format(axis="y", scilimits=(-2, 4))
        axes.locator_params(axis="y", min_n_ticks=3)
        axes.set(xlabel=sheet.time_label, ylabel=moment_label(sheet, name))
    letter(figure.axes)
    marks.legend(figure)
    return figure
