"""The text of docs/gallery.md: each paper's contact sheet, with the captions of its figures."""

import re
from collections.abc import Iterable
from pathlib import Path

from noisyprey.reader.paper import Paper
from noisyprey.report.titles import figure_title, grouped, short_name

MARK = "<!-- Generated from the paper files by the target `gallery` -->"
HEAD = f"""# Gallery

{MARK}

Every figure, in small. A run writes them in full to `figures/`. A numbered figure is rebuilt from the paper's caption
and equations, and the others go beyond the paper. The captions are ours.
"""


def is_ours(page: Path) -> bool:
    """Whether it may be written. A user's project may have a page of its own under this name."""
    return not page.exists() or MARK.encode() in page.read_bytes()


def gallery(papers: Iterable[Paper]) -> str:
    lines = [HEAD]
    for paper in papers:
        lines.append(f"## {_text(short_name(paper))}\n")
        if paper.file.summary:
            lines.append(f"{_text(paper.file.summary)}\n")
        lines.append(f"![The figures of {paper.id}](gallery/{paper.id}.png)\n")
        lines.append("| Figure | Shows |\n| --- | --- |")
        for group in grouped(paper.figures.values()):
            lines += [f"| {_text(figure_title(name))} | {_text(paper.file.figures[name].caption)} |" for name in group]
        lines.append("")
    return "\n".join(lines)


def _text(words: str) -> str:
    """So that Markdown reads nothing into them."""
    return re.sub(r"[\\`*_\[\]<>|&$~#]", r"\\\g<0>", words)
