"""Lyapunov exponents against closed forms, invariants and published values."""

import math

import numpy as np
import pytest
from pytest import approx

from noisyprey.analysis.lyapunov.spectrum import resolution, spectrum
from noisyprey.models.model import Model
from noisyprey.models.system import System

HENON = Model({"x": "1 + y - a*x^2", "y": "b*x"}, "map")
RATIO = Model({"x": "x*(2 - x) - a*x*y/(x + y)", "y": "0.79*y + 1.1*x*y/(x + y)"}, "map")
RICKER = Model({"x": "x*exp(r*(1 - x))"}, "map")
LORENZ = Model({"x": "s*(y - x)", "y": "x*(r - z) - y", "z": "x*y - b*z"})
VOLTERRA = Model({"x": "x*(a + c*x - y)", "y": "y*(x - 1)"})


def test_henon_has_the_published_exponent_and_shrinks_areas_by_b():
    found = spectrum(System(HENON, {"a": 1.4, "b": 0.3}), [0.1, 0.1], 1e6, 1e3)
    assert found.exponents[0] == approx(0.41922, abs=4 * found.errors[0])
    assert found.exponents.sum() == approx(math.log(0.3), abs=1e-10)
    assert found.exponents[0] > resolution(found.errors[0], 1e6)


def test_the_standard_error_is_the_scatter_between_starts():
    system = System(HENON, {"a": 1.4, "b": 0.3})
    runs = [spectrum(system, start, 2e4, 100, False) for start in np.random.default_rng(0).uniform(0, 0.1, (60, 2))]
    scatter = np.std([run.exponents[0] for run in runs], ddof=1)
    assert np.mean([run.errors[0] for run in runs]) == approx(scatter, rel=0.35)


def test_a_singular_jacobian_leaves_the_exponent_that_exists():
    found = spectrum(System(HENON, {"a": 2, "b": 0}), [0.1234, 0], 1e5, 100)  # the Ulam map
    assert found.exponents == approx([math.log(2)], abs=1e-3)
    assert "singular" in found.cause


def test_an_escape_is_reported():
    found = spectrum(System(HENON, {"a": 1.4, "b": 0.3}), [5, 5], 1000, 0)
    assert (found.fate, found.exponents.size) == ("escapes", 0)


@pytest.mark.parametrize(("r", "fate", "exponent"), [(0.5, "persists", math.log(0.5)), (-0.5, "extinct", -0.5)])
def test_a_fixed_point_gives_its_multiplier(r, fate, exponent):
    found = spectrum(System(RICKER, {"r": r}), [0.3], 1e4, 1e3)
    assert (found.fate, found.exponents[0]) == (fate, approx(exponent, abs=1e-10))


def test_a_map_recovers_from_below_the_smallest_float():
    # In u = ln x the map is u + r(1 − exp(u)), which cannot underflow, and has the same exponent.
    found = spectrum(System(RICKER, {"r": 9.5}), [0.1], 1e6, 0)
    logs = spectrum(System(Model({"u": "u + r*(1 - exp(u))"}, "map"), {"r": 9.5}), [math.log(0.1)], 1e6, 0)
    assert logs.record.states.real.min() < -750
    assert found.fate == "persists"
    assert found.exponents == approx(logs.exponents, abs=4 * np.hypot(found.errors[0], logs.errors[0]))


def test_a_focus_gives_its_modulus_twice():
    system, x = System(RATIO, {"a": 1.14}), 1 - 1.14 * 0.89 / 1.1
    modulus = np.abs(np.linalg.eigvals(system.jacobian([x, x * 0.89 / 0.21])))
    assert spectrum(system, [0.08, 0.3], 1e6, 1e3).exponents == approx(np.log(modulus), abs=1e-5)


def test_an_invariant_curve_that_dives_below_1e_minus_40_has_exponent_zero():
    system, state, least = System(RATIO, {"a": 1.21645}), np.array([0.0165, 0.07]), 1.0
    for _ in range(5000):
        state = system.rhs(state)
        least = min(least, state[0])
    found = spectrum(system, state, 1e6, 0)
    assert 0 < least < 1e-40
    assert found.fate == "persists"
    assert abs(found.exponents[0]) < min(1e-4, resolution(found.errors[0], 1e6))


