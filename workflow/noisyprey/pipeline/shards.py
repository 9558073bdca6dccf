"""Keep the parts of a split analysis in files, and hand them back in order, one at a time."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np

from noisyprey.cases.analysis import Part
from noisyprey.cases.case import Stored
from noisyprey.errors import AnalysisError
from noisyprey.files import replacing

FAILURE = "!failure"


def write_parts(path: Path, parts: Iterable[Part]) -> None:
    with replacing(path) as scratch, ZipFile(scratch, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for index, part in enumerate(_or_failure(parts)):
            for name, array in part.items():
                with archive.open(f"{index}/{name}.npy", "w", force_zip64=True) as entry:
                    np.save(entry, array, allow_pickle=False)


def _or_failure(parts: Iterable[Part]) -> Iterator[Part]:
    """A failure is stored, so that it fails the claims that rest on it and leaves the rest of the table readable."""
    try:
        yield from parts
    except AnalysisError as error:
        yield {FAILURE: np.array(str(error))}


def read_parts(paths: Iterable[str]) -> Iterator[Part]:
    for path in paths:
        with np.load(path) as archive:
            entries = [name.split("/", 1) for name in archive.files]
            for index in dict.fromkeys(index for index, _ in entries):
                part = {name: archive[f"{index}/{name}"] for other, name in entries if other == index}
                if FAILURE in part:
                    raise AnalysisError(str(part[FAILURE]))
                yield part


def stored_in(files: Mapping[str, list[str]]) -> Stored:
    return lambda name: read_parts(files[name]) if name in files else None
