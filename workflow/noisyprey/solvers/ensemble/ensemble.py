"""An ensemble as blocks of paths, grouped into parts that can run anywhere and be merged."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.model import Model
from noisyprey.models.system import Array, System
from noisyprey.progress import track
from noisyprey.solvers.ensemble.bins import edges_from
from noisyprey.solvers.ensemble.block import Block, Simulator
from noisyprey.solvers.ensemble.observables import Observer
from noisyprey.solvers.ensemble.plan import Plan
from noisyprey.solvers.ensemble.statistics import Statistics
from noisyprey.solvers.ensemble.tally import Tally, fold, tally
from noisyprey.solvers.ensemble.threads import in_order


@dataclass(frozen=True, eq=False)
class Ensemble:
    """Blocks are added in order within a part, and parts in order, so no digit depends on threads or shards."""

    system: System
    plan: Plan
    seed: np.random.SeedSequence

    def run(self) -> Statistics:
        return merge(self.system.model, self.plan, self.run_parts(range(self.plan.parts)))

    def run_parts(self, indices: Sequence[int]) -> Iterator[Tally]:
        """Each part in turn, as arrays that `numpy.savez` can store. The threads run on across the parts' ends."""
        edges = self._edges  # made before the threads start
        exit_steps = self._exit_steps
        tallies = in_order(self._tally, (block for index in indices for block in self.plan.blocks_of(index)))
        for index in track(indices, "ensemble"):
            part = fold(islice(tallies, len(self.plan.blocks_of(index))))
            yield part | {"edges": edges, "exit_steps": exit_steps} if index == 0 else part

    @cached_property
    def simulate(self) -> Simulator:
        """`simulate(block)` gives the paths themselves, at the recorded times."""
        return Simulator(self.system, self.plan, self.seed)

    @cached_property
    def _observe(self) -> Observer:
        return Observer(self.system, self.plan.observables)

    @cached_property
    def _pilot(self) -> Block:
        return self.simulate(0)

    @cached_property
    def _edges(self) -> Array:
        return edges_from(self._observe(self._pilot.values, self.plan.times[:, None]))

    @cached_property
    def _exit_steps(self) -> Array:
        """Events exit between the steps, so the grid also follows the pilot's exits."""
        steps = self.plan.exit_steps.astype(float)
        if not self.simulate.exact:
            return steps
        return np.union1d(steps, np.clip(edges_from(self._pilot.exit_step), 0, self.plan.steps))

    def _tally(self, index: int) -> Tally:
        block, paths = self.simulate(index) if index else self._pilot, self.plan.paths_in(index)
        values = block.values[..., :paths]
        exited = np.searchsorted(np.sort(block.exit_step[:paths]), self._exit_steps, side="right")
        sums = tally(
            self._observe(values, self.plan.times[:, None]), np.logical_and.reduce(np.isfinite(values)), self._edges
        )
        return sums | {"exited": exited, "paths": np.array(paths)}


def merge(model: Model, plan: Plan, parts: Iterable[Tally]) -> Statistics:
    """The statistics of all `plan.parts` parts, given in order. This compiles and simulates nothing."""
    total = fold(parts)
    if "edges" not in total or total["paths"] != plan.paths:
        raise AnalysisError(f"the parts do not add up to the ensemble's {plan.paths} paths")
    counts = model.variables if "events" in model.features else ()
    return Statistics(plan, (*model.simulated, *plan.observables), total, counts)
