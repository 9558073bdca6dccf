import numpy as np
import pytest
from scipy import special, stats

from noisyprey.errors import AnalysisError
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.white import White
from solvers.ensemble.examples import affine, all_paths, assert_within_errors, ensemble, increments, ratio

# Watching Brownian motion only at steps moves the barrier out by this many √dt.
OVERSHOOT = -special.zeta(0.5) / np.sqrt(2 * np.pi)


@pytest.mark.parametrize("boundary", ["none", "absorb", "reflect"])
def test_each_rule_is_the_stated_one(boundary):
    run = ensemble(affine(b=1), 0.5, 1, 0.01, records=101, boundary=boundary)
    x, expected, first = np.full(256, 0.5), [], np.full(256, np.inf)
    for step, [dw] in enumerate(increments(run.plan, 1), 1):
        first = np.minimum(first, np.where(x + dw <= 0, step, np.inf))
        x = {"none": x + dw, "absorb": np.where(first <= step, 0, x + dw), "reflect": abs(x + dw)}[boundary]
        expected.append(x)
    block = run.simulate(0)
    np.testing.assert_allclose(block.values[0, 1:], expected, atol=1e-13)
    np.testing.assert_array_equal(block.exit_step, first)
    assert 50 < np.isfinite(first).sum() < 200


def test_exits_of_brownian_motion_follow_the_reflection_principle():
    result = ensemble(affine(b=1), 1.0, 4, 1e-3, paths=20_000).run()
    distance = 1 + OVERSHOOT * np.sqrt(1e-3)
    times = np.array([0.2, 0.77, 4])
    assert_within_errors(result.exited(times), 2 * stats.norm.sf(distance / np.sqrt(times)))
    assert result.exited().value[[0, -1]].tolist() == [0, result.exited(times).value[-1]]
    median, error = result.exit_time()
    exact = stats.levy(scale=distance**2)
    assert abs(median - exact.median()) < 4 * error
    assert error == pytest.approx(0.5 / np.sqrt(20_000) / exact.pdf(exact.median()), rel=0.25)
    with pytest.raises(AnalysisError, match=r"only 6\d\.\d% of the paths"):
        result.exit_time(0.9)


def test_an_exit_long_before_the_first_record_is_timed():
    result = ensemble(affine(a=-1), 0.01225, 10, 1e-4, boundary="absorb").run()
    assert result.exit_time() == pytest.approx((0.0123, 0))


def test_reflected_brownian_motion_is_a_folded_normal():
    result = ensemble(affine(b=1), 0.5, 1, 0.01, paths=20_000, boundary="reflect").run()
    grid = np.array([0.1, 0.5, 1, 2, 3])
    assert_within_errors(result.share_below("x", grid), stats.foldnorm(0.5).cdf(grid))


def test_absorbed_paths_of_a_ratio_dependent_model_stay_at_the_origin():
    run = ensemble(ratio(4), [0.05, 0.05], 5, 0.01, paths=1000, boundary="absorb")
    x, y = all_paths(run)
    assert ((x[1] == 0) & (y[1] == 0)).sum() > 100
    assert (x[-1][x[1] == 0] == 0).all()
    assert ((x[-1] > 0) & (y[-1] == 0)).any()
    assert run.run().overflowed[-1] == 0


def test_a_survivor_that_sees_zero_over_zero_goes_on_at_the_limit():
    system = System(Model({"x": "-1", "y": "-1", "z": "x*y/(x + y) - z"}), {})
    result = ensemble(system, [0, 0, 1], 1, 0.01, boundary="absorb").run()
    assert result.mean("z").value[-1] == pytest.approx(0.99**100)


def test_overflowed_paths_are_counted_and_the_rest_still_summarised():
    system = System(Model({"x": "x^3 - x"}, terms=(White({"x": "0.5"}),)), {})
    run = ensemble(system, 0.5, 4, 0.01, paths=1000)
    [x], result = all_paths(run), run.run()
    np.testing.assert_array_equal(result.overflowed, (~np.isfinite(x)).sum(axis=1))
    assert 100 < result.overflowed[-1] < 900
    assert result.quantile("x", 0.5).value[-1] == pytest.approx(np.median(x[-1][np.isfinite(x[-1])]), abs=0.01)
    hopeless = ensemble(system, 5.0, 4, 0.01).run()
    assert hopeless.overflowed[-1] == 256
    assert np.isnan([hopeless.mean("x").value[-1], hopeless.quantile("x", 0.5).value[-1]]).all()
