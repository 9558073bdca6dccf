"""One sample path on seeded increments, by `sdeint.itoEuler` wherever that can follow it.

sdeint sees dx = f(x, t) dt + G(x, t) dU, where each term of the model gives its own columns of G and of dU.
Maps, delays, logarithms and the terms that do not fit that form take the ensemble's compiled step.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import sdeint

from noisyprey.models.delays import History
from noisyprey.models.model import Model
from noisyprey.models.system import Array, System
from noisyprey.models.terms.term import Method
from noisyprey.solvers.axes import VANISHING, Boundary, check_start, confined, exits, from_zero
from noisyprey.solvers.steps import check_steps, check_terms, count_steps

LONGEST_CHUNK = 512  # steps that sdeint takes before they are searched for an exit
SHORTEST_CHUNK = 8  # just after an exit, since the next is often near


@dataclass(frozen=True)
class Noise:
    """One realisation, on a grid of equal steps."""

    dt: float
    wiener: Array  # [step, process], in the order of `_wiener_names`
    drawn: tuple[Any, ...]  # whatever else is random in each term
    seed: np.random.SeedSequence  # for the terms that draw as the path goes

    def halved(self, seed: np.random.SeedSequence) -> "Noise":
        """The same realisation at half the step, by the Brownian bridge."""
        bridge = np.random.default_rng(seed).normal(0, np.sqrt(self.dt) / 2, self.wiener.shape)
        halves = np.stack([self.wiener / 2 + bridge, self.wiener / 2 - bridge], axis=1)
        return replace(self, dt=self.dt / 2, wiener=halves.reshape(-1, self.wiener.shape[1]))


@dataclass(frozen=True)
class Path:
    times: Array
    states: Array  # (variables, times)
    exit: int | None  # the first index at which a variable that had been positive had reached zero or below
    overflowed: bool  # the path ends early, at its last finite state


def draw_noise(system: System, t_end: float, dt: float, seed: np.random.SeedSequence) -> Noise:
    steps = count_steps(t_end, dt)
    dt = t_end / steps
    check_terms(system, dt, "euler")  # before a fast noise fills the memory with its events
    starts, increments, events = np.random.default_rng(seed).spawn(3)
    wiener = increments.normal(0, np.sqrt(dt), (steps, len(_wiener_names(system.model))))
    return Noise(dt, wiener, tuple(term.draw(system, t_end, starts, events) for term in system.model.terms), seed)


def by_sdeint(model: Model, method: Method) -> bool:
    is_ordinary = model.kind == "flow" and not model.delays
    return is_ordinary and method != "log" and all(term.given_in_advance for term in model.terms)


def serves_any_step(model: Model, method: Method) -> bool:
    """Whether one realisation can be followed at another step. Terms that share a stream would swap their draws."""
    drawing = [term for term in model.terms if term.feature in ("telegraph", "jumps", "regimes")]
    return model.kind == "flow" and (by_sdeint(model, method) or len(drawing) <= 1)


@np.errstate(all="ignore")
def sample_path(system: System, given: Array | History, noise: Noise, method: Method, boundary: Boundary) -> Path:
    named = given if isinstance(given, Mapping) else dict(zip(system.model.variables, given, strict=True))
    start = system.state(named)
    steps = len(noise.wiener)
    check_start(start, boundary)
    check_steps(system, start, noise.dt, steps, method)
    if not by_sdeint(system.model, method):
        return _compiled_path(system, named, noise, method, boundary)
    equation = _Equation(system, noise, method, boundary)
    times = equation.times
    x = np.empty((steps + 1, system.size))
    x[0] = start
    first_exit = None
    done = 0
    chunk = LONGEST_CHUNK
    while done < steps:
        end = min(done + chunk, steps)
        x[done : end + 1] = equation.follow(x[done], done, end)
        fresh = x[done + 1 : end + 1]
        events = ~np.isfinite(fresh).all(axis=1)
        if boundary != "none" or first_exit is None:
            events |= exits(x[done:end], fresh).any(axis=1)
        if not events.any():
            done = end
            chunk = min(2 * chunk, LONGEST_CHUNK)
            continue
        done += 1 + int(events.argmax())
        chunk = SHORTEST_CHUNK
        if not np.isfinite(x[done]).all():
            return Path(times[:done], x[:done].T, first_exit, True)
        first_exit = first_exit or done
        if boundary == "stop":
            break
        equation.exited |= exits(x[done - 1], x[done])
        x[done] = [equation.confined(value) for value in x[done]]
        if boundary == "absorb" and equation.exited.all():
            x[done:] = 0
            done = steps
    return Path(times[: done + 1], x[: done + 1].T, first_exit, False)


def _compiled_path(system: System, start: History, noise: Noise, method: Method, boundary: Boundary) -> Path:
    from noisyprey.solvers.ensemble import Plan  # Numba is slow to import
    from noisyprey.solvers.ensemble.block import Simulator
    from noisyprey.solvers.ensemble.single import single_path

    times = np.arange(len(noise.wiener) + 1, dtype=float) * noise.dt
    plan = Plan(start, times[-1], noise.dt, 2, method, "none" if boundary == "stop" else boundary)
    wiener = dict(zip(_wiener_names(system.model), noise.wiener.T, strict=True))
    x = np.empty((len(times), system.size))
    x[0] = system.state(start)
    first_exit = None
    for done, (state, exited) in enumerate(single_path(Simulator(system, plan, noise.seed), wiener), start=1):
        if not all(map(math.isfinite, state.tolist())):
            return Path(times[:done], x[:done].T, first_exit, True)
        x[done] = state
        if exited and first_exit is None:
            first_exit = done
            if boundary == "stop":
                break
    return Path(times[: done + 1], x[: done + 1].T, first_exit, False)


class _Equation:
    def __init__(self, system: System, noise: Noise, method: Method, boundary: Boundary) -> None:
        self.system = system
        self.dt = noise.dt
        self.times = np.arange(len(noise.wiener) + 1, dtype=float) * noise.dt
        self.increments = _increments(system, noise, self.times, method)
        self.method = method
        self.absorb = boundary == "absorb"
        self.reflect = boundary == "reflect"
        self.exited = np.zeros(system.size, dtype=bool)

    def confined(self, x: float) -> float:
        return confined(x, self.absorb, self.reflect)

    def follow(self, start: Array, first: int, last: int) -> Array:
        """The states from step `first` to step `last`."""
        spread = np.empty(0)

        def drift(x: Array, elapsed: float) -> Array:
            nonlocal spread  # sdeint asks for it next, at the same state
            step = first + round(elapsed / self.dt)
            rate, spread = self._terms(x, step) if x.all() else self._terms_at_axis(x, step)
            return rate

        elapsed = self.times[: last - first + 1]  # from zero, so that sdeint's step suffers no cancellation
        return sdeint.itoEuler(drift, lambda x, elapsed: spread, start, elapsed, self.increments[first:last])

    def _terms(self, x: Array, step: int) -> tuple[Array, Array]:
        t = self.times[step]
        return self.system.rhs(x, t), self.system.coefficients(x, t, self.method)

    def _terms_at_axis(self, x: Array, step: int) -> tuple[Array, Array]:
        """The whole step of a variable at zero is given as its drift."""
        for stand_in in (0.0, VANISHING):
            rate, spread = self._terms(np.where(x == 0, stand_in, x), step)
            for j in np.flatnonzero(x == 0):
                change = rate[j] * self.dt + spread[j] @ self.increments[step]
                inflow = 0.0 if self.exited[j] else rate[j] * self.dt
                rate[j] = self.confined(from_zero(change, inflow, self.absorb, stand_in)) / self.dt
                spread[j] = 0
            if np.isfinite(rate.sum() + spread.sum()):
                break
        return rate, spread


def _wiener_names(model: Model) -> list[str]:
    """Each variable and driver has a process even if it uses none, so that taking a noise away changes no other."""
    return list(dict.fromkeys([*model.simulated, *model.wiener]))


def _increments(system: System, noise: Noise, times: Array, method: Method) -> Array:
    """dU[step, column]."""
    wiener = dict(zip(_wiener_names(system.model), noise.wiener.T, strict=True))
    columns = []
    for term, drawn in zip(system.model.terms, noise.drawn, strict=True):
        columns += term.increments(noise.dt, wiener, term.along(system, drawn, wiener, times), method)
    return (
        np.column_stack([np.broadcast_to(each, len(noise.wiener)) for each in columns])
        if columns
        else np.empty((len(noise.wiener), 0))
    )
