"""Formulas and the time in a model: each file is held to a closed form, or to the same model written out."""

import math
import re

import pytest

import noisyprey
from noisyprey.cli.check import check
from noisyprey.errors import InputError
from noisyprey.reader.loading import load_paper
from support import cases_of, saved

TEXT = """title: Formulas
formulas:
  f: a*x/crowding
  crowding: 1 + x
  spread: s*(x - x_eq)
models:
  m:
    flow: {x: x*(1 - x) - f*y, y: (f - d)*y}
cases:
  own:
    model: m
    parameters: {a: 1, d: 0.3, s: 0.1}
    near: {x: 0.4, y: 0.8}
claims:
  prey: {case: own, value: x_eq, printed: 0.428571}
"""
FLOW = "(f - d)*y}"
NEAR = "near: {x: 0.4, y: 0.8}"


def test_formulas_are_written_out_in_brackets(tmp_path):
    case = cases_of(saved(tmp_path, TEXT, FLOW, FLOW + "\n    noise: {x: spread}"))["own"]
    assert case.model.parameters == ("a", "d", "s")
    assert case.equilibrium == pytest.approx([3 / 7, 40 / 49])
    assert case.noisy.noise([1, 1]) == pytest.approx([0.4 / 7, 0])


def test_python_shows_the_equations_as_typed(tmp_path):
    case = noisyprey.load(saved(tmp_path, TEXT)).case("own").at(a=2)
    assert case.equations["y"] == "(f - d)*y"
    assert case.formulas == {"f": "a*x/crowding", "crowding": "1 + x"}


def test_a_value_or_a_variable_hides_a_formula(tmp_path):
    more = "  linear: {extends: own, parameters: {crowding: 2}}\nclaims:"
    cases = cases_of(saved(tmp_path, TEXT, "claims:", more, "  spread:", "  y: 7\n  spread:"))
    assert cases["own"].value("x_eq") == pytest.approx(3 / 7)
    assert cases["linear"].value("x_eq") == pytest.approx(0.6)


def test_a_formula_may_have_a_functions_name(tmp_path):
    text = TEXT.replace("crowding", "exp").replace("1 + x", "exp(0) + 1e0*x")
    assert cases_of(saved(tmp_path, text))["own"].value("x_eq") == pytest.approx(3 / 7)


def test_observables_use_formulas(tmp_path):
    keys = """
    orbit: {start: {x: 0.4, y: 0.8}, t_end: 400, observables: {eaten: f, rising: late}}
    ensemble: {start: {x: 3/7, y: 40/49}, t_end: 1, dt: 0.1, paths: 4, observables: {eaten: late}}"""
    changes = NEAR, NEAR + keys, "  spread:", "  late: f*t + spread\n  spread:", FLOW, FLOW + "\n    noise: {x: spread}"
    case = cases_of(saved(tmp_path, TEXT, *changes))["own"]
    assert case.value("orbit.late.max.eaten") == pytest.approx(0.3)
    assert case.value("orbit.late.max.rising") == pytest.approx(0.3 * 400)
    assert case.value("ensemble.mean.eaten") == pytest.approx(0.3)


def test_t_is_the_time_unless_a_case_gives_it_a_value(tmp_path, capsys):
    more = "  fixed: {extends: own, parameters: {t: 0}}\n  again: {extends: fixed}\nclaims:"
    path = saved(tmp_path, TEXT, "1 + x", "cos(t) + x", "claims:", more, "case: own", "case: again")
    cases = cases_of(path)
    assert cases["own"].system.rhs([1, 1], t=1.0)[0] == pytest.approx(-1 / (math.cos(1) + 1))
    assert [case.model.forced for case in cases.values()] == [True, False, False]
    assert check(path, as_csv=False, seed=None) == 0
    (warning,) = capsys.readouterr().err.splitlines()
    assert "demo.yaml:14: cases.fixed.parameters.t: 't' is a parameter" in warning


def test_a_variable_t_gets_a_warning(tmp_path):
    with pytest.warns(UserWarning, match="models.m.flow.t: 't' is a variable"):
        case = noisyprey.load(saved(tmp_path, re.sub(r"\by\b", "t", TEXT))).case("own")
    assert case.value("t_eq") == pytest.approx(40 / 49)


