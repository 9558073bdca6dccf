"""The colours and marks that mean the same in every figure."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import to_hex, to_rgb
from matplotlib.figure import Figure
from matplotlib.legend_handler import HandlerTuple
from matplotlib.patheffects import withStroke
from matplotlib.ticker import LogLocator, NullFormatter

from noisyprey.drawing.labels import length

# Okabe and Ito's colour-blind-safe palette. Prey is dark and predator light, so they differ in greyscale too.
PREY, PREDATOR = "#005A9C", "#E69F00"
GREEN, VERMILION, PURPLE, SKY = "#009E73", "#D55E00", "#CC79A7", "#56B4E9"
INK, GREY, PALE = "#1A1A1A", "#707070", "#D9D9D9"
COLOURS = (PREY, PREDATOR, GREEN, VERMILION, PURPLE, SKY, INK, GREY, "#8C510A", "#B8A800")  # by variable
ORBITS = ("#555555", GREEN, PURPLE, VERMILION, SKY, "#8C510A", "#6A51A3")  # by start, apart from the species' colours
DASHES = ("-", "--", ":", "-.")
HALO = [withStroke(linewidth=1.8, foreground="white")]  # sets a line off from others of its colour
MOST_SIDE_BY_SIDE = 3  # colours in one key of a legend


def colours(count: int) -> Sequence[str]:
    """At least `count`. Too many cannot be told apart one by one, so they run from dark to light in their order."""
    if count <= len(COLOURS):
        return COLOURS
    return [to_hex(colour) for colour in colormaps["viridis"](np.linspace(0, 0.9, count))]  # its end is too pale


def darker(colour: Any) -> str:
    """For one curve that must stand out among others of its colour."""
    red, green, blue = 0.72 * np.array(to_rgb(colour))
    return to_hex((red, green, blue))


def equilibrium(axes: Axes, x: float, y: float, growth_rate: float, *z: float) -> None:
    """Filled if stable, hollow if not, half filled within rounding of the threshold, and a cross if it has no rate."""
    if np.isnan(growth_rate):
        axes.plot(
            x, y, *z, "X", color=INK, mfc="white", ms=6.5, zorder=6, clip_on=False, label="equilibrium, no derivative"
        )
        return
    fill, label = ("full", "stable") if growth_rate < 0 else ("none", "unstable")
    if growth_rate == 0:  # the analysis gives exactly zero where rounding hides the sign
        fill, label = "left", "neutral"
    face = "white" if fill == "none" else INK
    style = {"fillstyle": "left", "markerfacecoloralt": "white"} if fill == "left" else {}
    axes.plot(
        x, y, *z, "o", color=INK, mfc=face, ms=5.5, zorder=6, clip_on=False, label=f"{label} equilibrium", **style
    )


def start(axes: Axes, x: float, y: float, colour: str = INK, *z: float) -> None:
    axes.plot(x, y, *z, "s", color=colour, ms=3.5, zorder=5, clip_on=False, label="start")


def extinction(axes: Axes, x: float, y: float, label: str = "extinction") -> None:
    axes.plot(x, y, "X", color=INK, ms=7, mec="white", mew=0.5, zorder=7, label=label)


def arrows(axes: Axes, x: Any, y: Any, colour: str, at: Sequence[float] = (0.12, 0.4), size: float = 9) -> None:
    """Arrowheads at shares of a curve's length as drawn. Call it once the limits are settled."""
    spans = np.diff([axes.get_xlim(), axes.get_ylim()]).ravel()
    along = np.cumsum(np.hypot(np.diff(x, prepend=x[0]) / spans[0], np.diff(y, prepend=y[0]) / spans[1]))
    style = {"arrowstyle": "-|>", "color": colour, "lw": 0, "mutation_scale": size, "shrinkA": 0, "shrinkB": 0}
    for share in at if along[-1] > 0.08 else ():
        tail, head = ((np.interp(s, along, x), np.interp(s, along, y)) for s in share * along[-1] + np.r_[-0.02, 0.005])
        axes.annotate("", head, tail, arrowprops=style, zorder=4).set_in_layout(False)


def plain_log_ticks(axis: Axis) -> None:
    """0.2, 0.5, 1, 2 on a logarithmic axis of one or two decades, where Matplotlib's own labels collide."""
    low, high = axis.get_view_interval()
    if axis.get_scale() == "log" and 5 < high / low < 300 and low > 1e-3 and high < 1e4:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(NullFormatter())


def legend(figure: Figure, columns: int | None = None, side_by_side: Collection[str] = ()) -> None:
    """One legend below all panels, where it covers no data, with each label once.

    The key of a label in `side_by_side` shows each mark that has it, since these differ in colour.
    """
    handles: dict[str, list[Any]] = {}
    for axes in figure.axes:
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
            handles.setdefault(label, []).append(handle)
    entries = {
        label: tuple(each[:MOST_SIDE_BY_SIDE]) if label in side_by_side else each[0] for label, each in handles.items()
    }
    style: dict[str, Any] = {"loc": "outside lower center", "handler_map": {tuple: HandlerTuple(ndivide=None, pad=0)}}
    if entries:
        fitting = int(16 * figure.get_figwidth() / (6 + np.mean([length(label) for label in entries])))
        rows = -(-len(entries) // (columns or max(1, fitting)))
        while True:  # the estimate can be too hopeful, so the width is measured
            box = figure.legend(entries.values(), entries, ncols=-(-len(entries) // rows), **style)
            if rows == len(entries) or box.get_window_extent().width <= figure.bbox.width:
                break
            box.remove()
            rows += 1
        figure.set_figheight(figure.get_figheight() + 0.17 * rows)
