"""Every equilibrium in a box, against closed forms and linear algebra."""

from itertools import product

import numpy as np
import pytest

import noisyprey
from noisyprey.analysis.equilibria import census
from noisyprey.analysis.roots.box import in_order, not_negative, roots_in
from noisyprey.analysis.roots.elimination import Elimination
from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.model import Model
from noisyprey.models.system import System
from support import claims_of, saved

LORENZ = System(Model({"x": "s*(y - x)", "y": "r*x - y - x*z", "z": "x*y - b*z"}), {"s": 10, "r": 28, "b": 8 / 3})
PAIR = Model({"x": "(x - a)*(b - x)", "y": "y*(c - y)"})
SIR = System(Model({"S": "-b*S*I", "I": "b*S*I - g*I"}), {"b": 0.3, "g": 0.1})


def lotka_volterra(n, seed):
    """A random community, and its equilibria by linear algebra on each face."""
    rng = np.random.default_rng(seed)
    rates, matrix = rng.uniform(0.5, 1.5, n), rng.uniform(-0.1, 0.6, (n, n)) + np.eye(n)
    rhs = {f"x{i}": f"x{i}*(r{i} - " + " - ".join(f"a{i}{j}*x{j}" for j in range(n)) + ")" for i in range(n)}
    values = {f"r{i}": rates[i] for i in range(n)} | {f"a{i}{j}": a for (i, j), a in np.ndenumerate(matrix)}
    states = np.zeros((2**n, n))
    for state, present in zip(states, map(np.array, product([False, True], repeat=n)), strict=True):
        state[present] = np.linalg.solve(matrix[present][:, present], rates[present])
    return System(Model(rhs), values), np.array(in_order([x for x in states if x.min() >= 0]))


def listed(rhs, box=None, kind="flow", **parameters):
    system = System(Model(rhs, kind), parameters)
    return census(system, not_negative(system) if box is None else np.array(box, dtype=float))


def states(found):
    return [point.state for point in found.points]


def types(found):
    return [(point.type, point.stable if isinstance(point.stable, bool) else None) for point in found.points]


@pytest.mark.parametrize("seed", range(2))
def test_every_face_of_a_random_community(seed):
    system, expected = lotka_volterra(5, seed)
    np.testing.assert_allclose(roots_in(system).isolated, expected, rtol=1e-9)
    found = census(system, not_negative(system))
    np.testing.assert_allclose(states(found), expected, rtol=1e-12)
    assert not found.doubt


def test_the_default_box_is_not_negative_and_edges_may_be_infinite():
    arm = np.sqrt(72)
    expected = [[-arm, -arm, 27], [0, 0, 0], [arm, arm, 27]]
    np.testing.assert_allclose(roots_in(LORENZ, [[-np.inf, np.inf]] * 3).isolated, expected)
    np.testing.assert_allclose(roots_in(LORENZ).isolated, expected[1:])


@pytest.mark.parametrize(("a", "b", "c"), [(1, 1 + 1e-6, 2), (0.3, 0.3, 2), (1e-8, 1e6, 1e-8), (1e-8, 0.1, 1e6)])
def test_close_double_small_and_large_roots(a, b, c):
    expected = list(product(sorted({a, b}), [0, c]))
    found = roots_in(System(PAIR, {"a": a, "b": b, "c": c}))
    np.testing.assert_allclose(found.isolated, expected, rtol=1e-7)
    assert not found.on_continua
    proven = listed(PAIR.rhs, a=a, b=b, c=c)
    np.testing.assert_allclose(states(proven), expected, rtol=1e-15)
    assert not proven.doubt
    double = [("non-hyperbolic", False), ("non-hyperbolic", None)]
    simple = [("node", False), ("saddle", False), ("saddle", False), ("node", True)]
    assert types(proven) == (double if a == b else simple)


def test_a_line_of_equilibria_is_no_list_of_points():
    found = roots_in(SIR)
    assert not found.isolated
    assert {x[1] for x in found.on_continua} == {0}


@pytest.mark.parametrize(("h", "count"), [(0.384900179459, 2), (2 / np.sqrt(27), 1), (0.384900179460, 0)])
def test_a_fold_at_a_rounded_parameter_is_one_root_and_is_not_proven(h, count):
    found = listed({"x": "x - x^3 - h"}, h=h)
    np.testing.assert_allclose(states(found), np.full((count, 1), 3**-0.5) if count else [], rtol=1e-5)
    assert bool(found.doubt) == (count == 1)


def test_edges_count_and_what_is_just_beyond_them_does_not():
    assert len(listed(PAIR.rhs, [[0.1, 1 / 3], [0, 0.7]], a=0.1, b=1 / 3, c=0.7).points) == 4
    assert len(listed(PAIR.rhs, [[0.1, 1 / 3], [0, 0.7]], a=0.1 - 1e-12, b=1 / 3, c=0.7 + 1e-12).points) == 1
    np.testing.assert_allclose(states(listed({"x": "sin(x)"}, [[0, 40 * np.pi]])), np.pi * np.arange(41)[:, None])


