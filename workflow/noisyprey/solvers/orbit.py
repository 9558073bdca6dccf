"""An orbit of a flow or a map, sampled for drawing."""

import math

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.forcing import wave_periods
from noisyprey.models.system import Array, System

# A product of two populations underflows near 1e-154, which would switch predation off and let the prey recover.
EXTINCT = 1e-100
FORCED_PERIODS = 5  # enough to see the response repeat
MOST_FORCED_STEPS = 10_000  # a map's portrait takes many times as many
METHOD = f"The map is iterated without clipping. An orbit has died out once every variable is below {EXTINCT:g}."


def orbit(system: System, start: Array, horizon: float, points: int) -> tuple[Array, Array]:
    """The times and the states up to `horizon`: `points` of them for a flow, and every step of a map."""
    if system.model.kind == "map":
        states = iterate(system, start, int(horizon))
        return np.arange(states.shape[1], dtype=float), states
    from noisyprey.solvers.flow import integrate  # a map does without SciPy

    times = np.linspace(0, horizon, points)
    return times, integrate(system, start, times)


def iterate(system: System, start: Array, steps: int) -> Array:
    """Nothing is clipped. The orbit ends early once all variables have been below `EXTINCT` for two steps running."""
    states, before = [start], np.inf
    with np.errstate(all="ignore"):
        for step in range(1, steps + 1):
            states.append(system.rhs(states[-1]))
            values = states[-1].tolist()
            if not all(map(math.isfinite, values)):
                raise AnalysisError(f"the orbit blows up or leaves the equations' domain at step {step}")
            size = max(map(abs, values))
            if max(size, before) < EXTINCT:
                break
            before = size
    return np.transpose(states)


def natural_horizon(system: System, state: Array) -> float:
    """Long enough to show the system's own motion near `state`, and a few periods of any forcing."""
    forced = FORCED_PERIODS * max(wave_periods(system.model, system.parameters), default=0.0)
    if system.model.kind == "map":
        forced = min(math.ceil(forced), MOST_FORCED_STEPS)
    return max(_own_horizon(system, state), forced)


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
