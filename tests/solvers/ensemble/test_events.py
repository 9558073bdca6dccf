"""Exact events against closed forms and master equations."""

import os
from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate, linalg, stats

from noisyprey.errors import AnalysisError
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.events import Events
from noisyprey.models.terms.jumps import Jumps
from noisyprey.models.terms.regimes import Regimes
from noisyprey.models.terms.white import White
from noisyprey.solvers import event_path as single
from noisyprey.solvers.ensemble import Ensemble, Plan, merge
from noisyprey.solvers.ensemble.block import Simulator

SEED = np.random.SeedSequence(11)


def counted(*events, more=()):
    """A model of one count N, from each event's name, rate and change. Its mean flow plays no part."""
    return Model({"N": "0"}, terms=(*more, *(Events(name, rate, {"N": str(change)}) for name, rate, change in events)))


CHAIN = counted(("birth", "a + b*N + q*N^2", 1), ("death", "d*N + e + h*N^2/(N + g)", -1), ("fight", "c*N*(N - 1)", -2))
SEASONS = counted(("arrival", "a*(s + sin(w*t))*exp(-k*t) + c*(mod(t, 1) < 0.01)", 1), ("death", "d*N", -1))


def system(model=CHAIN, **given):
    return System(model, dict.fromkeys(model.parameters, 0.0) | {"g": 1.0} | given)


def plan(start, t_end, paths=20_480, steps=1, **more):
    return Plan({"N": start}, t_end, t_end / steps, paths, records=steps + 1, **more)


def finals(case, plan):
    simulate = Simulator(case, plan, SEED)
    return np.concatenate([simulate(block).values[:, -1] for block in range(plan.blocks)], axis=1)


def assert_law(counts, law):
    """Pearson's test, with the rare counts pooled."""
    seen = np.bincount(counts.astype(int), minlength=len(law))[: len(law)]
    assert not seen[law < 1e-14].any()
    common = law * len(counts) > 10
    seen, expected = seen[common], law[common] * len(counts)
    rest = max(len(counts) - expected.sum(), 1)
    square = ((seen - expected) ** 2 / expected).sum() + (len(counts) - seen.sum() - rest) ** 2 / rest
    assert stats.chi2.sf(square, len(seen)) > 1e-3


def generator(size, *events):
    """From each event's rate and its new count, as functions of the count."""
    matrix = np.zeros((size, size))
    for n in range(size):
        for rate, after in events:
            if 0 <= after(n) < size:
                matrix[n, after(n)] += rate(n)
    return matrix - np.diag(matrix.sum(axis=1))


def test_immigration_and_death_have_poissons_law():
    assert_law(finals(system(a=20, d=2), plan(0, 1))[0], stats.poisson.pmf(np.arange(60), 10 * (1 - np.exp(-2))))


def test_births_and_deaths_die_out_at_the_known_times():
    simulate = Simulator(system(b=1, d=1.5), own := plan(3, 100, steps=4), SEED)
    times = own.step * np.concatenate([simulate(block).exit_step for block in range(own.blocks)])
    assert stats.kstest(times, lambda t: (1.5 * np.expm1(t / 2) / (1.5 * np.exp(t / 2) - 1)) ** 3).pvalue > 1e-3


def test_a_second_order_reaction_follows_its_master_equation():
    matrix = generator(
        120,
        (lambda n: 2 * n, lambda n: n + 1),
        (lambda n: n, lambda n: n - 1),
        (lambda n: n * (n - 1) / 40, lambda n: n - 2),
    )
    assert_law(finals(system(b=2, d=1, c=1 / 40), plan(2, 4))[0], linalg.expm(4 * matrix)[2])


@pytest.mark.parametrize(
    "given",
    [
        {"a": 20, "s": 1, "w": 7},
        {"a": 5, "s": 1, "w": 300},
        {"c": 400},
        {"a": 3000, "s": 1, "k": 200},
        {"a": 1e-3, "s": 2, "k": -4},
    ],
)
def test_seasonal_arrivals_have_poissons_law(given):
    case = system(SEASONS, d=0.5, **given)
    times = np.linspace(0, 2.5, 500_001)
    mean = integrate.trapezoid(case.leap_rates(np.zeros((1, len(times))), times)[0] * np.exp((times - 2.5) / 2), times)
    assert_law(finals(case, plan(0, 2.5, steps=3))[0], stats.poisson.pmf(np.arange(100), mean))


