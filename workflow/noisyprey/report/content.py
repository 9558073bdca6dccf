"""Gather what the report shows from a run's folder."""

import base64
import json
import re
import struct
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from noisyprey.claims.verdicts import CheckRow, ClaimRow, MeasurementRow, read_rows
from noisyprey.reader.paper import Figure, Paper

_MENTION = re.compile(r"\bfig(?:ure)?s?\.?\s*((?:\d+\s*(?:[,–-]|and)?\s*)+)", re.IGNORECASE)


@dataclass(frozen=True)
class Plate:
    """One figure with all that is said about it."""

    figure: Figure
    summary: dict[str, Any]
    png: bytes
    tables: list[str]  # those that have rows
    claims: list[ClaimRow]
    checks: list[CheckRow]

    @property
    def data_uri(self) -> str:
        return f"data:image/png;base64,{base64.b64encode(self.png).decode()}"

    @property
    def pixels(self) -> tuple[int, ...]:
        return struct.unpack(">II", self.png[16:24])


@dataclass(frozen=True)
class Chapter:
    paper: Paper
    groups: list[list[Plate]]  # a figure, then those that comment on it
    claims: list[ClaimRow]
    measurements: list[MeasurementRow]
    checks: list[CheckRow]

    @property
    def counts(self) -> Counter[str]:
        return Counter(row.verdict for row in self.claims)


def read_chapters(papers: Sequence[Paper], results: Path, figures: Path) -> list[Chapter]:
    all_claims = read_rows(ClaimRow, results / "claims.csv")
    measurements = read_rows(MeasurementRow, results / "measurements.csv")
    all_checks = read_rows(CheckRow, results / "figure-checks.csv")
    chapters = []
    for paper in papers:
        claims = [row for row in all_claims if row.paper == paper.id]
        checks = [row for row in all_checks if row.paper == paper.id]
        plates = {
            name: Plate(
                figure,
                json.loads((results / paper.id / name / "summary.json").read_bytes()),
                (figures / paper.id / f"{name}.png").read_bytes(),
                [table for table in figure.settings.tables if _has_rows(results / paper.id / name / f"{table}.csv")],
                [row for row in claims if _concerns(paper, figure, row)],
                [row for row in checks if row.figure == name],
            )
            for name, figure in paper.figures.items()
        }
        groups = [[plates[name] for name in group] for group in grouped(paper.figures.values())]
        chapters.append(Chapter(paper, groups, claims, [row for row in measurements if row.paper == paper.id], checks))
    return chapters


def grouped(figures: Iterable[Figure]) -> list[list[str]]:
    """The paper's figures in order, each followed by those that comment on it, and then the other extras."""
    by_id = {figure.id: figure for figure in sorted(figures, key=lambda figure: figure.is_extra)}

    def head(name: str) -> str:
        seen = [name]
        while True:
            corrects = re.fullmatch(r"extra-(.+)-corrected", name)
            name = by_id[name].block.beside or (corrects[1] if corrects else "")
            if name not in by_id or name in seen:
                return seen[-1]
            seen.append(name)

    heads = {name: head(name) for name in by_id}
    order = sorted(set(heads.values()), key=list(by_id).index)
    return [sorted((name for name in by_id if heads[name] == first), key=first.__ne__) for first in order]


def figure_title(name: str) -> str:
    if match := re.fullmatch(r"(extra-)?fig0*(\d\w*)(-corrected)?", name):
        return f"Figure {match[2]}" + (", corrected" if match[3] else ", extra" if match[1] else "")
    return f"Extra: {name.removeprefix('extra-').replace('-', ' ')}" if name.startswith("extra-") else name


def _has_rows(table: Path) -> bool:
    with table.open("rb") as lines:
        return bool(lines.readline() and lines.readline())


def _concerns(paper: Paper, figure: Figure, row: ClaimRow) -> bool:
    """A claim on the figure's case, one that its checks name, or one whose place in the paper is the figure."""
    if paper.file.claims[row.claim].case == figure.case.id:
        return True
    if any(check.claim == row.claim for check in figure.block.checks.values()):
        return True
    return figure.id in {f"fig{number:02}" for number in _mentioned(row.where)}


def _mentioned(where: str) -> set[int]:
    numbers: set[int] = set()
    for listed in _MENTION.findall(where):
        for first, last in re.findall(r"(\d{1,3})(?:\s*[–-]\s*(\d{1,3}))?", listed):
            numbers.update(range(int(first), int(last or first) + 1))
    return numbers
