"""Gather what the report shows from a run's folder."""

import base64
import json
import re
import struct
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from noisyprey.claims.summary import verdict_counts
from noisyprey.claims.verdicts import CheckRow, ClaimRow, IngredientRow, MeasurementRow, read_rows
from noisyprey.reader.paper import Figure, Paper
from noisyprey.reader.schema import ClaimBlock, MeasurementBlock, Quantity
from noisyprey.report.calculation import Values
from noisyprey.report.titles import grouped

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
    plates: dict[str, Plate]  # each of the paper's figures is followed by those that comment on it
    claims: dict[str, ClaimRow]
    measurements: list[MeasurementRow]
    checks: list[CheckRow]
    values: Values

    @property
    def counts(self) -> Counter[str]:
        return verdict_counts(self.claims.values())

    @property
    def thumbnail(self) -> Plate | None:
        return self.plates.get(self.paper.file.thumbnail or next(iter(self.plates), ""))

    def judged(self, role: str, verdict: str | None = None) -> list[ClaimRow]:
        return [row for row in self.claims.values() if row.role == role and verdict in (None, row.verdict)]

    def explanations(self, claim: str) -> list[ClaimRow]:
        return [row for name, row in self.claims.items() if self.paper.file.claims[name].explains == claim]

    def plates_of(self, name: str, block: ClaimBlock | MeasurementBlock) -> list[Plate]:
        """The figures that bear on a claim or a measurement, the closest first."""
        closeness = {key: _closeness(plate.figure, name, block) for key, plate in self.plates.items()}
        return [
            self.plates[key] for key in sorted(closeness, key=closeness.__getitem__, reverse=True) if closeness[key]
        ]


def read_chapters(papers: Sequence[Paper], results: Path, figures: Path) -> list[Chapter]:
    all_claims = read_rows(ClaimRow, results / "claims.csv")
    all_measurements = read_rows(MeasurementRow, results / "measurements.csv")
    all_checks = read_rows(CheckRow, results / "figure-checks.csv")
    ingredients = read_rows(IngredientRow, results / "ingredients.csv")
    chapters = []
    for paper in papers:
        claims = {row.claim: row for row in all_claims if row.paper == paper.id}
        checks = [row for row in all_checks if row.paper == paper.id]
        plates = {}
        for name in (name for group in grouped(paper.figures.values()) for name in group):
            figure, folder = paper.figures[name], results / paper.id / name
            plates[name] = Plate(
                figure,
                json.loads((folder / "summary.json").read_bytes()),
                (figures / paper.id / f"{name}.png").read_bytes(),
                [table for table in figure.settings.tables if _has_rows(folder / f"{table}.csv")],
                [row for claim, row in claims.items() if _closeness(figure, claim, paper.file.claims[claim])],
                [row for row in checks if row.figure == name],
            )
        measurements = [row for row in all_measurements if row.paper == paper.id]
        values = {(row.case, row.name): row.value for row in ingredients if row.paper == paper.id}
        chapters.append(Chapter(paper, plates, claims, measurements, checks, values))
    return chapters


def _closeness(figure: Figure, name: str, block: Quantity) -> int:
    """How many ties it has to the figure: the same case, a check that names it, and its place in the paper."""
    ties = [block.case in figure.cases]
    if isinstance(block, ClaimBlock):
        ties.append(any(check.claim == name for check in figure.block.checks.values()))
        ties.append(figure.id in {f"fig{number:02}" for number in _mentioned(block.where)})
    return sum(ties)


def _has_rows(table: Path) -> bool:
    with table.open("rb") as lines:
        return bool(lines.readline() and lines.readline())


def _mentioned(where: str) -> set[int]:
    numbers: set[int] = set()
    for listed in _MENTION.findall(where):
        for first, last in re.findall(r"(\d{1,3})(?:\s*[–-]\s*(\d{1,3}))?", listed):
            numbers.update(range(int(first), int(last or first) + 1))
    return numbers
