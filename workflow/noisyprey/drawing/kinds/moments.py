"""Second moments against time. A variable's mean square has that variable's colour."""

from matplotlib.figure import Figure

from noisyprey.drawing import marks
from noisyprey.drawing.heading import remarks
from noisyprey.drawing.moments import moment_label
from noisyprey.drawing.sheet import TIME, Sheet, some_of
from noisyprey.tables import groups


def draw(sheet: Sheet) -> Figure:
    curves = groups(sheet.table("moments"), "moment")
    colours = marks.colours(len(sheet.variables))
    remark = some_of(len(colours), len(curves), "moments")  # the squares come first, and are all drawn
    figure, (axes,) = sheet.grid(1, columns=1, heights=(2.4, 2.4), remark=remarks("linearised", remark))
    axes.axhline(0, color=marks.GREY, lw=0.5)
    for index, (colour, (name, rows)) in enumerate(zip(colours, curves.items(), strict=False)):
        dashes = "-" if index < len(sheet.variables) else "--"
        axes.plot(rows["t"], rows["value"], dashes, color=colour, label=moment_label(sheet, name))
    axes.margins(x=0.01)
    axes.ticklabel_format(axis="y", scilimits=(-2, 4))
    axes.set(xlabel=sheet.time_label, ylabel="second moment")
    sheet.limit(axes, x=[TIME], y=["moment"])
    marks.legend(figure)
    return figure
