"""The few models that the ensemble tests share, since each costs a compilation."""

import numpy as np

from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.coloured import Coloured
from noisyprey.models.terms.telegraph import Telegraph
from noisyprey.models.terms.white import White
from noisyprey.solvers.ensemble import Ensemble, Plan
from noisyprey.solvers.ensemble.streams import normal_pairs, seeded

SEED = np.random.SeedSequence(2024)

# Geometric Brownian motion, Brownian motion with drift and the Ornstein–Uhlenbeck process are special cases.
AFFINE = Model({"x": "a + r*x"}, terms=(White({"x": "b + s*x"}),))
PAIR = Model({"x": "-x", "y": "x - 2*y"}, terms=(White({"x": "s", "y": "s"}),))
RATIO = Model(
    {"x": "x*(1 - x) - a*x*y/(x + y)", "y": "b*x*y/(x + y) - c*y"},
    terms=(White({"x": "s*(x - x_eq)", "y": "s*(y - y_eq)"}),),
)
# u and v integrate the two drivers; w has white noise beside them.
DRIVEN = Model(
    {"u": "0", "v": "0", "w": "0"},
    terms=(White({"w": "1"}), Telegraph("z", "nu", "level", {"u": "1"}), Coloured("eta", "rate", "s", {"v": "1"})),
)


def affine(a=0.0, r=0.0, b=0.0, s=0.0):
    return System(AFFINE, {"a": a, "r": r, "b": b, "s": s})


def ratio(s):
    return System(RATIO, {"a": 1.1, "b": 1.0, "c": 0.5, "s": s}, np.array([0.45, 0.45]))


def driven(nu=2.0, level=0.7, rate=1.5, s=0.9):
    return System(DRIVEN, {"nu": nu, "level": level, "rate": rate, "s": s})


def ensemble(system, start, t_end, dt, paths=256, records=5, **options):
    start = dict(zip(system.model.variables, np.atleast_1d(start), strict=True))
    return Ensemble(system, Plan(start, t_end, dt, paths, records=records, **options), SEED)


def increments(plan, noises, block=0):
    """ΔW[step, noise, path], as the engine draws them for a model without drivers."""
    normals = normal_pairs(seeded(SEED, block), (plan.steps * noises + 1) // 2)[: plan.steps * noises]
    return normals.reshape(plan.steps, noises, -1) * np.sqrt(plan.step)


def all_paths(run):
    blocks = [run.simulate(block).values for block in range(run.plan.blocks)]
    return np.concatenate(blocks, axis=-1)[..., : run.plan.paths]


def assert_within_errors(estimate, exact, errors=4):
    np.testing.assert_array_less(np.abs(estimate.value - exact), errors * estimate.error + 1e-12)
