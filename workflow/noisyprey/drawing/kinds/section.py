"""A Poincaré section, and its return map."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.heading import remarks
from noisyprey.drawing.sheet import PAGE, TIME, Sheet, letter

SPECK = 1e-5  # of the orbit's range: points that spread less are shown within that range, and not magnified
FLAT = 1e-3  # of its size: the margin round a quantity that is constant along the orbit
FEW = 64  # points, which are drawn large
MARGIN = 0.05


def draw(sheet: Sheet) -> Figure:
    rows = sheet.table("section")
    points, at = sheet.values(rows), sheet.settings.get("at", {})
    names = list(sheet.settings.get("axes") or [name for name in sheet.quantities if name not in at][:2])
    period = sheet.numbers.get("period")
    count = f"{len(rows['t']):,} points" + (f", which repeat after {period:.0f}" if period else "")
    figure = sheet.figure(PAGE, 3.1, remark=remarks(count, sheet.window(rows["t"])))
    left, right = figure.subplots(1, 2)
    size = 5 if period or len(rows["t"]) <= FEW else 2.2
    style = {"color": marks.PREY, "marker": "o", "ls": "", "ms": size, "mew": 0}

    shown = [points[sheet.quantities.index(name)] for name in names]
    if len(names) == 1:  # the section is a line
        left.plot(rows["t"], shown[0], **style)
        left.set(xlabel=sheet.time_label)
    else:
        left.plot(*shown, **style)
        left.set(xlabel=sheet.label(names[0]), xlim=span(sheet, names[0], shown[0]))
    left.set(ylabel=sheet.label(names[-1]), ylim=span(sheet, names[-1], shown[-1]))
    sheet.limit(left, x=[TIME if len(names) == 1 else names[0]], y=[names[-1]])

    name = sheet.settings.get("of", names[0])
    draw_return_map(right, sheet, name, points[sheet.quantities.index(name)], style)
    letter([left, right], [title(sheet), "return map"])
    return figure


def draw_return_map(axes: Axes, sheet: Sheet, name: str, values: Any, style: dict[str, Any]) -> None:
    axes.plot(values[:-1], values[1:], **style)
    ends, symbol = span(sheet, name, values), labels.math(name)
    axes.axline((values[0], values[0]), slope=1, color=marks.GREY, lw=0.6, zorder=1)
    axes.set(xlim=ends, ylim=ends, xlabel=f"${symbol}$ at point $n$", ylabel=f"${symbol}$ at point $n+1$")
    sheet.limit(axes, x=[name], y=[name])


def span(sheet: Sheet, name: str, values: Any) -> tuple[float, float]:
    extent, row = sheet.table("extent"), sheet.quantities.index(name)
    low, high = values.min(), values.max()
    if high - low <= max(SPECK * (extent["greatest"][row] - extent["least"][row]), extent["resolution"][row]):
        low, high = extent["least"][row], extent["greatest"][row]
    margin = max(MARGIN * (high - low), FLAT * np.abs(values).max() * (high - low <= extent["resolution"][row])) or 1
    return low - margin, high + margin


def title(sheet: Sheet) -> str:
    if at := sheet.settings.get("at"):
        way = "rising" if sheet.settings["direction"] == "up" else "falling"
        return f"section at {labels.equalities(at)[0]}, {way}"
    return f"one point a forcing period, ${labels.number(sheet.numbers['return_time'], 4)}$"
