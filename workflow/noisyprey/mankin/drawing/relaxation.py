"""The prey's mean and the predator against time, with the period and the lag marked."""

import numpy as np
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, Sheet, letter
from noisyprey.mankin.drawing._plane import mean_label


def draw(sheet: Sheet) -> Figure:
    rows, numbers, figure = sheet.table("series"), sheet.numbers, sheet.figure(COLUMN, 3.6)
    panels, first = figure.subplots(2, sharex=True), numbers["first_peak"]
    names = mean_label(sheet), sheet.label(sheet.variables[1])
    spans = ("period", numbers["period"]), ("lag", numbers["lag"])
    for axes, values, colour, name, (word, span) in zip(
        panels, sheet.states(rows), marks.COLOURS, names, spans, strict=False
    ):
        axes.plot(rows["t"], values, color=colour, lw=1.3)
        level = values.max() + 0.08 * np.ptp(values)
        axes.plot([first, first + span], [level, level], "|-", color=marks.INK, lw=0.7, ms=5)
        text = f"{word} ${labels.number(span, 4)}$"
        axes.annotate(
            text, (first + span / 2, level), (0, 3), textcoords="offset points", ha="center", va="bottom", fontsize=9
        )
        axes.set(ylabel=name, xlim=(0, rows["t"][-1]), ylim=(None, level + 0.2 * np.ptp(values)))
    panels[0].set_ylim(bottom=0)
    panels[1].set_xlabel(sheet.time_label)
    figure.align_ylabels()
    letter(panels)
    return figure
