"""Pack a run as a zipped BagIt bag, whose bytes depend on its content alone."""

import json
import shutil
from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import bagit
import jinja2

from noisyprey.bundle.archive import FORMAT_TAG, RECORD, TAG_MANIFEST, open_bundle, sha256
from noisyprey.bundle.citation import citation, title
from noisyprey.bundle.crate import write_crate
from noisyprey.errors import InputError
from noisyprey.files import replacing, write_text
from noisyprey.report.notebooks import link_notebooks

STAGE = Path(".noisyprey/bundle")


def pack(job: Mapping[str, Any], products: list[str], target: Path) -> None:
    """The payload keeps the run's layout, so that the report's links work and the folder can be rebuilt."""
    # Only a bundle without a commit reads the clock.
    record = job["record"] | {"date": job["record"]["date"] or datetime.now(UTC).date().isoformat()}
    shutil.rmtree(STAGE, ignore_errors=True)
    try:
        for name, path in (job["paths"] | dict(zip(products, products, strict=True))).items():
            (STAGE / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, STAGE / name)
        for name, checksum in record["sources"].items():
            if sha256(STAGE / name) != checksum:
                raise InputError(f"{name} changed during the run, so the results may not be its own; run again")
        link_notebooks(STAGE / "results/report.html")  # a bundle holds none, so any links are taken out
        write_text(STAGE / RECORD, json.dumps(record, indent=1, ensure_ascii=False) + "\n")
        write_text(STAGE / "README.md", _readme(record, target.name))
        write_crate(STAGE, record, sorted(products))
        _bag(STAGE, record)
        with replacing(target) as scratch:
            _zip(STAGE, target.stem, scratch)
            with open_bundle(scratch):  # one past the reader's limits is refused now, and not once it is deposited
                pass
    finally:
        shutil.rmtree(STAGE, ignore_errors=True)


def _readme(record: Mapping[str, Any], name: str) -> str:
    text = Path(__file__).with_name("README.md.j2").read_text(encoding="utf-8")
    template = jinja2.Template(text, trim_blocks=True, keep_trailing_newline=True, undefined=jinja2.StrictUndefined)
    verdicts = (STAGE / "results/verdicts.txt").read_text(encoding="utf-8")
    cite = citation(record, "<the zip's checksum>")
    return template.render(record, title=title(record), citation=cite, zip=name, verdicts=verdicts)


def _bag(folder: Path, record: Mapping[str, Any]) -> None:
    tags = {
        "Bagging-Date": record["date"],
        "Bag-Software-Agent": f"noisyprey {record['version']}",
        "External-Description": title(record),
        FORMAT_TAG: record["format"],
    }
    bagit.make_bag(str(folder), tags, checksums=["sha256"])
    # bagit lists the tag files in the order of the file system.
    lines = (folder / TAG_MANIFEST).read_text(encoding="utf-8").splitlines(keepends=True)
    write_text(folder / TAG_MANIFEST, "".join(sorted(lines, key=lambda line: line.split()[1])))


def _zip(folder: Path, top: str, target: Path) -> None:
    with ZipFile(target, "w") as zipped:
        for name in sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()):
            entry = ZipInfo(f"{top}/{name}", (1980, 1, 1, 0, 0, 0))
            entry.external_attr = (0o100755 if name == "data/reproduce" else 0o100644) << 16
            zipped.writestr(entry, (folder / name).read_bytes(), ZIP_DEFLATED)
