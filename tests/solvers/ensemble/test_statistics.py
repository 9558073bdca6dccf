import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.arithmetic import FUNCTIONS
from noisyprey.models.expression import evaluate, parse
from noisyprey.models.system import System
from noisyprey.solvers.ensemble import Ensemble
from noisyprey.solvers.ensemble.observables import over_arrays
from solvers.ensemble.examples import PAIR, affine, all_paths, ensemble, ratio

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def test_streamed_statistics_equal_those_of_the_stored_paths():
    distance = {"r": "sqrt((x - x_eq)^2 + (y - y_eq)^2)"}
    run = ensemble(ratio(0.3), [0.7, 0.3], 2, 0.01, paths=3001, observables=distance)
    result, (x, y) = run.run(), all_paths(run)
    r = np.hypot(x - 0.45, y - 0.45)
    centred = (x - x.mean(axis=1, keepdims=True)) * (y - y.mean(axis=1, keepdims=True)) * 3001 / 3000
    for estimate, sample in [
        (result.mean("x"), x),
        (result.mean("r"), r),
        (result.second_moment("x", "r"), x * r),
        (result.second_moment("y", "y"), y * y),
        (result.covariance("x", "y"), centred),
    ]:
        np.testing.assert_allclose(estimate, [sample.mean(axis=1), stats.sem(sample, axis=1)], rtol=1e-10, atol=1e-14)
    np.testing.assert_allclose(result.variance("y").value, y.var(axis=1, ddof=1), rtol=1e-10, atol=1e-25)


def test_standard_errors_match_the_scatter_between_seeds():
    run = ensemble(affine(r=0.2, s=0.3), 1.0, 1, 0.1, paths=2048, records=2)
    results = [Ensemble(run.system, run.plan, np.random.SeedSequence(seed)).run() for seed in range(150)]
    estimates = np.array([[r.mean("x"), r.variance("x"), r.quantile("x", 0.9)] for r in results])[..., -1]
    np.testing.assert_allclose(estimates[..., 0].std(axis=0), estimates[..., 1].mean(axis=0), rtol=0.2)


@pytest.mark.parametrize(("centre", "spread"), [(1e9, 1e-2), (1e-30, 1e-32), (0, 1e40)])
def test_badly_scaled_states_keep_their_variance_and_quantiles(centre, spread):
    plain, scaled = (ensemble(affine(b=b), x, 1, 0.25, paths=2000).run() for x, b in ((0, 1), (centre, spread)))
    np.testing.assert_allclose(np.divide(scaled.variance("x"), spread**2), plain.variance("x"), rtol=1e-4)
    quantiles = (scaled.quantile("x", 0.9).value - centre) / spread
    np.testing.assert_allclose(quantiles, plain.quantile("x", 0.9).value, atol=1e-3)


@pytest.mark.parametrize("level", [0.01, 0.05, 0.5, 0.9, 0.99])
def test_quantiles_have_the_right_rank_under_heavy_tails(level):
    wild = {"wide": "exp(8*x)", "cauchy": "x/y"}
    run = ensemble(System(PAIR, {"s": 1}), [0, 0], 1, 0.1, paths=20_000, observables=wild)
    result, (x, y) = run.run(), all_paths(run)[:, -1]
    for name, sample in {"x": x, "wide": np.exp(8 * x), "cauchy": x / y}.items():
        value = result.quantile(name, level).value[-1]
        assert np.mean(sample < value) == pytest.approx(level, abs=0.001)
        assert result.share_below(name, value).value == pytest.approx(level)


def test_quantiles_inside_an_atom_are_the_atom():
    clipped = {"clipped": "min(max(x, 0.5), 1.5)", "sign": "sign(x - 1)*(abs(x - 1) > 0.5)"}
    result = ensemble(affine(b=1), 1.0, 1, 0.01, paths=5000, boundary="absorb", observables=clipped).run()
    assert result.quantile("x", 0.2).value[[0, -1]].tolist() == [1, 0]
    assert [result.quantile("clipped", level).value[-1] for level in (0.1, 0.9)] == [0.5, 1.5]
    assert [result.quantile("sign", level).value[-1] for level in (0.1, 0.5, 0.9)] == [-1, 0, 1]


def test_the_distribution_function_gives_a_histogram():
    run = ensemble(affine(r=0.1, s=0.5), 1.0, 1, 0.01, paths=20_000)
    edges = np.linspace(0, 12, 61)
    counts, _ = np.histogram(all_paths(run)[0, 2], edges)
    estimated = 20_000 * np.diff(run.run().share_below("x", edges, record=2).value)
    np.testing.assert_array_less(np.abs(estimated - counts), np.sqrt(counts) + 2)  # less than the counts' own noise


def test_an_observable_undefined_on_some_paths_is_nan_and_spoils_nothing_else():
    result = ensemble(affine(b=1), 1.0, 1, 0.01, observables={"root": "sqrt(x)", "hidden": "sqrt(x) > 1"}).run()
    assert result.mean("root").value[0] == 1
    undefined = [result.mean("root"), result.quantile("root", 0.5), result.mean("hidden")]
    assert np.isnan(undefined)[..., -1].all()
    assert np.isfinite(result.variance("x")).all()


@pytest.mark.parametrize(
    ("observables", "error", "cause"),
    [
        ({"o": "X + 1"}, InputError, "did you mean 'x'"),
        ({"x": "2*x"}, InputError, "name of a variable"),
        ({"o": "x - x_eq"}, AnalysisError, "give `near`"),
    ],
)
def test_a_bad_observable_is_named(observables, error, cause):
    with pytest.raises(error, match=cause):
        ensemble(affine(), 1.0, 1, 0.1, observables=observables).run()


@given(st.floats(0.05, 0.95), st.floats(0.05, 0.95))
def test_expressions_over_arrays_equal_those_over_numbers(a, b):
    calls = [
        f"{name}(a, b)" if name in ("min", "max", "atan2", "mod") else f"{name}(a)"
        for name in FUNCTIONS.keys() - {"acosh"}
    ]
    known = {"a": a, "b": b}
    for text in [
        *calls,
        "acosh(1 + a)",
        "-a^b/pi - 2",
        "(a < b) + (a >= b) - (a == b)",
        "a < b < 0.5 or not a != 0.05",
    ]:
        assert over_arrays(parse(text), known) == pytest.approx(float(evaluate(parse(text), known.__getitem__)))
