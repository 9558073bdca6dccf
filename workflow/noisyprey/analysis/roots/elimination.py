"""Gröbner bases over the rationals, with a limit on the work. SymPy's own cannot be stopped, and may take hours."""

from collections.abc import Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from typing import Any

from noisyprey.errors import AnalysisError

Polynomial = Any  # an element of one of SymPy's sparse rings
Basis = list[tuple[tuple[int, ...], Polynomial]]  # monic polynomials, each after its leading monomial

MOST_WORK = 600_000  # operations on short fractions: a few seconds
SHORT = 600  # bits, up to which the length of a fraction hardly adds to the cost


@dataclass
class Elimination:
    left: float = MOST_WORK

    def spend(self, operations: float, coefficient: Any = 1) -> None:
        bits = coefficient.numerator.bit_length() + coefficient.denominator.bit_length()
        self.left -= operations * (1 + bits / SHORT) ** 1.5
        if self.left < 0:
            raise AnalysisError("the equations are too large to be solved exactly")

    def product(self, a: Polynomial, b: Polynomial) -> Polynomial:
        self.spend(len(a) * len(b), a.LC * b.LC)
        return a * b

    def remainder(self, polynomial: Polynomial, basis: Basis) -> Polynomial:
        ring = polynomial.ring
        rest = ring.zero
        while polynomial:
            monomial, coefficient = polynomial.LT
            self.spend((len(polynomial) + len(basis)) / 8)  # looking is cheaper than computing
            for lead, divisor in basis:
                if (quotient := ring.monomial_div(monomial, lead)) is not None:
                    self.spend(len(divisor), coefficient)
                    polynomial -= divisor.mul_term((quotient, coefficient))
                    break
            else:
                rest += ring({monomial: coefficient})
                polynomial -= ring({monomial: coefficient})
        return rest

    def basis(self, polynomials: Sequence[Polynomial]) -> Basis:
        """By Buchberger's algorithm with both his criteria, the least pair first."""
        ring = polynomials[0].ring
        basis: Basis = []
        pairs: list[tuple[Any, tuple[int, ...], int, int]] = []
        done: set[frozenset[int]] = set()

        def add(polynomial: Polynomial) -> None:
            if rest := self.remainder(polynomial, sorted(basis, key=lambda entry: ring.order(entry[0]))):
                for i, (lead, _) in enumerate(basis):
                    multiple = ring.monomial_lcm(lead, rest.LM)
                    heappush(pairs, (ring.order(multiple), multiple, i, len(basis)))
                basis.append((rest.LM, rest.monic()))

        for polynomial in sorted(polynomials, key=len):
            add(polynomial)
        while pairs:
            _, multiple, i, j = heappop(pairs)
            done.add(frozenset((i, j)))
            if multiple == ring.monomial_mul(basis[i][0], basis[j][0]):
                continue
            self.spend(len(basis) / 8)
            dividing = (k for k, (lead, _) in enumerate(basis) if ring.monomial_div(multiple, lead) is not None)
            if not any({frozenset((i, k)), frozenset((j, k))} <= done for k in dividing):
                a, b = (each.mul_monom(ring.monomial_div(multiple, lead)) for lead, each in (basis[i], basis[j]))
                add(a - b)
        return basis

    def eliminant(self, variable: Polynomial, basis: Basis) -> Polynomial:
        """The least polynomial in `variable` alone that is in the ideal: the first dependence among its powers."""
        power = self.remainder(variable.ring.one, basis)
        independent: dict[tuple[int, ...], tuple[Polynomial, Polynomial]] = {}
        while True:
            rest = power
            combination = variable ** len(independent)
            while rest and rest.LM in independent:
                other, its_combination = independent[rest.LM]
                share = rest.LC / other.LC
                self.spend(len(other) + len(its_combination), share)
                rest -= other * share
                combination -= its_combination * share
            if not rest:
                return combination
            independent[rest.LM] = rest, combination
            power = self.remainder(power * variable, basis)