def test_regimes_and_whole_jumps_follow_the_joint_master_equation():
    switches = np.array([[-1.0, 1, 0], [0.5, -2.5, 2], [3, 1, -4]])
    regimes = Regimes(switches.astype(str).tolist(), {"a": ["12", "0", "3"]})
    cull = Jumps("cull", "0.7", {"N": "-floor(N/2)"})
    case = system(counted(("arrival", "a", 1), ("death", "N", -1), more=(regimes, cull)))
    losses = (lambda n: n, lambda n: n - 1), (lambda n: 0.7, lambda n: n - n // 2)
    within = [generator(50, (lambda n, a=a: a, lambda n: n + 1), *losses) for a in (12, 0, 3)]
    start = np.kron(linalg.null_space(switches.T)[:, 0], np.eye(50)[4])
    law = start / start.sum() @ linalg.expm(1.5 * (linalg.block_diag(*within) + np.kron(switches, np.eye(50))))
    counts, values = finals(case, plan(4, 1.5))
    assert_law(counts + 50 * ((values == 0) + 2 * (values == 3)), law)


def test_the_time_of_passage_is_exact():
    """A Yule process reaches 10 at the greatest of nine exponential times."""
    simulate = Simulator(system(b=1), plan(1, 1e6, until="N >= 10"), SEED)
    runs = [simulate.begin(block) for block in range(40)]
    assert all((run.advance([1]) == 10).all() for run in runs)
    assert stats.kstest(np.concatenate([run.passed for run in runs]), lambda t: (-np.expm1(-t)) ** 9).pvalue > 1e-3


def test_rounding_and_zero_over_zero_are_no_faults():
    case = system(b=1.1, q=-1.1 / 5, h=0.5, g=0)
    assert case.leap_rates([5.0])[0] < 0
    matrix = generator(6, (lambda n: 1.1 * n * (1 - n / 5), lambda n: n + 1), (lambda n: n / 2, lambda n: n - 1))
    assert_law(finals(case, plan(5, 6))[0], linalg.expm(6 * matrix)[5])


@pytest.mark.parametrize("case", [system(a=30, d=1), system(SEASONS, a=30, s=1, w=5, d=1)])
def test_paths_depend_on_neither_the_grid_nor_the_pauses(case, monkeypatch):
    whole = finals(case, plan(5, 8, 256))
    monkeypatch.setattr("noisyprey.solvers.ensemble.event_watch.FIRST_REVIEW", 300)
    assert np.array_equal(finals(case, plan(5, 8, 256, steps=64)), whole)
    assert single.event_path(case, plan(5, 8), SEED).states[0, -1] == whole[0, 0]


def test_digits_depend_on_neither_threads_nor_shards(monkeypatch):
    ensemble = Ensemble(system(b=1, d=1), plan(5, 8, 3000, steps=10), SEED)
    monkeypatch.setenv("NOISYPREY_THREADS", "1")
    whole = ensemble.run()
    monkeypatch.setenv("NOISYPREY_THREADS", "3")
    parts = [part for index in range(ensemble.plan.parts) for part in replace(ensemble).run_parts([index])]
    merged = merge(CHAIN, ensemble.plan, parts)
    assert all(np.array_equal(whole.tally[name], merged.tally[name]) for name in whole.tally)


def test_two_standard_errors_cover_the_mean_and_the_median_exit():
    seeds = int(os.environ.get("NOISYPREY_SEEDS", 60))
    covered = np.zeros(2)
    for seed in range(seeds):
        run = Ensemble(system(d=1), plan(20, 4, 1024), np.random.SeedSequence(seed)).run()
        mean, error = run.mean("N")
        median, spread = run.exit_time()
        covered += abs(mean[-1] - 20 * np.exp(-4)) < 2 * error[-1], abs(median + np.log(1 - 0.5**0.05)) < 2 * spread
    print("coverage:", covered / seeds)
    assert covered / seeds == pytest.approx(0.95, abs=3 * np.sqrt(0.05 / seeds))


def test_a_long_path_keeps_its_exact_mean_extremes_and_exit(monkeypatch):
    case, own = system(a=9, d=1), plan(9, 5000, steps=7)
    full = single.event_path(case, own, SEED)
    assert set(np.diff(full.states[0, :-1])) == {-1, 1}
    assert full.mean[0] == pytest.approx(full.states[0, :-1] @ np.diff(full.times) / 5000, rel=1e-12)
    assert full.mean[0] == pytest.approx(9, abs=4 * np.sqrt(18 / 5000))
    monkeypatch.setattr(single, "MOST_KEPT", 100)
    thin = single.event_path(case, own, SEED)
    assert len(thin.times) < 105
    assert np.array_equal(thin.states, full.at(thin.times))
    assert (thin.mean, np.ptp(thin.states)) == (full.mean, np.ptp(full.states))
    stopped = single.event_path(case, own, SEED, stop=True)
    assert thin.times[thin.exit] == stopped.times[-1] == full.times[(full.states[0] == 0).argmax()]


@pytest.mark.parametrize(
    ("case", "t_end", "cause"),
    [
        (system(a=3.5, b=-1), 100, "rate of the event 'birth' is negative at N = 4 "),
        (system(e=1), 100, "event 'death' takes a count below zero at N = 0 "),
        (system(b=1e308), 1, "rate of the event 'birth' is undefined or infinite"),
        (system(q=1), 100, "explode.*'birth'"),
        (system(b=2, d=1), 100, "explode.*'birth'"),
        (system(a=1e6, d=1), 1e9, "too many.*limit of 1e\\+12"),
        (system(SEASONS, a=1, s=0.5, w=1), 10, "rate of the event 'arrival' is negative"),
        (System(replace(CHAIN, terms=(White({"N": "1"}), *CHAIN.terms)), system().parameters), 1, "beside white noise"),
    ],
)
def test_what_cannot_be_simulated_is_refused_with_its_cause(case, t_end, cause):
    with pytest.raises(AnalysisError, match=cause):
        finals(case, plan(2, t_end))


def test_a_burst_that_ends_is_no_explosion():
    """Neither the growth nor the pace at its end would fit within the limit if it lasted."""
    assert finals(system(d=1), plan(60_000, 1e9, 256)).max() == 0
    logistic = finals(system(b=1, c=1e-5), plan(10, 12, 256, work_limit=1e8))
    assert logistic.mean() == pytest.approx(50_000, rel=0.05)
