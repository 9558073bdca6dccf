"""A horizon for a figure that is given none."""

import math

import numpy as np

from noisyprey.models.forcing import wave_periods
from noisyprey.models.system import Array, System

FORCED_PERIODS = 5  # enough to see the response repeat
DELAYS = 40  # a cycle that a delay causes lasts two to four times as long as the delay, or more
MOST_FORCED_STEPS = 10_000  # a map's portrait takes many times as many


def natural_horizon(system: System, state: Array) -> float:
    """Long enough to show the system's own motion near `state`, and a few periods of any forcing."""
    forced = FORCED_PERIODS * max(wave_periods(system.model, system.parameters), default=0.0)
    if system.model.kind == "map":
        forced = min(math.ceil(forced), MOST_FORCED_STEPS)
    return max(_own_horizon(system, state), forced, DELAYS * max(system.delays.values(), default=0.0))


def _own_horizon(system: System, state: Array) -> float:
    """Long enough to show the slowest mode at `state` decay or grow, but no more than a dozen turns."""
    roots = np.linalg.eigvals(np.nan_to_num(system.jacobian(state)))
    if system.model.kind == "map":  # many more steps than turns would be drawn as a blot
        angle = abs(np.angle(roots[np.abs(roots).argmax()]))
        return int(np.clip(round(24 * np.pi / max(angle, 0.1), -1), 50, 200))
    rates = np.abs(roots.real[np.abs(roots.real) > 1e-9 * np.abs(roots).max()])
    horizons = [10 / rates.min()] if rates.size else []
    if turning := np.abs(roots.imag).max():
        horizons.append(24 * np.pi / turning)
    horizon = min(horizons, default=10.0)
    if turning and roots.real.max() > 0:
        horizon = horizons[-1]
    return float(f"{horizon:.2g}")
