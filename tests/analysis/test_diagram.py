import numpy as np
import pytest

from classics import BAUTIN, LOGISTIC, ROSENZWEIG, VAN_DER_POL, flow, iteration, radial
from noisyprey.analysis.bifurcation.attractors import chart_attractors
from noisyprey.analysis.bifurcation.cycle_chart import chart_cycles
from noisyprey.analysis.bifurcation.diagram import chart_branch
from noisyprey.analysis.equilibrium import find_equilibrium
from noisyprey.errors import AnalysisError, InputError
from support import build_figure, edited

HENON = iteration({"x": "1 + y - a*x^2", "y": "0.3*x"}, a=0.5)


def chart(system, near, vary, between):
    return chart_branch(system, find_equilibrium(system, near), vary, between)


@pytest.mark.parametrize(
    ("system", "near", "vary", "between", "stable", "special"),
    [
        (
            flow({"x": "m + x - x^3"}, m=0),
            [1],
            "m",
            (-1, 1),
            [1, 0, 1],
            [("fold", 2 / 27**0.5), ("fold", -2 / 27**0.5)],
        ),
        (flow({"x": "m*x - x^3"}, m=1), [0], "m", (-1, 2), [1, 0], [("branch point", 0)]),
        (ROSENZWEIG, [0.3, 1], "K", (0.3, 3), [1, 0], [("Hopf point", 1.5)]),
        (LOGISTIC, [0.7], "r", (2, 4), [1, 0], [("period doubling", 3)]),
    ],
)
def test_the_branch_changes_its_stability_at_its_special_points(system, near, vary, between, stable, special):
    diagram = chart(system, near, vary, between)
    assert [piece.stable for piece in diagram.pieces] == stable
    assert [(name, point.at) for name, point in diagram.special] == [(name, pytest.approx(at)) for name, at in special]


def test_a_negative_population_is_not_drawn():
    diagram = chart(ROSENZWEIG, [0.3, 1], "K", (0.1, 1))
    assert min(point.at for piece in diagram.pieces for point in piece.points) == pytest.approx(0.25, abs=0.005)


def test_a_family_between_two_hopf_points_is_followed_once_and_has_no_loose_end():
    system = radial("1 - m^2 - R", m=0)
    ((_, family),) = chart_cycles(system, "m", (-2, 2), [chart(system, [0, 0], "m", (-2, 2))], None)
    np.testing.assert_allclose([cycle.maximum[0] ** 2 + cycle.at**2 for cycle in family.members], 1, atol=1e-5)
    assert family.ends == ("Hopf point", "Hopf point")


def test_cycles_that_no_hopf_point_gives_are_found_and_pass_through_a_centre():
    ((hopf, family),) = chart_cycles(VAN_DER_POL, "mu", (-0.2, 1), [chart(VAN_DER_POL, [0, 0], "mu", (-0.2, 1))], None)
    assert hopf is None
    np.testing.assert_allclose([cycle.maximum[0] for cycle in family.members], 2, atol=0.01)


def test_a_stable_equilibrium_alone_has_no_cycles():
    assert (
        chart_cycles(BAUTIN.at({"m": -1}), "m", (-2, -1), [chart(BAUTIN.at({"m": -1}), [0, 0], "m", (-2, -1))], None)
        == []
    )


def test_a_maps_attractors_are_its_two_cycle_and_not_its_fixed_point():
    r, (x,) = chart_attractors(LOGISTIC, "r", (2.5, 3.4), chart(LOGISTIC, [0.7], "r", (2.5, 3.4)), None)
    assert (r.min(), len(r)) == (pytest.approx(3, abs=0.005), 2 * len(set(r)))
    np.testing.assert_allclose(r**2 * x**2 - r * (r + 1) * x + r + 1, 0, atol=1e-4)


def test_a_variable_that_is_no_population_may_turn_negative():
    a, (x, _) = chart_attractors(HENON, "a", (0.6, 0.9), chart(HENON, [0.7, 0.2], "a", (0.6, 0.9)), None)
    assert x.min() < 0
    np.testing.assert_allclose(a**2 * x**2 - 0.7 * a * x + 0.49 - a, 0, atol=1e-9)  # the points of period two


def test_a_map_whose_orbits_all_escape_has_no_attractors():
    assert chart_attractors(LOGISTIC, "r", (4.5, 5), chart(LOGISTIC, [0.7], "r", (4.5, 5)), None)[0].size == 0


