"""The equations of a cycle by orthogonal collocation, and its Floquet multipliers.

The unknowns are z = (the coordinates at the nodes, the times of the mesh's edges, the parameter). So the edges
ride along with the cycle: one at a switch stays on it, and the others move so that the states there and
the intervals' lengths change least. A step may then carry a fast jump much further than its own width.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import ClassVar, Self

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from noisyprey.analysis.bifurcation.branch import parameter_scale
from noisyprey.analysis.bifurcation.continuation import Curve, Node
from noisyprey.analysis.bifurcation.floquet import across, bounded_exp, eigenvalues_of_product
from noisyprey.analysis.cycles import mesh
from noisyprey.analysis.cycles.mesh import DEGREE, GAUSS, NODES, SLOPES, VALUES, WEIGHTS, Crossing, Mask, Profile
from noisyprey.analysis.equilibrium import Complex
from noisyprey.models.system import Array, System

STRIDE = 0.25  # of the variables' units and of the period: the root mean square of the longest step
STIFFNESS = 0.05  # the weight of a relative change in an interval's length, against one in the state
TROUGH = 0.1  # a population that falls below this share of its peak is followed in its logarithm
NUDGE = 1e-7  # of a forward difference. Its error slows Newton's method, and does not move the solution
NOISE = 1e-5  # of what could feed a variable: any less may be the others' error
MOST_GROWTH = 6.0  # e-foldings of a disturbance in one interval, so that repelling stretches are resolved
MOST_INTERVALS = 1500
STRAY = 100 * mesh.SLIGHT  # how much a step may change by running past a switch that its mesh does not know


@dataclass(frozen=True)
class Problem:
    """What stays the same along a family of cycles."""

    system: System
    vary: str
    between: tuple[float, float]
    forcing: Callable[[float], float] | None = None  # the forcing's period at a value of the parameter
    turns: int = 1  # of the forcing, in a cycle
    least: Array | float = 0.0  # the variables' units are never smaller
    watch: Callable[[Sequence[Node]], str | None] = lambda _: None  # sees each node, and may give a reason to stop

    def at(self, z: Array) -> System:
        return self.system.at({self.vary: z[-1]})


@dataclass(frozen=True, eq=False)
class Collocation(Curve):
    problem: Problem
    base: Profile  # the cycle that a step starts from
    at: float  # its parameter
    crossings: dict[int, Crossing] = field(default_factory=dict)  # by edge
    sides: Array | None = None  # on which the switches are held before, between and after the crossings

    shortest_step: ClassVar = 1e-5
    longest_step: ClassVar = 1.0
    tolerance: ClassVar = 1e-6  # of the last correction, which is still applied
    most_nodes: ClassVar = 600
    may_close: ClassVar = False

    def profile(self, z: Array) -> Profile:
        count = self.base.u.size
        return Profile(z[count:-1], z[:count].reshape(self.base.u.shape), self.base.logs)

    @cached_property
    def units(self) -> Array:
        """A variable that is zero on the cycle, and that others feed, is measured by what they could make of it."""
        base = self.base
        x = mesh.decoded(base.u[:, 1], base.logs).T
        system = self.problem.system.at({self.problem.vary: self.at})
        slopes = np.nan_to_num(np.abs(system.jacobian(x, mesh.inside(base.edges, NODES[1:2])[:, 0]))).mean(axis=-1)
        fed = slopes @ np.ptp(x, axis=1) / np.maximum(slopes.diagonal(), 1 / base.period)
        return base.units(np.maximum(self.problem.least, fed * (np.abs(x).max(axis=1) < NOISE * fed)))

    @cached_property
    def ranges(self) -> Array:
        """The units in the variables' own terms."""
        return np.max(self.units * self._stretch(self.base.u), axis=(0, 1))

    @cached_property
    def asymmetry(self) -> float:
        """How much the cycle's two halves differ. It vanishes where a doubled cycle is born."""
        return float(np.sqrt(np.mean(np.sum(self._halves(self.base) ** 2, axis=-1))))

    def _halves(self, profile: Profile) -> Array:
        """Half of each node's difference from the state half a period later, in the units."""
        if self.problem.forcing and self.problem.turns % 2:  # the halves meet different forcing
            return np.ones_like(profile.u)
        later = profile.at(mesh.inside(profile.edges, NODES[:-1]) + profile.period / 2)
        return (profile.u - later) / (2 * self.units)

    def scale(self, z: Array) -> Array:
        stride = min(STRIDE, self.asymmetry / 2)  # the family bends on that scale
        states = self.units.ravel() * np.sqrt(len(self.units) * DEGREE)
        times = np.full(len(self.base.edges), self.base.period * np.sqrt(len(self.base.edges)) / 2)
        return np.concatenate([stride * states, stride * times, [parameter_scale(z[-1], *self.problem.between)]])

    def stop(self, nodes: Sequence[Node]) -> str | None:
        return self.problem.watch(nodes)

    def value(self, z: Array) -> Array:
        profile, system = self.profile(z), self.problem.at(z)
        widths = np.diff(profile.edges)
        if not np.all(widths > 0):
            return np.full(len(z) - 1, np.nan)
        rates = self._rates(system, VALUES @ profile.pieces, mesh.inside(profile.edges, GAUSS))
        defects = SLOPES @ (profile.pieces - profile.u[:, :1]) - widths[:, None, None] * rates
        placing = self._placing @ (z - point(self.base, z[-1]))
        for j, crossing in self.crossings.items():
            sizes = np.append(self.units[j, 0] * self._stretch(self.base.u[j, 0]), self.base.period)
            state = mesh.decoded(profile.u[j, 0], profile.logs)
            placing[j] = mesh.beyond(system, crossing, np.append(state, profile.edges[j]), sizes)
        if forcing := self.problem.forcing:
            timing = profile.period - self.problem.turns * forcing(z[-1])
        else:
            timing = profile.edges[0] - self.base.edges[0]
        return np.concatenate([defects.ravel(), placing, [timing]])

    def jacobian(self, z: Array) -> sparse.sparray:
        profile, system = self.profile(z), self.problem.at(z)
        u, times = VALUES @ profile.pieces, mesh.inside(profile.edges, GAUSS)
        widths = np.diff(profile.edges)[:, None, None]
        rates, slopes = self._linearised(system, u, times)
        drift = np.zeros_like(rates)  # the rates' change over the interval, through the time alone
        if self.problem.forcing:
            drift = widths * (self._rates(system, u, times + NUDGE * profile.period) - rates) / (NUDGE * profile.period)
        size, count = u.size, len(u)
        index = np.arange(size).reshape(u.shape)
        edge = size + np.arange(count)[:, None, None]
        nudge = NUDGE * max(parameter_scale(z[-1], *self.problem.between), abs(z[-1]))
        nudge *= 1 if z[-1] < self.problem.between[1] else -1
        entries = [
            (*_block_places(u.shape), _blocks(slopes * widths[..., None])),
            (index, edge, rates - drift * (1 - GAUSS[:, None])),
            (index, edge + 1, -rates - drift * GAUSS[:, None]),
            (size + self._placing.row, self._placing.col, self._placing.data),
            (size + count, [size, size + count], [-1.0, 1.0] if self.problem.forcing else [1.0, 0.0]),
            (np.arange(len(z) - 1), len(z) - 1, (self.value(np.append(z[:-1], z[-1] + nudge)) - self.value(z)) / nudge),
        ]
        for j in self.crossings:
            entries.append((size + j, [*index[j, 0], size + j], self._normal(system, profile, j)))
        return _assembled(entries, (len(z) - 1, len(z)))

    @cached_property
    def _placing(self) -> sparse.coo_array:
        """Each edge is where Σ‖Δu‖² + STIFFNESS·Σ(Δh/h)² is least. The rows add up to the usual phase condition."""
        base, count = self.base, len(self.base.u)
        widths = np.diff(base.edges)
        j = np.setdiff1d(np.arange(count), list(self.crossings))
        before, first = (j - 1) % count, base.u.size
        velocity = (mesh.START @ base.pieces)[j] / widths[j, None]
        entries = [
            (j[:, None], np.arange(first).reshape(base.u.shape)[j, 0], velocity / self.units[j, 0] ** 2),
            (j[:, None], first + before[:, None] + [1, 0], STIFFNESS * np.outer(widths[before] ** -2, [1, -1])),
            (j[:, None], first + j[:, None] + [0, 1], STIFFNESS * np.outer(widths[j] ** -2, [1, -1])),
            (j, first + j, base.period**-2 if self.problem.forcing else 0.0),  # a forced cycle may stand still
        ]
        return _assembled(entries, (count, first + count + 2))

    def _stretch(self, u: Array) -> Array:
        """dx/du."""
        return np.where(self.base.logs, mesh.decoded(u, self.base.logs), 1.0)

    def _normal(self, system: System, profile: Profile, j: int) -> Array:
        """That of the switch at edge j, in the coordinates and then the time."""
        normals = system.normals(mesh.decoded(profile.u[j, 0], profile.logs), profile.edges[j])
        return normals[self.crossings[j].switch] * np.append(self._stretch(profile.u[j, 0]), 1.0)

    def _regions(self, system: System) -> Iterator[tuple[System, slice]]:
        """The smooth equations between two crossings, and their intervals."""
        ends = [0, *self.crossings, len(self.base.u)]
        for k in range(len(ends) - 1):
            yield system if self.sides is None else system.holding(self.sides[k]), slice(ends[k], ends[k + 1])

    def _each(self, name: str, system: System, u: Array, times: Array) -> Array:
        """A method of the system at points in each interval, with its own axes last."""
        x = np.moveaxis(mesh.decoded(u, self.base.logs), -1, 0)
        parts = [getattr(held, name)(x[:, span], times[span]) for held, span in self._regions(system)]
        return np.moveaxis(np.concatenate(parts, axis=-2), (-2, -1), (0, 1))

    def _rates(self, system: System, u: Array, times: Array) -> Array:
        return self._each("rhs", system, u, times) / self._stretch(u)

    def _linearised(self, system: System, u: Array, times: Array) -> tuple[Array, Array]:
        rates, stretch = self._rates(system, u, times), self._stretch(u)
        slopes = self._each("jacobian", system, u, times) * stretch[..., None, :] / stretch[..., None]
        return rates, slopes - (rates * self.base.logs)[..., None] * np.eye(system.size)

    def correct(self, guess: Array, scale: Array, normal: Array, anchor: Array | None = None) -> Array | None:
        z = super().correct(guess, scale, normal, anchor)
        if z is None or not self._stray(z) < STRAY:
            return None
        u = self.profile(z).u  # a view of z. An absent species must not come back through rounding
        u[..., ~self.base.u.any(axis=(0, 1)) & (np.abs(u / self.units).max(axis=(0, 1)) < self.tolerance)] = 0.0
        # Beyond a Hopf point or the birth of a doubled cycle, the family would repeat itself half a period out of step.
        return z if np.vdot(self._halves(self.profile(z)), self._halves(self.base)) > 0 else None

    def _stray(self, z: Array) -> float:
        """What holding the switches changes, in the variables' units."""
        if self.sides is None:
            return 0.0
        profile, system = self.profile(z), self.problem.at(z)
        u, times = VALUES @ profile.pieces, mesh.inside(profile.edges, GAUSS)
        errors = np.abs(
            Collocation(self.problem, self.base, self.at)._rates(system, u, times) - self._rates(system, u, times)
        )
        return float(np.max(np.diff(profile.edges) @ (WEIGHTS @ (errors / self.units))))

    def _spectra(self, z: Array) -> Complex:
        """The eigenvalues of the linearised equations in the middle of each interval, times its length."""
        profile = self.profile(z)
        times = mesh.inside(profile.edges, np.array([0.5]))
        slopes = self._linearised(self.problem.at(z), profile.at(times), times)[1][:, 0]
        return np.linalg.eigvals(np.nan_to_num(slopes)).astype(complex) * np.diff(profile.edges)[:, None]

    def rebased(self, z: Array, heading: Array) -> tuple[Self, Array, Array]:
        """About the cycle z, and on a new mesh if the old one no longer suits it."""
        curve = replace(self, base=self.profile(z), at=z[-1])
        demand = curve._demand(z)
        fits = demand.max() < 1.5 and demand.sum() > 0.6 * len(demand)
        if fits and self.sides is None and np.array_equal(curve._logs(z), curve.base.logs):
            return curve, z, heading
        return curve.remeshed(z, heading, demand) or (curve, z, heading)

    def resolves(self, z: Array) -> bool:
        """Whether the mesh is fine enough to be believed, even if a better one could not be had."""
        return bool(self.profile(z).demand(self.units).max() < 3)

    def _demand(self, z: Array) -> Array:
        widths = np.diff(self.base.edges)
        demand = np.maximum(self.base.demand(self.units), self._spectra(z).real.max(axis=1) / MOST_GROWTH)
        demand = np.maximum(demand, mesh.FEWEST * widths / self.base.period)
        # A last term may vanish by chance, so the neighbours have a say.
        return np.max([demand, *(np.minimum(np.roll(demand / widths, k) * widths / 2, 1.0) for k in (-1, 1))], axis=0)

    def _logs(self, z: Array) -> Mask:
        """The variables that have deep troughs, and that nothing drives through zero."""
        times = mesh.inside(self.base.edges, NODES[:-1]).ravel()
        x = mesh.decoded(self.base.u, self.base.logs).reshape(len(times), -1).T
        logs = (x.min(axis=1) > 0) & (x.min(axis=1) < TROUGH * x.max(axis=1)) | self.base.logs
        for i in np.flatnonzero(logs):
            logs[i] = not np.any(self.problem.at(z).rhs(x * (np.arange(len(x)) != i)[:, None], times)[i] < 0)
        return logs

    @np.errstate(all="ignore")
    def remeshed(self, z: Array, heading: Array, demand: Array | None = None) -> tuple[Self, Array, Array] | None:
        """The cycle near z, which is `base`, and `heading`, on a mesh made for it. None if it is not found there."""
        old = self.base
        logs = self._logs(z)
        system = self.problem.at(z)
        edges = old.edges
        demand = self._demand(z) if demand is None else demand
        if not demand.sum() < MOST_INTERVALS:
            return None
        found: list[Crossing] = []
        sides = None
        if system.switch_count:
            edges, demand = mesh.reseamed(edges, demand, mesh.crossings(system, old.states, edges, self.ranges)[0])
            found, sides = mesh.crossings(system, old.states, edges, self.ranges)
        edges = mesh.spread(edges, demand, [crossing.time for crossing in found])
        times = mesh.inside(edges, NODES[:-1])
        u, moves = old.at(times), self.profile(heading)
        x = mesh.decoded(u, old.logs)
        base = Profile(edges, np.where(logs == old.logs, u, np.where(logs, np.log(x), x)), logs)
        at_edges = {int(np.abs(edges - crossing.time).argmin()): crossing for crossing in found}
        curve = replace(self, base=base, crossings=at_edges, sides=sides)
        turned = replace(old, u=moves.u).at(times) * self._stretch(u) / curve._stretch(base.u)
        turns, within = np.divmod(edges - old.edges[0], old.period)
        delays = np.interp(old.edges[0] + within, old.edges, moves.edges) + turns * moves.period
        heading = point(Profile(delays - (0 if self.problem.forcing else delays[0]), turned, logs), heading[-1])
        guess = point(base, z[-1])
        on_bound = z[-1] in self.problem.between
        new = curve.correct(guess, curve.scale(guess), along_parameter(guess) if on_bound else heading)
        if new is None:
            return None
        new[-1] = z[-1] if on_bound else new[-1]
        return replace(curve, base=curve.profile(new)), new, heading

    @np.errstate(all="ignore")
    def multipliers(self, z: Array) -> Complex:
        """Without the trivial one, and the largest first."""
        profile, system = self.profile(z), self.problem.at(z)
        n, is_free = system.size, not self.problem.forcing
        jumps = {j: self._saltation(system, profile, j) for j in self.crossings}
        if n - is_free == 1:  # Liouville's formula keeps its digits, however large or small the multiplier
            slopes = self._linearised(system, VALUES @ profile.pieces, mesh.inside(profile.edges, GAUSS))[1]
            growth = np.diff(profile.edges) @ np.einsum("jkii,k->j", slopes, WEIGHTS)
            kicks = np.prod([np.linalg.det(jump) for jump in jumps.values()])
            return np.array([bounded_exp(growth) * kicks], dtype=complex)
        # A disturbance may change much faster than the cycle, and needs shorter intervals.
        counts = np.ceil(np.abs(self._spectra(z)).max(axis=1) / 3).clip(1, 16).astype(np.intp)
        edges, starts = mesh.divided(profile.edges, counts), np.cumsum(counts) - counts
        base = Profile(edges, profile.at(mesh.inside(edges, NODES[:-1])), profile.logs)
        fine = replace(self, base=base, crossings={starts[j]: each for j, each in self.crossings.items()})
        slopes = fine._linearised(system, VALUES @ base.pieces, mesh.inside(edges, GAUSS))[1]
        units = self.units.min(axis=(0, 1))
        balance = units / units[:, None]
        blocks = _blocks(slopes * balance * np.diff(edges)[:, None, None, None]).reshape(len(slopes), DEGREE * n, -1)
        maps = -np.linalg.solve(blocks[..., n:], blocks[..., :n])[:, -n:].astype(float)
        for j, jump in jumps.items():
            maps[starts[j] - 1] = (jump * balance) @ maps[starts[j] - 1]
        if is_free:  # only what lies across the flow is carried on, or the shear along it would swamp the rest
            maps = across(maps, fine._rates(system, base.u[:, :1], edges[:-1, None])[:, 0] / units)
        return eigenvalues_of_product(maps)

    def flipping(self, z: Array) -> Array:
        """At a period doubling, the disturbance at each node that a period reverses, of size one in the units."""
        profile, system = self.profile(z), self.problem.at(z)
        slopes = self._linearised(system, VALUES @ profile.pieces, mesh.inside(profile.edges, GAUSS))[1]
        blocks = _blocks(slopes * np.diff(profile.edges)[:, None, None, None])
        for j in self.crossings:
            blocks[j - 1, :, :, -1] = blocks[j - 1, :, :, -1] @ np.linalg.inv(self._saltation(system, profile, j))
        blocks[-1, :, :, -1] *= -1 - NUDGE  # all but singular, so that any right-hand side brings out the disturbance
        matrix = _assembled([(*_block_places(profile.u.shape), blocks)], (profile.u.size, profile.u.size))
        disturbance = spsolve(matrix.tocsc(), self.units.ravel()).reshape(profile.u.shape)
        return disturbance / np.sqrt(np.mean(np.sum((disturbance / self.units) ** 2, axis=-1)))

    def _saltation(self, system: System, profile: Profile, j: int) -> Array:
        """What the switch at edge j does to a disturbance."""
        u, times = profile.pieces[:, [0, -1]], mesh.inside(profile.edges, np.array([0.0, 1.0]))
        rates, normal = self._rates(system, u, times), self._normal(system, profile, j)
        before, after = rates[j - 1, 1], rates[j, 0]
        return np.eye(system.size) + np.outer(after - before, normal[:-1]) / (normal @ np.append(before, 1.0))

    @property
    def least_speed(self) -> float:
        """That of `base` over any interval, in its own extents a period."""
        moves = np.ptp(mesh.decoded(self.base.pieces, self.base.logs), axis=1) / self.ranges
        return float(np.min(moves.max(axis=1) / np.diff(self.base.edges)) * self.base.period)


def point(profile: Profile, parameter: float) -> Array:
    return np.concatenate([profile.u.ravel(), profile.edges, [parameter]])


def along_parameter(z: Array) -> Array:
    return np.append(np.zeros(len(z) - 1), 1.0)


def _blocks(slopes: Array) -> Array:
    """The derivative of each interval's defects in its nodes, from the rates' slopes times its length."""
    identity = np.eye(slopes.shape[-1])
    return SLOPES[:, None, :, None] * identity[:, None] - VALUES[:, None, :, None] * slopes[:, :, :, None]


def _block_places(shape: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    """Their rows and columns, for nodes of this shape."""
    index = np.arange(np.prod(shape)).reshape(shape)
    return index[..., None, None], np.concatenate([index, np.roll(index[:, :1], -1, axis=0)], axis=1)[:, None, None]


def _assembled(entries: Sequence[tuple], shape: tuple[int, int]) -> sparse.coo_array:
    """From triples of rows, columns and values that broadcast together."""
    parts = [[each.ravel() for each in np.broadcast_arrays(*entry)] for entry in entries]
    rows, columns, values = map(np.concatenate, zip(*parts, strict=True))
    return sparse.coo_array((values, (rows, columns)), shape)
