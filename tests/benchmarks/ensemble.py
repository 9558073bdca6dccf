"""Time the ensemble engine against its peers, and print Markdown tables: `python tests/benchmarks/ensemble.py`.

Each figure is the best of several rounds, in which the tools take turns, and each peer runs at the best of its
settings. The peers keep only their last state, so the ratios are against the engine with statistics at the start and
the end; its time with statistics at the default 101 times stands beside. Diffrax is timed if it is installed
(`pip install diffrax`). Linux only, since it pins itself to one core.
"""

import importlib.util
import math
import os
import resource
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
from ensemble_peers import DT, PROBLEMS, with_diffrax, with_numpy, with_sdeint

from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.white import White
from noisyprey.solvers.ensemble import Ensemble, Plan, kernels

ROUNDS = 5
PATHS, STEPS, PEER_STEPS = 10_240, 10_000, 1000
MAIN = "Ratio-dependent, 2"
PEERS = {
    "sdeint": [(with_sdeint, 30, {})],
    "NumPy": [(with_numpy, paths, {}) for paths in (2048, 8192)],
    "Diffrax": [(with_diffrax, paths, {"mapped": mapped}) for paths in (1024, 4096) for mapped in (True, False)],
}


def engine(name, paths=PATHS, steps=STEPS, **options):
    problem = PROBLEMS[name]
    plan = Plan(dict(zip(problem.rhs, problem.start, strict=True)), steps * DT, DT, paths, **options)
    return Ensemble(
        System(Model(problem.rhs, terms=(White(problem.noise),)), {}), plan, np.random.SeedSequence(1)
    ).run()


def seconds(function, *arguments, clock=time.perf_counter):
    began = clock()
    function(*arguments)
    return clock() - began


def on_cores(cores, function, *arguments):
    """Call `function` in a new process that may use only so many cores."""
    with ProcessPoolExecutor(1, get_context("spawn"), os.sched_setaffinity, (0, usable_cores()[-cores:])) as pool:
        return pool.submit(function, *arguments).result()


def usable_cores():
    return sorted(os.sched_getaffinity(0))


def compile_times():
    shared = seconds(kernels.shared)
    return shared, *(seconds(engine, name, 2, 1) for name in PROBLEMS)


def side_by_side(name, peers):
    """Nanoseconds of processor time per path and step, for each tool."""
    runs = [
        ("ends", lambda: engine(name, records=2), PATHS * STEPS),
        ("throughout", lambda: engine(name), PATHS * STEPS),
    ]
    mean = engine(name, steps=PEER_STEPS).mean("x")
    for peer in peers:
        for make, paths, options in PEERS[peer]:
            run = make(PROBLEMS[name], paths, PEER_STEPS, **options)
            if abs(np.mean(run()) - mean.value[-1]) > 5 * mean.error[-1] * math.sqrt(1 + PATHS / paths):
                raise SystemExit(f"{peer} and noisyprey disagree on the mean of '{name}'")
            runs.append((peer, run, paths * PEER_STEPS))
    best = {}
    for tool, run, work in runs * ROUNDS:
        best[tool] = min(best.get(tool, math.inf), seconds(run, clock=time.process_time) / work * 1e9)
    return best


def time_and_memory(paths, steps):
    engine(MAIN, 2, 1)
    best = min(seconds(engine, MAIN, paths, steps) for _ in range(3))
    return best, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def table(title, header, rows):
    print(f"\n{title}\n")
    for row in (header, ["---"] * len(header), *rows):
        print("|", " | ".join(row), "|", flush=True)


def report_speed():
    peers = [peer for peer in PEERS if importlib.util.find_spec(peer.lower())]
    rows = []
    for name in PROBLEMS:
        best = on_cores(1, side_by_side, name, peers)
        ratios = [f"{best[peer]:,.1f} ({best[peer] / best['ends']:,.1f}×)" for peer in peers]
        rows.append([name, f"{best['ends']:.2f}", f"{best['throughout']:.2f}", *ratios])
    header = ["Model", "noisyprey", "With statistics at 101 times", *peers]
    table("Nanoseconds per path and step, on one core:", header, rows)


def report_scaling():
    sizes = [(1, PATHS, STEPS), (1, 10 * PATHS, STEPS), (1, PATHS, 10 * STEPS), (2, 10 * PATHS, STEPS)]
    rows = []
    for cores, paths, steps in sizes[: None if len(usable_cores()) > 1 else -1]:
        wall, memory = on_cores(cores, time_and_memory, paths, steps)
        rows.append([str(cores), f"{paths:,}", f"{steps:,}", f"{wall:.2f}", f"{memory:.0f}"])
    table(f"Scaling ({MAIN} variables):", ["Cores", "Paths", "Steps", "Seconds", "Peak memory, MB"], rows)


def report_compilation():
    cold, warm = on_cores(1, compile_times), on_cores(1, compile_times)
    steps = ["Loops shared by all models, with Numba's import", *PROBLEMS]
    rows = [[step, f"{first:.2f}", f"{later:.2f}"] for step, first, later in zip(steps, cold, warm, strict=True)]
    table("Seconds before the first step:", ["Code", "Derived and compiled", "From the cache"], rows)


if __name__ == "__main__":
    os.environ.pop("NOISYPREY_THREADS", None)
    with tempfile.TemporaryDirectory() as os.environ["NOISYPREY_CACHE"]:
        report_compilation()
        report_speed()
        report_scaling()
