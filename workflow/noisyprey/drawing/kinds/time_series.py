"""Each variable against time."""

from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.series import draw_series, sizes_differ
from noisyprey.drawing.sheet import COLUMN, PAGE, Sheet, letter
from noisyprey.tables import groups


def draw(sheet: Sheet) -> Figure:
    orbits, count = list(groups(sheet.table("orbits"), "orbit").values()), len(sheet.variables)
    separate = sheet.settings.get("separate", len(orbits) > 1 or sizes_differ(sheet.states(orbits[0])))
    panels = [[index] for index in range(count)] if separate else [list(range(count))]
    columns = min(2, len(panels))
    rows = -(-len(panels) // columns)
    figure = sheet.figure(PAGE if columns > 1 else COLUMN, 2.4 if rows == 1 else 1.7 * rows)
    for place, which in enumerate(panels, start=1):
        axes = figure.add_subplot(rows, columns, place)
        for number, orbit in enumerate(orbits):
            states, style = sheet.states(orbit), {"ls": marks.DASHES[number % 4]}
            if number and separate:
                style["color"] = marks.ORBITS[(number - 1) % len(marks.ORBITS)]
            draw_series(axes, sheet, orbit["t"], states, which, **style)
            if len(orbits) > 1 and separate:  # the first orbit takes each panel's colour, so its key is neutral
                start = ", ".join(labels.number(value) for value in states[:, 0])
                axes.plot([], [], label=f"from $({start})$", **{"color": marks.GREY} | style)
        if sheet.settings["log"]:
            axes.set_yscale("log")
    letter(figure.axes)
    marks.legend(figure)
    return figure
