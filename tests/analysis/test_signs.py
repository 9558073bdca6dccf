"""What is zero to rounding is exactly zero, and what is truly small keeps its sign."""

import numpy as np
import pytest

from classics import flow, iteration, radial
from noisyprey.analysis.bifurcation.hopf import find_hopf
from noisyprey.analysis.bifurcation.neimark_sacker import find_neimark_sacker
from noisyprey.analysis.bifurcation.taylor import expand, planar_form
from noisyprey.analysis.bifurcation.turing import dispersion, fastest_mode
from noisyprey.analysis.equilibrium import find_equilibrium, growth_rate, linear_numbers
from noisyprey.analysis.noise.almost_sure import almost_sure_exponent
from noisyprey.analysis.noise.mean_square import mean_square_rate
from noisyprey.errors import AnalysisError

PREDATION = {"x": "a*x - b*x*y", "y": "c*x*y - d*y"}
RING = {"x": "c*z - a*x*y", "y": "a*x*y - b*y", "z": "b*y - c*z"}


def rates(names, seed, decades=4):
    return dict(zip(names, 10 ** np.random.default_rng(seed).uniform(-decades, decades, len(names)), strict=True))


def numbers_near(system, near):
    return linear_numbers(system, find_equilibrium(system, near))


@pytest.mark.parametrize("seed", range(8))
def test_a_centre_is_neutral_by_every_measure(seed):
    p = rates("abcd", seed)
    system = flow(PREDATION, diffusion={"x": "1", "y": "3"}, **p)
    x = find_equilibrium(system, [1.01 * p["d"] / p["c"], p["a"] / p["b"]])
    numbers = linear_numbers(system, x)
    assert numbers["trace"] == numbers["jacobian.x.x"] == numbers["eigenvalue.1.re"] == numbers["eigenvalue.2.re"] == 0
    assert numbers["eigenvalue.1.im"] == pytest.approx((p["a"] * p["d"]) ** 0.5)
    assert growth_rate(system, x) == mean_square_rate(system, x) == almost_sure_exponent(system, x) == 0
    assert (dispersion(system, x, 0.0), *fastest_mode(system, x)) == (0, 0, 0)
    values, vectors = np.linalg.eig(system.jacobian(x))
    k = values.imag.argmax()
    assert planar_form(expand(system, x, np.eye(2)), np.linalg.inv(vectors)[k].conj(), vectors[:, k]).l1 == 0


@pytest.mark.parametrize("seed", range(8))
def test_a_conserved_total_has_one_zero_eigenvalue(seed):
    p = rates("abc", seed, decades=3)
    numbers = numbers_near(flow(RING, **p), [p["b"] / p["a"], 1, p["b"] / p["c"]])
    assert numbers["det"] == numbers["eigenvalue.1.re"] == numbers["eigenvalue.1.abs"] == 0
    assert numbers["eigenvalue.2.re"] < 0


@pytest.mark.parametrize("rhs", ["x^2 - 0.6*x + 0.09", "x^3 - 0.9*x^2 + 0.27*x - 0.027", "(a + b - c)*x"])
def test_a_multiple_root_has_no_slope(rhs):
    assert numbers_near(flow({"x": rhs}, a=0.1, b=0.2, c=0.3), [0.4 * ("a" not in rhs)])["trace"] == 0


def test_a_stiff_exchange_between_compartments_conserves_its_total():
    others = {i: [j for j in range(5) if j != i] for i in range(5)}
    rhs = {f"x{i}": " + ".join(f"k{j}{i}*x{j} - k{i}{j}*x{i}" for j in others[i]) for i in others}
    system = flow(rhs, **(first := rates([f"k{i}{j}" for i in others for j in others[i]], 0)))
    for seed in range(300):
        numbers = linear_numbers(system.at(rates(first, seed, decades=5)), np.zeros(5))
        assert numbers["eigenvalue.2.re"] < numbers["eigenvalue.1.re"] == 0


def test_a_map_that_preserves_area_has_moduli_of_exactly_one():
    system = iteration({"x": "y", "y": "(a + y)/x"}, a=0.7)
    x = find_equilibrium(system, [1.5, 1.5])
    assert (linear_numbers(system, x)["eigenvalue.1.abs"], growth_rate(system, x)) == (1, 0)


