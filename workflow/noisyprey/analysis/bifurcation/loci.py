"""Curves of equilibria in z = (x, a, b): along a line of the plane of two parameters, or where they bifurcate.

Species that are absent, and stay so, are held at exactly zero. That keeps a curve on an axis apart from those that
cross it.
"""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import ClassVar, Self

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import null_space
from scipy.sparse.csgraph import connected_components

from noisyprey.analysis.bifurcation.continuation import Curve, Node
from noisyprey.analysis.equilibrium import Complex
from noisyprey.models.system import Array, System

Mask = NDArray[np.bool_]  # over the variables

DIFFERENCE = 1e-6  # of a coordinate's scale. The slopes only steer the steps, so their error does not enter the curve
ON_EDGE = 1e-9  # of a variable's scale: so far outside the box is rounding
STALLED = 8  # nodes over which a variable grows while the parameters stand still, on the way to infinity
STILL = 2e-3  # of the parameters' scale
IMPERFECT = 1e-7  # of an equation's terms: with so much left, two branches no longer cross
OUTSIDE, INFINITE, SADDLE, UNFOLDED = "it leaves the box", "it goes to infinity", "its pair turns real", "it unfolds"


@dataclass(frozen=True)
class Family:
    """A system over a rectangle of two parameters, with its equilibria in a box."""

    system: System
    vary: tuple[str, str]
    window: Array  # a row (low, high) for each parameter
    box: Array  # and for each variable
    small: Array  # the size below which a variable is no longer resolved in proportion to itself
    large: Array  # and that above which it may be on its way to infinity

    def at(self, z: Array) -> System:
        return self._systems(z[-2], z[-1])

    @cached_property
    def _systems(self) -> Callable[[float, float], System]:
        return lru_cache(8)(lambda *place: self.system.at(dict(zip(self.vary, place, strict=True))))

    @cached_property
    def _limits(self) -> tuple[Array, Array]:
        """Of `scale`. An interval that reaches towards zero may span decades, and is resolved in each."""
        low, high = self.window.T
        most = (high - low) / 20
        least = np.select([low * high > 0, low * high == 0], [np.abs(self.window).min(axis=1), most / 10], most)
        return np.append(self.small, least), np.append(np.full(len(self.small), np.inf), most)

    def linearised(self, z: Array, block: Mask | None = None) -> Array:
        matrix = self.at(z).jacobian(z[:-2])
        return matrix if block is None else matrix[block][:, block]

    def sensitivities(self, z: Array) -> Array:
        system = self.at(z)
        return np.column_stack([system.sensitivity(z[:-2], name) for name in self.vary])

    def scale(self, z: Array) -> Array:
        return np.clip(np.abs(z), *self._limits)

    def excess(self, z: Array) -> float:
        """How far the state is outside the box; negative inside."""
        x = z[:-2]
        return float(np.max(np.maximum(self.box[:, 0] - x, x - self.box[:, 1]) / self.scale(z)[:-2]) - ON_EDGE)

    def absent(self, z: Array, zero: Mask) -> Mask:
        """The most of the variables `zero` that stay zero together, whatever the others and the parameters are."""
        while True:
            moved = self._beside(z, zero)
            stays = zero & (self.at(moved).rhs(moved[:-2]) == 0)
            if np.array_equal(stays, zero):
                return stays
            zero = stays

    def block(self, z: Array, absent: Mask, eigenvalue: complex) -> Mask:
        """The variables that all act on each other, and whose part of the Jacobian has this eigenvalue."""
        acts = (self.linearised(self._beside(z, absent)) != 0) | (self.linearised(z) != 0)
        count, labels = connected_components(acts, connection="strong")
        blocks = [labels == label for label in range(count)]
        return min(blocks, key=lambda block: np.abs(spectrum(self.linearised(z, block)) - eigenvalue).min())

    def _beside(self, z: Array, zero: Mask) -> Array:
        """A point nearby at which nothing vanishes by chance."""
        moved = z + 1e-3 * self.scale(z) * np.sqrt(np.arange(len(z)) + 2)
        return np.where(np.append(zero, [False, False]), 0.0, moved)


def spectrum(matrix: Array) -> Complex:
    if not np.isfinite(matrix).all():
        return np.full(len(matrix), np.nan, dtype=complex)
    return np.linalg.eigvals(matrix).astype(complex)


def null_vectors(matrix: Array, units: Array) -> tuple[Array, Array]:
    """The left and the right one of a matrix that is singular, or nearly. Their product has the adjugate's sign."""
    left, _, right = np.linalg.svd(np.nan_to_num(matrix) * units / units[:, None])
    return np.linalg.det(left @ right) * left[:, -1] / units, right[-1] * units


