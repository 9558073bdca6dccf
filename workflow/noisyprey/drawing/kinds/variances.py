"""One panel a variable, with its variance against time."""

from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import MOST_LARGE_PANELS, Sheet, letter
from noisyprey.tables import groups


def draw(sheet: Sheet) -> Figure:
    curves = groups(sheet.table("variances"), "variable").values()
    figure, panels = sheet.grid(len(curves), columns=2, heights=(2.4, 1.7))
    small = len(panels) > MOST_LARGE_PANELS
    for index, (axes, name, rows) in enumerate(zip(panels, sheet.variables, curves, strict=True)):
        label = None if small else f"{sheet.label(name)}, exact"
        axes.plot(rows["t"], rows["variance"], color=sheet.colour(index), label=label)
        if "approximation" in rows:
            axes.plot(rows["t"], rows["approximation"], "--", c=marks.INK, label=labels.text(sheet.settings["label"]))
        axes.margins(x=0.01)
        quantity = labels.symbol(name) if small else f"linearised variance of {labels.symbol(name)}"
        axes.set(xlabel=sheet.time_label, ylabel=quantity)
    if small:
        figure.supylabel("linearised variance", fontsize=9)
    letter(figure.axes)
    marks.legend(figure)
    return figure
