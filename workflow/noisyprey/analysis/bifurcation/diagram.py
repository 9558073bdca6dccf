"""What a bifurcation diagram shows: a branch in stable and unstable pieces, and its special points."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import numpy as np

from noisyprey.analysis.bifurcation.branch import Branch, Point, follow_branch
from noisyprey.analysis.bifurcation.crossings import pair_crossings, zeros
from noisyprey.analysis.bifurcation.hopf import Hopf, hopf_at
from noisyprey.analysis.bifurcation.special import SAME, Special, rates_along, real_crossings
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.populations import never_negative

LOST = "branch lost"
NEUTRAL = 1e-10  # in the units of `rates_along`


@dataclass(frozen=True)
class Piece:
    stable: bool
    points: list[Point]


@dataclass(frozen=True)
class Diagram:
    """One branch of equilibria."""

    branch: Branch
    pieces: list[Piece]  # none if it never enters the interval
    special: list[Special]  # in order along the branch
    hopfs: list[Hopf]


def chart_branch(
    system: System, equilibrium: Array, vary: str, between: Sequence[float], positive: Sequence[int] | None = None
) -> Diagram:
    """The branch through `equilibrium`, where no variable in `positive` is negative: by default, no population."""
    branch = follow_branch(system, equilibrium, vary, between)
    if positive is None:
        positive = never_negative([system.at({vary: at}) for at in between], equilibrium)
    branch = replace(branch, positive=positive)
    nodes = [branch.point(k) for k in branch.inside()]
    _require_derivatives(nodes)
    rates = rates_along(branch)
    special, cuts = real_crossings(branch, rates)
    is_flow = system.model.kind == "flow"
    crossings = [point for point in pair_crossings(branch).complex_pairs if branch.admits(point.x)]
    special += [("Hopf point" if is_flow else "Neimark–Sacker point", point) for point in crossings]
    cuts = [point for _, point in special] + cuts + _on_axes(branch, [point for _, point in special])
    special += [(LOST, branch.point(k)) for k in branch.lost if _is_well_inside(branch, branch.nodes[k, -1])]
    special = sorted((entry for entry in special if branch.admits(entry[1].x)), key=lambda entry: entry[1].position)
    hopfs = []
    for point in crossings if is_flow else ():
        with suppress(AnalysisError):  # a Hopf point without a normal form is still marked
            hopfs.append(hopf_at(branch, point))
    return Diagram(branch, _pieces(branch, nodes, cuts, rates), special, hopfs)


def _is_well_inside(branch: Branch, at: float) -> bool:
    """At an end of the interval, such as a rate of zero, the equations may be singular with nothing lost."""
    low, high = branch.between
    return min(at - low, high - at) > 1e-6 * (high - low)


def _on_axes(branch: Branch, known: Sequence[Point]) -> list[Point]:
    """Where a variable turns negative at none of the `known` points."""

    def height(i: int, point: Point) -> float:
        return float(point.x[i] / branch.scales[int(point.position), i])

    passing = [i for i in branch.positive if branch.nodes[:, i].min() < 0 and all(point.x[i] for point in known)]
    return [point for i in passing for point in zeros(branch, partial(height, i))]


def _pieces(branch: Branch, nodes: list[Point], cuts: list[Point], rates: Callable[[Point], Array]) -> list[Piece]:
    """A cut stands in for any later cut or node in the same place."""
    points: list[Point] = []
    for cut in cuts:
        if all(abs(cut.position - other.position) > SAME for other in points):
            points.append(cut)
    places = {point.position for point in points}
    points += [node for node in nodes if all(abs(node.position - place) > SAME for place in places)]
    pieces: list[Piece] = []
    for first, last in pairwise(sorted(points, key=lambda point: point.position)):
        if last.position - first.position <= 1 + 2 * SAME and branch.admits(first.x) and branch.admits(last.x):
            # At a kink the rate jumps, and the cut may have that of either side.
            ends = [end for end in (first, last) if end.position not in places]
            margins = [rates(end)[-1] for end in ends or [branch.point((first.position + last.position) / 2)]]
            stable = bool(sum(margins) < -NEUTRAL)
            neutral = max(map(abs, margins)) < NEUTRAL
            joined = bool(pieces) and pieces[-1].points[-1] is first
            if not (joined and (neutral or pieces[-1].stable == stable)):
                pieces.append(Piece(stable, [first]))
            pieces[-1].points.append(last)
    return pieces


def _require_derivatives(nodes: Sequence[Point]) -> None:
    """A branch may pass through a kink. One that runs along a kink has no eigenvalues to be drawn by."""
    kinked: list[Point] = []
    for node in nodes:
        try:
            node.system.derivative("jacobian", node.x)
            kinked = []
        except AnalysisError as error:
            kinked.append(node)
            if len(kinked) > 2:  # the nodes on either side of a corner may both touch it
                raise AnalysisError(f"the branch of equilibria runs along a kink: {error}") from None


def nudged(x: Array) -> Array:
    """A nudge that differs between variables, so that it breaks any symmetry."""
    return x + 0.01 * np.where(x != 0, x, np.abs(x).max() or 1.0) / np.arange(1, len(x) + 1)
