"""The job file that the plan writes for each paper, as the checks and the report read it."""

import json
from pathlib import Path
from typing import NamedTuple

from noisyprey.reader.config import Config
from noisyprey.reader.loading import load_paper
from noisyprey.reader.paper import Paper


class PaperJob(NamedTuple):
    paper: Paper
    config: Config
    shards: dict[str, list[str]]

    @staticmethod
    def read(path: str) -> "PaperJob":
        job = json.loads(Path(path).read_bytes())
        config = Config.model_validate(job["config"])
        return PaperJob(load_paper(Path(job["path"]), config), config, job["shards"])
