"""One sample path, by `sdeint.itoEuler` on seeded increments.

sdeint sees dz = F(z) dt + G(z) dU. The state z is x followed by the Ornstein–Uhlenbeck noises, and dU holds the Wiener
increments, Milstein's dW² − dt, and the integral of each telegraph noise over the step. The rules at the axes, the
number of steps and the exact Ornstein–Uhlenbeck update are those of the ensemble engine.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
import sdeint
from numpy.typing import NDArray

from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.system import Array, System

Boundary = Literal["none", "stop", "absorb", "reflect"]
Method = Literal["euler", "milstein"]
CHUNK = 512
MOST_SWITCHES = 10_000_000  # each is kept
VANISHING = 1e-100  # an absorbed variable enters the equations as this, so that they take their limit and not 0/0


@dataclass(frozen=True)
class Noise:
    """One realisation, on a grid of equal steps."""

    dt: float
    wiener: Array  # (steps, variables + drivers)
    initial: Array  # each driver at t = 0, from its stationary law
    switches: tuple[Array, ...]  # the times at which each driver flips; none for an Ornstein–Uhlenbeck one

    def halved(self, seed: np.random.SeedSequence) -> "Noise":
        """The same realisation at half the step, by the Brownian bridge."""
        bridge = np.random.default_rng(seed).normal(0, np.sqrt(self.dt) / 2, self.wiener.shape)
        halves = np.stack([self.wiener / 2 + bridge, self.wiener / 2 - bridge], axis=1)
        return Noise(self.dt / 2, halves.reshape(-1, self.wiener.shape[1]), self.initial, self.switches)


@dataclass(frozen=True)
class Path:
    times: Array
    states: Array  # (variables, times)
    exit: int | None  # the first index at which a variable that began positive had reached zero or below
    overflowed: bool  # the path ends early, at its last finite state


def draw_noise(system: System, t_end: float, dt: float, seed: np.random.SeedSequence) -> Noise:
    """`dt` is shortened if need be, so that the last step ends at `t_end`."""
    steps, drivers = math.ceil(t_end / dt * (1 - 1e-14)), system.model.drivers
    starts, increments, flips = np.random.default_rng(seed).spawn(3)
    initial, switches = [], []
    for driver in drivers:
        rate, strength = system.value(driver.rate), system.value(driver.strength)
        if rate <= 0:
            raise AnalysisError(f"the rate of the noise {driver.name} must be positive")
        telegraph = driver.kind == "telegraph"
        if telegraph and rate / 2 * t_end > MOST_SWITCHES:
            raise AnalysisError(f"the noise {driver.name} would flip more than {MOST_SWITCHES:,} times; shorten t_end")
        initial.append(strength * (starts.choice([-1, 1]) if telegraph else starts.normal() / np.sqrt(2 * rate)))
        switches.append(np.sort(flips.uniform(0, t_end, flips.poisson(rate / 2 * t_end) if telegraph else 0)))
    wiener = increments.normal(0, np.sqrt(t_end / steps), (steps, system.size + len(drivers)))
    return Noise(t_end / steps, wiener, np.array(initial), tuple(switches))


def sample_path(system: System, start: Array, noise: Noise, method: Method, boundary: Boundary) -> Path:
    """At an axis a path goes on (none), ends (stop), keeps that variable at zero (absorb) or is mirrored (reflect)."""
    if system.model.kind != "flow":
        raise AnalysisError("a sample path needs a flow, and the model is a map")
    confined = boundary in ("absorb", "reflect")
    if confined and start.min() < 0:
        raise InputError(f"with the boundary '{boundary}' no variable can start below zero")
    n, steps = system.size, len(noise.wiener)
    equation = _Equation(system, method, noise.dt)
    if boundary == "absorb":
        equation.absorb(start == 0)
    times = np.arange(steps + 1, dtype=float) * noise.dt
    increments = equation.increments(noise, times)
    z = np.empty((steps + 1, n + len(noise.initial)))
    z[0] = [*start, *np.where(equation.coloured, noise.initial, 0)]
    watched, first_exit, done, chunk = (start > 0) | (boundary == "reflect"), None, 0, CHUNK
    with np.errstate(all="ignore"):
        while done < steps:
            end = min(done + chunk, steps)
            grid = times[: end - done + 1]
            z[done : end + 1] = sdeint.itoEuler(equation.drift, equation.spread, z[done], grid, increments[done:end])
            fresh = z[done + 1 : end + 1]
            events = (fresh[:, :n][:, watched] <= 0).any(axis=1) | ~np.isfinite(fresh).all(axis=1)
            if not events.any():
                done, chunk = end, min(2 * chunk, CHUNK)
                continue
            done, chunk = done + 1 + int(events.argmax()), 8
            if not np.isfinite(z[done]).all():
                return Path(times[:done], z[:done, :n].T, first_exit, True)
            first_exit = first_exit or done
            x = z[done, :n]
            out = watched & (x <= 0)
            if boundary == "stop":
                break
            if boundary == "reflect":
                x[out] = np.abs(x[out])
                continue
            watched &= ~out
            if boundary == "absorb":
                x[out] = 0
                equation.absorb(out)
    return Path(times[: done + 1], z[: done + 1, :n].T, first_exit, False)


class _Equation:
    def __init__(self, system: System, method: Method, dt: float) -> None:
        drivers = system.model.drivers
        self.system, self.milstein, self.n, self.k = system, method == "milstein", system.size, len(drivers)
        self.coloured = np.array([driver.kind != "telegraph" for driver in drivers], dtype=bool)
        # With these in place of the rate and the strength, Euler's step of an Ornstein–Uhlenbeck noise is exact.
        decays = dt * np.array([system.value(driver.rate) for driver in drivers])
        strengths = np.array([system.value(driver.strength) for driver in drivers])
        self.rates = -np.expm1(-decays) / dt * self.coloured
        self.strengths = strengths * np.sqrt(-np.expm1(-2 * decays) / (2 * decays)) * self.coloured
        self.frozen: list[int] = []

    def absorb(self, which: NDArray[np.bool_]) -> None:
        self.frozen += np.flatnonzero(which).tolist()

    def increments(self, noise: Noise, times: Array) -> Array:
        columns = [noise.wiener]
        if self.milstein:
            columns.append(noise.wiener[:, : self.n] ** 2 - noise.dt)
        for initial, switches, coloured in zip(noise.initial, noise.switches, self.coloured, strict=True):
            knots = np.concatenate([[0], switches, times[-1:]])
            areas = np.cumsum([0, *(initial * (-1.0) ** np.arange(len(knots) - 1) * np.diff(knots))])
            columns.append(np.diff(np.interp(times, knots, areas))[:, None] * (not coloured))
        return np.hstack(columns)

    def drift(self, z: Array, t: float) -> Array:
        x, eta = self._variables(z), z[self.n :]
        rate = self.system.rhs(x)
        if self.k:
            rate = np.concatenate([rate + eta @ self.system.couples(x), -self.rates * eta])
        if self.frozen:
            rate[self.frozen] = 0
        return rate

    def spread(self, z: Array, t: float) -> Array:
        x = self._variables(z)
        g = self.system.noise(x)
        matrix = np.diag(np.concatenate([g, self.strengths]))
        if self.milstein or self.k:
            extra = [self._correction(x, g)] if self.milstein else []
            extra += [self.system.couples(x).T] if self.k else []
            upper = np.hstack(extra)
            matrix = np.hstack([matrix, np.vstack([upper, np.zeros((self.k, upper.shape[1]))])])
        if self.frozen:
            matrix[self.frozen] = 0
        return matrix

    def _variables(self, z: Array) -> Array:
        if self.frozen:
            z = z.copy()
            z[self.frozen] = VANISHING
        return z[: self.n]

    def _correction(self, x: Array, g: Array) -> Array:
        terms = self.system.noise_jacobian(x) * g
        diagonal = np.diag(np.diag(terms))
        if (np.abs(terms - diagonal) > 0).any():
            raise AnalysisError("Milstein's scheme needs Lévy areas when one noise depends on another noisy variable")
        return diagonal / 2
