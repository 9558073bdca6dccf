"""Carry a root along a straight path of parameters, as far as it goes. Unlike a `Branch`, it does not round a fold."""

from collections.abc import Callable

import numpy as np

from noisyprey.analysis.roots.local import DUST, Admits, newton_steps
from noisyprey.models.system import Array, System

SHORTEST_STEP = 1e-6  # as a share of the path; a root that needs shorter ones has met a fold
LONGEST_STEP = 0.25
DRIFT = 0.1  # a correction above this share of a variable may have landed on another branch
CONTRACTION = 0.2  # a Newton step below this share of the last promises a root close by (Kantorovich)
CONVERGED = 1e-9  # after a step of this share, the next would be rounding
MOST_STEPS = 2000


@np.errstate(all="ignore")
def carry(along: Callable[[float], System], root: Array, floor: Array, admits: Admits) -> Array | None:
    """The root of `along(1)` that continues `root` of `along(0)`; None if it folds away, or is no longer admitted.

    A variable below its `floor` is measured against that, so that it may pass through zero.
    """
    at, step, slope = 0.0, LONGEST_STEP / 4, np.zeros_like(root)
    for _ in range(MOST_STEPS):
        end = min(at + step, 1.0)
        found = _correct(along(end), root + (end - at) * slope, np.maximum(np.abs(root), floor), end == 1)
        if found is None:
            step = (end - at) / 3
            if step < SHORTEST_STEP:
                break
        elif not admits(found):
            break
        elif end == 1:
            return found
        else:
            slope = (found - root) / (end - at)
            at, root = end, found
            step = min(1.5 * step, LONGEST_STEP)
    return None


def _correct(system: System, x: Array, sizes: Array, final: bool) -> Array | None:
    """Newton's method, while it contracts. On the way two steps will do; the final root is taken to rounding."""
    allowed = DRIFT
    while True:
        step = newton_steps(system, x, sizes)
        length = np.abs(step / sizes).max()
        if not length <= allowed:
            return None
        x = np.where(np.abs(x + step) <= DUST * sizes, 0.0, x + step)
        if length <= CONVERGED or (allowed < DRIFT and not final):
            return x
        allowed = max(CONTRACTION * length, CONVERGED)
