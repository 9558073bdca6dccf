import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from classics import flow
from noisyprey.analysis.noise.linear_noise import LinearNoise, linear_noise
from noisyprey.errors import AnalysisError

OSCILLATOR = flow({"x": "v", "v": "-w^2*x - c*v"}, noise={"v": "s*(1 + x)"}, w=2, c=0.5, s=0.3)


def plain(matrix, forcing, discrete=False):
    return LinearNoise(np.zeros(len(matrix)), np.array(matrix), np.array(forcing), np.eye(len(matrix)), discrete)


@pytest.mark.parametrize(
    ("w", "c"), [(2, 0.5), (2, 1e-7), (1e-6, 1e-7), (1e6, 1e5), (1, 1.4142), (1, 2**0.5), (1, 1e4)]
)
def test_a_damped_oscillator_in_closed_form(w, c):
    linear = linear_noise(OSCILLATOR.at({"w": w, "c": c}), np.zeros(2))
    np.testing.assert_allclose(np.diag(linear.covariance()), 0.09 / (2 * c) / np.array([w**2, 1]), rtol=1e-10)
    assert linear.peak(0) == pytest.approx(np.sqrt(max(w**2 - c**2 / 2, 0)), rel=1e-9, abs=0)
    assert linear.peak(1) == pytest.approx(w, rel=1e-7)


@pytest.mark.parametrize("c", [0, -0.1])
def test_an_equilibrium_that_is_not_stable_is_refused(c):
    with pytest.raises(AnalysisError, match="is not stable"):
        linear_noise(OSCILLATOR.at({"c": c}), np.zeros(2))


@given(st.integers(1, 5), st.booleans(), st.integers(0, 10**6))
def test_no_frequency_is_above_the_peak_in_any_units(n, discrete, seed):
    rng = np.random.default_rng(seed)
    matrix, noise = rng.normal(size=(2, n, n))
    poles, margin = np.linalg.eigvals(matrix), 10 ** rng.uniform(-3, 0)
    stable = matrix / (np.abs(poles).max() + margin) if discrete else matrix - (poles.real.max() + margin) * np.eye(n)
    units = 10 ** rng.uniform(-6, 6, (n, 1))
    linear = plain(stable, noise @ noise.T, discrete)
    scaled = plain(stable * units / units.T, noise @ noise.T * units * units.T, discrete)
    highest = linear.density(np.linspace(0, np.pi if discrete else 6, 2000))[0].max()
    assert linear.density(scaled.peak(0))[0, 0] >= highest * (1 - 1e-10)
    np.testing.assert_allclose(np.diag(scaled.covariance() / units / units.T), np.diag(linear.covariance()), rtol=1e-7)


@pytest.mark.parametrize(("discrete", "end"), [(False, np.inf), (True, np.pi)])
def test_the_spectrum_integrates_to_the_variance(discrete, end):
    linear = plain([[-0.3, 0.7], [-0.6, -0.2]], [[1, 0.4], [0.4, 2]], discrete)
    assert quad(lambda w: linear.density(w)[1, 0], 0, end)[0] == pytest.approx(linear.covariance()[1, 1])


def test_a_map_peaks_at_either_end_or_nowhere():
    assert [plain([[a]], [[1.0]], True).peak(0) for a in (0.5, -0.5, -1e-6)] == [0, np.pi, np.pi]
    with pytest.raises(AnalysisError, match="is flat"):
        plain([[0.0]], [[1.0]], True).peak(0)
    with pytest.raises(AnalysisError, match="no noise reaches it"):
        plain(-np.eye(2), np.diag([1.0, 0])).peak(1)
