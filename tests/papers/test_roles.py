"""Whose a claim is, what caused a discrepancy, and what the headlines count."""

from functools import partial

import pytest

from noisyprey.claims.evaluation import Evaluation
from noisyprey.claims.summary import summary
from noisyprey.cli.main import main
from noisyprey.errors import InputError
from noisyprey.reader.loading import load_paper
from support import claims_of, saved

PAPER = """title: Logistic growth
thumbnail: fig01
findings: [Plain text., {text: The slope is wrong., claims: [slope, speed]}]
meanings: {r: the growth rate, twice: twice that}
formulas: {twice: 2*r, slope: -twice/2}
causes:
  digit: {says: A digit is lost., weight: misprint}
  sign: {says: A sign is lost., weight: conclusion}
models: {logistic: {flow: {x: r*x*(1 - x)}}}
cases:
  slow: {model: logistic, parameters: {r: 1}, near: {x: 1}}
  fast: {extends: slow, parameters: {r: 3}}
claims:
  level: {case: slow, value: x_eq, printed: 1.00}
  doubled: {case: slow, value: twice, printed: 20, pinned: 2, note: Ten times too large., cause: digit}
  slope: {case: slow, value: trace, printed: 1, pinned: -1, note: Negative., cause: sign, says: The slope is 1.}
  grows: {case: slow, value: trace > 0, printed: true, pinned: false, note: It decays., cause: sign}
  slope-slip: {case: slow, value: -trace, printed: 1, explains: slope}
  closed-form: {case: slow, with: {other: fast}, value: other.trace - other.slope, printed: 0.000, ours: true}
measurements:
  speed: {case: slow, value: -trace}
figures:
  fig01: {kind: time_series, case: slow, start: {x: 0.1}, t_end: 3}
"""


@pytest.fixture
def paper(tmp_path):
    return partial(saved, tmp_path, PAPER)


def test_the_rows_end_with_role_sentence_cause_and_weight(paper):
    rows = claims_of(paper())
    assert rows["slope"][-4:] == ("paper", "The slope is 1.", "sign", "conclusion")
    assert rows["slope-slip"][-4:] == ("explanation", "", "", "")
    assert rows["closed-form"].role == "self-check"


def test_the_terminal_leads_with_the_heaviest_cause_and_counts_ours_apart(paper, capfd):
    assert main(["check", str(paper())]) == 0
    assert capfd.readouterr().out.split("\n\n")[1:] == [
        "1 slip changes a conclusion:\n  sign (2 claims): A sign is lost.",
        "1 misprint:\n  digit (1 claim): A digit is lost.",
        "Ours, and not counted below: 1 explanation and 1 self-check.",
        "paper  reproduced  discrepancy  untestable  failed\ndemo            1            3           0       0\n",
    ]


def test_of_several_papers_the_lighter_causes_are_only_counted(paper):
    rows = list(claims_of(paper()).values())
    causes = {name: {"sign": "A sign is lost."} for name in ("demo", "other")}
    assert summary(rows + [row._replace(paper="other") for row in rows], causes).split("\n\n")[:2] == [
        "2 slips change a conclusion:\n"
        "  demo, sign (2 claims): A sign is lost.\n  other, sign (2 claims): A sign is lost.",
        "2 misprints:\n  1 in demo, 1 in other",
    ]


@pytest.mark.parametrize(
    ("change", "shown"),
    [(("0.000, ours", "0.001, ours"), "1 self-check (1 failed)"), (("1, explains", "2, explains"), "n (1 failed)")],
)
def test_a_failure_of_ours_fails_the_run(paper, capfd, change, shown):
    assert main(["check", str(paper(*change))]) == 1
    assert shown in capfd.readouterr().out


def test_a_failed_claim_bears_out_no_cause(paper, capfd):
    assert main(["check", str(paper("pinned: 2,", "pinned: 3,"))]) == 1
    assert "misprint" not in capfd.readouterr().out


def test_the_ingredients_have_the_values_of_their_own_cases(paper):
    found = {(row.case, row.name): float(row.value) for row in Evaluation(load_paper(paper())).ingredients()}
    slow = {("slow", "x_eq"): 1, ("slow", "twice"): 2, ("slow", "trace"): -1}
    assert found == pytest.approx(slow | {("fast", "trace"): -3, ("fast", "slope"): -3, ("fast", "twice"): 6})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("cause: digit", "cause: digits"), "doubled.cause: 'digits' is not one of .* 'digit'"),
        (("printed: 1.00", "printed: 1.00, cause: sign"), "level.cause: only a discrepancy"),
        (("printed: 1.00", "printed: 1.00, evident: See."), "level.evident: only a discrepancy"),
        (("cause: digit", "ours: true"), "doubled.pinned: a check that is `ours` must hold"),
        (("ours: true", "ours: true, untestable: true"), "closed-form.untestable: a check that is `ours`"),
        (("explains: slope", "explains: slope, ours: true"), "slope-slip.explains: a check that is `ours`"),
        (("weight: misprint", "weight: small"), "digit.weight: .*'conclusion', 'result' or 'misprint'"),
        (("[slope, speed]", "[slop]"), "findings.*'slop' is not a claim or a measurement"),
        (("thumbnail: fig01", "thumbnail: fig1"), "thumbnail: 'fig1' is not a figure"),
        (("{r: the", "{R: the"), "meanings.R: 'R' is not a parameter"),
    ],
)
def test_a_slip_in_the_file_is_refused(paper, change, message):
    with pytest.raises(InputError, match=message):
        load_paper(paper(*change))
