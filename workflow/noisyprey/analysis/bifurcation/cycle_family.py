"""Families of cycles of a flow as a parameter varies: pseudo-arclength continuation of single shooting.

The unknowns are z = (a point of the cycle, the period, the parameter). Unstable cycles and folds of cycles are followed
too. A family ends at a bound, at a Hopf point, or where shooting fails, as near a homoclinic orbit or in a canard.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import TypeVar

import numpy as np

from noisyprey.analysis.bifurcation.arclength import advance, correct, tangent, unit
from noisyprey.analysis.bifurcation.branch import parameter_scale
from noisyprey.analysis.bifurcation.hopf import Hopf
from noisyprey.analysis.cycles.closed_orbit import Cycle, trace_cycle
from noisyprey.analysis.cycles.frame import Frame
from noisyprey.analysis.cycles.shooting import arrival, quietly
from noisyprey.analysis.cycles.variational import Shot, Variational
from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.solvers.populations import populations

RTOL = 1e-10
TOLERANCE = 1e-4  # of each variable's range; the last correction is a hundred times smaller
STEPS = (0.005, 1.0)  # the shortest and longest, in units of `_Shooting.scale`
MOST_CYCLES = 120
CLEARANCE = 0.05  # of the period, between the start of a shot and a switch

AnyShot = TypeVar("AnyShot", bound=Shot)
Family = list[tuple[float, Cycle]]  # the parameter and its cycle, in order along the family


@dataclass(frozen=True)
class _Shooting:
    """The equations φ(x, T, μ) = x, with x on the plane across the flow through the point `z`."""

    system: System
    vary: str
    between: tuple[float, float]
    z: Array
    frame: Frame  # whose units are the variables' ranges

    @property
    def ranges(self) -> Array:
        return self.frame.chart.units

    def at(self, z: Array) -> System:
        return self.system.at({self.vary: z[-1]})

    @property
    def scale(self) -> Array:
        x = self.z[:-2]
        sizes = np.where(
            populations(self.at(self.z), x) & (x != 0), np.minimum(self.ranges, 2 * np.abs(x)), self.ranges
        )
        return np.array([*(0.2 * sizes), 0.2 * self.z[-2], parameter_scale(self.z[-1], *self.between)])

    def flow(self, z: Array, time: float) -> Array:
        if time > 0 and np.all(np.isfinite(z)):
            with suppress(AnalysisError):
                return self._shot(Shot, z).until(time).x
        return np.full(self.system.size, np.nan)

    def linearise(self) -> tuple[Array, float] | None:
        """The Jacobian of the equations at `z`, and the multiplier."""
        system, x, period, n = self.at(self.z), self.z[:-2], self.z[-2], self.system.size
        frame, nudge = self.frame, 1e-3 * self.scale[-1] * np.eye(n + 2)[-1]
        try:
            flow = self._shot(Variational, self.z).until(period)
        except AnalysisError:
            return None
        first, last = (np.where(frame.chart.logs, point, 1.0) * frame.scale for point in (x, flow.x))  # dx/du
        by_state = flow.matrix(flow.y) * last[:, None] / first - np.eye(n)
        by_parameter = (self.flow(self.z + nudge, period) - self.flow(self.z - nudge, period)) / (2 * nudge[-1])
        phase = [*(unit(system.rhs(x) / self.scale[:n]) / self.scale[:n]), 0.0, 0.0]
        jacobian = np.vstack([np.column_stack([by_state, system.rhs(flow.x), by_parameter]), phase])
        if not np.all(np.isfinite(jacobian)):
            return None
        u = frame.coordinates(wide.numbers(x))
        return jacobian, arrival(flow, u, period, flow.y, frame.velocity(system, u)).multiplier

    def cycle(self, z: Array) -> Cycle:
        return trace_cycle(self._shot(Shot, z), z[-2], np.nan)

    def _shot(self, kind: type[AnyShot], z: Array) -> AnyShot:
        return kind(self.at(z), self.frame, wide.numbers(z[:-2] * self.frame.present), RTOL)

    def nearest(self, jacobian: Array, guess: Array, scale: Array, normal: Array) -> Array | None:
        @cache  # the root finder asks for the same point several times
        def end(*z: float) -> Array:
            return self.flow(np.array(z), z[-2])

        def value(z: Array) -> Array:
            return np.append(end(*z) - z[:-2], jacobian[-1] @ (z - self.z))

        z = correct(value, jacobian, guess, scale, normal, TOLERANCE)
        # Beside a saddle a tiny error in z opens the orbit wide, so the gap itself must be small too.
        return z if z is not None and np.all(np.abs(value(z)[:-1]) <= TOLERANCE * scale[:-2]) else None

    def nearest_afresh(self, jacobian: Array, guess: Array, scale: Array, normal: Array) -> Array | None:
        """With the Jacobian at the guess. Once a cycle lingers by a saddle, the last node's serves only tiny steps."""
        if not guess[-2] > 0 or (linear := replace(self, z=guess).linearise()) is None:
            return None
        return self.nearest(np.vstack([linear[0][:-1], jacobian[-1]]), guess, scale, normal)

    def moved(self, z: Array, heading: Array, cycle: Cycle) -> tuple["_Shooting", Array]:
        """The equations about the best point of `cycle`, and `heading` carried there by the flow."""
        system, frame, k = self.at(z), _frame(cycle), _best_sample(cycle)
        ranges = frame.chart.units
        carried = (self.flow(z + 1e-3 * heading, cycle.times[k]) - cycle.states[:, k]) / 1e-3
        along = unit(system.rhs(cycle.states[:, k]) / ranges)
        carried -= ranges * along * (along @ (carried / ranges))
        z = np.concatenate([cycle.states[:, k], z[-2:]])
        return replace(self, z=z, frame=frame), np.concatenate([carried, heading[-2:]])


