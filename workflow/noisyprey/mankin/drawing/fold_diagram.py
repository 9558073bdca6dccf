"""The region of the noise's amplitude and switching rate in which the prey isocline folds."""

import numpy as np
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, Sheet
from noisyprey.mankin.drawing._plane import critical


def draw(sheet: Sheet) -> Figure:
    rows, own, vary = sheet.table("boundary"), sheet.table("own"), sheet.settings["vary"]
    rate, (low, high) = str(own["symbol"][0]), sheet.settings["between"]
    figure = sheet.figure(COLUMN, 2.6, [vary, rate])
    axes = figure.add_subplot()
    axes.fill_between(
        rows["amplitude"],
        rows["slowest"],
        rows["fastest"],
        color=marks.PREY,
        alpha=0.2,
        lw=0,
        label="folds: cycles are possible",
    )
    axes.plot(rows["amplitude"], np.transpose([rows["slowest"], rows["fastest"]]), color=marks.PREY, clip_on=False)
    label = f"critical point, ${labels.math(critical(vary))}={labels.number(sheet.numbers['at'], 3)}$"
    axes.plot(sheet.numbers["at"], sheet.numbers["rate"], "D", color=marks.INK, ms=4, label=label)
    if low <= own["amplitude"][0] <= high:
        place = ", ".join(labels.number(own[name][0], 4) for name in ("amplitude", "rate"))
        axes.plot(own["amplitude"], own["rate"], "*", color=marks.VERMILION, ms=7, label=f"example at $({place})$")
    axes.set(xlim=(low, high + 0.02 * (high - low)), ylim=(0, None), xlabel=f"noise parameter {labels.symbol(vary)}")
    axes.set_ylabel(f"switching rate {labels.symbol(rate) if rate in sheet.parameters else ''}".strip())
    marks.legend(figure, 2)
    return figure
