"""Curves in two parameters, against normal forms, closed forms and AUTO-07p."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import fsolve

from noisyprey.analysis.bifurcation.regions import regions
from noisyprey.analysis.curves.polygons import area
from noisyprey.cases.defaults import varied
from noisyprey.errors import AnalysisError, InputError
from noisyprey.reader.loading import load_paper
from noisyprey.tables import read_table
from support import DATA, build_figure, cases_of, saved

FILE = DATA / "planes.yaml"
COUNTED = ("hopf", "fold", "branch_point", "bogdanov_takens", "cusp", "bautin")
slow = pytest.mark.slow


@pytest.fixture(scope="module")
def cases():
    return cases_of(FILE)


def counts(case):
    return {kind: count for kind in COUNTED if (count := case.lookup(f"curves.{kind}.count"))}


def point(case, name, coordinates):
    return [case.lookup(f"curves.{name}.{each}") for each in coordinates.split()]


def curve(case, kind):
    traces = case.outcome("curves").detail.traces
    return np.array([z for trace in traces if trace.kind == kind for _, z in trace.points()]).T


def test_the_cusp_normal_form(cases):
    case = cases["cusp"]
    assert counts(case) == {"fold": 1, "cusp": 1}
    assert point(case, "cusp.1", "a b x") == pytest.approx([0, 0, 0], abs=1e-9)
    _, a, b = curve(case, "fold")
    assert 27 * a**2 == pytest.approx(4 * b**3, abs=1e-8)
    with pytest.raises(AnalysisError, match="cusp points that were found is 1"):
        case.lookup("curves.cusp.2.a")


def test_a_hopf_curve_ends_at_the_bogdanov_takens_point(cases):
    case = cases["takens"]
    assert counts(case) == {"hopf": 1, "fold": 1, "bogdanov_takens": 1}
    assert point(case, "bogdanov_takens.1", "a b") == pytest.approx([0, 0], abs=1e-9)
    *_, a, b = curve(case, "hopf")
    assert [np.abs(a).max(), b.min(), b.max()] == pytest.approx([0, -1, 0], abs=1e-9)


def test_the_bautin_normal_form(cases):
    assert counts(cases["bautin"]) == {"hopf": 1, "bautin": 1}
    assert point(cases["bautin"], "bautin.1", "a b") == pytest.approx([0, 0], abs=1e-8)


def test_a_fold_that_meets_an_axis_is_no_cusp(cases):
    assert counts(cases["backward"]) == {"fold": 1, "branch_point": 1}


@slow
def test_a_pole_of_the_lyapunov_coefficient_is_no_bautin_point(cases):
    assert counts(cases["zero-hopf"]) == {"hopf": 1, "fold": 1}


@slow
def test_branch_points_off_the_axes(cases):
    assert counts(cases["crossing"]) == {"branch_point": 1}
    *_, a, b = curve(cases["crossing"], "branch_point")
    assert a == pytest.approx(b**2, abs=1e-8)


@slow
def test_bazykins_points_solve_their_closed_forms(cases):
    case = cases["bazykin"]
    assert counts(case) == {"hopf": 2, "fold": 1, "branch_point": 1, "bogdanov_takens": 2, "cusp": 1, "bautin": 1}
    for i in (1, 2):
        x, y, alpha, delta = point(case, f"bogdanov_takens.{i}", "x y alpha delta")
        u = 1 + alpha * x
        a = np.array([[x * (alpha * y / u**2 - 0.01), -x / u], [y / u**2, -delta * y]])
        assert a @ a == pytest.approx(np.zeros((2, 2)), abs=1e-8)

    def triple_root(unknowns):
        x, alpha, delta = unknowns
        prey, u = np.polynomial.Polynomial([0, 1]), np.polynomial.Polynomial([1, alpha])
        cubic = delta * (1 - 0.01 * prey) * u**2 + u - prey
        return [cubic.deriv(order)(x) for order in range(3)]

    assert point(case, "cusp.1", "x alpha delta") == pytest.approx(fsolve(triple_root, [30, 0.9, 0.004], xtol=1e-12))


@slow
def test_the_bautin_points_of_autos_food_chain(cases):
    """The demo ppp, as in AUTO-07p's test/hyper.all. It marks two more, one step to each side of a zero–Hopf point."""
    case = cases["chain"]
    assert case.lookup("curves.bautin.count") == 2
    assert point(case, "bautin.1", "a b w") == pytest.approx([0.0683875, 5.72873, -0.0743320], rel=1e-4)
    assert point(case, "bautin.2", "a b w") == pytest.approx([0.498747, 4.48984, -0.270631], rel=1e-4)


