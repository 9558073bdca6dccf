"""The Hopf, fold and branch-point curves of a flow's equilibria in a rectangle of two parameters.

All equilibria are sought on a lattice and followed along its lines. Wherever an eigenvalue crosses, a curve starts.
"""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, product

import numpy as np

from noisyprey.analysis.bifurcation import loci
from noisyprey.analysis.bifurcation.codimension_two import (
    SCARCE,
    Special,
    dies_out,
    is_proper,
    is_singular,
    lyapunov_coefficient,
    special_points,
)
from noisyprey.analysis.bifurcation.continuation import Node, Walk, between, walk
from noisyprey.analysis.bifurcation.loci import Crossing, Family, Fold, HopfLocus, Invasion, Line, Locus, spectrum
from noisyprey.analysis.roots.box import roots_in
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

# Shares of the window. The outer lines lie just inside, since a model often degenerates where a parameter is zero,
# and none is a round number, at which a curve might run along it.
LINES = (0.00103, 0.1871, 0.3963, 0.6089, 0.8117, 0.99897)
SAME = 1e-4  # of the scale: two points so close are one
NEUTRAL = 1e-11  # of the largest eigenvalue: a smaller real part has no sign
BESIDE = 0.03  # of the scale: the distance from a special point at which another curve is picked up
NEAR_FRAME = 0.02  # of the scale: a curve that gets so close has reached it
CHORD = 4e-3  # of the scale: the gap between a drawn chord and the curve
SHORT_OF_END = 0.99  # of a last step
MOST_CURVES = 200
WORDS = {"hopf": "a Hopf curve", "fold": "a fold curve", "branch_point": "a curve of branch points"}

Seed = tuple[Locus, Array]


@dataclass(frozen=True)
class Loss:
    kind: str  # of the curve
    z: Array
    cause: str


@dataclass(frozen=True)
class Trace:
    """A curve, as its steps and its points. It is cut where it leaves the box, or its Hopf points end."""

    kind: str
    steps: list[Node]
    halves: list[list[Node]]  # the steps of each walk from the seed

    def holds(self, z: Array) -> bool:
        return _passes(self.steps, z)

    def points(self) -> list[Seed]:
        """In order, and close enough to be joined by straight lines."""
        first, *others = ([point for step in half for point in _along(step)] for half in self.halves)
        return [*reversed(first), (self.steps[0].curve, self.steps[0].z), *chain(*others)]


@dataclass
class Plane:
    family: Family
    traces: list[Trace] = field(default_factory=list)
    special: list[Special] = field(default_factory=list)
    losses: list[Loss] = field(default_factory=list)
    exits: list[Seed] = field(default_factory=list)  # where stable equilibria leave a line without a bifurcation
    degenerate: bool = False  # whether the Lyapunov coefficient vanishes all along a Hopf curve

    def points(self, kind: str) -> list[Array]:
        """In order of the first parameter, then of the second and the state."""
        found = [point.z for point in self.special if point.kind == kind]
        low, high = self.family.window.T
        return sorted(found, key=lambda z: (*((z[-2:] - low) / (high - low)).round(9), *z[:-2]))

    def doubt(self, kind: str) -> str:
        """Why there may be more curves or points of a kind than were found, or nothing."""
        carriers = {"bogdanov_takens": ("fold", "hopf"), "cusp": ("fold",), "bautin": ("hopf",)}.get(kind, (kind,))
        if kind == "bautin" and self.degenerate:
            return "the first Lyapunov coefficient is zero all along a Hopf curve"
        return next((self.describe(loss) for loss in self.losses if loss.kind in (*carriers, Line.kind)), "")

    def describe(self, loss: Loss) -> str:
        place = ", ".join(f"{name} = {at:.6g}" for name, at in zip(self.family.vary, loss.z[-2:], strict=True))
        return f"{WORDS.get(loss.kind, 'a branch of equilibria')} is lost at {place}: {loss.cause}"


