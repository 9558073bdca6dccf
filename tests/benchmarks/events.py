"""Time exact events beside rebop (`pip install rebop`), and print Markdown tables: `python tests/benchmarks/events.py`.

Each figure is the best of several rounds of processor time, in which the tools take turns. rebop runs by the law of
mass action, at the better of its dense and sparse forms, through its compiled core so that it builds no xarray.
"""

import math
import os
import resource
import tempfile
import time
from dataclasses import dataclass

import numpy as np
from ensemble import on_cores, seconds, table

from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.events import Events
from noisyprey.solvers.ensemble import Ensemble, Plan
from noisyprey.solvers.event_path import event_path

ROUNDS = 2
SEED = np.random.SeedSequence(1)


@dataclass(frozen=True)
class Problem:
    reactions: list[tuple[float, str, str]]  # a rate constant, and a letter for each reactant and each product
    start: dict[str, int]
    t_end: float
    paths: int

    def system(self, counted=False):
        """If `counted`, one more variable counts the events."""
        events = []
        for index, (constant, before, after) in enumerate(self.reactions):
            factors = [f"({name} - {before[:k].count(name)})" for k, name in enumerate(before)]
            changes = {name: str(after.count(name) - before.count(name)) for name in self.start} | {"n": "1"}
            events.append(Events(f"e{index}", "*".join([str(constant), *factors]), changes))
        return System(Model(dict.fromkeys([*self.start, *"n" * counted], "0"), terms=tuple(events)), {})

    def ours(self, records=2, longer=1, counted=False):
        t_end = longer * self.t_end
        plan = Plan(self.start | {"n": 0}, t_end, t_end / (records - 1), self.paths, records=records)
        return Ensemble(self.system(counted), plan, SEED).run()

    def one_path(self, longer=1):
        t_end = longer * self.t_end
        return event_path(self.system(), Plan(self.start, t_end, t_end, 2), SEED)

    def rebop(self, paths, records=2, sparse=False, longer=1):
        """The first variable's last value on each path."""
        from rebop import _lib

        peer = _lib.Gillespie()
        for constant, before, after in self.reactions:
            peer.add_reaction(constant, list(before), list(after))
        peer.set_init(self.start)
        runs = (
            peer.run(longer * self.t_end, records - 1, params={}, seed=seed, sparse=sparse) for seed in range(paths)
        )
        return [counts[next(iter(self.start))][-1] for _, counts in runs]


RING = "ABCDEFGHIJ"
PROBLEMS = {
    "Immigration and death": Problem([(100, "", "N"), (1, "N", "")], {"N": 100}, 50, 1024),
    "Prey and predator": Problem(
        [(1, "X", "XX"), (5e-4, "XX", "X"), (0.002, "XY", "YY"), (0.5, "Y", "")], {"X": 250, "Y": 400}, 15, 1024
    ),
    "Epidemic, half of which die out": Problem(
        [(2e-4, "SI", "II"), (1, "I", "R")], {"S": 9999, "I": 1, "R": 0}, 50, 1024
    ),
    "Critical births and deaths": Problem([(1, "N", "NN"), (1, "N", "")], {"N": 10}, 200, 2048),
    "Ring of 10 species, 30 events": Problem(
        [
            each
            for a, b in zip(RING, RING[1:] + "A", strict=True)
            for each in [(20, "", a), (1, a, ""), (0.02, a + b, b + b)]
        ],
        dict.fromkeys(RING, 20),
        10,
        512,
    ),
}
MAIN = "Prey and predator"
SHARE = 4  # rebop runs one in this many of the paths, unless their lengths differ too much


def best_of(runs):
    best = dict.fromkeys((name for name, _, _ in runs), math.inf)
    for name, run, events in runs * ROUNDS:
        best[name] = min(best[name], seconds(run, clock=time.process_time) / events * 1e9)
    return best


def side_by_side(name):
    problem = PROBLEMS[name]
    counted = problem.ours(counted=True)
    each = counted.mean("n").value[-1]
    paths = problem.paths // (1 if "Critical" in name else SHARE)
    mean, error = counted.mean(next(iter(problem.start)))
    if abs(np.mean(problem.rebop(paths)) - mean[-1]) > 5 * error[-1] * math.sqrt(1 + SHARE):
        raise SystemExit(f"rebop and noisyprey disagree on the mean of '{name}'")
    runs = []
    for records in (2, 101):
        runs.append((f"ours {records}", lambda r=records: problem.ours(r), each * problem.paths))
        runs += [
            (f"rebop {records}", lambda r=records, s=s: problem.rebop(paths, r, s), each * paths) for s in (False, True)
        ]
    best = best_of(runs)
    cells = [name, f"{each:,.0f}"]
    for records in (2, 101):
        ours, peer = best[f"ours {records}"], best[f"rebop {records}"]
        cells += [f"{ours:.1f}", f"{peer:.1f} ({peer / ours:.1f}×)"]
    return cells


def alone():
    problem = PROBLEMS[MAIN]
    events = problem.one_path(200).events
    best = best_of(
        [("ours", lambda: problem.one_path(200), events), ("rebop", lambda: problem.rebop(1, longer=200), events)]
    )
    return [f"{events:,}", f"{best['ours']:.1f}", f"{best['rebop']:.1f} ({best['rebop'] / best['ours']:.1f}×)"]


def memory(longer):
    PROBLEMS[MAIN].ours(101, longer)
    PROBLEMS[MAIN].one_path(100 * longer)
    return [f"{longer}×", f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f}"]


if __name__ == "__main__":
    os.environ["NOISYPREY_THREADS"] = "1"
    with tempfile.TemporaryDirectory() as os.environ["NOISYPREY_CACHE"]:
        header = ["Model", "Events a path", "noisyprey", "rebop", "noisyprey, at 101 times", "rebop, at 101 times"]
        table("Nanoseconds per event, on one core:", header, map(side_by_side, PROBLEMS))
        table(f"The same for one path ({MAIN}):", ["Events", "noisyprey", "rebop"], [alone()])
        table("An ensemble and one path:", ["Events", "Peak memory, MB"], [on_cores(1, memory, k) for k in (1, 10)])
