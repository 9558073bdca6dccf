"""The five paper files keep the project's own rules. The full run evaluates them."""

import pytest

from noisyprey.reader.loading import load_paper
from noisyprey.reader.printed import read_printed
from support import ROOT

FIGURES = {"bandyopadhyay2005": 8, "maiti2009": 5, "pal2011": 6, "das2019": 15, "mankin2007": 5}


@pytest.fixture(scope="module", params=FIGURES)
def paper(request):
    return load_paper(ROOT / "config" / "papers" / f"{request.param}.yaml")


def test_every_figure_is_there_with_a_caption_and_a_check(paper):
    own = sorted(name for name, figure in paper.figures.items() if not figure.is_extra)
    assert own == [f"fig{number + 1:02}" for number in range(FIGURES[paper.id])]
    assert len(paper.figures) >= len(own) + 2
    assert [name for name, figure in paper.file.figures.items() if not (figure.caption and figure.checks)] == []


def test_every_claim_has_a_sentence_and_a_place_and_every_tolerance_a_reason(paper):
    claims = paper.file.claims
    assert [name for name, claim in claims.items() if not claim.says] == []
    assert [name for name, claim in claims.items() if not (claim.where or claim.ours)] == []
    assert [name for name, claim in claims.items() if claim.tolerance is not None and not claim.note] == []


def test_every_discrepancy_has_a_cause_and_every_cause_a_discrepancy(paper):
    causes = {name: claim.cause for name, claim in paper.file.claims.items() if claim.pinned}
    assert [name for name, cause in causes.items() if not cause] == []
    assert set(causes.values()) == set(paper.file.causes)


def test_every_discrepancy_is_evident_or_has_numbers_confirmed(paper):
    """False confirms false whatever was computed. So a true or false needs a number confirmed on one of its cases."""
    claims = paper.file.claims

    def confirms_a_number(claim):
        return claim.confirm and claim.printed and not read_printed(claim.printed).is_truth

    def cases(claim):
        return {claim.case, *claim.others.values()}

    def is_borne_out(claim):
        companions = [other for other in claims.values() if other.ours and cases(other) & cases(claim)]
        return claim.evident or any(map(confirms_a_number, [claim, *companions]))

    assert [name for name, claim in claims.items() if claim.pinned and not is_borne_out(claim)] == []


def test_every_parameter_and_formula_has_a_meaning(paper):
    symbols = {*paper.file.formulas, *(name for case in paper.cases.values() for name in case.parameters)}
    assert sorted(symbols - paper.file.meanings.keys()) == []


def test_it_has_a_citation_a_summary_findings_with_their_claims_and_a_notebook(paper):
    assert paper.file.citation and paper.file.summary and paper.file.thumbnail and paper.file.findings
    assert [finding.text for finding in paper.file.findings if not finding.claims] == []
    assert (ROOT / "workflow" / "notebooks" / f"{paper.id}.py").is_file()
