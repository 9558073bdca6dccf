"""Times of passage against closed forms, quadrature and master equations."""

import os
from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate, linalg, optimize, stats

from noisyprey.analysis.long_run.passage_times import PassageTimes
from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError, InputError
from noisyprey.reader.loading import load_paper
from support import DATA, build_figure, saved

TEXT = (DATA / "passage.yaml").read_text(encoding="utf-8")
SEEDS = int(os.environ.get("NOISYPREY_SEEDS", "0"))


def drifted(distance, drift, noise):
    """The inverse Gaussian law of a Brownian motion that drifts to a threshold."""
    shape = (distance / noise) ** 2
    law = stats.invgauss(distance / drift / shape, scale=shape)
    return {"mean": law.mean(), "median": law.median(), "passed": law.cdf(1)}


def climbing(potential, noise, start, end, wall):
    """The mean time for dx = −U′dt + noise·dW to rise from `start` to `end`. No path falls to the `wall`."""
    rate = 2 / noise**2
    area, _ = integrate.dblquad(
        lambda z, y: np.exp(rate * (potential(y) - potential(z))), start, end, wall, lambda y: y
    )
    return {"mean": rate * area}


def birth_and_death(start=5, capacity=10):
    counts = np.arange(1, capacity + 1)
    births = 2 * counts * (1 - counts / capacity)
    generator = np.diag(births[:-1], 1) + np.diag(counts[1:], -1) - np.diag(births + counts)
    median = optimize.brentq(lambda t: linalg.expm(generator * t)[start - 1].sum() - 0.5, 0, 100)
    return {"mean": np.linalg.solve(generator, -np.ones(capacity))[start - 1], "median": median}


def autoregression():
    """Its kernel below the threshold, by Gauss's rule."""
    nodes, weights = np.polynomial.legendre.leggauss(80)
    x = 6 * nodes - 4
    kernel = stats.norm.pdf(x - 0.5 * np.r_[0, x][:, None]) * 6 * weights
    surviving = np.array([(kernel[0] @ np.linalg.matrix_power(kernel[1:], k)).sum() for k in range(40)])
    mean = 1 + kernel[0] @ np.linalg.solve(np.eye(80) - kernel[1:], np.ones(80))
    return {"mean": mean, "median": 1 + np.argmax(surviving < 0.5), "passed": 1 - surviving[9]}


def switching(distance=2):
    """The backward equation has the solution d/v̄ + b + c·w·exp(−λd) in each regime, with one decaying mode."""
    generator = np.array([[-1, 1], [2, -2]])
    drift = np.array([1, 0.2])
    spread = np.array([0.3, 1]) ** 2 / 2
    law = np.array([2, 1]) / 3
    offset = np.linalg.lstsq(generator, drift / (law @ drift) - 1, rcond=None)[0]
    rates, modes = np.linalg.eig(
        np.block([[np.zeros((2, 2)), np.eye(2)], [-generator / spread[:, None], np.diag(drift / spread)]])
    )
    mode = modes[:2, rates.argmin()]
    level, weight = np.linalg.solve(np.column_stack([np.ones(2), mode]), -offset)
    return {"mean": distance / (law @ drift) + level + law @ (offset + weight * mode * np.exp(rates.min() * distance))}


def gamma(jumps):
    return {"mean": jumps / 2, "median": stats.gamma(jumps, scale=0.5).median()}


KNOWN = {
    "drift": lambda: drifted(1, 0.5, 1),
    "moving": lambda: drifted(1, 0.5, 1),
    "interval": lambda: {"mean": 1.4 * 0.6},
    "reverting": lambda: climbing(lambda x: x**2 / 2, 1, 0, 1, -8),
    "geometric": lambda: drifted(np.log(100), 0.4, 1),
    "ratio": lambda: drifted(np.log(10), 0.575, 0.5),
    "crowded": lambda: climbing(lambda u: u / 2 + np.exp(-u), 1, 0, np.log(100), -4),  # in u = −ln x
    "feller": lambda: {"mean": integrate.quad(lambda t: -np.expm1(-2 / np.expm1(t)), 0, 50)[0]},
    "kramers": lambda: climbing(lambda x: x**4 / 4 - x**2 / 2, 0.5, -1, 1, -3),
    "ticks": lambda: gamma(4),  # three of them are 0.3, and not above it
    "over": lambda: gamma(8),
    "switching": switching,
    "steps": autoregression,
    "extinction": birth_and_death,
}

QUICK = ["drift", "interval", "crowded", "over", "switching", "steps", "extinction"]  # each has a step to compile


@pytest.fixture(scope="module")
def setups():
    return load_paper(DATA / "passage.yaml").cases


def results(setup, seed=None, limit=1e10, **options):
    setup = replace(setup, seed=setup.seed if seed is None else seed, work_limit=limit)
    return Case(setup).run(setup.analyses["passage"].model_copy(update={"accuracy": 0.02} | options)).numbers


def misses(found, known):
    """In standard errors. A map's median has none."""
    usable = [name for name in known if not isinstance(found[name], AnalysisError)]
    assert "mean" in usable, found["mean"]
    return {name: (found[name] - known[name]) / (found[f"error.{name}"] or 1e-9) for name in usable}


