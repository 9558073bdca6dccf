"""The share of paths that have not yet passed, against time."""

import numpy as np
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.heading import remarks
from noisyprey.drawing.sheet import COLUMN, TIME, Sheet

CROWDED = 0.03  # if half of the fall is over within this share of the time axis, that axis is logarithmic
UNSEEN = 0.002  # the share of the fall that a logarithmic time axis may leave out at its start


def draw(sheet: Sheet) -> Figure:
    rows = sheet.table("survival")
    t, share, error = rows["t"], rows["surviving"], rows["error"]
    until = sheet.settings["until"].replace("<=", "≤").replace(">=", "≥").replace("==", "=").replace("*", "·")
    remark = remarks(f"until {labels.text(until.replace('-', '−'))}", f"{sheet.numbers['paths']:,.0f} paths")
    figure = sheet.figure(COLUMN, 2.5, remark=remark)
    axes = figure.subplots()
    low, high = np.clip([share - 2 * error, share + 2 * error], 0, 1)
    step = "post" if sheet.is_map else None
    axes.fill_between(t, low, high, step=step, color=marks.PREY, alpha=0.25, lw=0, label="±2 s.e.")
    axes.plot(t, share, color=marks.PREY, lw=1.2, drawstyle="steps-post" if step else "default")
    for name, colour, dashes in (("median", marks.INK, "--"), ("mean", marks.VERMILION, "-.")):
        if (time := sheet.numbers.get(name, np.inf)) <= t[-1]:
            axes.axvline(time, color=colour, lw=0.8, ls=dashes, label=f"{name} ${labels.number(time, 3)}$")
    axes.set(xlabel=sheet.time_label, ylabel="paths that have not yet passed", xlim=(0, t[-1]))
    fallen = (1 - share) / (1 - share[-1] or 1)
    if 0 < t[np.argmax(fallen >= 0.5)] < CROWDED * t[-1]:
        axes.set(xlim=(t[np.argmax(fallen > UNSEEN)] / 2, t[-1]), xscale="log")
    if sheet.settings["log"]:
        axes.set(yscale="log", ylim=(0.7 * share[share > 0].min(), 1.1))
    else:
        axes.set_ylim(0, 1.02)
    axes.yaxis.set_major_formatter(lambda value, _: f"{100 * value:.3g}%")
    sheet.limit(axes, x=[TIME], y=["surviving"])
    marks.legend(figure)
    return figure
