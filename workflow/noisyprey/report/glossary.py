"""Link each technical term to its explanation, and hand out the explanation where the term first appears."""

import re
from dataclasses import dataclass
from pathlib import Path

import yaml
from markupsafe import Markup, escape


@dataclass(frozen=True)
class Term:
    id: str
    name: str
    pattern: str
    explanation: str


class Glossary:
    """One for each page, which must ask in the order in which it is read."""

    def __init__(self) -> None:
        entries = yaml.safe_load(Path(__file__).with_name("terms.yaml").read_bytes())
        self._terms = {name: Term(name, **entry) for name, entry in entries.items()}
        choices = "|".join(f"(?P<{term.id}>{term.pattern})" for term in self._terms.values())
        self._any = re.compile(rf"\b(?:{choices})\b", re.IGNORECASE)
        self._used: dict[str, Term] = {}  # since `new_terms` was last asked
        self._explained: set[str] = set()
        self._explained_in_view: set[str] = set()

    def linked(self, text: str) -> Markup:
        """`text`, escaped, with a link on the first use of each term."""
        first: dict[str, re.Match[str]] = {}
        for match in self._any.finditer(text):
            first.setdefault(str(match.lastgroup), match)
        out, position = Markup(), 0
        for name, match in first.items():
            out += text[position : match.start()]
            out += Markup('<a class="term" href="#term/{}">{}</a>').format(name, match[0])
            position = match.end()
            self._used[name] = self._terms[name]
        return out + escape(text[position:])

    def new_terms(self, in_view: bool) -> list[tuple[Term, bool]]:
        """Those just used that need explaining, and whether for the first time.

        A reader may never open a fold, so an explanation in one does not count for the text that is in view.
        """
        known = self._explained_in_view if in_view else self._explained
        terms = [(term, name not in self._explained) for name, term in self._used.items() if name not in known]
        known.update(self._used)
        self._explained.update(self._used)
        self._used.clear()
        return terms