@np.errstate(all="ignore")
def map_plane(system: System, vary: tuple[str, str], window: Array, box: Array, levels: Array) -> Plane:
    """`levels` has a row for each parameter: its values at the shares `LINES` of the window."""
    family = Family(system, vary, window, box, np.ones(system.size), np.ones(system.size))
    lattice = [z for place in product(*levels) for z in equilibria_at(family, np.array(place))]
    if not lattice:
        raise AnalysisError("no equilibrium was found in the box anywhere in the plane; give another `within`")
    sizes = [column[column > 0] if column.any() else [1.0] for column in np.abs(lattice).T[:-2]]
    lower, upper = np.array([np.quantile(column, [0.25, 0.75]) for column in sizes]).T
    plane = Plane(replace(family, small=lower / 10, large=100 * upper))
    seeds = [
        seed
        for fixed, row in zip((-2, -1), levels, strict=True)
        for level in row
        for seed in _scan(plane, fixed, level, levels[-3 - fixed], [z for z in lattice if z[fixed] == level])
    ]
    queue = deque(sorted(seeds, key=lambda seed: seed[0].kind == "hopf"))
    while queue:
        queue += _follow(plane, *queue.popleft())
        if len(plane.traces) > MOST_CURVES:
            raise AnalysisError(f"there are more than {MOST_CURVES} curves; give a smaller box or window")
    return plane


def equilibria_at(family: Family, place: Array, guesses: Sequence[Array] = ()) -> list[Array]:
    """Those with a Jacobian. With `guesses`, nothing else is tried."""
    roots = roots_in(family.at(place), family.box, guesses, effort=0 if guesses else 1)
    if roots.on_continua and not guesses:
        raise AnalysisError(
            "the equilibria form a continuum; if the model conserves a total, use it to remove a variable, "
            "or else leave the continuum out of `within`"
        )
    points = [np.append(x, place) for x in roots.isolated]
    return [z for z in points if np.isfinite(family.linearised(z)).all()]


def stability(family: Family, z: Array) -> float:
    """The sign of the largest real part: −1 at a stable equilibrium, and zero where rounding would decide."""
    values = spectrum(family.linearised(z))
    leading = values.real.max()
    return float(np.sign(leading)) if abs(leading) > NEUTRAL * np.abs(values).max() else 0.0


def _scan(plane: Plane, fixed: int, level: float, stops: Array, starts: list[Array]) -> Iterator[Seed]:
    """The bifurcations on one line, on the branches through `starts` and on those that cross them."""
    family, moving = plane.family, -3 - fixed
    known: list[Node] = []
    while starts:
        z = starts.pop(0)
        if _passes(known, z):
            continue
        line = Line(family, family.absent(z, z[:-2] == 0), fixed, level)
        for way in _walks(plane, line, z, np.eye(len(z))[moving], {moving: (stops[0], stops[-1])}):
            known += way.nodes[:-1]
            plane.exits += _exit(way)
            for step, after in zip(way.nodes, way.nodes[1:], strict=False):
                for locus, point in _crossings(step, after, moving):
                    yield locus, point
                    if locus.kind == "branch_point":
                        beside = _crossing_branch(locus, point, moving)
                        starts += [z for z in beside if stops[0] < z[moving] < stops[-1]]


def _exit(way: Walk) -> Iterator[Seed]:
    """Where a stable equilibrium leaves the box, or runs into a singular state, and the curve on which it does."""
    if len(way.nodes) < 2 or (way.reason != loci.OUTSIDE and way.end != "lost"):
        return
    step = way.nodes[-2]
    family, absent = step.curve.family, step.curve.absent
    z = _end(step, family.excess) if way.reason == loci.OUTSIDE else way.nodes[-1].z
    if stability(family, step.z) >= 0:
        return
    if is_singular(step.curve, z):
        index = int(np.where(absent, np.inf, np.abs(z[:-2]) / family.small).argmin())
        level = SCARCE * family.small[index] / 2
        edge = Line(family, absent, index, level)
        yield edge, step.z + (z - step.z) * (step.z[index] - level) / (step.z - z)[index]
    elif way.reason == loci.OUTSIDE and not dies_out(step.curve, z):
        gaps = np.where(absent[:, None], np.inf, np.abs(family.box - z[:-2, None]) / family.small[:, None])
        index, side = divmod(int(gaps.argmin()), 2)
        yield Line(family, absent, index, family.box[index, side]), z


@np.errstate(all="ignore")
def borders(plane: Plane) -> list[Trace]:
    """The curves through the `exits`, as far as they can be followed. They only help to shade the regions."""
    found = Plane(plane.family)
    for seed in plane.exits:
        _follow(found, *seed)
    return found.traces


