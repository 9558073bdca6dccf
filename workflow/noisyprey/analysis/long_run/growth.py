"""Write the growth rate of the logarithm of each rare species, by Itô's formula, as a function of the rest.

With dy = y·(a dt + Σₖ bₖ dWₖ), and jumps y ↦ (1 + γⱼ)·y at the rates λⱼ, it is a − ½·Σ bₖ² + Σ λⱼ·log(1 + γⱼ).
A map's is the logarithm of its multiplier. Each factor is a derivative in y, which is its limit as y tends to zero.
"""

from collections.abc import Sequence

import sympy

from noisyprey.models.cancellation import defined_at_zero
from noisyprey.models.model import Model
from noisyprey.models.symbolic import Exp, Symbolic, assignments

_MODULE = """import numpy

from noisyprey.models import floats


def growth(q, w, p, t):
    {body}
    return {results}
"""


def source(model: Model, species: int) -> str:
    """`growth` takes the simulated quantities, a map's normal numbers, the parameters and the time.

    It gives the terms of the rate, and a map's multiplier.
    """
    symbolic = Symbolic(model, averaged=False)
    quantities = [symbolic.symbols.get(name, sympy.Symbol(f"q{k}")) for k, name in enumerate(model.simulated)]
    normals = {name: sympy.Symbol(f"w{k}") for k, name in enumerate(model.wiener)}
    y = symbolic.x[species]

    def per_capita(change: sympy.Expr) -> sympy.Expr:
        return defined_at_zero(sympy.sympify(change).diff(y))

    change = symbolic.rhs[species]
    draws: dict[sympy.Expr, sympy.Expr] = {}
    for term in model.terms:
        # Over an instant a driver's rows are all its present value.
        own = dict.fromkeys(term.rows, next((quantities[model.simulated.index(name)] for name in term.recorded), 0))
        increments = term.increments(sympy.S.One, normals, own, "euler")
        change += sum(c[species] * u for c, u in zip(term.coefficients(symbolic, "euler"), increments, strict=True))
        if term.feature == "random":
            draws |= {symbolic.environment[name]: draw for name, draw in term.in_step(symbolic, normals, own).items()}
    if model.kind == "map":
        factor = per_capita(change.xreplace(draws))
        terms = [each for part in sympy.Mul.make_args(sympy.factor_terms(factor)) for each in _logarithm(part)]
    else:
        terms = _terms(per_capita(change.xreplace(dict.fromkeys(normals.values(), 0))))
        terms += [-(per_capita(symbolic.vector(column)[species]) ** 2) / 2 for column in model.shocks.values()]
        factors = [1 + per_capita(symbolic.vector(leap.changes)[species]) for leap in model.leaps]
        terms += [symbolic.expression(leap.rate) * sympy.log(by) for leap, by in zip(model.leaps, factors, strict=True)]
        factor = sympy.S.One

    targets = {f"term{k}": term for k, term in enumerate(terms)}
    inputs = {"q": quantities, "w": list(normals.values()), "p": symbolic.p}
    body = [f"{symbol} = {array}[{k}]" for array, symbols in inputs.items() for k, symbol in enumerate(symbols)]
    body += assignments(targets | {"factor": factor})
    return _MODULE.format(body="\n    ".join(body), results=f"[{', '.join(targets)}], factor")


def _terms(expression: sympy.Expr) -> list[sympy.Expr]:
    return list(sympy.Add.make_args(sympy.expand_mul(expression, deep=False)))


def _logarithm(factor: sympy.Expr) -> Sequence[sympy.Expr]:
    """The terms of log|factor|. An exponential is never computed, since it may underflow."""
    return _terms(factor.args[0]) if isinstance(factor, Exp) else [sympy.log(factor**2, evaluate=False) / 2]
