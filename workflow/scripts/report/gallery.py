"""Write the page that captions the contact sheets: OUT.md JOB.json..."""

import sys
from pathlib import Path

from noisyprey.files import write_text
from noisyprey.pipeline.paper_job import PaperJob
from noisyprey.report.gallery import gallery

write_text(Path(sys.argv[1]), gallery(PaperJob.read(path).paper for path in sys.argv[2:]))
