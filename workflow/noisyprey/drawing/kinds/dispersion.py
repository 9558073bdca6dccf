"""Growth rate against wavenumber, with the waves that grow shaded."""

from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import COLUMN, PAGE, Sheet, letter
from noisyprey.tables import groups


def draw(sheet: Sheet) -> Figure:
    curves, name = groups(sheet.table("rates"), "panel"), sheet.settings["wavenumber"]
    values = [
        dict(zip(rows["name"], rows["value"], strict=True))
        for rows in groups(sheet.table("parameters"), "panel").values()
    ]
    figure = sheet.figure(PAGE if len(curves) > 1 else COLUMN, 2.5, varied=[name, *(values[0] if values else ())])
    panels = figure.subplots(1, len(curves), sharey=True, squeeze=False)[0]
    for axes, rows in zip(panels, curves.values(), strict=True):
        waves, rates = rows["wavenumber"], rows["rate"]
        axes.axhline(0, color=marks.GREY, lw=0.6)
        axes.plot(waves, rates, color=marks.INK, label="from the Jacobian")
        if "approximation" in rows:
            label = labels.text(sheet.settings["label"])
            axes.plot(waves, rows["approximation"], "--", color=marks.VERMILION, label=label)
        if (rates > 0).any():
            axes.fill_between(waves, rates, where=rates > 0, color=marks.SKY, lw=0, label="waves that grow")
        axes.set(xlim=waves[[0, -1]], xlabel=f"wavenumber {labels.symbol(name)}")
    panels[0].set_ylabel(r"growth rate, $\max\,\mathrm{Re}\,\lambda$")
    letter(panels, [",  ".join(labels.equalities(own)) for own in values])
    marks.legend(figure)
    return figure
