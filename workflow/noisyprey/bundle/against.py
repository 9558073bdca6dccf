"""Compare a bundle's numbers with a run's. Both are digested now, so the two may come from different releases."""

import json
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np

from noisyprey.bundle.archive import RECORD, Archive, open_bundle
from noisyprey.bundle.comparison import Comparison, compare, conclusion, worst_first
from noisyprey.bundle.digest import digest_run, reading, statistics
from noisyprey.bundle.scope import Scope
from noisyprey.cases.fields import safe_id
from noisyprey.claims.verdicts import CheckRow, read_rows
from noisyprey.errors import InputError
from noisyprey.tables import read_table

WORST, WORST_WITHIN = 30, 5


def against(bundle: Path, folder: Path) -> tuple[bool, list[str]]:
    """Whether the run in `folder` matches an intact bundle under its tolerances, and the lines that say so."""
    run = folder / "results"
    if not (run / "claims.csv").is_file():
        raise InputError(f"{folder}: has no results/claims.csv; give the folder that holds a run's results/")
    with tempfile.TemporaryDirectory() as scratch:
        kept = Path(scratch, "results")
        with open_bundle(bundle) as archive:
            scopes = _scopes(archive)
            _unpack(archive, scopes, kept)
            old = digest_run(kept, scopes)
        tolerances = {paper: scope.tolerance for paper, scope in scopes.items()}
        comparisons = [*compare(old, digest_run(run, _with_figures_of(run, scopes)), tolerances)]
        comparisons += _worst_cells(kept, run, scopes)
    moved = worst_first(item for item in comparisons if item.excess > 1)
    lines = moved[:WORST] or worst_first(item for item in comparisons if item.excess)[:WORST_WITHIN]
    if len(moved) > WORST:
        lines.append(f"... and {len(moved) - WORST:,} smaller differences")
    return not moved, [*lines, conclusion(comparisons, tolerances.values(), f"those in {run}")]


def _scopes(archive: Archive) -> dict[str, Scope]:
    text = archive.text(f"data/{RECORD}")
    with reading(Path(RECORD)):
        return {
            safe_id(name): Scope.model_validate(paper["scope"]) for name, paper in json.loads(text)["papers"].items()
        }


def _unpack(archive: Archive, scopes: Mapping[str, Scope], folder: Path) -> None:
    """Only what is compared, under names made of ids that are safe in a path."""
    names = ["claims.csv", "measurements.csv"]
    for paper, scope in scopes.items():
        for figure, tables in scope.tables.items():
            names += [f"{paper}/{figure}/{name}" for name in ("summary.json", *(f"{table}.csv" for table in tables))]
    for name in dict.fromkeys(names):
        if (entry := archive.files.get(f"data/results/{name}")) is None:
            raise InputError(f"is incomplete: it has no results/{name}")
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with archive.zipped.open(entry) as source, (folder / name).open("wb") as target:
            shutil.copyfileobj(source, target)


def _with_figures_of(run: Path, scopes: Mapping[str, Scope]) -> dict[str, Scope]:
    """Add the run's other figures. Its checks list them; its folders would also list those long since removed."""
    tables = {paper: dict(scope.tables) for paper, scope in scopes.items()}
    with reading(path := run / "figure-checks.csv"):
        for row in read_rows(CheckRow, path) if path.exists() else ():
            tables.setdefault(row.paper, {}).setdefault(row.figure, ())
        return {paper: Scope(tables=figures) for paper, figures in tables.items()}


def _worst_cells(kept: Path, run: Path, scopes: Mapping[str, Scope]) -> Iterator[Comparison]:
    """Of each column in which no rounding is declared. Its statistics alone could miss a change in one row."""
    for paper, scope in scopes.items():
        for table in (f"{figure}/{name}.csv" for figure, names in scope.tables.items() for name in names):
            first, second = kept / paper / table, run / paper / table
            if not second.exists() or first.read_bytes() == second.read_bytes():
                continue
            after = read_table(second)
            for name, old in read_table(first).items():
                new, column = after.get(name), f"{table}/{name}"
                if new is None or new.shape != old.shape or (new.dtype.kind == "f") != (old.dtype.kind == "f"):
                    continue  # the digests differ already
                if any(scope.tolerance.rule_for(f"{column}/{key}") for key in statistics(old)):
                    continue
                gaps, allowed = (old != new).astype(float), 0.0
                if old.dtype.kind == "f":
                    with np.errstate(all="ignore"):
                        gaps = np.nan_to_num(np.abs(new - old), nan=np.inf)
                    gaps[(old == new) | (np.isnan(old) & np.isnan(new))] = 0.0
                    allowed = scope.tolerance.allowed(column, np.abs(old[np.isfinite(old)]).max(initial=0.0)) or 0.0
                if gaps[row := int(gaps.argmax())]:
                    yield Comparison(f"{paper}/{column}/row {row + 1}", old[row].item(), new[row].item(), allowed)
