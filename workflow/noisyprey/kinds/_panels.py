"""What the figures with one panel a case share."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from noisyprey.cases.fields import CaseId
from noisyprey.cases.support import BEYOND_DRIFT, Support
from noisyprey.errors import InputError
from noisyprey.kinds import Kind

if TYPE_CHECKING:
    from noisyprey.cases.analysis import Analysis
    from noisyprey.cases.setup import Setup

LETTERS = "abc"


class Panels(Kind):
    also: tuple[CaseId, ...] = Field((), max_length=len(LETTERS) - 1)
    """More cases of the same model, each in a panel of its own."""

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        if any(cases[name].model != case.model for name in self.also):
            raise InputError("the cases in `also` must have the figure's own model")
        return ()


class MapPanels(Panels):
    supports: ClassVar = Support(takes={"map", "time"}, leaves_out=BEYOND_DRIFT, fewest=2, most=2)


def per_panel(numbers: Mapping[str, str]) -> dict[str, str]:
    return {
        f"{panel}.{name}": meaning if panel == "a" else f"the same in panel ({panel})"
        for panel in LETTERS
        for name, meaning in numbers.items()
    }
