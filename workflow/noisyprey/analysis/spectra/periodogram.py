"""Periodograms of many paths, kept apart in independent groups, from which every standard error comes.

A density S is one-sided and in angular frequency: its integral from 0 to π/interval is the variance.
"""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from scipy.fft import rfft

from noisyprey.analysis.long_run.estimates import GROUPS, grouped
from noisyprey.models.system import Array


def flat_top(u: Array) -> Array:
    """One up to |u| = ½, and then half a cosine down to zero at |u| = 1."""
    return np.sin(np.pi * np.clip(np.abs(u), 0.5, 1)) ** 2


@cache
def taper(samples: int) -> Array:
    """Without it, a line would leak over the whole spectrum."""
    return flat_top((2 * np.arange(samples) + 1) / samples - 1)


def squared_transform(tapered: Array) -> Array:
    """Along the first axis, padded so that lags up to half its length do not wrap round."""
    transform = rfft(tapered, 3 * len(tapered) // 2, axis=0)
    return transform.real**2 + transform.imag**2


def summed(values: Array) -> tuple[Array, Array]:
    """From values[time, path], the mean periodogram[frequency, group] and the mean[group]."""
    weights = taper(len(values))
    size = np.abs(values).max() or 1.0
    # The transforms cost more than the steps. Single precision halves that, and still spans fourteen decades of power.
    power = squared_transform((values * (weights[:, None] / size)).astype(np.float32))
    each = values.shape[1] // GROUPS
    power = np.einsum("fgp->fg", power.reshape(-1, GROUPS, each)).astype(float) * size**2
    return power / each, grouped(np.einsum("t,tp->p", weights, values)) / (each * weights.sum())


def standard_error(groups: Array) -> Array:
    return groups.std(axis=0, ddof=1) / np.sqrt(len(groups))


@dataclass(frozen=True)
class Periodogram:
    """Of one variable. The values that were `summed` should be centred, at least roughly, lest rounding swamp them."""

    interval: float  # between samples
    power: Array  # [group, frequency]
    means: Array  # [group]

    @property
    def samples(self) -> int:
        return 4 * (self.power.shape[1] - 1) // 3

    @property
    def frequencies(self) -> Array:
        return np.linspace(0, np.pi / self.interval, self.power.shape[1])

    @cached_property
    def density(self) -> Array:
        """Welch's estimate, [group, frequency]. Only the mean of all paths is taken out, so slow changes stay in."""
        mean = self.means.mean()
        power = self.power - np.outer(2 * mean * self.means - mean**2, squared_transform(taper(self.samples)))
        return power * self.interval / (np.pi * np.sum(taper(self.samples) ** 2))

    @cached_property
    def autocovariance(self) -> Array:
        """[group, lag], to half the length. Dividing by the taper's own leaves it without bias."""
        lags = self.samples // 2
        own = np.fft.irfft(squared_transform(taper(self.samples)))[:lags]
        return np.fft.irfft(self.density)[:, :lags] * (own[0] / own) * np.pi / self.interval
