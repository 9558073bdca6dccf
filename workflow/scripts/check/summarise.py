"""List the failures and the causes, and count the verdicts: OUT CLAIMS MEASUREMENTS FIGURE_CHECKS JOB.json..."""

import json
import sys
from pathlib import Path

from noisyprey.claims.summary import summary
from noisyprey.claims.verdicts import CheckRow, ClaimRow, MeasurementRow, failures, read_rows
from noisyprey.files import write_text

out, claims_file, measurements_file, checks_file, *jobs = map(Path, sys.argv[1:])
claims = read_rows(ClaimRow, claims_file)
failed = failures(claims, read_rows(MeasurementRow, measurements_file), read_rows(CheckRow, checks_file))
causes = {}
for job in jobs:
    declared = json.loads(job.read_bytes())["content"].get("causes", {})
    causes[job.stem] = {name: cause["says"] for name, cause in declared.items()}
write_text(out, "".join(f"FAILED {line}\n" for line in failed) + summary(claims, causes) + "\n")
