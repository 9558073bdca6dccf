"""Bogdanov–Takens, cusp and Bautin points, on the steps of fold and Hopf curves."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from noisyprey.analysis.bifurcation.continuation import Node
from noisyprey.analysis.bifurcation.loci import Fold, HopfLocus, Locus, Mask, null_vectors
from noisyprey.analysis.bifurcation.normal_form import cubic_coefficient, eigenvectors
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array

ZERO = 1e-4  # of a test's size at the ends of a step: more than this is left at a jump or a pole
FLAT = 1e-9  # of a test's terms: below this it has no sign
VANISHED = 1e-3  # of the size that is small for a species
SCARCE = 0.02  # of the same: nearer than this to a singular state, rounding swamps the derivatives
ON_FRAME = 1e-7  # of the window. A model often degenerates there, where a parameter is zero


@dataclass(frozen=True)
class Special:
    kind: str
    z: Array
    locus: Fold | HopfLocus


def special_points(step: Node) -> Iterator[Special]:
    """Those between a node and the next."""
    locus = step.curve
    finders = {"fold": {"bogdanov_takens": _double_zero, "cusp": _cusp}, "hopf": {"bautin": _bautin}}
    for kind, find in finders.get(locus.kind, {}).items():
        if (z := find(step)) is not None and is_proper(locus, z):
            yield Special(kind, z, locus)


def is_proper(locus: Locus, z: Array) -> bool:
    """Whether a point is inside the window and the box, and not where one of the curve's species dies out."""
    low, high = locus.family.window.T
    inside = np.all(np.minimum(z[-2:] - low, high - z[-2:]) > ON_FRAME * np.minimum(high - low, locus.scale(z)[-2:]))
    return bool(inside) and locus.family.excess(z) <= ON_FRAME and not dies_out(locus, z)


def dies_out(locus: Locus, z: Array) -> bool:
    """Whether a species that is present on the curve has vanished, on its axis or where the equations are singular."""
    vanished = locus.absent | (np.abs(z[:-2]) < VANISHED * locus.family.small)
    return bool(np.any(locus.family.absent(z, vanished) & ~locus.absent)) or is_singular(locus, z)


def is_singular(locus: Locus, z: Array) -> bool:
    """Whether the equations have no derivative once the scarce species are gone, as with a ratio of two."""
    scarce = np.abs(z[:-2]) < SCARCE * locus.family.small
    return not np.isfinite(locus.family.linearised(np.append(np.where(scarce, 0.0, z[:-2]), z[-2:]))).all()


def _zero(step: Node, test: Callable[[Array], float]) -> Array | None:
    assert step.ahead is not None
    z = step.locate(test)
    return z if z is not None and abs(test(z)) <= ZERO * max(abs(test(step.z)), abs(test(step.ahead))) else None


def _oriented(step: Node, block: Mask) -> Callable[[Array], tuple[Array, Array]]:
    """The null vectors p and q along a step. They are not scaled to p·q = 1, which has a pole."""
    units = step.scale[:-2][block]
    first = null_vectors(step.curve.family.linearised(step.z, block), units)[1]

    def vectors(z: Array) -> tuple[Array, Array]:
        p, q = null_vectors(step.curve.family.linearised(z, block), units)
        return (p, q) if q / units**2 @ first >= 0 else (-p, -q)

    return vectors


def _double_zero(step: Node) -> Array | None:
    vectors = _oriented(step, step.curve.block)

    def overlap(z: Array) -> float:
        return float(np.dot(*vectors(z)))

    assert step.ahead is not None
    if max(abs(overlap(step.z)), abs(overlap(step.ahead))) < FLAT**1.5:
        raise AnalysisError("a second eigenvalue is zero all along it")
    return _zero(step, overlap)


def _cusp(step: Node) -> Array | None:
    """p·B(q, q) vanishes. It does so too where the fold meets a branch point, but there p·∂f/∂(a, b) turns round."""
    family, present = step.curve.family, ~step.curve.absent
    vectors = _oriented(step, present)

    def quadratic(z: Array) -> float:
        p, q = vectors(z)
        return float(p @ (family.at(z).second(z[:-2])[np.ix_(present, present, present)] @ q @ q))

    def unfolding(z: Array) -> Array:
        return vectors(z)[0] @ family.sensitivities(z)[present] * step.scale[-2:]

    assert step.ahead is not None
    return _zero(step, quadratic) if unfolding(step.z) @ unfolding(step.ahead) > 0 else None


def lyapunov_coefficient(locus: HopfLocus, z: Array, flat: float = FLAT) -> float:
    """Re c₁: zero if it is below the share `flat` of its terms, and NaN where the normal form does not hold."""
    system, x = locus.family.at(z), z[:-2]
    a, b, c = system.jacobian(x), system.second(x), system.third(x)
    if (squared := locus.squared_frequency(z)) > 0:
        with suppress(AnalysisError, np.linalg.LinAlgError):
            eigenvalue, q, p = eigenvectors(a, 1j * squared**0.5)
            coefficient = cubic_coefficient("flow", a, b, c, eigenvalue, q, p)
            terms = abs(coefficient) + np.abs(p) @ (np.abs(c) @ np.abs(q) @ np.abs(q) @ np.abs(q))
            return coefficient.real if abs(coefficient.real) > flat * terms else 0.0
    return np.nan


def _bautin(step: Node) -> Array | None:
    """The determinant cancels the pole at a zero–Hopf point, which could hide a zero in the same step."""
    locus = step.curve

    def coefficient(z: Array) -> float:
        return lyapunov_coefficient(locus, z, flat=0.0)

    def test(z: Array) -> float:
        return float(np.nan_to_num(coefficient(z) * np.linalg.det(locus.family.linearised(z, ~locus.absent))))

    assert step.ahead is not None
    ends = np.abs([lyapunov_coefficient(locus, z) for z in (step.z, step.ahead)])
    if not np.all(np.isfinite(ends)) or not np.any(ends):
        return None
    z = step.locate(test)
    return z if z is not None and abs(coefficient(z)) <= ZERO * ends.max() else None
