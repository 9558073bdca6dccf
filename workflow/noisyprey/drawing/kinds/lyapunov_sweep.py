"""The largest Lyapunov exponent against a parameter, over bands where the orbit does not persist."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, PAGE, Sheet, letter
from noisyprey.tables import Table, select

BANDS = {
    "extinct": ("extinction", marks.PALE),
    "escapes": ("the orbit blows up", "#F3CDB3"),
    "undefined": ("no exponent", "#EBD3E1"),
    "superstable": ("exponent $-\\infty$", "#CFE8F7"),
}


def draw(sheet: Sheet) -> Figure:
    vary, zoom = sheet.settings["vary"], sheet.settings.get("zoom", [])
    figure = sheet.figure(PAGE if zoom else 1.4 * COLUMN, 2.8, varied=[vary])
    panels = figure.subplots(1, 2 if zoom else 1, squeeze=False)[0]
    for axes, interval in zip(panels, [sheet.settings["between"], zoom], strict=False):
        draw_exponents(axes, sheet, interval)
        draw_fates(axes, sheet.table("fates"))
        axes.axhline(0, color=marks.GREY, lw=0.6, zorder=1)
        axes.set_xlim(interval + np.ptp(interval) * np.array([-0.01, 0.01]))
        axes.set(xlabel=labels.symbol(vary), ylabel="largest Lyapunov exponent")
        narrow = np.ptp(interval) < 1e-4 * np.abs(interval).max()  # so its labels are long
        axes.locator_params(axis="x", nbins=3 if narrow else 6)
    if zoom:
        panels[0].indicate_inset(
            (zoom[0], panels[1].get_ylim()[0], zoom[1] - zoom[0], np.ptp(panels[1].get_ylim())),
            edgecolor=marks.INK,
            linewidth=0.6,
        )
    letter(panels, ["", "the box in (a)"])
    marks.legend(figure)
    return figure


def draw_exponents(axes: Axes, sheet: Sheet, interval: list[float]) -> None:
    def within(rows: Table) -> Table:
        return select(rows, (rows["value"] >= interval[0]) & (rows["value"] <= interval[1]))

    def length(horizon: float) -> str:
        return f"{horizon:,.10g} {'steps' if sheet.is_map else 'units of time'}"

    if short := sheet.table("short"):
        short, label = within(short), f"{length(sheet.settings['short'])} from the start"
        axes.plot(short["value"], short["exponent"], "o", color=marks.VERMILION, mfc="none", ms=3, mew=0.6, label=label)
    if rows := sheet.table("exponents"):
        more = " or more" if np.ptp(rows["horizon"]) else ""
        label, rows = f"{length(rows['horizon'].min())}{more}, ± 2 standard errors", within(rows)
        style = {"color": marks.INK, "ms": 2, "mew": 0, "elinewidth": 0.6, "rasterized": len(rows["value"]) > 2000}
        axes.errorbar(rows["value"], rows["exponent"], 2 * rows["error"], fmt="o", zorder=3, label=label, **style)


def draw_fates(axes: Axes, rows: Table) -> None:
    """Each value stands for the parameters that are nearer to it than to its neighbours."""
    values = rows["value"]
    edges = np.r_[values[0], (values[1:] + values[:-1]) / 2, values[-1]]
    for fate, (label, colour) in BANDS.items():
        changes = np.flatnonzero(np.diff(np.r_[False, rows["fate"] == fate, False]))
        for first, last in changes.reshape(-1, 2):
            axes.axvspan(edges[first], edges[last], color=colour, lw=0, zorder=0, label=label)