def test_a_zero_over_zero_counts_only_if_the_equations_tend_to_zero():
    ratio = listed({"x": "x*(1 - x) - 1.3*x*y/(x + y)", "y": "0.8*x*y/(x + y) - 0.4*y"})
    np.testing.assert_allclose(states(ratio), [[0, 0], [0.35, 0.35], [1, 0]])
    assert types(ratio) == [("singular", False), ("focus", True), ("saddle", False)]
    np.testing.assert_allclose(states(listed({"x": "x*(1 - x - y)", "y": "y*(1 - y/x)"})), [[0.5, 0.5], [1, 0]])


def test_a_hill_function_that_divides_by_its_variable_keeps_its_root_at_zero():
    np.testing.assert_allclose(states(listed({"x": "2.5/(1 + (1/x)^2) - x"})), [[0], [0.5], [2]])


def test_a_map_is_judged_by_the_moduli():
    ricker = {"x": "x*exp(r*(1 - x))"}
    for r, expected in ((1.9, ("node", True)), (2, ("non-hyperbolic", None)), (2.1, ("node", False))):
        found = listed(ricker, kind="map", r=r)
        np.testing.assert_allclose(states(found), [[0], [1]])
        assert types(found) == [("node", False), expected]
        assert "not rational" in found.doubt
    henon = listed({"x": "1 - 1.4*x^2 + y", "y": "0.3*x"}, [[-2, 2]] * 2, "map")
    np.testing.assert_allclose(np.array(states(henon))[:, 0], np.sort(np.roots([1.4, 0.7, -1])))
    assert types(henon) == [("saddle", False)] * 2


@pytest.mark.parametrize(
    ("tau", "expected"),
    [
        (0, ("node", True)),
        (0.3, ("node", True)),
        (1.5, ("focus", True)),
        (np.pi / 2, ("non-hyperbolic", None)),
        (1.6, ("focus", False)),
    ],
)
def test_hutchinsons_equation_rings_from_a_delay_of_one_over_e_and_is_unstable_from_half_pi(tau, expected):
    found = listed({"x": "x*(1 - x(t - tau))"}, tau=tau)
    assert types(found)[1:] == [expected]
    assert found.points[0].stable is False
    assert not found.doubt


@pytest.mark.slow
def test_an_asymptote_is_no_root_and_endless_roots_are_refused():
    assert not roots_in(System(Model({"x": "x/(1 + x) - 1"}), {})).isolated
    tail = listed({"x": "tanh(x) - 1"})
    assert (tail.points, tail.continuum) == ([], None)
    with pytest.raises(AnalysisError, match="narrow `within`"):
        listed({"x": "sin(x)"})


def test_the_search_takes_over_when_the_exact_work_is_used_up(monkeypatch):
    monkeypatch.setattr("noisyprey.analysis.roots.exact.Elimination", lambda: Elimination(left=20))
    found = census(LORENZ, np.array([[-30.0, 30.0]] * 3))
    assert len(found.points) == 3
    assert "too large" in found.doubt


PAPER = """
title: Equilibria
models:
  holling: {flow: {x: x*(1 - x/3) - x*y/(1 + x), y: y*(x/(1 + x) - d)}}
  sir: {flow: {S: -b*S*I, I: b*S*I - g*I}}
  ricker: {map: {x: x*exp(r*(1 - x))}}
cases:
  c: {model: holling, parameters: {d: 0.6}, equilibria: {within: {x: [0, 3], y: [0, 5]}}}
  hopf: {extends: c, parameters: {d: 0.5}, equilibria: {}}
  sir: {model: sir, parameters: {b: 0.3, g: 0.1}, equilibria: {}}
  ricker: {model: ricker, parameters: {r: 1}, equilibria: {}}
claims:
  beyond: {case: c, value: equilibria.4.x, printed: "0"}
  edge: {case: hopf, value: equilibria.stable, printed: "0"}
  line: {case: sir, value: equilibria.count, printed: "1"}
  searched: {case: ricker, value: equilibria.count, printed: "2"}
"""


def test_the_key(tmp_path):
    paper = noisyprey.load(saved(tmp_path, PAPER))
    result = paper.case("c").analyse("equilibria")
    expected = {"count": 3, "positive": 1, "stable": 1, "complete": 1, "2.x": 1.5, "2.y": 1.25, "2.focus": 1}
    assert {name: result.numbers[name] for name in expected} == expected
    assert list(result.tables["equilibria"]["type"]) == ["saddle", "focus", "saddle"]
    assert list(paper.case("sir").analyse("equilibria").tables["equilibria"]["type"]) == ["continuum"]
    rows = claims_of(saved(tmp_path, PAPER))
    for claim, cause in {"beyond": "in the box is 3", "edge": "edge of stability", "line": "continuum"}.items():
        assert rows[claim].verdict == "failed"
        assert cause in rows[claim].note
    assert rows["searched"].verdict == "reproduced"
    assert "not proven to be complete" in rows["searched"].note
    with pytest.raises(InputError, match="'z' is not a variable"):
        noisyprey.load(saved(tmp_path, PAPER, "y: [0, 5]", "z: [0, 5]"))
