"""The one walk along a curve G(z) = 0: pseudo-arclength continuation of equilibria, cycles and their bifurcations."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Generic, Literal, Self, TypeVar

import numpy as np
from scipy.optimize import brentq

from noisyprey.analysis.bifurcation import arclength
from noisyprey.analysis.bifurcation.arclength import Matrix, unit
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array

BEND = 0.2  # a correction above this share of the step may have landed on another curve
GROWTH = 1.5  # of the step, after each that succeeds
PAST_CORNER = 1e3  # shortest steps: the corner is known to about one, and this leaves it well behind

Bounds = Mapping[int, Sequence[float]]  # by index in z: a node lands on each value, and the walk ends at the outermost
End = Literal["bound", "closed", "stopped", "lost"]


class Curve(ABC):
    """The equations G from ℝᵐ⁺¹ to ℝᵐ. Steps and the tolerance are Euclidean lengths in units of `scale`."""

    shortest_step: ClassVar[float] = 1e-7
    longest_step: ClassVar[float] = 0.1
    retreat: ClassVar[float] = 2.0  # a step that fails is divided by this
    tolerance: ClassVar[float] = 1e-9
    most_nodes: ClassVar[int] = 5000
    may_close: ClassVar[bool] = True  # not if `rebased` changes what z means

    @abstractmethod
    def value(self, z: Array) -> Array:
        """G, with NaN where it is not defined."""

    @abstractmethod
    def jacobian(self, z: Array) -> Matrix:
        """Dense or sparse, with one column more than it has rows."""

    @abstractmethod
    def scale(self, z: Array) -> Array:
        """The size of each coordinate."""

    def rebased(self, z: Array, heading: Array) -> tuple[Self, Array, Array]:
        """The equations for the step from `z`, as on a new mesh, with `z` and `heading` in their coordinates."""
        return self, z, heading

    def stop(self, nodes: Sequence["Node[Self]"]) -> str | None:
        """A reason to go no further than the last of `nodes`."""
        return None

    def beyond_corner(self, z: Array, heading: Array, scale: Array) -> Array | None:
        """The direction in which the curve leaves a corner that no step from `z` gets round."""
        return None

    def tangent(self, z: Array, scale: Array, heading: Array) -> Array | None:
        return arclength.tangent(self.jacobian(z), scale, heading)

    @np.errstate(all="ignore")
    def correct(self, guess: Array, scale: Array, normal: Array, anchor: Array | None = None) -> Array | None:
        """The curve's point on the plane through `guess` across `normal`, starting with the Jacobian at `anchor`."""
        jacobian = self.jacobian(guess if anchor is None else anchor)
        if isinstance(jacobian, np.ndarray):
            return arclength.correct(self.value, jacobian, guess, scale, normal, self.tolerance)
        return arclength.correct_sparse(self.value, self.jacobian, jacobian, guess, scale, normal, self.tolerance)


AnyCurve = TypeVar("AnyCurve", bound=Curve)


@dataclass(frozen=True)
class Node(Generic[AnyCurve]):
    curve: AnyCurve
    z: Array
    scale: Array
    direction: Array  # the tangent, of length one in units of `scale`; where there is none, the way the walk came
    ahead: Array | None = None  # the next node, in this one's coordinates

    def toward_next(self, share: float) -> Array:
        """The curve's point at a share of the way to the next node."""
        assert self.ahead is not None
        if (z := between(self.curve, self.z, self.ahead, self.scale, share)) is None:
            raise AnalysisError(f"the curve is not smooth near the parameter value {self.z[-1]:g}")
        return z

    def locate(self, test: Callable[[Array], float], tolerance: float = 1e-13) -> Array | None:
        """The point before the next node at which `test` is zero; None if it has the same sign at both."""
        if self.ahead is None or not test(self.z) * test(self.ahead) <= 0:
            return None
        return self.toward_next(brentq(lambda share: test(self.toward_next(share)), 0, 1, xtol=tolerance, maxiter=500))


@dataclass(frozen=True)
class Walk(Generic[AnyCurve]):
    """A closed walk ends with its first node again. One that is lost ends where the curve does not."""

    nodes: list[Node[AnyCurve]]
    end: End
    reason: str = ""  # why it stopped, or was lost


