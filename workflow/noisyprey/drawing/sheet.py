"""What a drawing reads, and the heading and the panels' letters that every figure has."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from noisyprey.drawing import labels, marks
from noisyprey.tables import Table, read_table, states_of

COLUMN = 3.5
PAGE = 7.2
MOST_LARGE_PANELS = 12  # more would not fit on a page, so they are drawn small and without letters
SMALL_COLUMNS = 5
SMALL_HEIGHT = 1.15
# The assumed settings that shape a result, unlike the choices of what to draw.
_ASSUMED = {
    "start": "start",
    "starts": "starts",
    "t_end": "horizon",
    "steps": "horizon",
    "dt": "step",
    "length": "domain",
}
_BOUNDARIES = {"none": "open axes", "stop": "stop at an axis", "absorb": "absorbing axes", "reflect": "reflecting axes"}


class Sheet:
    """One figure's tables and summary."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.summary = json.loads((folder / "summary.json").read_bytes())
        self.printed, self.assumed = self.summary["inputs"]["printed"], self.summary["inputs"]["assumed"]
        self.parameters: dict[str, float] = self.printed["parameters"] | self.assumed["parameters"]
        self.settings: dict[str, Any] = self.printed["settings"] | self.assumed["settings"]
        self.numbers: dict[str, float] = self.summary["numbers"]
        self.variables: list[str] = self.summary["model"]["variables"]
        self.is_map: bool = self.summary["model"]["kind"] == "map"

    def table(self, name: str) -> Table:
        return read_table(self.folder / f"{name}.csv")

    def states(self, rows: Table) -> Any:
        return states_of(rows, self.variables)

    def label(self, variable: str) -> str:
        """Such as `prey $x$`."""
        return f"{labels.text(self.summary['model']['labels'].get(variable, ''))} {labels.symbol(variable)}".strip()

    def colour(self, index: int) -> str:
        """That of the variable with this index."""
        return marks.colours(len(self.variables))[index]

    @property
    def time_label(self) -> str:
        return f"{'step' if self.is_map else 'time'} {labels.symbol(self.summary['model']['time'])}"

    def plane(self) -> list[int]:
        """The indices of the two variables in the setting `axes`."""
        return [self.variables.index(name) for name in self.settings.get("axes") or self.variables[:2]]

    def showing(self, count: int) -> str:
        """The remark for a figure that draws this many of the variables."""
        return some_of(count, len(self.variables), "variables")

    def grid(
        self,
        count: int,
        columns: int,
        heights: tuple[float, float],
        remark: str = "",
        narrow: float = COLUMN,
        projection: str | None = None,
    ) -> tuple[Figure, list[Axes]]:
        """`heights` are those of a single row, and of each of several; `narrow` is a lone panel's width."""
        small = count > MOST_LARGE_PANELS
        columns = SMALL_COLUMNS if small else min(columns, count)
        rows = -(-count // columns)
        height = heights[0] if rows == 1 else rows * (SMALL_HEIGHT if small else heights[1])
        wide = columns > 1 or len(self.variables) > len(marks.COLOURS)  # for the legend and the heading
        figure = self.figure(PAGE if wide else narrow, height, remark=remark)
        panels = [figure.add_subplot(rows, columns, place + 1, projection=projection) for place in range(count)]
        for axes in panels[:-columns] if small else ():
            axes.xaxis.label.set_visible(False)
        return figure, panels

    def figure(self, width: float, height: float, varied: Sequence[str] = (), remark: str = "") -> Figure:
        """A figure headed by its parameters, except those that it varies, by what it leaves out and what is assumed."""
        hidden = {*varied, *self.summary["model"]["unused"]}
        printed, assumed = (
            labels.equalities({name: value for name, value in group["parameters"].items() if name not in hidden})
            for group in (self.printed, self.assumed)
        )
        if left_out := self.summary["model"].get("left_out"):
            printed.append(f"without {' or '.join(left_out)}")
        if remark:
            printed.append(remark)
        assumed += [word for key, word in _ASSUMED.items() if self.assumed["settings"].get(key)]
        if boundary := self.assumed["settings"].get("boundary"):
            assumed.append(_BOUNDARIES[boundary])
        lines = _wrap(printed, width) + _wrap([f"assumed: {assumed[0]}", *assumed[1:]] if assumed else [], width)
        figure = Figure(figsize=(width, height + 0.16 * len(lines)), layout="constrained")
        if lines:
            figure.suptitle("\n".join(lines), fontsize=8.5)
        return figure


def some_of(count: int, total: int, things: str) -> str:
    return f"{count} of {total} {things} shown" if 0 < count < total else ""


def _wrap(items: list[str], width: float) -> list[str]:
    """As few lines as fit, of about equal length."""
    longest = int(18.5 * width)
    fewest = len(_fill(items, longest))
    return next(lines for limit in range(longest + 1) if len(lines := _fill(items, limit)) == fewest)


def _fill(items: list[str], limit: int) -> list[str]:
    lines: list[str] = []
    for item in items:
        if lines and labels.length(f"{lines[-1]},  {item}") <= limit:
            lines[-1] += f",  {item}"
        else:
            lines.append(item)
    return lines


def letter(panels: Any, titles: Sequence[str] = ()) -> None:
    """Head several panels (a), (b), …"""
    panels = np.ravel(panels)
    for index, axes in enumerate(panels if len(panels) > 1 else ()):
        mark = f"({chr(ord('a') + index)})" if len(panels) <= MOST_LARGE_PANELS else ""
        axes.set_title(f"{mark} {titles[index] if titles else ''}".strip())
