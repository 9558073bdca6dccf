"""Evaluate one paper's claims, and what its figures must show: JOB.json CLAIMS MEASUREMENTS EXPECTED INGREDIENTS."""

import sys
from pathlib import Path

from noisyprey.claims.verdicts import CheckRow, ClaimRow, IngredientRow, MeasurementRow, to_csv
from noisyprey.files import write_text
from noisyprey.pipeline.checks import expectations, open_job

evaluation = open_job(sys.argv[1])
claims, measurements, expected, ingredients = map(Path, sys.argv[2:])
write_text(claims, to_csv(ClaimRow, evaluation.claims()))
write_text(measurements, to_csv(MeasurementRow, evaluation.measurements()))
write_text(expected, to_csv(CheckRow, expectations(evaluation)))
write_text(ingredients, to_csv(IngredientRow, evaluation.ingredients()))
