import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.linalg import solve_continuous_lyapunov

from classics import flow
from noisyprey.analysis.noise.mean_square import mean_square_rate, stationary_covariance
from noisyprey.analysis.noise.moments import moment_operator
from noisyprey.errors import AnalysisError

SCALAR = flow({"x": "a*(x - 3)"}, noise={"x": "g + s*(x - x_eq)"}, a=-1, g=0.5, s=1.2)


def test_one_variable_in_closed_form():
    # d⟨u²⟩/dt = (2a + s²)⟨u²⟩ + g².
    assert mean_square_rate(SCALAR, np.array([3.0])) == pytest.approx(-0.56)
    assert stationary_covariance(SCALAR, np.array([3.0])).item() == pytest.approx(0.25 / 0.56)


@given(st.integers(1, 6), st.integers(0, 10**6))
def test_the_rate_is_that_of_the_full_kronecker_operator_in_any_units(n, seed):
    rng = np.random.default_rng(seed)
    (drift, noise), identity = rng.normal(size=(2, n, n)), np.eye(n)
    each = [np.outer(identity[i], noise[i]) for i in range(n)]
    full = np.kron(drift, identity) + np.kron(identity, drift) + sum(np.kron(g, g) for g in each)
    units = 10 ** rng.uniform(-8, 8, n)
    change = units[:, None] / units
    rate = np.linalg.eigvals(moment_operator(drift * change, noise * change)).real.max()
    assert rate == pytest.approx(np.linalg.eigvals(full).real.max(), abs=1e-9)


def test_additive_noise_solves_the_lyapunov_equation():
    system = flow({"x": "y - x", "y": "z - 2*x", "z": "x - 3*z"}, noise={"x": "0.5", "z": "2"})
    expected = solve_continuous_lyapunov(system.jacobian(np.zeros(3)), -np.diag([0.25, 0, 4]))
    np.testing.assert_allclose(stationary_covariance(system, np.zeros(3)), expected, rtol=1e-12)


@pytest.mark.parametrize(
    ("system", "message"),
    [
        (SCALAR.at({"s": 1.5}), "do not decay"),
        (flow({"x": "-x"}, noise={"x": "sqrt(x)"}), "noise has no derivative"),
    ],
)
def test_what_has_no_covariance_is_named(system, message):
    with pytest.raises(AnalysisError, match=message):
        stationary_covariance(system, np.zeros(1))
