"""What is asked of a long run, and the paths that answer it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.models.terms.term import Scheme
from noisyprey.solvers.ensemble.block import Simulator
from noisyprey.solvers.ensemble.plan import Plan


class Overflow(AnalysisError):
    """A path became infinite or NaN. A shorter step may cure it."""

    def __init__(self) -> None:
        super().__init__(
            "paths become infinite or undefined, and shorter steps do not cure it: "
            "they grow without bound, or leave the region where the equations have a value"
        )


@dataclass(frozen=True, eq=False)
class Request:
    label: str  # for the progress bar
    system: System
    start: Mapping[str, float]
    seed: np.random.SeedSequence
    accuracy: float = 0.01
    limit: float = 1e12  # on the work, in path-steps
    t_end: float | None = None  # these three override what would be chosen
    dt: float | None = None
    paths: int | None = None

    @cached_property
    def state(self) -> Array:
        return self.system.state(self.start)

    @property
    def exact(self) -> bool:
        """Whether the steps have no bias."""
        return bool(self.system.model.features & {"map", "events"})

    @property
    def method(self) -> Scheme:
        return "euler" if self.exact else "taylor"

    @property
    def order(self) -> float:
        """The power of the step in the bias of a mean."""
        smooth = not self.system.switch_count and self.system.model.features <= {
            "flow",
            "time",
            "white",
            "wiener",
            "stratonovich",
        }
        return 2 if smooth else 1

    def simulator(self, dt: float, steps: int, *purpose: int) -> Simulator:
        """Each `purpose` has random numbers of its own."""
        plan = Plan(self.start, dt * steps, dt, paths=2, method=self.method, records=2, work_limit=self.limit)
        seed = np.random.SeedSequence(self.seed.entropy, spawn_key=(*self.seed.spawn_key, *purpose))
        return Simulator(self.system, plan, seed)