PAPER = """
title: The normal form, whose cycles have the radius √m and the period 2π
models:
  circle: {flow: {x: x*(m - x^2 - y^2) - y, y: y*(m - x^2 - y^2) + x}}
  other: {flow: {x: -x}}
cases:
  past: {model: circle, parameters: {m: 0.01}}
  other: {model: other}
figures:
  fig01:
    kind: bifurcation_diagram
    case: past
    start: {x: 0.01, y: 0}
    between: [-0.1, 0.02]
    normal_form: true
    marks: {$5 & up: past}
"""


def test_the_figure_measures_the_onset_from_its_cycles(tmp_path):
    numbers = build_figure(tmp_path, PAPER, "fig01")["numbers"]
    expected = {"threshold": 0, "onset.at": 0, "onset.period": 2 * np.pi, "slope.x": 1, "normal_form.slope.y": 1}
    assert {name: numbers[name] for name in expected} == pytest.approx(expected, rel=1e-4, abs=1e-7)
    assert (numbers["onset.stable"], numbers["hopf.count"], numbers["fold.count"]) == (True, 1, 0)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (("    start: {x: 0.01, y: 0}\n", ""), "a `start`, or its case a `near`"),
        (("up: past", "up: other"), "'other' has no m to mark"),
        (("case: past", "case: other", ", y: 0}", "}"), "no parameter to vary"),
    ],
)
def test_what_the_figure_lacks_is_refused_before_any_job(tmp_path, changes, cause):
    with pytest.raises(InputError, match=cause):
        build_figure(tmp_path, edited(PAPER, *changes), "fig01")


@pytest.mark.parametrize(
    ("rhs", "own", "near", "stable", "ends"),
    [
        ({"x": "m - x - 3*max(x - 0.3, 0)"}, 0.3, [0.3], [1], [-1, 0.475]),
        ({"x": "m - x + 1.25*max(x - 0.3, 0) - 2.25*max(x - 0.6, 0)"}, -0.5, [-0.5], [1, 0, 1], [-1, 0.9875]),
        ({"x": "m - x", "y": "y*(1.2*(x > 0.3) - 1)"}, 0, [0, 0], [1, 0], [-1, 1]),
    ],
)
def test_a_branch_is_followed_through_a_kink(rhs, own, near, stable, ends):
    pieces = chart(flow(rhs, m=own), near, "m", (-1, 1)).pieces
    assert [piece.stable for piece in pieces] == stable
    assert [pieces[0].points[0].x[0], pieces[-1].points[-1].x[0]] == pytest.approx(ends)


def test_a_branch_along_a_kink_is_refused():
    with pytest.raises(AnalysisError, match="runs along a kink"):
        chart(flow({"x": "m*x - 2*abs(x)"}, m=0), [0], "m", (-1, 1))


def test_a_hopf_point_without_a_normal_form_is_still_marked():
    diagram = chart(flow({"x": "y", "y": "m*y - x - y*abs(y)"}, m=-1), [0, 0], "m", (-1, 0.7))
    assert ([name for name, _ in diagram.special], diagram.hopfs) == (["Hopf point"], [])


CASCADE = """
title: Rössler's cascade, entered at a cycle that is already doubled
models:
  m: {flow: {x: -y - z, y: x + 0.2*y, z: 0.2 + z*(x - c)}}
  ending: {flow: {x: x*(2 + sqrt(1 - c) - x^2 - y^2) - y, y: y*(2 + sqrt(1 - c) - x^2 - y^2) + x}}
cases:
  doubled: {model: m, parameters: {c: 3.2}, near: {x: 0, y: 0, z: 0}}
  ending: {model: ending, parameters: {c: 0.9}, near: {x: 0, y: 0}}
figures:
  cascade: {kind: bifurcation_diagram, case: doubled, start: {x: 1, y: 1, z: 1}, between: [2.5, 4], branches: own}
  lost: {kind: bifurcation_diagram, case: ending, start: {x: 1, y: 0}, between: [0.8, 1.1], branches: own}
"""


@pytest.mark.slow
def test_the_figure_marks_doublings_and_lost_cycles(tmp_path):
    numbers = build_figure(tmp_path, CASCADE, "cascade")["numbers"]
    assert (numbers["period_doubling.count"], numbers["lost_cycles.count"]) == (2, 0)
    assert numbers["period_doubling.at"] == pytest.approx(2.83245, abs=1e-4)
    assert build_figure(tmp_path, CASCADE, "lost")["numbers"]["lost_cycles.count"] == 1
