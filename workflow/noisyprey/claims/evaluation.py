"""Give each claim its verdict."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from noisyprey.cases.case import Case, Stored
from noisyprey.claims.ingredients import ingredients, source_of
from noisyprey.claims.verdicts import ClaimRow, IngredientRow, MeasurementRow, show
from noisyprey.errors import AnalysisError
from noisyprey.models.expression import evaluate, parse
from noisyprey.progress import track
from noisyprey.reader.paper import Paper
from noisyprey.reader.printed import read_printed
from noisyprey.reader.schema import ClaimBlock, MeasurementBlock, Quantity


@dataclass(frozen=True)
class Computed:
    value: float | None = None
    cause: str = ""  # why there is no value


class Evaluation:
    """The cases of one paper, shared by all that is computed from them."""

    def __init__(self, paper: Paper, stored: Stored = lambda name: None) -> None:
        self.paper = paper
        self.cases = {name: Case(setup, stored) for name, setup in paper.cases.items()}

    def compute(self, quantity: Quantity, default: str | None = None) -> Computed:
        if quantity.value is None:
            return Computed()

        def lookup(name: str) -> float:
            case, name = source_of(name, quantity, default)
            try:
                return self.cases[case].lookup(name)
            except AnalysisError as error:
                raise AnalysisError(f"case {case}: {error}") from None

        try:
            return Computed(evaluate(parse(quantity.value), lookup))
        except AnalysisError as error:
            return Computed(cause=str(error))

    def claims(self) -> list[ClaimRow]:
        return [self._row(name, claim) for name, claim in track(list(self.paper.file.claims.items()), self.paper.id)]

    def measurements(self) -> list[MeasurementRow]:
        entries = track(list(self.paper.file.measurements.items()), f"{self.paper.id}, measurements")
        computed = {name: (self.compute(entry), self._note(entry)) for name, entry in entries}
        return [
            MeasurementRow(self.paper.id, name, show(result.value), result.cause or note)
            for name, (result, note) in computed.items()
        ]

    def ingredients(self) -> list[IngredientRow]:
        """The value of each formula and result that the claims and measurements use, where it has one."""
        used: set[tuple[str, str]] = set()
        for quantity in (*self.paper.file.claims.values(), *self.paper.file.measurements.values()):
            for case, names in ingredients(self.paper, quantity).items():
                used |= {(case, name) for name in names - self.paper.cases[case].parameters.keys()}
        rows = []
        for case, name in sorted(used):
            with suppress(AnalysisError):
                rows.append(IngredientRow(self.paper.id, case, name, show(self.cases[case].lookup(name))))
        return rows

    def _row(self, name: str, claim: ClaimBlock) -> ClaimRow:
        computed = self.compute(claim)
        cause = computed.cause
        if computed.value is not None:
            cause = _disagreement(claim, computed.value) or self._unconfirmed(claim, computed.value)
        verdict: Literal["reproduced", "discrepancy", "untestable", "failed"] = (
            "failed" if cause else "untestable" if claim.untestable else "discrepancy" if claim.pinned else "reproduced"
        )
        printed = read_printed(claim.printed) if claim.printed else None
        tolerance = None
        if printed and not printed.is_truth and not claim.untestable:
            tolerance = printed.half_unit if claim.tolerance is None else claim.tolerance
        note = f"Failed: {cause}. {self._note(claim)}".strip() if cause else self._note(claim)
        return ClaimRow(
            paper=self.paper.id,
            claim=name,
            where=claim.where,
            printed=claim.printed or "",
            computed=show(computed.value),
            tolerance=show(tolerance),
            verdict=verdict,
            note=note,
            role=claim.role,
            says=claim.says,
            cause=claim.cause or "",
            weight=self.paper.file.causes[claim.cause].weight if claim.cause else "",
        )

    def _note(self, entry: ClaimBlock | MeasurementBlock) -> str:
        """The file's note, and the analyses' remarks on the results that were used."""
        used = ingredients(self.paper, entry)
        remarks = {self.cases[case].remark(name) for case, names in used.items() for name in names}
        return " ".join(filter(None, [entry.note, *sorted(remarks)]))

    def _unconfirmed(self, claim: ClaimBlock, value: float) -> str:
        if claim.confirm is None:
            return ""
        second = self.compute(claim.confirm, claim.case)
        if second.value is None:
            return f"the second method gave no value: {second.cause}"
        if not equal(value, second.value, claim.confirm.tolerance):
            return f"the second method ({claim.confirm.method}) gives {show(second.value)}"
        return ""


def equal(first: float, second: float, tolerance: float) -> bool:
    if isinstance(first, bool) or isinstance(second, bool):
        return first is second
    return abs(first - second) <= tolerance


def _disagreement(claim: ClaimBlock, value: float) -> str:
    """Why `value` is not what the file says it is, or nothing."""
    if claim.untestable or claim.printed is None:
        return ""
    printed = read_printed(claim.printed)
    if printed.is_truth != isinstance(value, bool):
        return "a comparison must be printed as true or false, and a number as a number"
    agrees = printed.agrees(value, claim.tolerance)
    if claim.pinned is None:
        return "" if agrees else "the computed value is not the printed one"
    if agrees:
        return "this is declared a discrepancy, but now agrees with the printed value"
    if not read_printed(claim.pinned).agrees(value, claim.pin_tolerance):
        return f"the computed value has moved from its pin, {claim.pinned}"
    return ""
