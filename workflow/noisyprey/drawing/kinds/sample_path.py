"""A noisy path against time, or as a cloud in the plane, with its first exit marked."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from noisyprey.drawing import labels, marks
from noisyprey.drawing.series import draw_series, sizes_differ
from noisyprey.drawing.sheet import Sheet, letter
from noisyprey.tables import Table, groups

RULES = {"none": "goes on", "stop": "stops", "absorb": "absorbed", "reflect": "reflected"}


def draw(sheet: Sheet) -> Figure:
    path = sheet.table("path")
    count = len(sheet.variables)
    states = sheet.states(path)
    view = sheet.settings["view"] if count > 1 else "series"
    separate = sheet.settings.get("separate", sizes_differ(states))
    series = [[index] for index in range(count)] if separate else [list(range(count))]
    series = [] if view == "cloud" else series
    remark = sheet.showing(2) if view == "cloud" else ""
    figure, panels = sheet.grid(len(series) + (view != "series"), columns=2, heights=(2.6, 1.9), remark=remark)
    events = {event_label(sheet, name, rows): rows for name, rows in groups(sheet.table("events"), "event").items()}
    for axes, which in zip(panels, series, strict=False):
        draw_series(axes, sheet, path["t"], states, which, lw=0.7)
        for label, event in events.items():
            axes.axvline(event["t"][0], color=marks.VERMILION, lw=0.8, ls="--", label=label)
            axes.axhline(0, color=marks.INK, lw=0.4, zorder=1)
    if view != "series":
        draw_cloud(panels[-1], sheet, path, events)
    letter(panels)
    marks.legend(figure)
    return figure


def event_label(sheet: Sheet, name: str, event: Table) -> str:
    when = f"${labels.math(sheet.summary['model']['time'])}={labels.number(event['t'][0], 3)}$"
    return f"at an axis by {when}: {RULES[sheet.settings['boundary']]}" if name == "exit" else f"overflows at {when}"


def draw_cloud(axes: Axes, sheet: Sheet, path: Table, events: dict[str, Table]) -> None:
    plane = sheet.plane()
    x, y = sheet.states(path)[plane]
    points = axes.scatter(x, y, s=3, c=path["t"], lw=0, rasterized=True)
    axes.figure.colorbar(points, ax=axes, label=sheet.time_label, aspect=30, pad=0.02)
    marks.start(axes, x[0], y[0])
    for label, event in events.items():
        axes.plot(*sheet.states(event)[plane], "x", color=marks.VERMILION, ms=6, label=label)
    if equilibria := sheet.table("equilibria"):
        x, y = sheet.states(equilibria)[plane, 0]
        marks.equilibrium(axes, x, y, equilibria["growth_rate"][0])
        if sheet.settings["circle"]:
            label = f"90% of the points, radius ${labels.number(sheet.numbers['radius'], 2)}$"
            axes.add_patch(Circle((x, y), sheet.numbers["radius"], fill=False, lw=0.8, ls="--"))
            axes.plot([], [], color=marks.INK, lw=0.8, ls="--", label=label)  # a patch's key would be a rectangle
            axes.set_aspect("equal", adjustable="datalim")
    axes.set(xlabel=sheet.label(sheet.variables[plane[0]]), ylabel=sheet.label(sheet.variables[plane[1]]))
