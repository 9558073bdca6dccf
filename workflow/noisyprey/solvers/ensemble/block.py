"""Simulate one block of paths."""

import math
from dataclasses import dataclass

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.models.model import Driver
from noisyprey.models.system import Array, System
from noisyprey.solvers.ensemble.kernels import noisy_variables, shared, step_address
from noisyprey.solvers.ensemble.plan import LANES, Plan
from noisyprey.solvers.ensemble.streams import aligned_rows, normal_pairs, seeded

# (floor, mirror): a step's result x becomes max(x, mirror·x, floor), and stays at the floor. NaN means no floor.
BOUNDARIES = {"none": (math.nan, 1), "absorb": (0, 1), "reflect": (math.nan, -1)}


@dataclass(frozen=True)
class Block:
    values: Array  # [quantity, recorded time, path]: the variables, then the drivers
    exit_step: Array  # the first step at which a variable was at or below zero; infinite if none was


class Simulator:
    """Compiles when it is made. Calls may then run in parallel threads."""

    def __init__(self, system: System, plan: Plan, root: np.random.SeedSequence) -> None:
        model = system.model
        if model.kind != "flow":
            raise AnalysisError("an ensemble needs a flow, and this model is a map")
        self.plan, self.root, self.start = plan, root, system.state(plan.start)
        with np.errstate(all="ignore"):
            system.noise(self.start)  # refuses noise about an equilibrium that is not known
        self.constants = np.array([plan.step, math.sqrt(plan.step), *BOUNDARIES[plan.boundary], *system.p])
        self.drivers = np.array([_per_step(system, driver, plan.step) for driver in model.drivers]).reshape(-1, 4)
        self.normals = len(noisy_variables(model)) + sum(driver.kind != "telegraph" for driver in model.drivers)
        self.step, self.integrate = step_address(model, plan.method), shared().integrate

    def __call__(self, block: int) -> Block:
        size, count = len(self.start), len(self.drivers)
        streams = seeded(self.root, block)
        state = aligned_rows(1 + size + 4 * count)
        state[0], state[1 : 1 + size] = np.inf if self.start.min() > 0 else 0, self.start[:, None]
        value, _, wait, _ = state[1 + size :].reshape(4, count, LANES)
        for k, (_, _, mean_wait, deviation) in enumerate(self.drivers):
            # The stationary law. A pair's squared radius is exponential, and independent of its signs.
            a, b = normal_pairs(streams, 1)
            value[k], wait[k] = deviation * (np.sign(a) if mean_wait else a), mean_wait * (a * a + b * b) / 2
        recorded = self.plan.recorded_steps
        values = np.empty((size + count, len(recorded), LANES))
        normals = aligned_rows(2 * self.normals)
        self.integrate(self.step, state, streams, normals, self.constants, self.drivers, recorded, values)
        return Block(values, state[0])


def _per_step(system: System, driver: Driver, dt: float) -> tuple[float, float, float, float]:
    """The decay and the spread in a step, the mean number of steps between switches, and the stationary deviation."""
    rate, strength = system.value(driver.rate), system.value(driver.strength)
    if rate <= 0:
        raise AnalysisError(f"the rate of {driver.name} is {rate:g}, and a stationary noise needs one above zero")
    if rate * dt > 1:
        raise AnalysisError(f"dt is longer than the correlation time of {driver.name}, {1 / rate:g}; shorten it")
    if driver.kind == "telegraph":
        return 0, 0, 2 / (rate * dt), strength
    deviation = strength / math.sqrt(2 * rate)
    return math.exp(-rate * dt), deviation * math.sqrt(-math.expm1(-2 * rate * dt)), 0, deviation
