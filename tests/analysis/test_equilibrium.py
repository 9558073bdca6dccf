import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from classics import BRUSSELATOR, LOGISTIC, ROSENZWEIG, flow, iteration, transformed
from noisyprey.analysis.equilibrium import find_equilibrium, growth_rate
from noisyprey.errors import AnalysisError

decades = st.floats(-15, 15)


@given(decades, decades, decades)
def test_units_do_not_matter(a, b, c):
    units = 10.0 ** np.array([a, b])
    found = find_equilibrium(transformed(BRUSSELATOR, np.diag(units), 10.0**c), units * [3, 1])
    np.testing.assert_allclose(found / units, [2, 1.5], rtol=1e-12)


@given(decades, decades, st.sampled_from([0.0, 0.01]))
def test_an_absent_species_is_exactly_absent(a, b, predator):
    units = 10.0 ** np.array([a, b])
    found = find_equilibrium(transformed(ROSENZWEIG, np.diag(units)), units * [1.1, predator])
    np.testing.assert_allclose(found / units, [1, 0], rtol=1e-12)


@pytest.mark.parametrize(
    ("rhs", "near", "expected"),
    [
        ({"x": "exp(x) - 1 + y", "y": "sin(x) - y"}, [0.3, 0.2], [0, 0]),
        ({"x": "y", "y": "0.3 - x - y + x*y"}, [1, 0], [0.3, 0]),
        ({"x": "1e-20 - x"}, [1], [1e-20]),
        ({"x": "1e-20 - x", "y": "1 - y"}, [0, 0], [1e-20, 1]),
        ({"x": "3e12 - x"}, [0], [3e12]),
        ({"x": "-x^3"}, [0.5], [0]),
        ({"x": "x*log(5/x)"}, [20], [5]),
    ],
)
def test_awkward_roots(rhs, near, expected):
    np.testing.assert_allclose(find_equilibrium(flow(rhs), near), expected, rtol=1e-12)


def test_a_map_close_to_the_identity():
    assert find_equilibrium(iteration({"x": "x + 1e-7*(2 - x^2)"}), [1]) == pytest.approx([2**0.5], rel=1e-8)


@pytest.mark.parametrize("rhs", ["1 + x^2", "1e-30 + x^2", "exp(-x)", "exp(-x^2)", "1/x", "1"])
def test_no_root_is_invented(rhs):
    with pytest.raises(AnalysisError, match="no equilibrium was found near"):
        find_equilibrium(flow({"x": rhs}), [1])


def test_undefined_equations_are_named():
    with pytest.raises(AnalysisError, match="not defined"):
        find_equilibrium(flow({"x": "sqrt(x) + 1"}), [-1])
    with pytest.raises(AnalysisError, match="no derivative"):
        growth_rate(flow({"x": "sqrt(x)"}), np.zeros(1))


def test_growth_rates():
    assert growth_rate(BRUSSELATOR, np.array([2, 1.5])) == pytest.approx(-1)
    assert growth_rate(LOGISTIC, find_equilibrium(LOGISTIC, [0.6])) == pytest.approx(np.log(1.2))
