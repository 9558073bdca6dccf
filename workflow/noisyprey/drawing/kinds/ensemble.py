"""Quantile bands of each quantity against time, and the share of paths that has reached an axis."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import Sheet, letter
from noisyprey.tables import Table, groups

RULES = {"none": "reached an axis", "absorb": "absorbed at an axis", "reflect": "reflected at an axis"}
BANDS = {"90%": ("q5", "q95", 0.2), "80%": ("q10", "q90", 0.2), "50%": ("q25", "q75", 0.35)}
FINER = {"color": marks.VERMILION, "lw": 0.8, "ls": (0, (3, 2))}


def draw(sheet: Sheet) -> Figure:
    runs = [groups(rows, "quantity") for rows in groups(sheet.table("bands"), "dt").values()]
    exits = list(groups(sheet.table("exits"), "dt").values())
    # Paths that start on or beyond an axis are no populations, and their exits mean nothing.
    leaving = any(rows["exited"][-1] > rows["exited"][0] or rows["overflowed"][-1] for rows in exits)
    total = len(runs[0]) + leaving
    remark = sheet.showing(len(runs[0].keys() & sheet.variables))
    figure, panels = sheet.grid(total, columns=2 if total == 4 else 3, heights=(2.5, 1.95), remark=remark)
    draw_key(panels[0], sheet, exits)
    for axes, name in zip(panels, runs[0], strict=False):
        draw_bands(axes, sheet, name, [run[name] for run in runs])
    if leaving:
        draw_exits(panels[-1], sheet, exits)
    letter(panels)
    marks.legend(figure, 4 if total > 1 else 2)
    return figure


def step_label(rows: Table) -> str:
    return f"step ${labels.number(rows['dt'][0], 3)}$"


def draw_key(axes: Axes, sheet: Sheet, exits: list[Table]) -> None:
    """Legend entries in grey, since each panel has its own colour."""
    axes.plot([], [], " ", label=f"{sheet.numbers['paths']:,.0f} paths, {step_label(exits[0])}")
    if not any(rows["exited"][-1] for rows in exits):
        axes.plot([], [], " ", label="none reaches an axis")
    for share in (sheet.settings["band"], "50%"):
        axes.fill_between([], [], color=marks.GREY, alpha=1.4 * BANDS[share][2], lw=0, label=f"{share} of paths")
    axes.plot([], [], color=marks.GREY, lw=1.4, label="median")


def draw_bands(axes: Axes, sheet: Sheet, name: str, runs: list[Table]) -> None:
    rows = runs[0]
    index = sheet.variables.index(name) if name in sheet.variables else None
    colour = marks.GREEN if index is None else sheet.colour(index)
    outer = BANDS[sheet.settings["band"]]
    for low, high, alpha in (outer, BANDS["50%"]):
        axes.fill_between(rows["t"], rows[low], rows[high], color=colour, alpha=alpha, lw=0)
    axes.plot(rows["t"], rows["q50"], color=colour, lw=1.4)
    # A mean that rests on a few wild paths says nothing, and would flatten the bands.
    sure = rows["error"] <= 0.05 * (np.nanmax(rows["q95"]) - np.nanmin(rows["q5"]) or np.inf)
    axes.plot(
        rows["t"], np.where(sure, rows["mean"], np.nan), color=marks.INK, lw=0.9, ls="-.", label="mean, where known"
    )
    for finer in runs[1:]:
        axes.plot(finer["t"], np.transpose([finer[q] for q in ("q50", *outer[:2])]), label=step_label(finer), **FINER)
    if path := groups(sheet.table("path"), "quantity").get(name):
        axes.plot(path["t"], path["value"], color=marks.INK, lw=0.5, label="sample path")
    if index is not None and (equilibria := sheet.table("equilibria")):
        axes.axhline(sheet.states(equilibria)[index, 0], color=marks.GREY, lw=0.6, ls=":", label="equilibrium")
    axes.margins(x=0.01)
    label = f"{labels.text(sheet.settings['labels'].get(name, ''))} {sheet.label(name)}".strip()
    axes.set(xlabel=sheet.time_label, ylabel=label, yscale="log" if name in sheet.settings["log"] else "linear")
    marks.plain_log_ticks(axes.yaxis)


def draw_exits(axes: Axes, sheet: Sheet, exits: list[Table]) -> None:
    rows, *finer = exits
    t, share, error = rows["t"], rows["exited"], rows["error"]
    if share[0] == 0:
        label = f"{RULES[sheet.settings['boundary']]} (±2 s.e.)"
        axes.fill_between(
            t, *np.clip([share - 2 * error, share + 2 * error], 0, 1), color=marks.PURPLE, alpha=0.35, lw=0
        )
        axes.plot(t, share, color=marks.PURPLE, lw=1.2, label=label)
        for other in finer:
            axes.plot(other["t"], other["exited"], label=step_label(other), **FINER)
    if rows["overflowed"][-1]:
        counted = np.isin(t, sheet.table("bands")["t"])  # overflows are counted only at the recorded times
        lost = rows["overflowed"][counted] / rows["paths"][0]
        axes.plot(t[counted], lost, color=marks.SKY, lw=1.2, label="overflowed: not in the bands")
    if share[0] == 0 < share[-1] and t[share >= share[-1] / 2][0] < 0.02 * t[-1]:
        axes.set_xscale("log", nonpositive="mask")
    axes.margins(x=0.01)
    axes.yaxis.set_major_formatter(lambda value, _: f"{100 * value:.3g}%")
    axes.set(xlabel=sheet.time_label, ylabel="share of paths", ylim=(0, None))
