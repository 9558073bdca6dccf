"""Render the report: one file that loads nothing from outside."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from noisyprey import __version__
from noisyprey.claims import summary
from noisyprey.claims.verdicts import VERDICTS, ClaimRow, shortened
from noisyprey.report import mathml
from noisyprey.report.calculation import calculation
from noisyprey.report.content import Chapter
from noisyprey.report.glossary import Glossary
from noisyprey.report.titles import figure_title, short_name

DIGITS, MOST_DIGITS = 5, 11  # significant ones; the tables have them all
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
SHORT_REPORT = 12  # up to this many claims, measurements and figures in all, nothing need be folded away


def render(chapters: Sequence[Chapter], run: Mapping[str, Any]) -> str:
    """`run` has the subject, the seed, the formats, the commit, and whether anything was uncommitted."""
    environment = Environment(
        loader=PackageLoader("noisyprey.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    glossary = Glossary()
    claims = [row for chapter in chapters for row in chapter.claims.values()]
    entries = len(claims) + sum(len(chapter.measurements) + len(chapter.plates) for chapter in chapters)
    environment.filters |= {
        "number": _number,
        "computed": _computed,
        "setting": _setting,
        "counted": summary.counted,
        "symbol": mathml.symbol,
        "typeset": mathml.expression,
        "heading": figure_title,
        "short_name": short_name,
        "prose": glossary.linked,
    }
    environment.globals |= {
        "VERDICTS": VERDICTS,
        "WEIGHTS": summary.WEIGHTS,
        "by_cause": summary.by_cause,
        "counted_apart": summary.counted_apart,
        "verdict_counts": summary.verdict_counts,
        "equations": mathml.equations,
        "definition": mathml.definition,
        "calculation": calculation,
        "new_terms": glossary.new_terms,
        "run": run,
        "is_short": entries <= SHORT_REPORT,
    }
    return environment.get_template("report.html.j2").render(chapters=chapters, claims=claims, version=__version__)


def _number(value: str, digits: int = DIGITS) -> str:
    """A cell of a table. A count keeps all its digits."""
    is_count = value.endswith(".0")
    text = shortened(value, MOST_DIGITS if is_count else digits)
    return re.sub(r"e([-+]\d+)", lambda power: f"×10{str(int(power[1])).translate(_RAISED)}", text).replace("-", "−")


def _computed(row: ClaimRow) -> str:
    """With a digit more than the verdict rests on, so that any difference from the printed value shows."""
    size, tolerance = abs(float(row.computed)), float(row.tolerance or math.inf)
    if size <= tolerance:
        return _number(row.computed)
    needed = math.ceil(math.log10(size) - math.log10(tolerance)) + 1 if tolerance else MOST_DIGITS
    return _number(row.computed, min(max(needed, DIGITS), MOST_DIGITS))


def _setting(value: Any, nested: bool = False) -> str:
    if isinstance(value, Mapping | list):
        if isinstance(value, list):
            text = ", ".join(_setting(each, True) for each in value)
        else:
            text = ", ".join(f"{key} = {_setting(each, True)}" for key, each in value.items())
        return f"({text})" if nested else text
    if isinstance(value, float):
        return f"{value:.10g}"
    return str(value).lower() if isinstance(value, bool) else str(value)
