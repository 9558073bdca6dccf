"""The peak of a spectrum and its error, on exact samples of autoregressions."""

import os

import numpy as np
import pytest
from scipy.signal import lfilter

from noisyprey.analysis.spectra.peak import SURE, could_thin, find_peak
from noisyprey.analysis.spectra.periodogram import Periodogram, summed

SEEDS = int(os.environ.get("NOISYPREY_SEEDS", "20"))
SAMPLES = 512
TIMES = np.arange(SAMPLES)[:, None]


def ringing(radius, angle):
    return [1, -2 * radius * np.cos(angle), radius**2]


def density(parts, frequencies):
    return sum(size**2 / np.pi / abs(np.polyval(a[::-1], np.exp(-1j * frequencies))) ** 2 for size, a in parts)


def sampled(parts, seed=0, added=0.0):
    random = np.random.default_rng(seed)
    paths = sum(size * lfilter([1], a, random.standard_normal((256, 300 + SAMPLES))) for size, a in parts)
    power, means = summed(paths[:, -SAMPLES:].T + added)
    return Periodogram(1.0, power.T, means)


def test_the_density_is_one_sided_and_ignores_the_mean():
    parts = [(1, ringing(0.8, 1))]
    periodogram = sampled(parts, added=0.5)
    ratios = periodogram.density.mean(axis=0) / density(parts, periodogram.frequencies)
    assert ratios.mean() == pytest.approx(1, abs=0.02)
    assert ratios == pytest.approx(1, abs=0.35)


@pytest.mark.parametrize(
    "parts",
    [
        [(1, ringing(0.9, 0.4))],
        [(1, ringing(0.6, 1))],
        [(1, ringing(0.9, 0.5)), (1, ringing(0.7, 1.2)), (0.5, [1, -0.9])],
    ],
    ids=["quasi-cycle", "damped", "among others"],
)
def test_two_errors_cover_the_peak(parts):
    grid = np.linspace(0, np.pi, 100_001)
    truth = grid[density(parts, grid).argmax()]
    peaks = [find_peak(sampled(parts, seed), continuous=False) for seed in range(SEEDS)]
    scores = np.array([(peak.frequency - truth) / peak.error for peak in peaks])
    print(f"covered {np.mean(abs(scores) < 2):.3f}")
    assert np.mean(abs(scores) < 2) >= 0.95 - 3 * np.sqrt(0.05 / SEEDS)
    assert scores.std() > 0.4  # nor is the error idly large


@pytest.mark.parametrize(("weight", "end"), [(0.8, 0), (-0.6, np.pi)])
def test_a_peak_at_an_end_is_exact(weight, end):
    peak = find_peak(sampled([(1, [1, -weight])]), continuous=False)
    assert (peak.frequency, peak.error) == (end, 0)


def test_a_line_is_placed_within_the_resolution():
    peak = find_peak(sampled([(1, [1, -0.5])], added=np.sin(0.7 * TIMES)), continuous=False)
    assert abs(peak.frequency - 0.7) < peak.blur <= peak.error < 0.005


@pytest.mark.parametrize(
    ("parts", "doubt"), [([(1, [1])], "flat"), ([(1, [1, 0, 0, 0, 0, 0.5]), (1, [1])], "too nearly equal")]
)
def test_no_peak_is_sure_among_equals(parts, doubt):
    lead = find_peak(sampled(parts), continuous=False).lead
    assert lead.share < SURE * lead.error
    assert doubt in lead.doubt


def test_a_weak_line_is_neither_passed_over_nor_aliased():
    slow = [(1, [1, -0.95])]
    assert could_thin(sampled(slow))
    weak = sampled(slow, added=0.4 * np.sin(2 * TIMES))
    assert not could_thin(weak)
    assert find_peak(weak, continuous=False).line == pytest.approx(2, abs=0.01)
