"""The starts of a planar map or flow, coloured by their fate or attractor, with where they end."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.fates import FATE_COLOURS, differing
from noisyprey.drawing.sheet import COLUMN, PAGE, Sheet, letter
from noisyprey.tables import Table, groups, select

CORNERS = (("left", "bottom"), ("right", "bottom"), ("right", "top"), ("left", "top"))
BASINS = ("#A9D3F0", "#F7D08A", "#A8DFC9", "#E8BFD6", "#F2B08F", "#C9C1E6")  # pale, for the marks on them
FEW = 16  # points of an attractor that are marked one by one
HUDDLED = 0.1  # marked starts within this share of the window cover each other


def draw(sheet: Sheet) -> Figure:
    cases = groups(sheet.table("cells"), "panel")
    varied, titles = differing(sheet.table("parameters"))
    window = np.array([sheet.settings["window"][name] for name in sheet.variables])
    starts = np.reshape([[start[name] for name in sheet.variables] for start in sheet.settings["mark"]], (-1, 2))
    box = close_up(starts, window, sheet.settings["log"])
    heights = [2.5] if box is None else [2.5, 1.7]
    figure = sheet.figure(PAGE if len(cases) > 1 else COLUMN, 0.2 + sum(heights), varied)
    panels = figure.subplots(len(heights), len(cases), squeeze=False, sharey="row", height_ratios=heights)
    scale = "log" if sheet.settings["log"] else "linear"
    for (whole, *enlarged), (panel, cells) in zip(panels.T, cases.items(), strict=True):
        draw_panel(whole, sheet, panel, cells, starts if box is None else starts[:0])
        whole.set(xscale=scale, yscale=scale, xlim=window[0], ylim=window[1])
        if box is not None:
            whole.fill(box[0, [0, 1, 1, 0]], box[1, [0, 0, 1, 1]], fill=False, ec=marks.INK, lw=0.8, zorder=7)
            draw_panel(enlarged[0], sheet, panel, cells, starts, box)
    for axes in panels[:, 0]:
        axes.set_ylabel(sheet.label(sheet.variables[1]))
    letter(panels, [*(titles or [""] * len(cases)), *(f"the box in ({panel})" for panel in cases)])
    marks.legend(figure)
    return figure


def close_up(starts: Any, window: Any, log: bool) -> Any:
    """Each variable's interval around the marked starts, or None if they can be told apart without."""
    if len(starts) < 2 or (starts < window[:, 0]).any() or (starts > window[:, 1]).any():
        return None
    places, ends = (np.log(starts), np.log(window)) if log else (starts, window)
    widths = np.ptp(ends, axis=1)
    share = (np.ptp(places, axis=0) / widths).max()
    if not 0 < share < HUDDLED:
        return None
    middle = (places.min(axis=0) + places.max(axis=0)) / 2
    box = middle[:, None] + np.outer(share * widths, [-1, 1])
    return np.exp(box) if log else box


def fill(axes: Axes, cells: Table, colour: str, label: str) -> None:
    corners = np.transpose([[cells[x], cells[y]] for x, y in CORNERS], (2, 0, 1))
    axes.add_collection(PolyCollection(list(corners), fc=colour, lw=0, antialiased=False, rasterized=True, label=label))


def draw_basin(axes: Axes, sheet: Sheet, cells: Table, attractor: Table) -> None:
    x, y = states = sheet.states(attractor)
    low, high = np.transpose([sheet.settings["window"][name] for name in sheet.variables])
    motion = attractor["motion"][0]
    panel, number = attractor["panel"][0], attractor["attractor"][0]
    colour = BASINS[int(number) - 1]
    if motion == "rests":
        place = np.where(np.abs(states[:, 0]) > 1e-7 * (high - low), states[:, 0], 0)
        name = f"$({', '.join(labels.number(value, 3) for value in place)})$"
    else:
        name = f"attractor {number:.0f}, {'a cycle' if motion == 'repeats' else 'irregular'}"
    fill(axes, cells, colour, f"to {name}{f' in ({panel})' if sheet.settings['also'] else ''}")
    if len(np.unique(np.round(x / (np.abs(x).max() or 1), 3))) > FEW:
        axes.plot(x, y, ".", color=marks.darker(marks.darker(colour)), ms=2, mew=0, rasterized=True)
    else:
        inside = (np.abs(states.T - (low + high) / 2) <= 0.51 * (high - low)).all()
        axes.plot(x[:FEW], y[:FEW], "o", color=marks.INK, mfc=colour, ms=6, zorder=5, clip_on=not inside)


def draw_panel(axes: Axes, sheet: Sheet, panel: str, cells: Table, starts: Any, box: Any = None) -> None:
    numbers = cells.get("attractor", 0 * cells["starts"])
    for fate, rows in groups(select(cells, numbers == 0), "fate").items():
        fill(axes, rows, FATE_COLOURS[fate], fate)
    ends = groups(sheet.table("ends"), "panel").get(panel, {})
    if not sheet.is_map:
        for number, rows in groups(ends, "attractor").items():
            draw_basin(axes, sheet, select(cells, numbers == number), rows)
    elif ends:
        axes.plot(*sheet.states(ends), ".", color=marks.GREEN, ms=2.5, mew=0, rasterized=True)
        axes.plot([], [], ".", color=marks.GREEN, label=f"survivors at step {sheet.settings['steps']:,}")
    if len(starts):
        axes.plot(*starts.T, "s", color=marks.INK, mfc=marks.PURPLE, ms=4, mew=0.6, zorder=7, label="marked start")
    if fixed := groups(sheet.table("equilibria"), "panel").get(panel):
        point = sheet.states(fixed)[:, 0]
        if box is None or ((box[:, 0] <= point) & (point <= box[:, 1])).all():
            marks.equilibrium(axes, point[0], point[1], fixed["growth_rate"][0])
    axes.set_xlabel(sheet.label(sheet.variables[0]))
    if box is not None:
        axes.set(xlim=box[0], ylim=box[1])
