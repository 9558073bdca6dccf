"""Shared, Stratonovich, jump, regime and map noise, and steps in logarithms, against closed forms."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.jumps import Jumps
from noisyprey.models.terms.telegraph import Telegraph
from noisyprey.models.terms.white import White
from noisyprey.models.terms.wiener import Wiener
from noisyprey.reader.loading import load_paper
from noisyprey.solvers.ensemble import Ensemble, Plan
from noisyprey.solvers.path import draw_noise, sample_path
from noisyprey.solvers.positivity import positivity
from support import DATA, build_figure, cases_of, claims_of, saved

FILE = DATA / "noises.yaml"
CASES = cases_of(FILE)
A, B, S, Q = 0.3, 0.8, 0.5, 0.2


def system(name, **changes):
    return CASES["overshoot" if name == "logistic" else name].system.at(changes)


def run(system, start, t_end, dt, method, paths=40_000, records=2, **more):
    start = dict(zip(system.model.variables, start, strict=True))
    return Ensemble(
        system, Plan(start, t_end, dt, paths, method, records=records, **more), np.random.SeedSequence(7)
    ).run()


def path(system, start, t_end, dt, method, seed=3):
    noise = draw_noise(system, t_end, dt, np.random.SeedSequence(seed))
    return sample_path(system, np.array(start, float), noise, method, "none"), noise


def assert_near(estimate, exact):
    assert abs(estimate.value[-1] - exact) < 4 * estimate.error[-1]


def test_a_shared_process_correlates_the_variables():
    found = run(system("shared"), [1, 1], 1, 0.002, "euler")
    assert_near(found.second_moment("x", "y"), np.exp(A - B - S**2))
    assert_near(found.second_moment("x", "x"), np.exp(2 * A + S**2 + Q**2))


@pytest.mark.parametrize(("name", "drift"), [("shared", A - (S**2 + Q**2) / 2), ("stratonovich", A)])
def test_a_path_follows_the_exact_solution(name, drift):
    errors = {}
    for method in ("euler", "milstein", "log"):
        found, noise = path(system(name), [1, 1], 2, 0.001, method)
        own, _, shared = noise.wiener.cumsum(axis=0).T
        errors[method] = abs(found.states[0, 1:] / np.exp(drift * found.times[1:] + Q * own + S * shared) - 1).max()
    assert errors["log"] < 1e-12
    assert errors["milstein"] < 1e-3 < errors["euler"] < 0.05


def test_milstein_refuses_noises_that_do_not_commute():
    model = Model({"x": "0", "y": "0"}, terms=(Wiener({"B": {"x": "y"}, "C": {"y": "x"}}, {}),))
    with pytest.raises(AnalysisError, match="do not commute"):
        path(System(model, {}), [1, 1], 1, 0.1, "milstein")


def test_several_jumps_in_a_step_multiply():
    found = run(system("floods", b=3), [1], 1, 0.5, "log")
    assert_near(found.mean("x"), np.exp(A - 0.6 * 3))
    assert_near(found.second_moment("x", "x"), np.exp(2 * A + S**2 + 3 * (0.4**2 - 1)))
    assert found.exited().value[-1] == 0


def test_a_path_keeps_its_jumps_at_half_the_step():
    floods = system("floods", a=0, s=0, b=2)
    coarse, noise = path(floods, [1], 100, 0.01, "log")
    fine = sample_path(floods, np.ones(1), noise.halved(np.random.SeedSequence(1)), "log", "none")
    count = np.log(coarse.states[0, -1]) / np.log(0.4)
    assert count == pytest.approx(round(count)) and abs(count - 200) < 4 * 200**0.5
    np.testing.assert_allclose(fine.states[:, ::2], coarse.states, rtol=1e-9)


def test_a_rate_may_follow_the_state_but_not_turn_negative():
    assert_near(run(system("births", a=1), [2], 1, 0.002, "euler").mean("n"), 2 * np.e)
    for rate in (-1, 1e9):
        with pytest.raises(AnalysisError, match="rate of the jump birth is negative, undefined or above"):
            run(system("births", a=rate), [2], 1, 0.01, "euler")


@pytest.mark.slow
def test_all_terms_combine_with_each_other_and_with_time():
    """The mean square in each regime and telegraph state obeys linear equations."""
    generator = np.kron([[-1, 1, 0], [2, -3, 1], [1, 1, -2]], np.eye(2)) + np.kron(np.eye(3), [[-1, 1], [1, -1]])
    r, h, z = np.repeat([1, -0.5, 0.2], 2), np.repeat([0, 2, 1], 2), np.tile([Q, -Q], 3)
    law = np.repeat([5 / 8, 2 / 8, 1 / 8], 2) / 2

    def rates(t, moments):
        growth = 2 * (r + z + A * np.sin(t)) + 2 * 0.3**2 + B * h * (1 + np.cos(t)) * 0.4**2
        return moments @ generator + growth * moments

    exact = solve_ivp(rates, (0, 1.5), law, rtol=1e-9).y[:, -1].sum()
    found = run(system("everything", s=0.3), [1], 1.5, 0.005, "log")
    assert_near(found.second_moment("x", "x"), exact)
    assert_near(found.mean("r"), law @ r)
    single, _ = path(system("everything", s=0.3), [1], 1.5, 0.005, "log")
    assert found.quantile("x", 0.01).value[-1] < single.states[0, -1] < found.quantile("x", 0.99).value[-1]


def test_analyses_without_noise_see_the_mean_environment():
    regimes = system("everything")
    assert regimes.rhs([1.0]) == pytest.approx((5 - 1 + 0.2) / 8)
    slope = (regimes.at({"k": 1.001}).rhs([1.0]) - regimes.at({"k": 0.999}).rhs([1.0])) / 0.002
    assert regimes.sensitivity([1.0], "k") == pytest.approx(slope, rel=1e-5)
    assert CASES["autoregression"].lookup("x_eq") == pytest.approx((2 + np.exp(Q**2 / 2)) / (1 - A))


def test_a_map_has_the_law_of_its_draws():
    value = CASES["autoregression"].value
    variance = (2 * S**2 + 1 / 3 + np.exp(Q**2) * np.expm1(Q**2)) / (1 - A**2)
    assert abs(value("ensemble.variance.x") - variance) < 4 * value("ensemble.error.variance.x")
    assert abs(value("ensemble.mean.x - x_eq")) < 4 * value("ensemble.error.mean.x")
    assert CASES["autoregression"].outcome("path").detail.states[0, 50:].var() == pytest.approx(variance, rel=0.05)


@pytest.mark.parametrize("figure", ["bands", "paths"])
def test_a_noisy_map_is_drawn(tmp_path, figure):
    assert "iterating the map" in build_figure(tmp_path, FILE.read_text(encoding="utf-8"), figure)["method"]


def test_exits_of_the_scheme_are_called_so():
    row = claims_of(FILE)["exits"]
    assert row.verdict == "reproduced" and "These exits are the scheme's" in row.note
    found = run(system("logistic"), [1], 20, 0.01, "log", paths=4000)
    assert found.exited().value[-1] == 0
    assert_near(found.mean("x"), 2 - 1.2**2 / 2)


@pytest.mark.slow
def test_a_logarithm_outlasts_the_floats():
    found, _ = path(system("everything", a=-500, s=0, q=0, b=0), [1], 2 * np.pi, 0.01, "log")
    assert 0 < found.states.min() <= 1e-300 and 0.01 < found.states[0, -1] < 1000
    dying = run(system("logistic", a=-10), [1], 100, 0.1, "log", paths=256, observables={"u": "log(x)"})
    assert dying.exited().value[-1] == 0 and np.isnan(dying.mean("u").value[-1])


def test_logarithms_take_inflow_and_a_start_at_zero():
    found = run(system("epidemic", s=0), [1, 0.1, 0], 3, 0.0005, "log", paths=2)
    exact = solve_ivp(lambda t, x: system("epidemic").rhs(x), (0, 3), [1, 0.1, 0], rtol=1e-9).y[:, -1]
    np.testing.assert_allclose([found.mean(name).value[-1] for name in "SIR"], exact, rtol=2e-3)


def test_the_long_run_scheme_is_of_weak_order_two():
    """The stochastic logistic has a Gamma law, of variance s²(2a − s²)/4."""
    logistic = system("logistic", a=1, s=0.5)
    runs = [run(logistic, [1], 60, dt, "taylor", records=31) for dt in (0.4, 0.2)]
    coarse, fine = (found.variance("x").value[5:].mean() - 0.25 * 1.75 / 4 for found in runs)
    assert 3 < coarse / fine < 6


@pytest.mark.parametrize(
    ("drift", "term", "unreachable", "proportional"),
    [
        ("x*(1 - x)", White({"x": "3*x"}), True, True),
        ("-x*log(x)", White({"x": "x"}), True, True),
        ("1 - x", White({"x": "sqrt(x)"}), True, False),  # Feller's condition
        ("1 - x", White({"x": "2*sqrt(x)"}), False, False),
        ("x*(1 - x)", White({"x": "0.001"}), False, False),
        ("x*(1 - x) - 0.01", White({"x": "x"}), False, False),
        ("1 - x", Telegraph("z", "1", "0.9", {"x": "1"}), True, False),
        ("1 - x", Telegraph("z", "1", "1.1", {"x": "1"}), False, False),
        ("x", Jumps("j", "1", {"x": "-x"}), False, False),
        ("x", Jumps("j", "1", {"x": "-x^2"}), False, False),
    ],
)
def test_which_equations_can_reach_zero(drift, term, unreachable, proportional):
    own = System(Model({"x": drift}, terms=(term,)), {})
    found = positivity(own, np.ones(1), 10)
    assert (found.unreachable[0], found.proportional[0]) == (unreachable, proportional)
    if not proportional:
        with pytest.raises(AnalysisError, match="'log' cannot step x"):
            run(own, [1], 1, 0.1, "log")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[2, -3, 1]", "[2, -3, 2]", r":19: .*generator: in the case 'everything', row 2 .* sums to 1"),
        ("[2, -3, 1]", "[4, -3, -1]", "negative rate -1"),
        ("[[-k, k, 0], [2, -3, 1], [1, 1, -2]]", "[[0, 0, 0], [2, -3, 1], [0, 0, 0]]", "no single stationary law"),
        ("[0, 2, 1]", "[0, 2]", r":20: .*3 regimes need 3 values here, not 2"),
        ("[0, 2, 1]", "[0, x, 1]", "'x' cannot stand here"),
        ("normal(1, s)", "gamma(1, s)", r":27: .*'gamma' is not a known distribution"),
        ("normal(1, s)", "normal(1)", "takes two arguments"),
        ("normal(1, s)", "normal(1, -s)", "standard deviation of E is negative"),
        ("rate: b,", "rate: -1,", r":11: .*cannot be negative"),
        ("{B: {x: s*x, y", "{x: {x: s*x, y", "'x' already names"),
        ("t_end: 20, dt", "steps: 20, dt", "only a map has `steps`"),
        (", steps: 20000", "", "steps: this key is required"),
    ],
)
def test_bad_noise_is_refused_with_its_line(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        load_paper(saved(tmp_path, FILE.read_text(encoding="utf-8"), old, new))