@pytest.mark.parametrize(
    ("rhs", "near", "expected"),
    [
        ({"x": "1e-30*x*(1 - x)"}, [1], -1e-30),
        ({"x": "1e12*(y - x)", "y": "1e-12*(1 - x)"}, [1, 1], -1e-12),
        ({"x": "1e9*(y - x)", "y": "1e9*(x - y) + 1 - y"}, [1, 1], -0.5),
        ({"x": "y", "y": "-x - 1e-12*y"}, [0, 0], -5e-13),
        ({"x": "x*(1 - y - 1e-11*x)", "y": "y*(x - 1)"}, [1, 1], -5e-12),
        ({"x": "y", "y": "-x - 2*y"}, [0, 0], -1),
    ],
)
def test_a_truly_small_rate_keeps_its_sign(rhs, near, expected):
    assert numbers_near(flow(rhs), near)["eigenvalue.1.re"] == pytest.approx(expected, rel=1e-3, abs=0)


def test_a_parameter_on_its_switch_is_no_rounding():
    assert numbers_near(flow({"x": "(0.5 - (a >= 0.3))*x"}, a=0.3), [0])["trace"] == -0.5


def test_noise_on_its_threshold():
    system = flow({"x": "-k*x", "y": "-y"}, noise={"x": "s*x"}, k=0.045, s=0.3)
    assert mean_square_rate(system, np.zeros(2)) == 0
    assert mean_square_rate(system.at({"s": 0.3 + 1e-12}), np.zeros(2)) > 0
    assert almost_sure_exponent(system.at({"k": -0.045}), np.zeros(2)) == 0


@pytest.mark.parametrize(("growth", "attack"), [(2, 0.5), (1.3, 1e-6), (7, 300)])
def test_a_neimark_sacker_point_that_preserves_area_has_no_l1(growth, attack):
    escape = "(1 + a*P/m)^(-m)"
    system = iteration({"N": f"R*N*{escape}", "P": f"N*(1 - {escape})"}, R=growth, a=attack, m=0.8)
    parasitoids = 0.8 * (growth**1.25 - 1) / attack
    point = find_neimark_sacker(system, np.array([growth / (growth - 1), 1]) * parasitoids, "m", [0.5, 2])
    assert (point.at, point.l1) == (pytest.approx(1), 0)
    assert point.transversality > 0


def test_a_hopf_point_whose_whole_cubic_term_vanishes_with_the_parameter():
    found = find_hopf(radial("(m^2 - 0.3)*(1 - R)", m=0.2), np.zeros(2), "m", [0.1, 1])
    assert (found.coefficient, found.transversality.real) == (0, pytest.approx(2 * 0.3**0.5))


def test_a_crossing_at_zero_speed_has_no_transversality():
    found = find_hopf(radial("(m - 0.3)^3 - R", m=-1), np.zeros(2), "m", [-1, 0.7])
    assert (found.transversality, found.c1) == (0, pytest.approx(-2))
    assert np.isnan(found.slope).all()


def test_a_truly_small_cubic_term_keeps_its_sign():
    found = find_hopf(radial("m - 1e-12*R", "1 + R", m=-1), np.zeros(2), "m", [-1, 0.7])
    assert found.c1 == pytest.approx(-2e-12, rel=1e-2, abs=0)


@pytest.mark.parametrize(
    ("rhs", "slope"), [("0.5*x - sign(x)*(1 - exp(-abs(x)))", -0.5), ("-x + 1/(1 + exp(-1000*(x - 0.8)))", -1)]
)
def test_a_slope_that_exists_is_given(rhs, slope):
    assert numbers_near(flow({"x": rhs}), [0])["trace"] == pytest.approx(slope)


def test_what_a_kink_lacks_is_refused():
    with pytest.raises(AnalysisError, match="no derivative"):
        numbers_near(flow({"x": "abs(x - 0.3) - 2*(x - 0.1 - 0.2)"}), [0.4])
    with pytest.raises(AnalysisError, match="no second derivative"):
        find_hopf(flow({"x": "y", "y": "m*y - x - y*abs(y)"}, m=-1), np.zeros(2), "m", [-1, 0.7])
