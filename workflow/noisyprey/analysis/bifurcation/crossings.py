"""Special points on a branch of equilibria: folds, and the places where eigenvalues cross the edge of stability."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from noisyprey.analysis.bifurcation.branch import Branch, Point
from noisyprey.analysis.equilibrium import Complex
from noisyprey.analysis.roots.local import residual
from noisyprey.errors import AnalysisError

ROUNDING = 1e-10  # a test function is of order one, and has no sign below this


def zeros(branch: Branch, test: Callable[[Point], float]) -> list[Point]:
    """The points in the interval at which `test` changes sign, even two that lie between the same two nodes."""

    def value(position: float) -> float:
        return test(branch.point(position))

    samples = {float(k): value(k) for k in branch.inside()}
    for k, here in list(samples.items()):
        beside = [j for j in (k - 1, k + 1) if j in samples]
        rises = [samples[j] / here - 1 for j in beside] if abs(here) > ROUNDING else []
        if rises and min(rises) >= 0 and max(rises) > 0.25:  # a dip deep enough to reach zero unseen
            bounds = min(k, *beside), max(k, *beside)
            dip = minimize_scalar(lambda s, here=here: value(s) / here, bounds=bounds, method="bounded")
            samples[float(dip.x)] = dip.fun * here
    signed = sorted(k for k, here in samples.items() if abs(here) > ROUNDING)
    found = [
        brentq(value, a, b, xtol=1e-13, maxiter=1000)
        for a, b in pairwise(signed)
        if samples[a] * samples[b] < 0 and all(k in samples for k in range(int(a) + 1, int(np.ceil(b))))
    ]
    for edge, inner in ((min(samples), 1), (max(samples), -1)) if signed else ():
        if edge not in signed and edge + inner in signed and branch.point(edge).at in branch.between:
            found.append(edge)
    return [branch.point(position) for position in sorted(found)]


def turns(branch: Branch) -> list[tuple[Point, bool]]:
    """The points at which the branch turns back, in the interval or on the way to it, and whether each is a fold."""
    rises = np.diff(branch.nodes[:, -1])
    rises[np.abs(rises) < 1e-12 * branch.scales[:-1, -1]] = 0.0  # on an asymptote they are rounding
    found = []
    for k in np.flatnonzero(rises[:-1] * rises[1:] < 0).tolist():

        def determinant(position: float) -> float:
            point = branch.point(position)
            return float(np.linalg.det(residual(point.system, point.x)[1]))

        is_fold = determinant(k) * determinant(k + 2) < 0  # at the tip of a pitchfork it keeps its sign
        position = k + 1.0
        with suppress(AnalysisError):
            if is_fold:
                position = brentq(determinant, k, k + 2, xtol=1e-13, maxiter=1000)
            else:
                height = partial(_height, branch, -np.sign(rises[k]))
                position = minimize_scalar(height, bounds=(k, k + 2), options={"xatol": 1e-7}).x
        found.append((branch.point(position), is_fold))
    return found


def _height(branch: Branch, sign: float, position: float) -> float:
    return sign * branch.point(position).at


def spectrum(point: Point) -> Complex:
    """At a kink it is that of one side, which lets a branch be followed through."""
    return np.linalg.eigvals(point.system.jacobian(point.x)).astype(complex)


def leading_rate(point: Point) -> float:
    """The largest Re λ of a flow, or ln|λ| of a map."""
    with np.errstate(divide="ignore"):
        values = spectrum(point)
        return float(np.max(values.real if point.system.model.kind == "flow" else np.log(np.abs(values))))


def _pairs(point: Point) -> tuple[Complex, Complex]:
    """For each pair of eigenvalues, λᵢ + λⱼ (flows) or λᵢλⱼ − 1 (maps), made dimensionless; and λᵢ."""
    values = spectrum(point)
    first, second = (values[index] for index in np.triu_indices(len(values), 1))
    if point.system.model.kind == "flow":
        gap, size = first + second, np.abs(first) + np.abs(second)
    else:
        gap, size = first * second - 1, np.abs(first - 1) + np.abs(second - 1)
    return gap / np.where(size > 0, size, 1.0), first


def pair_test(point: Point) -> float:
    """The sign of the product over all pairs (the bialternate determinant), with the size of its least factor."""
    gaps = _pairs(point)[0]
    return float(np.abs(gaps).min() * np.sign(np.cos(np.angle(gaps).sum())))


def critical_eigenvalue(point: Point) -> complex:
    """Of the pair nearest to crossing, the eigenvalue in the upper half-plane."""
    gaps, values = _pairs(point)
    value = values[np.abs(gaps).argmin()]
    return complex(value.real, abs(value.imag))


def unstable_count(point: Point) -> int:
    values = spectrum(point)
    return int(np.sum(values.real > 0 if point.system.model.kind == "flow" else np.abs(values) > 1))


@dataclass(frozen=True)
class PairCrossings:
    complex_pairs: list[Point]  # Hopf or Neimark–Sacker points
    neutral_saddles: list[Point]  # two eigenvalues balance, but neither is on the edge of stability
    double_roots: list[Point]  # the pair meets on the real axis as it crosses, as at a Bogdanov–Takens point
    jumps: list[Point]  # the test changes sign at a kink or a pole, without passing through zero


def pair_crossings(branch: Branch) -> PairCrossings:
    found = PairCrossings([], [], [], [])
    for point in zeros(branch, pair_test) if branch.nodes.shape[1] > 2 else []:
        value = critical_eigenvalue(point)
        off_edge = abs(value.real if point.system.model.kind == "flow" else abs(value) - 1)
        beside = {max(int(point.position) - 1, 0), min(int(point.position) + 2, len(branch.nodes) - 1)}
        travel = min(np.abs(spectrum(branch.point(k)) - value).min() for k in beside if k != point.position)
        if max(value.imag, off_edge) < 1e-4 * travel:
            found.double_roots.append(point)
        elif abs(pair_test(point)) > 1e-6:
            found.jumps.append(point)
        else:
            (found.complex_pairs if off_edge < 1e-5 * value.imag else found.neutral_saddles).append(point)
    return found


def places(branch: Branch, points: Sequence[Point]) -> str:
    more = f" and {len(points) - 4} more" if len(points) > 4 else ""
    return f"{branch.vary} = {', '.join(f'{point.at:.6g}' for point in points[:4])}{more}"


def require_single_valued(branch: Branch) -> None:
    """Refuse a branch that folds or never reaches the interval: there 'the equilibrium' names nothing."""
    if found := turns(branch):
        folds = [point for point, is_fold in found if is_fold]
        where = places(branch, folds or [point for point, _ in found])
        raise AnalysisError(
            f"the branch of equilibria has {'a fold' if folds else 'the tip of a pitchfork'} at {where}, "
            "in the interval or on the way to it; keep the case and the interval on one side of where it folds back"
        )
    if len(branch.inside()) < 2:
        ends = " and ".join(f"{end:.6g}" for end in branch.ends)
        raise AnalysisError(f"the branch of equilibria ends at {branch.vary} = {ends}, before it reaches the interval")


def only(branch: Branch, points: Sequence[Point], name: str, remark: str = "") -> Point:
    """The one point of its kind in the interval."""
    interval = f"for {branch.vary} between {branch.between[0]:g} and {branch.between[1]:g}"
    if len(points) > 1:
        raise AnalysisError(
            f"there are several crossings {interval}: {name}s at {places(branch, points)}; narrow the interval to one"
        )
    if not points:
        ends = "".join(f"; the branch of equilibria ends at {branch.vary} = {end:.6g}" for end in branch.ends)
        raise AnalysisError(f"there is no {name} {interval}: no crossing was found{remark}{ends}")
    return points[0]


def only_pair_crossing(branch: Branch, name: str) -> Point:
    """The one point at which a complex pair crosses, on a branch with nothing that could be mistaken for it."""
    require_single_valued(branch)
    nodes = [branch.point(k) for k in branch.inside()]
    if all(abs(pair_test(node)) <= ROUNDING for node in nodes):
        raise AnalysisError(
            f"no {name} can be located: a pair of eigenvalues stays neutral for every {branch.vary} in the interval, "
            "as at a centre or a neutral saddle, and shows no crossing"
        )
    found = pair_crossings(branch)
    also = f"; a complex pair crosses at {places(branch, found.complex_pairs)}, so narrow the interval to that"
    also = also if found.complex_pairs else ""
    if found.neutral_saddles:
        where = places(branch, found.neutral_saddles)
        raise AnalysisError(
            f"there is a neutral saddle at {where}: two eigenvalues balance, but none crosses, so it is no {name}{also}"
        )
    if found.double_roots:
        where = places(branch, found.double_roots)
        raise AnalysisError(f"the pair meets in a double real eigenvalue at {where}, so it is no {name}{also}")
    if found.jumps:
        where = places(branch, found.jumps)
        raise AnalysisError(f"the eigenvalues jump at {where}, where the equations are not smooth{also}")
    counts = [unstable_count(node) for node in nodes]
    changes = [(node, abs(b - a)) for node, (a, b) in zip(nodes[1:], pairwise(counts), strict=True) if a != b]
    if len(found.complex_pairs) < 2 and (together := [node for node, change in changes if change >= 4]):
        raise AnalysisError(f"there are several crossings at once near {places(branch, together)}")
    real = [node for node, _ in changes]
    remark = f" of a complex pair, though a real eigenvalue crosses near {places(branch, real)}" if real else ""
    return only(branch, found.complex_pairs, name, remark)
