"""Small systems with known behaviour, and a way to change their coordinates."""

import re

import numpy as np

from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.diffusion import Diffusion
from noisyprey.models.terms.white import White


def flow(rhs, noise=None, diffusion=None, **parameters):
    terms = [term(texts) for term, texts in ((White, noise), (Diffusion, diffusion)) if texts]
    return System(Model(rhs, terms=tuple(terms)), parameters)


def iteration(rhs, **parameters):
    return System(Model(rhs, "map"), parameters)


def radial(rate, turning="1", **parameters):
    """dr/dt = r·rate and dθ/dt = turning, where R stands for r²."""
    rate, turning = (f"({text.replace('R', '(x^2 + y^2)')})" for text in (rate, turning))
    return flow({"x": f"x*{rate} - y*{turning}", "y": f"y*{rate} + x*{turning}"}, **parameters)


def transformed(system, matrix, speed=1.0):
    """The same flow in u = matrix·x, running `speed` times as fast. The entries are parameters: one model for all."""
    names, inverse, indices = system.model.variables, np.linalg.inv(matrix), range(system.size)
    old = {name: "(" + " + ".join(f"inv{i}{j}*u{j}" for j in indices) + ")" for i, name in enumerate(names)}
    rates = [re.sub(r"\w+", lambda word: old.get(word[0], word[0]), text) for text in system.model.rhs.values()]
    rhs = {f"u{i}": " + ".join(f"fwd{i}{j}*({rates[j]})" for j in indices) for i in indices}
    entries = {f"fwd{i}{j}": speed * matrix[i, j] for i in indices for j in indices}
    entries |= {f"inv{i}{j}": inverse[i, j] for i in indices for j in indices}
    return flow(rhs, **system.parameters, **entries)


BRUSSELATOR = flow(
    {"x": "A - (B + 1)*x + x^2*y", "y": "B*x - x^2*y"}, diffusion={"x": "d", "y": "D"}, A=2, B=3, d=1, D=8
)
LORENZ = flow({"x": "10*(y - x)", "y": "x*(r - z) - y", "z": "x*y - 8/3*z"}, r=28)
ROSSLER = flow({"x": "-y - z", "y": "x + 0.2*y", "z": "0.2 + z*(x - c)"}, c=2.5)
VAN_DER_POL = flow({"x": "y", "y": "mu*(1 - x^2)*y - x"}, mu=1)
ROSENZWEIG = flow({"x": "x*(1 - x/K) - x*y/(1 + x)", "y": "y*(x/(1 + x) - 0.2)"}, K=1)
LOTKA_VOLTERRA = flow({"x": "a*x - x*y", "y": "x*y - y"}, a=1)
BAUTIN = radial("m + a*R - b*R^2", "1 + c*R", m=0, a=-1, b=0, c=0)
LOGISTIC = iteration({"x": "r*x*(1 - x)"}, r=3.2)
DELAYED_LOGISTIC = iteration({"x": "r*x*(1 - y)", "y": "x"}, r=1.9)
