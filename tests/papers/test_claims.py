"""Each verdict, and each way in which a claim must fail."""

import csv
import io
from functools import partial

import pytest

from noisyprey.claims.verdicts import ClaimRow, read_rows
from noisyprey.cli.main import main
from support import DATA, SMALL, claims_of, saved

CLEAN = SMALL.read_text(encoding="utf-8")


@pytest.fixture
def paper(tmp_path):
    return partial(saved, tmp_path, CLEAN)


def test_verdicts():
    rows = claims_of(SMALL)
    verdicts = [row.verdict for row in rows.values()]
    assert verdicts == ["reproduced", "reproduced", "discrepancy", "reproduced", "untestable"]
    assert rows["activator"][:4] == ("demo", "activator", "Section 1", "2.000")
    assert float(rows["activator"].tolerance) == 0.0005


@pytest.mark.parametrize(
    ("change", "claim", "cause"),
    [
        (("A: 2,", "A: 2.001,"), "activator", "not the printed one"),
        (("(B + 1)*x", "(B + 1.001)*x"), "activator", "not the printed one"),
        (("printed: 2.000", "printed: 2.001"), "activator", "not the printed one"),
        (("printed: true", "printed: false"), "stable", "not the printed one"),
        (("printed: true", "printed: 1"), "stable", "true or false"),
        (("pinned: 1.50000", "pinned: 1.50001"), "substrate", "moved from its pin"),
        (("printed: 0.667", "printed: 1.5"), "substrate", "now agrees"),
        (("value: B/A", "value: B/A + 1e-6"), "substrate", "second method"),
        (("trace < 0", "not sqrt(trace) > 0"), "stable", "not a finite number"),
        (("A - (B + 1)*x + x^2*y", "A + x^2"), "activator", "no equilibrium"),
        (("untestable: true", "untestable: true, case: steady, value: log(trace)"), "cloud", "not a finite number"),
    ],
)
def test_a_failure_exits_1_and_leaves_the_whole_table(paper, capfd, change, claim, cause):
    assert main(["check", str(paper(*change)), "--csv"]) == 1
    out, err = capfd.readouterr()
    rows = {row["claim"]: row for row in csv.DictReader(io.StringIO(out))}
    assert len(rows) == 5
    assert rows[claim]["verdict"] == "failed"
    assert cause in rows[claim]["note"]
    assert f"claim {claim}" in err


def test_a_failed_measurement_exits_1(paper):
    assert main(["check", str(paper("-trace/2", "log(trace)"))]) == 1


def test_bad_input_exits_2(paper, capfd):
    assert main(["check", str(paper("title:", "titel:"))]) == 2
    assert main(["check", "no such file.yaml"]) == 2
    assert capfd.readouterr().err.count("noisyprey: ") == 2


def test_text_is_never_a_spreadsheet_formula(paper, capfd, tmp_path):
    assert main(["check", str(paper("where: Section 1", "where: '=1+1', note: '@x, \"y\"'")), "--csv"]) == 0
    out = capfd.readouterr().out
    assert next(csv.DictReader(io.StringIO(out)))["where"] == "'=1+1"
    (tmp_path / "claims.csv").write_text(out, encoding="utf-8")
    first = read_rows(ClaimRow, tmp_path / "claims.csv")[0]
    assert (first.where, first.note) == ("=1+1", '@x, "y"')


def test_a_survey_finds_the_counterexamples_of_a_false_theorem_only(paper):
    survey = """near: {x: A, y: B/A}
    survey:
      ranges: {A: [1, 2], B: [0, 5]}
      samples: 400
      tests:
        exact: {given: B < 1 + A^2, then: trace < 0}
        loose: {then: trace < 0}
        empty: {given: B > 9, then: trace < 0}"""
    claims = """claims:
  exact: {case: steady, value: survey.exact.holds, printed: true}
  share: {case: steady, value: survey.loose.violations/survey.loose.tested, printed: 1/3, tolerance: 0.095}
  first: {case: steady, value: survey.loose.first.B > 1 + survey.loose.first.A^2, printed: true}
  empty: {case: steady, value: survey.empty.holds, printed: true}"""
    rows = claims_of(paper("near: {x: 2, y: 1.4}", survey, "claims:", claims))
    # Above B = 1 + A² lies a third of the box; the tolerance is four standard errors.
    assert [rows[name].verdict for name in ("exact", "share", "first", "empty")] == ["reproduced"] * 3 + ["failed"]


def test_streams_follow_the_seed_and_the_case_alone(paper, capfd):
    def final(*change, seed="0"):
        path = paper("value: x_eq", "value: path.final.x", "{case: steady", "{case: noisy", *change)
        main(["check", str(path), "--csv", "--seed", seed])
        return next(csv.DictReader(io.StringIO(capfd.readouterr().out)))["computed"]

    assert final() == final("  noisy:", "  other: {extends: steady}\n  noisy:") != final(seed="1")


@pytest.mark.parametrize("name", ["brusselator", "classics"])
def test_examples_pass(name):
    assert main(["check", str(DATA / "examples" / f"{name}.yaml")]) == 0
