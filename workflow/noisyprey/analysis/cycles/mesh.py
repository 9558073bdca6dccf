"""A closed curve as one polynomial in each interval of time, and the mesh of intervals that suits it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial import chebyshev, legendre
from numpy.typing import NDArray

from noisyprey.analysis.cycles.forcing_period import GOLDEN
from noisyprey.models.system import Array, System

DEGREE = 6
ACCURACY = 1e-6  # of a variable's unit, for a polynomial's last term. The error is far smaller than that term
FEWEST = 12  # intervals
SLIGHT = 1e-6  # of a variable's unit: a visit beyond a switch that changes less than this is ignored
DEEPEST = -300.0  # logarithm for the equations: rates per head have settled, and products are still floats

NODES = np.sin(np.linspace(0, np.pi / 2, DEGREE + 1)) ** 2  # where in its interval a polynomial is stored
GAUSS = (legendre.leggauss(DEGREE)[0] + 1) / 2  # where it meets the equations
WEIGHTS = legendre.leggauss(DEGREE)[1] / 2
_TERMS = np.linalg.inv(chebyshev.chebvander(2 * NODES - 1, DEGREE))
VALUES = chebyshev.chebvander(2 * GAUSS - 1, DEGREE) @ _TERMS  # from the nodes to the Gauss points
SLOPES = 2 * chebyshev.chebvander(2 * GAUSS - 1, DEGREE - 1) @ chebyshev.chebder(_TERMS)
START = 2 * chebyshev.chebval(-1.0, chebyshev.chebder(_TERMS))  # from the nodes to the slope at the first

Mask = NDArray[np.bool_]


def inside(edges: Array, shares: Array) -> Array:
    """The times at these shares of each interval, a row an interval."""
    return edges[:-1, None] + np.diff(edges)[:, None] * shares


def divided(edges: Array, counts: NDArray[np.intp]) -> Array:
    """With each interval cut into its count of equal parts."""
    return np.interp(np.arange(counts.sum() + 1), np.append(0, np.cumsum(counts)), edges)


def decoded(u: Array, logs: Mask) -> Array:
    """The states, from coordinates whose last axis counts the variables."""
    return np.where(logs, np.exp(np.clip(u, DEEPEST, -DEEPEST)), u)


@dataclass(frozen=True, eq=False)
class Profile:
    """`u[j, k]` holds the coordinates at node k of interval j. An interval's last node is the next one's first."""

    edges: Array
    u: Array
    logs: Mask  # which coordinates are logarithms

    @property
    def period(self) -> float:
        return float(self.edges[-1] - self.edges[0])

    @cached_property
    def pieces(self) -> Array:
        """`u` with each interval's last node."""
        return np.concatenate([self.u, np.roll(self.u[:, :1], -1, axis=0)], axis=1)

    @cached_property
    def _terms(self) -> Array:
        return _TERMS @ self.pieces

    def place(self, times: Array) -> Array:
        """How many intervals into the period."""
        return np.interp(self.edges[0] + (times - self.edges[0]) % self.period, self.edges, np.arange(len(self.edges)))

    def at(self, times: Array) -> Array:
        places = self.place(times)
        j = np.minimum(places.astype(int), len(self.u) - 1)
        return np.einsum("...k,...ki->...i", chebyshev.chebvander(2 * (places - j) - 1, DEGREE), self._terms[j])

    def states(self, times: Array) -> Array:
        """As a `System` takes them, with the variables first."""
        return np.moveaxis(decoded(self.at(times), self.logs), -1, 0)

    def extremes(self) -> Array:
        """Each variable's least and greatest value: the best of many samples, and then of more around it."""
        times = inside(self.edges, np.linspace(0, 1, 16, endpoint=False)).ravel()
        u = self.at(times)
        best = np.array([u.argmin(axis=0), u.argmax(axis=0)])
        padded = np.concatenate([times[-1:] - self.period, times, self.edges[-1:]])
        around = [np.linspace(padded[best + k], padded[best + k + 1], 50) for k in (0, 1)]
        close = np.einsum("seii->sei", self.at(np.concatenate(around)))
        found = np.array([close[:, 0].min(axis=0), close[:, 1].max(axis=0)])
        return np.where(self.logs, np.exp(np.minimum(found, -DEEPEST)), found)

    def units(self, least: Array | float = 0.0) -> Array:
        """What counts as a large change at each node. `least` is in the variables' own terms.

        It is the variable's range. One that barely moves may change by as large a share of itself as the others do,
        and a logarithm may change the more, the deeper it is.
        """
        top = self.u.max(axis=(0, 1))
        ranges = np.ptp(self.u, axis=(0, 1))
        sizes = np.where(self.logs, 1.0, np.abs(self.u).max(axis=(0, 1)))
        seen = sizes > 1e-14 * sizes.max()  # the others are zero, but for rounding
        swing = min(np.max(ranges[seen] / sizes[seen]), 1.0)
        ranges = np.maximum(np.maximum(ranges, swing * sizes), np.where(self.logs, 0.0, least))
        ranges = np.where(seen, ranges, ranges.max())
        return np.where(self.logs, np.minimum(ranges, 1 + top - self.u), ranges)

    def demand(self, units: Array) -> Array:
        """How many intervals each one should be."""
        last = np.max(np.abs(self._terms[:, -1]) / units.min(axis=1), axis=1)
        return (last / ACCURACY) ** (1 / DEGREE)


