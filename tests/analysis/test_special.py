"""Folds, branch points and flips, and the branches that meet at them, against closed forms."""

import numpy as np
import pytest

from classics import LOGISTIC, LORENZ, ROSENZWEIG, flow, iteration
from noisyprey.analysis.bifurcation.network import TooManyBranchesError, chart_network
from noisyprey.analysis.bifurcation.special import BRANCH_POINT, FLIP, FOLD, find_special
from noisyprey.analysis.equilibrium import find_equilibrium
from noisyprey.errors import AnalysisError
from noisyprey.solvers.populations import never_negative
from support import claims_of, saved

CUBIC = flow({"x": "m + a*x - x^3"}, m=-1, a=1)
QUINTIC = flow({"x": "m*x + x^3 - x^5"}, m=1)
CURVED = flow({"x": "(x - sin(m))*(m - 0.3 - x + sin(m))", "y": "x^2 - y"}, m=-1)
BACKWARD = flow({"x": "x*(m - 1 + a*x - x^2)"}, m=2, a=1)  # folds at x = a/2, m = 1 − a²/4
TWINS = flow({"x": "x*(m - x - y/2)", "y": "y*(m - y - x/2)"}, m=1)
HENON = iteration({"x": "1 + y - a*x^2", "y": "0.3*x"}, a=0.2)


def special(system, near, vary, between, name):
    return find_special(system, find_equilibrium(system, near), vary, between, name)


@pytest.mark.parametrize(
    ("system", "near", "vary", "between", "name", "at", "x"),
    [
        (CUBIC, [-1.3], "m", (0, 1), FOLD, 2 / 27**0.5, [-(3**-0.5)]),
        (CUBIC, [-1.3], "m", (-1, 0), FOLD, -2 / 27**0.5, [3**-0.5]),  # by way of the other, outside the interval
        (QUINTIC, [-1.2], "m", (-1, 1), FOLD, -0.25, [-(0.5**0.5)]),
        (BACKWARD.at({"a": 0.002}), [1], "m", (0, 2), FOLD, 1 - 1e-6, [0.001]),
        (BACKWARD.at({"a": 0.002}), [1], "m", (0, 2), BRANCH_POINT, 1, [0]),
        (LORENZ, [0, 0, 0], "r", (0, 30), BRANCH_POINT, 1, [0, 0, 0]),
        (LORENZ, [8, 8, 27], "r", (0, 30), BRANCH_POINT, 1, [0, 0, 0]),
        (ROSENZWEIG, [0.3, 1], "K", (0.1, 3), BRANCH_POINT, 0.25, [0.25, 0]),
        (CURVED, [-0.8, 0.7], "m", (-1, 2), BRANCH_POINT, 0.3, [np.sin(0.3), np.sin(0.3) ** 2]),
        (TWINS, [0, 0], "m", (-1, 2), BRANCH_POINT, 0, [0, 0]),  # the determinant keeps its sign
        (LOGISTIC, [0.7], "r", (0.5, 4), BRANCH_POINT, 1, [0]),
        (LOGISTIC, [0.7], "r", (0.5, 4), FLIP, 3, [2 / 3]),
        (HENON, [1, 0.3], "a", (0.1, 1), FLIP, 0.3675, [0.35 / 0.3675, 0.105 / 0.3675]),
        (HENON, [1, 0.3], "a", (-0.2, 0.1), FOLD, -0.1225, [0.35 / 0.1225, 0.105 / 0.1225]),
    ],
)
def test_the_point_is_located_to_near_rounding(system, near, vary, between, name, at, x):
    point = special(system, near, vary, between, name)
    assert point.at == pytest.approx(at, abs=1e-12)
    assert point.x == pytest.approx(x, abs=1e-10)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("system", "near", "vary", "between", "name", "cause"),
    [
        (LORENZ, [8, 8, 27], "r", (0, 30), FOLD, "no fold .* a branch point at r = 1$"),
        (ROSENZWEIG, [0.3, 1], "K", (0.1, 3), FOLD, "no fold .* a branch point at K = 0.25"),
        (CUBIC, [-1.3], "m", (0, 1), BRANCH_POINT, "no branch point .* a fold at m = 0.3849"),
        (CUBIC, [-1.3], "m", (-1, 1), FOLD, "several .* -0.3849, 0.3849"),
        (CUBIC.at({"a": 1e-3}), [-1], "m", (-1, 1), FOLD, "several"),
        (CUBIC.at({"a": 0}), [-1], "m", (-1, 1), FOLD, "no fold"),
        (BACKWARD.at({"a": -1}), [0.6], "m", (0, 2), FOLD, "where no population is negative"),
        (LOGISTIC, [0.7], "r", (0.5, 2.9), FLIP, "no period doubling"),
    ],
)
def test_none_or_several_are_refused(system, near, vary, between, name, cause):
    with pytest.raises(AnalysisError, match=cause):
        special(system, near, vary, between, name)