def between(curve: Curve, first: Array, last: Array, scale: Array, share: float) -> Array | None:
    """The curve's point at a share of the way between two that are a step apart."""
    if share in (0, 1):
        return last if share else first
    guess = first + share * (last - first)
    for anchor in (guess, first, last):  # where two curves cross, the guess's own Jacobian is singular
        if (z := curve.correct(guess, scale, last - first, anchor)) is not None:
            return z
    return None


@np.errstate(all="ignore")
def walk(curve: AnyCurve, z: Array, heading: Array, bounds: Bounds) -> Walk[AnyCurve]:
    """Follow the curve from its point `z`, to the side of `heading`."""
    nodes: list[Node[AnyCurve]] = []
    step = curve.longest_step / 4
    while len(nodes) < curve.most_nodes:
        curve, z, heading = curve.rebased(z, heading)
        scale = curve.scale(z)
        direction = curve.tangent(z, scale, heading)
        node = Node(curve, z, scale, heading if direction is None else direction)
        nodes.append(node)
        if reason := curve.stop(nodes):
            return Walk(nodes, "stopped", reason)
        if _leaves(node, bounds):
            return Walk(nodes, "bound")
        if direction is None:
            return Walk(nodes, "lost", "it has no single direction there")
        if curve.may_close and _closes(nodes, step):
            return Walk([*nodes[:-1], replace(node, ahead=nodes[0].z), replace(nodes[0], ahead=None)], "closed")
        taken = _advance(node, step, bounds)
        arrival = heading if len(nodes) > 1 else direction  # the last node may lie just past the corner
        if taken is None and (onward := curve.beyond_corner(z, arrival, scale)) is not None:
            node = replace(node, direction=onward)
            taken = _advance(node, PAST_CORNER * curve.shortest_step, bounds)
        if taken is None:
            return Walk(nodes, "lost", "even the shortest step fails")
        z, length = taken
        nodes[-1] = replace(node, ahead=z)
        heading = node.direction
        step = min(GROWTH * length, curve.longest_step)
    return Walk([*nodes[:-1], replace(nodes[-1], ahead=None)], "lost", f"it goes on after {len(nodes)} steps")


def _leaves(node: Node, bounds: Bounds) -> bool:
    return any(
        (node.direction[i] > 0 and node.z[i] >= max(values)) or (node.direction[i] < 0 and node.z[i] <= min(values))
        for i, values in bounds.items()
    )


def _closes(nodes: Sequence[Node], step: float) -> bool:
    """Whether the first node lies straight ahead, within a step, and was left in the same direction."""
    first, last = nodes[0], nodes[-1]
    home = (first.z - last.z) / last.scale
    if len(nodes) <= 3 or not np.linalg.norm(home) < 1.2 * step:
        return False
    return all(unit(home) @ unit(node.direction / last.scale) > 0.9 for node in (first, last))


def _advance(node: Node, step: float, bounds: Bounds) -> tuple[Array, float] | None:
    """The next node and the step to it: the longest up to `step` over which the curve bends little."""
    while step >= node.curve.shortest_step:
        guess = node.z + step * node.direction
        new = node.curve.correct(guess, node.scale, node.direction)
        near = new is not None and np.linalg.norm((new - guess) / node.scale) <= BEND * step
        if new is not None and near and (landed := _land(node, new, bounds)) is not None:
            return landed, step
        step /= node.curve.retreat
    return None


def _land(node: Node, new: Array, bounds: Bounds) -> Array | None:
    """`new`, or the point on the first bound that the step to it passes."""
    z = node.z
    passed = [
        ((value - z[i]) / (new[i] - z[i]), i, value)
        for i, values in bounds.items()
        for value in values
        if (value - z[i]) * (value - new[i]) < 0
    ]
    if not passed:
        return new
    share, i, value = min(passed)
    across = np.zeros(len(z))
    across[i] = 1.0
    if (landed := node.curve.correct(z + share * (new - z), node.scale, across)) is None:
        return None
    return np.where(across, value, landed)
