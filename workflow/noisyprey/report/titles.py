"""What the report and the gallery call the papers and their figures, and the order in which they show them."""

import re
from collections.abc import Iterable

from noisyprey.reader.paper import Figure, Paper


def short_name(paper: Paper) -> str:
    """Such as `Maiti and Pathak 2009`, or the paper's id if its citation lists no authors."""
    citation = paper.file.citation
    if not (citation and citation.authors):
        return paper.id
    families = [author.partition(",")[0] for author in citation.authors]
    authors = " and ".join(families) if len(families) <= 2 else f"{families[0]} et al."
    return f"{authors} {citation.year}".strip()


def grouped(figures: Iterable[Figure]) -> list[list[str]]:
    """The paper's figures in order, each followed by those that comment on it, and then the other extras."""
    by_id = {figure.id: figure for figure in sorted(figures, key=lambda figure: figure.is_extra)}

    def head(name: str) -> str:
        seen = [name]
        while True:
            corrects = re.fullmatch(r"extra-(.+)-corrected", name)
            name = by_id[name].block.beside or (corrects[1] if corrects else "")
            if name not in by_id or name in seen:
                return seen[-1]
            seen.append(name)

    heads = {name: head(name) for name in by_id}
    order = sorted(set(heads.values()), key=list(by_id).index)
    return [sorted((name for name in by_id if heads[name] == first), key=first.__ne__) for first in order]


def figure_title(name: str) -> str:
    if match := re.fullmatch(r"fig0*(\d\w*)", name):
        return f"Figure {match[1]}"
    if match := re.fullmatch(r"extra-(.+-)?fig0*(\d\w*)(-.+)?", name):
        subject = f"{match[1] or ''}{match[3] or ''}".replace("-", " ").strip()
        if subject == "corrected":  # other values give what the paper describes, which need not make ours right
            return f"Variant of Figure {match[2]}"
        return f"Extra to Figure {match[2]}" + (f": {subject}" if subject else "")
    return f"Extra: {name.removeprefix('extra-').replace('-', ' ')}" if name.startswith("extra-") else name
