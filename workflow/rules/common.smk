"""Validate the config and every paper before any job runs."""

import os
import sys
from pathlib import Path

ROOT = Path(workflow.basedir)

# A checkout or an unpacked bundle runs its own library, whichever is installed.
if (ROOT / "workflow" / "noisyprey").is_dir():
    sys.path.insert(0, str(ROOT / "workflow"))
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [sys.path[0], os.environ.get("PYTHONPATH")]))

from noisyprey.errors import InputError
from noisyprey.pipeline.exclusive import claim_folder
from noisyprey.pipeline.plan import LARGE_WORK, Plan, job_file, nearby, one_of, prepare_jobs
from noisyprey.pipeline.stamps import STYLE, code_stamp, stamp

try:
    if workflow.is_main_process:
        claim_folder()
    PLAN = Plan(ROOT, config)
except InputError as error:
    print(f"noisyprey: {error}", file=sys.stderr)
    sys.exit(2)

if workflow.is_main_process:
    for warning in [line for paper in PLAN.papers.values() for line in paper.warnings]:
        print(f"noisyprey: warning: {warning}", file=sys.stderr)

PYTHON = [prepare_jobs(), "-P", "-m", "noisyprey.job"]
SCIENCE = code_stamp("science", "numba", "numpy", "scipy", "sdeint", "sympy")
PAPERS = stamp("papers", list(PLAN.papers))  # changes when a paper is removed


wildcard_constraints:
    paper=one_of(PLAN.papers),
