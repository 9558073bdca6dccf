"""Simulated spectra, and those of the linear-noise approximation."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from noisyprey.analysis.spectra.peak import Peak
from noisyprey.analysis.spectra.periodogram import Periodogram, standard_error
from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError
from noisyprey.keys import linear_noise
from noisyprey.keys._local import local_value
from noisyprey.kinds.spectrum import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._long_run import number
from noisyprey.tables import Table, stack, table

SHOWN = 0.9  # of the variance, at least
PEAKS_SHOWN = 2.5  # times the peak's frequency, which takes in its second harmonic
UNALIASED = 0.25  # of the Nyquist frequency: up to here aliases add 5% at most to a tail of ω⁻²
ABOVE_ALIASES = 10  # times the density at that frequency: where there is as much, they add no more
FEWEST_ROWS = 60
BAND = 0.25  # of the peak's half-width: averaging over so much lowers it by 0.5%


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    outcome, start = settings.run(case)
    linear = None
    if case.setup.near:
        with suppress(AnalysisError):  # such as an equilibrium that is not stable
            linear = case.run(linear_noise.Options())
    spectra = []
    peaks = []
    for name in dict.fromkeys(settings.show or case.model.variables):
        if name not in outcome.detail:  # no noise reaches it
            continue
        periodogram, peak = outcome.detail[name]
        rows = banded(periodogram, peak, is_map=case.model.kind == "map")
        exact = linear.detail.density(rows["frequency"])[case.model.variables.index(name)] if linear else np.nan
        if settings.approximation:
            rows["approximation"] = approximated(case, settings.approximation[name], rows["frequency"])
        spectra.append(table({"variable": name, **rows, "linear": exact}))
        peak = {
            "frequency": number(outcome.numbers[f"peak.{name}"]),
            "error": number(outcome.numbers[f"error.peak.{name}"]),
            "linear": number(linear.numbers[f"peak.{name}"]) if linear else np.nan,
        }
        peaks.append(table({"variable": name, **peak}))
    if not spectra:
        raise AnalysisError("no noise reaches the variables that are shown, so they have no spectrum")
    method = f"Welch's average of tapered periodograms over {outcome.numbers['paths']:,} settled paths."
    return Simulation({"spectrum": stack(spectra), "peaks": stack(peaks)}, method, {"start": start})


def approximated(case: Case, text: str, frequencies: Any) -> Any:
    """A formula may have a pole at the frequency zero."""
    return np.array([local_value(case, text, {"omega": omega}) if omega else np.nan for omega in frequencies.tolist()])


def banded(periodogram: Periodogram, peak: Peak, is_map: bool) -> Table:
    """Up to where little is left, averaged over bands that are too narrow to blur the peak."""
    frequencies = periodogram.frequencies
    spacing = frequencies[1]
    heights = periodogram.density.mean(axis=0)
    variance = np.cumsum(heights)
    end = max(frequencies[np.argmax(variance >= SHOWN * variance[-1])], PEAKS_SHOWN * peak.frequency, 4 * peak.width)
    if not is_map:
        clear = frequencies[heights > ABOVE_ALIASES * heights[-len(heights) // 10 :].mean()]
        end = min(end, max(clear.max(initial=UNALIASED * frequencies[-1]), 1.5 * peak.frequency))
    end = min(end, frequencies[-1])
    size = max(1, int(min(BAND * peak.width, end / FEWEST_ROWS) / spacing))
    count = round(end / spacing) + 1
    starts = np.linspace(0, count, count // size, endpoint=False).round().astype(int)
    weights = np.full(len(frequencies), spacing)
    weights[[0, -1]] /= 2

    def sums(values: Any) -> Any:
        return np.add.reduceat((values * weights)[..., :count], starts, axis=-1)

    widths = sums(1)
    density = sums(periodogram.density) / widths
    columns = {"density": density.mean(axis=0), "error": standard_error(density)}
    return {"frequency": sums(frequencies) / widths, "width": widths, **columns}
