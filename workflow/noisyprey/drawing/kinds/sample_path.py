"""The median of many noisy paths among others of them, against time, and all of them as a cloud in the plane."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.clouds import draw_clouds
from noisyprey.drawing.heading import remarks
from noisyprey.drawing.series import draw_series, sizes_differ
from noisyprey.drawing.sheet import COLUMN, Sheet, letter
from noisyprey.tables import Table, groups

RULES = {"none": "goes on", "stop": "stops", "absorb": "is absorbed", "reflect": "is reflected"}
OTHERS = "other paths, from calm to wild"


def draw(sheet: Sheet) -> Figure:
    median, *others = groups(sheet.table("paths"), "rank").values()
    if others and "overflow" not in groups(sheet.table("events"), "event"):
        others.append(sheet.table("path"))
    count = len(sheet.variables)
    view = sheet.settings["view"] if count > 1 else "series"
    separate = sheet.settings.get("separate", bool(others) or sizes_differ(sheet.states(median)))
    series = [[index] for index in range(count)] if separate else [list(range(count))]
    series = [] if view == "cloud" else series
    total = len(series) + (view != "series")
    remark = remarks(*fates(sheet), sheet.showing(2) if view == "cloud" else "")
    narrow = 1.35 * COLUMN if view == "cloud" else COLUMN  # a cloud has long keys
    heights = (3.0 if view == "cloud" else 2.5, 1.9)
    figure, panels = sheet.grid(total, columns=3 if total == 3 else 2, heights=heights, remark=remark, narrow=narrow)
    rule = f"path of median range among {sheet.numbers['paths']:,.0f}"
    for axes, which in zip(panels, series, strict=False):
        draw_paths(axes, sheet, median, others, which, rule)
        mark_events(axes, sheet, median)
    if view != "series":
        draw_clouds(panels[-1], sheet, median, rule)
    letter(panels)
    marks.legend(figure, side_by_side=(rule, OTHERS, "equilibrium"))
    return figure


def fates(sheet: Sheet) -> list[str]:
    """What becomes of all the paths, which the few that are drawn cannot show."""
    ranks = sheet.table("ranks")
    total = len(ranks["rank"])
    exits = "meet an axis by the scheme's error" if ranks["spurious"].any() else "meet an axis"
    counts = {exits: np.isfinite(ranks["exit_time"]).sum(), "overflow": ranks["overflowed"].sum()}
    shares = {fate: "all" if count == total else f"{count:,.0f} of" for fate, count in counts.items() if count}
    return [f"{share} {total:,} paths {fate}" for fate, share in shares.items()]


def as_steps(rows: Table) -> Table:
    """Each count lasts until the next time."""
    return {
        name: np.repeat(column, 2)[1:] if name == "t" else np.repeat(column, 2)[:-1] for name, column in rows.items()
    }


def draw_paths(axes: Axes, sheet: Sheet, median: Table, others: list[Table], which: Sequence[int], rule: str) -> None:
    if sheet.counts:
        median, *others = (as_steps(rows) for rows in (median, *others))
    states = sheet.states(median)
    for index in which:
        colour = sheet.colour(index)
        axes.plot([], [], color=marks.darker(colour), label=rule)
        if others:
            curves = [np.column_stack([rows["t"], sheet.states(rows)[index]]) for rows in others]
            axes.add_collection(LineCollection(curves, color=colour, lw=0.45, alpha=0.5, zorder=0.5, rasterized=True))
            axes.plot([], [], color=colour, lw=0.6, alpha=0.7, label=OTHERS)
        marks.start(axes, 0, states[index, 0])
    if sheet.settings["log"]:
        # Linear below the smallest start's power of ten, so that zero is on the axis.
        starts = np.abs(states[:, 0])
        smallest = starts[starts > 0].min() if starts.any() else 1.0
        axes.set_yscale("symlog", linthresh=10.0 ** np.round(np.log10(smallest)), linscale=0.6)
        axes.yaxis.set_major_formatter(lambda value, _: f"${labels.number(value, 4)}$")
    for curve in draw_series(axes, sheet, median["t"], states, which, lw=0.9, path_effects=marks.HALO):
        curve.set_color(marks.darker(curve.get_color()))
    axes.margins(x=0.025)  # the start, and an exit just after it, stand clear of the frame


def mark_events(axes: Axes, sheet: Sheet, median: Table) -> None:
    ranks = sheet.table("ranks")
    own = ranks["rank"] == median["rank"][0]
    time = labels.math(sheet.summary["model"]["time"])
    style = {"color": marks.VERMILION, "lw": 0.8, "ls": "--"}
    if np.isfinite(when := ranks["exit_time"][own][0]):
        label = f"it meets an axis by ${time}={labels.number(when, 3)}$ and {RULES[sheet.settings['boundary']]}"
        axes.axvline(when, ymax=0.95, marker="v", markevery=[1], label=label, **style)
    if ranks["overflowed"][own][0]:
        when = median["t"][-1]
        axes.axvline(when, label=f"it overflows after ${time}={labels.number(when, 3)}$", **style | {"ls": ":"})
