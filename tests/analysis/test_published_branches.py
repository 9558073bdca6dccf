"""The special points of equilibria in AUTO-07p's demos and in the examples of MatCont's manual.

AUTO's values are those recorded in test/hyper.all of its repository, and MatCont's those printed in the manual of 6.11.
A point is its key, the parameter, and the first variable.
"""

from dataclasses import dataclass
from functools import cache
from itertools import combinations

import mpmath
import numpy as np
import pytest
import sympy
import yaml

import noisyprey
from noisyprey.analysis.bifurcation.network import chart_network
from noisyprey.analysis.equilibrium import find_equilibrium
from noisyprey.models.model import Model
from noisyprey.models.system import System
from support import saved

KEYS = {
    "fold": "fold",
    "branch point": "branch_point",
    "Hopf point": "hopf",
    "period doubling": "flip",
    "Neimark–Sacker point": "neimark_sacker",
}
# Six digits are printed, but AUTO's last can be off by three, and more in the state. mpmath settles that below.
CLOSE = {"rel": 3e-5, "abs": 1e-6}


@dataclass(frozen=True)
class Demo:
    rhs: dict
    parameters: dict  # the one that is varied is p
    start: list
    between: tuple
    points: list
    kind: str = "flow"
    every_branch: bool = False  # otherwise the demo follows only the one through `start`
    reach: float = np.inf  # the demo follows no state that is longer


def reactor(b, *points):
    rhs = {"u": "p*(1 - u)*exp(v) - u", "v": "p*b*(1 - u)*exp(v) - 4*v"}
    return Demo(rhs, {"p": 0, "b": b}, [0, 0], (0, 0.25), list(points))


def henon(alpha, beta, start, between, *points):
    return Demo({"x": "y", "y": f"{alpha} - {beta}*x - y^2"}, {"p": start}, [1, 1], between, list(points), "map")


DEMOS = {
    "ab-8": reactor(8),
    "ab-14": reactor(14, ("hopf", 0.165042, 0.405955)),
    "ab-15": reactor(15, ("hopf", 0.146882, 0.372992)),
    "ab-16": reactor(16, ("hopf", 0.132538, 0.345491)),
    "ab-17": reactor(
        17,
        ("hopf", 0.120866, 0.322062),
        ("fold", 0.121901, 0.378732),
        ("fold", 0.117015, 0.621268),
        ("hopf", 0.217079, 0.913231),
    ),
    "ab-18": reactor(
        18,
        ("hopf", 0.111153, 0.301792),
        ("fold", 0.111565, 0.333333),
        ("fold", 0.0995741, 0.666667),
        ("hopf", 0.183833, 0.920430),
    ),
    "abc": Demo(
        {
            "u": "p*(1 - u)*exp(w) - u",
            "v": "p*exp(w)*(1 - u - 0.04*v) - v",
            "w": "8*p*exp(w)*(1 - u + 0.04*v) - 2.55*w",
        },
        {"p": 0},
        [0, 0, 0],
        (0, 0.4),
        [
            ("hopf", 0.204185, 0.587753),
            ("hopf", 0.229836, 0.799139),
            ("hopf", 0.259957, 0.926115),
            ("hopf", 0.346208, 0.988177),
        ],
    ),
    "pp2": Demo(
        {"u": "3*u*(1 - u) - u*v - p*(1 - exp(-5*u))", "v": "3*u*v - v"},
        {"p": 0},
        [0, 0],
        (0, 1),
        [
            ("branch_point", 0.6, 0),
            ("branch_point", 0.821904, 0.333333),
            ("fold", 0.832929, 0.411162),
            ("hopf", 0.671594, 0.333333),
        ],
        every_branch=True,
        reach=3,
    ),
    "pp3": Demo(
        {"u": "u*(1 - u) - 4*u*v", "v": "4*u*v - v/4 - 3*v*w - p*(1 - exp(-5*v))", "w": "3*v*w - w/2"},
        {"p": 0},
        [1, 0, 0],
        (0, 1),
        [
            ("branch_point", 0.75, 1),
            ("hopf", 0.459600, 0.486465),
            ("branch_point", 0.319340, 0.333333),
            ("hopf", 0.106415, 0.144183),
            ("hopf", 0.503835, 0.333333),
            ("hopf", 0.229357, 0.333333),
        ],
        every_branch=True,
        reach=1.2,
    ),
    "cusp": Demo(
        {"x": "p + x - x^3"}, {"p": 0}, [0], (-2, 2), [("fold", 0.384900, -0.577360), ("fold", -0.384900, 0.577360)]
    ),
    "enz": Demo(
        {"u": "p - 2*u + v - 100*u/(1 + u + u^2)", "v": "p - 2*v + u - 100*v/(1 + v + v^2)"},
        {"p": 0},
        [0, 0],
        (0, 40),
        [
            ("fold", 34.3569, 1.04836),
            ("branch_point", 34.2229, 1.17417),
            ("branch_point", 22.1816, 4.39447),
            ("fold", 18.8871, 8.82220),
            ("fold", 25.3727, 5.88408),
            ("fold", 26.6221, 8.78280),
            # AUTO stops before the mirror images of the last two; these are their second variables.
            ("fold", 25.3727, 0.571738),
            ("fold", 26.6221, 1.04795),
        ],
        every_branch=True,
    ),
    "lrz": Demo(
        {"x": "10*(y - x)", "y": "p*x - y - x*z", "z": "x*y - 8/3*z"},
        {"p": 0},
        [0, 0, 0],
        (0, 30),
        [("branch_point", 1, 0), ("hopf", 24.7368, 7.95602), ("hopf", 24.7368, -7.95602)],
        every_branch=True,
    ),
    "dd2": Demo(
        {"u": "p*u*(1 - u) - u*v/5", "v": "0.9*v + u*v/5"},
        {"p": 0},
        [0, 0],
        (0, 5),
        [("branch_point", 1, 0), ("branch_point", 2, 0.5), ("flip", 3, 0.666667)],
        "map",
        every_branch=True,
        reach=5,
    ),
    "hen-beta": henon(2, "p", 0, (0, 1.01), ("flip", 0.632992, 0.816497), ("neimark_sacker", 1, 0.732051)),
    "hen-alpha": henon("p", 0, 2, (-2, 2), ("flip", 0.750001, 0.5), ("fold", -0.25, -0.499990)),
    "catalytic": Demo(
        {
            "x": "5*(1 - x - y - s)^2 - 2*x^2 - 10*x*y",
            "y": "p*(1 - x - y - s) - y/10 - 10*x*y",
            "s": "0.0675*(1 - x - y - 1.4*s)",
        },
        {"p": 2.204678},
        [0.001137, 0.891483, 0.062345],
        (1, 2.204678),
        [
            ("hopf", 1.051558, 0.016357),
            ("fold", 1.042049, 0.024717),
            ("fold", 1.052200, 0.054030),
            ("hopf", 1.040991, 0.077929),
        ],
    ),
}


