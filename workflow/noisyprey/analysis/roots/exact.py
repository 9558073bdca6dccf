"""Every equilibrium of rational equations in a box, by exact elimination and the isolation of real roots.

Each divisor d becomes an unknown u with u·d = 1, which leaves out the states where the equations are not defined. On
each face, elimination gives a polynomial in each variable alone. Every equilibrium is a combination of their roots.
"""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from typing import Any

import mpmath
import numpy as np
from sympy import QQ, Poly, ring

from noisyprey.analysis.roots.box import inside
from noisyprey.analysis.roots.elimination import Elimination, Polynomial
from noisyprey.analysis.roots.local import ROUNDING
from noisyprey.errors import AnalysisError
from noisyprey.models.expression import Operation, Tree, evaluate, names, parse
from noisyprey.models.system import Array, System

DIGITS = 60  # to which the roots are isolated
VANISHES = 1e-28  # a polynomial is zero if so little is left of its terms; far more than those digits can leave
WRITTEN = 13  # a number with more digits than this has been rounded, unless it is a simple fraction
SIMPLE = 10**4  # the largest denominator of such a fraction
NOT_RATIONAL = "the equations are not rational"


class Rational:
    """A system's equations as polynomials. It raises an `AnalysisError` wherever it cannot give the whole answer."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.rounded = False  # whether a number in the equations stands for one that a float cannot hold
        self._work = Elimination()
        trees = [parse(text) for text in system.model.rhs.values()]
        self._ring, *unknowns = ring(f"z:{system.size + sum(map(_divisions, trees))}", QQ, "grevlex")
        self._variables = dict(zip(system.model.variables, unknowns[-system.size :], strict=True))
        self._inverses: dict[Polynomial, Polynomial] = {}  # the unknown that stands for one over each divisor
        self._equations = [self._polynomial(tree) for tree in trees]
        if system.model.kind == "map":
            self._equations = [image - x for image, x in zip(self._equations, self._variables.values(), strict=True)]

    def roots(self, bounds: Array) -> list[Array]:
        with mpmath.workdps(DIGITS):
            faces = product(*map(self._factors, self._equations))
            found = {tuple(map(float, root)) for face in faces for root in self._solutions(face, bounds)}
        return [np.clip(root, *bounds.T) for root in found]

    def divides_by_zero(self, x: Array) -> bool:
        return self._with_inverses([mpmath.mpf(value) for value in x]) is None

    def _factors(self, equation: Polynomial) -> list[Polynomial]:
        """The variables that divide it, and what is left."""
        factors = []
        for x in self._variables.values():
            while equation and not equation.rem(x):
                equation = equation.quo(x)
                factors.append(x)
        return [*dict.fromkeys(factors), equation]

    def _solutions(self, equations: Sequence[Polynomial], bounds: Array) -> Iterator[tuple[Any, ...]]:
        inverses = [u * divisor - 1 for divisor, u in self._inverses.items()]
        basis = self._work.basis([*equations, *inverses])
        variables = list(self._variables.values())
        unknowns = [*variables, *self._inverses.values()]
        if not all(any(_is_in(x, [lead]) for lead, _ in basis) for x in unknowns):  # infinitely many, if complex
            for x, edges in zip(variables, bounds, strict=True):
                if any(_is_in(x, each) and not _real_roots(each, x, edges) for _, each in basis):
                    return
            raise AnalysisError("the equations have a continuum of solutions, which may be complex or outside the box")
        values = []
        for x, edges in zip(variables, bounds, strict=True):
            eliminant = self._work.eliminant(x, basis)
            self._work.spend(len(eliminant) ** 3 / 8, eliminant.coeff(1))
            values.append(_real_roots(eliminant, x, edges))
            if not values[-1]:
                return
        self._work.spend(math.prod(map(len, values)) * sum(map(len, [*equations, *inverses])))
        yield from (state for state in product(*values) if self._solves(equations, state))

    def _solves(self, equations: Sequence[Polynomial], state: Sequence[Any]) -> bool:
        point = self._with_inverses(state)
        return point is not None and not any(_value(equation, point) for equation in equations)

    def _with_inverses(self, state: Sequence[Any]) -> list[Any] | None:
        point = [mpmath.mpf(0)] * (self._ring.ngens - len(state)) + list(state)
        for k, divisor in enumerate(self._inverses):
            if not (value := _value(divisor, point)):
                return None
            point[k] = 1 / value
        return point

    def _polynomial(self, tree: Tree) -> Polynomial:
        if isinstance(tree, str) and tree in self._variables:
            return self._variables[tree]
        match tree:
            case Operation("delay", (a, _)):  # at an equilibrium the past is the present
                return self._polynomial(a)
            case Operation("negative", (a,)):
                return -self._polynomial(a)
            case Operation("+", (a, b)):
                return self._polynomial(a) + self._polynomial(b)
            case Operation("-", (a, b)):
                return self._polynomial(a) - self._polynomial(b)
            case Operation("*", (a, b)):
                return self._work.product(self._polynomial(a), self._polynomial(b))
            case Operation("/", (a, b)):
                return self._work.product(self._polynomial(a), self._inverse(self._polynomial(b)))
            case Operation("^", (a, b)) if (exponent := self._constant(b)).is_integer():
                base = self._inverse(self._polynomial(a)) if exponent < 0 else self._polynomial(a)
                power = self._ring.one
                for _ in range(abs(int(exponent))):
                    self._work.spend(1)
                    power = self._work.product(power, base)
                return power
        return self._ring(self._fraction(self._constant(tree)))

    def _inverse(self, divisor: Polynomial) -> Polynomial:
        if divisor and divisor.is_ground:
            return self._ring(1 / divisor.LC)
        return self._inverses.setdefault(divisor, self._ring.gens[len(self._inverses)])

    def _constant(self, tree: Tree) -> float:
        if not names(tree) <= set(self.system.model.parameters):
            raise AnalysisError(NOT_RATIONAL)
        return float(evaluate(tree, self.system.parameters.__getitem__))

    def _fraction(self, value: float) -> Any:
        """The number that was meant: 0.1 is a tenth, and the float nearest to 8/3 is 8/3."""
        meant = Fraction(value).limit_denominator(SIMPLE)
        if float(meant) != value:
            meant = Fraction(str(value))
            self.rounded |= float(f"{value:.{WRITTEN}g}") != value
        return QQ(meant.numerator, meant.denominator)


def _divisions(tree: Tree) -> int:
    """At least as many as there are divisors."""
    if not isinstance(tree, Operation):
        return 0
    return (tree.sign in ("/", "^")) + sum(map(_divisions, tree.operands))


def _is_in(x: Polynomial, monomials: Any) -> bool:
    """Whether they are powers of x alone."""
    return all(sum(monomial) == monomial[x.ring.index(x)] for monomial in monomials)


def _real_roots(polynomial: Polynomial, x: Polynomial, edges: Array) -> list[Any]:
    """The distinct ones between the edges, or on one to within its rounding."""
    single = Poly({(sum(monomial),): c for monomial, c in polynomial.items()}, x.as_expr(), domain=QQ).sqf_part()
    if single.degree() == 1:
        fractions = [-single.monic().TC()]
    else:
        sizes = [abs(c) for c in single.coeffs()]
        least = sizes[-1] / sum(sizes)  # by Cauchy's bound, no root but zero is smaller
        ends = single.intervals(eps=least / 10**DIGITS, inf=0 if edges[0] >= 0 else None, fast=True, sqf=True)
        fractions = [low for low, _ in ends]
    roots = [mpmath.mpf(fraction.p) / fraction.q for fraction in fractions]
    return [root for root in roots if inside(np.array([float(root)]), edges, ROUNDING)]


def _value(polynomial: Polynomial, point: Sequence[Any]) -> Any:
    terms = [
        mpmath.fprod(z**power for z, power in zip(point, monomial, strict=True) if power) * c.numerator / c.denominator
        for monomial, c in polynomial.items()
    ]
    total = mpmath.fsum(terms)
    return total if abs(total) > VANISHES * mpmath.fsum(terms, absolute=True) else 0
