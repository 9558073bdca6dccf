"""A run's numbers in brief: every claim, measurement and key number, and a few statistics of every column."""

import csv
import json
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from noisyprey.bundle.scope import Scope
from noisyprey.claims.verdicts import ClaimRow, MeasurementRow, read_rows, read_value
from noisyprey.errors import InputError
from noisyprey.tables import read_table

Value = bool | int | float | str
Entries = dict[str, Value | dict[str, Value]]
MAX_LABELS = 12


@contextmanager
def reading(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError, csv.Error) as error:
        raise InputError(f"{path}: is not as noisyprey writes it ({type(error).__name__}: {error})") from None


def digest_run(results: Path, scopes: Mapping[str, Scope]) -> dict[str, Entries]:
    """By paper. A figure or a table that the run lacks has no entries."""
    papers: dict[str, Entries] = {paper: {} for paper in scopes}
    with reading(path := results / "claims.csv"):
        for claim in read_rows(ClaimRow, path):
            entry = {"computed": _computed(claim.computed), "printed": claim.printed, "verdict": claim.verdict}
            papers.setdefault(claim.paper, {})[f"claims/{claim.claim}"] = entry
    with reading(path := results / "measurements.csv"):
        for row in read_rows(MeasurementRow, path) if path.exists() else ():
            papers.setdefault(row.paper, {})[f"measurements/{row.measurement}"] = _computed(row.computed)
    for paper, scope in scopes.items():
        for figure, tables in scope.tables.items():
            papers[paper] |= _figure(results / paper / figure, tables)
    return papers


def _computed(text: str) -> Value:
    value = read_value(text)
    return "none" if value is None else value


def _figure(folder: Path, tables: tuple[str, ...]) -> Entries:
    entries: Entries = {}
    if (path := folder / "summary.json").exists():
        with reading(path):
            for name, value in sorted(json.loads(path.read_bytes())["numbers"].items()):
                entries[f"{folder.name}/{name}"] = value if isinstance(value, bool) else float(value)
    for path in filter(Path.exists, (folder / f"{table}.csv" for table in tables)):
        with reading(path):
            columns = read_table(path)
        entries[f"{folder.name}/{path.name}/rows"] = max(map(len, columns.values()), default=0)
        entries |= {f"{folder.name}/{path.name}/{name}": statistics(column) for name, column in columns.items()}
    return entries


def statistics(column: NDArray[Any]) -> dict[str, Value]:
    """`trend` is the mean under a weight that rises from −1 to 1 down the column, and so notices the rows' order."""
    if column.dtype.kind != "f":
        counts = Counter(column.tolist())
        return {"labels": len(counts)} if len(counts) > MAX_LABELS else {f"#{k}": counts[k] for k in sorted(counts)}
    finite = np.isfinite(column)
    found: dict[str, Value] = {}
    if finite.all() and len(column) == 1:
        found = {"value": float(column[0])}
    elif finite.any():
        values = column[finite]
        scale = float(np.abs(values).max()) or 1.0
        unit = values / scale  # the squares of a diverging path would overflow
        trend = np.mean(unit * np.linspace(-1, 1, len(column))[finite])
        found = {"min": float(values.min()), "max": float(values.max())}
        # Below twelve digits of the column there is only the rounding of these sums.
        for name, share in (("mean", unit.mean()), ("sd", unit.std()), ("trend", trend)):
            found[name] = scale * round(float(share), 12) + 0.0
    return found | ({} if finite.all() else {"nonfinite": int((~finite).sum())})
