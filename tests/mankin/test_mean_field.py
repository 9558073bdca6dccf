"""The telegraph-noise mean field against closed forms and second methods."""

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.optimize import brentq
from scipy.special import hyp2f1

from noisyprey.errors import AnalysisError
from noisyprey.mankin import master, onset
from noisyprey.mankin.isocline import balance, folds, height, slope
from noisyprey.mankin.law import Crowding
from noisyprey.mankin.relaxation import relaxation_cycle
from telegraph import COUPLING, PARAMETERS, PREDATOR, PREY, community

START = np.array([0.5, 1.0])


def closed_height(u, **changes):
    p = PARAMETERS | changes
    r = 1 - p["alpha"] / (1 + u)
    return r / (p["g"] * u) * hyp2f1(0.5, 1, p["nu"] / (2 * r) + 0.5, p["a"] ** 2)


@given(st.floats(-6, 3), st.floats(-5, 0), st.floats(0.5, 3), st.sampled_from([1, 2]))
def test_the_quadrature_gives_the_hypergeometric_moments(log_shape, log_room, c, k):
    m, a = 10**log_shape, 1 - 10**log_room
    exact = mpmath.hyp2f1(k / (2 * c), k / (2 * c) + 0.5, m + 0.5, mpmath.mpf(a) ** 2, maxterms=10**6)
    assert Crowding(1, a, c, 2 * c * m).moment(1, k) == pytest.approx(float(exact), rel=1e-8)


def test_the_density_integrates_to_the_distribution_and_the_mean():
    law, r = Crowding(1.3, 0.8, 2, 2.1), 0.4
    lower, middle, upper = law.level(r, [1, 0.3, -1])
    assert quad(lambda x: law.density(r, x), lower, middle)[0] == pytest.approx(law.share_below(r, middle))
    assert quad(lambda x: x * law.density(r, x), lower, upper)[0] == pytest.approx(law.moment(r))


def test_the_terms_are_read_from_the_equations():
    read = community(c=1.6)
    assert list(vars(read.crowding).values()) == pytest.approx([1.7, 0.93, 1.6, 0.25])
    assert read.rates(3.0) == pytest.approx((1 - 0.97 / 4, 0.02 * (0.75 - 0.17)))
    assert balance(read) == pytest.approx(0.17 / 0.83)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"prey": PREY.replace("(X + y)", "(X + y + 1e-5)")}, "prey's growth"),
        ({"predator": f"{PREDATOR} - 1e-6*y^2"}, "predator's growth"),
        ({"couples": {"X": COUPLING, "y": "1e-6*y"}}, "noise does not act"),
        ({"couples": {"X": "X"}}, "no noisy crowding"),
        ({"a": 1.0}, "amplitude"),
        ({"nu": 0.0}, "rate of Z"),
        ({"alpha": 1.01}, "die out"),
    ],
)
def test_any_other_model_is_refused(change, cause):
    with pytest.raises(AnalysisError, match=cause):
        community(**change)


def test_the_slope_is_the_derivative_of_the_isocline():
    read, u, step = community(c=1.4), np.geomspace(0.01, 10, 7), np.exp(1e-5)
    assert slope(read, u) == pytest.approx(np.log(height(read, u * step) / height(read, u / step)) / 2e-5, abs=1e-8)


def test_the_period_is_the_integral_over_the_predator_of_the_closed_form():
    read = community()
    low, high = folds(read)

    def duration(near, far):
        def pace(y):
            u = brentq(lambda u: closed_height(u) - y, near, far)
            return 1 / abs(0.02 * y * (u / (1 + u) - 0.17))

        return quad(pace, closed_height(low), closed_height(high))[0]

    cycle = relaxation_cycle(read)
    assert cycle.lag == pytest.approx(duration(high, 100), rel=1e-7)
    assert cycle.period - cycle.lag == pytest.approx(duration(1e-4, low), rel=1e-7)


@pytest.mark.parametrize(("change", "cause"), [({"a": 0.5}, "no folds"), ({"s": 0.6}, "stable"), ({"s": 2}, "decline")])
def test_no_relaxation_cycle_is_invented(change, cause):
    with pytest.raises(AnalysisError, match=cause):
        relaxation_cycle(community(**change))


def test_folds_appear_at_the_critical_point():
    value, top = onset.critical(community(), "a", (0.1, 0.999))
    assert top.ratio == pytest.approx(np.sqrt(0.03), rel=1e-7)  # where the relief of Holling's response is greatest
    assert [len(folds(community(a=value + step, nu=top.rate))) for step in (-1e-7, 1e-7)] == [0, 2]
    with pytest.raises(AnalysisError, match="not found"):
        onset.critical(community(), "a", (0.1, 0.2))


def test_the_closed_form_has_a_flat_point_at_each_end_of_the_window():
    u = np.geomspace(0.02, 2, 4000)
    for nu in onset.window(community()):
        assert (np.diff(np.log(closed_height(u, nu=nu))) / np.diff(np.log(u))).max() == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("c", [1.0, 2.0])
def test_the_moments_rest_where_the_isoclines_meet(c):
    read = community(c=c)
    hierarchy, u = master.Hierarchy(read), balance(read)
    assert hierarchy.observe(hierarchy.stationary()) == pytest.approx(height(read, u) * np.array([u, 1]), rel=1e-8)
    assert hierarchy.rhs(0, hierarchy.stationary()) == pytest.approx(0, abs=1e-8)


def test_without_noise_the_master_equation_is_the_flow():
    from noisyprey.solvers.orbit import follow

    read, times = community(a=0.0, c=1.5, beta=0.3), np.linspace(0, 40, 5)
    assert master.follow(read, START, times) == pytest.approx(follow(read.system, START, 40).at(times), rel=1e-6)


def test_the_growth_rate_is_that_of_the_flow_without_noise():
    read = community(a=0.0)
    y = height(read, u := balance(read))
    assert master.growth_rate(read) == pytest.approx(np.linalg.eigvals(read.system.jacobian([u * y, y])).real.max())


def test_the_period_nears_the_relaxation_cycle_as_the_delay_at_a_fold():
    slow = [community(beta=beta) for beta in (1.6e-3, 2e-4)]
    gaps = [master.limit_cycle(read, START).period / relaxation_cycle(read).period - 1 for read in slow]
    assert np.log(gaps[0] / gaps[1]) / np.log(8) == pytest.approx(2 / 3, abs=0.08)


def test_a_spiral_is_no_cycle():
    with pytest.raises(AnalysisError, match="stationary state"):
        master.limit_cycle(community(a=0.7), START)
