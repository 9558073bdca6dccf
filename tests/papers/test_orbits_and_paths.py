"""The keys and the figures of single orbits and paths, from a paper file to a picture."""

import math

import pytest

from noisyprey.errors import AnalysisError, InputError
from noisyprey.reader.loading import load_paper
from noisyprey.tables import read_table
from support import DATA, build_figure, cases_of, edited, saved

TEXT = (DATA / "orbits.yaml").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def cases():
    return cases_of(DATA / "orbits.yaml")


@pytest.fixture
def numbers(tmp_path):
    return lambda figure: build_figure(tmp_path, TEXT, figure)["numbers"]


def test_neighbouring_orbits_part_and_meet(cases):
    value = cases["logistic"].value
    gaps = [(0.8**2**n - 0.6**2**n) / 2 for n in range(6)]  # at r = 2, each step squares 1 − 2x
    assert value("orbit.separation.initial") == pytest.approx(gaps[0])
    assert value("orbit.separation.max") == pytest.approx(max(gaps))
    assert value("orbit.distance + orbit.separation.final + orbit.extinct") < 1e-12
    with pytest.raises(AnalysisError, match="no population dies out"):
        value("orbit.extinction_time")


def test_extinction_is_judged_within_the_horizon(cases):
    assert cases["logistic"].value("extinction.at") == pytest.approx(1e-12 ** (1 / 1000), abs=0.005)
    assert cases["high"].value("orbit.extinct") == 0.5
    assert cases["high"].value("orbit.extinction_time") == pytest.approx(12 * math.log2(10), abs=10)


def test_a_path_is_compared_on_the_same_noise(cases):
    value = cases["quiet"].value
    assert 0 < value("path.milstein.gap") < 0.003  # another path would differ by about 0.2
    assert 0 < value("path.half_step.gap") < 0.003
    assert value("path.exited") is False
    with pytest.raises(AnalysisError, match="reaches no axis"):
        value("path.exit_time")


def test_a_time_series_gives_the_period(numbers):
    found = numbers("spring")
    assert found["period"] == pytest.approx(2 * math.pi, rel=1e-5)
    assert found["final.x"] == pytest.approx(math.cos(30), abs=1e-7)


def test_time_series_have_defaults_for_a_map_and_for_ten_variables(numbers):
    assert numbers("map")["final.x"] == pytest.approx(0.5)
    assert numbers("ten")["distance"] < 0.1


def test_a_thinned_path_keeps_its_extremes_and_its_exit(numbers, tmp_path):
    found = numbers("loud")
    cases = cases_of(tmp_path / "config" / "papers" / "own.yaml")
    assert len(read_table(tmp_path / "out" / "path.csv")["t"]) < 6001
    assert found["exited"] is True
    for name in ("exit_time", "final.x", "min.x", "max.y"):
        assert found[name] == pytest.approx(cases["loud"].value(f"path.{name}"), rel=1e-10)


@pytest.mark.parametrize("figure", ["decay", "ten-noisy"])
def test_a_path_declares_the_settings_that_it_chose(tmp_path, figure):
    summary = build_figure(tmp_path, TEXT, figure)
    assert {"start", "t_end", "boundary"} <= summary["inputs"]["assumed"]["settings"].keys()
    assert summary["numbers"]["distance"] < 0.4


def test_a_portrait_follows_every_orbit_to_its_fate(numbers):
    found = numbers("portrait")
    assert (found["a.extinct"], found["b.extinct"]) == (0, 0.5)
    assert found["b.modulus"] == pytest.approx(2 / 3)  # 2a/(1 + a)
    assert found["b.min.y"] == pytest.approx(1)


def test_the_basin_ends_at_the_allee_threshold(numbers):
    found = numbers("basin")
    assert [found[name] for name in ("a.survives", "b.survives", "a.extinct")] == pytest.approx([0.8, 0.5, 0.2])
    assert (found["a.marked"], found["b.marked"]) == (True, False)


def test_an_orbit_diagram_shows_period_doubling(numbers):
    found = numbers("doubling")
    assert found["threshold"] == pytest.approx(3, abs=1e-8)
    assert found["max.x"] == pytest.approx((4.2 + math.sqrt(4.2 * 0.2)) / 6.4)  # the 2-cycle at r = 3.2
    assert "extinction" not in found


def test_an_orbit_diagram_marks_extinction(numbers):
    assert numbers("collapse")["extinction"] == pytest.approx(0.35)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("steps: 40}", "t_end: 40}", "the horizon of a map is `steps`"),
        ("t_end: 30}", "steps: 30}", "the horizon of a flow is `t_end`"),
        ("starts: [{x: 0.1}, {x: 0.2}], ", "", "give `start` or `starts`"),
        ("t_end: 2, dt: 0.002", "t_end: 2, dt: 1e-9", "limit"),
        ("view: both", "start: {x: -1, y: 1}", "below zero"),
        ("also: [high]\n", "also: [spring]\n", "own model"),
        ("samples: 20", "log: true", "above zero"),
    ],
)
def test_bad_settings_are_refused_before_any_job(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        load_paper(saved(tmp_path, TEXT, old, new))


def test_the_circle_holds_nine_tenths_of_a_cloud(tmp_path):
    cloud = "figures:\n  cloud: {kind: sample_path, case: quiet, view: cloud, circle: true}\n"
    text = edited(TEXT, "{s: 0.1}", "{s: 0}", "figures:\n", cloud)
    radius = 2**0.5 * math.exp(-0.2)  # without noise the distance falls as exp(−t), and t = 0.2 is a tenth of the way
    assert build_figure(tmp_path, text, "cloud")["numbers"]["radius"] == pytest.approx(radius, rel=1e-3)
    case = cases_of(tmp_path / "config" / "papers" / "own.yaml")["quiet"]
    assert case.value("path.radius") == pytest.approx(radius, rel=1e-3)


def test_a_given_step_is_refused_and_not_changed_where_the_default_horizon_does_not_suit_it(tmp_path):
    with pytest.raises(SystemExit, match="ten-noisy, case ten: t_end/dt must lie between"):
        build_figure(tmp_path, edited(TEXT, "case: ten, dt: 0.01", "case: ten, dt: 1e-9"), "ten-noisy")
