"""The period, in the predator's own time, and the lag as a share of it, as the predator slows."""

from typing import Any

from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import PAGE, Sheet, letter


def draw(sheet: Sheet) -> Figure:
    rows, simulated, vary = sheet.table("periods"), sheet.table("simulated"), sheet.settings["vary"]
    figure = sheet.figure(PAGE, 2.5, [vary])
    period, lag = panels = figure.subplots(1, 2)
    styles: dict[str, dict[str, Any]] = {
        "": {"color": marks.INK, "marker": ".", "label": "master equation"},
        "relaxation.": {"color": marks.GREEN, "lw": 1.6, "ls": "--", "label": "relaxation cycle"},
    }
    for prefix, style in styles.items():
        period.plot(rows["value"], rows["value"] * rows[f"{prefix}period"], **style)
        lag.plot(rows["value"], rows[f"{prefix}lag"] / rows[f"{prefix}period"], **style)
    lag.axhline(0.25, color=marks.GREY, lw=0.7, ls=":", label="a quarter of a cycle")
    if simulated:
        value, marker = (
            simulated["value"],
            {"fmt": "o", "color": marks.PREY, "mfc": "none", "ms": 6, "capsize": 2, "lw": 0.8},
        )
        period.errorbar(value, value * simulated["period"], 2 * value * simulated["error.period"], **marker)
        shares = simulated["lag"] / simulated["period"], 2 * simulated["error.lag"] / simulated["period"]
        lag.errorbar(value, *shares, label="direct simulation (±2 s.e.)", **marker)
    period.set(ylabel=f"scaled period ${labels.math(vary)}T$", ylim=(0, None))
    lag.set(ylabel=r"lag over period $\Delta t/T$")
    for axes in panels:
        axes.set(xscale="log", xlabel=f"the predator's speed {labels.symbol(vary)}")
    letter(panels)
    marks.legend(figure, 4)
    return figure
