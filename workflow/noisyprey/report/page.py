"""Render the report: one file that loads nothing from outside."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from noisyprey import __version__
from noisyprey.claims.verdicts import VERDICTS, shortened
from noisyprey.report import mathml
from noisyprey.report.content import Chapter, figure_title


def render(chapters: Sequence[Chapter], seed: int, formats: Sequence[str]) -> str:
    environment = Environment(
        loader=PackageLoader("noisyprey.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"short": shortened, "setting": _setting, "symbol": mathml.symbol, "heading": figure_title}
    environment.globals |= {"equations": mathml.equations, "definition": mathml.definition}
    environment.globals |= {"VERDICTS": VERDICTS, "formats": formats}
    totals = sum((chapter.counts for chapter in chapters), Counter[str]())
    template = environment.get_template("report.html.j2")
    return template.render(chapters=chapters, totals=totals, seed=seed, version=__version__)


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
