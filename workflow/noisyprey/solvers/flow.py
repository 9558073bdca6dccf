"""Orbits of a flow."""

from collections.abc import Callable
from itertools import count
from typing import Any

import numpy as np
from scipy.integrate import solve_ivp

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

TOLERANCE = 1e-10
MAX_EVALUATIONS = 2_000_000


def integrate(system: System, start: Array, times: Array) -> Array:
    """The states at `times`, of shape (n, len(times)), by LSODA, which turns implicit where the flow is stiff."""
    # Far below each variable's own size, so that a population keeps its digits as it falls.
    scale = np.where(start != 0, np.abs(start), np.abs(start).max() or 1.0)
    floor = np.maximum(1e-6 * TOLERANCE * scale, 1e-290)  # LSODA divides by it
    return lsoda(
        system.rhs, start, times, MAX_EVALUATIONS, jac=lambda t, x: system.jacobian(x), rtol=TOLERANCE, atol=floor
    )


def lsoda(rhs: Callable[[Array], Array], start: Array, times: Array, most: int, **options: Any) -> Array:
    """SciPy's solver, which gives up at a rate that is not finite, or after `most` evaluations."""
    evaluations = count(1)

    def guarded(t: float, x: Array) -> Array:
        rate = rhs(x)
        if not np.isfinite(rate).all():
            raise AnalysisError(f"the solution blows up or leaves the equations' domain at t = {t:.6g}")
        if next(evaluations) > most:
            raise AnalysisError(f"the integration stalls at t = {t:.6g}, after {most:,} evaluations")
        return rate

    with np.errstate(all="ignore"):
        solution = solve_ivp(guarded, (times[0], times[-1]), start, "LSODA", times, **options)
    if not solution.success:
        raise AnalysisError(f"the integration failed: {solution.message}")
    return solution.y
