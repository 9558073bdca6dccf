"""The keys and the kinds for Lyapunov sweeps, reaction–diffusion and variances, from a paper file."""

import math

import pytest
from pytest import approx

from noisyprey.errors import AnalysisError, InputError
from noisyprey.pipeline.shards import read_parts, write_parts
from noisyprey.reader.loading import load_paper
from support import DATA, build_figure, cases_of, edited, saved

PAPER = DATA / "fields.yaml"


@pytest.fixture(scope="module")
def cases():
    return cases_of(PAPER)


def test_the_logistic_map_has_each_fate_where_it_should(cases):
    outcome = cases["logistic"].outcome("lyapunov_sweep")
    assert outcome.tables["fates"]["fate"][[0, 2, 3, 8]].tolist() == ["extinct", "persists", "superstable", "escapes"]
    assert outcome.tables["exponents"]["exponent"][[0, 2, 3]] == approx([math.log(0.5)] * 3)
    assert outcome.numbers["largest"] == approx(math.log(2), abs=2e-3)
    assert outcome.numbers["first_positive"] == 4  # at r = 1 and r = 3 the exponent is zero


def test_shards_give_the_digits_of_one_job(cases, tmp_path):
    case, paths = cases["logistic"], [tmp_path / "1.npz", tmp_path / "2.npz"]
    sweep = case.setup.analyses["lyapunov_sweep"]
    for path, indices in zip(paths, [range(4), range(4, 9)], strict=True):
        write_parts(path, sweep.run_parts(case, indices))
    merged, whole = sweep.merge(case, read_parts(paths)), case.outcome("lyapunov_sweep")
    assert merged.tables["exponents"]["exponent"].tolist() == whole.tables["exponents"]["exponent"].tolist()
    assert merged.numbers == whole.numbers


def test_a_decaying_wave_mixes_and_settles_when_it_should(cases):
    value = cases["decay"].value
    assert value("dispersion.rate") == approx(-5)
    assert value("space_time.final.mean.v - 1") == approx(0.5 * math.exp(-8), rel=1e-4)
    assert 0 < value("space_time.mixed") - math.log(100) / 2 < 0.05
    assert 0 < value("space_time.settled") - math.log(50.5) < 0.05


def test_the_brusselators_critical_wave_is_neutral(cases):
    assert cases["onset"].value("dispersion.fastest.rate") == approx(0, abs=1e-9)
    assert cases["onset"].value("dispersion.fastest.wavenumber^4 * D") == approx(4, rel=1e-5)


def test_the_defaults_grow_a_turing_pattern_of_the_fastest_wave(cases):
    value = cases["pattern"].value
    assert value("space_time.wavenumber") == approx(value("dispersion.fastest.wavenumber"), rel=0.05)
    assert value("space_time.final.max.x - space_time.final.min.x") > 1
    assert value("space_time.final.mean.x") == approx(2, abs=1e-5)  # d(x + y)/dt = A − x, apart from diffusion
    with pytest.raises(AnalysisError, match="not settled"):
        value("space_time.settled")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("0.25*cos(x)", "0.25*cos(u)", "space_time.start.*unknown name 'u'.*also use x"),
        ("length: pi", "space: a", "uses the name 'a'"),
        ("kind: variances, case: decay, t_end: 1, approximation: {v: s^2*t}", "kind: variances, case: onset", "noise"),
        ("-damping - 1", "-dampin", "approximation.*did you mean 'damping'"),
        ("approximation: -damping - 1", "also: [pattern]", "the figure's own model"),
        ("steps: 20000", "t_end: 20000", "horizon of a map"),
    ],
)
def test_bad_input_is_named(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        load_paper(saved(tmp_path, PAPER.read_text(encoding="utf-8"), old, new))


@pytest.mark.parametrize(
    ("figure", "expected"),
    [
        ("sweep", {"largest.at": 4, "escapes_from": 4.5}),
        ("surface", {"max.v": 1.75, "distance": 0.5 * math.exp(-8)}),
        ("waves", {"a.uniform": -1, "a.approximation": -2}),  # the figure's k, not the case's
        ("variances", {"final.v": (1 - math.exp(-2)) / 8, "approximation.v": 0.25}),
    ],
)
def test_a_figure_is_drawn_from_the_right_numbers(tmp_path, figure, expected):
    numbers = build_figure(tmp_path, PAPER.read_text(encoding="utf-8"), figure)["numbers"]
    assert {name: numbers[name] for name in expected} == approx(expected, abs=1e-6)


def test_a_default_start_is_a_sweeps_expression_but_never_a_profile_in_space(tmp_path):
    figures = "figures:\n  map: {kind: time_series, case: logistic}\n  flow: {kind: time_series, case: decay}\n"
    text = edited(PAPER.read_text(encoding="utf-8"), "figures:\n", figures, "start: {x: 0.3}", "start: {x: 0.1*r}")
    for figure, start in (("map", {"x": 0.3}), ("flow", {"v": 1.21})):
        assert build_figure(tmp_path, text, figure)["inputs"]["assumed"]["settings"]["starts"] == [approx(start)]