def test_claims_can_name_the_points(tmp_path):
    text = """
title: Harvest
models: {m: {map: {x: r*x*(1 - x) - h}}}
cases:
  free:
    model: m
    parameters: {r: 2, h: 0}
    near: {x: 0.5}
    fold: {vary: h, between: [0, 1]}
    flip: {vary: r, between: [2, 4]}
    branch_point: {vary: r, between: [0.5, 4]}
claims:
  all: {case: free, value: fold.at + fold.equilibrium.x + flip.at + branch_point.at, printed: '4.37500000'}
"""
    assert claims_of(saved(tmp_path, text))["all"].verdict == "reproduced"


def network(system, near, vary, between):
    x = find_equilibrium(system, near)
    return chart_network(system, [x], vary, between, never_negative([system.at({vary: at}) for at in between], x))


def assert_marks(found, *expected):
    assert sorted((name, z[-1]) for name, z in found.marks()) == [(name, pytest.approx(at)) for name, at in expected]


def test_lorenz_from_the_origin_has_its_pitchfork_and_both_hopf_points():
    found = network(LORENZ, [0, 0, 0], "r", (0, 30))
    assert_marks(found, ("Hopf point", 470 / 19), ("Hopf point", 470 / 19), ("branch point", 1))
    assert [[piece.stable for piece in each.pieces] for each in found.diagrams] == [[1, 0], [0, 1, 0]]


@pytest.mark.slow
def test_a_branch_that_meets_an_axis_goes_on_along_it():
    inner, axial, origin = network(ROSENZWEIG, [0.3, 1], "K", (0, 3)).diagrams
    assert inner.pieces[0].points[0].z == pytest.approx([0.25, 0, 0.25], abs=1e-12)
    assert [(piece.stable, piece.points[-1].at) for piece in axial.pieces] == [(1, pytest.approx(0.25)), (0, 3)]
    assert not origin.branch.nodes[:, :2].any()


@pytest.mark.slow
def test_an_isola_is_found_once():
    found = network(flow({"x": "x*(0.04 - (x - 1)^2 - (m - 0.5)^2)"}, m=0), [0], "m", (0, 1))
    assert_marks(found, ("fold", 0.3), ("fold", 0.7))
    assert len(found.diagrams) == 2


@pytest.mark.slow
def test_a_branch_that_cannot_be_followed_is_marked_as_lost_and_one_that_escapes_is_not():
    system = flow({"x": "x*(1 - m*x + a*sqrt(1.5 - m))"}, m=1, a=1)
    assert_marks(network(system, [1.7], "m", (-1, 2)), ("branch lost", 1.5), ("branch lost", 1.5))


@pytest.mark.slow
def test_the_branch_of_an_angle_is_not_followed_for_ever(monkeypatch):
    for module in ("branch", "network"):
        monkeypatch.setattr(f"noisyprey.analysis.bifurcation.{module}.MOST_TURNS", 1)
    with pytest.raises(TooManyBranchesError):
        network(flow({"x": "m - sin(x)"}, m=0), [0], "m", (-2, 2))


def test_only_what_the_equations_keep_from_turning_negative_is_a_population():
    harvested = flow({"x": "1 - x - x*y", "y": "x*y - y - h"}, h=0.1)
    found = [never_negative([each], np.ones(each.size)) for each in (LORENZ, HENON, LOGISTIC, ROSENZWEIG, harvested)]
    assert found == [[], [], [0], [0, 1], [0]]
