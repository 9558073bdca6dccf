"""An ensemble's paths are the single paths of the same increments, and both refuse the same things."""

import numpy as np
import pytest
from scipy import integrate

from classics import flow
from noisyprey.errors import AnalysisError, InputError
from noisyprey.solvers.path import Noise, draw_noise, sample_path
from solvers.ensemble.examples import SEED, affine, driven, ensemble, increments


def both(system, start, t_end, dt, boundary="none", method="euler"):
    """The states [variable, step, path] and first exits of a few paths, once they are seen to agree."""
    run = ensemble(system, start, t_end, dt, records=round(t_end / dt) + 1, boundary=boundary, method=method)
    block = run.simulate(0)
    noisy = [system.model.variables.index(name) for name in system.model.wiener]
    wiener = np.zeros((run.plan.steps, system.size, 256))
    wiener[:, noisy] = increments(run.plan, len(noisy))
    for k in range(6):
        noise = Noise(run.plan.step, wiener[..., k], (None,), run.seed)
        path = sample_path(system, np.array(start, dtype=float), noise, method, boundary)
        np.testing.assert_allclose(path.states, block.values[..., k], rtol=1e-9)
        assert (path.exit or np.inf) == block.exit_step[k]
    return block.values, block.exit_step, wiener


AXES = flow(
    {"fed": "0.2", "late": "t >= 0.495", "absent": "absent*fed", "alive": "fed > 0", "shaken": "0"},
    noise={"fed": "s", "absent": "sqrt(absent)", "shaken": "s*(alive > 0.3)"},
    s=1.0,
)


@pytest.mark.parametrize("boundary", ["none", "absorb", "reflect"])
def test_what_starts_at_zero_grows_by_inflow_and_otherwise_stays_absent(boundary):
    (_, late, absent, _, _), exits, _ = both(AXES.at({"s": 0}), [0, 0, 0, 0, 0], 1, 0.01, boundary, "milstein")
    assert late[-1] == pytest.approx(0.5)
    assert not absent.any()
    assert np.isinf(exits).all()
    _, exits, _ = both(AXES, [0.1, 0, 0, 0, 0], 1, 0.01, boundary, "milstein")
    assert np.isfinite(exits[:6]).any()


@pytest.mark.parametrize("first", [0, 0.1])
def test_an_absorbed_variable_stays_at_zero_despite_inflow_and_noise(first):
    (fed, _, _, alive, shaken), exits, _ = both(AXES, [first, 0, 0, 0, 0], 1, 0.01, "absorb", "milstein")
    np.testing.assert_array_equal(fed[1:] == 0, np.arange(1, 101)[:, None] >= exits)
    assert alive[-1] == pytest.approx(0.01 * (fed[:-1] > 0).sum(axis=0))  # the others see zero, not a stand-in
    assert not shaken.any()


def test_a_start_below_zero_exits_only_after_it_has_been_positive():
    (x,), exits, _ = both(affine(b=1), [-0.1], 1, 0.01)
    left = np.logical_or.accumulate(x > 0) & (x <= 0)
    np.testing.assert_array_equal(exits, np.where(left.any(axis=0), left.argmax(axis=0), np.inf))
    assert 0 < np.isfinite(exits).sum() < 256


def test_zero_over_zero_and_a_steep_sigmoid_lose_no_path():
    rhs = {"x": "-x*y/(x + y)", "y": "-y*log(y)", "z": "x*y/(x + y) + exp(1000*(z - 0.1))/(1 + exp(1000*(z - 0.1)))"}
    (x, y, z), _, wiener = both(flow(rhs, noise={"y": "sqrt(y)", "z": "0.01"}), [0, 0, 1], 0.1, 0.01)
    assert not x.any() and not y.any()
    assert z[-1] == pytest.approx(1.1 + 0.01 * wiener[:, 2].sum(axis=0))


def test_every_function_has_the_same_value_in_the_compiled_step():
    texts = [
        "if(x > 0.1, log(x), x^2) + heaviside(x) + sign(x) + (x > 0)*sqrt(x) + sqrt(max(-x, 0))",
        "floor(3*x) + ceil(5*x) + mod(x, 0.3) + mod(t, 0.25) + pow(2, x) + (x < 0 or not x < 0.2)",
        "erf(x) + sech(x) + coth(2 + x) + tanh(t) + atan2(x, 2) + sech(1000*x) + 1/(1 + exp(-1000*x))",
        "1 - exp(-1e-30*x^2) + log(1 + 1e-30*x^2)",
    ]
    system = flow({"x": "0"} | {f"y{k}": text for k, text in enumerate(texts)}, noise={"x": "1"})
    values, _, _ = both(system, [0, 0, 0, 0, 0], 0.2, 0.01)
    assert values[-1, -1] == pytest.approx(2e-32 * (values[0, :-1] ** 2).sum(axis=0), rel=1e-12, abs=0)


def test_drift_and_noise_follow_the_absolute_time():
    system = flow({"x": "cos(t)*x"}, noise={"x": "t*x/4"})
    (x,), _, wiener = both(system, [1], 2, 0.001, method="milstein")
    t = np.arange(2000) * 0.001
    exact = np.exp(np.sin(2) - integrate.quad(lambda s: s**2 / 32, 0, 2)[0] + t / 4 @ wiener[:, 0])
    assert x[-1] == pytest.approx(exact, rel=4e-3)


@pytest.mark.parametrize(
    ("system", "start", "options", "cause"),
    [
        (driven(rate=50), [0, 0, 0], {}, "correlation time of eta"),
        (driven(nu=50), [0, 0, 0], {}, "correlation time of z"),
        (driven(rate=0), [0, 0, 0], {}, "rate of the noise eta is 0"),
        (
            flow({"x": "0", "y": "0"}, noise={"x": "y", "y": "1"}),
            [1, 1],
            {"method": "milstein"},
            "on y.*Lévy",
        ),
        (flow({"x": "(t > 0.52)*(t < 0.53)"}), [1], {}, "pulse at t = 0.52 "),
        (affine(), [-1], {"boundary": "reflect"}, "below zero"),
    ],
)
def test_both_refuse_the_same(system, start, options, cause):
    with pytest.raises((AnalysisError, InputError), match=cause):
        ensemble(system, start, 1, 0.1, **options).run()
    with pytest.raises((AnalysisError, InputError), match=cause):
        noise = draw_noise(system, 1, 0.1, SEED)
        sample_path(system, np.array(start, dtype=float), noise, **{"method": "euler", "boundary": "none"} | options)
