import numpy as np
import pytest
import sdeint
from scipy import linalg, stats

from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.coloured import Coloured
from noisyprey.models.terms.telegraph import Telegraph
from noisyprey.models.terms.white import White
from solvers.ensemble.examples import (
    PAIR,
    RATIO,
    affine,
    all_paths,
    assert_within_errors,
    driven,
    ensemble,
    increments,
    ratio,
)

CHAIN = Model(
    {f"n{i}": f"n{i}*(1 - n{i}) - n{i}*n{(i + 1) % 10}^2/(1 + n{i}^2)^(3/2)" for i in range(9)}
    | {"n9": "exp(-n9) + sin(n0)/(2 + n1^2)^2 - min(n9, 2)*abs(n9)^0.7"},
    terms=(White({"n0": "0.1*n1", "n2": "0", "n4": "0.2*sqrt(1 + n4^2)", "n9": "0.1"}),),
)


def against_sdeint(system, start, noisy):
    run = ensemble(system, start, 2, 0.01, records=201)
    ours, drawn = run.simulate(0).values, increments(run.plan, len(noisy))
    for path in (0, 100, 255):
        theirs = sdeint.itoEuler(
            lambda x, t: system.rhs(x),
            lambda x, t: np.diag(system.noise(x))[:, noisy],
            np.array(start),
            run.plan.times,
            dW=drawn[..., path],
        )
        np.testing.assert_allclose(ours[..., path].T, theirs, rtol=1e-12)


def test_euler_equals_sdeint_on_the_same_increments():
    against_sdeint(ratio(0.3), [0.7, 0.3], [0, 1])


def test_ten_variables_with_three_noises_and_transcendental_terms_equal_sdeint():
    against_sdeint(System(CHAIN, {}), np.linspace(0.5, 1.4, 10), [0, 4, 9])


@pytest.mark.parametrize(("method", "order"), [("euler", 0.5), ("milstein", 1.0)])
def test_strong_order_on_geometric_brownian_motion(method, order):
    steps, errors = 2.0 ** -np.arange(5, 11), []
    for dt in steps:
        run = ensemble(affine(r=0.5, s=0.8), 1.0, 1, dt, paths=2048, method=method)
        wiener = np.concatenate([increments(run.plan, 1, block).sum(axis=(0, 1)) for block in range(8)])
        errors.append(np.abs(all_paths(run)[0, -1] - np.exp(0.5 - 0.32 + 0.8 * wiener)).mean())
    assert np.polyfit(np.log(steps), np.log(errors), 1)[0] == pytest.approx(order, abs=0.05)


def test_geometric_brownian_motion_has_its_moments_and_quantiles():
    result = ensemble(affine(r=0.5, s=0.4), 1.0, 1, 1e-3, paths=50_000, method="milstein").run()
    t = result.times
    assert_within_errors(result.mean("x"), np.exp(0.5 * t))
    assert_within_errors(result.variance("x"), np.exp(t) * np.expm1(0.16 * t))
    assert_within_errors(result.second_moment("x", "x"), np.exp(1.16 * t))
    for level in (0.01, 0.25, 0.5, 0.99):
        assert_within_errors(result.quantile("x", level), np.exp(0.42 * t + 0.4 * np.sqrt(t) * stats.norm.ppf(level)))


def test_covariances_of_a_linear_system_solve_lyapunovs_equation():
    result = ensemble(System(PAIR, {"s": 0.5}), [1, 2], 2, 1e-3, paths=20_000).run()
    drift = np.array([[-1.0, 0], [1, -2]])
    steady, flows = (
        linalg.solve_continuous_lyapunov(drift, -0.25 * np.eye(2)),
        linalg.expm(result.times[:, None, None] * drift),
    )
    exact, mean = steady - flows @ steady @ flows.mT, flows @ [1, 2]
    assert_within_errors(result.covariance("x", "y"), exact[:, 0, 1])
    assert_within_errors(result.variance("y"), exact[:, 1, 1])
    assert_within_errors(result.second_moment("x", "y"), exact[:, 0, 1] + mean[:, 0] * mean[:, 1])


