"""What a calculation shows where a parameter does not keep the case's value."""

import pytest

from noisyprey.reader.loading import load_paper
from noisyprey.report.calculation import calculation
from support import saved

PAPER = """title: Logistic growth
formulas: {half: r/2, unused: 3*r}
models: {logistic: {flow: {x: r*x*(1 - x/K)}}}
cases:
  all:
    model: logistic
    parameters: {r: 1, K: 2}
    near: {x: K}
    survey:
      ranges: {r: [1, 2]}
      tests: {decays: {given: half > 0, then: trace < 0}, other: {then: unused > 0}}
claims:
  theorem: {case: all, value: survey.decays.holds, printed: true}
  both: {case: all, value: survey.decays.holds and det < 0, printed: true}
"""
VALUES = {("all", "half"): "0.5", ("all", "survey.decays.tested"): "500.0", ("all", "survey.decays.violations"): "0.0"}


@pytest.fixture
def worked(tmp_path):
    paper = load_paper(saved(tmp_path, PAPER))
    return {name: calculation(paper, claim, VALUES) for name, claim in paper.file.claims.items()}


def test_a_theorem_shows_its_sample_and_defines_its_test_without_the_cases_own_values(worked):
    assert [symbol.value for symbol in worked["theorem"].named] == ["500.0", "0.0"]
    (basis,) = worked["theorem"].bases
    symbols = {symbol.name: symbol for symbol in basis.symbols if not symbol.name.startswith("survey.")}
    assert list(symbols) == ["trace", "half"]
    assert (symbols["half"].formula, symbols["half"].value) == ("r/2", "")
    assert list(basis.methods[0].tests) == ["decays"]


def test_a_parameter_counts_as_varied_only_if_nothing_uses_its_own_value(worked):
    assert [worked[name].bases[0].varied for name in ("theorem", "both")] == [{"r"}, set()]
