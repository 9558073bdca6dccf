"""Refuse an orbit that comes to rest and should later leave it, as in slow passage through a Hopf point.

Its distance from the point of rest has then fallen below the solver's error, and that error decides when it leaves.
A population near zero is not at risk, since it keeps its digits at any depth.
"""

import math

import numpy as np
from numpy.typing import NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.characteristic import Characteristic

SAMPLES = 2048
DELAYED_SAMPLES = 16  # at which the characteristic roots are found, since each takes milliseconds
STILL = {"flow": 1e-6, "map": 1e-11}  # a change below this share of its terms is within four digits of the error
MOVING = 1e-3
MAGNIFIED = math.log(100)  # growth that leaves fewer than two of those digits


@np.errstate(all="ignore")
def require_memory(system: System, times: Array, states: Array) -> None:
    """`states` are at evenly spaced `times`. Their last rows are the delayed values, if there are delays."""
    is_map = system.model.kind == "map"
    apart = system.with_delays_apart() if system.delays else system
    jacobians = np.nan_to_num(apart.jacobian(states, times), posinf=0, neginf=0)
    changes = np.abs(apart.rhs(states, times) - states * is_map)
    sizes = np.abs(states)
    if not is_map:  # a flow's variable that changes sign has an absolute error
        signed = (states.min(axis=1) < 0) & (states.max(axis=1) > 0)
        sizes[signed] = np.maximum(sizes, 1e-2 * np.maximum.accumulate(sizes, axis=1))[signed]
    motion = np.where(sizes > 1e-290, changes / np.einsum("ijk,jk->ik", np.abs(jacobians), sizes), np.nan)
    still = motion < STILL[system.model.kind]
    still[:, 1:-1] &= still[:, :-2] & still[:, 2:]  # a turning point is no rest
    growth = _growth(system, jacobians, still[: system.size]) * (times[1] - times[0])
    for i, name in enumerate(system.model.variables):
        for first, last in np.flatnonzero(np.diff(still[i], prepend=False, append=False)).reshape(-1, 2):
            gains = np.append(0, growth[first:last].cumsum())
            least = np.minimum.accumulate(gains)
            leaves = (gains - least).max() > MAGNIFIED and (motion[i, last:] > MOVING).any()
            should_leave = ((least < -MAGNIFIED) & (gains > 0)).any()
            if (motion[i, :first] > MOVING).any() and (leaves or should_leave):
                raise AnalysisError(
                    f"from t = {times[first]:.3g}, {name} is within the solver's error of a point of rest that later "
                    "repels, so it is not known when it leaves; shorten the horizon"
                )


def _growth(system: System, jacobians: Array, still: NDArray[np.bool_]) -> Array:
    """At each time, the greatest rate at which a perturbation of the variables that are still grows."""
    is_map = system.model.kind == "map"
    growth = np.zeros(still.shape[1])
    for group in np.unique(still[:, still.any(axis=0)], axis=1).T:
        when = (group == still.T).all(axis=1)
        if system.delays:
            growth[when] = _delayed_growth(system, jacobians[..., when], group)
            continue
        roots = np.linalg.eigvals(jacobians[np.ix_(group, group, when)].transpose(2, 0, 1))
        growth[when] = (np.log(np.abs(roots) + 1e-300) if is_map else roots.real).max(axis=1)
    return growth


def _delayed_growth(system: System, jacobians: Array, group: NDArray[np.bool_]) -> Array:
    count = jacobians.shape[-1]
    sampled = np.unique(np.linspace(0, count - 1, DELAYED_SAMPLES).astype(int))
    rates = [Characteristic.of(system, jacobians[..., k], group).rightmost(1)[0].real for k in sampled]
    return np.interp(np.arange(count), sampled, rates)