def _crossings(step: Node, after: Node, moving: int) -> Iterator[Seed]:
    """The real parts in their order are continuous, so each that changes sign has a zero. No neutral saddle has."""
    family, absent = step.curve.family, step.curve.absent

    def ordered(z: Array) -> Array:
        return np.sort(spectrum(family.linearised(z)))

    def real_part(rank: int, z: Array) -> float:
        return float(ordered(z)[rank].real)

    first, last = ordered(step.z), ordered(after.z)
    signed = np.maximum(np.abs(first.real), np.abs(last.real)) > NEUTRAL * np.abs([first, last]).max()
    for rank in np.flatnonzero(signed & (first.real * last.real < 0)).tolist():
        z = step.z + (after.z - step.z) * first[rank].real / (first - last)[rank].real
        with suppress(AnalysisError, ValueError):  # where branches cross, the chord's point must do
            located = step.locate(partial(real_part, rank), SAME / 100)
            z = z if located is None else located
        if family.excess(z) > 0 or dies_out(step.curve, z):  # the branch on the axis sees that crossing
            continue
        value = ordered(z)[rank]
        block = family.block(z, absent, value)
        if abs(value.imag) > abs(value.real):
            yield HopfLocus(family, absent, block, abs(value.imag)), z
        elif absent[block].all():
            yield Invasion(family, absent, block), z
        elif step.direction[moving] * after.direction[moving] < 0:
            yield Fold(family, absent, block), z
        else:
            crossing = Crossing(family, absent, block, np.zeros(len(absent)), np.eye(2)[moving])
            yield replace(crossing, left=crossing.left_at(z)), z


def _crossing_branch(locus: Locus, z: Array, moving: int) -> Iterator[Array]:
    """Equilibria just beside a branch point, since the other branch may end before it meets the lattice."""
    family, scale = locus.family, locus.scale(z)
    null = loci.null_vectors(family.linearised(z), scale[:-2])[1]
    guesses = [z[:-2] + reach * null for reach in (-10, -1, -0.1, 0.1, 1, 10)]
    for side in (-BESIDE, BESIDE):
        yield from equilibria_at(family, (z + side * scale * np.eye(len(z))[moving])[-2:], guesses)


def _walks(plane: Plane, locus: Locus, z: Array, heading: Array, bounds: dict) -> Iterator[Walk]:
    """Both ways from `z`, unless the curve closes. A loss is recorded."""
    for sign in (1, -1):
        way = walk(locus, z, sign * heading, bounds)
        end = way.nodes[-1].z
        low, high = plane.family.window.T
        at_frame = np.any(np.minimum(end[-2:] - low, high - end[-2:]) < NEAR_FRAME * locus.scale(end)[-2:])
        if way.reason == loci.UNFOLDED or (way.end == "lost" and not (at_frame or dies_out(locus, end))):
            plane.losses.append(Loss(locus.kind, end, way.reason))
        yield way
        if way.end == "closed":
            return


def _follow(plane: Plane, locus: Locus, guess: Array) -> list[Seed]:
    """Add the curve near `guess`, if it is new. Its Bogdanov–Takens points lead to others."""
    heading = locus.heading(guess)
    z = None if heading is None else locus.correct(guess, locus.scale(guess), heading)
    if any(trace.kind == locus.kind and trace.holds(guess if z is None else z) for trace in plane.traces):
        return []
    if z is None or heading is None:
        plane.losses.append(Loss(locus.kind, guess, "stability changes there, but no smooth curve passes"))
        return []
    found: list[Special] = []
    halves = []
    for way in _walks(plane, locus, z, heading, dict(zip((-2, -1), plane.family.window, strict=True))):
        steps = way.nodes[:-1]
        try:
            if steps and way.reason in (loci.OUTSIDE, loci.SADDLE):
                steps[-1] = _cut(steps[-1], found)
            # Other curves may cross where a fold curve is cut, so its last step is searched whole.
            for step in [*steps[:-1], *map(_short_of_end, steps[-1:])] if locus.kind == "hopf" else way.nodes[:-1]:
                found += special_points(step)
        except AnalysisError as error:
            plane.losses.append(Loss(locus.kind, way.nodes[-1].z, f"its special points cannot be told, as {error}"))
        halves.append(steps)
    steps = [step for half in halves for step in half]
    if not steps:
        return []
    plane.traces.append(Trace(locus.kind, steps, halves))
    plane.degenerate |= locus.kind == "hopf" and _is_degenerate(steps[::4])
    seeds: list[Seed] = []
    for point in found:
        if not any(known.kind == point.kind and _same(known.z, point.z, locus) for known in plane.special):
            plane.special.append(point)
            seeds += _other_curve(plane, point) if point.kind == "bogdanov_takens" else []
    return seeds