@pytest.mark.parametrize("name", KNOWN if SEEDS else QUICK)
def test_a_time_of_passage_has_its_known_law(setups, name):
    found = results(setups[name])
    assert max(map(abs, misses(found, KNOWN[name]()).values())) < 3.5
    assert found["error.mean"] <= 0.02 * found["mean"]
    assert found["error.median"] <= 0.02 * found["median"]


@pytest.mark.parametrize("name", KNOWN if SEEDS else ["geometric"])
def test_two_errors_cover_the_truth(setups, name):
    known = KNOWN[name]()
    found = [misses(results(setups[name], seed), known) for seed in range(SEEDS or 10)]
    covered = {result: np.mean([abs(each[result]) < 2 for each in found]) for result in found[0]}
    print(name, covered, {result: round(np.mean([each[result] for each in found]), 2) for result in found[0]})
    assert min(covered.values()) >= (0.85 if SEEDS else 0.8)


def test_the_bridge_is_exact_for_brownian_motion_at_any_step(setups):
    found = results(setups["drift"], dt=8, paths=100_000)
    assert max(map(abs, misses(found, KNOWN["drift"]()).values())) < 3.5


def test_a_jump_over_a_region_does_not_enter_it(setups):
    assert results(setups["over"], t_end=1, dt=0.5, paths=4096)["passed"] < 0.005  # 8 jumps come by then in 0.1%


def test_an_infinite_mean_is_refused_and_the_median_given(setups):
    for name, median in (("free", stats.levy.median()), ("critical", 1)):  # a critical line survives with 1/(1 + t)
        found = results(setups[name], accuracy=0.05)
        assert "infinite" in str(found["mean"])
        assert abs(found["median"] - median) < 3.5 * found["error.median"] < 0.2 * median


def test_an_uncertain_passage_gives_only_the_share(setups):
    grown = np.exp(2 * 2)  # by t = 2, at birth rate 3 and death rate 1
    for name, share in (("away", np.exp(-1)), ("escape", (grown - 1) / (3 * grown - 1))):
        found = results(setups[name])
        assert "not certain" in str(found["mean"])
        assert "too few paths pass" in str(found["median"])
        assert abs(found["passed"] - share) < 3.5 * found["error.passed"] < 0.04
    assert "shorten `t_end`" in str(results(setups["escape"], t_end=50, paths=256)["passed"])


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("never", {}, "x may come near zero, but cannot reach it"),
        ("ricker", {}, "x may come near zero, but cannot reach it"),
        ("rare", {}, "impossible, or too rare"),
        ("drift", {"until": "x < 1"}, "holds at the start"),
        ("drift", {"until": "x > 1 and mu < 0"}, "never holds"),
        ("drift", {"until": "floor(x) >= 1"}, "jumps"),
        ("drift", {"accuracy": 1e-6}, "within reach"),
        ("extinction", {"until": "N < t"}, "cannot depend on the time"),
    ],
)
def test_a_passage_out_of_reach_is_refused_with_its_cause(setups, name, options, cause):
    with pytest.raises(AnalysisError, match=cause):
        results(setups[name], **options)


@pytest.mark.parametrize(("until", "cause"), [("x - 1", "must be a comparison"), ("z > 1", "unknown name 'z'")])
def test_a_bad_condition_is_refused_when_the_file_is_read(tmp_path, until, cause):
    with pytest.raises(InputError, match=f"until.*{cause}"):
        load_paper(saved(tmp_path, TEXT, "x >= 1", until))


def test_the_digits_depend_on_neither_threads_nor_shards(setups, monkeypatch):
    monkeypatch.setattr("noisyprey.analysis.long_run.control.TRIAL_WORK", 0)
    case = Case(setups["switching"])
    options = case.setup.analyses["passage"].model_copy(update={"paths": 12_000, "accuracy": 0.05})
    monkeypatch.setenv("NOISYPREY_THREADS", "2")
    whole = case.run(options).numbers
    monkeypatch.setenv("NOISYPREY_THREADS", "1")
    parts = [part for indices in (range(30), range(30, 64)) for part in case.run_parts(options, indices)]
    assert len(parts) == 3
    assert options.merge(case, parts).numbers["mean"] == whole["mean"]


def test_a_narrow_law_keeps_its_median_in_one_bin():
    times = stats.norm(100.3, 1e-3).ppf((np.arange(4096) + 0.5) / 4096)
    median, error = PassageTimes.of(times, 0).quantile(0.5)
    assert median == pytest.approx(100.3, abs=1e-6)
    assert error == pytest.approx(1.25e-3 / 64, rel=0.5)


def test_the_figure_draws_the_cases_own_run(tmp_path):
    numbers = build_figure(tmp_path, TEXT + "figures: {f: {kind: survival, case: geometric}}", "f")["numbers"]
    known = KNOWN["geometric"]()
    assert abs(numbers["median"] - known["median"]) < 3.5 * numbers["error.median"]
    shape = np.log(100) ** 2
    surviving = stats.invgauss(known["mean"] / shape, scale=shape).sf(numbers["t_end"])
    assert abs(numbers["surviving"] - surviving) < 3.5 * numbers["error.surviving"] < 0.01
