"""The equilibria in a box, by Newton's method from starts inside it and on its faces. A search can miss one."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cmp_to_key

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.analysis.roots.limits import agrees, extended
from noisyprey.analysis.roots.local import DUST, ROUNDING, is_root, local_root, residual, terms, units
from noisyprey.analysis.roots.search import BLUR, IDENTICAL, Search
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

STARTS = 96  # for each variable
DECADES = (2, 5, 10)  # a third of the scattered starts reach so far from the variable's size
MOST_ROOTS = 1000  # a periodic function offers any number
MOST_RETRIES = 32  # of the places where Newton's method came to rest short of a root; the likeliest come first
MOST_PROBES = 8  # so many points of a continuum show it; others that are as flat are taken to lie on one too
FLAT = 1e-7  # a singular value of the scaled Jacobian, below which a continuum may pass through the root
PROBE = 1e-2  # the share of its size by which a root is moved, to see whether it is still one


@dataclass(frozen=True)
class Roots:
    isolated: list[Array]  # in order of the first variable, then the next
    on_continua: list[Array]  # some points of the curves or surfaces of equilibria, if there are any
    undefined: list[Array]  # where the equations have no value but tend to zero, as xy/(x + y) at the origin


def not_negative(system: System) -> Array:
    """The default box: a row (0, ∞) for each variable."""
    return np.tile([0.0, np.inf], (system.size, 1))


@np.errstate(all="ignore")
def roots_in(system: System, box: ArrayLike | None = None, guesses: Sequence[Array] = (), effort: int = 1) -> Roots:
    """`box` has a row (low, high) for each variable; edges count and may be infinite. `guesses` are further starts."""
    bounds = not_negative(system) if box is None else np.asarray(box, dtype=float)
    sizes = np.abs(np.where(np.isfinite(bounds), bounds, 0.0)).max(axis=1)
    search = Search(extended(system), np.where(sizes > 0, sizes, 1.0))
    starts = _starts(bounds, search.units, effort * STARTS * system.size)
    ends = np.vstack([search.newton(np.column_stack([*guesses, starts])).T, *guesses])
    ends = ends[inside(ends, bounds, BLUR)]
    points: list[Array] = []
    on_continua: list[Array] = []
    retries = 0
    while len(ends):
        end = ends[0]
        ends = ends[np.any(np.abs(ends - end) > IDENTICAL * np.abs(end), axis=1)]
        if _is_among(search, end, points) or (len(on_continua) >= MOST_PROBES and is_flat(search.system, end)):
            continue
        root: Array | None = end
        if not is_root(search.system, end, search.guess):
            retries += 1
            root = local_root(search.system, end) if retries <= MOST_RETRIES else None
        if root is None or (root := _in_box(search.system, root, bounds)) is None:
            continue
        if _is_asymptote(search, root) or not agrees(system, search.system, root):
            continue
        if _is_on_continuum(search, root):
            on_continua.append(root)
        elif not _is_among(search, root, points):
            points.append(root)
        if len(points) > MOST_ROOTS:
            raise AnalysisError(f"there are more than {MOST_ROOTS} equilibria; narrow `within`")
    # A point where two continua cross may show neither.
    points = [x for x in in_order(points) if not (on_continua and is_flat(search.system, x))]
    defined = [x for x in points if np.isfinite(system.rhs(x)).all()]
    return Roots(defined, on_continua, [x for x in points if not np.isfinite(system.rhs(x)).all()])


def in_order(states: Sequence[Array]) -> list[Array]:
    """By the first variable, then the next. Values that differ by rounding alone are equal."""

    def compare(a: Array, b: Array) -> int:
        gaps = (a - b)[np.abs(a - b) > IDENTICAL * np.abs(a)]
        return int(np.sign(gaps[0])) if len(gaps) else 0

    return sorted(states, key=cmp_to_key(compare))


def _starts(bounds: Array, sizes: Array, count: int) -> Array:
    """Columns: some evenly spread, some over many decades, and half of each with variables at zero or on an edge."""
    rng = np.random.default_rng(0)
    shape = (count, len(sizes))
    low, high = bounds.T
    left = np.where(np.isfinite(low), low, np.minimum(high, 0) - 10 * sizes)
    right = np.where(np.isfinite(high), high, np.maximum(low, 0) + 10 * sizes)
    even = rng.uniform(left, right, shape)
    powers = rng.choice(DECADES, (count, 1)) * (rng.uniform(-1, 1, (count, 1)) + rng.uniform(-1, 1, shape)) / 2
    scattered = np.where(even < 0, -sizes, sizes) * 10**powers
    scattered = np.where((low <= scattered) & (scattered <= high), scattered, even * 10 ** -np.abs(powers))
    states = np.where(rng.random((count, 1)) < 1 / 3, even, scattered)
    absent = rng.random(shape) < rng.uniform(-1, 1, (count, 1))
    return np.clip(np.vstack([np.zeros(len(sizes)), np.where(absent, 0.0, states)]), low, high).T


def inside(states: Array, bounds: Array, slack: float) -> NDArray[np.bool_]:
    low, high = bounds.T
    return np.all((states >= low - slack * np.abs(low)) & (states <= high + slack * np.abs(high)), axis=-1)


def _in_box(system: System, root: Array, bounds: Array) -> Array | None:
    """The root, put on an axis or an edge if only rounding keeps it off; None if it is outside."""
    clean = np.where(np.abs(root) <= DUST * np.abs(root).max(), 0.0, root)
    if np.any(clean != root) and all(is_root(system, x, root) for x in (clean, (clean + root) / 2)):
        root = clean
    clipped = np.clip(root, *bounds.T) + 0.0
    if inside(root, bounds, ROUNDING) or (inside(root, bounds, BLUR) and is_root(system, clipped, root)):
        return clipped
    return None


def _is_asymptote(search: Search, root: Array) -> bool:
    """Whether it is only rounding that makes tanh x − 1 or x/(1 + x) − 1 zero, far out."""
    huge = np.abs(root) > search.units / DUST
    if huge.any() and is_root(search.system, np.where(huge, 2 * root, root), root):
        return True
    return not (search.system.switch_count or is_root(search.system, root, search.guess))


def _is_among(search: Search, x: Array, roots: list[Array]) -> bool:
    known = np.reshape(roots, (-1, len(x)))
    close = np.all(np.abs(known - x) <= BLUR * (np.abs(known) + search.units), axis=1)
    # Two roots may have a third midway between them, but hardly one at the golden section too.
    return any(search.same(root, x) and search.same(root, root + 0.618 * (x - root)) for root in known[close])


def is_flat(system: System, x: Array) -> bool:
    """Whether the Jacobian is so nearly singular that the root may be a multiple one, or lie on a continuum."""
    return len(_flat_directions(system, x)) > 0


def _flat_directions(system: System, x: Array) -> Array:
    """Rows, each as long as x is large, along which the equations do not change to first order."""
    jacobian = np.nan_to_num(residual(system, x)[1], posinf=0.0, neginf=0.0)
    sizes = np.where(x == 0, np.minimum(units(x, np.zeros_like(x), jacobian), np.abs(x).max() or 1.0), np.abs(x))
    # At a multiple root a row of the Jacobian may be all rounding, so it is judged by the equation's terms too.
    rows = np.abs(jacobian) @ sizes + terms(system, np.where(x == 0, PROBE * sizes, x))
    _, singular, directions = np.linalg.svd(jacobian * sizes / np.where(rows > 0, rows, 1.0)[:, None])
    return directions[singular < FLAT] * sizes


def _is_on_continuum(search: Search, root: Array) -> bool:
    """Whether there are roots a little way off, and half as far, in a direction in which the equations are flat."""

    def leads_on(step: Array) -> bool:
        moved = Search(search.system, np.abs(root) + np.abs(step) / PROBE).project(root + step)
        stays = np.linalg.norm(moved - root - step) < np.linalg.norm(step) / 2
        return bool(stays) and is_root(search.system, moved, root)

    flat = _flat_directions(search.system, root)
    return any(leads_on(PROBE * way) and leads_on(PROBE * way / 2) for way in (*flat, *-flat))
