"""One panel a variable, with its variance against time."""

from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, PAGE, Sheet, letter
from noisyprey.tables import groups


def draw(sheet: Sheet) -> Figure:
    curves, columns = groups(sheet.table("variances"), "variable").values(), min(2, len(sheet.variables))
    lines = -(-len(curves) // columns)
    figure = sheet.figure(PAGE if columns > 1 else COLUMN, 2.4 if lines == 1 else 1.7 * lines)
    for index, (name, rows) in enumerate(zip(sheet.variables, curves, strict=True)):
        axes = figure.add_subplot(lines, columns, index + 1)
        axes.plot(rows["t"], rows["variance"], color=marks.COLOURS[index], label=f"{sheet.label(name)}, exact")
        if "approximation" in rows:
            axes.plot(rows["t"], rows["approximation"], "--", c=marks.INK, label=labels.text(sheet.settings["label"]))
        axes.margins(x=0.01)
        axes.set(xlabel=sheet.time_label, ylabel=f"linearised variance of {labels.symbol(name)}")
    letter(figure.axes)
    marks.legend(figure)
    return figure
