"""List the failures, and count the verdicts by paper: OUT CLAIMS MEASUREMENTS FIGURE_CHECKS PAPER..."""

import sys
from pathlib import Path

from noisyprey.claims.verdicts import CheckRow, ClaimRow, MeasurementRow, failures, read_rows, tally
from noisyprey.files import write_text

out, claims_file, measurements_file, checks_file = map(Path, sys.argv[1:5])
claims = read_rows(ClaimRow, claims_file)
failed = failures(claims, read_rows(MeasurementRow, measurements_file), read_rows(CheckRow, checks_file))
write_text(out, "".join(f"FAILED {line}\n" for line in failed) + tally(claims, sys.argv[5:]) + "\n")
