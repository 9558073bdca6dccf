"""The five paper files keep the project's own rules. The full run evaluates them."""

import pytest

from noisyprey.reader.loading import load_paper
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


def test_every_claim_has_a_place_every_discrepancy_a_second_method_and_every_tolerance_a_reason(paper):
    claims = paper.file.claims
    assert [name for name, claim in claims.items() if not claim.where] == []
    assert [name for name, claim in claims.items() if claim.pinned and not claim.confirm] == []
    assert [name for name, claim in claims.items() if claim.tolerance is not None and not claim.note] == []


def test_it_has_a_citation_findings_and_a_notebook(paper):
    assert paper.file.citation and paper.file.findings
    assert (ROOT / "workflow" / "notebooks" / f"{paper.id}.py").is_file()
