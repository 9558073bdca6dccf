"""Thresholds and sweeps, against the closed forms that tests/data/sweeps.yaml gives."""

import math
import os
from dataclasses import replace

import numpy as np
import pytest

import noisyprey
from noisyprey.analysis.roots.sign_change import SignSearch
from noisyprey.cases.case import Case
from noisyprey.drawing.kinds.sweep import draw
from noisyprey.drawing.sheet import Sheet
from noisyprey.errors import AnalysisError, InputError
from noisyprey.pipeline.shards import read_parts, write_parts
from noisyprey.reader.loading import load_paper
from support import DATA, build_figure, saved

PATH = DATA / "sweeps.yaml"
TEXT = PATH.read_text(encoding="utf-8")
SEEDS = int(os.environ.get("NOISYPREY_SEEDS", "0"))


@pytest.fixture(scope="module")
def paper():
    return noisyprey.load(PATH)


@pytest.mark.parametrize(
    ("case", "of", "vary", "between", "expected"),
    [
        ("enriched", "eigenvalue.1.re", "K", [0.5, 3], 1.5),
        ("enriched", "damped", "K", [0.5, 3], 1.5),
        ("enriched", "y_eq", "m", [0.1, 0.7], 1.1 / 2.1),  # a double root, at a transcritical point
        ("enriched", "hopf_K - 3*spare", "spare", [0, 7], 0.5),
        ("enriched", "log(spare) + 20", "spare", [1e-12, 1], math.exp(-20)),
        ("enriched", "sqrt(spare) - 0.1", "spare", [-1, 1.1], 0.01),  # beside a stretch without values
        ("enriched", "floor(spare) >= 2", "spare", [0, 7], 2),
        ("enriched", "max(0, spare - 2) > 0", "spare", [0, 7], 2),
        ("enriched", "spare > 1 and sqrt(spare - 1) > 1", "spare", [0, 7], 2),
        ("enriched", "(spare - 2)^3", "spare", [0, 4], 2),
        ("harvested", "mean_square.rate", "s", [0, 2], math.sqrt(1.6)),
        ("harvested", "x_eq - 2.5", "h", [-9, 0.4], -3.75),  # where the other equilibrium is nearer to `near`
    ],
)
def test_an_exact_threshold_has_all_its_digits(paper, case, of, vary, between, expected):
    found = paper.case(case).analyse("threshold", of=of, vary=vary, between=between).numbers
    assert found["at"] == pytest.approx(expected, rel=1e-9 if of == "y_eq" else 1e-11)
    assert found["error"] < (1e-8 if of == "y_eq" else 1e-11)


@pytest.mark.parametrize(
    ("of", "cause"),
    [
        ("1/(spare - 2)", "pole or a jump"),
        ("1/(spare - 2.1)", "pole or a jump"),
        ("floor(spare) - 1.5", "pole or a jump"),
        ("spare + 1", "does not change .* it is positive from spare = 0 to 4"),
        ("spare > 5", "it is false"),
        ("cos(3*spare)", r"changes 4 times \(from spare = 0.5 to 0.625, "),
        ("max(0, spare - 2) + min(0, spare - 1)", "where it is zero"),
        ("(spare - 2)*sqrt(abs(spare - 2) - 0.5)", "where it has no value: 'sqrt'"),
        ("threshold.at - spare", "depends on itself"),
    ],
)
def test_what_is_no_threshold_is_refused(paper, of, cause):
    with pytest.raises(AnalysisError, match=cause):
        paper.case("enriched").analyse("threshold", of=of, vary="spare", between=[0, 4])


@pytest.mark.parametrize("shared", [0.0, 1.0])
@pytest.mark.parametrize("error", [1e-6, 0.05])
def test_two_errors_cover_the_root_whether_or_not_the_values_share_their_noise(shared, error):
    misses = []
    for rng in map(np.random.default_rng, range(300)):
        common = shared * rng.normal()

        def noisy(at, rng=rng, common=common):
            return math.expm1(at - 0.4) + error * (common + (1 - shared) * rng.normal()), error, False

        change = SignSearch(noisy, "f", "a").find(np.linspace(-1, 2, 7).tolist())
        misses.append((change.at - 0.4) / change.error)
    assert np.mean(np.abs(misses) < 2) > 0.92
    assert np.std(misses) > 0.5  # the error is not idly wide


def test_the_error_covers_a_refused_stretch_round_the_root():
    def unsettled(at):
        if -0.02 < at < 0.1:
            raise AnalysisError("it has not settled")
        return at * (1 if at < 0 else 5), 1e-3, False

    change = SignSearch(unsettled, "f", "a").find(np.linspace(-1, 2, 7).tolist())
    assert abs(change.at) < 2 * change.error < 0.2


