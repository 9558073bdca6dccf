"""The critical amplitude of the noise against a parameter."""

from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, Sheet
from noisyprey.mankin.drawing._plane import critical


def draw(sheet: Sheet) -> Figure:
    rows, vary = sheet.table("curve"), sheet.settings["vary"]
    amplitude = str(rows["amplitude"][0])
    name = critical(amplitude)
    own = rows["own"] > 0
    figure = sheet.figure(COLUMN, 2.5, [vary, amplitude, str(rows["rate"][0])])
    axes = figure.add_subplot()
    below = f"${labels.math(amplitude)}<{labels.math(name)}$: no folds at any switching rate"
    axes.fill_between(rows["value"], rows["critical"], color=marks.PALE, alpha=0.6, lw=0, label=below)
    axes.plot(rows["value"], rows["critical"], color=marks.PREY, lw=1.4, clip_on=False)
    for value, level in zip(rows["value"][own], rows["critical"][own], strict=True):
        label = f"${labels.math(name)}={labels.number(level, 3)}$ at {labels.equalities({vary: value})[0]}"
        axes.plot(value, level, "D", color=marks.INK, ms=4, label=label)
    axes.margins(x=0.01)
    axes.locator_params(axis="x", nbins=5)
    axes.set(
        xlabel=labels.symbol(vary),
        ylabel=f"critical noise parameter {labels.symbol(name)}",
        ylim=(0, None),
    )
    marks.legend(figure, 1)
    return figure
