import numpy as np
import pytest

from classics import BAUTIN, ROSSLER, flow, radial
from noisyprey.analysis.bifurcation.cycle_family import family_from_hopf, family_through
from noisyprey.analysis.bifurcation.hopf import find_hopf
from noisyprey.analysis.cycles.search import find_cycle


def test_unstable_cycles_are_followed_round_their_fold():
    system = BAUTIN.at({"a": 1, "b": 1})
    family = family_from_hopf(system, "m", (-0.5, 0.5), find_hopf(system, np.zeros(2), "m", (-0.5, 0.5)))
    m, squared, multiplier = np.array([(at, cycle.maximum[0] ** 2, cycle.multiplier) for at, cycle in family]).T
    np.testing.assert_allclose(m, squared**2 - squared, atol=1e-5)
    np.testing.assert_allclose(np.log(multiplier), 4 * np.pi * (squared - 2 * squared**2), atol=1e-3)
    assert np.all(np.diff(squared) > 0)
    assert (m[0], m.min(), m[-1]) == pytest.approx((0, -0.25, 0.5), abs=2e-3)


def test_a_family_ends_at_a_second_hopf_point():
    system = radial("1 - m^2 - R", m=0)
    family = family_from_hopf(system, "m", (-2, 2), find_hopf(system, np.zeros(2), "m", (-2, 0)))
    at = [at for at, _ in family]
    assert at == sorted(at)
    assert (at[0], at[-1]) == pytest.approx((-1, 1), abs=2e-3)


def test_every_cycle_closes_on_the_way_to_a_homoclinic_orbit():
    system = flow({"x": "y", "y": "m*y + x - x^2 + x*y"}, m=-1)
    family = family_from_hopf(system, "m", (-1.2, -0.5), find_hopf(system, np.array([1.0, 0]), "m", (-1.2, -0.5)))
    assert family[-1][1].period > 2 * family[0][1].period
    for _, cycle in family:
        np.testing.assert_allclose(cycle.states[:, -1], cycle.states[:, 0], atol=1e-4)


def test_a_family_runs_both_ways_and_past_a_period_doubling():
    family = family_through(ROSSLER, "c", (2, 3.5), find_cycle(ROSSLER, [1, 1, 1]))
    (low, first), (high, last) = family[0], family[-1]
    assert (low, high) == (2, 3.5)
    assert first.period == pytest.approx(find_cycle(ROSSLER.at({"c": 2}), [1, 1, 1]).period, rel=1e-6)
    assert last.multiplier < -1


def test_a_relays_cycle_is_continued():
    system = flow({"x": "v", "v": "-x - 2*d*v + sign(v)"}, d=0.1)
    family = family_through(system, "d", (0.08, 0.13), find_cycle(system, [1, 1]))
    d, amplitude, multiplier = np.array([(at, cycle.maximum[0], cycle.multiplier) for at, cycle in family]).T
    q = np.exp(-np.pi * d / np.sqrt(1 - d**2))
    assert (d[0], d[-1]) == (0.08, 0.13)
    np.testing.assert_allclose([amplitude, multiplier], [(1 + q) / (1 - q), q**2], rtol=1e-4)