def _best_sample(cycle: Cycle) -> int:
    """Shots are well conditioned from where the cycle is slow, no population is near zero, and no switch is near."""
    system, states, ranges = cycle.orbit.system, cycle.states, _ranges(cycle)
    speeds = np.abs(system.rhs(states).T / ranges).max(axis=1) * cycle.period
    living = populations(system, states[:, 0]) & (states[:, 0] != 0)
    shares = np.min(np.abs(states.T) / ranges, axis=1, where=living, initial=0.5)
    costs = (5 + speeds) / shares
    if system.switch_count:
        nearby = (cycle.orbit.at((cycle.times + way * CLEARANCE * cycle.period) % cycle.period) for way in (-1, 1))
        before, after = (system.sides(each)[: system.switch_count] for each in nearby)
        costs[(before != after).any(axis=0)] *= 1e3
    return 1 + int(np.argmin(costs[1:]))


def _frame(cycle: Cycle) -> Frame:
    return Frame.around(cycle.orbit.exact, _ranges(cycle), np.zeros(len(cycle.states)))


def _ranges(cycle: Cycle) -> Array:
    """Each variable's range; a constant one borrows a size."""
    ranges = np.maximum(cycle.maximum - cycle.minimum, 1e-4 * np.abs(cycle.maximum))
    return np.where(ranges > 1e-14 * ranges.max(), ranges, 1e-3 * ranges.max())


def family_from_hopf(system: System, vary: str, between: tuple[float, float], hopf: Hopf) -> Family:
    """The cycles born at a Hopf point. The normal form gives the first guess, and nothing more."""
    if hopf.degenerate:
        return []
    offset = parameter_scale(hopf.at, *between) / 100
    squared = min(offset * abs(hopf.transversality.real / hopf.c1), 1e-3 * hopf.frequency / abs(hopf.coefficient))
    with quietly():
        for radius in np.sqrt(squared) * np.array([1.0, 0.2, 0.04]):
            shift = -hopf.c1 * radius**2 / hopf.transversality.real
            frequency = hopf.frequency + hopf.transversality.imag * shift + hopf.coefficient.imag * radius**2
            z = np.array([*(hopf.equilibrium + 2 * radius * hopf.q.real), 2 * np.pi / frequency, hopf.at + shift])
            ranges = np.maximum(4 * radius * np.abs(hopf.q), 1e-4 * np.abs(hopf.equilibrium))
            ranges = np.where(ranges > 1e-14 * ranges.max(), ranges, radius * ranges.max())
            ellipse = hopf.equilibrium[:, None] + 2 * radius * np.outer(hopf.q, 1j ** np.arange(4)).real
            shooting = _Shooting(system, vary, between, z, Frame.around(wide.numbers(ellipse), ranges, ranges))
            outward = np.append(radius * hopf.q.real, [0, 0])
            linear = shooting.linearise()
            if linear and (found := shooting.nearest(linear[0], z, shooting.scale, outward)) is not None:
                return list(_follow(replace(shooting, z=found), outward, 1.0))
    return []


def family_through(system: System, vary: str, between: tuple[float, float], cycle: Cycle) -> Family:
    """The family of a cycle of `system`, followed both ways."""
    z = np.array([*cycle.states[:, _best_sample(cycle)], cycle.period, system.parameters[vary]])
    shooting, along = _Shooting(system, vary, between, z, _frame(cycle)), np.eye(len(z))[-1]
    with quietly():
        down, up = (list(_follow(shooting, way * along, 0.02)) for way in (-1.0, 1.0))
    return down[:0:-1] + up


def _follow(shooting: _Shooting, heading: Array, smallest: float) -> Iterator[tuple[float, Cycle]]:
    """Until a bound, or until the cycle shrinks below `smallest` times its first size, on its way to a Hopf point."""
    first, step = shooting, STEPS[1] / 2
    sizes: list[float] = []
    for _ in range(MOST_CYCLES):
        if not first.between[0] <= shooting.z[-1] <= first.between[1] or (linear := shooting.linearise()) is None:
            return
        (jacobian, multiplier), z, scale = linear, shooting.z, shooting.scale
        if not sizes:
            cycle = shooting.cycle(z)
        yield float(z[-1]), replace(cycle, multiplier=multiplier)
        sizes.append(float(np.max((cycle.maximum - cycle.minimum) / first.ranges)))
        if sizes[-1] < max(smallest * sizes[0], 0.03 * max(sizes)):
            return
        direction = tangent(jacobian, scale, heading)
        if direction is None or z[-1] == shooting.between[int(direction[-1] > 0)]:
            return
        lingers = z[-2] > 1.3 * first.z[-2] and step < STEPS[1] / 2
        nearest = partial(shooting.nearest_afresh if lingers else shooting.nearest, jacobian)
        if (taken := advance(nearest, z, direction, scale, (STEPS[0], step), shooting.between)) is None:
            return
        if taken[0][-2] > 2 * first.z[-2] and abs(taken[0][-1] - z[-1]) < 0.05 * scale[-1] * (taken[0][-2] / z[-2] - 1):
            return  # only the period still grows: the cycle has all but become a loop through a saddle
        z, step = taken[0], min(1.5 * taken[1], STEPS[1])
        cycle = shooting.cycle(z)
        shooting, heading = shooting.moved(z, direction, cycle)
