"""The moment equations against quadrature and closed forms."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.linalg import expm

from noisyprey.analysis.noise import moments
from noisyprey.analysis.noise.moments import Expansion, Moments, evolve, expand, linear_fit, slopes
from noisyprey.errors import AnalysisError
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.white import White
from noisyprey.models.truncated import polynomial_system

TIMES = np.linspace(0, 3, 7)


def scalar(j, h=0.0, g=0.0, slope=0.0):
    return Expansion(np.array([[j]]), np.array([[[h]]]), np.array([g]), np.array([[slope]]))


def gaussian_problem(seed, n):
    """Random coefficients, and Gauss–Hermite nodes that average quintics exactly over a random Gaussian."""
    rng = np.random.default_rng(seed)
    bends = rng.normal(size=(n, n, n))
    terms = Expansion(
        rng.normal(size=(n, n)), bends + bends.swapaxes(1, 2), rng.normal(size=n), rng.normal(size=(n, n))
    )
    nodes, weights = np.polynomial.hermite_e.hermegauss(3)
    root = np.eye(n) + np.tril(rng.normal(size=(n, n)), -1)
    u = rng.normal(size=(n, 1)) + root @ np.transpose(list(product(nodes, repeat=n)))
    w = np.prod(list(product(weights / weights.sum(), repeat=n)), axis=1)
    drift = terms.jacobian @ u + np.einsum("ijk,jp,kp->ip", terms.hessian, u, u) / 2
    return terms, Moments(u @ w, u * w @ u.T), u, w, drift


@given(st.integers(0, 10**6), st.integers(1, 4))
def test_the_fit_is_the_least_squares_one(seed, n):
    terms, state, u, w, drift = gaussian_problem(seed, n)
    design = np.vstack([u, np.ones(len(w))]) * np.sqrt(w)
    best = np.linalg.lstsq(design.T, (drift * np.sqrt(w)).T)[0].T
    assert np.column_stack(linear_fit(terms, state)) == pytest.approx(best, abs=1e-8)


@given(st.integers(0, 10**6), st.integers(1, 4))
def test_the_slopes_are_itos_formula_averaged_over_a_gaussian(seed, n):
    terms, state, u, w, drift = gaussian_problem(seed, n)
    noise, mixed = terms.noise[:, None] + terms.noise_jacobian @ u, drift * w @ u.T
    change = slopes(terms, state)
    assert change.mean == pytest.approx(drift @ w, abs=1e-9)
    assert change.second == pytest.approx(mixed + mixed.T + np.diag(noise**2 @ w), abs=1e-9)


@pytest.mark.parametrize("size", [1e-9, 1.0, 1e9])
@pytest.mark.parametrize("rate", [0.7, 1e6])
def test_ornstein_uhlenbeck_in_any_units_and_stiff(rate, size):
    history = evolve(scalar(-rate, g=0.4 * size), np.array([size]), TIMES)
    decay = np.exp(-2 * rate * TIMES)
    assert history.second[0, 0] / size**2 == pytest.approx(decay + 0.08 / rate * (1 - decay), rel=1e-8)


def test_geometric_brownian_motion():
    history = evolve(scalar(-0.1, slope=0.8), np.array([2.0]), TIMES)
    assert history.mean[0] == pytest.approx(2 * np.exp(-0.1 * TIMES), rel=1e-9)
    assert history.second[0, 0] == pytest.approx(4 * np.exp(0.44 * TIMES), rel=1e-9)


def test_without_noise_the_moments_are_products_of_one_orbit():
    terms, start = gaussian_problem(1, 5)[0].unforced(), np.arange(5.0)
    end = expm(terms.jacobian * TIMES[-1]) @ start
    assert evolve(terms, start, TIMES).last().second == pytest.approx(np.outer(end, end), rel=1e-8)


def test_the_closure_keeps_a_noiseless_orbit_exact():
    history = evolve(scalar(-1.0, h=2.0), np.array([0.5]), TIMES)
    assert history.mean[0] == pytest.approx(1 / (1 + np.exp(TIMES)), rel=1e-8)


def test_a_blow_up_and_a_stall_are_errors(monkeypatch):
    with pytest.raises(AnalysisError, match="blow up"):
        evolve(scalar(1.0, h=2.0), np.array([1.0]), TIMES)
    monkeypatch.setattr(moments, "MOST_STEPS", 3)
    with pytest.raises(AnalysisError, match="reaches only"):
        evolve(scalar(-1.0), np.array([1.0]), TIMES)


CURVED = Model({"k": "sin(k) - exp(k*y) + 1", "y": "log(1 + k + y) - 3*y"}, terms=(White({"k": "exp(2*y)"}),))


def test_the_polynomial_leaves_a_cubic_remainder():
    system = System(CURVED, {})
    polynomial = polynomial_system(CURVED.variables, **vars(expand(system, np.zeros(2))))
    far, near = (system.rhs(u) - polynomial.rhs(u) for u in np.outer([2e-3, 1e-3], [1, 0.6]))
    assert far / near == pytest.approx(8, rel=0.01)
    assert polynomial.noise([0.1, 0.2]) == pytest.approx([1.4, 0])
