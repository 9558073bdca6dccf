"""What the claims add up to. A headline counts only the papers' own claims, and leads with the distinct causes."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from noisyprey.claims.verdicts import VERDICTS, ClaimRow, aligned

# What the causes of each weight do, the heaviest first: of one cause, and of several.
WEIGHTS = {
    "conclusion": ("slip changes a conclusion", "slips change a conclusion"),
    "result": ("slip changes a result", "slips change a result"),
    "misprint": ("misprint", "misprints"),
}
LINE = 120  # characters


def counted(count: int, one: str, several: str = "") -> str:
    return f"{count} {one if count == 1 else several or one + 's'}"


def verdict_counts(claims: Iterable[ClaimRow]) -> Counter[str]:
    return Counter(row.verdict for row in claims if row.role == "paper")


def by_cause(claims: Iterable[ClaimRow]) -> dict[str, dict[tuple[str, str], list[ClaimRow]]]:
    """The discrepancies by weight, and then by paper and cause. A claim that failed bears out no cause."""
    found: dict[str, dict[tuple[str, str], list[ClaimRow]]] = {weight: {} for weight in WEIGHTS}
    for row in claims:
        if row.role == "paper" and row.verdict == "discrepancy" and row.cause:
            found[row.weight].setdefault((row.paper, row.cause), []).append(row)
    return {weight: causes for weight, causes in found.items() if causes}


def counted_apart(claims: Sequence[ClaimRow]) -> str:
    """Such as `3 explanations and 2 self-checks (1 failed)`."""
    parts = []
    for role in ("explanation", "self-check"):
        if verdicts := [row.verdict for row in claims if row.role == role]:
            failed = verdicts.count("failed")
            parts.append(counted(len(verdicts), role) + (f" ({failed} failed)" if failed else ""))
    return " and ".join(parts)


def summary(claims: Sequence[ClaimRow], causes: Mapping[str, Mapping[str, str]]) -> str:
    """For the terminal. `causes` has every paper, with the sentence of each of its causes.

    Of several papers only the heaviest causes are spelt out, so that they stay on the screen.
    """
    paragraphs: list[str] = []
    for weight, group in by_cause(claims).items():
        if len(causes) > 1 and paragraphs:
            papers = Counter(paper for paper, _ in group)
            entries = [", ".join(f"{count} in {paper}" for paper, count in papers.items())]
        else:
            entries = []
            for (paper, cause), rows in group.items():
                name = f"{paper}, {cause}" if len(causes) > 1 else cause
                entries.append(f"{name} ({counted(len(rows), 'claim')}): {causes[paper][cause]}")
        lines = [textwrap.fill(entry, LINE, initial_indent="  ", subsequent_indent="    ") for entry in entries]
        paragraphs.append("\n".join([f"{counted(len(group), *WEIGHTS[weight])}:", *lines]))
    if apart := counted_apart(claims):
        paragraphs.append(f"Ours, and not counted below: {apart}.")
    return "\n\n".join([*paragraphs, _tally(claims, list(causes))])


def _tally(claims: Sequence[ClaimRow], papers: Sequence[str]) -> str:
    counts = [(paper, verdict_counts(row for row in claims if row.paper == paper)) for paper in papers]
    if len(papers) > 1:
        counts.append(("all", verdict_counts(claims)))
    body = [[name, *(count[verdict] for verdict in VERDICTS)] for name, count in counts]
    return aligned([["paper", *VERDICTS], *body])
