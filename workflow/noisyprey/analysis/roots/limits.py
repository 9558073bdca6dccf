"""Equations that have no value where a population is absent, but a limit, as xy/(x + y) has at the origin."""

from dataclasses import fields

import numpy as np
from numpy.typing import ArrayLike

from noisyprey.analysis.roots.local import residual
from noisyprey.models.system import Array, System

TRACE = 1e-100  # stands for zero where the equations are 0/0
VANISHED = 1e-45  # what such a trace may leave of an equation, even under a root
LOPSIDED = (1e-30, 1e-150)  # traces of very different sizes, which tell y²/x from xy/(x + y)
CONTINUOUS = 1e-12  # what those may change of an equation that has a limit


class _Hasty(System):
    """Among many states, those with no value are not tried again one by one. A search meets thousands."""

    def _mend(self, name: str, states: Array, times: Array, out: Array) -> None:
        if states.ndim == 1:
            super()._mend(name, states, times, out)


class _Extended(_Hasty):
    """A trace of each absent population gives the limit along the diagonal."""

    def rhs(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        absent = np.equal(x, 0)
        values = super().rhs(np.where(absent, TRACE, x), t)
        return np.where(absent.any(axis=0) & (np.abs(values) < VANISHED), 0.0, values)

    def jacobian(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        slopes = super().jacobian(np.where(np.equal(x, 0), TRACE, x), t)
        return np.where((np.abs(slopes) < VANISHED) | (np.abs(slopes) > 1 / VANISHED), 0.0, slopes)


def extended(system: System) -> System:
    """The system for a search: with its limits, if it has no value or no derivative at the origin."""
    is_smooth = all(np.isfinite(part).all() for part in residual(system, np.zeros(system.size)))
    return (_Hasty if is_smooth else _Extended)(**{each.name: getattr(system, each.name) for each in fields(system)})


def agrees(system: System, extension: System, x: Array) -> bool:
    """Whether the equations have the extension's value at x or, if they have none, tend to it from every side."""
    states = x[:, None]
    if not np.isfinite(system.rhs(x)).all():
        alone = np.eye(system.size, dtype=bool)
        states = np.where(states == 0, np.where(np.hstack([alone, ~alone]), *LOPSIDED), states)
    gap = np.abs(system.rhs(states).T - extension.rhs(x)).max()
    return bool(x.all() or gap <= CONTINUOUS * (1 + np.abs(x).max()))
