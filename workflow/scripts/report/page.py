"""Write the report from results/ and figures/: OUT.html RUN.json JOB.json..."""

import json
import sys
from pathlib import Path

from noisyprey.files import write_text
from noisyprey.pipeline.paper_job import PaperJob
from noisyprey.report.content import read_chapters
from noisyprey.report.page import render

out, run = map(Path, sys.argv[1:3])
chapters = read_chapters([PaperJob.read(path).paper for path in sys.argv[3:]], Path("results"), Path("figures"))
write_text(out, render(chapters, json.loads(run.read_bytes())))