@dataclass(frozen=True)
class Locus(Curve):
    """The equilibria that meet one more condition."""

    family: Family
    absent: Mask

    kind: ClassVar[str]
    longest_step: ClassVar[float] = 0.25  # at most an eightieth of the window
    most_nodes: ClassVar[int] = 2000

    @abstractmethod
    def conditions(self, z: Array) -> Array: ...

    def value(self, z: Array) -> Array:
        clean = self.clean(z)
        rates = self.family.at(z).rhs(clean[:-2])
        return np.concatenate([np.where(self.absent, z[:-2], rates), self.conditions(clean)])

    def jacobian(self, z: Array) -> Array:
        z = self.clean(z)
        held = np.flatnonzero(self.absent)
        rows = np.hstack([self.family.linearised(z), self.family.sensitivities(z)])
        rows[:, held] = 0.0
        rows[held] = np.eye(len(z))[held]
        return np.vstack([rows, self.slopes(z)])

    def slopes(self, z: Array) -> Array:
        here = self.conditions(z)
        steps = DIFFERENCE * self.scale(z)
        return np.column_stack([self.conditions(self.clean(moved)) - here for moved in z + np.diag(steps)]) / steps

    def scale(self, z: Array) -> Array:
        return self.family.scale(z)

    def clean(self, z: Array) -> Array:
        cleaned = z.copy()
        cleaned[:-2][self.absent] = 0.0
        return cleaned

    def correct(self, guess: Array, scale: Array, normal: Array, anchor: Array | None = None) -> Array | None:
        z = super().correct(guess, scale, normal, anchor)
        return None if z is None else self.clean(z)

    def heading(self, z: Array) -> Array | None:
        """One of the curve's two directions near `z`."""
        scale = self.scale(z)
        rows = self.jacobian(z) * scale
        rows /= np.abs(rows).max(axis=1, keepdims=True)
        return np.linalg.svd(rows)[2][-1] * scale if np.isfinite(rows).all() else None

    def stop(self, nodes: Sequence[Node]) -> str | None:
        last, earlier = nodes[-1], nodes[-STALLED:][0]
        if self.family.excess(last.z) > 0:
            return OUTSIDE
        grows = np.abs(last.z[:-2]) > np.maximum(self.family.large, 2 * np.abs(earlier.z[:-2]))
        still = np.abs(last.z - earlier.z)[-2:] < STILL * np.ptp(self.family.window, axis=1) / 20
        return INFINITE if grows.any() and still.all() else None


@dataclass(frozen=True)
class Line(Locus):
    """One coordinate is fixed."""

    fixed: int  # its index in z
    level: float

    kind: ClassVar[str] = "equilibrium"
    longest_step: ClassVar[float] = 0.4

    def conditions(self, z: Array) -> Array:
        return np.array([z[self.fixed] - self.level])

    def slopes(self, z: Array) -> Array:
        return np.eye(len(z))[[self.fixed]]

    def scale(self, z: Array) -> Array:
        """It only brackets crossings, so its steps in the parameter are twice as long."""
        scale = super().scale(z)
        scale[-2:] *= 2
        return scale


@dataclass(frozen=True)
class Fold(Locus):
    block: Mask

    kind: ClassVar[str] = "fold"

    def conditions(self, z: Array) -> Array:
        return np.array([np.linalg.det(self.family.linearised(z, self.block))])


@dataclass(frozen=True)
class Invasion(Fold):
    """The zero eigenvalue is one of absent species, so another branch crosses."""

    kind: ClassVar[str] = "branch_point"


@dataclass(frozen=True)
class Crossing(Fold):
    """Branches cross off the axes, as by a symmetry: the left null vector p has p·∂f/∂μ = 0 too.

    That is one equation too many, so the part of f along p is left out, and `stop` sees that it stays zero.
    """

    left: Array  # p at the last node
    across: Array  # μ, a direction in the plane that crosses the curve

    kind: ClassVar[str] = "branch_point"

    def left_at(self, z: Array) -> Array:
        present = ~self.absent
        left = np.zeros(len(present))
        left[present] = null_vectors(self.family.linearised(z, present), self.scale(z)[:-2][present])[0]
        return left if left @ self.left >= 0 else -left

    def conditions(self, z: Array) -> Array:
        return np.append(super().conditions(z), self.left_at(z) @ self.family.sensitivities(z) @ self.across)

    def value(self, z: Array) -> Array:
        return self._kept() @ super().value(z)

    def jacobian(self, z: Array) -> Array:
        return self._kept() @ super().jacobian(z)

    def _kept(self) -> Array:
        return null_space(np.append(self.left, [0.0, 0.0])[None]).T

    def rebased(self, z: Array, heading: Array) -> tuple[Self, Array, Array]:
        scale = self.scale(z)[-2:]
        along = heading[-2:] / scale
        return replace(self, left=self.left_at(z), across=scale * [-along[1], along[0]]), z, heading

    def stop(self, nodes: Sequence[Node]) -> str | None:
        z, scale = nodes[-1].z, nodes[-1].scale
        terms = np.abs(super().jacobian(z)[:-2]) @ scale
        rest = np.abs(self.family.at(z).rhs(z[:-2]))
        return UNFOLDED if np.any(rest > IMPERFECT * np.maximum(terms, self._least(z))) else super().stop(nodes)

    def _least(self, z: Array) -> Array:
        """The equations' size a step away, since in one variable all their slopes vanish on the curve."""
        return np.abs(self.family.at(z).rhs(z[:-2] + self.scale(z)[:-2]))


@dataclass(frozen=True)
class HopfLocus(Locus):
    """Two eigenvalues add up to zero. Their sum stays smooth where they meet and turn real."""

    block: Mask
    frequency: float  # at the last node; it tells the pair from others

    kind: ClassVar[str] = "hopf"

    def pair(self, z: Array) -> Complex:
        values = spectrum(self.family.linearised(z, self.block))
        return values[np.argsort(np.hypot(values.real, np.abs(values.imag) - self.frequency))[:2]]

    def squared_frequency(self, z: Array) -> float:
        """Negative at a neutral saddle."""
        return float(self.pair(z).prod().real)

    def conditions(self, z: Array) -> Array:
        return np.array([self.pair(z).sum().real])

    def rebased(self, z: Array, heading: Array) -> tuple[Self, Array, Array]:
        return replace(self, frequency=max(self.squared_frequency(z), 0.0) ** 0.5), z, heading

    def stop(self, nodes: Sequence[Node]) -> str | None:
        return super().stop(nodes) or (None if self.frequency > 0 else SADDLE)
