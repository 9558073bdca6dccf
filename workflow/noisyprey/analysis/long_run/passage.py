"""The time at which a path first meets a condition.

Every path is run until it has passed. Where that cannot be done the mean is refused, and paths are run only as far as
the median, `t_end` and the survival curve need.
"""

import math
from collections.abc import Mapping

import numpy as np

from noisyprey.analysis.long_run.control import Answer, Effort, Statistic
from noisyprey.analysis.long_run.estimates import Estimate, Estimates, Sums
from noisyprey.analysis.long_run.pace import briefest_season
from noisyprey.analysis.long_run.passage_pilot import Pilot, advance, first_step
from noisyprey.analysis.long_run.passage_times import PassageTimes
from noisyprey.analysis.long_run.request import Overflow, Request
from noisyprey.analysis.long_run.settling import dividing
from noisyprey.analysis.long_run.until import checked_until, prepared
from noisyprey.errors import AnalysisError
from noisyprey.solvers.ensemble.block import Simulator
from noisyprey.solvers.ensemble.plan import LANES
from noisyprey.solvers.ensemble.survivors import Survivors
from noisyprey.tables import Table, table

BATCH = 16  # blocks that share their lanes. With exponential times 3 lanes in 10 are then idle, and 8 in 10 without
PATIENCE = 4  # times the work that the pilot foretold, after which the paths that still wait are given up
LEAST_PATIENCE = 2**27  # path-steps
LIGHT_TAIL = 2  # under a tail t^−α with a smaller α the variance is infinite, and no error can be given
TAIL_PATHS = 2**16  # from fewer, a tail that ends late looks like one that does not end
GAP = 10  # a median lies in a gap if its error is this many times median/√paths. An exponential time gives 1.4
DEAR = 1000  # medians in the horizon. Paths that never pass then make an accurate one too dear to insist on
SHARE_SCALE = 0.5  # `accuracy` applies to any share as to a half
CURVE_END = 0.99  # of the passages
CURVE_ROWS = 200


