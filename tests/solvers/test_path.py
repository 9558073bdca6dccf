"""Single sample paths against recursions written out by hand, and against closed forms."""

import numpy as np
import pytest

from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.coloured import Coloured
from noisyprey.models.terms.telegraph import Telegraph
from noisyprey.models.terms.white import White
from noisyprey.solvers.path import Noise, draw_noise, sample_path

seed = np.random.SeedSequence
GEOMETRIC = System(Model({"x": "a*x"}, terms=(White({"x": "s*x"}),)), {"a": 0.5, "s": 1.0})
# x falls onto the axis, and y measures the time for which x is positive.
FALLING = System(Model({"x": "-c", "y": "x/(x + 1e-9)"}, terms=(White({"x": "s"}),)), {"c": 1.0, "s": 0.0})
WALK = FALLING.at({"c": 0.3, "s": 1.0})


def driven(kind):
    """x is the integral of the noise."""
    driver = kind("eta", "rate", "s", {"x": "1"})
    return System(Model({"x": "0"}, terms=(driver,)), {"rate": 2.0, "s": 3.0})


def follow(system, start, t_end, dt, boundary="none", method="euler"):
    noise = draw_noise(system, t_end, dt, seed(0))
    return sample_path(system, np.array(start, dtype=float), noise, method, boundary), noise


def test_a_seed_fixes_the_increments_and_they_have_variance_dt():
    first, again, other = (draw_noise(WALK, 100, 0.01, seed(k)).wiener for k in (1, 1, 2))
    assert np.array_equal(first, again)
    assert np.cov(np.hstack([first, other]).T) == pytest.approx(0.01 * np.eye(4), abs=6e-4)


def test_the_step_is_shortened_to_end_on_the_horizon():
    path, noise = follow(GEOMETRIC, [1], 1, 0.3)
    assert (noise.dt, path.times[-1]) == (0.25, 1)
    assert len(draw_noise(GEOMETRIC, 0.9, 0.3, seed(0)).wiener) == 3


@pytest.mark.parametrize(("method", "correction"), [("euler", 0), ("milstein", 0.5)])
def test_white_noise_follows_the_scheme_across_chunks(method, correction):
    path, noise = follow(GEOMETRIC, [2], 1.5, 0.001, method=method)
    dw = noise.wiener[:, 0]
    expected = 2 * np.cumprod(1 + 0.5 * noise.dt + dw + correction * (dw**2 - noise.dt))
    assert path.states[0, 1:] == pytest.approx(expected, rel=1e-11)
    assert path.exit is None and not path.overflowed


@pytest.mark.parametrize(("method", "order"), [("euler", 0.5), ("milstein", 1)])
def test_strong_orders_on_a_refined_brownian_path(method, order):
    errors = np.zeros(2)
    for k in range(60):
        coarse = fine = draw_noise(GEOMETRIC, 1, 1 / 16, seed(k))
        for level in range(4):
            fine = fine.halved(seed([k, level + 1]))
        exact = np.exp(coarse.wiener.sum())  # since a = s²/2
        errors += [
            abs(sample_path(GEOMETRIC, np.ones(1), w, method, "none").states[0, -1] / exact - 1) for w in (coarse, fine)
        ]
    assert np.log(errors[0] / errors[1]) / np.log(16) == pytest.approx(order, abs=0.2)


def test_the_bridge_keeps_the_path_and_gives_independent_halves():
    noise = draw_noise(GEOMETRIC, 200, 0.01, seed(0))
    halves = noise.halved(seed(1)).wiener.reshape(-1, 2)
    assert halves.sum(axis=1) == pytest.approx(noise.wiener[:, 0])
    assert np.cov(halves.T) == pytest.approx(0.005 * np.eye(2), abs=2e-4)


def test_an_ornstein_uhlenbeck_noise_is_exact_at_a_long_step():
    path, noise = follow(driven(Coloured), [0], 3000, 0.4)
    eta = np.diff(path.states[0]) / noise.dt
    assert eta.var() == pytest.approx(3**2 / (2 * 2), rel=0.08)  # Euler's update would give two thirds more
    assert np.corrcoef(eta[1:], eta[:-1])[0, 1] == pytest.approx(np.exp(-2 * 0.4), abs=0.04)


def test_an_ornstein_uhlenbeck_noise_starts_stationary():
    system = driven(Coloured)
    starts = [draw_noise(system, 0.5, 0.5, seed(k)).drawn[0] for k in range(800)]
    assert np.var(starts) == pytest.approx(9 / 4, rel=0.2)


def test_a_telegraph_noise_flips_at_half_its_rate_and_between_steps():
    system = driven(Telegraph)
    assert len(draw_noise(system, 10_000, 0.5, seed(0)).drawn[0][1]) == pytest.approx(10_000, rel=0.04)
    noise = Noise(1.0, np.ones((2, 2)), ((3.0, np.array([0.25, 1.5])),), np.random.SeedSequence(1))
    system = system.at({"rate": 1.0})
    assert sample_path(system, np.zeros(1), noise, "euler", "none").states[0] == pytest.approx([0, -1.5, -1.5])


@pytest.mark.parametrize(
    ("boundary", "x"),
    [
        ("none", [0.625, 0.375, 0.125, -0.125, -0.375]),
        ("stop", [0.625, 0.375, 0.125, -0.125]),
        ("absorb", [0.625, 0.375, 0.125, 0, 0]),
        ("reflect", [0.625, 0.375, 0.125, 0.125, 0.125]),
    ],
)
def test_every_rule_at_the_axes_reports_the_first_exit(boundary, x):
    path, _ = follow(FALLING, [0.625, 1], 1, 0.25, boundary)
    assert path.states[0].tolist() == x
    assert path.exit == 3


def test_the_others_go_on_after_one_variable_is_absorbed():
    path, _ = follow(WALK, [0.1, 1], 20, 0.01, "absorb")
    assert not path.states[0, path.exit :].any()
    assert path.states[1, -1] == pytest.approx(1 + path.times[path.exit], abs=1e-4)


def test_additive_noise_with_many_reflections_loses_no_increment():
    path, noise = follow(WALK, [0.1, 1], 20, 0.01, "reflect")
    free = path.states[0, :-1] - 0.3 * noise.dt + noise.wiener[:, 0]
    assert (free < 0).sum() > 10
    assert path.states[0, 1:] == pytest.approx(abs(free))
    assert path.exit == 1 + np.argmax(free <= 0)


def test_an_overflow_ends_the_path_and_is_reported():
    path, _ = follow(GEOMETRIC.at({"a": 1e60}), [1], 10, 1)
    assert path.overflowed and len(path.times) == 6 and np.isfinite(path.states).all()
