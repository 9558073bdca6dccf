"""Hopf points of flows with delays, at which a pair of characteristic roots crosses the imaginary axis."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from noisyprey.analysis.bifurcation.hopf import Hopf
from noisyprey.analysis.roots.path import carry
from noisyprey.analysis.roots.search import Search
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.characteristic import Characteristic, Complex

SAMPLES = 65  # of the interval; a pair that crosses and returns between two shows as a dip
FLOOR = 1e-2  # below this share of its size in the case, a variable is on its way through zero
ON_AXIS = 1e-7  # a root whose real part is a larger share of its frequency has jumped, and not crossed
STEP = 1e-5  # of a central difference, as a share of the parameter
CANCELLED = 1e-8  # a real part that is a smaller share of its terms has no sign
SINGULAR = 1e-9  # Δ is singular where its determinant is so small a share of those nearby


def _is_finite(state: Array) -> Any:
    return np.isfinite(state).all()


class _Family:
    """An equilibrium and its roots as one parameter varies."""

    def __init__(self, system: System, equilibrium: Array, vary: str) -> None:
        self.system = system
        self.vary = vary
        self.floor = FLOOR * Search(system, equilibrium).units
        self.known = {system.parameters[vary]: equilibrium}
        self.pairs = cache(self._pairs)

    def at(self, value: float) -> System:
        return self.system.at({self.vary: value})

    def equilibrium(self, value: float) -> Array:
        nearest = min(self.known, key=lambda known: abs(known - value))
        state = self.known[nearest]
        if not np.array_equal(self.at(value).rhs(state), self.at(nearest).rhs(state)):
            moved = carry(lambda share: self.at(nearest + share * (value - nearest)), state, self.floor, _is_finite)
            if moved is None:
                raise AnalysisError(
                    f"the equilibrium is lost between {self.vary} = {nearest:.6g} and {value:.6g}, as at a fold; "
                    "keep the case and the interval on one side of that"
                )
            state = moved
        self.known[value] = state
        return state

    def equation(self, value: float) -> Characteristic:
        return Characteristic.at(self.at(value), self.equilibrium(value))

    def _pairs(self, value: float) -> Complex:
        """The roots in the upper half-plane from the right, as far as one that is stable, if there is one."""
        equation, count = self.equation(value), 4
        while True:
            roots = equation.rightmost(count)
            pairs = roots[roots.imag > 0]
            if pairs.size and pairs[-1].real < 0:
                return pairs
            if len(roots) < count:
                if roots[-1].real > 0 and len(equation.lags) > 1 and equation.count_beyond(0.0) != len(roots):
                    raise AnalysisError(f"at {self.vary} = {value:.6g} too many roots are unstable to be resolved")
                return pairs
            count = 2 * len(roots)

    def unstable(self, value: float) -> int:
        return int(np.sum(self.pairs(value).real > 0))

    def rate(self, value: float, rank: int) -> float:
        """The real part of one of the `pairs`, or that of the last if it lies further left."""
        pairs = self.pairs(value)
        return pairs[rank].real if rank < len(pairs) else -abs(pairs[-1].real) if pairs.size else -1.0


def find_delayed_hopf(system: System, equilibrium: Array, vary: str, between: Sequence[float]) -> Hopf:
    """The one Hopf point in the interval. Where its normal form does not hold, that part is NaN."""
    family = _Family(system, equilibrium, vary)
    found = _crossings(family, np.linspace(between[0], between[1], SAMPLES).tolist())
    interval = f"for {vary} between {between[0]:g} and {between[1]:g}"
    if not found:
        raise AnalysisError(f"there is no Hopf point {interval}: no crossing was found")
    if len(found) > 1:
        places = ", ".join(f"{value:.6g}" for value, _ in found[:4]) + " and more" * (len(found) > 4)
        raise AnalysisError(
            f"there are several crossings {interval}: Hopf points at {vary} = {places}; narrow the interval to one"
        )
    ((value, root),) = found
    equation, state = family.equation(value), family.equilibrium(value)
    left, _, right = np.linalg.svd(equation.matrix(root))
    q = right[-1].conj() / right[-1].conj()[np.abs(right[-1]).argmax()]
    q /= np.linalg.norm(q)
    p = left[:, -1] / np.vdot(equation.slope(root) @ q, left[:, -1])
    coefficient = slope = complex(np.nan, np.nan)
    with suppress(AnalysisError):
        coefficient = _cubic_coefficient(family.at(value), state, equation, root, q, p)
    with suppress(AnalysisError):  # a delay of zero has only one side
        step = STEP * (abs(value) or between[1] - between[0])
        above, below = (family.equation(value + way * step).polished(np.array([root]))[0] for way in (1, -1))
        slope = _signed((above - below) / (2 * step), abs(above - below) / step)
    return Hopf(value, state, root.imag, q, p, coefficient, slope)


def _crossings(family: _Family, values: list[float]) -> list[tuple[float, complex]]:
    """Each value of the parameter, and the root that is on the axis there."""
    for value in sorted(values, key=lambda value: abs(value - family.system.parameters[family.vary])):
        family.equilibrium(value)
    dips = []
    for k, value in enumerate(values):
        around, unstable = values[max(k - 1, 0) : k + 2], family.unstable(value)
        for rank, sign in [(unstable, -1), (unstable - 1, 1)][: 1 + (unstable > 0)]:  # the pair either side of the axis

            def distance(value: float, rank: int = rank, sign: int = sign) -> float:
                return sign * family.rate(value, rank)

            distances = list(map(distance, around))
            if distance(value) == min(distances) < max(distances) / 1.25:  # deep enough to reach zero unseen
                options = {"xatol": 1e-4 * (around[-1] - around[0])}
                dips.append(minimize_scalar(distance, bounds=(around[0], around[-1]), options=options).x)
    found = []
    for low, high in pairwise(sorted({*values, *dips})):
        for rank in range(*sorted([family.unstable(low), family.unstable(high)])):
            value = brentq(family.rate, low, high, args=(rank,), xtol=1e-14 * (high - low), maxiter=500)
            # Otherwise two real roots have met, away from the axis, or the equations have a kink.
            found += [(value, z) for z in family.pairs(value)[rank : rank + 1] if abs(z.real) < ON_AXIS * z.imag]
    return found


def _cubic_coefficient(
    system: System, x: Array, equation: Characteristic, root: complex, q: Complex, p: Complex
) -> complex:
    """c₁ as without delays, with Δ(λ) for λ − A, and each mode exp(λθ) read at the present and at each delay."""
    apart, sources = system.with_delays_apart(), system.sources
    b, c = (apart.derivative(name, x[sources])[: system.size] for name in ("second", "third"))
    lags = np.append(np.zeros(system.size), list(system.delays.values()))

    def response(rate: complex, forcing: Complex) -> Complex:
        here, beside = np.abs(np.linalg.det(equation.matrix(np.array([rate, rate + abs(root) / 2]))))
        if here < SINGULAR * beside:
            raise AnalysisError("another root is in resonance with the pair")
        return np.linalg.solve(equation.matrix(rate), forcing)[sources] * np.exp(-rate * lags)

    mode = q[sources] * np.exp(-root * lags)
    h11, h20 = response(0, b @ mode.conj() @ mode), response(2 * root, b @ mode @ mode)
    terms = np.array([c @ mode.conj() @ mode @ mode, 2 * b @ h11 @ mode, b @ h20 @ mode.conj()]) * p.conj() / 2
    return _signed(terms.sum(), np.abs(terms).sum())


def _signed(value: complex, terms: float) -> complex:
    return complex(0.0 if abs(value.real) < CANCELLED * terms else value.real, value.imag)
