"""Which variables behave as populations, for which zero is absorbing. The equations tell, not the names."""

import numpy as np

from noisyprey.models.system import Array, System


def populations(system: System, x: Array) -> np.ndarray:
    """Which variables stay zero once they are zero, so that they can fall very low and recover.

    Some do so only together, like the exposed and the infectious, or the stages of one species.
    """
    alone = np.diag(system.rhs(x[:, None] * (1 - np.eye(system.size))))
    together = (x >= 0) & (alone > 0)
    while (fed := together & (system.rhs(np.where(together, 0.0, x)) != 0)).any():
        together &= ~fed
    return (alone == 0) | together


def signed_populations(system: System, start: Array) -> np.ndarray:
    """Those that start away from zero and could not leave it, whatever the others are, so that they keep their sign."""
    n = system.size
    others = (np.abs(start) + (start == 0))[:, None] * np.sqrt(np.arange(n) + np.e)[:, None] * [1e-3, 0.4, 1e3]
    with np.errstate(all="ignore"):
        on_axes = np.einsum("iik->ik", system.rhs(others[:, None, :] * (1 - np.eye(n))[:, :, None]))
    return (start != 0) & (on_axes == 0).any(axis=1) & ~(np.abs(on_axes) > 0).any(axis=1)
