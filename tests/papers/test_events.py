"""Events through paper files."""

import numpy as np
import pytest
from scipy import linalg, stats

from noisyprey.errors import AnalysisError, InputError
from noisyprey.reader.loading import load_paper
from noisyprey.tables import read_table
from support import DATA, build_figure, cases_of, saved

TEXT = (DATA / "events.yaml").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def cases():
    return cases_of(DATA / "events.yaml")


def test_an_ensemble_has_poissons_moments_and_whole_quantiles(cases):
    numbers = cases["island"].outcome("ensemble").numbers
    for name in ("mean.N", "variance.N"):
        assert numbers[name] == pytest.approx(4, abs=3 * numbers[f"error.{name}"])
    for percent in (1, 5, 25, 50, 75, 99):
        assert numbers[f"quantile.{percent}.N"] == stats.poisson.ppf(percent / 100, 4)


def test_the_median_exit_is_found_however_long_the_horizon(cases):
    numbers = cases["doomed"].outcome("ensemble").numbers
    assert numbers["error.exit_time"] == pytest.approx(0.01, rel=0.3)
    assert numbers["exit_time"] == pytest.approx(-np.log(1 - 0.5 ** (1 / 20)), abs=3 * numbers["error.exit_time"])


def test_an_absorbed_count_takes_no_immigrants(cases):
    numbers = cases["closed"].outcome("ensemble").numbers
    rates = np.diag([0.0, *[4.0] * 38], 1) + np.diag(np.arange(1.0, 40), -1)
    law = linalg.expm(20 * (rates - np.diag(rates.sum(axis=1))))[1]
    assert numbers["exited"] == pytest.approx(law[0], abs=3 * numbers["error.exited"])
    assert numbers["mean.N"] == pytest.approx(law @ np.arange(40), abs=3 * numbers["error.mean.N"])


def test_a_path_has_each_event_and_its_mean_over_time(cases):
    assert cases["island"].value("path.mean.N") == pytest.approx(4, abs=3 * np.sqrt(8 / 4000))
    outcome = cases["doomed"].outcome("path")
    assert outcome.tables["path"]["N"].tolist() == list(range(20, -1, -1))
    assert outcome.numbers["exit_time"] == outcome.tables["path"]["t"][-1]


@pytest.mark.parametrize("figure", ["paths", "bands"])
def test_figures_need_no_step_and_name_none(tmp_path, figure):
    assert "dt" not in build_figure(tmp_path, TEXT, figure)["inputs"]["assumed"]["settings"]
    table = read_table(tmp_path / "out" / f"{figure}.csv")
    assert not np.any(table["N" if figure == "paths" else "q95"] % 1)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("{N: 0}, t_end: 4000", "{N: 0.5}, t_end: 4000", r"demo.yaml:12.*N must start at a whole number.*not 0.5"),
        ("{N: 0}, t_end: 20", "{N: -1}, t_end: 20", r"demo.yaml:13.*whole number.*not -1"),
        ("case: doomed}", "case: doomed, start: {N: 2.5}}", r"demo.yaml:21.*whole number"),
        ("near: {N: 4}", "stationary: {start: {N: 1.5}}", r"demo.yaml:11.*whole number"),
        ("{N: -1}", "{N: -0.5}", r"demo.yaml:6.*whole number"),
        ("a + b*N", "1e9*a + 0*b", r"demo.yaml:12.*above the limit"),
    ],
)
def test_the_reader_refuses(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        load_paper(saved(tmp_path, TEXT, old, new))


def test_the_mean_flow_may_start_between_counts(tmp_path):
    text = TEXT + "  mean: {kind: time_series, case: island, start: {N: 0.5}, t_end: 3}\n"
    assert "mean" in load_paper(saved(tmp_path, text)).figures


def test_the_limit_on_work_counts_the_events_as_they_come(tmp_path):
    with pytest.raises(AnalysisError, match=r"too many.*above the limit of 1e\+12"):
        cases_of(saved(tmp_path, TEXT, "t_end: 20, paths: 20000", "t_end: 1e8, paths: 20000"))["island"].value(
            "ensemble.mean.N"
        )
