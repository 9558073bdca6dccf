"""The equilibria in a box, by Newton's method from starts inside it and on its faces. A search can miss one."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cmp_to_key

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.analysis.roots.local import DUST, ROUNDING, is_root, local_root, scaled_residual, units
from noisyprey.analysis.roots.search import BLUR, IDENTICAL, Search
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

STARTS = 96  # for each variable
DECADES = (2, 5, 10)  # a third of the scattered starts reach so far from the variable's size
MOST_ROOTS = 1000  # a periodic function offers any number
MOST_PROBES = 8  # so many points of a continuum show it; others that are as flat are taken to lie on one too
FLAT = 1e-7  # a singular value of the scaled Jacobian, below which a continuum may pass through the root
PROBE = 1e-2  # the share of its size by which a root is moved, to see whether it is still one


@dataclass(frozen=True)
class Roots:
    isolated: list[Array]  # in order of the first variable, then the next
    on_continua: list[Array]  # some points of the curves or surfaces of equilibria, if there are any


def not_negative(system: System) -> Array:
    """The default box: a row (0, ∞) for each variable."""
    return np.tile([0.0, np.inf], (system.size, 1))


@np.errstate(all="ignore")
def roots_in(system: System, box: ArrayLike | None = None, guesses: Sequence[Array] = (), effort: int = 1) -> Roots:
    """`box` has a row (low, high) for each variable; edges count and may be infinite. `guesses` are further starts."""
    bounds = not_negative(system) if box is None else np.asarray(box, dtype=float)
    sizes = np.abs(np.where(np.isfinite(bounds), bounds, 0.0)).max(axis=1)
    search = Search(system, np.where(sizes > 0, sizes, 1.0))
    starts = np.column_stack([*guesses, _starts(bounds, search.units, effort * STARTS * system.size)])
    ends = np.vstack([search.newton(starts).T, starts.T[: len(guesses)]])
    ends = ends[_inside(ends, bounds, BLUR)]
    roots = Roots([], [])
    while len(ends):
        end = ends[0]
        ends = ends[np.any(np.abs(ends - end) > IDENTICAL * np.abs(end), axis=1)]
        if _is_known(search, end, roots) or (root := _polished(system, end, bounds)) is None:
            continue
        if _is_on_continuum(search, root):
            roots.on_continua.append(root)
        elif not _is_known(search, root, roots):
            roots.isolated.append(root)
        if len(roots.isolated) > MOST_ROOTS:
            raise AnalysisError(f"there are more than {MOST_ROOTS} equilibria; give a smaller box")
    return Roots(in_order(roots.isolated), roots.on_continua)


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


def _inside(states: Array, bounds: Array, slack: float) -> NDArray[np.bool_]:
    low, high = bounds.T
    return np.all((states >= low - slack * np.abs(low)) & (states <= high + slack * np.abs(high)), axis=-1)


def _polished(system: System, end: Array, bounds: Array) -> Array | None:
    """The root at which Newton's method came to rest, if it is in the box or on its edge to within rounding."""
    root = end if is_root(system, end, end + (end == 0)) else local_root(system, end)
    if root is None:
        return None
    clean = np.where(np.abs(root) <= DUST * np.abs(root).max(), 0.0, root)
    if np.any(clean != root) and all(is_root(system, x, root) for x in (clean, (clean + root) / 2)):
        root = clean
    clipped = np.clip(root, *bounds.T) + 0.0
    if _inside(root, bounds, ROUNDING) or (_inside(root, bounds, BLUR) and is_root(system, clipped, root)):
        return clipped
    return None


def _is_known(search: Search, x: Array, roots: Roots) -> bool:
    if len(roots.on_continua) >= MOST_PROBES and len(_flat_directions(search, x)):
        return True
    known = np.reshape(roots.isolated, (-1, len(x)))
    close = np.all(np.abs(known - x) <= BLUR * (np.abs(known) + search.units), axis=1)
    # Two roots may have a third midway between them, but hardly one at the golden section too.
    return any(search.same(root, x) and search.same(root, root + 0.618 * (x - root)) for root in known[close])


def _flat_directions(search: Search, x: Array) -> Array:
    """Rows, each as long as x is large, along which the equations do not change to first order."""
    sizes = units(x, np.zeros_like(x), search.system.jacobian(x))
    _, singular, directions = np.linalg.svd(scaled_residual(search.system, x, sizes)[1])
    return directions[singular < FLAT] * sizes


def _is_on_continuum(search: Search, root: Array) -> bool:
    """Whether there are roots a little way off, and half as far, in a direction in which the equations are flat."""

    def leads_on(step: Array) -> bool:
        moved = Search(search.system, np.abs(root) + np.abs(step) / PROBE).project(root + step)
        stays = np.linalg.norm(moved - root - step) < np.linalg.norm(step) / 2
        return bool(stays) and is_root(search.system, moved, root)

    flat = _flat_directions(search, root)
    return any(leads_on(PROBE * way) and leads_on(PROBE * way / 2) for way in (*flat, *-flat))
