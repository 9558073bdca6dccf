"""The frequency at which a spectrum is highest, and how well that is known.

The spectrum is the transform of the autocovariance under a flat-topped window (Politis and Romano), which has no bias
once the flat part outlasts the correlations. A shorter window has less noise, so the shortest is sought that agrees
with all longer ones (Lepski's rule). If there is none, the peak is narrower than the paths can resolve.
The window is applied only to what a short autoregression leaves unexplained. That allows a much shorter one, and the
work to place a peak goes with the cube of its length.
Inside this module, time counts samples.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from noisyprey.analysis.spectra.autoregression import continued
from noisyprey.analysis.spectra.periodogram import Periodogram, flat_top, standard_error
from noisyprey.models.system import Array

Indices = NDArray[np.intp]

SURE = 4.0  # standard errors; so many, since many frequencies are compared
SHORTEST = 4  # lags in a window
POINTS = 16  # of the transform, for each lag: a point then misses the narrowest peak's height by 0.4% at most
LEAST_WINDOW = 4  # over the peak's half-width: a shorter one would trust the autoregression with the peak's shape
LEAST_SEGMENT = 16  # likewise, for the longest window: a shorter one would cut off the autoregression too
TOP = 0.5  # windows must agree wherever the spectrum has this share of its greatest height
ROUNDING = 1e-9  # of a height: over its own lags the autoregression misses nothing, and has no error
LOBES = 6 * np.pi  # over the window's length: how far a line's side lobes matter
FAINT = 1e-3  # a line that gains less than this share of the peak's height, as the window doubles, is passed over
STANDS_OUT = 0.25  # a line gains more than this share of its own height
LEAKED = 1e-4  # of the peak's height: less may have leaked from it
LOW = 0.05  # of the peak's height: no more may lie at frequencies that are sampled sparsely
ALIAS_SHARE = 1 / 3  # the shift by aliases, as a share of its change when the interval doubles; 1/15 for a tail of ω⁻²


@dataclass(frozen=True)
class Lead:
    """By what share of its height a peak stands above its nearest rival."""

    share: float
    error: float
    doubt: str  # what to say if that is too little to be sure of


@dataclass(frozen=True)
class Peak:
    frequency: float
    error: float  # from sampling, the aliases and the resolution
    blur: float  # the resolution's part, which only a longer window lessens
    width: float  # the distance to half the height
    window: float  # its length, in time
    touches_zero: bool  # whether zero may be the peak
    lead: Lead
    line: float | None  # another frequency, at which a line is unresolved and may be the higher


def find_peak(periodogram: Periodogram, continuous: bool, forced: bool = False) -> Peak:
    """A `continuous` process goes on between its samples. A `forced` one may have lines of no width at all."""
    covariance = periodogram.autocovariance
    unit = 1 / periodogram.interval
    fitted = continued(covariance)
    lags, resolved = _window(covariance, fitted)
    terms = _corrected(covariance, fitted, lags)
    spectra = np.fft.rfft(terms, POINTS * terms.shape[1]).real
    grid = np.linspace(0, np.pi, spectra.shape[1])
    heights = spectra.mean(axis=0)
    top = int(heights.argmax())
    at = grid[top]
    width = _half_width(heights)
    drops = (spectra[:, [top]] - spectra) / heights[top]
    level = _level(drops, top)
    summits = _summits(heights)
    reach = np.abs(grid[level] - at).max()
    leads = list(_leads(drops, top, np.setdiff1d(summits, level), grid * unit))

    if level[0] == 0 or level[-1] == len(grid) - 1:
        # The spectrum is even about each end, so its slope says nothing there.
        falls = -_derivative(terms, at, 2) * width**2 / heights[top]
        if falls.mean() <= SURE * standard_error(falls):
            reach = max(reach, grid[1])
        if not reach:  # an error of zero needs the bend's sign to survive the step's bias
            doubt = f"its top is too flat to tell whether the peak is at {at * unit:.3g} or just beside it"
            leads.append(Lead(falls.mean(), float(standard_error(falls)), doubt))
        error = reach / 2
    elif np.isin(summits, level).sum() > 1:  # ripples on a plateau, any of which may be its top
        error = reach / 2
    else:
        at = _vertex(terms, at)
        bend = -_derivative(terms, at, 2).mean()
        # A parabola stays level for 2·SURE errors. A flatter top does so for longer.
        error = max(standard_error(_derivative(terms, at, 1)) / bend, reach / (2 * SURE))
        if continuous:  # at twice the interval, the slope at π − ω would be folded onto the peak
            error = np.hypot(error, ALIAS_SHARE * _derivative(terms, np.pi - at, 1).mean() / bend)
    blur = 0.0 if resolved else 1 / lags
    line = _rising_line(covariance, at, 1.0 if forced else 0.5)
    return Peak(
        frequency=at * unit,
        error=np.hypot(error, blur) * unit,
        blur=blur * unit,
        width=width * unit,
        window=lags / unit,
        touches_zero=level[0] == 0,
        lead=min(leads, key=lambda lead: lead.share),
        line=None if line is None else line * unit,
    )


def could_thin(periodogram: Periodogram) -> bool:
    """Whether every other sample would do: the high frequencies hold neither much power nor a line."""
    longest = periodogram.samples // 2
    heights, gain, error = _gain(periodogram.autocovariance, longest // 2, longest)
    high = slice(len(heights) // 8, None)  # a quarter of the new Nyquist frequency and above
    lines = gain - SURE * error > STANDS_OUT * np.abs(heights) + LEAKED * heights.max()
    return heights[high].max() < LOW * heights.max() and not lines[high].any()


def _level(drops: Array, top: int) -> Indices:
    """The points on either side of the top, up to the first that is surely lower."""
    lower = np.flatnonzero(drops.mean(axis=0) > SURE * standard_error(drops))
    return np.arange(lower[lower < top].max(initial=-1) + 1, lower[lower > top].min(initial=drops.shape[1]))


def _summits(heights: Array) -> Indices:
    mirrored = np.pad(heights, 1, mode="reflect")
    return np.flatnonzero((heights > mirrored[:-2]) & (heights >= mirrored[2:]))


def _leads(drops: Array, top: int, others: Indices, frequencies: Array) -> Iterator[Lead]:
    """The lead over the lowest point, and over the highest of the other peaks."""
    shares = drops.mean(axis=0)
    errors = standard_error(drops)
    # Noise alone puts the highest of many points above the lowest by twice as much as either strays.
    flat = Lead(shares.max(), 2 * errors[shares.argmax()], "it is flat, as far as the paths can tell")
    yield flat
    if len(others) and flat.share > SURE * flat.error:  # otherwise they are ripples
        rival = others[shares[others].argmin()]
        low, high = np.sort(frequencies[[top, rival]])
        doubt = f"its peaks at {low:.3g} and {high:.3g} are too nearly equal to tell which is the higher"
        yield Lead(shares[rival], errors[rival], doubt)


def _terms(covariance: Array, lags: int) -> Array:
    """Each group's spectrum is proportional to Σₖ terms[k]·cos(kω)."""
    k = np.arange(lags)
    return covariance[:, :lags] * flat_top(k / lags) * np.where(k, 2, 1)


