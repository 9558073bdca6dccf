"""The stable region shaded, lost and absent equilibria hatched, the bounds outlined and the cases marked."""

from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, Sheet
from noisyprey.tables import Table, groups, states_of

STABLE = "#DCEBF5"
LOST = "branch lost: another judged"
COLOURS = (marks.VERMILION, marks.GREEN, marks.PURPLE, "#8C510A", marks.GREY)
DASHES = ("--", "-.", ":", (0, (6, 1.5, 1, 1.5, 1, 1.5)))


def draw(sheet: Sheet) -> Figure:
    vary, window = sheet.settings["vary"], sheet.table("window")
    low, high, _ = states_of(window, vary).T
    regions = groups(sheet.table("regions"), "region")
    noisy = window["criterion"][0] == "mean-square rate"
    figure = sheet.figure(COLUMN, 3.1, varied=vary, remark="linearised" if noisy else "")
    axes = figure.subplots()
    stable = "mean-square stable" if noisy else "stable"
    fill(axes, regions.get("stable", {}), vary, facecolor=STABLE, label=stable)
    fill(axes, regions.get("absent", {}), vary, fc="white", ec="#B0B0B0", hatch="////", label="no equilibrium")
    fill(axes, regions.get("lost", {}), vary, fc="none", ec="#B0B0B0", hatch="...", label=LOST)
    label = "boundary" if sheet.settings.get("criterion") else "exact boundary"
    if (curve := edge(regions.get("stable", {}), vary)).size:
        axes.plot(*curve, color=marks.INK, lw=1.3, label=label)
    for index, (label, colour, dashes) in enumerate(zip(sheet.settings["bounds"], cycle(COLOURS), cycle(DASHES)), 1):
        curve = edge(regions.get(f"bound{index}", {}), vary)
        remark = "" if curve.size else " (everywhere)" if f"bound{index}" in regions else " (nowhere)"
        axes.plot(*curve, color=colour, ls=dashes, label=labels.text(label) + remark)
    if "stable" not in regions:
        axes.text(0.5, 0.9, f"nowhere {stable}", transform=axes.transAxes, ha="center", color=marks.GREY)
    mark_points(axes, sheet, low, high)
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
    axes.set(xlabel=labels.symbol(vary[0]), ylabel=labels.symbol(vary[1]))
    axes.spines[:].set_visible(True)
    marks.legend(figure, columns=2 if all(len(label) <= 24 for label in sheet.settings["bounds"]) else 1)
    return figure


def fill(axes: Axes, region: Table, vary: list[str], **style: Any) -> None:
    if rings := [Path(states_of(ring, vary).T, closed=True) for ring in groups(region, "ring").values()]:
        axes.add_patch(PathPatch(Path.make_compound_path(*rings), lw=0, zorder=0, **style))


def edge(region: Table, vary: list[str]) -> Any:
    """The rings as one line of shape (2, m), broken wherever they run along the frame."""
    if not region or not region["edge"].any():
        return np.empty((2, 0))
    return np.insert(states_of(region, vary), np.flatnonzero(region["edge"] == 0) + 1, np.nan, axis=1)


def mark_points(axes: Axes, sheet: Sheet, low: Any, high: Any) -> None:
    """Filled if stable and hollow if not. A diamond is a case on another equilibrium than the shading's."""
    points = sheet.table("points")
    places = states_of(points, sheet.settings["vary"]).T
    curves = [(line.get_xydata() - low) / (high - low) for line in axes.lines]
    ink = np.vstack([np.linspace(curve[:-1], curve[1:], 12).reshape(-1, 2) for curve in curves] + [np.empty((0, 2))])
    names = sheet.settings["points"] or [""]
    for label, point, rate, shown in zip(names, places, points["rate"], points["shown"], strict=True):
        unit = (point - low) / (high - low)
        if np.all((unit >= 0) & (unit <= 1)):
            face, legend = (marks.INK, "stable case") if rate < 0 else ("white", "unstable case")
            legend = legend if rate else "neutral case"
            shape, legend = ("o", legend) if shown else ("D", f"{legend}, on another branch")
            axes.plot(*point, shape, color=marks.INK, mfc=face, zorder=5, clip_on=False, label=legend)
            i, j = free_corner(unit, np.array([0.025 + 0.02 * len(label), 0.07]), ink)
            side = {"ha": "left" if i > 0 else "right", "va": "bottom" if j > 0 else "top"}
            axes.annotate(labels.text(label), point, (3 * i, 2 * j), textcoords="offset points", fontsize=9, **side)


def free_corner(point: Any, size: Any, ink: Any) -> tuple[int, int]:
    """The direction in which a label of this size stays in the frame and covers the least of the curves."""

    def cost(corner: tuple[int, int]) -> tuple[bool, int]:
        centre = point + size * corner / 2
        return bool(np.any(abs(centre - 0.5) > 0.5 - size / 2)), int(np.all(abs(ink - centre) < size / 2, axis=1).sum())

    return min([(1, 1), (-1, 1), (1, -1), (-1, -1)], key=cost)
