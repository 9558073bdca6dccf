"""Compute a range of the parts of one ensemble or sweep: JOB.json OUT.npz."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from noisyprey.cases.analysis import Part, SplitAnalysis
from noisyprey.cases.case import Case
from noisyprey.cases.setup import Setup
from noisyprey.keys import options_of
from noisyprey.pipeline.shards import write_parts


def parts() -> Iterator[Part]:
    job = json.loads(Path(sys.argv[1]).read_bytes())
    analysis = options_of(job["key"]).model_validate(job["options"])
    assert isinstance(analysis, SplitAnalysis)
    yield from Case(Setup.restore(job["case"], options_of)).run_parts(analysis, range(*job["parts"]))


write_parts(Path(sys.argv[2]), parts())