def _corrected(covariance: Array, fitted: Array, lags: int) -> Array:
    """The terms of the autoregression, and under a window of `lags` those of what it misses."""
    length = fitted.shape[1]
    terms = np.zeros((len(covariance), max(lags, length)))
    terms[:, :length] = fitted
    terms[:, :lags] = _terms(covariance[:, :lags] - terms[:, :lags], lags)
    terms[:, lags:] = 0
    terms[:, :length] += _terms(fitted, length)
    return terms


def _half_width(heights: Array) -> float:
    below = np.flatnonzero(heights < heights.max() / 2)
    return np.pi * np.abs(below - heights.argmax()).min(initial=len(heights) - 1) / (len(heights) - 1)


def _derivative(terms: Array, at: float, order: int) -> Array:
    k = np.arange(terms.shape[1])
    return terms @ (k**order * np.cos(k * at + order * np.pi / 2))


def _vertex(terms: Array, at: float) -> float:
    """The vertex of the parabola at a point of the grid, and of the one there: the grid is fine enough for two."""
    for _ in range(2):
        at -= _derivative(terms, at, 1).mean() / _derivative(terms, at, 2).mean()
    return at


def _gain(covariance: Array, short: int, long: int) -> tuple[Array, Array, Array]:
    """The spectrum under the long window, how far it lies above that under the short one, and the error of this."""
    terms = _terms(covariance, long)
    heights = np.fft.rfft(terms.mean(axis=0), 4 * long).real
    terms[:, :short] -= _terms(covariance, short)
    gains = np.fft.rfft(terms, 4 * long).real
    return heights, gains.mean(axis=0), standard_error(gains)


def _window(covariance: Array, fitted: Array) -> tuple[int, bool]:
    """How many lags to use, and whether they resolve the peak."""
    longest = covariance.shape[1]
    rungs = round(2 * np.log2(longest / SHORTEST))
    ladder = [round(longest * 2 ** (-rung / 2)) for rung in range(rungs, -1, -1)]
    missed = covariance - np.pad(fitted, ((0, 0), (0, longest - fitted.shape[1])))

    def spectrum(lags: int) -> Array:
        terms = _corrected(covariance.mean(axis=0, keepdims=True), fitted.mean(axis=0, keepdims=True), lags)
        return np.fft.rfft(terms[0], 4 * longest).real

    def agree(short: int, long: int) -> bool:
        _, gain, error = _gain(missed, short, long)
        heights = spectrum(long)
        heights = np.interp(np.linspace(0, 1, len(gain)), np.linspace(0, 1, len(heights)), heights)
        return bool((np.abs(gain) <= SURE * error + ROUNDING * heights)[heights >= TOP * heights.max()].all())

    for rung, (short, used) in enumerate(pairwise(ladder[:-1])):  # bias that hides in the noise is gone a rung further
        width = _half_width(spectrum(used))
        is_long = used * width >= LEAST_WINDOW and longest * width >= LEAST_SEGMENT
        if is_long and all(agree(short, long) for long in ladder[rung + 1 :]):
            return used, True
    return longest, False


def _rising_line(covariance: Array, peak: float, share: float) -> float | None:
    """A frequency away from the peak at which the longest window still gains height, by `share` of the peak's gain."""
    longest = covariance.shape[1]
    heights, gain, error = _gain(covariance, longest // 2, longest)
    grid = np.linspace(0, np.pi, len(gain))
    away = np.abs(grid - peak) > LOBES / longest
    sure = gain - SURE * error
    lines = np.where(away & (sure > STANDS_OUT * heights), sure, 0)
    return grid[lines.argmax()] if lines.max() > max(share * sure[~away].max(), FAINT * heights.max()) else None
