"""Folds, branch points and flips: where a real eigenvalue reaches the edge of stability, and which of them it is."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np

from noisyprey.analysis.bifurcation.branch import Branch, Point, follow_branch
from noisyprey.analysis.bifurcation.branch_point import branch_point_near, rank_left
from noisyprey.analysis.bifurcation.crossings import only, places, spectrum, turns, zeros
from noisyprey.analysis.equilibrium import Complex
from noisyprey.models.system import Array, System
from noisyprey.solvers.populations import never_negative

FOLD, BRANCH_POINT, FLIP = "fold", "branch point", "period doubling"
UNRESOLVED = "unresolved point"  # the eigenvalues jump though no switch flips: the walk has passed a pole or a gap

VANISHED = 1e-6  # an eigenvalue's distance from the edge, as a share of that at the nodes around
FULL_RANK = 1e-2  # of `rank_left`; at the tip of a pitchfork, that is about the root of VANISHED
SAME = 1e-4  # of a step
DETOUR = 3  # a branch is followed so many times the interval's size beyond it, to see whether it comes back

Special = tuple[str, Point]


def rates_along(branch: Branch) -> Callable[[Point], Array]:
    """Each Re λ of a flow or |λ| − 1 of a map, in rising order, in units that put their rounding at about 10⁻¹³."""

    @cache
    def at_node(k: int) -> Complex:
        return spectrum(branch.point(k))

    is_flow = branch.curve.system.model.kind == "flow"
    usual = np.quantile([np.abs(at_node(k)).max() for k in branch.inside() or [0]], 0.25) or 1.0

    def rates(point: Point) -> Array:
        values = at_node(int(point.position)) if point.position % 1 == 0 else spectrum(point)
        return 1e3 * np.sort(values.real if is_flow else np.abs(values) - 1) / max(np.abs(values).max(), usual)

    return rates


def real_crossings(branch: Branch, rates: Callable[[Point], Array]) -> tuple[list[Special], list[Point]]:
    """The special points in the interval by name, and the other places at which an eigenvalue changes its side.

    Each eigenvalue is watched by its rank, so that two which cross together are seen, though the determinant is not.
    """

    def rate(rank: int, point: Point) -> float:
        return float(rates(point)[rank])

    crossings = [point for rank in range(branch.curve.system.size) for point in zeros(branch, partial(rate, rank))]
    named = [_named(branch, point) for point in crossings]
    inside = set(branch.inside())
    for turn, is_fold in turns(branch):
        seen = any(name == FOLD and abs(point.position - turn.position) < 1 for name, point in named)
        if not seen and inside.intersection(branch.around(turn.position)):
            named.append((FOLD, turn) if is_fold else (BRANCH_POINT, branch_point_near(branch, turn) or turn))
    special: list[Special] = []
    for name, point in sorted(named, key=lambda entry: (entry[0] == UNRESOLVED, entry[1].position)):
        repeated = any(
            name in (known, UNRESOLVED) and abs(other.position - point.position) < SAME for known, other in special
        )
        if name and not repeated and branch.spans(point.at):
            special.append((name, point))
    return special, [point for name, point in named if not name]


def _named(branch: Branch, point: Point) -> Special:
    """No name where a complex pair crosses, or where the eigenvalues jump at a kink."""
    is_flow = point.system.model.kind == "flow"
    around = [branch.point(k) for k in branch.around(point.position)]

    def reaches(distance: Callable[[Complex], Array]) -> bool:
        own, *others = (distance(spectrum(each)).min() for each in (point, *around))
        return bool(own <= VANISHED * max(others))

    if not is_flow and reaches(lambda values: np.abs(values + 1)):
        return FLIP, point
    if reaches(lambda values: np.abs(values - (0 if is_flow else 1))):
        if rank_left(branch, point) > FULL_RANK:
            return FOLD, point
        return BRANCH_POINT, branch_point_near(branch, point) or point
    if reaches(lambda values: np.abs(values.real if is_flow else np.abs(values) - 1)):
        return "", point
    if crossing := branch_point_near(branch, point):  # close to it, the corrector may land on either branch
        return BRANCH_POINT, crossing
    sides = [branch.curve.sides(each.z) for each in around]
    return UNRESOLVED if all(np.array_equal(sides[0], each, equal_nan=True) for each in sides) else "", point


def find_special(system: System, equilibrium: Array, vary: str, between: Sequence[float], name: str) -> Point:
    """The one point of that name in the interval, on the branch through `equilibrium`, with no negative population."""
    positive = never_negative([system.at({vary: at}) for at in between], equilibrium)
    for detour in (0.0, DETOUR * max(np.ptp(between), *np.abs(between))):
        branch = replace(follow_branch(system, equilibrium, vary, between, detour), positive=positive)
        special = [entry for entry in real_crossings(branch, rates_along(branch))[0] if branch.admits(entry[1].x)]
        if points := [point for kind, point in special if kind == name]:
            break
    # Mirror images in a symmetry share their parameter, and the one on the case's own side stands for both.
    points.sort(key=lambda point: float(np.linalg.norm(point.x - equilibrium)))
    distinct = [p for k, p in enumerate(points) if not any(_mirrored(branch, p, other) for other in points[:k])]
    remark = " where no population is negative" if not all(branch.admits(z[:-1]) for z in branch.nodes) else ""
    for other in dict.fromkeys(kind for kind, _ in special):
        article = "an" if other == UNRESOLVED else "a"
        remark += f"; there is {article} {other} at {places(branch, [p for kind, p in special if kind == other])}"
    return only(branch, sorted(distinct, key=lambda point: point.at), name, remark)


def _mirrored(branch: Branch, a: Point, b: Point) -> bool:
    """By a change of signs, or an exchange of variables."""
    same_sizes = np.allclose(np.sort(np.abs(a.x)), np.sort(np.abs(b.x)), rtol=1e-6, atol=1e-9 * np.abs(a.x).max())
    return bool(same_sizes and abs(a.at - b.at) <= 1e-9 * np.ptp(branch.between))
