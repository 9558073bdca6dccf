"""Finitely many prey populations against time and in the plane, over the two descriptions of infinitely many."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from noisyprey.drawing import marks
from noisyprey.drawing.sheet import PAGE, Sheet, letter
from noisyprey.mankin.drawing._plane import draw_isocline, label_plane, mean_label
from noisyprey.tables import Table

MASTER = {"color": marks.INK, "lw": 0.8, "ls": (0, (4, 2))}
MAX_TURNS = 100  # more relaxation cycles than this would be a solid band


def draw(sheet: Sheet) -> Figure:
    tables, figure = [sheet.table(name) for name in ("run", "master", "cycle")], sheet.figure(PAGE, 3.3)
    grid = figure.add_gridspec(2, 2, width_ratios=(1.45, 1))
    prey, predator, plane = (figure.add_subplot(place) for place in (grid[0, 0], grid[1, 0], grid[:, 1]))
    prey.plot([], [], color=marks.PREY, label=f"{sheet.numbers['populations']:,.0f} prey populations")
    prey.plot([], [], color=marks.PREDATOR, label="their predator")
    prey.plot([], [], label="master equation", **MASTER)
    draw_series(prey, sheet, 0, *tables)
    draw_series(predator, sheet, 1, *tables)
    prey.set(ylabel=mean_label(sheet), xticklabels=[], ylim=(0, None))
    predator.set(xlabel=sheet.time_label, ylabel=sheet.label(sheet.variables[1]))
    draw_plane(plane, sheet, *tables)
    figure.align_ylabels()
    letter(figure.axes)
    marks.legend(figure, 3)
    return figure


def draw_series(axes: Axes, sheet: Sheet, index: int, run: Table, master: Table, cycle: Table) -> None:
    axes.plot(run["t"], sheet.states(run)[index], color=marks.COLOURS[index], lw=1.2)
    axes.plot(master["t"], sheet.states(master)[index], **MASTER)
    if cycle and (turns := int(run["t"][-1] / cycle["t"][-1]) + 1) <= MAX_TURNS:
        times = (cycle["t"] + cycle["t"][-1] * np.arange(turns)[:, None]).ravel()
        axes.plot(times, np.tile(sheet.states(cycle)[index], turns), color=marks.GREEN, lw=0.6, alpha=0.6, zorder=1)
    axes.set_xlim(0, run["t"][-1])


def draw_plane(axes: Axes, sheet: Sheet, run: Table, master: Table, cycle: Table) -> None:
    late, last = run["t"] > run["t"][-1] / 4, master["t"] >= run["t"][-1] - sheet.numbers.get("master.period", np.inf)
    axes.plot(run["ratio"][late], sheet.states(run)[1, late], color=marks.PREY, lw=0.5)
    axes.plot(master["ratio"][last], sheet.states(master)[1, last], **MASTER)
    if cycle:
        closed = np.arange(-1, len(cycle["t"]))
        axes.plot(
            cycle["ratio"][closed], sheet.states(cycle)[1, closed], color=marks.GREEN, lw=1.6, label="relaxation cycle"
        )
    axes.set_ylim(axes.get_ylim())
    draw_isocline(axes, sheet.table("isoclines"), "prey isocline", marks.GREY, 0.7)
    marks.arrows(axes, master["ratio"][last], sheet.states(master)[1, last], marks.INK, at=(0.1, 0.35, 0.6, 0.85))
    label_plane(axes, sheet)