def _is_degenerate(steps: Sequence[Node]) -> bool:
    """Whether the Lyapunov coefficient is zero along most of a Hopf curve's length."""
    zero = [lyapunov_coefficient(step.curve, step.z) == 0 for step in steps]
    lengths = [np.linalg.norm(_chord(step)) for step in steps]
    return bool(np.dot(zero, lengths) > sum(lengths) / 2)


def _cut(step: Node, found: list[Special]) -> Node:
    """The last step, up to the edge of the box or the Bogdanov–Takens point, which is added to `found`."""
    locus = step.curve
    assert step.ahead is not None
    if isinstance(locus, HopfLocus) and locus.squared_frequency(step.ahead) <= 0:
        z = _end(step, locus.squared_frequency)
        if is_proper(locus, z):
            found.append(Special("bogdanov_takens", z, locus))
        step = replace(step, ahead=z)
    assert step.ahead is not None
    return replace(step, ahead=_end(step, locus.family.excess)) if locus.family.excess(step.ahead) > 0 else step


def _end(step: Node, test: Callable[[Array], float]) -> Array:
    """The zero of `test`. On an axis other curves cross, so the step is halved for as long as that works."""
    near, far = step.z, step.ahead
    assert far is not None
    sign = np.sign(test(near))
    with suppress(AnalysisError, ValueError):
        if (z := step.locate(test)) is not None:
            return z
    while np.abs((far - near) / step.scale).max() > SAME**2:
        if (middle := between(step.curve, near, far, step.scale, 0.5)) is None:
            break
        near, far = (middle, far) if np.sign(test(middle)) == sign else (near, middle)
    return near + (far - near) * test(near) / (test(near) - test(far))


def _short_of_end(step: Node) -> Node:
    """The last step of a Hopf curve without its end, at which the Lyapunov coefficient may have no value."""
    assert step.ahead is not None
    z = between(step.curve, step.z, step.ahead, step.scale, SHORT_OF_END)
    return replace(step, ahead=step.z if z is None else z)


def _other_curve(plane: Plane, point: Special) -> Iterator[Seed]:
    """The fold and the Hopf curve that meet at a Bogdanov–Takens point may be too small to cross the lattice."""
    family, absent, block = plane.family, point.locus.absent, point.locus.block
    if isinstance(point.locus, HopfLocus):
        if not any(trace.kind != "hopf" and trace.holds(point.z) for trace in plane.traces):
            yield Fold(family, absent, block), point.z
        return
    hopf = HopfLocus(family, absent, block, 0.0)
    if (heading := hopf.heading(point.z)) is not None:
        for side in (-BESIDE, BESIDE):
            z = hopf.correct(point.z + side * heading, hopf.scale(point.z), heading)
            if z is not None and hopf.squared_frequency(z) > 0 and is_proper(hopf, z):
                yield hopf, z


def _chord(step: Node) -> Array:
    assert step.ahead is not None
    return (step.ahead - step.z) / step.scale


def _same(first: Array, second: Array, locus: Locus) -> bool:
    return bool(np.all(np.abs(first - second) <= SAME * locus.scale(first)))


def _passes(steps: Sequence[Node], z: Array) -> bool:
    """Whether `z` is a point of one of the steps."""
    if not steps:
        return False
    scales = np.array([step.scale for step in steps])
    offsets = (z - np.array([step.z for step in steps])) / scales
    chords = np.array([_chord(step) for step in steps])
    lengths = np.linalg.norm(chords, axis=1)
    shares = np.clip(np.nan_to_num(np.sum(offsets * chords, axis=1) / lengths**2), 0, 1)
    gaps = np.linalg.norm(offsets - shares[:, None] * chords, axis=1)
    for k in np.flatnonzero(gaps <= lengths / 4 + SAME).tolist():
        with suppress(AnalysisError):
            if gaps[k] <= SAME or _same(steps[k].toward_next(shares[k]), z, steps[k].curve):
                return True
    return False


def _along(step: Node) -> Iterator[tuple[Locus, Array]]:
    """A step's end, and more points before it the more it bends in the plane."""
    assert step.ahead is not None
    bend = _chord(step) - step.direction / step.scale * np.linalg.norm(_chord(step))
    pieces = 1 + int(np.sqrt(np.linalg.norm(bend[-2:]) / (4 * CHORD)))
    for share in np.linspace(0, 1, pieces + 1)[1:]:
        if (z := between(step.curve, step.z, step.ahead, step.scale, share)) is not None:
            yield step.curve, z
