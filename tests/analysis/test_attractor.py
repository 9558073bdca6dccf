"""What flows settle on, against closed forms, invariants, published values and SciPy."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from classics import LORENZ, ROSSLER, VAN_DER_POL, flow
from noisyprey.analysis.attractor import UNSETTLED, settle, strobe_period
from noisyprey.errors import AnalysisError, InputError
from noisyprey.keys.attractors import Options
from noisyprey.models import wide
from noisyprey.solvers.budget import Budget
from noisyprey.solvers.compiled_flow import CompiledFlow
from noisyprey.tables import read_table
from support import DATA, build_figure, cases_of, edited, saved

PAPER = (DATA / "attractors.yaml").read_text(encoding="utf-8")
VOLTERRA = flow({"x": "x*(a + c*x - y)", "y": "y*(x - 1)"}, a=1, c=0)
ONES = np.ones(3)


@pytest.mark.parametrize(("c", "period"), [(2.68, 1), (2.82, 1), (2.84, 2), (4, 4), (4.15, 8), (5.2, 3), (5.7, 0)])
def test_rossler_has_its_cascade_and_its_window(c, period):
    found = settle(ROSSLER.at({"c": c}), ONES)
    assert (found.motion, found.period) == ("repeats" if period else "irregular", period)


def test_maxima_are_those_of_scipys_events():
    def turning(t, x):
        return ROSSLER.rhs(x)[0]

    turning.direction = -1
    run = solve_ivp(lambda t, x: ROSSLER.rhs(x), (0, 30), ONES, "LSODA", events=turning, rtol=1e-12, atol=1e-12)
    passage = CompiledFlow(ROSSLER, ONES).passage(np.array([30.0]), Budget(10**5), with_maxima=True)
    assert wide.values(passage.maxima[0]) == approx(run.y_events[0][:, 0], abs=1e-7)


def test_a_short_horizon_is_not_taken_for_a_doubling():
    assert settle(ROSSLER.at({"c": 2.8}), ONES, t_end=400).motion == UNSETTLED


def test_a_forced_linear_oscillator_gives_one_point_a_period():
    system = flow({"x": "y", "y": "cos(w*t) - x - 0.1*y"}, w=1.3)
    found = settle(system, np.zeros(2), strobe_period(system, np.zeros(2)))
    response = 1 / complex(1 - 1.3**2, 0.1 * 1.3)
    assert np.ravel(found.points) == approx([response.real, -1.3 * response.imag], abs=1e-6)


def test_a_population_keeps_its_digits_in_a_trough():
    # x − ln x + y − ln y is conserved, so the prey falls to about exp(−1000), and the predator returns to its peak.
    found = settle(VOLTERRA, np.array([1.0, 1000.0]))
    assert (found.fate, found.points[1]) == ("survives", approx([1000], rel=1e-5))


@pytest.mark.parametrize(
    ("a", "c", "start", "fate", "points"),
    [
        (0.2, -1, [1, 1], "dies out", [0.2, 0]),
        (1.1, -1, [1, 1e-300], "survives", [1, 0.1]),  # it seems to rest for long
        (1, 1, [1, 0], "blows up", []),
    ],
)
def test_fates(a, c, start, fate, points):
    found = settle(VOLTERRA.at({"a": a, "c": c}), np.array(start, dtype=float))
    assert (found.fate, np.concatenate(found.points)) == (fate, approx(points, abs=1e-6))


def test_an_oscillation_that_dies_away_is_no_cycle():
    systems = (VOLTERRA.at({"a": a, "c": -0.3}) for a in np.linspace(0.1, 3, 25))
    assert {settle(system, np.full(2, 1.2)).motion for system in systems} == {"rests"}


@pytest.mark.slow
def test_a_switch_is_located_and_sliding_is_refused():
    # A season of growth, and then one of decay.
    system = flow({"x": "(mod(t, 1) < 0.3) - x - s*(x > 0.1)"}, s=0)
    peak = (1 - math.exp(-0.3)) / (1 - math.exp(-1))
    assert settle(system, np.ones(1)).points[0] == approx([peak], abs=1e-8)
    with pytest.raises(AnalysisError, match="sliding"):
        settle(system.at({"s": 5}), np.ones(1))


@pytest.mark.slow
def test_lorenz_rests_where_it_should_and_not_on_its_saddle():
    assert np.abs(settle(LORENZ.at({"r": 10}), ONES).points).ravel() == approx([24**0.5, 24**0.5, 9])
    assert settle(LORENZ, np.zeros(3)).motion == UNSETTLED
    assert settle(LORENZ, ONES).motion == "irregular"


@pytest.mark.slow
def test_a_stiff_cycle_is_left_to_the_shared_solver():
    stiff = CompiledFlow(VAN_DER_POL.at({"mu": 1000}), [2, 0])
    maxima = wide.values(stiff.passage(np.array([3500.0]), Budget(10**6), with_maxima=True).maxima[0])
    assert stiff.shared_steps
    assert maxima == approx([2 + 2.33811 / 3 * 1000 ** (-4 / 3)] * 2, abs=1e-5)  # from the first zero of Airy's Ai


def test_an_orbit_diagram_doubles_where_rosslers_flow_does(tmp_path):
    assert build_figure(tmp_path, PAPER, "cascade")["numbers"]["doubling"] == approx(2.83)


def test_no_digit_depends_on_the_shards(tmp_path):
    case, options = cases_of(saved(tmp_path, PAPER))["rossler"], Options(vary="c", between=(5, 6), samples=3)
    options = options.model_copy(update={"start": {"x": 1, "y": 1, "z": 1}})
    *_, last = options.run_parts(case, range(3))
    np.testing.assert_equal(next(options.run_parts(case, range(2, 3))), last)


def test_the_basins_of_two_competitors_meet_on_the_line_through_the_saddle(tmp_path):
    # With equal growth rates, the line y/x = (b − 1)/(a − 1) = 2 is invariant.
    numbers = build_figure(tmp_path, PAPER, "founders")["numbers"]
    assert (numbers["a.attractors"], numbers["a.share.1"], numbers["a.extinct"]) == (2, 0.25, 1)
    cells = read_table(tmp_path / "out" / "cells.csv")
    above = cells["bottom"] + 1 / 24 > cells["left"] + cells["right"]
    assert np.array_equal(cells["attractor"], np.where(above, 1, 2))


@pytest.mark.parametrize("size", ["samples: 13", "samples: 12"])
def test_a_flow_takes_no_steps(tmp_path, size):
    with pytest.raises(InputError, match=r"steps: .*flow"):
        cases_of(saved(tmp_path, edited(PAPER, size, "steps: 100")))
