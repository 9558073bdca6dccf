"""The power spectrum of each variable along settled paths, and its peak."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from noisyprey.analysis.long_run.average import TimeAverage
from noisyprey.analysis.long_run.control import Answer, Extrapolated
from noisyprey.analysis.long_run.estimates import Estimate, Estimates, Sums, added
from noisyprey.analysis.long_run.mixing import varies
from noisyprey.analysis.long_run.request import Overflow, Request
from noisyprey.analysis.spectra.peak import SURE, Peak, could_thin, find_peak
from noisyprey.analysis.spectra.periodogram import Periodogram, standard_error, summed
from noisyprey.errors import AnalysisError
from noisyprey.progress import track
from noisyprey.solvers.ensemble.block import Simulator
from noisyprey.solvers.ensemble.plan import LANES

PILOT = 5  # the first number in the purpose of its streams
PILOT_SHARE = 1e-3  # of the limit on work
MOST_STAGES = 32
FEWEST_SAMPLES = 64  # in a segment of a path
FIRST_SAMPLES = 512
MOST_SAMPLES = 2**15
MOST_HELD = 2**17  # samples of all variables: 256 MB for a block
MARGIN = 4  # a segment allows a window so many times the pilot's, since more paths need a longer one
BLUR_AIM = 0.4  # of the error allowed: what the pilot leaves to the resolution
MOST_BLUR = 0.55  # with more, the extrapolation to step zero would leave no room for the step's bias
CLEAR_LEAD = 0.3  # a line grows with the segment, so one that leads by less is given a longer one
FLAT_TOP = 5  # half-widths: the scale of a peak that may be at zero, whose error falls only as the paths' fourth root
PATIENCE = 4e3  # samples, times the accuracy squared. An ordinary peak takes 10 to 2000, and a plateau millions
GLANCE = 1 / 32  # of those samples: what a peak gets that would need more than all of them
HEIGHTS = 0.4  # of the variance: the scale of its error, for a smooth density with little bias where that is cheap


class Spectrum(TimeAverage):
    """Paths are sampled every `interval` and cut into segments of `samples`. A pilot chooses both.

    `governs` names the variables whose peaks must reach the accuracy. Without it all must, but for very flat ones.
    """

    def __init__(self, request: Request, governs: Collection[str] = (), local: bool = False) -> None:
        super().__init__(request, local)
        self.governs = governs
        model = request.system.model
        self.variables = model.variables
        self.is_map = model.kind == "map"
        self.moving = np.flatnonzero(varies(self.settled.values)).tolist()
        self.centre = self.settled.values.mean(axis=(1, 2))
        dt = self.effort.dt
        if "events" in model.features:  # the step is only a grid, and costs nothing
            dt = self.settled.dt / 4
        elif not (self.is_map or request.dt):  # what is safe to step with is too sparse to sample with
            dt /= 2
        self.interval = dt
        self.samples = FIRST_SAMPLES
        self.most = min(MOST_SAMPLES, _power_of_two(MOST_HELD / len(self.variables)))
        self.effort = replace(self.effort, dt=dt)
        self._resolve(dt)
        if request.t_end:
            self.samples = max(FEWEST_SAMPLES, min(_power_of_two(request.t_end / self.interval), self.most))
        self.effort = replace(self.effort, horizon=max(self.effort.horizon, self.segment))

    @property
    def segment(self) -> float:
        return self.samples * self.interval

    def duration(self, horizon: float) -> float:
        return self.burn_in + self._segments(horizon) * self.segment

    def sample(self, simulator: Simulator, block: int, horizon: float) -> Sums:
        return added(self._segment_sums(simulator, block, self._segments(horizon)))

    def periodogram(self, sums: Sums, i: int) -> Periodogram:
        count = sums["segments"]
        return Periodogram(self.interval, sums[f"power{i}"].T / count, sums[f"mean{i}"] / count)

    def peak(self, periodogram: Periodogram) -> Peak:
        return find_peak(periodogram, continuous=not self.is_map, forced=bool(self.settled.period))

    def estimates(self, sums: Sums) -> Estimates:
        """Besides each peak, its lead and the variance, so that their bias is controlled too."""
        found: Estimates = {}
        for i in self.moving:
            name = self.variables[i]
            periodogram = self.periodogram(sums, i)
            variances = periodogram.autocovariance[:, 0]
            variance = variances.mean()
            error = float(standard_error(variances))
            found[f"variance.{name}"] = Estimate(variance, error, HEIGHTS * variance, optional=True)
            peak = self.peak(periodogram)
            if cause := self._unresolved(peak):
                found[f"peak.{name}"] = found[f"lead.{name}"] = AnalysisError(f"the spectrum of {name} {cause}")
                continue
            lead = peak.lead
            # Until it is known which peak is the highest, there is no use in placing one.
            scale = _scale(peak) if lead.share > SURE * lead.error else np.inf
            found[f"peak.{name}"] = self._governed(Estimate(peak.frequency, peak.error, scale), name, sums)
            # A lead is pursued until it is sure, or is known to be less than the accuracy.
            scale = max(lead.share / self.request.accuracy, 1) / SURE
            found[f"lead.{name}"] = self._governed(Estimate(lead.share, lead.error, scale), name, sums)
        return found

    def peaks(self, answer: Answer) -> dict[str, Extrapolated | AnalysisError]:
        """Those of the final answer that are surely the highest."""
        found: dict[str, Extrapolated | AnalysisError] = {}
        for i, name in enumerate(self.variables):
            result = answer.results.get(f"peak.{name}", AnalysisError(f"{name} is constant, so it has no spectrum"))
            lead = answer.results.get(f"lead.{name}")
            if isinstance(lead, Extrapolated):
                own = self.peak(self.periodogram(answer.sums, i)).lead
                if own.share <= SURE * own.error or lead.value <= (SURE - 1) * lead.error:
                    result = AnalysisError(f"the spectrum of {name} has no sure peak: {own.doubt}")
            if isinstance(result, Extrapolated):
                result = replace(result, value=max(result.value, 0.0))
            found[f"peak.{name}"] = result
        return found

    def _governed(self, estimate: Estimate, name: str, sums: Sums) -> Estimate:
        """With a wider scale where one variable's plateau would hold up the others' peaks."""
        if self.governs:
            return estimate if name in self.governs else replace(estimate, scale=np.inf)
        noise = estimate.error * np.sqrt(sums["segments"][0] * self.samples * LANES)  # the error with one sample
        if noise <= estimate.scale * np.sqrt(PATIENCE):
            return estimate
        return replace(estimate, scale=noise / np.sqrt(GLANCE * PATIENCE))

    def _segments(self, horizon: float) -> int:
        return max(1, round(horizon / self.segment))

    def _segment_sums(self, simulator: Simulator, block: int, segments: int) -> Iterator[Sums]:
        dt = simulator.plan.step
        stride = round(self.interval / dt)
        first = round(self.burn_in / dt) + stride
        steps = range(first, first + stride * segments * self.samples, stride)
        held = []
        for values, _ in self.recorded(simulator, block, steps):
            for start in range(0, values.shape[1], self.samples):  # both lengths are powers of two
                held.append(values[:, start : start + self.samples])
                if len(held) * held[0].shape[1] < self.samples:
                    continue
                sums = {"segments": np.ones(1)}
                for i in self.moving:
                    power, means = summed(np.concatenate([piece[i] for piece in held]) - self.centre[i])
                    sums |= {f"power{i}": power, f"mean{i}": means}
                held = []
                yield sums

    def _resolve(self, dt: float) -> None:
        """Double the segment until it resolves every peak: by sampling more sparsely if that hides nothing."""
        for stage in track(range(MOST_STAGES), "resolving"):
            simulator = self.request.simulator(dt, round(self.duration(0) / dt), PILOT, stage)
            try:
                sums = self.sample(simulator, 0, self.segment)
            except Overflow:  # which the control cures, or refuses
                return
            periodograms = [self.periodogram(sums, i) for i in self.moving]
            if all(self._suffices(self.peak(each)) for each in periodograms) or not self._lengthen(periodograms):
                return

    def refine(self, levels: list[Sums]) -> float | None:
        """More paths can show a slow tail of the correlations, which the pilot's segment is too short for."""
        periodograms = [self.periodogram(sums, i) for sums in levels for i in self.moving]
        if self.request.t_end or not any(self._unresolved(self.peak(each)) for each in periodograms):
            return None
        return self.segment if self._lengthen(periodograms) else None

    def _lengthen(self, periodograms: list[Periodogram]) -> bool:
        """Double the segment, if the limits on work and memory allow."""
        if LANES * self.segment * (1 / self.effort.dt + self.event_rate) > PILOT_SHARE * self.request.limit:
            return False
        if not self.is_map and all(map(could_thin, periodograms)):
            self.interval *= 2
        elif self.samples < self.most:
            self.samples *= 2
        else:
            return False
        return True

    def _suffices(self, peak: Peak) -> bool:
        longest = self.segment / 2
        is_fine = 1 / longest <= BLUR_AIM * self.request.accuracy * _scale(peak)
        is_clear = not peak.blur or peak.lead.share > CLEAR_LEAD
        return peak.line is None and is_clear and (is_fine or MARGIN * peak.window <= longest)

    def _unresolved(self, peak: Peak) -> str:
        """What more paths would not cure."""
        advice = "" if self.samples == self.most else "; a longer `t_end` resolves more"
        if peak.line is not None:
            return (
                f"has a line at {peak.line:.3g} that is too narrow to resolve, "
                f"and may be higher than the peak at {peak.frequency:.3g}{advice}"
            )
        is_fixed = self.request.t_end and self.request.paths
        if not is_fixed and peak.blur > MOST_BLUR * self.request.accuracy * _scale(peak):
            return (
                f"has a peak at {peak.frequency:.4g} ± {peak.blur:.1g} that is too narrow to place more closely; "
                f"an `accuracy` of {peak.blur / BLUR_AIM / _scale(peak):.1g} is within reach{advice}"
            )
        return ""


def _scale(peak: Peak) -> float:
    return FLAT_TOP * peak.width if peak.touches_zero else peak.frequency


def _power_of_two(most: float) -> int:
    return 2 ** max(0, math.floor(math.log2(most)))
