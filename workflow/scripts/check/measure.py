"""Measure one paper's figures from their tables, against what they must show: JOB.json EXPECTED OUT."""

import sys
from pathlib import Path

from noisyprey.claims.verdicts import CheckRow, read_rows, to_csv
from noisyprey.files import write_text
from noisyprey.pipeline.checks import check_figure, open_job

paper = open_job(sys.argv[1]).paper
expected = read_rows(CheckRow, Path(sys.argv[2]))
rows = [
    row
    for name, figure in paper.figures.items()
    for row in check_figure(figure, Path("results", paper.id, name), [row for row in expected if row.figure == name])
]
write_text(Path(sys.argv[3]), to_csv(CheckRow, rows))
