"""What moved between two digests, and by how much."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from noisyprey.bundle.digest import Entries, Value
from noisyprey.bundle.scope import Tolerance


@dataclass(frozen=True)
class Comparison:
    name: str  # the paper, then the entry
    old: Value | None
    new: Value | None
    allowed: float = 0.0

    @property
    def change(self) -> float:
        """Infinite between values that have no distance."""
        if self.old == self.new and isinstance(self.old, bool) == isinstance(self.new, bool):
            return 0.0
        old, new = _number(self.old), _number(self.new)
        return new - old if math.isfinite(new - old) else math.inf

    @property
    def excess(self) -> float:
        """The change as a multiple of what is allowed."""
        return abs(self.change) / self.allowed if self.allowed else math.inf if self.change else 0.0

    def __str__(self) -> str:
        if self.old is None or self.new is None:
            return f"{'new    ' if self.old is None else 'missing'}  {self.name}"
        line = f"{'moved  ' if self.excess > 1 else 'within '}  {self.name}: {_show(self.old)} -> {_show(self.new)}"
        if math.isinf(self.change):
            return line
        share = f" ({self.change / abs(float(self.old)):+.2g} relative)" if self.old else ""
        return f"{line}, by {self.change:+.3g}{share}; allowed {self.allowed:.2g}"


def _number(value: Value | None) -> float:
    return math.nan if value is None or isinstance(value, bool | str) else value


def _show(value: Value) -> str:
    return str(value).lower() if isinstance(value, bool) else value if isinstance(value, str) else f"{value:.10g}"


def flatten(entries: Entries) -> dict[str, tuple[Value, float]]:
    """Each value under its full name, with the size that its tolerance is relative to."""
    flat = {}
    for name, entry in entries.items():
        fields = {f"{name}/{key}": value for key, value in entry.items()} if isinstance(entry, dict) else {name: entry}
        extremes = [fields.get(f"{name}/{key}") for key in ("min", "max")] if _table(name) else []
        for key, value in fields.items():
            sizes = map(_number, [value] if key.endswith("/nonfinite") else [value, *extremes])
            flat[key] = value, max((abs(size) for size in sizes if math.isfinite(size)), default=0.0)
    return flat


def _table(name: str) -> bool:
    return ".csv/" in name


def compare(
    old: Mapping[str, Entries], new: Mapping[str, Entries], tolerances: Mapping[str, Tolerance]
) -> Iterator[Comparison]:
    """One comparison a value. Text, such as a verdict, is compared whatever `tolerances` say."""
    for paper in sorted({*old, *new}):
        if paper not in old or paper not in new:
            yield Comparison(paper, paper if paper in old else None, paper if paper in new else None)
            continue
        before, after = flatten(old[paper]), flatten(_without_additions(new[paper], old[paper]))
        for name in before | after:
            (first, scale), (second, _) = before.get(name, (None, 0.0)), after.get(name, (None, 0.0))
            allowed = tolerances[paper].allowed(name, scale)
            if allowed is not None or isinstance(first, str) or isinstance(second, str):
                yield Comparison(f"{paper}/{name}", first, second, allowed or 0.0)


def _without_additions(new: Entries, old: Entries) -> Entries:
    """A later release may give a figure more numbers, columns or tables. That moves nothing that a user froze."""
    figures = {name.partition("/")[0] for name in old} - {"inputs", "claims", "measurements"}
    return {name: entry for name, entry in new.items() if name in old or name.partition("/")[0] not in figures}


def worst_first(comparisons: Iterable[Comparison]) -> list[str]:
    """One line each, but only one for a table, and one for a claim that is missing or new."""
    groups: dict[tuple[str, bool], list[Comparison]] = {}
    for item in sorted(comparisons, key=lambda item: -item.excess):
        absent = item.old is None or item.new is None
        whole = _table(item.name) or (absent and "/claims/" in item.name)
        groups.setdefault(("/".join(item.name.split("/")[:3]) if whole else item.name, absent), []).append(item)
    return [
        f"{first} (and {len(rest)} more in {name.rpartition('/')[2]})" if rest else str(first)
        for (name, _), (first, *rest) in groups.items()
    ]


def conclusion(comparisons: list[Comparison], tolerances: Iterable[Tolerance], other: str) -> str:
    """The count, and the tolerances that it rests on."""
    moved = sum(item.excess > 1 for item in comparisons)
    count = (
        f"{moved:,} of {len(comparisons):,} values differ from" if moved else f"All {len(comparisons):,} values match"
    )
    tolerances = list(tolerances)
    usual = sorted({f"{entry.relative:g} relative plus {entry.absolute:g} absolute" for entry in tolerances})
    declared = sum(len(entry.rounding) for entry in tolerances)
    exceptions = f", except under {declared} declarations of amplified rounding" if declared else ""
    return f"{count} {other}. The tolerance is {' or '.join(usual)}{exceptions}."
