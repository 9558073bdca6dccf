"""The branch of equilibria through a given one, as a parameter varies: pseudo-arclength continuation."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from noisyprey.analysis.bifurcation.continuation import PAST_CORNER, Curve, Node, Walk, between, walk
from noisyprey.analysis.equilibrium import show
from noisyprey.analysis.roots.local import DUST, imbalance, local_root, residual, units
from noisyprey.errors import AnalysisError, suggest
from noisyprey.models.system import Array, System

WINDS = "it turns back again and again"
UNBOUNDED = 1e20  # times the size at which a variable was negligible
OFF_CHORD = 0.03  # in units of the scale: a step bends too little to stray further from its chord
MOST_TURNS = 12  # each way; the branch of an angle winds on for ever
STALLED = 40  # nodes over which the parameter stands still, as on an asymptote


@dataclass(frozen=True)
class Point:
    position: float  # along the branch
    at: float
    x: Array
    system: System

    @property
    def z(self) -> Array:
        return np.append(self.x, self.at)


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
        turned = len(nodes) > 1 and nodes[-1].direction[-1] * nodes[-2].direction[-1] < 0
        if turned and np.count_nonzero(np.diff([node.direction[-1] > 0 for node in nodes])) > MOST_TURNS:
            return WINDS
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
        if z is not None:
            z[:-1][np.abs(z[:-1]) <= DUST * scale[:-1]] = 0.0  # a branch on an axis stays exactly on it
        return z if z is not None and np.all(np.isfinite(self.jacobian(z))) else None


@dataclass(frozen=True)
class Branch:
    """`nodes[k]` is (x, parameter), in order along the branch. It runs on from the interval to the case's own value."""

    curve: Equilibria
    between: tuple[float, float]
    nodes: Array
    scales: Array
    ends: tuple[float, ...]  # the parameter wherever the branch could not be followed further
    lost: tuple[int, ...]  # the nodes at those of the ends at which it does not run off to infinity
    positive: Sequence[int] = ()  # the variables that count only where they are not negative

    @property
    def vary(self) -> str:
        return self.curve.vary

    @cached_property
    def _least(self) -> Array:
        return self.scales.min(axis=0)

    def point(self, position: float) -> Point:
        """The equilibrium at a position along the branch, which counts nodes and may lie between two."""
        z = self.nodes[int(position)] if position == int(position) else self._between_nodes(position)
        return self.point_at(position, z)

    def point_at(self, position: float, z: Array) -> Point:
        system = self.curve.system.at({self.vary: float(z[-1])}).about(z[:-1])
        return Point(position, float(z[-1]), z[:-1], system)

    def _between_nodes(self, position: float) -> Array:
        k = int(position)
        if (z := between(self.curve, self.nodes[k], self.nodes[k + 1], self.scales[k], position - k)) is None:
            raise AnalysisError(f"the branch of equilibria is not smooth near {self.vary} = {self.nodes[k, -1]:g}")
        dust = abs(z[-1]) < 1e-12 * self.scales[k, -1]  # it would give a sign to what is exactly zero
        return np.append(z[:-1], 0.0) if dust else z

    def around(self, position: float) -> list[int]:
        """The two nodes on either side of a position."""
        return list(range(max(int(position) - 1, 0), min(int(position) + 3, len(self.nodes))))

    def position_near(self, z: Array) -> float | None:
        """That of the point nearest to `z` on the chords between the nodes; None if they all pass it by."""
        chords = np.diff(self.nodes, axis=0) / self.scales[:-1]
        offsets = (z - self.nodes[:-1]) / self.scales[:-1]
        shares = np.clip(np.sum(offsets * chords, axis=1) / np.sum(chords**2, axis=1), 0, 1)
        distances = np.linalg.norm(offsets - shares[:, None] * chords, axis=1)
        if not np.any(distances < OFF_CHORD):
            return None
        k = np.nanargmin(distances)
        return float(k + shares[k])

    def holds(self, z: Array) -> bool:
        """Whether the equilibrium `z` is on this branch."""
        if (position := self.position_near(z)) is None or np.any(z[:-1][~self.nodes[:, :-1].any(axis=0)]):
            return False
        k = min(int(position), len(self.nodes) - 2)
        chord = np.diff(self.nodes[k : k + 2], axis=0)[0] / self.scales[k]
        share = (z - self.nodes[k]) / self.scales[k] @ chord / (chord @ chord)
        own = between(self.curve, self.nodes[k], self.nodes[k + 1], self.scales[k], share)
        return own is not None and bool(np.all(np.abs(own - z) <= 1e-6 * self.scales[k]))

    def spans(self, at: float) -> bool:
        """Whether the interval holds `at`, to within rounding."""
        low, high = self.between
        return low - DUST * (high - low) <= at <= high + DUST * (high - low)

    def admits(self, x: Array) -> bool:
        return all(x[i] >= -1e-6 * self._least[i] for i in self.positive)

    def inside(self) -> list[int]:
        """The nodes in the interval that are admitted, or next to one that is."""
        admitted = np.array([False, *(self.admits(z[:-1]) for z in self.nodes), False])
        at = self.nodes[:, -1]
        within = (self.between[0] <= at) & (at <= self.between[1])
        return np.flatnonzero(within & (admitted[:-2] | admitted[1:-1] | admitted[2:])).tolist()


def follow_branch(
    system: System, equilibrium: Array, vary: str, between: Sequence[float], detour: float = 0.0
) -> Branch:
    """Follow `equilibrium` both ways from the system's own value of `vary`, round any folds, across the interval.

    With a `detour` it is followed that much further, since it may come back.
    """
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
    bounds = {-1: (low - detour, low, high, high + detour, start[-1])}
    down, up = (walk(curve, start, way * along, bounds) for way in (-1, 1))
    steps = up.nodes if up.end == "closed" else down.nodes[:0:-1] + up.nodes
    steps = [node for node in steps if np.isfinite(curve.jacobian(node.z)).all()]  # on a bound such as K = 0 it is not
    nodes = np.array([node.z for node in steps])
    scales = np.array([node.scale for node in steps])
    loose = {k: each for k, each in ((0, down), (len(nodes) - 1, up)) if each.end in ("stopped", "lost")}
    ends = tuple(float(nodes[k, -1]) for k in loose)
    lost = tuple(k for k, each in loose.items() if not _escapes(each))
    return Branch(curve, (low, high), nodes, scales, ends, lost)


def _escapes(walked: Walk[Equilibria]) -> bool:
    """Whether it ended on the way to infinity: some variable has grown several times over, beyond all earlier sizes."""
    earlier, last = (node.curve.largest for node in (walked.nodes[-STALLED:][0], walked.nodes[-1]))
    return walked.end == "stopped" and walked.reason != WINDS and bool(np.any(last > 3 * earlier))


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
                moved = np.append(x != 0, True)
                absent = (x == 0) & ~jacobian[x == 0][:, moved].any()  # their bound is zero but for rounding
                sizes = units(x, np.zeros_like(x), jacobian[:, :-1])
                return start, np.where((bound > 0) & ~absent, 1e-5 * bound, sizes)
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
