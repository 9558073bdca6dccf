"""The plane of the ratio and the predator, and the names of a mean field."""

from matplotlib.axes import Axes

from noisyprey.drawing import labels, marks
from noisyprey.drawing.sheet import Sheet
from noisyprey.tables import Table, groups


def mean_label(sheet: Sheet) -> str:
    """Such as `mean prey ⟨X⟩`."""
    prey = sheet.variables[0]
    return rf"mean {sheet.label(prey).removesuffix(labels.symbol(prey))}$\langle {labels.math(prey)}\rangle$"


def critical(amplitude: str) -> str:
    """The name of an amplitude's critical value: `a_c_squared` for `a0_squared`."""
    root = labels.squared(amplitude)
    letter, _ = labels.pieces(root or amplitude)
    return f"{letter}_c_squared" if root else f"{letter}_c"


def label_plane(axes: Axes, sheet: Sheet) -> None:
    prey, predator = sheet.variables
    axes.set_xlabel(rf"ratio $u=\langle {labels.math(prey)}\rangle/{labels.math(predator)}$")
    axes.set_ylabel(sheet.label(predator))


def draw_isocline(axes: Axes, rows: Table, label: str, colour: str = marks.PREY, width: float = 1.1) -> None:
    """Solid where the mean field is stable at a fixed predator, and dashed where it is not."""
    for piece in groups(rows, "piece").values():
        style, name = ("-", label) if piece["stable"][0] else ("--", "unstable piece")
        axes.plot(piece["ratio"], piece["height"], color=colour, lw=width, ls=style, label=name, zorder=3)