@dataclass(frozen=True)
class Crossing:
    """Where a cycle meets a switch."""

    time: float
    switch: int
    level: float  # the greater of the switch's two sides


def crossings(
    system: System, states: Callable[[Array], Array], edges: Array, ranges: Array
) -> tuple[list[Crossing], Array]:
    """The crossings between the first edge and the last, and the switches' sides before, between and after them."""

    def sides(times: Array) -> Array:
        return system.sides(states(times), times)[: system.switch_count]

    times = inside(edges, GAUSS).ravel()
    sampled = sides(times)
    flips = np.flatnonzero((sampled[:, 1:] != sampled[:, :-1]).any(axis=0))
    before, after = times[flips], times[flips + 1]
    for _ in range(30 if len(flips) else 0):
        middle = (before + after) / 2
        same = (sides(middle) == sampled[:, flips]).all(axis=0)
        before, after = np.where(same, middle, before), np.where(same, after, middle)
    ends = np.concatenate([edges[:1], after, edges[-1:]])
    probes = inside(ends, np.array([GOLDEN]))[:, 0]
    x = states(probes)
    regions = system.sides(x, probes).T
    found, held = [], [regions[0]]
    for k, (old, new) in enumerate(zip(sides(before).T, sides(after).T, strict=True), start=1):
        change = system.rhs(x[:, k], probes[k]) - system.holding(held[-1]).rhs(x[:, k], probes[k])
        if not np.all(np.abs(change) * (ends[k + 1] - ends[k]) < SLIGHT * ranges):
            switch = int(np.argmax(old != new))
            found.append(Crossing(ends[k], switch, max(old[switch], new[switch])))
            held.append(regions[k])
    return found, np.array(held)


def beyond(system: System, crossing: Crossing, point: Array, units: Array) -> float:
    """By how much the switch's argument is past its jump at `point`, a state and then a time.

    The equations give only a switch's side and its normal, so the jump is looked for along that normal.
    """
    normal = system.normals(point[:-1], point[-1])[crossing.switch]
    way = normal * units**2 / np.linalg.norm(normal * units)
    moves = np.geomspace(1e-12, 1, 80)
    moves = np.concatenate([-moves[::-1], moves])
    for _ in range(5):
        line = point[:, None] + way[:, None] * moves
        past = system.sides(line[:-1], line[-1])[crossing.switch] >= crossing.level
        if not (jumps := np.flatnonzero(~past[:-1] & past[1:])).size:
            return np.nan
        k = jumps[np.abs(moves[jumps]).argmin()]
        moves = np.linspace(moves[k], moves[k + 1], 256)
    return float(-moves[0] * (normal @ way))


def spread(edges: Array, demand: Array, fixed: list[float]) -> Array:
    """New edges that share the `demand` of the old intervals evenly, and include the `fixed` times."""
    total = np.append(0, np.cumsum(demand))
    ends = np.interp([edges[0], *fixed, edges[-1]], edges, total)
    return np.interp(divided(ends, np.ceil(np.diff(ends)).astype(np.intp).clip(1)), total, edges)


def reseamed(edges: Array, demand: Array, found: list[Crossing]) -> tuple[Array, Array]:
    """The same intervals and their demand over a period that begins far from every crossing, and near the time 0."""
    period = edges[-1] - edges[0]
    ends = np.array([edges[0], *(crossing.time for crossing in found), edges[-1]])
    seam = inside(ends, np.array([GOLDEN]))[np.diff(ends).argmax(), 0]
    twice = np.append(edges, edges[1:] + period)
    new = np.concatenate([[seam], twice[(seam < twice) & (twice < seam + period)], [seam + period]])
    total = np.append(0, np.cumsum(np.tile(demand, 2)))
    return new - period * (seam > period), np.diff(np.interp(new, twice, total))