class Passage(Statistic):
    def __init__(self, request: Request, until: str, constants: Mapping[str, float]) -> None:
        self.until = checked_until(request, until, constants)
        self.request = request = prepared(request, self.until)
        self.batch = min(BATCH, math.ceil(request.paths / LANES)) if request.paths else BATCH
        dt = first_step(request, self.until)
        self.pilot = Pilot.run(request, self.until, dt, self.batch)
        self.season = self._season()
        if not request.dt and self.season < math.inf:  # so that what is `unseen` is a quarter of the accuracy
            dt = dividing(min(dt, 2 * request.accuracy * self.season), request.period)
        self.effort = Effort(dt, self._horizon())
        self.refusal: AnalysisError | None = None  # of the mean
        if self.pilot.work_to_pass() == math.inf:
            self.refusal = AnalysisError(f"the mean is not known: {self.pilot.seen}, {self.pilot.why_not_all()}")
            if not self.effort.horizon:
                raise AnalysisError(f"{self.pilot.seen}, {self.pilot.why_not_all()}")

    @property
    def order(self) -> float:
        """The bridge holds the noise fixed within a step."""
        return min(1, self.request.order)

    def unseen(self, dt: float) -> float:
        """A switch in time is rounded to whole steps."""
        return dt / 2 / self.season

    def duration(self, horizon: float) -> float:
        """As the time that would take as much work without events or idle lanes."""
        work = self.pilot.work_until(horizon) if self.refusal else self.pilot.work_to_pass()
        return work * self.pilot.paths.dt

    def sample(self, simulator: Simulator, block: int, horizon: float) -> Sums:
        """Every path is followed to the `horizon`, and beyond it for the mean alone."""
        paths = Survivors(simulator, self.until, range(block * self.batch, (block + 1) * self.batch))
        foretold = paths.paths * self.duration(horizon) / paths.dt
        patience = 0 if self.refusal else max(LEAST_PATIENCE, PATIENCE * foretold)
        while paths.waiting and (paths.time < horizon or paths.work < patience):
            advance(paths)
        if paths.escaped and not self.refusal and not self.request.exact:
            raise Overflow
        times = paths.times
        if self.refusal:  # later ones are known in some batches only
            times[times > horizon] = math.inf
        return vars(PassageTimes.of(times, self.request.t_end or 0.0))

    def estimates(self, sums: Sums) -> Estimates:
        times = PassageTimes.restored(sums)
        self.refusal = self.refusal or self._doubt(times)  # larger runs then stop at the horizon
        return {"mean": self.refusal or self._mean(times), "median": self._median(times), "passed": self._passed(times)}

    def survival(self, answer: Answer) -> Table:
        """The share of paths that have not passed, at the shorter step: at even times, and where passages crowd."""
        times = PassageTimes.restored(answer.sums)
        crowded = times.time_of(np.linspace(0, CURVE_END * (times.paths - times.waiting), CURVE_ROWS)[1:])
        known = answer.effort.horizon if times.waiting else math.inf
        end = min(known, self.request.t_end or 1.1 * crowded[-1] or known)
        grid = np.union1d(np.linspace(0, end, CURVE_ROWS), crowded[crowded < end])
        if self.request.system.model.kind == "map":
            grid = np.unique(np.floor(grid))
        passed, error = times.share(times.passed_by(grid))
        return table({"t": grid, "surviving": 1 - passed, "error": error})

    def _season(self) -> float:
        """The time against which a step's rounding of a switch in time counts. Infinite if there is none."""
        system = self.request.system
        if self.request.exact or "time" not in system.model.features or not system.switch_count:
            return math.inf
        usual = np.median(self.pilot.passed) if self.pilot.passed.size else self.pilot.paths.time
        return min(briefest_season(self.request), float(usual))

    def _horizon(self) -> float:
        """Well past the median, or else past most of the passages; and to `t_end`, unless events explode before."""
        pilot = self.pilot
        t_end = min(self.request.t_end or 0.0, pilot.paths.time if pilot.explodes() else math.inf)
        if not pilot.passed.size:
            return t_end
        late = pilot.passed[int(min(0.9 * pilot.paths.paths, CURVE_END * pilot.passed.size))]
        return max(t_end, min(2 * late, pilot.paths.time))

    def _doubt(self, times: PassageTimes) -> AnalysisError | None:
        if times.waiting:
            return AnalysisError(
                f"{times.waiting:,} of {times.paths:,} paths had not passed long after the rest, so the mean is "
                "infinite, or rests on times too long to reach"
            )
        if (power := times.tail_power()) < LIGHT_TAIL and (times.paths >= TAIL_PATHS or self.request.paths):
            return AnalysisError(
                f"the share of paths that have not passed falls only like t^-{power:.1f}, so the mean is infinite, "
                f"or rests on paths too rare for a sample of {times.paths:,}"
            )
        return None

    def _mean(self, times: PassageTimes) -> Estimate:
        mean, error = times.mean()
        if times.tail_power() < LIGHT_TAIL:  # the error is not known. This one asks for more paths, and not too many
            error = 2 * self.request.accuracy * mean
        return Estimate(mean, error, mean)

    def _median(self, times: PassageTimes) -> Estimate | AnalysisError:
        median, error = times.quantile(0.5)
        if error == math.inf:
            return AnalysisError(f"too few paths pass to give a median: {self.pilot.seen}")
        in_a_gap = error * math.sqrt(times.paths) > GAP * median
        is_dear = bool(self.refusal) and self.effort.horizon > DEAR * median
        return Estimate(median, error, median, optional=in_a_gap or is_dear)

    def _passed(self, times: PassageTimes) -> Estimate | AnalysisError:
        if not self.request.t_end:
            return AnalysisError("the share that has passed needs a `t_end`")
        if self.effort.horizon < self.request.t_end:
            return AnalysisError(
                f"the events grow so frequent that paths cannot be followed beyond t = {self.effort.horizon:.3g}; "
                "shorten `t_end`"
            )
        share, error = times.share(times.by_end)
        return Estimate(float(share), float(error), SHARE_SCALE)
