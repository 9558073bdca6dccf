"""Time a stationary mean to a given accuracy, against Euler's scheme in NumPy: `python tests/benchmarks/accuracy.py`.

The peer is told what noisyprey must find out: its own bias and variance, and so the step and the length that reach
the same root-mean-square error at the least cost. It starts in the stationary law and checks nothing. Its bias is
measured with the compiled Euler step, against the closed form. Times are CPU times on one thread, after compiling.
"""

import math
import os
import time
import tracemalloc

import numpy as np

from noisyprey.analysis.long_run.control import Control
from noisyprey.analysis.long_run.request import Request
from noisyprey.analysis.long_run.stationary import Stationary
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.white import White
from noisyprey.solvers.ensemble.block import Simulator
from noisyprey.solvers.ensemble.plan import Plan

ACCURACIES = (2e-3, 5e-4)
SEEDS = 3
PEER_PATHS = (1024, 4096)
PEER_STEPS = 500  # that are timed; its time is in proportion to them
PROBE = 0.04  # the step at which Euler's bias is measured; it is in proportion to the step
SIGMA = 0.4
# The drift, as text and for NumPy, and the exact means. Each variable has the noise SIGMA·x.
PROBLEMS = {
    "Logistic": ({"x": "x*(1 - x)"}, lambda x: [1 - x], [0.92]),
    "Predator and prey": (
        {"x": "x*(1 - 0.3*x - y)", "y": "y*(x - 1)"},
        lambda x, y: [1 - 0.3 * x - y, x - 1],
        [1.08, 0.596],
    ),
}


def system_of(rhs):
    return System(Model(rhs, terms=(White({name: f"{SIGMA}*{name}" for name in rhs}),)), {})


def ours(system, accuracy, seed=0, **options):
    start = dict.fromkeys(system.model.variables, 1.0)
    request = Request("stationary", system, start, np.random.SeedSequence(seed), accuracy, **options)
    return Control(Stationary(request, [50], governs=["mean"])).run()


def euler_costs(system, means):
    """For each mean, as shares of it: the bias for a unit of step, and the variance of an average over unit time."""
    start = dict(zip(system.model.variables, means, strict=True))
    span = 500
    run = Simulator(system, Plan(start, span, PROBE, 256), np.random.SeedSequence(0)).begin(0)
    steps = np.arange(10, round(span / PROBE) + 1, 10)
    averages = np.hstack([run.advance(run.done + steps).mean(axis=1) for _ in range(101)][1:])
    averages /= np.array(means)[:, None]
    return np.abs(averages.mean(axis=1) - 1) / PROBE, averages.var(axis=1) * span


def euler_steps(slopes, variances, accuracy):
    """The fewest path-steps at which bias² + variance is accuracy² for every mean, and the step for that."""
    steps = np.linspace(0.01, 0.99, 99) * accuracy / slopes.max()
    return min((np.max(variances / (accuracy**2 - (slopes * dt) ** 2)) / dt, dt) for dt in steps)


def euler_step_time(per_head, means, paths, dt=0.005):
    random = np.random.Generator(np.random.SFC64(0))
    x = np.outer(means, np.ones(paths))
    total = np.zeros_like(x)
    began = time.process_time()
    for step in range(PEER_STEPS):
        factors = random.standard_normal(x.shape)
        factors *= SIGMA * math.sqrt(dt)
        for factor, rate in zip(factors, per_head(*x), strict=True):
            factor += 1 + dt * rate
        x *= factors
        if step % 20 == 0:
            total += x
    return (time.process_time() - began) / (PEER_STEPS * paths)


def peak_memory(system, **options):
    tracemalloc.start()
    ours(system, 0.01, **options)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main():
    os.environ["NOISYPREY_THREADS"] = "1"
    print("| Model | Accuracy | noisyprey | Its worst error | Euler's step | Euler in NumPy | Ratio |")
    print("| --- | --- | --- | --- | --- | --- | --- |")
    for name, (rhs, per_head, means) in PROBLEMS.items():
        system = system_of(rhs)
        ours(system, 0.01)
        costs = euler_costs(system, means)
        for accuracy in ACCURACIES:
            seeds = range(SEEDS if accuracy == ACCURACIES[0] else 1)
            began = time.process_time()
            results = [ours(system, accuracy, seed).results for seed in seeds]
            own = (time.process_time() - began) / len(seeds)
            found = np.array([[each[f"mean.{variable}"].value for variable in rhs] for each in results])
            steps, dt = euler_steps(*costs, accuracy)
            peer = steps * min(euler_step_time(per_head, means, paths) for paths in PEER_PATHS * 2)
            worst = np.abs(found / means - 1).max()
            print(
                f"| {name} | {accuracy:.2%} | {own:.3f} s | {worst:.3%} | {dt:.2g} | {peer:.3g} s | {peer / own:.1f} |"
            )

    print("\n| Paths | Horizon | Peak memory |\n| --- | --- | --- |")
    for paths, t_end in ((512, 3000), (5120, 3000), (512, 30_000)):
        print(f"| {paths:,} | {t_end:,} | {peak_memory(system, paths=paths, t_end=t_end, dt=0.25):.1f} MB |")


if __name__ == "__main__":
    main()
