"""Floquet multipliers as the eigenvalues of a long product, and the places within a step where they are critical."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache, partial
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq

from noisyprey.analysis.bifurcation.continuation import Node
from noisyprey.analysis.equilibrium import Complex
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array

FOLD, DOUBLING, TORUS, BRANCHING = "fold of cycles", "period doubling", "torus point", "branch point of cycles"
DROWNING = 1e6  # a multiplier this large would cost the others their digits
VIOLENT = 1e4  # between two cycles this unstable a multiplier passes ±1 too fast to be seen, and only folds are sought
FLAT = 1e-5  # of a step: a family that moves less in the parameter stands upright, as in a canard explosion
NEARBY = 1e-2  # of a step: this far from a branch point the equations are regular again
CRITICAL = 1e-3  # this near to the unit circle, a multiplier is on it


def bounded_exp(logarithm: float) -> float:
    """Short of overflow, even in a product of two."""
    return np.exp(np.clip(logarithm, -300, 300))


def across(maps: Array, directions: Array) -> Array:
    """What the maps do across `directions`, each of which its map takes into the next."""
    bases = np.linalg.qr(directions[..., None], "complete")[0][..., 1:]
    return np.roll(bases, -1, axis=0).swapaxes(1, 2) @ maps @ bases


def eigenvalues_of_product(maps: Array) -> Complex:
    """Of the maps applied in order, the largest first. They are multiplied in pairs, with their sizes kept apart."""
    product = maps
    growth = 0.0
    while len(product) > 1:
        sizes = np.abs(product).max(axis=(1, 2), keepdims=True)
        growth += np.log(sizes).sum()
        product = product / sizes
        even = len(product) // 2 * 2
        product = np.concatenate([product[1:even:2] @ product[:even:2], product[even:]])
    if not np.isfinite(product).all():
        return np.full(maps.shape[-1], np.nan, dtype=complex)
    values, vectors = np.linalg.eig(product[0])
    order = np.argsort(-np.abs(values))
    multipliers = values[order].astype(complex) * bounded_exp(growth)
    if len(order) > 1 and abs(multipliers[0]) > DROWNING and not multipliers[0].imag:
        directions = [vectors[:, order[0]].real]
        for step in maps[:-1]:
            directions.append(step @ directions[-1] / np.linalg.norm(directions[-1]))
        multipliers[1:] = eigenvalues_of_product(across(maps, np.array(directions)))
    return multipliers


def _test(kind: str, multipliers: Complex, bounded: bool = True) -> float:
    """It changes its sign at such a point. If it is `bounded`, none of its factors is above 1 in modulus."""
    if kind == TORUS:
        multipliers = np.outer(multipliers, multipliers)[np.triu_indices(len(multipliers), 1)]
    sizes = 1 + np.abs(multipliers)
    factors = (multipliers + (1 if kind == DOUBLING else -1)) / sizes
    return float(np.prod(factors).real * (1 if bounded else min(sizes.prod(), DROWNING**2)))


def _is_critical(kind: str, multipliers: Complex) -> bool:
    """A test also changes its sign at a real pair whose product is 1, and where a huge multiplier has no digits."""
    if kind == TORUS:
        return bool(multipliers[np.abs(np.abs(multipliers) - 1) < CRITICAL].imag.any())
    return bool(np.abs(multipliers - (-1 if kind == DOUBLING else 1)).min() < 0.5)


def special_points(node: Node, following: Node, history: Sequence[Complex]) -> Iterator[tuple[float, str, Array]]:
    """The share of the step from `node`, the kind and z of each. `history` ends with the two nodes' multipliers."""

    @cache
    def cycle(share: float) -> Array:
        try:
            return node.toward_next(share)
        except AnalysisError:  # where two families cross, the equations are singular
            return (node.toward_next(share - NEARBY) + node.toward_next(share + NEARBY)) / 2

    @cache
    def multipliers(share: float) -> Complex:
        return node.curve.multipliers(cycle(share))

    def slope(share: float) -> float:
        direction = node.curve.tangent(cycle(share), node.scale, node.direction)
        return np.nan if direction is None else direction[-1] / node.scale[-1]

    def test(kind: str, share: float) -> float:
        # One multiplier alone is an exponential, and several are more nearly linear along the step.
        return _test(kind, multipliers(share), bounded=len(history[-1]) == 1)

    slopes = [each.direction[-1] / each.scale[-1] for each in (node, following)]
    around_turn = []  # a second point may lie so near to a fold that the two hide each other
    if slopes[0] * slopes[1] < 0 and min(map(abs, slopes)) > FLAT / 10:
        with suppress(AnalysisError, ValueError):
            around_turn = list(np.clip(brentq(slope, 0, 1, xtol=1e-6) + np.array([-1e-5, 1e-5]), 0, 1))
    if min(abs(each[0]) for each in history[-2:]) > VIOLENT:
        yield from ((share, FOLD, cycle(share)) for share in around_turn[:1])
        return
    for kind in (FOLD, DOUBLING, TORUS):
        shares = _zeros(partial(test, kind), [_test(kind, each) for each in history[-3:]], around_turn)
        for share in shares:
            # At a switch a multiplier may jump across the unit circle.
            if not (_is_critical(kind, multipliers(share)) or (node.curve.sides is not None and kind != TORUS)):
                continue
            if kind == FOLD and len(shares) > 1:
                reach = min(NEARBY, np.diff(shares).min() / 2)
                slopes = [slope(share - reach), slope(share + reach)]
            turns = slopes[0] * slopes[1] < 0 or max(map(abs, slopes)) < FLAT
            yield share, BRANCHING if kind == FOLD and not turns else kind, cycle(share)


def _zeros(test: Callable[[float], float], known: Sequence[float], probes: Sequence[float]) -> list[float]:
    """The shares of a step at which `test` is zero. `known` are its values at the last nodes, up to the step's end."""
    first, last = known[-2:]
    if first * last < 0 and test(0) * test(1) > 0:  # the sign changed with the mesh
        return [1.0]
    nears = abs(first) <= abs(known[0]) and min(abs(first), abs(last)) < np.ptp(known)
    if first * last > 0 and nears and np.ptp(known) > CRITICAL:  # it may dip through zero and back
        bend = test(0) - 2 * test(0.5) + test(1)
        if bend * first > 0 and 0 < (lowest := 0.5 + (test(0) - test(1)) / (4 * bend)) < 1:
            probes = [*probes, 0.5, lowest]
    if first * last > 0 and not probes:
        return []
    brackets = pairwise(sorted([0.0, *probes, 1.0]))
    return [brentq(test, low, high, xtol=1e-8) for low, high in brackets if test(low) * test(high) < 0]