def test_a_formula_t_gets_a_warning(tmp_path):
    (warning,) = load_paper(saved(tmp_path, TEXT, "  spread:", "  t: 2\n  spread:")).warnings
    assert "demo.yaml:5: formulas.t: " in warning


def test_the_report_defines_what_the_equations_use(tmp_path):
    paper = load_paper(saved(tmp_path, TEXT, "1 + x", "t + x", FLOW, FLOW + "\n    time: tau"))
    assert paper.definitions("m") == {"f": "a*x/crowding", "crowding": "t + x", "t": "tau"}


DOUBLING = "g0\n" + "".join(f"  g{i}: g{i + 1}*g{i + 1}\n" for i in range(17)) + "  g17: x"
CHAIN = "g0\n" + "".join(f"  g{i}: g{i + 1}\n" for i in range(2000)) + "  g2000: x"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (("1 + x", "1 + f"), "flow.x: .*depends on itself: f → crowding → f"),
        (("1 + x", "1 + x_eq"), "flow.x: the formula 'crowding' .*only noise"),
        (("1 + x", "hopf.at"), "flow.x: the formula 'crowding' .*'hopf.at' is a result"),
        (("1 + x", "1 + k"), "'k' is missing .*formulas.crowding, line 4"),
        (("1 + x", "1 - 1"), "flow.x: with its formulas written out, .*divides by zero"),
        (("1 + x", DOUBLING), "flow.x: with its formulas written out, .*limit"),
        (
            ("s*(x - x_eq)", DOUBLING, NEAR, "orbit: {start: {x: 1, y: 1}, t_end: 1, observables: {o: spread}}"),
            "observables.o: with its formulas written out, .*limit",
        ),
        (("1 + x", CHAIN), "flow.x: formulas nest deeper"),
        (("1 + x", "t\n  t: 2"), "flow.x: 't' is both the time and a formula"),
        (("1 + x", "tau", FLOW, FLOW + "\n    time: tau"), "'tau' is missing.*the time is t"),
        ((FLOW, FLOW + "\n    diffusion: {x: f}"), "diffusion.x: the formula .*'x' is a variable"),
        ((FLOW, FLOW + "\n    diffusion: {x: t}"), "diffusion.x: 't' cannot stand here: it is the time"),
        ((FLOW, FLOW + "\n    coloured: {z: {rate: t, couples: {x: 1}}}"), "z.rate: 't' cannot stand here"),
        (("value: x_eq", "value: f"), "prey.value: the formula 'f' depends on the variable 'x'"),
        (("x: 0.4", "x: crowding", "1 + x", "1 + t"), "near.x: the formula 'crowding' depends on the time"),
        (("(f - d)*y", "mod(y,1)"), "flow.y: a comma between braces ends the value; put quotes round it$"),
        (("(f - d)*y", "if(y > 0, x, 1)"), "flow.y: a comma between braces"),
        (("(f - d)*y", "exp(0,5*y)"), "flow.y: a comma between braces.*decimal comma"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) else "",
)
def test_refusals(tmp_path, changes, message):
    with pytest.raises(InputError, match=rf"demo.yaml:\d+: .*{message}"):
        load_paper(saved(tmp_path, TEXT, *changes))


def ring(size):
    """Logistic patches that exchange migrants with the mean, so the slowest rate is −1."""
    patches = [f"x{i}" for i in range(size)]
    flow = ", ".join(f"{x}: {x}*(1 - {x}) + mean - {x}" for x in patches)
    near = ", ".join(f"{x}: 0.9" for x in patches)
    return (
        f"title: Patches\nformulas: {{mean: ({' + '.join(patches)})/{size}}}\nmodels: {{m: {{flow: {{{flow}}}}}}}\n"
        f"cases: {{own: {{model: m, near: {{{near}}}}}}}"
    )


def test_thirty_variables(tmp_path):
    case = cases_of(saved(tmp_path, ring(30)))["own"]
    assert [case.value(f"eigenvalue.{i}.re") for i in (1, 30)] == pytest.approx([-1, -2])
    with pytest.raises(InputError, match="1 to 30 variables"):
        load_paper(saved(tmp_path, ring(31)))
