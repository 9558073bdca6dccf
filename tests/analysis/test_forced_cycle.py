import numpy as np
import pytest
from scipy.integrate import solve_ivp

from classics import BAUTIN, flow
from noisyprey.analysis.cycles.forcing_period import forcing_period
from noisyprey.analysis.cycles.search import find_cycle
from noisyprey.errors import AnalysisError

OSCILLATOR = flow({"x": "v", "v": "F*cos(w*t) - x - d*v"}, F=1, w=2, d=0.5)
SIR = flow({"S": "0.02*(1 - S) - 1800*(1 + e*cos(2*pi*t))*S*I", "I": "1800*(1 + e*cos(2*pi*t))*S*I - 100*I"}, e=0.08)


@pytest.mark.parametrize("force", [1e-9, 1e9])
def test_a_forced_linear_oscillator(force):
    cycle, response = find_cycle(OSCILLATOR.at({"F": force}), [0, 0]), force / (1 - 4 + 1j)
    assert (cycle.period, cycle.multiplier) == pytest.approx((np.pi, np.exp(-np.pi / 4)), rel=1e-8)
    np.testing.assert_allclose(cycle.states[:, 0], [response.real, (2j * response).real], rtol=1e-7)
    np.testing.assert_allclose(cycle.maximum, [abs(response), 2 * abs(response)], rtol=1e-7)


def test_a_pulsed_harvest():
    # 1/x is linear, with the rate r = 1 − 300 during the pulse and 1 after it.
    cycle = find_cycle(flow({"x": "x*(1 - x) - 300*x*(mod(t, 2) < 0.001)"}), [0.5])
    during, after = np.exp(0.299), np.exp(-1.999)
    peak = (1 - during * after) / (1 - after + after * (during - 1) / 299)
    assert (cycle.period, cycle.multiplier, cycle.maximum[0]) == pytest.approx((2, during * after, peak), rel=1e-8)


def test_a_forced_trough_below_the_range_of_floats():
    cycle = find_cycle(flow({"x": "x*(1 + 900*sin(t) - x)"}), [1])
    assert (cycle.period, cycle.multiplier) == pytest.approx((2 * np.pi, np.exp(-2 * np.pi)), rel=1e-6)


def test_seasonal_measles_is_biennial():
    def in_logarithms(t, y):
        return SIR.rhs(np.exp(y), t) / np.exp(y)

    cycle, start = find_cycle(SIR, [0.06, 1e-4]), np.log([0.06, 1e-4])
    late = solve_ivp(in_logarithms, (0, 100), start, "DOP853", rtol=1e-9, atol=1e-9, dense_output=True)
    states = np.exp(late.sol(np.linspace(98, 100, 20_001)))
    assert cycle.period == 2
    np.testing.assert_allclose([cycle.states[:, 0], cycle.maximum], [states[:, 0], states.max(axis=1)], rtol=1e-2)
    around = solve_ivp(in_logarithms, (0, 2), np.log(cycle.states[:, 0]), "DOP853", rtol=1e-12, atol=1e-12)
    np.testing.assert_allclose(around.y[:, -1], around.y[:, 0], atol=1e-7)


def test_forcing_of_no_strength_leaves_a_free_cycle():
    rhs = BAUTIN.model.rhs
    system = flow(rhs | {"x": rhs["x"] + " + F*sin(5*t)"}, **BAUTIN.at({"m": 1, "F": 0}).parameters)
    assert find_cycle(system, [0.5, 0]).period == pytest.approx(2 * np.pi)


@pytest.mark.parametrize(
    ("forcing", "given", "period"),
    [
        ("sin(t)^2", None, np.pi),
        ("abs(sin(pi*t))", 3, 1),
        ("sin(2*t) + cos(3*t)", None, 2 * np.pi),
        ("exp(-1e8*sin(t)^2)", None, np.pi),
        ("t - floor(t)", None, 1),
        ("mod(floor(t), 3)", None, 3),
        ("(mod(t, 5) > 2)*(mod(t, 5) < 2.00001)", None, 5),
    ],
)
def test_the_forcings_least_period(forcing, given, period):
    assert forcing_period(flow({"x": f"{forcing} - x"}), np.ones((1, 1)), given) == pytest.approx(period)


@pytest.mark.parametrize(
    ("rhs", "given", "message"),
    [
        ("sin(t) + sin(2^0.5*t) - x", None, "incommensurate"),
        ("sin(t) + (t > 500) - x", None, "not periodic"),
        ("sin(t) + (t > 500) - x", 2 * np.pi, "do not repeat"),
        ("sin(t) - x", 6, "do not repeat"),
        ("cos(t)", None, "neutral"),
        ("x*(sin(t) - 1)", None, r"settles on a point, near \(0\)"),
        ("x^2 + sin(t)", None, "blows up"),
        ("-x", 1, "have none"),
    ],
)
def test_what_is_not_a_forced_cycle_is_named(rhs, given, message):
    with pytest.raises(AnalysisError, match=message):
        find_cycle(flow({"x": rhs}), [1], given)


def test_a_quasi_periodic_response_is_refused():
    with pytest.raises(AnalysisError, match="quasi-periodic"):
        find_cycle(flow({"x": "v", "v": "cos(2^0.5*t) - x"}), [1, 0])
