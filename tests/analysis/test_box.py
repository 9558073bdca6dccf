"""The search for every equilibrium in a box, against closed forms and linear algebra."""

from itertools import product

import numpy as np
import pytest

from noisyprey.analysis.roots.box import in_order, roots_in
from noisyprey.models.model import Model
from noisyprey.models.system import System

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


@pytest.mark.parametrize("seed", range(3))
def test_every_face_of_a_random_community(seed):
    system, expected = lotka_volterra(5, seed)
    np.testing.assert_allclose(roots_in(system).isolated, expected, rtol=1e-9)


def test_the_default_box_is_not_negative_and_edges_may_be_infinite():
    arm = np.sqrt(72)
    expected = [[-arm, -arm, 27], [0, 0, 0], [arm, arm, 27]]
    np.testing.assert_allclose(roots_in(LORENZ, [[-np.inf, np.inf]] * 3).isolated, expected)
    np.testing.assert_allclose(roots_in(LORENZ).isolated, expected[1:])


@pytest.mark.parametrize(("a", "b", "c"), [(1, 1 + 1e-6, 2), (0.3, 0.3, 2), (1e-8, 1e6, 1e-8), (1e-8, 0.1, 1e6)])
def test_close_double_small_and_large_roots(a, b, c):
    found = roots_in(System(PAIR, {"a": a, "b": b, "c": c}))
    np.testing.assert_allclose(found.isolated, list(product(sorted({a, b}), [0, c])), rtol=1e-7)
    assert not found.on_continua


def test_a_line_of_equilibria_is_no_list_of_points():
    found = roots_in(SIR)
    assert not found.isolated
    assert {x[1] for x in found.on_continua} == {0}
