"""What stands in for a start, or for a parameter to vary, that a file leaves out."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING

from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.tokens import NAME, plain

if TYPE_CHECKING:
    from noisyprey.cases.case import Case
    from noisyprey.cases.setup import Setup

Span = tuple[float, float]


def varied(case: Setup, vary: str | None, between: Span | None) -> tuple[str, Span]:
    """What an analysis of the case varies, or else the first parameter written, over half its value either side."""
    words = re.findall(NAME, plain(" ".join(case.model.rhs.values())))
    options = (analysis.model_dump() for analysis in case.analyses.values())
    # An expression's parameter need not be one that moves the orbits.
    fitting = [given for given in options if "of" not in given or given["vary"] in [*words, vary]]
    offers = {given["vary"]: given.get("between") for given in fitting if isinstance(given.get("vary"), str)}
    if curves := case.analyses.get("curves"):
        plane = curves.model_dump()
        offers |= {name: ends for name, ends in zip(plane["vary"], plane["between"], strict=True) if name not in offers}
    if (vary := vary or next(iter([*offers, *filter(case.model.parameters.__contains__, words)]), None)) is None:
        raise InputError("the equations have no parameter to vary")
    value = case.parameters[vary]
    reach = abs(value) / 2 or 1.0
    return vary, between or offers.get(vary) or (value - reach, value + reach)


def noisy_start(case: Case) -> dict[str, float]:
    """The first of the `default_starts`, in whole individuals if events count them."""
    start = default_starts(case, 1)[0]
    if "events" not in case.model.features:
        return start
    return {name: float(math.ceil(max(value, 0))) for name, value in start.items()}


def default_starts(case: Case, count: int) -> list[dict[str, float]]:
    """The start of one of the case's analyses, or else `count` points round the equilibrium.

    A forced model has none, and `near` itself stands in for it.
    """
    import numpy as np

    for key, analysis in case.setup.analyses.items():
        if key != "space_time" and (start := getattr(analysis, "start", None)):  # a profile in space is no state
            if case.model.delays:  # a history
                return [start]
            return [{name: case.value(x) if isinstance(x, str) else x for name, x in start.items()}]
    if not case.setup.near:
        raise AnalysisError("give a `start`, or give the case a `near`")
    centre = case.equilibrium if case.setup.has_equilibrium else case.near
    reach = 0.3 * np.where(np.abs(centre) > 1e-12 * np.abs(centre).max(), np.abs(centre), np.abs(centre).max() or 1)
    angles = 2 * np.pi * (np.arange(count) + 0.125) / count
    starts = [centre + reach * np.cos(angle - np.arange(len(centre)) * np.pi / 2) for angle in angles]
    return [{name: float(f"{x:.3g}") for name, x in zip(case.model.variables, start, strict=True)} for start in starts]
