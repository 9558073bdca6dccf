"""The roots around a guess, by Newton's method from many starts at once. A search can miss one; it invents none."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from noisyprey.analysis.roots.local import (
    DUST,
    SINGULAR,
    Admits,
    imbalance,
    is_root,
    local_root,
    newton_steps,
    residual,
    scaled_residual,
    units,
)
from noisyprey.models.system import Array, System

STARTS = 64  # of each kind and for each variable, up to three variables
ITERATIONS = 40  # enough for a triple root, to which each step goes only a third of the way
DECADES = 4  # the starts reach so far above and below the guess
BLUR = 1e-4  # rounding spreads a triple root over this share of its size
IDENTICAL = 1e-9  # states closer than this, in units of the guess, are one
MOST_CANDIDATES = 128
MOST_ROOTS = 16  # a continuum, or a periodic function, offers any number
MOST_SLIDES = 200
PROJECTIONS = 6  # Gauss–Newton steps, each of which doubles the digits


@dataclass(frozen=True, eq=False)
class Search:
    """Distances from `guess` are Euclidean, with each variable in units of its own guess."""

    system: System
    guess: Array

    @cached_property
    def units(self) -> Array:
        """A guess of zero has no size, so the equations give it one."""
        if self.guess.all():
            return np.abs(self.guess)
        return np.where(self.guess == 0, units(self.guess, *residual(self.system, self.guess)), np.abs(self.guess))

    def offset(self, x: Array) -> Array:
        return (x - self.guess) / self.units

    def distance(self, x: Array) -> float:
        return float(np.linalg.norm(self.offset(x)))

    def is_alone(self, root: Array, radius: float) -> bool:
        """Whether the equations are so nearly linear within `radius` of the guess that `root` is their only one."""
        states = self._ball(radius)
        try:
            predicted = np.linalg.solve(residual(self.system, root)[1], imbalance(self.system, states)).T / self.units
        except np.linalg.LinAlgError:
            return False
        actual = (states.T - root) / self.units
        return bool(np.all(np.linalg.norm(predicted - actual, axis=1) <= np.linalg.norm(actual, axis=1) / 2))

    def roots(self, radius: float, admits: Admits = lambda x: np.full(x.shape[:-1], True)) -> Iterator[Array]:
        """Those that starts within `radius`, on the axes and over many decades lead to, roughly the nearest first."""
        ends = self._candidates(radius)
        ends = ends[admits(ends)]
        found = 0
        for _ in range(MOST_CANDIDATES):
            if not len(ends) or found == MOST_ROOTS:
                return
            root = local_root(self.system, ends[0])
            if root is not None and admits(root) and is_root(self.system, root, self.guess):
                found += 1
                yield root
            apart = np.abs(ends - ends[0]) > BLUR * np.minimum(np.abs(ends[0]), np.abs(ends[0] - self.guess))
            ends = ends[apart.any(axis=1)]

    def _candidates(self, radius: float) -> Array:
        """Where Newton's method comes to rest, as rows, the nearest first."""
        ball = self._ball(radius)
        _, shares = _draws(self.system.model.variables)
        signs = np.where(np.roll(shares, 1, axis=1) < 0.25, -1.0, 1.0)  # most roots have the signs of the guess
        decades = signs * np.copysign(self.units, self.guess)[:, None] * 10 ** (DECADES * (2 * shares - 1))
        on_axes = np.where(np.roll(shares, 2, axis=1) < 0.4, 0.0, ball)
        ends = self.newton(np.hstack([ball, decades, on_axes])).T
        return ends[np.argsort(np.linalg.norm(self.offset(ends), axis=1))]

    def _ball(self, radius: float) -> Array:
        return self.guess[:, None] + radius * self.units[:, None] * _draws(self.system.model.variables)[0]

    def newton(self, states: Array) -> Array:
        """Where Newton's method comes to rest from each column, for those from which it does."""
        scale = self.units[:, None]
        before = states
        shares = np.where(np.arange(states.shape[1]) % 4, 1.0, 0.5)  # whole steps overshoot the root of a √x
        ends = []
        for left in reversed(range(ITERATIONS)):
            steps = shares * newton_steps(self.system, states, np.abs(states) + DUST * scale + (states == 0) * scale)
            after = np.where(np.abs(states + steps) <= DUST * np.abs(states), 0.0, states + steps)
            defined = np.isfinite(after).all(axis=0)
            # A multiple root is approached slowly, and one at zero never in relation to its own size.
            allowed = IDENTICAL * np.abs(after) + DUST**2 * scale if left else BLUR * (np.abs(after) + scale)
            done = defined & np.all(np.abs(steps) <= allowed, axis=0)
            vanishing = np.abs(after) <= ITERATIONS * np.abs(steps) + DUST**2 * scale
            ends.append(np.where(vanishing, 0.0, after)[:, done])
            # Step back into the equations' domain: halfway, or only a little after a half step.
            after = np.where(defined, after, states + np.where(shares == 1, 0.5, 0.03) * (before - states))
            going = ~done & np.any(after != states, axis=0)
            if not going.any():
                break
            before = np.where(defined, states, before)[:, going]
            states = after[:, going]
            shares = shares[going]
        return np.hstack(ends)

    def same(self, a: Array, b: Array) -> bool:
        """Whether two roots are one, which rounding has blurred."""
        gap = np.abs(a - b)
        if np.all(gap <= IDENTICAL * np.abs(a)):
            return True
        return bool(np.all(gap <= BLUR * (np.abs(a) + self.units))) and is_root(self.system, (a + b) / 2, a)

    def slide(self, root: Array) -> Array | None:
        """The nearest point of the continuum that `root` lies on, or `root` itself; None if that is not reached."""
        share = 1.0
        for _ in range(MOST_SLIDES):
            _, matrix = scaled_residual(self.system, root, self.units)
            offset = self.offset(root)
            along = offset - np.linalg.pinv(matrix, rtol=SINGULAR) @ matrix @ offset
            if share < BLUR or np.linalg.norm(along) <= IDENTICAL * max(self.distance(root), BLUR):
                clean = np.where(np.abs(root) <= DUST * self.units, 0.0, root)
                return clean if is_root(self.system, clean, root) and self.same(root, clean) else root
            moved = self.project(root - share * along * self.units)
            if is_root(self.system, moved, root) and self.distance(moved) < self.distance(root):
                root = moved
            else:
                share /= 2
        return None

    def project(self, x: Array) -> Array:
        """Gauss–Newton steps, which are the shortest way back to a continuum."""
        for _ in range(PROJECTIONS):
            value, matrix = scaled_residual(self.system, x, self.units)
            step = np.linalg.pinv(matrix, rtol=SINGULAR) @ value * self.units
            x = np.where(np.abs(x - step) <= DUST * self.units, 0.0, x - step)
        return x


@cache
def _draws(variables: tuple[str, ...]) -> tuple[Array, Array]:
    """Points of the unit ball and of the unit cube, as columns. They go by name, so no order of equations matters."""
    count = STARTS * min(len(variables), 3)
    rng = np.random.default_rng(0)
    directions = rng.normal(size=(len(variables), count))
    ball = directions / np.linalg.norm(directions, axis=0) * np.linspace(1, 0, count, endpoint=False)
    cube = rng.permuted(np.tile(np.linspace(0, 1, count), (len(variables), 1)), axis=1)
    ranks = np.argsort(np.argsort(variables))
    return ball[ranks], cube[ranks]
