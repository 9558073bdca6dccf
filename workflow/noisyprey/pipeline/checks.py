"""Hold each figure's tables to its summary and to its case's claims."""

import json
import math
from collections.abc import Iterator, Mapping
from pathlib import Path

from noisyprey.claims.evaluation import Computed, Evaluation, equal
from noisyprey.claims.verdicts import CheckRow, read_value, show
from noisyprey.errors import AnalysisError
from noisyprey.models.expression import evaluate, parse
from noisyprey.pipeline.paper_job import PaperJob
from noisyprey.pipeline.shards import stored_in
from noisyprey.pipeline.simulation import key_numbers
from noisyprey.reader.paper import Figure


def open_job(path: str) -> Evaluation:
    job = PaperJob.read(path)
    return Evaluation(job.paper, stored_in(job.shards))


def expectations(evaluation: Evaluation) -> Iterator[CheckRow]:
    """What each check expects, from the equations alone."""
    paper = evaluation.paper
    for figure in paper.figures.values():
        for name, check in figure.block.checks.items():
            target = evaluation.compute(paper.file.claims[check.claim] if check.claim else check, figure.case.id)
            tolerance = "" if isinstance(target.value, bool) else show(check.tolerance)
            yield CheckRow(paper.id, figure.id, name, "", show(target.value), tolerance, "", target.cause or check.note)


def check_figure(figure: Figure, folder: Path, expected: list[CheckRow]) -> Iterator[CheckRow]:
    whole = CheckRow(figure.case.paper, figure.id, "tables", "", "", "", "failed", "")
    try:
        numbers = key_numbers(figure.settings, folder, figure.case.model)
        recorded = json.loads((folder / "summary.json").read_bytes())["numbers"]
    except Exception as error:  # a damaged table can break its measurement in any way
        yield whole._replace(note=f"The tables cannot be measured: {error!r}")
        return
    moved = [name for name in sorted({*numbers, *recorded}) if not _same(numbers.get(name), recorded.get(name))]
    if moved:
        yield whole._replace(note=f"The tables no longer give the summary's {', '.join(moved)}.")
    else:
        yield whole._replace(verdict="passed", note="The tables give the summary's key numbers.")
    for row in expected:
        check = figure.block.checks[row.check]
        measured, target = _measure(check.measured, numbers), read_value(row.expected)
        passed = measured.value is not None and target is not None and equal(measured.value, target, check.tolerance)
        verdict = "passed" if passed else "failed"
        yield row._replace(measured=show(measured.value), verdict=verdict, note=measured.cause or row.note)


def _same(first: float | None, second: float | None) -> bool:
    # On a cluster the two measurements may come from different processors.
    return first is not None and second is not None and math.isclose(first, second, rel_tol=1e-7, abs_tol=1e-12)


def _measure(expression: str, numbers: Mapping[str, float]) -> Computed:
    try:
        return Computed(evaluate(parse(expression), lambda name: numbers.get(name, math.nan)))
    except AnalysisError as error:
        return Computed(cause=str(error))
