"""`near` against all the roots of models whose roots are known."""

from itertools import product

import numpy as np
import pytest

from classics import flow, iteration
from noisyprey.analysis.equilibrium import TIE, find_equilibrium
from noisyprey.analysis.roots.search import Search
from noisyprey.errors import AnalysisError


def cubics(n, names):
    """Each equation is a rational function of one mixture of the variables, with three roots and a pole."""
    mixtures = ["(" + " + ".join(f"m{i}{j}*{names[j]}" for j in range(n)) + ")" for i in range(n)]
    return {
        name: f"k{i}*({u} - a{i})*({u} - b{i})*({u} - c{i})/(1 + e{i}*{u})"
        for i, (name, u) in enumerate(zip(names, mixtures, strict=False))
    }


def random_cubics(n, rng, rational):
    units = 10 ** rng.uniform(-8, 8, n)
    mixing = (np.eye(n) + rng.uniform(-0.4, 0.4, (n, n))) / units
    levels = rng.uniform(-1, 3, (n, 3))
    parameters = {f"m{i}{j}": entry for (i, j), entry in np.ndenumerate(mixing)}
    parameters |= {f"{'abc'[j]}{i}": entry for (i, j), entry in np.ndenumerate(levels)}
    parameters |= {f"k{i}": 10 ** rng.uniform(-6, 6) for i in range(n)}
    parameters |= {f"e{i}": rational * rng.uniform(-1, 1) for i in range(n)}
    return parameters, np.linalg.solve(mixing, np.transpose(list(product(*levels)))).T, units


def check(system, guess, roots):
    distances = np.linalg.norm((roots - guess) / guess, axis=1)
    try:
        found = find_equilibrium(system, guess)
    except AnalysisError as error:
        assert "equally near" in str(error)
        assert np.sort(distances)[1] < TIE * distances.min()
    else:
        np.testing.assert_allclose(found, roots[distances.argmin()], rtol=1e-7)


@pytest.mark.parametrize("n", [1, 2, 3])
def test_random_polynomial_and_rational_models_in_any_units(n, trials=12):
    rng = np.random.default_rng(n)
    for trial in range(trials):
        parameters, roots, units = random_cubics(n, rng, rational=trial % 2)
        check(flow(cubics(n, "xyz"), **parameters), rng.uniform(0.1, 3, n) * units, roots)


@pytest.mark.parametrize("order", [[0, 1, 2], [2, 0, 1]])
def test_random_communities_with_roots_on_every_face(order, trials=10):
    rng = np.random.default_rng(5)
    rhs = {f"x{i}": f"x{i}*(r{i} - a{i}0*x0 - a{i}1*x1 - a{i}2*x2)" for i in order}
    for _ in range(trials):
        units = 10 ** rng.uniform(-6, 6, 3)
        rates, matrix = rng.uniform(0.5, 2, 3), (np.eye(3) + rng.uniform(-0.6, 0.6, (3, 3))) / units
        roots = np.zeros((8, 3))
        for root, present in zip(roots, map(np.flatnonzero, product([0, 1], repeat=3)), strict=True):
            root[present] = np.linalg.solve(matrix[np.ix_(present, present)], rates[present])
        parameters = {f"a{i}{j}": entry for (i, j), entry in np.ndenumerate(matrix)}
        parameters |= {f"r{i}": rate for i, rate in enumerate(rates)}
        check(flow(rhs, **parameters), (10 ** rng.uniform(-1, 0.5, 3) * units)[order], roots[:, order])


@pytest.mark.parametrize(
    ("rhs", "near", "expected"),
    [
        ("x*(1 - x)*(x - 0.3)", 0.72, 1),
        ("x*(1 - x)*(x - 0.3)", 0.14, 0),
        ("sin(40*x)", 3.02, 38 * np.pi / 40),
        ("(x^2 - 0.6*x + 0.09)*(1 - x)", 0.6, 0.3),
        ("(x - 2)/(x - 1)", 1 + 1e-13, 2),
        ("tan(x)", 1.7, np.pi),
        ("(x - 3)*(0.5 - (x > 1))", 1.1, 3),
        ("heaviside(x - 0.9) - x", 0.8, 1),
        ("sqrt(x) - x", 0.3, 0),
        ("(x > 0)*sqrt(x) - 1 - x", -1.1, -1),
        ("sqrt(x - 1)*(x - 3)", 1.8, 1),
        ("x*(2 - x)*exp(-x^2)", 30, 2),
        ("log(x)", -1, 1),
        ("max(x - 1, 0)", 2, 1),
    ],
)
def test_double_roots_poles_jumps_and_edges(rhs, near, expected):
    np.testing.assert_allclose(find_equilibrium(flow({"x": rhs}), [near]), [expected], rtol=1e-6)


def test_a_maps_nearest_fixed_point():
    assert find_equilibrium(iteration({"x": "x + x*(1 - x)*(x - 0.3)"}), [0.72]) == pytest.approx([1])


def test_two_equally_near_are_both_named():
    with pytest.raises(AnalysisError, match=r"\(0.3\) and \(1\) are about equally near \(0.652\)"):
        find_equilibrium(flow({"x": "x*(1 - x)*(x - 0.3)"}), [0.652])


def test_what_two_roots_share_makes_no_tie():
    assert find_equilibrium(flow({"x": "(x - 1)*(x - 1.2)", "y": "-y"}), [1.01, 0.001]) == pytest.approx([1, 0])


@pytest.mark.parametrize(
    ("rhs", "near", "expected"),
    [
        ({"x": "y - 2*x", "y": "2*x - y"}, [1, 1], [0.6, 1.2]),
        ({"x": "x*(1 - x^2 - y^2)", "y": "y*(1 - x^2 - y^2)"}, [0.9, 0.9], [0.5**0.5] * 2),
        ({"x": "-2*x*y", "y": "2*x*y - y"}, [0.9, 0.01], [0.9, 0]),
    ],
)
def test_a_continuum_gives_its_nearest_point(rhs, near, expected):
    np.testing.assert_allclose(find_equilibrium(flow(rhs), near), expected, rtol=1e-6)


def test_a_close_guess_needs_no_search(monkeypatch):
    monkeypatch.delattr(Search, "roots")
    assert find_equilibrium(flow({"x": "x*(1 - x)*(x - 0.3)"}), [0.97]) == pytest.approx([1])