def test_blocks_do_not_keep_step_with_a_cycle_and_so_feign_chaos():
    # Twenty equal blocks gave 1.0e-4 ± 4e-7 here. The exponent is zero.
    x = 1 - 1.216 * 0.89 / 1.1
    found = spectrum(System(RATIO, {"a": 1.216}), [1.1 * x, x * 0.89 / 0.21], 2e5, 2e4, whole=False)
    assert abs(found.exponents[0]) < found.errors[0]


def test_extinction_where_there_is_no_derivative_gives_no_exponent():
    found = spectrum(System(RATIO, {"a": 1.2223}), [0.02, 0.085], 1e5, 0)
    assert (found.fate, found.exponents.size) == ("extinct", 0)


def test_lorenz_has_the_published_spectrum():
    found = spectrum(System(LORENZ, {"s": 10, "r": 28, "b": 8 / 3}), [1, 1, 20], 500, 20)
    assert found.exponents == approx([0.9056, 0, -14.5723], abs=0.05)
    assert found.exponents.sum() == approx(-41 / 3, abs=1e-6)


def test_a_stiff_flow_gives_the_real_parts_of_its_eigenvalues():
    system = System(LORENZ, {"s": 1e6, "r": 0.5, "b": 2})
    roots = np.sort(np.linalg.eigvals(system.jacobian([0, 0, 0])))[::-1]
    assert spectrum(system, [1, 1, 1], 100, 30).exponents == approx(roots, rel=1e-6)


def test_exponents_do_not_depend_on_units_that_are_far_apart():
    spiral = System(Model({"x": "-0.1*x - 1e-12*(y - 1e12)", "y": "1e12*x - 0.1*(y - 1e12)"}), {})
    for start in ([1, 1e12], [1, 0]):
        assert spectrum(spiral, start, 200, 10).exponents == approx([-0.1, -0.1], abs=0.01)


def test_a_map_in_units_that_are_far_apart_has_all_its_exponents():
    system = System(Model({"x": "1 + 1e12*y - a*x^2", "y": "1e-12*b*x"}, "map"), {"a": 1.4, "b": 0.3})
    assert spectrum(system, [0.1, 0], 5000, 100).exponents.sum() == approx(math.log(0.3))


def test_an_invader_that_arrives_late_is_measured_by_its_later_size():
    found = spectrum(System(VOLTERRA, {"a": 1.1, "c": -1}), [1, 1e-40], 4000, 100)
    assert found.record.states[:, -1].real == approx([1, 0.1])
    assert found.exponents.size == 2


def test_a_flow_recovers_from_below_the_smallest_float():
    # x − ln x + y − ln y is conserved, so the prey falls to about exp(−1000), and both exponents are zero.
    found = spectrum(System(VOLTERRA, {"a": 1, "c": 0}), [1, 1000], 5e4, 0)
    assert found.fate == "persists"
    assert found.exponents == approx([0, 0], abs=5e-4)


def test_a_flow_that_loses_its_predator_keeps_its_exponents():
    found = spectrum(System(VOLTERRA, {"a": 0.2, "c": -1}), [1, 1], 500, 200)
    assert (found.fate, found.exponents) == ("extinct", approx([-0.2, -0.8], abs=1e-6))


def test_a_flow_that_blows_up_is_reported():
    assert spectrum(System(VOLTERRA, {"a": 1, "c": 1}), [1, 0], 10, 0).fate == "escapes"


def test_ten_variables():
    chain = Model({f"x{i}": f"{(i + 1) / 12}*x{i} + " + (f"x{i - 1}" if i else "1") for i in range(10)}, "map")
    found = spectrum(System(chain, {}), np.ones(10), 1000, 1000)
    assert found.exponents == approx(np.log(np.arange(10, 0, -1) / 12), abs=1e-9)
