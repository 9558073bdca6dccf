"""Each variable against time."""

from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.series import draw_series, sizes_differ
from noisyprey.drawing.sheet import Sheet, letter
from noisyprey.tables import groups

MOST_LISTED = 5  # coordinates of a start; more would not fit in the legend


def draw(sheet: Sheet) -> Figure:
    orbits = list(groups(sheet.table("orbits"), "orbit").values())
    count = len(sheet.variables)
    separate = sheet.settings.get("separate", len(orbits) > 1 or sizes_differ(sheet.states(orbits[0])))
    series = [[index] for index in range(count)] if separate else [list(range(count))]
    figure, panels = sheet.grid(len(series), columns=2, heights=(2.4, 1.7))
    for axes, which in zip(panels, series, strict=True):
        for number, orbit in enumerate(orbits):
            states, style = sheet.states(orbit), {"ls": marks.DASHES[number % 4]}
            if number and separate:
                style["color"] = marks.ORBITS[(number - 1) % len(marks.ORBITS)]
            draw_series(axes, sheet, orbit["t"], states, which, **style)
            if len(orbits) > 1 and separate:  # the first orbit takes each panel's colour, so its key is neutral
                start = ", ".join(labels.number(value) for value in states[:, 0])
                label = f"from $({start})$" if count <= MOST_LISTED else f"from start {number + 1}"
                axes.plot([], [], label=label, **{"color": marks.GREY} | style)
        if sheet.settings["log"]:
            axes.set_yscale("log")
    letter(figure.axes)
    marks.legend(figure)
    return figure
