"""Points at which two branches of equilibria cross, and the ways that lead out of them."""

from collections.abc import Iterator

import numpy as np
from scipy.optimize import root

from noisyprey.analysis.bifurcation.branch import Branch, Point
from noisyprey.analysis.roots.local import imbalance, local_root
from noisyprey.models.system import Array

SOLVED = 1e-11  # what Moore's equations may leave, each in units of its own terms
PERFECT = 1e-13  # with more imperfection than this the branches only pass close by each other
DUST = 1e-10  # of a variable's size: the solver's error in one that is exactly zero
DEPARTURES = (1e-2, 1e-3, 1e-4)  # distances at which the other branch is looked for, in units of the sizes


def _units(branch: Branch, position: float) -> tuple[Array, Array]:
    """Sizes for z and for the equations. Neither vanishes at the branch point, as the walk's own may."""
    around = branch.around(position)
    sizes = branch.scales[around].max(axis=0)
    sizes[:-1] = np.maximum(sizes[:-1], np.median(np.abs(branch.nodes[:, :-1]), axis=0))
    rows = np.max([np.abs(branch.curve.jacobian(z)) @ sizes for z in branch.nodes[around]], axis=0)
    return sizes, np.where(rows > 0, rows, 1.0)


def rank_left(branch: Branch, point: Point) -> float:
    """The least singular value of [F_x F_μ], over that at the nodes around. It vanishes at a branch point only."""
    sizes, rows = _units(branch, point.position)
    matrices = [branch.curve.jacobian(z) for z in (point.z, *branch.nodes[branch.around(point.position)])]
    own, *others = np.linalg.svd(np.nan_to_num(matrices) * sizes / rows[:, None], compute_uv=False)[:, -1]
    return float(own and own / max(*others, own))


@np.errstate(all="ignore")
def branch_point_near(branch: Branch, point: Point) -> Point | None:
    """The branch point within a step, by Moore's equations F + bp = 0, pᵀ[F_x F_μ] = 0 and ‖p‖ = 1.

    They are regular at a transcritical point and at a pitchfork, where the branch's own are singular.
    """
    curve, n = branch.curve, len(point.x)
    sizes, rows = _units(branch, point.position)

    def equations(u: Array) -> Array:  # u starts near 1, because MINPACK's differences and tolerance are relative
        shift, p, (b,) = np.split(u - 2, [n + 1, 2 * n + 1])
        z = point.z + shift * sizes
        return np.concatenate([curve.value(z) / rows + b * p, p / rows @ curve.jacobian(z) * sizes, [p @ p - 1]])

    left = np.linalg.svd(np.nan_to_num(curve.jacobian(point.z)) * sizes / rows[:, None])[0][:, -1]
    found = root(equations, np.concatenate([np.zeros(n + 1), left, [0.0]]) + 2, tol=1e-15)
    if not (np.all(np.abs(found.fun) <= SOLVED) and abs(found.x[-1] - 2) <= PERFECT):
        return None
    z = point.z + (found.x[: n + 1] - 2) * sizes
    z = np.where(np.abs(z) <= DUST * sizes, 0.0, z)
    position = branch.position_near(z)
    return None if position is None or abs(position - point.position) > 1.5 else branch.point_at(position, z)


@np.errstate(all="ignore")
def departures(branch: Branch, point: Point) -> Iterator[Array]:
    """A point z on each side of each branch through the branch point, this one included.

    The branches leave along the null vectors v of [F_x F_μ] for which pᵀF″(v, v) = 0.
    """
    curve = branch.curve
    sizes, rows = _units(branch, point.position)

    def jacobian(shift: Array) -> Array:
        return np.nan_to_num(curve.jacobian(point.z + shift * sizes)) * sizes / rows[:, None]

    left, _, right = np.linalg.svd(jacobian(np.zeros_like(sizes)))
    null = right[-2:]
    form = np.array([left[:, -1] @ (jacobian(1e-5 * v) - jacobian(-1e-5 * v)) @ null.T for v in null])
    values, axes = np.linalg.eigh(form + form.T)
    if not values[0] < 0 < values[1]:
        return
    for signs in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        way = axes @ (signs * np.sqrt(np.abs(values[::-1]) / np.ptp(values))) @ null * sizes
        found = (curve.correct(point.z + length * way, sizes, way) for length in DEPARTURES)
        if (z := next((z for z in found if z is not None), None)) is not None:
            system = curve.system.at({branch.vary: z[-1]})
            x = np.where(np.abs(z) <= DUST * sizes, 0.0, z)[:-1]  # so that a branch on an axis starts exactly on it
            if (polished := local_root(system, x) if imbalance(system, x).any() else x) is not None:
                yield np.append(polished, z[-1])
