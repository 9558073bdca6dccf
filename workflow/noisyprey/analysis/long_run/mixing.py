"""Whether a block of paths has settled: its law no longer moves, and each path visits all of it."""

from dataclasses import dataclass

import numpy as np

from noisyprey.models.system import Array
from noisyprey.solvers.positivity import Flags

CONSTANT = 1e-10  # a variable that spreads by less than this share of its size is constant
CLIP = 6.0  # mean deviations: no tail rules a feature, and yet one path in another well shows
RIDGE = 1e-6  # a combination of features with less variance than this is taken to be constant
MIXED = 0.1  # the share of the variance that may remain in the paths' time averages
TREND = 4.0  # standard errors


@dataclass(frozen=True)
class Mixing:
    memory: float  # the greatest share of a variance that is left in time averages: 2τ over the window, if small
    slowest: int  # the variable with the most of it
    trends: Array  # of each variable between the window's halves, in standard errors
    is_steady: bool

    @property
    def is_settled(self) -> bool:
        return self.is_steady and self.memory < MIXED


def varies(values: Array) -> Flags:
    """For each variable of `values[variable, ...]`."""
    flat = values.reshape(len(values), -1)
    return np.ptp(flat, axis=1) > CONSTANT * np.abs(flat).max(axis=1)


def mixing(values: Array) -> Mixing:
    """Of `values[variable, time, path]`, whose two halves in time see the same phases of any forcing."""
    size, times, paths = values.shape
    trends = np.zeros(size)
    if not len(moving := np.flatnonzero(varies(values))):
        return Mixing(0.0, 0, trends, is_steady=True)
    features = _features(values[moving])
    early, late = features.reshape(-1, 2, times // 2, paths).mean(axis=2).swapaxes(0, 1)
    change = late - early
    scores = change.mean(axis=1) / np.sqrt(change.var(axis=1) / paths + RIDGE**2)
    trends[moving] = scores[: len(moving)]

    features -= features.mean(axis=2, keepdims=True)  # so that seasons hide no slow variable
    averages = features.mean(axis=1)
    flat = features.reshape(len(features), -1)
    total = flat @ flat.T / flat.shape[1] + RIDGE * np.eye(len(flat))
    whitened = np.linalg.solve(np.linalg.cholesky(total), averages)
    memory = np.linalg.eigvalsh(whitened @ whitened.T / paths)[-1]  # a slow mode may be a sum of fast variables
    if np.diag(total).max() < 2 * RIDGE:  # the paths have met, which tells only that the window was long enough
        memory = 0.99 * MIXED
    slowest = moving[np.argmax(averages.var(axis=1) / np.diag(total)) % len(moving)]
    return Mixing(memory, slowest, trends, is_steady=bool(np.abs(scores).max() < TREND))


def _features(values: Array) -> Array:
    """Each variable's logarithm where it has one; its value; and a square, which holds an oscillation's amplitude."""
    plain = _standard(values)
    logarithms = plain.copy()
    positive = values.min(axis=(1, 2)) > 0
    logarithms[positive] = _standard(np.log(values[positive]))
    return np.concatenate([logarithms, plain, logarithms**2])


def _standard(values: Array) -> Array:
    deviations = values - values.mean(axis=(1, 2), keepdims=True)
    deviations /= np.abs(deviations).mean(axis=(1, 2), keepdims=True)
    return deviations.clip(-CLIP, CLIP, out=deviations)