@pytest.mark.parametrize(
    ("of", "dt", "expected"),
    [
        ("grows", 0.01, math.log(2)),
        ("ensemble.mean.x - 2", 0.25, math.log(2)),  # Euler's bias is several times the sampling error
        ("ensemble.moment.x.x/ensemble.mean.x > 3", 0.02, math.log(3) - 0.25),
        ("log(ensemble.quantile.50.x)", 0.02, 0.125),
    ],
)
def test_two_errors_cover_an_ensembles_threshold_and_the_bias_of_its_step(tmp_path, of, dt, expected):
    path = saved(
        tmp_path,
        TEXT,
        "dt: 0.01",
        f"dt: {dt}",
        "ensemble.mean.x > 2, vary: a, between: [0,",
        f"{of}, vary: a, between: [-0.5,",
    )
    check_coverage(load_paper(path).cases["growing"], expected)


@pytest.mark.slow
def test_two_errors_cover_the_threshold_of_invasion():
    check_coverage(load_paper(PATH).cases["invaded"], math.sqrt(0.91))


def check_coverage(setup, expected):
    found = [Case(replace(setup, seed=seed)).outcome("threshold").numbers for seed in range(SEEDS or 3)]
    misses = np.array([(each["at"] - expected) / each["error"] for each in found])
    covered = np.mean(abs(misses) < 2)
    print(f"{setup.analyses['threshold'].of}: {covered:.1%} covered, misses of {np.sqrt(np.mean(misses**2)):.2f}")
    assert covered >= 0.9 if SEEDS else max(abs(misses)) < 3.5
    assert max(each["error"] for each in found) < 0.2


def test_a_threshold_that_only_the_step_makes_is_refused(tmp_path):
    """Geometric Brownian motion never reaches zero, but Euler's steps do."""
    case = noisyprey.load(saved(tmp_path, TEXT, "dt: 0.01", "dt: 0.2")).case("growing")
    with pytest.raises(AnalysisError, match="shorter"):
        case.analyse("threshold", of="ensemble.exited > 0.3", vary="s", between=[0.1, 3])


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("vary: K", "vary: k", "threshold.vary: 'k' is not a parameter of the case; did you mean 'K'"),
        ("of: eigenvalue.1.re", "of: hopf.at", "threshold.of: .* it needs the key `hopf`"),
        ("paths: 512", "paths: 1e9", "threshold: the work of"),
        ("[[0, 0.3], [0, 2]]", "[0, 2]", "plane.between: one interval is needed for each"),
        ("    threshold: {of: eigenvalue.1.re, vary: K, between: [0.5, 3]}\n", "", "figures.hopf: give `of`"),
    ],
)
def test_a_slip_is_refused_when_the_file_is_read(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        load_paper(saved(tmp_path, TEXT, old, new))


def test_a_figure_takes_its_defaults_from_the_threshold(tmp_path):
    numbers = build_figure(tmp_path, TEXT, "hopf")["numbers"]
    assert [numbers["threshold.at"], numbers["zero.1"]] == pytest.approx([1.5, 1.5], abs=1e-3)
    assert numbers["last.1"] == pytest.approx(0.1 - 0.25 * 1.5 / (2 * 3 * 1.25))  # half the trace


def test_no_line_joins_over_a_refusal_or_a_pole(tmp_path):
    numbers = build_figure(tmp_path, TEXT, "fold")["numbers"]
    assert (numbers["refused.1"], numbers["refused.2"], numbers["max.1"]) == (16, 0, pytest.approx(1))
    assert "zero.2" not in numbers
    figure = draw(Sheet(tmp_path / "out"))
    assert any("as at a fold" in text.get_text().replace("\n", " ") for text in figure.legends[0].get_texts())
    at = next(line for line in figure.axes[-1].lines if "0.101" in line.get_label()).get_xdata()
    assert at[np.flatnonzero(np.isnan(at))[-1] + 1] == pytest.approx(0.11)


def test_a_heat_map_has_the_exact_rate_and_shards_change_no_digit(tmp_path):
    build_figure(tmp_path, TEXT, "plane")
    rows = Sheet(tmp_path / "out").table("values")
    with np.errstate(invalid="ignore"):
        assert rows["value"] == pytest.approx(rows["second"] ** 2 - 2 * np.sqrt(1 - 4 * rows["at"]), nan_ok=True)
    ((setup, options),) = load_paper(PATH).figures["plane"].needs()
    files = [tmp_path / "1.npz", tmp_path / "2.npz"]
    for file, indices in zip(files, (range(30), range(30, 81)), strict=True):
        write_parts(file, Case(setup).run_parts(options, indices))
    assert options.merge(Case(setup), read_parts(files)).numbers["min.1"] == Case(setup).run(options).numbers["min.1"]
