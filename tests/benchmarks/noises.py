"""Time each kind of noise against vectorised NumPy, and print a Markdown table: `python tests/benchmarks/noises.py`.

All are variants of one predator–prey model. Each peer takes the same scheme, with NumPy's fastest generator, and draws
only for the paths that jump or switch. Each figure is the best of several rounds of processor time on one core.
"""

import math
import time

import numpy as np
from ensemble import on_cores, seconds, table

from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.jumps import Jumps
from noisyprey.models.terms.random import Random
from noisyprey.models.terms.regimes import Regimes
from noisyprey.models.terms.stratonovich import Stratonovich
from noisyprey.models.terms.white import White
from noisyprey.models.terms.wiener import Wiener
from noisyprey.solvers.ensemble import Ensemble, Plan

ROUNDS = 5
PATHS, PEER_PATHS, STEPS = 4096, (2048, 4096), 5000
DT, SIGMA = 0.01, 0.2
START = {"x": 0.6, "y": 0.3}


def flow(growth="1"):
    return {"x": f"x*({growth} - x) - x*y/(0.5 + x)", "y": "x*y/(0.5 + x) - 0.4*y"}


OWN = White({"x": f"{SIGMA}*x", "y": f"{SIGMA}*y"})
RICKER = {"x": "x*exp(1 - x - y + E)", "y": "0.5*y + x*y"}
MODELS = {
    "Own Wiener processes": Model(flow(), terms=(OWN,)),
    "A shared one": Model(flow(), terms=(Wiener({"B": OWN.noise}, {}),)),
    "Stratonovich": Model(flow(), terms=(OWN, Stratonovich(OWN.shocks))),
    "Jumps": Model(flow(), terms=(OWN, Jumps("flood", "0.8", {"x": "-0.4*x"}))),
    "Regimes": Model(flow("r"), terms=(OWN, Regimes([["-1", "1"], ["1", "-1"]], {"r": ["1.3", "0.7"]}))),
    "Seasons": Model(flow("1 + 0.3*sin(t)"), terms=(OWN,)),
    "Logarithms": Model(flow(), terms=(OWN,)),
    "A map with a random name": Model(RICKER, "map", (Random("E", "normal", "0", "0.1"),)),
}


def engine(name):
    dt = 1 if MODELS[name].kind == "map" else DT
    plan = Plan(START, STEPS * dt, dt, PATHS, "log" if name == "Logarithms" else "euler", records=2)
    return Ensemble(System(MODELS[name], {}), plan, np.random.SeedSequence(1)).run().mean("x")


def with_numpy(name, paths):
    generator = np.random.Generator(np.random.SFC64(1))
    x, y = (np.full(paths, value) for value in START.values())
    if MODELS[name].kind == "map":
        for _ in range(STEPS):
            x, y = x * np.exp(1 - x - y + 0.1 * generator.standard_normal(paths)), y * (0.5 + x)
        return x
    kicks = np.empty((1 if name == "A shared one" else 2, paths))
    growth = generator.choice([1.3, 0.7], paths) if name == "Regimes" else 1.0
    rate = {"Jumps": 0.8, "Regimes": 1.0}.get(name)
    due_at = generator.exponential(1 / (rate or 1), paths)
    shift = {"Stratonovich": SIGMA**2 / 2, "Logarithms": -(SIGMA**2) / 2}.get(name, 0.0)
    for step in range(STEPS):
        growth = 1 + 0.3 * math.sin(step * DT) if name == "Seasons" else growth
        generator.standard_normal(out=kicks)
        kicks *= SIGMA * DT**0.5
        share = 1 / (0.5 + x)
        changes = ((growth + shift) - x - y * share, x * share - (0.4 - shift))
        for state, change, kick in zip((x, y), changes, (kicks[0], kicks[-1]), strict=True):
            change *= DT
            change += kick
            state *= np.exp(change, out=change) if name == "Logarithms" else np.add(change, 1, out=change)
        if rate:
            due = np.flatnonzero(due_at < (step + 1) * DT)
            due_at[due] += generator.exponential(1 / rate, len(due))
            if name == "Jumps":
                x[due] *= 0.6
            else:
                growth[due] = 2 - growth[due]
    return x


def side_by_side(name):
    """Nanoseconds per path and step, ours and NumPy's."""
    mean = engine(name)
    ends = with_numpy(name, PEER_PATHS[-1])
    if abs(ends.mean() - mean.value[-1]) > 5 * math.hypot(mean.error[-1], ends.std() / len(ends) ** 0.5):
        raise SystemExit(f"NumPy and noisyprey disagree on the mean of '{name}'")
    ours = peer = math.inf
    for _ in range(ROUNDS):
        ours = min(ours, seconds(engine, name, clock=time.process_time) / PATHS)
        peer = min(peer, *(seconds(with_numpy, name, paths, clock=time.process_time) / paths for paths in PEER_PATHS))
    return ours / STEPS * 1e9, peer / STEPS * 1e9


def all_side_by_side():
    return {name: side_by_side(name) for name in MODELS}


if __name__ == "__main__":
    times = on_cores(1, all_side_by_side)
    rows = [[name, f"{ours:.2f}", f"{peer:.1f}", f"{peer / ours:.1f}×"] for name, (ours, peer) in times.items()]
    table("Nanoseconds per path and step, on one core:", ["Noise", "noisyprey", "NumPy", "Ratio"], rows)
