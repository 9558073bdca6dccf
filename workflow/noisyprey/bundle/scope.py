"""Which of a paper's tables are compared between runs, and how closely."""

from collections.abc import Mapping
from fnmatch import fnmatchcase

from noisyprey.cases.fields import Id, NonNegative, Strict
from noisyprey.cases.rounding import Rounding
from noisyprey.reader.paper import Paper


class Tolerance(Strict):
    relative: NonNegative = 1e-6  # a hundred times below a change in a fourth digit
    absolute: NonNegative = 1e-9  # what is zero in theory comes out as a solver's error, which has no digits to keep
    rounding: tuple[Rounding, ...] = ()

    def rule_for(self, name: str) -> Rounding | None:
        matching = (rule for rule in reversed(self.rounding) if any(covers(entry, name) for entry in rule.entries))
        return next(matching, None)

    def allowed(self, name: str, scale: float) -> float | None:
        """How far an entry of this size may move, or None if it is not compared."""
        if name.startswith("inputs/"):
            return 1e-12 * scale
        rule = self.rule_for(name)
        usual = self.absolute + self.relative * scale
        if rule is None:
            return usual
        if rule.within is None and rule.relative is None:
            return None
        return max(usual, (rule.within or 0.0) + (rule.relative or 0.0) * scale)


class Scope(Strict):
    tables: dict[Id, tuple[Id, ...]]  # by figure
    tolerance: Tolerance = Tolerance()


class Job(Strict):
    """What `freeze` and `verify` take from the paper files, by paper."""

    scopes: dict[str, Scope]
    parameters: dict[str, dict[str, dict[str, float]]]  # by case
    declared: dict[str, list[str]]  # the names under the file's own `rounding`


def covers(pattern: str, name: str) -> bool:
    return fnmatchcase(name, pattern) or fnmatchcase(name, f"{pattern}/*")


def scope_of(paper: Paper) -> Scope:
    """The paper file's declarations come after its kinds', so that they hold."""
    sharing: dict[tuple[Rounding, ...], list[str]] = {}
    for name, figure in paper.figures.items():
        sharing.setdefault(tuple(figure.settings.rounding()), []).append(name)
    of_kinds = [
        rule.model_copy(update={"entries": tuple(f"{name}/{entry}" for name in names for entry in rule.entries)})
        for rules, names in sharing.items()
        for rule in rules
    ]
    return Scope(
        tables={name: tuple(figure.settings.tables) for name, figure in paper.figures.items()},
        tolerance=Tolerance(rounding=(*of_kinds, *paper.file.rounding)),
    )


def job_of(papers: Mapping[str, Paper]) -> Job:
    return Job(
        scopes={name: scope_of(paper) for name, paper in papers.items()},
        parameters={
            name: {case.id: dict(sorted(case.parameters.items())) for case in paper.cases.values()}
            for name, paper in papers.items()
        },
        declared={
            name: [entry for rule in paper.file.rounding for entry in rule.entries] for name, paper in papers.items()
        },
    )
