import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from noisyprey.analysis.noise.almost_sure import almost_sure_exponent, top_exponent
from noisyprey.analysis.noise.moments import moment_operator
from noisyprey.errors import AnalysisError
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.white import White

FOCUS = np.array([[-0.3, -1.2], [0.4, 0.1]])


@pytest.mark.parametrize("noise", [np.diag([1.2, 0.8]), np.diag([1.0, 0.0]), np.array([[0.5, 0.7], [-0.6, 0.2]])])
def test_against_simulated_paths(noise):
    rng, dt, steps = np.random.default_rng(0), 0.005, 2400
    u, growth = rng.normal(size=(2, 1000)), np.zeros(1000)
    for step in range(steps):
        u = u + FOCUS @ u * dt + noise @ u * rng.normal(0, dt**0.5, u.shape)
        size = np.hypot(*u)
        u, growth = u / size, growth + np.log(size) * (step >= steps // 3)
    rates = growth / (dt * steps * 2 / 3)
    assert top_exponent(FOCUS, noise) == pytest.approx(rates.mean(), abs=4 * rates.std() / 1000**0.5 + dt)


def test_weak_noise_on_a_fast_rotation():
    # The angle is then uniform, and the mean of (h² − q²)/2 is −(σ₁² + σ₂²)/8.
    exponent = top_exponent(np.array([[-0.1, -200], [200, -0.1]]), np.diag([0.3, 0.4]))
    assert exponent == pytest.approx(-0.1 - 0.25 / 8, abs=1e-7)


def test_uncoupled_variables_are_geometric_brownian_motions():
    assert top_exponent(np.array([[0.5, 3.0], [0.0, -1.0]]), np.diag([2.0, 1.0])) == pytest.approx(-1.5)
    assert top_exponent(FOCUS, np.zeros((2, 2))) == pytest.approx(-0.1)


@given(st.floats(0.1, 2), st.floats(0.1, 2), st.floats(-6, 6))
def test_it_ignores_units_and_stays_below_half_the_mean_square_rate(first, second, power):
    noise, units = np.diag([first, second]), np.array([1, 10**power])
    exponent = top_exponent(FOCUS, noise)
    assert exponent < np.linalg.eigvals(moment_operator(FOCUS, noise)).real.max() / 2
    assert top_exponent(FOCUS * units / units[:, None], noise) == pytest.approx(exponent, abs=1e-8)


@pytest.mark.parametrize(
    ("model", "cause"),
    [
        (Model({"x": "-x + y", "y": "-y - x"}, terms=(White({"x": "1"}),)), "does not vanish"),
        (Model({"x": "-x + y", "y": "-y - x"}, terms=(White({"x": "sqrt(x)"}),)), "no derivative"),
    ],
)
def test_it_says_where_it_has_no_meaning(model, cause):
    with pytest.raises(AnalysisError, match=cause):
        almost_sure_exponent(System(model, {}), np.zeros(len(model.variables)))
