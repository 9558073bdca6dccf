"""Read back as it is drawn, a typeset expression has the value of the typed one."""

import math
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from noisyprey.errors import AnalysisError
from noisyprey.models.expression import evaluate, parse
from noisyprey.models.model import Model
from noisyprey.models.terms.coloured import Coloured
from noisyprey.models.terms.diffusion import Diffusion
from noisyprey.models.terms.events import Events
from noisyprey.models.terms.jumps import Jumps
from noisyprey.models.terms.random import Random
from noisyprey.models.terms.regimes import Regimes
from noisyprey.models.terms.stratonovich import Stratonovich
from noisyprey.models.terms.white import White
from noisyprey.models.terms.wiener import Wiener
from noisyprey.report.mathml import equations

VALUES = {"a": 1.3, "b": 0.7, "x": 2.1}


def read(element):
    """Linear text with brackets only where the layout groups: fractions, exponents and roots."""
    parts = [read(child) for child in element]
    match element.tag:
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msup":
            return f"{parts[0]}^({parts[1]})"
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "msub":
            return "_".join(parts)
        case "mtr":
            return f"{'|'.join(parts)};"
        case "mtext":
            return f" {element.text} "
        case "mspace":
            return "*"
    return (element.text or "") + "".join(parts)


def lines(model):
    return [read(ElementTree.fromstring(line)) for line in equations(model)]


def combine(terms):
    pairs = st.tuples(terms, st.sampled_from("+-*/^"), terms).map(lambda parts: "({} {} {})".format(*parts))
    return pairs | st.tuples(st.sampled_from(["-", "sqrt", "sin"]), terms).map(lambda parts: "({}({}))".format(*parts))


@given(st.recursive(st.sampled_from([*VALUES, "a + 2", "x*3", "0.5*b", "2e-7*a"]), combine, max_leaves=8))
def test_brackets_keep_the_meaning(text):
    try:
        wanted = evaluate(parse(text), VALUES.get)
    except AnalysisError:
        return
    (line,) = lines(Model({"x": text}, "map"))
    assert math.isclose(evaluate(parse(line.removeprefix("x↦")), VALUES.get), wanted, rel_tol=1e-9, abs_tol=1e-9)


@pytest.mark.parametrize(
    ("model", "wanted"),
    [
        (Model({"x": "-alpha*x*(1 - x)"}), ["((dx)/(dt))=−α*x*(1−x)"]),
        (Model({"x": "x"}, terms=(White({"x": "sigma1*(x - x_eq)"}),)), ["dx=[x]*dt+σ_1*(x−x_eq)*dW_x"]),
        (Model({"x": "a0_squared*x"}), ["((dx)/(dt))=a_0^(2)*x"]),
        (Model({"x": "x"}, terms=(Diffusion({"x": "a + b"}),)), ["((∂x)/(∂t))=x+(a+b)*∇^(2)x"]),
        (
            Model({"x": "a"}, terms=(Coloured("eta", "k", "1", {"x": "x"}),)),
            ["((dx)/(dt))=a+x*η", "dη=−k*η*dt+dW_η"],
        ),
        (
            Model({"x": "a"}, terms=(White({"x": "x"}), Wiener({"B": {"x": "-b*x"}}, {}), Stratonovich({}))),
            ["dx=[a]*dt+x∘dW_x+(−b*x)∘dB", "B is a Wiener process "],
        ),
        (
            Model({"x": "a"}, terms=(Jumps("j", "a", {"x": "x"}), Jumps("k", "a + b", {"x": "1"}, True))),
            [
                "dx=[a]*dt+x*dN_j+dN~_k",
                "N_j counts jumps at the rate a",
                "N_k counts jumps at the rate a+b",
                "dN~_k=dN_k−(a+b)*dt",
            ],
        ),
        (
            Model({"x": "a"}, terms=(Regimes([["-1", "1"], ["b", "-b"]], {"a": ["3", "-4"]}),)),
            ["((dx)/(dt))=a", " The regimes switch by the generator (−1|1;b|−b;)", " regime |1|2;a|3|−4;"],
        ),
        (
            Model({"x": "-2*b", "y": "0"}, terms=(Events("<i>", "b", {"x": "-2"}),)),
            [" event |Δx|Δy| rate ; <i> |−2|0|b;", " Their mean flow is ", "((dx)/(dt))=−2*b", "((dy)/(dt))=0"],
        ),
        (
            Model({"x": "E*x"}, "map", (White({"x": "b"}), Random("E", "uniform", "0", "a"))),
            [
                "x↦E*x+b*ξ_x",
                " Each ξ is a standard normal, drawn afresh each step ",
                "E∼uniform(0,a) drawn afresh each step ",
            ],
        ),
    ],
)
def test_each_term_of_a_model_is_shown(model, wanted):
    assert lines(model) == wanted
