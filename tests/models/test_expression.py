import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.expression import evaluate, names, parse
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.solvers.ensemble.observables import over_arrays

VALUES = {"x": 2.0, "y": 3.0, "lambda": 5.0, "α": 0.5, "σ1": 4.0, "cycle.max.x": 7.0, "I": 1.5, "E": 2.5, "in": 1.0}


def value(text):
    return evaluate(parse(text), VALUES.__getitem__)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-x^2", -4),
        ("2^3^2", 512),
        ("x^-1 + x**2*y", 12.5),
        ("8/3*y", 8),
        ("007 + 1e-1 + .5", 7.6),
        ("lambda*I - E + in", 6),
        ("cycle.max.x - max(x, y, 1)", 4),
        ("−x² × y · α", -6),
        ("x⁻¹ – σ₁\u00a0+ 2×10⁻¹", -3.3),
        ("ln(exp(x)) + cos(π)", 1),
        ("1 < x ≤ y", True),
        ("x > y or not y == 3", False),
        ("x > y and 1/(x - 2) > 0", False),
        ("exp(1000*x) > exp(999*x)", True),
        ("pow(x, y) + floor(-α) + ceil(α)", 8),
        ("mod(-x, y) + 10*mod(x, -y)", -9),
        ("heaviside(-x) + heaviside(x - 2) + 2*heaviside(x)", 2.5),
        ("erf(α)", 0.5204998778),
        ("sech(x)^2 + 1/coth(x)^2 + sech(1000*x)", 1),
        ("if(x > y, log(-x), y) + if(x, 1, 1/0)", 4),
        ("(x > y)*sqrt(x - y) + sqrt(-x)*heaviside(-x)", 0),
        ("-y*(x != 2)/(x - 2) + (1 - (x > 0))*log(-x)", 0),
        ("-y*(x < y)*heaviside(x - 2)/x", -0.75),
        ("1/(1 + exp(800)) + 1/(1 + exp(1e9*x))", 0),
        ("exp(400*x)/(1 + exp(400*x))", 1),
        ("exp(709)/(exp(709) + exp(355*x))", 1 / (1 + math.e)),
        ("1/log(1 + exp(400*x))", 1 / 800),
        ("exp(-400*x)*cosh(400*x)", 0.5),
        ("sech(400*x)*exp(400*x)", 2),
        ("y^900/(x^900 + y^900)", 1),
    ],
)
def test_values(text, expected):
    assert value(text) == pytest.approx(expected)
    assert isinstance(value(text), bool) == isinstance(expected, bool)
    assert over_arrays(parse(text), VALUES) == pytest.approx(float(expected))


def test_a_function_leaves_its_name_free():
    own = {"floor": 0.5, "if": 2.0, "pow": 3.0}
    assert evaluate(parse("floor + if*pow + floor(floor)"), own.__getitem__) == 6.5


def test_each_element_of_an_array_takes_its_own_branch():
    known = {"x": np.array([-1.0, 4.0, np.nan])}
    for text in ("(x > 0)*sqrt(x)", "if(x > 0, sqrt(x), 0)", "2*(x > 0 and log(x) > 1)", "2 - 2*(x < 0 or log(x) < 1)"):
        np.testing.assert_array_equal(over_arrays(parse(text), known), [0, 2, np.nan])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2x", "2\\*x"),
        ("(x + 1)(y)", "operator is missing"),
        ("x(1 - x)", "x\\*"),
        ("1,5*x", "decimal comma"),
        ("exp(1,5)", "decimal comma"),
        ("(x + 1", "never closed"),
        ("x + 1)", "never opened"),
        ("x +", "lacks an operand"),
        ("x // 2", "lacks an operand"),
        ("x = 1", "=="),
        ("if(x, 1)", "takes 3"),
        ("pow(x, 1e6)", "limit"),
        ("sinn(x)", "did you mean 'sin'"),
        ("__import__('os').getcwd()", "not code"),
        ("[x for x in y]", "not code"),
        ("x if y else 1", "operator is missing"),
        ("9**9**9", "limit"),
        ("x^1e6", "limit"),
        ("((2*x)^100)^100", "limit"),
        ("1e999", "finite"),
        ("x/(1 - 1)", "divides by zero"),
        ("(" * 99 + "x" + ")" * 99, "limit"),
        ("-" * 3000 + "x", "limit"),
        ("+".join("x" * 1500), "limit"),
        ("x" * 5000, "limit"),
        (" ", "empty"),
    ],
    ids=lambda text: text[:24],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        parse(text)


@pytest.mark.parametrize(
    "text",
    [
        "log(-x) < 0",
        "not sqrt(-x) > 0",
        "1/(x - 2)",
        "(-x)^α",
        "exp(1000*x)",
        "(x > 0)*sqrt(-x)",
        "0*log(-x)",
        "if(log(-x), 1, 1)",
        "mod(x, x - 2)",
        "coth(x - 2)",
        "log(-x)^0",
    ],
)
def test_a_comparison_cannot_hide_a_nan(text):
    with pytest.raises(AnalysisError, match="not a finite number"):
        value(text)
    assert not np.isfinite(over_arrays(parse(text), VALUES))


def combine(parts):
    """Each part is an expression and its value, which is worked out here without the parser."""
    binary = {"+": lambda a, b: a + b, "−": lambda a, b: a - b, "×": lambda a, b: a * b}
    unary = {"sin": math.sin, "tanh": math.tanh, "abs": abs, "-": lambda a: -a}
    return st.one_of(
        st.builds(
            lambda a, s, b: (f"({a[0]} {s} {b[0]})", binary[s](a[1], b[1])), parts, st.sampled_from([*binary]), parts
        ),
        st.builds(lambda f, a: (f"{f}({a[0]})", unary[f](a[1])), st.sampled_from([*unary]), parts),
        parts.map(lambda a: (f"({a[0]})/(1 + ({a[0]})²)", a[1] / (1 + a[1] ** 2))).map(lambda a: (f"({a[0]})", a[1])),
    )


LEAVES = st.sampled_from([(name, VALUES[name]) for name in ("x", "lambda", "α", "I", "E")] + [("0.25", 0.25)])


@given(st.recursive(LEAVES, combine, max_leaves=6))
def test_interpreter_and_generated_code_give_the_value_of_any_expression(example):
    text, expected = example
    assert value(text) == pytest.approx(expected, abs=1e-9)
    assert System(Model({"x": text}), VALUES).rhs([2.0])[0] == pytest.approx(expected, abs=1e-9)


@given(st.text(max_size=30) | st.lists(st.sampled_from([*"x1.e()+-*/^<=, ²", "max", " not ", " or "])).map("".join))
def test_any_text_is_parsed_or_refused(text):
    try:
        tree = parse(text)
    except InputError as error:
        assert str(error)
    else:
        assert all(name[0].isalnum() or name[0] == "_" for name in names(tree))
