"""The key `spectrum`, and the figures of the long run, against closed forms."""

import os
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError, InputError
from noisyprey.reader.loading import load_paper
from noisyprey.tables import read_table
from support import DATA, build_figure, cases_of, saved

FILE = DATA / "long_run_figures.yaml"
TEXT = FILE.read_text(encoding="utf-8")
SEEDS = int(os.environ.get("NOISYPREY_SEEDS", "0"))
# The case, a variable and its peak. The hunt's is the linear-noise one, which is a little off for so few animals.
PEAKS = [
    ("oscillator", "x", np.sqrt(1 - 2 * 0.3**2)),
    ("oscillator", "v", 1),
    ("ringing", "v", 1),
    ("still", "x", 0),
    ("seasonal", "x", 2 * np.pi),
    ("autoregression", "x", np.arccos(1.6 / 2.4)),
    ("hunt", "n", 0.12530),
]


@pytest.fixture(scope="module")
def cases():
    return cases_of(FILE)


def miss(case, name, truth):
    return abs(case.lookup(f"spectrum.peak.{name}") - truth), case.lookup(f"spectrum.error.peak.{name}")


@pytest.mark.parametrize(("case", "name", "truth"), PEAKS)
def test_the_peak_is_within_its_error_and_that_within_the_accuracy(cases, case, name, truth):
    distance, error = miss(cases[case], name, truth)
    assert distance <= 3 * error
    assert error <= 1.05 * cases[case].setup.analyses["spectrum"].accuracy * truth


@pytest.mark.slow
def test_a_broad_peak_is_placed_though_deep_troughs_give_the_correlations_a_slow_tail(cases):
    assert cases["troughs"].lookup("spectrum.error.peak.x") < 0.03 * cases["troughs"].lookup("spectrum.peak.x")


@pytest.mark.skipif(not SEEDS, reason="set NOISYPREY_SEEDS")
@pytest.mark.parametrize(("case", "name", "truth"), PEAKS[:-1])
def test_two_errors_cover_the_peak(cases, case, name, truth):
    misses = [miss(Case(replace(cases[case].setup, seed=seed)), name, truth) for seed in range(SEEDS)]
    covered = np.mean([distance <= 2 * error for distance, error in misses])
    print(f"{case} {name}: covered {covered:.3f}")
    assert covered >= 0.95 - 3 * np.sqrt(0.05 / SEEDS)


def test_the_table_adds_up_to_the_variance(cases):
    rows = cases["oscillator"].outcome("spectrum").tables["spectrum"]
    assert np.trapezoid(rows["x"], rows["frequency"]) == pytest.approx(1 / (4 * 0.3), rel=0.04)


@pytest.mark.parametrize(("b", "cause"), [(0, "it is flat"), (0.5, "peaks at 0 and 3.14 are too nearly equal")])
def test_a_peak_that_is_not_sure_is_refused(cases, b, cause):
    setup = cases["autoregression"].setup
    options = setup.analyses["spectrum"].model_copy(update={"accuracy": 0.05})
    case = Case(replace(setup, printed={"a": 0, "b": b}, analyses={"spectrum": options}))
    with pytest.raises(AnalysisError, match=cause):
        case.lookup("spectrum.peak.x")


@pytest.mark.parametrize(
    "slip", [("accuracy: 0.02", "governs: [w]"), ("case: wells}", "case: wells, log: [w]}")], ids=["key", "figure"]
)
def test_an_unknown_variable_is_refused(tmp_path, slip):
    with pytest.raises(InputError, match="'w' is not a variable"):
        load_paper(saved(tmp_path, TEXT, *slip))


def test_a_linear_model_has_the_linear_spectrum(tmp_path):
    numbers = build_figure(tmp_path, TEXT, "spectrum")["numbers"]
    assert numbers["misfit.x"] < 0.03
    assert numbers["peak.x"] == pytest.approx(numbers["linear.peak.x"], abs=3 * numbers["error.peak.x"])
    rows = read_table(tmp_path / "out" / "spectrum.csv")
    own = (rows["variable"] == "x") & (rows["frequency"] > 0)
    assert rows["approximation"][own] == pytest.approx(rows["linear"][own])


def test_the_plane_has_the_correlation_of_successive_steps(tmp_path):
    numbers = build_figure(tmp_path, TEXT, "plane")["numbers"]
    assert numbers["correlation"] == pytest.approx(1 / 1.6, abs=0.02)
    assert numbers["modes.x"] == 1


def test_two_wells_give_two_modes(tmp_path):
    assert build_figure(tmp_path, TEXT, "wells")["numbers"]["modes.x"] == 2


@pytest.mark.parametrize(
    ("figure", "law"), [("pole", stats.gamma(2 / 1.1**2 - 1, scale=1.1**2 / 2)), ("counts", stats.poisson(4))]
)
def test_the_bins_hold_what_the_law_gives_them(tmp_path, figure, law):
    build_figure(tmp_path, TEXT, figure)
    bins = read_table(tmp_path / "out" / "histogram.csv")
    widths = bins["right"] - bins["left"]
    assert abs(bins["density"] * widths - (law.cdf(bins["right"]) - law.cdf(bins["left"]))).sum() < 0.05
    assert bins["log"].all() if figure == "pole" else (bins["left"] == np.arange(len(widths)) - 0.5).all()
