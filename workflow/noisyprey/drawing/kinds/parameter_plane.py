"""The regions shaded by what attracts in them, the bifurcation curves over them, and the special points."""

import re
from itertools import cycle, product
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.kinds.stability_map import fill, free_corner
from noisyprey.drawing.sheet import Sheet
from noisyprey.tables import groups, states_of

WIDTH = 4.8
SHORT = 0.01  # of the axes: about one dash
# Pale, so that the curves stand out. The commonest regions keep their shade from figure to figure.
SHADES = {
    "no stable equilibrium": "#FFFFFF",
    "stable: coexistence": "#CFE8D5",
    "stable: survival": "#CFE8D5",
    "1 stable equilibrium": "#CFE8D5",
    "stable: extinction": "#DDDDDD",
    "extinction": "#C8C8C8",
    "a cycle": "#FBE3B0",
}
OTHER_SHADES = ("#BBD6EE", "#E3C6E0", "#F2B9A2", "#A5CFC9", "#D9D38F", "#B9B4DC")
HATCHES = (None, "...", "///")  # once the shades are used up
LINES: dict[str, dict[str, Any]] = {
    "fold": {"color": marks.INK, "label": "fold"},
    "branch_point": {"color": marks.PREY, "ls": "-.", "label": "branch point"},
    "border": {"color": marks.GREY, "lw": 0.7, "label": "an equilibrium ends or leaves"},
}
HOPF = {-1: ("-", "supercritical Hopf"), 1: ((0, (3, 1.5)), "subcritical Hopf"), 0: (":", "degenerate Hopf")}
POINTS = {
    "bogdanov_takens": ("o", marks.INK, "Bogdanov–Takens"),
    "cusp": ("^", "white", "cusp"),
    "bautin": ("s", marks.PREDATOR, "Bautin"),
    "lost": ("X", marks.PURPLE, "lost: the curve may go on"),
}


def draw(sheet: Sheet) -> Figure:
    vary, between = sheet.settings["vary"], sheet.settings["between"]
    figure = sheet.figure(WIDTH, 3.7, varied=vary)
    axes = figure.subplots()
    for direction, name, ends, scale in zip("xy", vary, between, sheet.table("axes")["scale"], strict=True):
        axes.set(**{f"{direction}scale": str(scale)})
        axes.set(**{f"{direction}lim": sheet.span([name]) or ends, f"{direction}label": labels.symbol(name)})
    shade(axes, sheet)
    for curve in groups(sheet.table("curves"), "curve").values():
        if curve["kind"][0] == "hopf":
            hopf(axes, states_of(curve, vary), np.nan_to_num(curve["criticality"]))
        else:
            axes.plot(*states_of(curve, vary), **LINES[curve["kind"][0]])
    points = groups(sheet.table("points"), "kind")
    for kind, (shape, face, label) in POINTS.items():
        if kind in points:
            style = {"color": marks.INK, "mfc": face, "ms": 5.5, "mew": 0.8, "zorder": 5, "clip_on": bool(sheet.limits)}
            axes.plot(*states_of(points[kind], vary), shape, label=label, **style)
    mark_cases(axes, sheet)
    axes.spines[:].set_visible(True)
    marks.legend(figure)
    return figure


def shade(axes: Axes, sheet: Sheet) -> None:
    def species(match: re.Match[str]) -> str:
        return labels.text(sheet.summary["model"]["labels"].get(match[0], "")) or labels.symbol(match[0])

    others = cycle(product(HATCHES, OTHER_SHADES))
    for words, region in groups(sheet.table("regions"), "region").items():
        hatch, colour = (None, SHADES[words]) if words in SHADES else next(others)
        label = re.sub(r"\w+(?= \+| only)", species, words)
        fill(axes, region, sheet.settings["vary"], facecolor=colour, edgecolor=marks.GREY, hatch=hatch)
        axes.fill([], [], facecolor=colour, edgecolor=marks.GREY, hatch=hatch, lw=0.4, label=label)


def hopf(axes: Axes, curve: Any, signs: Any) -> None:
    """A style for each sign of the Lyapunov coefficient. One too short to be seen stays out of the legend."""
    lengths = np.hypot(*np.diff((axes.transScale + axes.transLimits).transform(curve.T), axis=0).T)
    for sign, (dashes, label) in HOPF.items():
        own = signs[:-1] == sign
        shown = np.where(np.append(own, False) | np.append(False, own), curve, np.nan)
        axes.plot(*shown, color=marks.VERMILION, ls=dashes, lw=1.4, label=label if lengths[own].sum() > SHORT else None)


def mark_cases(axes: Axes, sheet: Sheet) -> None:
    unit = axes.transScale + axes.transLimits
    ink = np.vstack([np.empty((0, 2)), *(unit.transform(line.get_xydata()) for line in axes.lines)])
    places = states_of(sheet.table("marks"), sheet.settings["vary"]).T[1:]
    for label, point in zip(sheet.settings["marks"], places, strict=True):
        axes.plot(*point, "+", color=marks.INK, ms=6, zorder=6)
        i, j = free_corner(unit.transform(point), np.array([0.02 + 0.015 * len(label), 0.06]), ink)
        side = {"ha": "left" if i > 0 else "right", "va": "bottom" if j > 0 else "top"}
        axes.annotate(labels.text(label), point, (3 * i, 2 * j), textcoords="offset points", fontsize=9, **side)
