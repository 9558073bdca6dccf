"""Peaks and roots of smooth functions of one variable."""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array

Function = Callable[[Any], Any]


def peak(function: Function, grid: Array) -> tuple[float, float]:
    """Where `function` is greatest within the grid's span, and its value there."""
    best = int(np.argmax(function(grid)))
    bounds = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    found = minimize_scalar(lambda x: -function(x), bounds=bounds, options={"xatol": 1e-6})
    if not found.success:
        raise AnalysisError(f"the search for a maximum did not converge: {found.message}")
    # Comparing values finds only half the digits of a maximum's place; the vertex of a parabola finds more.
    left, middle, right = function(found.x + np.array([-1e-4, 0, 1e-4]))
    shift = (right - left) / (2 * bend) if (bend := 2 * middle - left - right) > abs(right - left) else 0
    return float(found.x + 1e-4 * shift), float(-found.fun)


def root(function: Function, low: float, high: float, what: str) -> float:
    try:
        return float(brentq(function, low, high, xtol=1e-13))
    except AnalysisError:
        raise
    except (ValueError, RuntimeError):
        raise AnalysisError(f"{what} was not found") from None
