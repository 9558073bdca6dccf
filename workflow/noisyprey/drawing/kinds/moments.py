"""Second moments against time. A variable's mean square has that variable's colour."""

from matplotlib.figure import Figure

from noisyprey.drawing import marks
from noisyprey.drawing.moments import moment_label
from noisyprey.drawing.sheet import COLUMN, Sheet
from noisyprey.tables import groups


def draw(sheet: Sheet) -> Figure:
    figure = sheet.figure(COLUMN, 2.4)
    axes = figure.add_subplot()
    axes.axhline(0, color=marks.GREY, lw=0.5)
    curves = groups(sheet.table("moments"), "moment")
    shown = list(curves.items())[: len(marks.COLOURS)]  # the squares come first
    for index, (name, rows) in enumerate(shown):
        dashes = "-" if index < len(sheet.variables) else "--"
        axes.plot(rows["t"], rows["value"], dashes, color=marks.COLOURS[index], label=moment_label(sheet, name))
    axes.margins(x=0.01)
    axes.ticklabel_format(axis="y", scilimits=(-2, 4))
    axes.set(xlabel=sheet.time_label, ylabel="second moment")
    marks.legend(figure)
    return figure
