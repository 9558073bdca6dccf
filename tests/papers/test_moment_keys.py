"""The keys `moments` and `truncated`, and the numbers of their figures."""

import numpy as np
import pytest

from noisyprey.errors import AnalysisError, InputError
from noisyprey.kinds import moment_comparison
from noisyprey.tables import table
from support import build_figure, cases_of, saved

# With u = x − 1, du = (−u − u²) dt + s dW.
LOGISTIC = """
title: Logistic growth
models:
  logistic: {flow: {x: x*(1 - x)}, noise: {x: s}}
cases:
  noisy:
    model: logistic
    parameters: {s: 0.1}
    near: {x: 0.9}
    moments: {start: {x: 1.2}, t_end: 8}
    truncated: {order: 2, start: {x: 1.2}, t_end: 8, dt: 0.01, paths: 20000}
figures:
  fig01: {kind: moment_comparison, case: noisy}
  fig02: {kind: moments, case: noisy}
"""


@pytest.fixture
def case(tmp_path):
    return lambda *pairs: cases_of(saved(tmp_path, LOGISTIC, *pairs, name="logistic.yaml"))["noisy"]


def test_each_level_and_the_ensemble_against_the_stationary_density(case):
    noisy, u = case(), np.linspace(-0.8, 0.8, 4001)
    density = np.exp(-(u**2 + 2 * u**3 / 3) / 0.1**2)
    mean, square = (np.average(u**k, weights=density) for k in (1, 2))
    assert noisy.value("moments.unforced.x.x") == pytest.approx(0.04 * np.exp(-16), rel=1e-6)
    assert noisy.value("moments.linear.x.x") == pytest.approx(0.005, rel=1e-5)
    assert noisy.value("moments.polynomial.0") == pytest.approx(2)
    assert noisy.value("moments.closed.x") == pytest.approx(mean, rel=0.03)
    assert noisy.value("truncated.mean.x") == pytest.approx(mean, abs=4 * noisy.value("truncated.error.mean.x"))
    assert noisy.value("truncated.moment.x.x") == pytest.approx(square, rel=0.05)
    for key in ("moments", "truncated"):
        assert noisy.setup.analyses[key].names(noisy.model) <= set(noisy.outcome(key).numbers)


def test_the_first_order_has_no_shift_of_the_mean(case):
    noisy = case("order: 2", "order: 1")
    assert abs(noisy.value("truncated.mean.x") - 0.2 * np.exp(-8)) < 4 * noisy.value("truncated.error.mean.x")


def test_a_blow_up_fails_only_what_is_quadratic(case):
    noisy = case("s: 0.1", "s: 1.5", "paths: 20000", "paths: 200")
    assert noisy.value("moments.linear.x.x") == pytest.approx(1.125)
    assert noisy.value("truncated.overflowed") > 100
    for name, cause in {
        "moments.closed.x": "blow up",
        "moments.fit.x": "blow up",
        "truncated.mean.x": "overflow",
    }.items():
        with pytest.raises(AnalysisError, match=cause):
            noisy.value(name)


@pytest.mark.parametrize(
    ("change", "cause"),
    [(("order: 2", "order: 3"), "order"), (("dt: 0.01", "dt: 9"), "dt"), (("    truncated", "    # "), "`truncated`")],
)
def test_bad_input(case, change, cause):
    with pytest.raises(InputError, match=cause):
        case(*change)


def test_the_rate_is_measured_from_forced_curves(tmp_path):
    assert build_figure(tmp_path, LOGISTIC, "fig02")["numbers"]["rate"] == pytest.approx(-2)


def test_the_comparison_tells_the_levels_apart(tmp_path):
    numbers = build_figure(tmp_path, LOGISTIC, "fig01")["numbers"]
    assert numbers["closed.departure"] < 0.015 < numbers["linear.departure"] < numbers["unforced.departure"]


def test_the_departure_is_a_share_of_the_largest_mean_square(case):
    tables = {
        "ensemble": table({"moment": "x.x", "t": [0.0, 1.0, 2.0], "value": [0.0, 3.0, 4.0]}),
        "equations": table({"level": "linear", "moment": "x.x", "t": [0.0, 2.0], "value": [0.0, 4.0]}),
    }
    assert moment_comparison.Settings().measure(tables, case().model)["linear.departure"] == 0.25
    tables["ensemble"]["value"][1] = np.nan
    assert np.isnan(moment_comparison.Settings().measure(tables, case().model)["linear.departure"])