@slow
def test_the_catalytic_oscillator_agrees_with_auto(cases):
    """tests/benchmarks/plane.py runs AUTO-07p on it."""
    case = cases["catalyst"]
    assert counts(case) == {"hopf": 1, "fold": 1, "bogdanov_takens": 2, "cusp": 1, "bautin": 2}
    expected = {"bogdanov_takens.1": [1.16120, 0.722339], "bogdanov_takens.2": [1.41763, 0.971398]}
    expected |= {"cusp.1": [1.00641, 0.355991], "bautin.1": [0.891319, 0.232487], "bautin.2": [0.924255, 0.305879]}
    for name, place in expected.items():
        assert point(case, name, "q2 k") == pytest.approx(place, rel=5e-6), name


@slow
def test_points_just_before_a_fold_curve_meets_an_axis(cases):
    assert counts(cases["epidemic"]) == {"hopf": 2, "fold": 1, "branch_point": 1, "bogdanov_takens": 2, "bautin": 1}


def test_a_figure_of_one_parameter_takes_its_interval_from_the_plane(cases):
    assert varied(cases["rosenzweig"].setup, None, None) == ("K", (0, 10))
    assert varied(cases["rosenzweig"].setup, "d", None) == ("d", (0, 1))


@slow
def test_a_lost_curve_refuses_the_counts_and_remarks_on_the_points(cases):
    case = cases["kink"]
    with pytest.raises(AnalysisError, match=r"is lost at a = .*, b = 0\.5"):
        case.lookup("curves.cusp.count")
    assert point(case, "cusp.1", "a b") == pytest.approx([-0.5, 0], abs=1e-9)
    assert "may be missing" in case.remark("curves.cusp.1.a")


def test_a_continuum_and_a_repeated_parameter_are_refused(cases, tmp_path):
    with pytest.raises(AnalysisError, match="continuum"):
        cases["total"].outcome("curves")
    with pytest.raises(InputError, match="two different parameters"):
        load_paper(saved(tmp_path, FILE.read_text(encoding="utf-8"), "vary: [K, d]", "vary: [K, K]"))


def test_a_border_without_a_curve_is_found():
    found = regions([], lambda at: "inside" if np.hypot(*at) < 0.7 else "outside")
    assert area(found["inside"]) == pytest.approx(np.pi * 0.49 / 4, abs=3e-3)


def test_the_plane_of_rosenzweig_and_macarthur(tmp_path):
    """The predator invades below d = K/(K + 1), and cycles below d = (K − 1)/(K + 1)."""
    numbers = build_figure(tmp_path, FILE.read_text(encoding="utf-8"), "rosenzweig")["numbers"]
    expected = {"branch_point.across": 1, "branch_point.up": 2 / 3, "hopf.across": 3, "hopf.up": 1 / 3, "lost": 0}
    expected |= {"share.none": quad(lambda k: (k - 1) / (k + 1), 1, 10)[0] / 10, "share.several": 0}
    expected |= {"bogdanov_takens.count": 0, "cusp.count": 0, "bautin.count": 0}
    assert {name: numbers[name] for name in expected} == pytest.approx(expected, abs=2e-3)
    regions = read_table(tmp_path / "out" / "regions.csv")
    assert set(regions["region"][regions["stable"] == 0]) == {"a cycle"}
