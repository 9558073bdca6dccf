"""The stability map, from a paper file to a picture, on models whose boundaries are known."""

import numpy as np
import pytest

from noisyprey.errors import InputError
from noisyprey.simulation._plane import Plane, criterion
from support import DATA, build_figure, cases_of, edited, saved

PAPER = (DATA / "stability_maps.yaml").read_text(encoding="utf-8")


@pytest.fixture
def build(tmp_path):
    return lambda figure, *edits: build_figure(tmp_path, edited(PAPER, *edits), figure)["numbers"]


def test_the_brusselator_is_stable_below_its_hopf_curve(build):
    numbers = build("hopf")  # b < 1 + a², in the default window [0, 2] × [0, 3]
    assert numbers["up"] == pytest.approx(2, abs=1e-6)
    assert numbers["top"] == pytest.approx(2**0.5, abs=1e-6)
    assert numbers["share"] == pytest.approx(1 - 4 * 2**0.5 / 18, abs=1e-3)


def test_beyond_a_fold_there_is_no_equilibrium(build):
    numbers = build("fold")  # h < r/4, in [0, 0.6] × [0, 4]
    assert numbers["across"] == pytest.approx(0.5, abs=1e-5)
    assert numbers["absent"] == pytest.approx(0.3, abs=2e-3)
    assert numbers["share"] == pytest.approx(0.7, abs=2e-3)


def test_a_map_is_stable_between_extinction_and_its_flip(build):
    numbers = build("flip")  # 0 < r − m < 2
    assert numbers["share"] == pytest.approx(0.5, abs=1e-4)
    assert numbers["absent"] == pytest.approx(0.125, abs=1e-4)


def test_noise_is_judged_in_mean_square_and_an_unsound_bound_is_measured(build):
    numbers = build("noise")  # s₁² < 2k and s₂² < 4, in [0, 2.4] × [0, 3]
    assert (numbers["bottom"], numbers["left"]) == pytest.approx((1, 2), abs=1e-6)
    assert numbers["bound1.unsound"] == pytest.approx(0.5 / 7.2, abs=2e-3)
    assert numbers["bound2.share"] == 0
    assert numbers["point2.rate"] == pytest.approx(1.2**2 - 1)


def test_coloured_noise_varies_its_strength_and_not_its_rate(build):
    numbers = build("colour")  # s² < kν², in [0, 3] × [0, 2]
    assert numbers["across"] == pytest.approx(2, abs=1e-6)
    assert numbers["top"] == pytest.approx(8**0.5, abs=1e-6)


def test_a_case_outside_the_plane_is_refused(build):
    with pytest.raises(SystemExit, match="elsewhere does not lie in this plane: it differs in k"):
        build("astray")


def test_one_parameter_twice_is_bad_input(build):
    with pytest.raises(InputError, match="two different parameters"):
        build("flip", "vary: [r, m]", "vary: [r, r]")


BAZYKIN = """
title: A branch that folds away
models:
  m:
    flow: {x: x - x*y/(1 + alpha*x) - 0.01*x^2, y: -y + x*y/(1 + alpha*x) - delta*y^2}
cases:
  base: {model: m, parameters: {alpha: 0.1, delta: 0.1}, near: {x: 1.2, y: 1.1}}
  beyond: {model: m, parameters: {alpha: 0.7, delta: 0.1}, near: {x: 90, y: 4}}
  wedge: {model: m, parameters: {alpha: 0.43, delta: 0.199}, near: {x: 4.7, y: 2.9}}
  crowded: {extends: wedge, near: {x: 90, y: 6}}
"""


def test_every_point_has_the_equilibria_of_the_cubic_whatever_was_visited_before(tmp_path):
    cases, x = cases_of(saved(tmp_path, BAZYKIN)), np.polynomial.Polynomial([0, 1])
    window, (_, rate) = np.array([[0.01, 1.1], [0.001, 0.5]]), criterion(cases["base"], None)
    plane, backwards = (Plane(cases["base"], ["alpha", "delta"], window, True, rate) for _ in range(2))
    points = np.random.default_rng(0).random((24, 2))
    later = [backwards.equilibria(*point) for point in points[::-1]][::-1]
    for point, again in zip(points, later, strict=True):
        alpha, delta = plane.values(point)
        roots = (delta * (1 - x / 100) * (1 + alpha * x) ** 2 + 1 + alpha * x - x).roots()
        prey = [root.real for root in roots if root.imag == 0 and 0 < root.real < 100]
        found = plane.equilibria(*point)
        assert [state[0] for state in found.states] == pytest.approx(prey[:1] if found.own else prey)
        assert np.array_equal(found.states, again.states)
    assert {(found.own, len(found.states)) for found in later} == {(True, 1), (False, 1), (False, 0)}
    assert [plane.shows(cases[name]) for name in ("beyond", "wedge", "crowded")] == [True, True, False]


def test_a_lost_branch_is_not_an_absent_equilibrium(build):
    numbers = build("lost")  # the lower branch ends at m + c = 2/√27, and the upper one is stable
    assert numbers["lost"] == pytest.approx(1.05 - 2 / 27**0.5, abs=1e-4)
    assert (numbers["share"], numbers["absent"]) == (1, 0)
