"""The special points of cycles in AUTO-07p's demos, as its file test/hyper.all records them to six digits."""

import numpy as np
import pytest

from classics import LORENZ, flow
from noisyprey.analysis.bifurcation.cycle_family import doubled_family, family_from_hopf, family_through
from noisyprey.analysis.bifurcation.hopf import find_hopf
from noisyprey.analysis.cycles.search import find_cycle
from noisyprey.analysis.equilibrium import find_equilibrium

FOLD, BRANCHING, DOUBLING = "fold of cycles", "branch point of cycles", "period doubling"


def from_hopf(system, near, vary, between):
    """The system's own parameter is within 1% of the Hopf point."""
    around = sorted(system.parameters[vary] * np.array([0.99, 1.01]))
    return family_from_hopf(system, vary, between, find_hopf(system, find_equilibrium(system, near), vary, around))


def agree(members, *recorded):
    assert [member.kind for member in members] == [kind for kind, *_ in recorded]
    for member, (_, at, period) in zip(members, recorded, strict=True):
        assert (member.at, member.period) == (pytest.approx(at, rel=1e-5), pytest.approx(period, rel=1e-4))


def test_lor_doubles_three_times():
    system = LORENZ.at({"r": 280})
    family = family_through(system, "r", (200, 280), find_cycle(system, [-4, -24, 219]))
    agree(family.special, (DOUBLING, 229.407, 0.480867))
    for at, period in ((218.210, 0.987949), (215.966, 1.98675)):
        family = doubled_family(family.special[0])
        agree(family.special, (DOUBLING, at, period))


@pytest.mark.slow
def test_lrz_ends_in_a_homoclinic_orbit():
    (last,) = from_hopf(LORENZ.at({"r": 24.7}), [8, 8, 24], "r", (10, 30)).special
    assert (last.kind, last.at) == ("homoclinic orbit", pytest.approx(13.9266, rel=1e-5))


def test_pp2_ends_in_a_heteroclinic_loop():
    system = flow({"x": "3*x*(1 - x) - x*y - q*(1 - exp(-5*x))", "y": "-y + 3*x*y"}, q=0.67)
    family = from_hopf(system, [0.33, 0.37], "q", (0, 1))
    at, period = np.array([(cycle.at, cycle.period) for cycle in family.members]).T
    assert [member.kind for member in family.special] == ["homoclinic orbit"]
    assert np.interp(36, period, at) == pytest.approx(0.707941, rel=2e-4)  # where the demo stops; a chord of a step


@pytest.mark.slow
def test_abc_folds_three_times():
    rhs = {
        "x": "-x + D*(1 - x)*exp(z)",
        "y": "-y + D*exp(z)*(1 - x - 0.04*y)",
        "z": "-2.55*z + 8*D*exp(z)*(1 - x + 0.04*y)",
    }
    system = flow(rhs, D=0.204)
    first = from_hopf(system, [0.59, 0.56, 1.94], "D", (0.1, 0.25))
    second = from_hopf(system.at({"D": 0.23}), [0.8, 0.69, 2.85], "D", (0.1, 0.25))
    agree(first.special, (FOLD, 0.213697, 7.61104), (FOLD, 0.211903, 8.28914))
    agree(second.special, (FOLD, 0.224962, 6.52551))


@pytest.mark.slow
def test_ops_folds_twice():
    system = flow({"x": "2*(-2*(x^3/3 - x) + (z - x)/4 - y)", "y": "x - p", "z": "(x - z)/4"}, p=0.9375)
    agree(
        from_hopf(system, [0.94, 1.33, 0.94], "p", (0.9, 0.95)).special,
        (FOLD, 0.921972, 6.61494),
        (FOLD, 0.928528, 10.1841),
    )


@pytest.mark.slow
def test_pp3_loses_its_top_predator_where_the_planar_cycle_branches():
    rhs = {"x": "x*(1 - x) - 4*x*y", "y": "-y/4 + 4*x*y - 3*y*z - q*(1 - exp(-5*y))", "z": "-z/2 + 3*y*z"}
    planar = from_hopf(flow(rhs, q=0.1064), [0.144, 0.214, 0], "q", (0, 0.35))
    agree(planar.special, (BRANCHING, 0.301234, 8.27624))
    whole = from_hopf(flow(rhs, q=0.2294), [0.333, 0.167, 0.1], "q", (0, 0.35))
    assert (whole.ends[1], whole.members[-1].at) == ("extinction", pytest.approx(0.301234, rel=1e-5))


@pytest.mark.slow
def test_tor_has_every_kind_of_point():
    rhs = {
        "x": "(-(0.5 + nu)*x + 0.5*y - 0.328578*x^3 + 0.933578*(y - x)^3)/0.6",
        "y": "0.5*x + 0.1*y - z - 0.933578*(y - x)^3",
        "z": "y",
    }
    symmetric = from_hopf(flow(rhs, nu=-0.589), [0, 0, 0], "nu", (-0.7, -0.55))
    agree(symmetric.special, (FOLD, -0.584335, 8.42647), (BRANCHING, -0.587029, 8.68967))
    system = flow(rhs, nu=-0.6)
    family = family_through(system, "nu", (-0.7, -0.59), find_cycle(system, [0.2, 0, 0.2]))
    agree(family.special, (DOUBLING, -0.614955, 9.26630), ("torus point", -0.591650, 8.79415))
