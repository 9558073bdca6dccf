"""Deterministic orbits and their fates, on models with closed forms."""

import numpy as np
import pytest

from classics import LOGISTIC, flow, iteration
from noisyprey.errors import AnalysisError
from noisyprey.solvers.fate import extinction_threshold, follow
from noisyprey.solvers.many_orbits import iterate_many
from noisyprey.solvers.orbit import iterate, orbit

FULL = LOGISTIC.at({"r": 4.0})
ALLEE = flow({"x": "x*(x - a)*(1 - x)", "y": "-k*y"}, a=0.2, k=1.0)
RATIO = iteration({"x": "2*x - x^2 - a*x*y/(x + y)", "y": "0.79*y + 1.1*x*y/(x + y)"}, a=1.216)


def test_the_full_logistic_map_doubles_an_angle():
    assert iterate(FULL, np.sin([0.3]) ** 2, 12)[0] == pytest.approx(np.sin(0.3 * 2.0 ** np.arange(13)) ** 2)


def test_a_falling_population_keeps_its_digits():
    fate = follow(ALLEE, np.array([0.5, 1]), 200)
    assert not fate.extinct
    assert fate.states[1] == pytest.approx(np.exp(-fate.times), rel=1e-6, abs=0)


def test_one_population_may_underflow_while_the_other_lives():
    fate = follow(ALLEE, np.array([0.5, 1]), 5000)
    assert not fate.extinct
    assert fate.states[:, -1] == pytest.approx([1, 0], abs=1e-9)


def test_a_deep_trough_is_neither_clipped_nor_taken_for_extinction():
    fate = follow(RATIO, np.array([0.08, 0.3]), 4000)
    assert not fate.extinct
    assert 0 < fate.late[0].min() < 1e-20 and fate.late[0].max() > 0.5


def test_an_orbit_ends_before_underflow_can_revive_it():
    fate = follow(RATIO.at({"a": 1.23}), np.array([0.08, 0.3]), 20_000)
    assert fate.extinct and fate.times[-1] < 2000
    assert fate.states[1, -1] / fate.states[1, -2] == pytest.approx(0.79)


def test_the_extinction_threshold_of_an_allee_effect_is_the_start():
    assert extinction_threshold(ALLEE, np.array([0.4, 0]), 200, "a", (0.3, 0.55)) == pytest.approx(0.4, abs=1e-6)
    with pytest.raises(AnalysisError, match="survives at both"):
        extinction_threshold(ALLEE, np.array([0.4, 1]), 300, "a", (0.1, 0.2))


def test_an_orbit_that_blows_up_is_an_error():
    with pytest.raises(AnalysisError, match="blows up"):
        orbit(FULL, np.array([2.0]), 100, 0)


def test_many_orbits_are_the_single_ones_with_their_fates():
    rates = np.array([0.5, 3.2, 4.5, 3.9])
    orbits = iterate_many(FULL, np.full((1, 4), 0.5), 500, 3, {"r": rates})
    assert orbits.fates.tolist() == ["dies out", "survives", "turns negative", "survives"]
    assert np.isnan(orbits.kept[0, [0, 2]]).all()
    for k in (1, 3):
        assert np.array_equal(orbits.kept[:, k], iterate(LOGISTIC.at({"r": rates[k]}), np.array([0.5]), 500)[:, -3:])


def test_starts_of_either_sign_are_no_populations():
    orbits = iterate_many(LOGISTIC.at({"r": -1.5}), np.array([[-0.1, 50]]), 100)
    assert orbits.fates.tolist() == ["survives", "blows up"]
