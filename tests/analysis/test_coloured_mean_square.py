"""Second moments under coloured noise, against closed forms, limits and a Markov chain."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from noisyprey.analysis.noise.markov_chain import chain_rate, extrapolated_rate
from noisyprey.analysis.noise.mean_square import mean_square_rate, stationary_covariance
from noisyprey.errors import AnalysisError
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.coloured import Coloured
from noisyprey.models.terms.telegraph import Telegraph
from noisyprey.models.terms.white import White

ORIGIN = np.zeros(2)


def scalar(kind, k=1.0, nu=1.0, s=1.0, m=1.0, c=0.0, g=0.0, w=0.0):
    model = Model({"x": "-k*x"}, terms=(White({"x": "w*x + g"}), kind("eta", "nu", "s", {"x": "m*x + c"})))
    return System(model, {"k": k, "nu": nu, "s": s, "m": m, "c": c, "g": g, "w": w}), np.zeros(1)


def spiral(second=Coloured, nu=1.0, s1=0.8, s2=0.6, unit=1.0):
    drivers = (Coloured("a", "nu", "s1", {"x": "x"}), second("b", "nu", "s2", {"y": "y"}))
    model = Model({"x": "-0.5*x - 0.3*y/unit", "y": "x*unit - y"}, terms=drivers)
    return System(model, {"nu": nu, "s1": s1, "s2": s2, "unit": unit}), ORIGIN


@settings(max_examples=25)
@given(st.floats(0.3, 5), st.floats(0, 1.5), st.floats(0, 1))
def test_one_variable_is_lognormal(nu, s, w):
    exact = -2 + w**2 + 2 * (s / nu) ** 2
    assert mean_square_rate(*scalar(Coloured, nu=nu, s=s, w=w)) == pytest.approx(exact, rel=1e-8, abs=1e-8)


@given(st.floats(0.01, 5), st.floats(0, 3))
def test_one_variable_under_telegraph_noise(nu, s):
    exact = -2 - nu / 2 + np.hypot(nu / 2, 2 * s)
    assert mean_square_rate(*scalar(Telegraph, nu=nu, s=s)) == pytest.approx(exact, abs=1e-12)


def test_ten_variables_under_one_common_noise():
    names = [f"x{i}" for i in range(10)]
    flow = {name: f"{names[i - 1]} - 2*{name}" for i, name in enumerate(names)}
    model = Model(flow, terms=(Coloured("eta", "2", "1", {name: name for name in names}),))
    assert mean_square_rate(System(model, {}), np.zeros(10)) == pytest.approx(-2 + 2 / 4, abs=1e-8)


def test_fast_noise_becomes_white_noise_in_the_sense_of_stratonovich():
    flow = {"x": "(0.8^2/2 - 0.5)*x - 0.3*y", "y": "x + (0.6^2/2 - 1)*y"}
    white = mean_square_rate(System(Model(flow, terms=(White({"x": "0.8*x", "y": "0.6*y"}),)), {}), ORIGIN)
    gaps = [mean_square_rate(*spiral(nu=nu, s1=0.8 * nu, s2=0.6 * nu)) - white for nu in (1e3, 1e4)]
    assert gaps[0] / gaps[1] == pytest.approx(10, rel=0.01)


@pytest.mark.parametrize("second", [Coloured, Telegraph])
def test_a_markov_chain_approaches_the_rate_at_first_order(second):
    exact = mean_square_rate(*spiral(second))
    coarse, fine = (chain_rate(*spiral(second), terms) for terms in (16, 32))
    assert (coarse - exact) / (fine - exact) == pytest.approx(2, abs=0.15)
    assert extrapolated_rate(*spiral(second), 32) == pytest.approx(exact, abs=2e-3)


def test_the_rate_does_not_depend_on_units():
    assert mean_square_rate(*spiral(unit=1e9)) == pytest.approx(mean_square_rate(*spiral()), abs=1e-8)


@pytest.mark.parametrize(("kind", "variance"), [(Coloured, 0.7**2 / 6), (Telegraph, 0.7**2)])
def test_additive_noises_add_their_variances(kind, variance):
    found = stationary_covariance(*scalar(kind, k=2, nu=3, s=0.7, m=0, c=1, g=0.1))
    assert found == pytest.approx(variance / (2 * (2 + 3)) + 0.1**2 / 4)


def test_the_variance_under_a_noise_that_is_both_additive_and_multiplicative():
    # y = x + 1 obeys dy/dt = k − (k − η)y, whose moments are integrals of a lognormal's.
    k, s, t = 2.0, 0.6, np.linspace(0, 12, 1201)
    spread = s**2 * (t - 1 + np.exp(-t))
    weights = k * np.exp(-k * t + spread / 2) * np.r_[0.5, np.ones(len(t) - 1)] * t[1]
    lag = np.abs(np.arange(len(t))[:, None] - np.arange(len(t)))
    exact = weights @ np.expm1((spread[:, None] + spread - spread[lag]) / 2) @ weights
    assert stationary_covariance(*scalar(Coloured, k=k, s=s, c=1)) == pytest.approx(exact, rel=1e-3)


@pytest.mark.parametrize(("nu", "message"), [(0.0, "must be positive"), (1e-3, "too strong for their rates")])
def test_a_noise_that_is_too_slow_is_refused(nu, message):
    with pytest.raises(AnalysisError, match=message):
        mean_square_rate(*spiral(nu=nu))
