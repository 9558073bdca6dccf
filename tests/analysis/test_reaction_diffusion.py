"""The method of lines against closed forms."""

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import expm

from classics import flow
from noisyprey.analysis import reaction_diffusion
from noisyprey.analysis.reaction_diffusion import cosine_amplitudes, refine
from noisyprey.errors import AnalysisError
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.diffusion import Diffusion
from noisyprey.solvers import field as lines
from noisyprey.solvers.field import solve
from noisyprey.solvers.orbit import follow

LOGISTIC = Model({"u": "r*u*(1 - u)"}, terms=(Diffusion({"u": "D"}),))
TIMES = np.linspace(0, 2, 5)


def test_a_linear_wave_follows_the_matrix_exponential_to_second_order():
    model = Model({"a": "b - a", "b": "c - 2*a", "c": "a - c"}, terms=(Diffusion({"a": "0.3", "b": "0.1"}),))
    matrix = np.array([[-1, 1, 0], [-2, 0, 1], [1, 0, -1]]) - np.pi**2 * np.diag([0.3, 0.1, 0])
    found = refine(System(model, {}), lambda u: np.outer([1, 2, 3], np.cos(np.pi * u)), 2, TIMES, 1e-4)
    amplitudes = np.transpose([expm(matrix * t) @ [1, 2, 3] for t in TIMES])
    exact = amplitudes[..., None] * np.cos(np.pi * np.linspace(0, 2, found.field.shape[-1]))
    changes = np.array(list(found.changes.values()))
    assert changes[:-1] / changes[1:] == approx(4, rel=0.02)
    assert (np.abs(found.field - exact).max(axis=(1, 2)) < changes[-1] * np.ptp(exact, axis=(1, 2))).all()


def test_fishers_equation_carries_its_exact_travelling_wave():
    def wave(u, t):  # Substitution shows that it solves uₜ = u(1 − u) + uₓₓ.
        return (1 + np.exp((u - 40) / np.sqrt(6) - 5 * t / 6)) ** -2

    field = refine(System(LOGISTIC, {"r": 1, "D": 1}), lambda u: wave(u, 0)[None], 80, TIMES, 1e-3).field
    assert field[0] == approx(wave(np.linspace(0, 80, field.shape[-1]), TIMES[:, None]), abs=5e-4)


def test_nagumos_front_keeps_its_exact_speed_over_a_long_way():
    def wave(u, t):
        return 1 / (1 + np.exp((u - 20 - t * (1 - 2 * 0.25) / np.sqrt(2)) / np.sqrt(2)))

    system, times = flow({"u": "u*(1 - u)*(u - 0.25)"}, diffusion={"u": "1"}), np.linspace(0, 200, 5)
    found = refine(system, lambda u: wave(u, 0)[None], 120, times, 1e-3)
    assert found.is_extrapolated and found.field.min() >= 0
    assert found.field[0] == approx(wave(np.linspace(0, 120, found.field.shape[-1]), times[:, None]), abs=2e-4)


@pytest.mark.slow
def test_fishers_front_from_a_step_agrees_with_another_method():
    times = np.array([0, 40, 80.0])
    field = refine(System(LOGISTIC, {"r": 1, "D": 1}), lambda u: 1.0 * (u < 10)[None], 220, times, 1e-3).field[0]
    # By explicit Runge–Kutta on cells of 0.2 and 0.1 that have a face at the step, extrapolated to no width.
    assert np.trapezoid(field[1:], dx=220 / (field.shape[1] - 1)) == approx([81.9476, 160.9461], abs=1e-3)


def test_a_seed_between_the_points_of_coarse_grids_keeps_its_mass():
    found = refine(System(LOGISTIC, {"r": 0, "D": 0.01}), lambda u: 1.0 * (abs(u - 0.3) < 1e-3)[None], 1, TIMES, 1e-3)
    assert cosine_amplitudes(found.field[0, -1])[0] == approx(2e-3, rel=1e-5)


def test_no_mass_crosses_the_ends_and_a_rough_start_stays_positive():
    start = np.random.default_rng(0).uniform(size=(1, 41)) ** 8
    field = solve(System(LOGISTIC, {"r": 0, "D": 0.01}), start, 1, TIMES)[0]
    assert np.trapezoid(field) == approx(np.trapezoid(start[0]), rel=1e-9)
    assert field[1:].min() > 0


def test_cosine_amplitudes():
    u = np.linspace(0, np.pi, 9)
    assert cosine_amplitudes(2 - 3 * np.cos(2 * u) + np.cos(8 * u)) == approx([2, 0, -3, 0, 0, 0, 0, 0, 1], abs=1e-14)


@pytest.mark.parametrize(("r", "diffusion", "cause"), [(-9, 1, "blows up|reaches only"), (1, -1, "negative")])
def test_a_problem_without_a_solution_is_refused(r, diffusion, cause, monkeypatch):
    monkeypatch.setattr(lines, "MOST_STEPS", 10_000)
    with pytest.raises(AnalysisError, match=cause):
        solve(System(LOGISTIC, {"r": r, "D": diffusion}), np.full((1, 9), 2.0), 1, TIMES)


def test_a_grid_that_does_not_converge_gives_no_field(monkeypatch):
    monkeypatch.setattr(reaction_diffusion, "MOST_CELLS", 128)
    with pytest.raises(AnalysisError, match="has not converged"):
        refine(System(LOGISTIC, {"r": 1, "D": 1e-3}), lambda u: 1.0 * (u < 0.3)[None], 1, TIMES, 1e-5)


def test_a_uniform_field_follows_the_flow_through_a_deep_trough():
    rhs = {"x": "x*(1 - x/5) - x*y/(1 + x)", "y": "x*y/(1 + x) - 0.1*y", "z": "z*(x + y)"}
    system, times = flow(rhs, diffusion={"x": "1", "y": "2", "z": "3"}), np.linspace(0, 200, 11)
    found = solve(system, np.outer([1, 1, 0], np.ones(9)), 1, times)[..., 0]
    assert found[0].min() < 1e-15
    assert found == pytest.approx(follow(system, [1, 1, 0], 200).at(times), rel=1e-4, abs=0)


def test_a_pulse_in_time_is_not_stepped_over():
    system = flow({"x": "(t > 50)*(t < 50.001) + exp(-((t - 70)/0.001)^2)"}, diffusion={"x": "1"})
    found = solve(system, np.zeros((1, 9)), 1, np.array([0, 100.0]))
    assert found[0, -1] == pytest.approx(1e-3 * (1 + np.sqrt(np.pi)), rel=1e-6)
