"""The branch of equilibria through a given one, as a parameter varies: pseudo-arclength continuation."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from noisyprey.analysis.bifurcation.continuation import PAST_CORNER, Curve, Node, between, walk
from noisyprey.analysis.equilibrium import show
from noisyprey.analysis.roots.local import imbalance, local_root, residual
from noisyprey.errors import AnalysisError, suggest
from noisyprey.models.system import Array, System

UNBOUNDED = 1e20  # times the size at which a variable was negligible
STALLED = 40  # nodes over which the parameter stands still, as on an asymptote


@dataclass(frozen=True)
class Point:
    position: float  # along the branch
    at: float
    x: Array
    system: System


@dataclass(frozen=True)
class Equilibria(Curve):
    """The equations of a branch, in z = (x, parameter)."""

    system: System
    vary: str
    between: tuple[float, float]
    floor: Array  # the size below which each variable is negligible
    largest: Array  # each variable's greatest size so far

    def value(self, z: Array) -> Array:
        return imbalance(self.system.at({self.vary: z[-1]}), z[:-1])

    def jacobian(self, z: Array) -> Array:
        system = self.system.at({self.vary: z[-1]})
        return np.column_stack([residual(system, z[:-1])[1], system.sensitivity(z[:-1], self.vary)])

    def sides(self, z: Array) -> Array:
        return self.system.at({self.vary: z[-1]}).sides(z[:-1])[: self.system.switch_count]

    def scale(self, z: Array) -> Array:
        sizes = np.maximum(np.abs(z[:-1]), np.maximum(self.floor, 1e-3 * self.largest))
        return np.append(sizes, parameter_scale(z[-1], *self.between))

    def rebased(self, z: Array, heading: Array) -> tuple[Self, Array, Array]:
        return replace(self, largest=np.maximum(self.largest, np.abs(z[:-1]))), z, heading

    def stop(self, nodes: Sequence[Node]) -> str | None:
        recent = [node.z[-1] for node in nodes[-STALLED:]]
        stalled = len(nodes) > STALLED and np.ptp(recent) < 1e-7 * nodes[-1].scale[-1]
        return "the parameter stands still" if stalled or np.any(self.largest >= UNBOUNDED * self.floor) else None

    def beyond_corner(self, z: Array, heading: Array, scale: Array) -> Array | None:
        ahead = z + 10 * self.shortest_step * heading
        sides = self.sides(ahead)
        if np.array_equal(sides, self.sides(2 * z - ahead), equal_nan=True):
            return None
        if (onward := self.tangent(ahead, scale, heading)) is None:
            return None
        past = z + PAST_CORNER * self.shortest_step * onward
        return onward if np.array_equal(self.sides(past), sides, equal_nan=True) else -onward

    def correct(self, guess: Array, scale: Array, normal: Array, anchor: Array | None = None) -> Array | None:
        z = super().correct(guess, scale, normal, anchor)
        return z if z is not None and np.all(np.isfinite(self.jacobian(z))) else None


@dataclass(frozen=True)
class Branch:
    """`nodes[k]` is (x, parameter), in order along the branch. It runs on from the interval to the case's own value."""

    curve: Equilibria
    between: tuple[float, float]
    nodes: Array
    scales: Array
    ends: tuple[float, ...]  # the parameter wherever the branch could not be followed further
    positive: tuple[int, ...] = ()  # a node at which one of these variables is negative counts as outside

    @property
    def vary(self) -> str:
        return self.curve.vary

    def point(self, position: float) -> Point:
        """The equilibrium at a position along the branch, which counts nodes and may lie between two."""
        z = self.nodes[int(position)] if position == int(position) else self._between_nodes(position)
        system = self.curve.system.at({self.vary: float(z[-1])}).about(z[:-1])
        return Point(position, float(z[-1]), z[:-1], system)

    def _between_nodes(self, position: float) -> Array:
        k = int(position)
        if (z := between(self.curve, self.nodes[k], self.nodes[k + 1], self.scales[k], position - k)) is None:
            raise AnalysisError(f"the branch of equilibria is not smooth near {self.vary} = {self.nodes[k, -1]:g}")
        dust = abs(z[-1]) < 1e-12 * self.scales[k, -1]  # it would give a sign to what is exactly zero
        return np.append(z[:-1], 0.0) if dust else z

    def inside(self) -> list[int]:
        """The positions of the nodes in the interval."""
        at, signed = self.nodes[:, -1], self.nodes[:, list(self.positive)]
        admitted = np.all(signed >= -1e-9 * np.abs(signed).max(axis=0), axis=1)
        return np.flatnonzero((self.between[0] <= at) & (at <= self.between[1]) & admitted).tolist()


def follow_branch(system: System, equilibrium: Array, vary: str, between: Sequence[float]) -> Branch:
    """Follow `equilibrium` both ways from the system's own value of `vary`, round any folds, across the interval."""
    if vary not in system.model.parameters:
        raise AnalysisError(f"'{vary}' is not a parameter of the model{suggest(vary, system.model.parameters)}")
    low, high = sorted(map(float, between))
    if not low < high:
        raise AnalysisError(f"the interval of {vary} is empty")
    curve = Equilibria(system, vary, (low, high), np.ones(system.size), np.zeros(system.size))
    with np.errstate(all="ignore"):
        start, floor = _regular_start(curve, np.append(equilibrium, system.parameters[vary]), high - low)
    along = np.eye(len(start))[-1]
    curve = replace(curve, floor=floor)
    down, up = (walk(curve, start, way * along, {-1: (low, high, start[-1])}) for way in (-1, 1))
    steps = up.nodes if up.end == "closed" else down.nodes[:0:-1] + up.nodes
    nodes = np.array([node.z for node in steps])
    scales = np.array([node.scale for node in steps])
    ends = tuple(float(each.nodes[-1].z[-1]) for each in (down, up) if each.end in ("stopped", "lost"))
    return Branch(curve, (low, high), nodes, scales, ends)


def _regular_start(curve: Equilibria, z: Array, width: float) -> tuple[Array, Array]:
    """A point at or beside `z` with an invertible Jacobian, and the size below which each variable is negligible.

    That size comes from Skeel's componentwise bound on rounding, |J⁻¹||J||x|, which does not depend on units.
    """
    for nudge in (0.0, 1e-4 * width, -1e-4 * width):
        at = z[-1] + nudge
        if (x := local_root(curve.system.at({curve.vary: at}), z[:-1]) if nudge else z[:-1]) is None:
            continue
        start = np.append(x, at)
        try:
            jacobian = curve.jacobian(start)
            inverse = np.abs(np.linalg.inv(jacobian[:, :-1]))
            if np.abs(np.linalg.eigvals(inverse @ np.abs(jacobian[:, :-1]))).max() < 1e13:
                bound = inverse @ np.abs(jacobian) @ np.append(np.abs(start[:-1]), max(abs(at), width))
                return start, np.where(bound > 0, 1e-5 * bound, 1.0)
        except np.linalg.LinAlgError:
            continue
    raise AnalysisError(
        f"the equilibrium {show(z[:-1])} lies on no single branch, because its Jacobian is singular or undefined; "
        "if the model conserves a total, use it to remove a variable"
    )


def parameter_scale(at: float, low: float, high: float) -> float:
    """A twentieth of the interval; less near zero, so that an interval of many decades is resolved in each."""
    smallest = min(abs(low), abs(high)) if low * high > 0 else 1e-3 * (high - low)
    return min((high - low) / 20 + max(low - at, at - high, 0.0), max(abs(at), smallest))
