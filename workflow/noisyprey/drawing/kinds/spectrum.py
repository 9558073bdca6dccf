"""Each variable's simulated spectrum over the linear one."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.heading import remarks
from noisyprey.drawing.sheet import Sheet, letter
from noisyprey.tables import Table, groups

NARROW = 0.05  # a peak with less of the axis above half its height would hide the rest on a linear scale
DECADES = 8  # below the peak; what is lower may have leaked from it
SIMULATED = "simulated, ±2 s.e."


def draw(sheet: Sheet) -> Figure:
    spectra = groups(sheet.table("spectrum"), "variable")
    remark = remarks(r"one-sided: $\int S\,\mathrm{d}\omega$ is the variance", sheet.showing(len(spectra)))
    figure, panels = sheet.grid(len(spectra), columns=2 if len(spectra) == 4 else 3, heights=(2.5, 1.95), remark=remark)
    log = sheet.settings.get("log", any(map(is_narrow, spectra.values())))
    for axes, (name, rows) in zip(panels, spectra.items(), strict=True):
        draw_spectrum(axes, sheet, name, rows, log)
    letter(panels, [sheet.label(name) for name in spectra])
    marks.legend(figure, side_by_side=[SIMULATED])
    return figure


def is_narrow(rows: Table) -> bool:
    return np.mean(rows["density"] > rows["density"].max() / 2) < NARROW


def draw_spectrum(axes: Axes, sheet: Sheet, name: str, rows: Table, log: bool) -> None:
    frequency, density, error = rows["frequency"], rows["density"], rows["error"]
    colour = sheet.colour(sheet.variables.index(name))
    axes.fill_between(frequency, density - 2 * error, density + 2 * error, color=colour, alpha=0.3, lw=0)
    axes.plot(frequency, density, color=colour, lw=1.5, label=SIMULATED)
    if (rows["linear"] > 0).any():
        axes.plot(frequency, rows["linear"], "--", color=marks.INK, lw=0.9, label="linear noise")
    if "approximation" in rows:
        label = labels.text(sheet.settings["label"])
        axes.plot(frequency, rows["approximation"], "-.", color=marks.VERMILION, lw=1.0, label=label)
    if peak := sheet.numbers.get(f"peak.{name}"):
        axes.axvline(peak, color=marks.GREY, lw=0.7, ls=":", zorder=0, label="simulated peak")
    unit = "step" if sheet.is_map else "unit time"
    axes.set(xlabel=rf"frequency $\omega$, radians per {unit}", xlim=(0, rows["width"].sum()))
    axes.set_ylabel(rf"spectral density $S_{{{labels.math(name)}}}(\omega)$")
    if log:
        axes.set_yscale("log")
        axes.set_ylim(bottom=max(axes.get_ylim()[0], density.max() / 10**DECADES))
    else:
        axes.set_ylim(bottom=0)
    sheet.limit(axes, x=["frequency"], y=[name])
