"""Deterministic orbits and their fates, on models with closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from classics import LOGISTIC, LOTKA_VOLTERRA, ROSENZWEIG, flow, iteration
from noisyprey.analysis.curves import events
from noisyprey.analysis.extinction import extinction_threshold
from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.solvers.fate import fates_of_many
from noisyprey.solvers.orbit import follow

FULL = LOGISTIC.at({"r": 4.0})
ALLEE = flow({"x": "x*(x - a)*(1 - x)", "y": "-k*y"}, a=0.2, k=1.0)
RATIO = iteration({"x": "2*x - x^2 - a*x*y/(x + y)", "y": "0.79*y + 1.1*x*y/(x + y)"}, a=1.216)
SLOW_HOPF = flow({"x": "(t/100 - 1)*(x - c) - (y - c)", "y": "x - c + (t/100 - 1)*(y - c)"}, c=0)
SIR = flow({"S": "m*(1 - S) - 200*S*I", "I": "200*S*I - 52*I"}, m=0.02)


def test_the_full_logistic_map_doubles_an_angle():
    assert follow(FULL, np.sin([0.3]) ** 2, 12).states[0] == approx(np.sin(0.3 * 2.0 ** np.arange(13)) ** 2)


def test_a_falling_population_keeps_its_digits_below_the_floats():
    orbit = follow(ALLEE, [0.5, 1], 5000)
    assert wide.log_sizes(orbit.exact[1]) == approx(-orbit.times, abs=1e-7)
    assert orbit.states[1].min() > 0
    assert orbit.extinct().tolist() == [False, True]
    assert events.vanishing_time(orbit, 1) == approx(12 * math.log(10))


def test_lotka_and_volterra_conserve_their_integral_through_any_trough():
    orbit = follow(LOTKA_VOLTERRA, [1, 1000], 2500)
    sizes = wide.log_sizes(orbit.exact)
    assert sizes.min(axis=1).max() < -900
    assert (orbit.states - sizes).sum(axis=0) == approx(1001 - math.log(1000), rel=1e-7)
    assert not orbit.extinct().any()


def test_a_ratio_of_two_vanishing_populations_is_kept():
    # The ratio x/y falls as exp(−t), so y's rate tends to −2 and ln y to −2t + ln 2.
    system = flow({"x": "x*(x/(x + y) - 3)", "y": "y*(x/(x + y) - 2)"})
    assert wide.log_sizes(follow(system, [1, 1], 1000).exact[:, -1]) == approx(np.log(2) - [3000, 2000], abs=1e-6)


def test_stages_that_vanish_together_keep_their_digits():
    sizes = wide.log_sizes(follow(flow({"E": "t/250*I - E", "I": "E - 2*I"}), [0, 1], 1000).exact)
    polar = flow({"ratio": "t/250 + ratio - ratio^2", "log_I": "ratio - 2"})  # with ratio = E/I
    ratio, log_I = follow(polar, [0, 0], 1000).states[:, -1]
    assert sizes[1].min() < -200
    assert sizes[:, -1] == approx([log_I + np.log(ratio), log_I], abs=1e-5)


@pytest.mark.parametrize(
    ("rhs", "start", "end", "final"),
    [
        ({"I": "2*S*I - 0.6*I", "S": "1e4*(1 - S) - 2*S*I"}, [0, 0.5], 1000, [0, 1]),  # absent, though it could invade
        ({"x": "x*y/(x + y) - x", "y": "-y*log(y)", "z": "1 - z"}, [0, 0, 0], 1, [0, 0, 1 - 1 / math.e]),
        ({"x": "1e-40 + x"}, [0], 100, [1e-40 * math.expm1(100)]),
        ({"x": "-sqrt(x)", "y": "x"}, [1, 0], 5, [0, 2 / 3]),  # zero is reached at t = 2
        ({"x": "x - 2*(x > 0)"}, [1], 100, [0]),
        ({"x": "(t > 2000) - x"}, [1], 2001, [1 - 1 / math.e]),  # an inflow into exp(−2000)
        ({"x": "1e9*(t > 1000)*(1 - x)"}, [2], 2000, [1]),  # its first steps are too short to change the time
        ({"x": "v", "v": "1 - x - 3*v"}, [0, 0], 1000, [1, approx(0, abs=1e-11)]),
        ({"x": "1e-9*cos(t)", "y": "0"}, [0, 1e6], 50, [1e-9 * math.sin(50), 1e6]),
        ({"x": "v", "v": "-x"}, [1, 0], 10, [math.cos(10), -math.sin(10)]),
        ({"x": "(t > 50)*(t < 50.001)"}, [0], 1e4, [1e-3]),
        ({"x": "(t - 50)^2 < 1e-6"}, [0], 1e4, [2e-3]),
        ({"x": "abs(s - 50) < 1e-3", "s": "1"}, [0, 0], 1e4, [2e-3, 1e4]),
        ({"x": "sin(2*pi*t) > 0.9999"}, [0], 20, [20 * math.acos(0.9999) / math.pi]),
        ({"x": "mod(t, 1) < 0.001"}, [0], 20, [0.02]),
        ({"x": "exp(-((t - 50)/0.001)^2)"}, [1], 1000, [1 + 1e-3 * math.sqrt(math.pi)]),
        ({"x": "tanh((t - 50)/0.001) - tanh((t - 50.01)/0.001)"}, [1], 1000, [1.02]),
        ({"x": "v", "v": "-x", "n": "x > 0.99999"}, [0, 1, 0], 3, [math.sin(3), math.cos(3), 2 * math.acos(0.99999)]),
    ],
)
def test_closed_forms_at_zero_and_through_pulses(rhs, start, end, final):
    expected = [approx(value, rel=2e-5, abs=0) if isinstance(value, int | float) else value for value in final]
    assert follow(flow(rhs), start, end).states[:, -1].tolist() == expected


@pytest.mark.parametrize(
    ("system", "start", "end", "dead"),
    [
        (SIR, [0.999, 0.001], 2, [False, False]),  # still falling, until the susceptibles are back
        (SIR.at({"m": 1e-7}), [0.999, 0.001], 2, [False, False]),
        (SIR.at({"m": 0}), [0.999, 0.001], 2, [False, True]),
        (flow({"S": "0.02*(1 - S) - 200*S*I", "I": "200*(1 + 0.2*sin(2*pi*t))*S*I - 52*I"}), [1, 1e-3], 2, [0, 0]),
        (ROSENZWEIG.at({"K": 0.1}), [1, 1], 500, [False, True]),
        (ROSENZWEIG.at({"K": 0.1}), [1, 0], 500, [False, False]),  # it was never there
        (flow({"x": "v", "v": "1 - x - 3*v"}), [0, 1], 500, [False, False]),
        (flow({x: f"{x}*(1 - {x} - 0.8*{y} - 1.3*{z})" for x, y, z in ("xyz", "yzx", "zxy")}), [3, 2, 1], 2e3, [0] * 3),
        (flow({"x": "x*(1 - 1e20*x)"}), [1], 100, [False]),  # it has only come down to its capacity
        (flow({"x": "x*(2*(t > 1e4) - 1 - x)"}), [0.5], 100, [False]),  # better times come
        (RATIO, [0.08, 0.3], 4000, [False, False]),
        (RATIO.at({"a": 1.21646976}), [0.08, 0.3], 3000, [False, False]),
        (RATIO.at({"a": 1.21646977}), [0.08, 0.3], 6000, [True, True]),
        (LOGISTIC.at({"r": 0.5}), [0.3], 100, [True]),
    ],
)
def test_a_trough_is_not_extinction(system, start, end, dead):
    assert follow(system, start, end).extinct().tolist() == dead


def test_a_map_that_has_died_out_is_not_revived_by_underflow():
    sizes = wide.log_sizes(follow(RATIO.at({"a": 1.23}), [0.08, 0.3], 20_000).exact)
    assert np.exp(sizes[:, -1] - sizes[:, -2]) == approx([0.77, 0.79])


def test_a_rare_parasitoid_keeps_its_digits():
    orbit = follow(iteration({"N": "N", "P": "N*(1 - exp(-P))"}), [0.5, 1e-30], 2000)
    assert wide.log_size(orbit.exact[1, -1]) == approx(math.log(1e-30) + 2000 * math.log(0.5))


def test_the_extinction_threshold_of_an_allee_effect_is_the_start():
    for other in (0, 1):  # a second population that dies at both ends hides nothing
        assert extinction_threshold(ALLEE, {"x": 0.4, "y": other}, 200, "a", (0.3, 0.55)) == approx(0.4, abs=1e-6)
    with pytest.raises(AnalysisError, match="survives at both"):
        extinction_threshold(ALLEE, {"x": 0.4, "y": 0}, 300, "a", (0.1, 0.2))


@pytest.mark.parametrize(
    ("system", "start", "end", "cause"),
    [
        (FULL, [2], 100, "blows up"),
        (flow({"x": "x^2"}), [1], 2, "blows up .* t = 1$"),
        (flow({"x": "x"}), [1], 1e4, "blows up"),
        (flow({"x": "-1", "y": "sqrt(x)"}), [1, 0], 2, "domain at t = 1$"),
        (flow({"x": "x*(1 - x) - 0.4*(x > 0.5)"}), [0.2], 50, "sticks to a switch"),
        (flow({"x": "3/(3 + x) - 1"}), [1], 300, "no digits"),
        (SLOW_HOPF, [1, 0], 200, "not known when it leaves"),
        (SLOW_HOPF.at({"c": 1}), [2, 1], 200, "not known when it leaves"),
        (flow({"x": "m*x*(1 - x)", "m": "-0.01"}), [0.5, 1], 200, "not known when it leaves"),
        (iteration({"x": "1 + (0.5 + t/400)*(x - 1)"}), [2], 450, "not known when it leaves"),
        (LOTKA_VOLTERRA, [1, 2], 1e12, "beyond the limit"),
    ],
)
def test_what_cannot_be_followed_is_refused(system, start, end, cause):
    with pytest.raises(AnalysisError, match=cause):
        follow(system, start, end)


@pytest.mark.parametrize(
    ("system", "start", "end", "final"),
    [
        (SLOW_HOPF.at({"c": 1}), [2, 1], 130, [1, 1]),  # it is not yet due to leave
        (SLOW_HOPF.at({"c": 1}), [1, 1], 300, [1, 1]),
        (flow({"x": "m*x*(1 - x)", "m": "0.01"}), [0.5, -1], 200, [0.5, 1]),  # near zero it keeps its digits
        (flow({"x": "1 - x", "y": "y*(x - y)"}), [2, 0], 500, [1, 0]),  # a saddle, along an axis
    ],
)
def test_a_point_of_rest_that_repels_is_no_cause_to_refuse(system, start, end, final):
    assert follow(system, start, end).states[:, -1] == approx(final)


def test_many_orbits_are_the_single_ones_with_their_fates():
    rates = np.array([0.5, 3.2, 4.5, 3.9])
    fates, kept = fates_of_many(FULL, np.full((1, 4), 0.5), 500, 3, {"r": rates})
    assert fates.tolist() == ["dies out", "survives", "turns negative", "survives"]
    assert np.isnan(kept[0, [0, 2]]).all()
    for k in (1, 3):
        assert np.array_equal(kept[:, k], follow(LOGISTIC.at({"r": rates[k]}), [0.5], 500).states[:, -3:])


def test_starts_of_either_sign_are_no_populations():
    assert fates_of_many(LOGISTIC.at({"r": -1.5}), np.array([[-0.1, 50]]), 100)[0].tolist() == ["survives", "blows up"]


def test_extremes_and_periods_come_from_events():
    orbit = follow(flow({"x": "cos(t)", "y": "3*cos(3*t)"}), [0, 0], 300)
    assert np.ravel(events.extremes(orbit)) == approx([-1, -1, 1, 1], abs=1e-7)
    assert events.period(orbit) == approx(2 * math.pi, rel=1e-9)


def test_a_long_orbit_is_drawn_smooth():
    orbit = follow(flow({"x": "v", "v": "-x"}), [1, 0], 1000)
    times, fine = events.drawn_times(orbit, 101), np.linspace(0, 1000, 100_000)
    assert np.interp(fine, times, orbit.at(times)[0]) == approx(np.cos(fine), abs=4 * events.SMOOTH)
