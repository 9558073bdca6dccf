"""The branch of equilibria through a given one, as a parameter varies: pseudo-arclength continuation."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from noisyprey.analysis.bifurcation.arclength import advance, correct, tangent, unit
from noisyprey.analysis.equilibrium import show
from noisyprey.analysis.roots.local import imbalance, local_root, residual
from noisyprey.errors import AnalysisError, suggest
from noisyprey.models.system import Array, System

LONGEST_STEP = 0.1  # relative to each variable's size, and to a twentieth of the interval
SHORTEST_STEP = 1e-7
PAST_KINK = 1e-4  # a step that leaves the corner, which is known to about the shortest step, well behind
MOST_POINTS = 5000
TOLERANCE = 1e-9


@dataclass(frozen=True)
class Point:
    position: float  # along the branch
    at: float
    x: Array
    system: System


@dataclass(frozen=True)
class _Curve:
    """The equations of the branch, in z = (x, parameter)."""

    system: System
    vary: str

    def value(self, z: Array) -> Array:
        return imbalance(self.system.at({self.vary: z[-1]}), z[:-1])

    def jacobian(self, z: Array) -> Array:
        system = self.system.at({self.vary: z[-1]})
        return np.column_stack([residual(system, z[:-1])[1], system.sensitivity(z[:-1], self.vary)])

    def sides(self, z: Array) -> Array:
        return self.system.at({self.vary: z[-1]}).sides(z[:-1])[: self.system.switch_count]

    def beyond_kink(self, z: Array, direction: Array, scale: Array) -> Array | None:
        """The direction in which the branch leaves a kink that it reaches at `z`; None if there is no kink."""
        ahead = z + 10 * SHORTEST_STEP * direction
        sides = self.sides(ahead)
        if np.array_equal(sides, self.sides(2 * z - ahead), equal_nan=True):
            return None
        if (onward := tangent(self.jacobian(ahead), scale, direction)) is None:
            return None
        return onward if np.array_equal(self.sides(z + PAST_KINK * onward), sides, equal_nan=True) else -onward

    def nearest(self, guess: Array, scale: Array, normal: Array, anchor: Array | None = None) -> Array | None:
        with np.errstate(all="ignore"):
            z = correct(self.value, self.jacobian(guess if anchor is None else anchor), guess, scale, normal, TOLERANCE)
            return z if z is not None and np.all(np.isfinite(self.jacobian(z))) else None


@dataclass(frozen=True)
class Branch:
    """`nodes[k]` is (x, parameter), in order along the branch. It runs on from the interval to the case's own value."""

    curve: _Curve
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
        chord = self.nodes[k + 1] - self.nodes[k]
        guess = self.nodes[k] + (position - k) * chord
        for anchor in (guess, *self.nodes[k : k + 2]):  # where two branches cross, the guess's own Jacobian is singular
            if (z := self.curve.nearest(guess, self.scales[k], chord, anchor)) is not None:
                dust = abs(z[-1]) < 1e-12 * self.scales[k, -1]  # it would give a sign to what is exactly zero
                return np.append(z[:-1], 0.0) if dust else z
        raise AnalysisError(f"the branch of equilibria is not smooth near {self.vary} = {self.nodes[k, -1]:g}")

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
    curve = _Curve(system, vary)
    with np.errstate(all="ignore"):
        start, floor = _regular_start(curve, np.append(equilibrium, system.parameters[vary]), high - low)
        down, up = (_walk(curve, start, floor, low, high, way) for way in (-1.0, 1.0))
    closed = len(up[0]) > 1 and up[0][-1][0] is start
    steps = up[0] if closed else down[0][:0:-1] + up[0]
    nodes, scales = (np.array(column) for column in zip(*steps, strict=True))
    ends = tuple(float(walk[-1][0][-1]) for walk, finished in (down, up) if not finished)
    return Branch(curve, (low, high), nodes, scales, ends)


def _regular_start(curve: _Curve, z: Array, width: float) -> tuple[Array, Array]:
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


def _walk(
    curve: _Curve, start: Array, floor: Array, low: float, high: float, way: float
) -> tuple[list[tuple[Array, Array]], bool]:
    """Nodes with their scales, and whether the walk was finished: at a bound, or back at the start."""
    along = np.eye(len(start))[-1]
    bounds = min(low, start[-1]), max(high, start[-1])
    z, heading, step, largest = start, way * along, LONGEST_STEP / 4, np.abs(start[:-1])
    nodes: list[tuple[Array, Array]] = []
    while len(nodes) < MOST_POINTS and np.all(largest < 1e20 * floor):
        largest = np.maximum(largest, np.abs(z[:-1]))
        sizes = np.maximum(np.abs(z[:-1]), np.maximum(floor, 1e-3 * largest))
        scale = np.append(sizes, parameter_scale(z[-1], low, high))
        nodes.append((z, scale))
        if len(nodes) > 40 and np.ptp([node[-1] for node, _ in nodes[-40:]]) < 1e-7 * scale[-1]:
            break  # an asymptote
        if (direction := tangent(curve.jacobian(z), scale, heading)) is None:
            break
        if z[-1] == bounds[int(direction[-1] > 0)]:
            return nodes, True
        home = (start - z) / scale
        if len(nodes) > 3 and np.linalg.norm(home) < 1.2 * step and unit(home) @ (direction / scale) > 0.9:
            return [*nodes, (start, scale)], True
        taken = advance(curve.nearest, z, direction, scale, (SHORTEST_STEP, step), (low, high, *bounds))
        arrival = heading if len(nodes) > 1 else direction  # the last node may lie just past the corner
        if taken is None and (direction := curve.beyond_kink(z, arrival, scale)) is not None:
            taken = advance(curve.nearest, z, direction, scale, (SHORTEST_STEP, PAST_KINK), (low, high, *bounds))
        if taken is None or direction is None:
            break
        z, heading, step = taken[0], direction, min(1.5 * taken[1], LONGEST_STEP)
    return nodes, False
