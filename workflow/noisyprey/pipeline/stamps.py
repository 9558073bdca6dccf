"""Files that change when code changes. Snakemake is blind to imported modules, so rules take these as inputs."""

import hashlib
import json
from importlib import metadata
from pathlib import Path

from noisyprey.files import digest, write_if_changed
from noisyprey.project import LIBRARY, files_in

JOBS = Path(".noisyprey/jobs")
STYLE = LIBRARY / "drawing" / "noisyprey.mplstyle"
_PRESENTATION = ("drawing", "report", "bundle", "cli")  # nothing that computes imports these


def stamp(name: str, content: object) -> str:
    """Write a job's settings. An unchanged file keeps its date, and a changed one reruns what takes it as input."""
    path = JOBS / f"{name}.json"
    write_if_changed(path, json.dumps(content, indent=1) + "\n")
    return str(path)


def code_stamp(subpackage: str, *packages: str) -> str:
    """Stands for one subpackage and the versions of `packages`. `science` is all that is not presentation."""
    sources = {}
    for path in files_in(LIBRARY):
        part = next((folder for folder in path.parts[:-1] if folder in _PRESENTATION), "science")
        if part == subpackage and LIBRARY / path != STYLE:
            sources[str(path)] = hashlib.sha256((LIBRARY / path).read_bytes()).hexdigest()
    versions = {package: metadata.version(package) for package in packages}
    return stamp(f"{subpackage}.code", {"source": digest(sources), "versions": versions})
