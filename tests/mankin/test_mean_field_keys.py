"""The mean field's keys and figures take their equations from the paper file, and refuse what they cannot treat."""

import pytest
from pytest import approx

from noisyprey.errors import AnalysisError, InputError
from support import DATA, build_figure, cases_of, saved

PAPER = DATA / "mean_field.yaml"
TEXT = PAPER.read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def cases():
    return cases_of(PAPER)


def test_a_nudged_equation_of_the_same_form_moves_the_period(cases, tmp_path):
    nudged = cases_of(saved(tmp_path, TEXT, "y: beta*y*(X/", "y: 1.01*beta*y*(X/"))
    assert nudged["cycle"].lookup("relaxation.period") == approx(cases["cycle"].lookup("relaxation.period") / 1.01)


def test_an_equation_of_another_form_fails_every_key(tmp_path):
    other = cases_of(saved(tmp_path, TEXT, "alpha*y/(X + y)", "alpha*y/(X + y + 0.001)"))
    for name in ("mean_field.folds", "relaxation.period", "master_equation.rate", "fold_onset.at"):
        with pytest.raises(AnalysisError, match="not of the form"):
            other["cycle"].lookup(name)
    with pytest.raises(AnalysisError, match="not of the form"):
        other["quick"].lookup("metapopulation.period")


def test_the_isocline_folds_and_the_stationary_state_is_unstable_only_past_the_onset(cases):
    case = cases["cycle"]
    onset = case.at({"a": case.lookup("fold_onset.at"), "nu": case.lookup("fold_onset.rate")})
    assert onset.lookup("mean_field.steepest") == approx(0, abs=1e-9)
    assert case.value("mean_field.oscillates and master_equation.rate > 0")
    assert cases["weak"].value("master_equation.rate < 0")


def test_the_law_of_one_population_has_its_closed_form(cases):
    value = cases["population"].value  # X = r/(1 + aξ), and at m = 2 the density of ξ is ¾(1 − ξ²)
    assert (value("stationary_law.lower"), value("stationary_law.upper")) == approx((1 / 3, 1))
    assert value("stationary_law.moment.1") == approx(value("3 - 9/4*log(3)"))
    assert value("stationary_law.distance") < 0.02


@pytest.mark.parametrize(
    ("figure", "case", "expected", "tolerance"),
    [
        ("isoclines", "cycle", {"first.folds": "0", "crest.height": "mean_field.crest.height"}, 1e-9),
        ("loop", "cycle", {"ratio": "s/(1 - s)", "min.y": "mean_field.trough.height"}, 1e-9),
        ("series", "cycle", {"period": "relaxation.period", "lag": "relaxation.lag"}, 1e-9),
        ("folds", "cycle", {"at": "fold_onset.at", "fastest": "fold_onset.fastest"}, 0.01),
        ("critical", "cycle", {"at": "fold_onset.at", "falls": "1"}, 1e-9),
        ("run", "quick", {"period": "master_equation.period", "master.period": "master_equation.period"}, 0.05),
        ("slowing", "quick", {"period": "master_equation.period", "approaches": "1"}, 1e-9),
        ("density", "population", {"lower": "r/(1 + a)", "total": "1"}, 1e-3),
    ],
)
def test_a_figure_shows_what_the_keys_compute(cases, tmp_path, figure, case, expected, tolerance):
    numbers = build_figure(tmp_path, TEXT, figure)["numbers"]
    for name, text in expected.items():
        assert float(numbers[name]) == approx(cases[case].value(text), rel=tolerance), name


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("{X: 1, y: 2.4}", "{X: 0, y: 2.4}", "above zero"),
        ("ratios: [0.04, 1]", "ratios: [0, 1]", "above zero"),
        ("values: [0.5, 0.95], ", "", "go together"),
        ("kind: metapopulation, case: quick", "kind: metapopulation, case: weak", "needs the key"),
        ("populations:", "levels: 3, populations:", "the master equation has two"),
        ("simulated: [quick]", "simulated: [weak]", "in more than beta"),
    ],
)
def test_bad_input_is_refused_before_anything_runs(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        cases_of(saved(tmp_path, TEXT, old, new))


def test_runs_give_the_same_digits_however_they_are_split_and_too_few_turns_give_no_period(cases):
    case = cases["quick"]
    options = case.setup.analyses["metapopulation"]
    parts = [part for index in range(2) for part in options.run_parts(case, range(index, index + 1))]
    assert options.merge(case, parts).numbers == case.outcome("metapopulation").numbers
    assert parts[0]["period"][0] != parts[1]["period"][0]
    assert "lengthen t_end" in str(options.model_copy(update={"t_end": 100}).run(case).numbers["period"])
