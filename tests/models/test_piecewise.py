"""Switches, guards, kinks and numbers beyond the floats' range."""

import math

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from classics import flow
from noisyprey.errors import AnalysisError
from noisyprey.models import wide


@pytest.mark.parametrize(
    ("text", "x", "value", "slope"),
    [
        ("2*(x > 0)*sqrt(x)/3 - x", -1, 1, -1),
        ("(1 - (x > 0))*log(-x) + x", 2, 2, 1),
        ("sqrt(max(x, 0)) + x", -2, -2, 1),
        ("if(x > 0 and log(x) > 0, log(x), x^2)", -3, 9, -6),
        ("sign(x)*(1 - exp(-abs(x)))", 0, 0, 1),
        ("(x - 0.1)*abs(x - 0.1) + x", 0.1, 0.1, 1),
        ("max(x^2, 0.2*x - 0.01)", 0.1, 0.01, 0.2),
        ("mod(x, 2) + floor(x) + ceil(x) + heaviside(x)", -0.5, 0.5, 1),
        ("erf(x) + sech(x)", 0, 1, 2 / math.sqrt(math.pi)),
        ("1/(1 + exp(-1000*(x - 0.8))) - x", 0, 0, -1),
        ("1/(1 + exp(-1000*(x - 0.71)))", 0.71, 0.5, 250),
        ("x^400/(x + 0.001)^400", 1e3, 1.000001**-400, 4e-7 / 1.000001**401),
        ("(x/0.01)^200/(1 + (x/0.01)^200)", 0.01, 0.5, 5000),
        ("sech(1000*x) + x", 1, 1, 1),
        ("1 - exp(-x)", 1e-30, 1e-30, 1),
        ("3 - 3*(1 + x)^-0.5", 1e-30, 1.5e-30, 1.5),
        ("1/(1 + x)^2 - 1 + log(1 + x)", 1e-30, -1e-30, -1),
    ],
)
def test_values_and_slopes(text, x, value, slope):
    system = flow({"x": text})
    assert system.rhs([x])[0] == pytest.approx(value, rel=1e-9, abs=0)
    assert system.derivative("jacobian", [x])[0, 0] == pytest.approx(slope, rel=1e-6)
    assert system.rhs([[x, x]])[0] == pytest.approx([value, value], rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("text", "x", "name"),
    [
        ("abs(x)", 0, "jacobian"),
        ("sign(x)", 0, "jacobian"),
        ("(x == 0) + x", 0, "jacobian"),
        ("min(x, 0.3)", 0.1 + 0.2, "jacobian"),
        ("floor(x)", 2, "jacobian"),
        ("(x > 0)*sqrt(x)", 0, "jacobian"),
        ("(sqrt(x) > 1) + x", -1, "jacobian"),
        ("x*abs(x)", 0, "second"),
        ("abs(x)^3", 0, "third"),
    ],
)
def test_a_derivative_that_does_not_exist_is_refused(text, x, name):
    with pytest.raises(AnalysisError, match=r"no \w* ?derivative"):
        flow({"x": text}).derivative(name, [x])


def test_a_kink_across_two_variables_is_seen():
    with pytest.raises(AnalysisError, match="no derivative"):
        flow({"x": "min(x, y)", "y": "1"}).derivative("jacobian", [2, 2])


sizes = st.tuples(st.sampled_from([-1, 1]), st.floats(-5000, 5000) | st.floats(-5, 5))


@given(sizes, sizes)
def test_wide_numbers_agree_with_mpmath(first, second):
    a, b = (wide.multiply(wide.number(sign), wide.exp(wide.number(size))) for sign, size in (first, second))

    def exact(z):
        return mpmath.ldexp(z.real, int(z.imag))

    assert float(mpmath.log(abs(exact(a)))) == pytest.approx(first[1], abs=1e-11)
    assert exact(wide.add(a, b)) == exact(a) + exact(b)
    assert exact(wide.multiply(a, b)) == exact(a) * exact(b)
    assert exact(wide.divide(a, b)) == exact(a) / exact(b)
    assert float(exact(wide.power(a, wide.number(-3))) * exact(a) ** 3) == pytest.approx(1, rel=1e-10)
    assert float(exact(wide.apply(np.tanh, a)) / mpmath.tanh(exact(a))) == pytest.approx(1)
    assert wide.value(a) == wide.values(np.array(a)) == pytest.approx(float(exact(a)), rel=1e-15, abs=1e-320)