def in_order(points):
    return sorted(points, key=lambda point: (point[0], round(point[1], 4), point[2]))


@cache
def marks(name):
    """Each special point of our diagram: its key, the parameter, and the whole state."""
    demo = DEMOS[name]
    system = System(Model(demo.rhs, demo.kind), demo.parameters)
    network = chart_network(system, [find_equilibrium(system, demo.start)], "p", demo.between, (), demo.every_branch)
    reached = [(mark, z) for mark, z in network.marks() if np.linalg.norm(z[:-1]) < demo.reach]
    return in_order((KEYS.get(mark, mark), z[-1], *z[:-1]) for mark, z in reached)


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] * demo.every_branch) for name, demo in DEMOS.items()]
)
@pytest.mark.slow
def test_a_diagram_has_every_published_point_and_no_other(name):
    published = in_order(DEMOS[name].points)
    assert [point[0] for point in marks(name)] == [point[0] for point in published]
    for ours, theirs in zip(marks(name), published, strict=True):
        assert ours[1:3] == pytest.approx(theirs[1:], **CLOSE)


@pytest.mark.parametrize("name", ["ab-17", "ab-18", "abc"])
def test_where_the_last_digit_of_a_hopf_point_differs_ours_is_right(name):
    demo = DEMOS[name]
    unknowns = sympy.symbols(["p", *demo.rhs])
    field = sympy.Matrix([sympy.sympify(text) for text in demo.rhs.values()]).subs("b", demo.parameters.get("b", 0))
    jacobian = field.jacobian(unknowns[1:])
    minors = sum(
        jacobian.extract(pair, pair).det("berkowitz") for pair in map(list, combinations(range(len(field)), 2))
    )
    hurwitz = jacobian.trace() if len(field) == 2 else jacobian.trace() * minors - jacobian.det("berkowitz")
    equations = sympy.lambdify(unknowns, [*field, hurwitz], "mpmath")
    for point in (point for key, *point in marks(name) if key == "hopf"):
        with mpmath.workdps(30):
            exact = mpmath.findroot(equations, [round(value, 4) for value in point])
        assert point == pytest.approx([float(value) for value in exact], rel=1e-10)


@pytest.mark.parametrize(
    ("name", "p", "near", "between", "index"),
    [
        ("pp2", 0, [0, 0], [0, 1], 0),
        ("pp2", 0, [1, 0], [0.7, 1], 1),
        ("pp2", 0, [1, 0], [0, 1], 2),
        ("pp2", 0, [0.33, 2], [0, 0.8], 3),
        ("dd2", 2.5, [0.6, 0], [1.5, 3.5], 2),
    ],
)
def test_the_keys_give_the_published_points(tmp_path, name, p, near, between, index):
    demo = DEMOS[name]
    key, at, first = demo.points[index]
    case = {"model": "m", "parameters": {"p": p}, "near": dict(zip(demo.rhs, near, strict=True))}
    case[key] = {"vary": "p", "between": between}
    text = yaml.safe_dump(
        {"title": name, "models": {"m": {demo.kind: demo.rhs}}, "cases": {"c": case}}, sort_keys=False
    )
    value = noisyprey.load(saved(tmp_path, text)).case("c").value
    assert (value(f"{key}.at"), value(f"{key}.equilibrium.{next(iter(demo.rhs))}")) == pytest.approx(
        (at, first), **CLOSE
    )