def test_drivers_are_stationary_and_exactly_correlated_even_at_a_coarse_step():
    run = ensemble(driven(), [0, 0, 0], 2, 0.5, paths=100_000)
    *_, w, z, eta = all_paths(run)
    t = run.plan.times
    assert set(np.unique(z)) == {-0.7, 0.7}
    assert stats.kstest(eta[-1], "norm", args=(0, 0.9 / np.sqrt(3))).pvalue > 1e-3
    expected = [(z, 0), (z * z[0], 0.49 * np.exp(-2 * t)), (eta**2, 0.27), (eta * eta[0], 0.27 * np.exp(-1.5 * t))]
    for sample, exact in [*expected, (w**2, t), (w * eta, 0), (z * eta, 0)]:
        np.testing.assert_array_less(np.abs(sample.mean(axis=1) - exact), 4 * stats.sem(sample, axis=1) + 1e-12)


@pytest.mark.parametrize("dt", [0.5, 0.01])
def test_the_integral_of_a_telegraph_is_exact_at_any_step(dt):
    still = {"still": "abs(abs(u) - level*t) < 1e-9"}
    result = ensemble(driven(), [0, 0, 0], 2, dt, paths=50_000, observables=still).run()
    t = result.times
    assert_within_errors(result.variance("u"), 2 * 0.49 * (2 * t + np.expm1(-2 * t)) / 4)
    assert_within_errors(result.mean("still"), np.exp(-t))


def test_the_integral_of_ornstein_uhlenbeck_noise_has_its_variance():
    result = ensemble(driven(), [0, 0, 0], 2, 0.005, paths=20_000).run()
    t = result.times
    assert_within_errors(result.variance("v"), 2 * 0.27 * (1.5 * t + np.expm1(-1.5 * t)) / 1.5**2)


def test_multiplicative_telegraph_noise_alone_has_the_mean_of_its_two_state_system():
    model = Model({"x": "-x/2"}, terms=(Telegraph("z", "1", "0.8", {"x": "x"}),))
    result = ensemble(System(model, {}), 1.0, 2, 1e-3, paths=20_000).run()
    exact = (
        linalg.expm(result.times[:, None, None] * np.array([[0.3 - 0.5, 0.5], [0.5, -1.3 - 0.5]])).sum(axis=(1, 2)) / 2
    )
    assert_within_errors(result.mean("x"), exact)


def test_the_drivers_keep_their_constants_in_a_model_with_switches():
    system = System(Model({"x": "abs(x) + (x > a)"}, terms=(Coloured("eta", "2", "1", {}),)), {"a": 0.5})
    assert_within_errors(ensemble(system, 0.1, 2, 0.1, paths=2000).run().variance("eta"), 0.25)


def test_paths_do_not_depend_on_the_recorded_times():
    few, many = (ensemble(driven(), [0, 0, 0], 2.1, 0.1, records=records).simulate(1).values for records in (2, 8))
    np.testing.assert_array_equal(few[:, -1], many[:, -1])


def test_a_step_that_does_not_divide_the_horizon_is_shortened():
    run = ensemble(affine(a=1), 1.0, 1, 0.3)
    assert (run.plan.steps, ensemble(affine(), 1.0, 2.1, 0.3).plan.steps) == (4, 7)
    np.testing.assert_allclose(run.run().mean("x").value, 1 + run.plan.times)


def test_what_cannot_be_simulated_is_refused():
    with pytest.raises(AnalysisError, match="give `near`"):
        ensemble(System(RATIO, ratio(1).parameters), [1, 1], 1, 0.1).run()


@pytest.mark.parametrize(
    "changes", [{"dt": 0}, {"dt": 2}, {"dt": np.nan}, {"paths": 1}, {"records": 1}, {"start": -1, "boundary": "absorb"}]
)
def test_a_senseless_plan_is_bad_input(changes):
    with pytest.raises(InputError):
        ensemble(affine(), **{"start": 1, "t_end": 1, "dt": 0.1} | changes)
