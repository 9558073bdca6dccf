"""Models from outside the five papers, with published or closed-form answers, as `noisyprey check` judges them."""

import pytest

from noisyprey.cli.check import check
from support import DATA, claims_of, saved


@pytest.mark.parametrize("path", sorted((DATA / "models").glob("*.yaml")), ids=lambda path: path.stem)
@pytest.mark.slow
def test_every_known_answer_is_reproduced(path, capsys):
    status = check(path, as_csv=True, seed=None)
    output = capsys.readouterr()
    assert status == 0, output.err
    rows = output.out.splitlines()[1:]
    assert len(rows) > 1
    assert all(",reproduced," in row for row in rows)


@pytest.mark.parametrize(
    ("model", "changes", "claim", "cause"),
    [
        ("catalytic-oscillator", ("[1.045, 2.2]", "[1, 2.2]"), "lower-point", "a fold at q2 = 1.0522, 1.04205"),
        ("fitzhugh-nagumo", ("[0, 0.8]", "[0, 2]"), "hopf-point", "several crossings"),
        ("adaptive-control", ("alpha: 0.6304", "alpha: 1.2"), "doubling", "settles on a point"),
        ("neural-pair", ("    near: {E: 0.1, I: 0.1}\n", ""), "hopf-point", "has no `near`"),
    ],
)
def test_an_analysis_that_does_not_apply_fails_its_claim_with_the_cause(tmp_path, model, changes, claim, cause):
    path = saved(tmp_path, (DATA / "models" / f"{model}.yaml").read_text(encoding="utf-8"), *changes)
    row = claims_of(path)[claim]
    assert (row.verdict, row.computed) == ("failed", "")
    assert cause in row.note


def test_an_equilibrium_without_a_derivative_still_has_its_place(tmp_path):
    path = tmp_path / "paper.yaml"
    path.write_text("""
title: A leaking tank
models: {tank: {flow: {h: -sqrt(h)}}}
cases: {empty: {model: tank, near: {h: 0}}}
claims:
  level: {case: empty, value: h_eq, printed: 0.000}
  stable: {case: empty, value: trace < 0, printed: true}
""")
    claims = claims_of(path)
    assert (claims["level"].verdict, claims["stable"].verdict) == ("reproduced", "failed")
    assert "no derivative" in claims["stable"].note
