"""Families of cycles of a flow as a parameter varies: where they start, their special points, and how they end."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from noisyprey.analysis.bifurcation.branch import parameter_scale
from noisyprey.analysis.bifurcation.collocation import Collocation, Problem, along_parameter, point
from noisyprey.analysis.bifurcation.continuation import Node, walk
from noisyprey.analysis.bifurcation.floquet import DOUBLING, NEARBY, special_points
from noisyprey.analysis.bifurcation.hopf import Hopf
from noisyprey.analysis.cycles import mesh
from noisyprey.analysis.cycles.closed_orbit import Cycle
from noisyprey.analysis.cycles.forcing_period import GOLDEN, forcing_period
from noisyprey.analysis.cycles.mesh import NODES, Profile
from noisyprey.analysis.equilibrium import Complex
from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.forcing import wave_periods
from noisyprey.models.system import Array, System

HOMOCLINIC, SADDLE_NODE = "homoclinic orbit", "saddle-node on the cycle"
BOUND, CLOSED, HOPF, HALVING, VANISHING, LOST = "bound", "closed", "Hopf point", "period halving", "extinction", "lost"

SETTLED = 1e-7  # of the parameter: it has reached its limit once it moves less while the period grows by LONGER
LONGER = 1.3
LINGERING = 1e-2  # a cycle this much slower somewhere than on average is passing an equilibrium
SHRUNK = 1e-3  # of its greatest: a cycle, or the difference of its halves, is then all but gone
RARE = 1e-5  # the same for a population's peak
UNSEEN = 1e-3  # of the longest step in the parameter
FADED = 1e-8  # of the largest variable: about the error of shooting
FIRST_SPLIT = 2e-3  # the asymmetry of the first doubled cycle


@dataclass(frozen=True, eq=False)
class Member:
    """One cycle of a family."""

    curve: Collocation
    z: Array
    at: float
    period: float
    minimum: Array
    maximum: Array
    multipliers: Complex  # without the trivial one, and the largest first
    kind: str = ""  # of special point

    @property
    def multiplier(self) -> float:
        """The largest; its modulus, if it is complex."""
        first = self.multipliers[0]
        return float(abs(first) if first.imag else first.real)

    @property
    def extremes(self) -> Array:
        return np.array([self.minimum, self.maximum])


@dataclass(frozen=True)
class Family:
    members: list[Member]  # in order along it
    ends: tuple[str, str]  # what lies before the first and after the last
    cause: str = ""  # why it was lost

    @property
    def special(self) -> list[Member]:
        return [member for member in self.members if member.kind]


def _member(curve: Collocation, z: Array, kind: str = "") -> Member:
    profile = curve.profile(z)
    minimum, maximum = profile.extremes()
    return Member(curve, z, float(z[-1]), profile.period, minimum, maximum, curve.multipliers(z), kind)


@dataclass
class _Log:
    """Watches one walk: keeps its cycles, puts the special ones between them, and sees where the family ends."""

    enough: Callable[[Member], bool]
    members: list[Member] = field(default_factory=list)
    steps: list[Member] = field(default_factory=list)  # those at the nodes
    cause: str = ""

    def __call__(self, nodes: Sequence[Node]) -> str | None:
        try:
            return self._note(nodes)
        except AnalysisError as error:
            self.cause = str(error)
            return LOST

    def _note(self, nodes: Sequence[Node]) -> str | None:
        new = _member(nodes[-1].curve, nodes[-1].z)
        _require_sound(new)
        self.steps.append(new)
        if len(nodes) == 1:
            self.members.append(new)
            return None
        node = nodes[-2]
        home = self._home(node) if len(nodes) > 3 else None
        found = special_points(node, nodes[-1], [each.multipliers for each in self.steps[-3:]])
        if new.curve.least_speed < LINGERING and abs(new.at - node.z[-1]) < UNSEEN * node.scale[-1]:
            found = iter(())  # the endless folds and doublings beside a saddle-focus have become one point
        for _, kind, z in sorted(found, key=lambda entry: entry[0]):
            if home and np.linalg.norm((z - node.z) / node.scale) > np.linalg.norm((home.z - node.z) / node.scale):
                break
            self.members.append(_member(node.curve, z, kind))
            if self.enough(self.members[-1]):
                return kind
        self.members.append(home or new)
        return CLOSED if home else self._end()

    def _home(self, node: Node) -> Member | None:
        """The first cycle, if the step from `node` passes it again."""
        first = self.steps[0]
        with suppress(AnalysisError):
            if abs(self.steps[-1].period / first.period - 1) < 0.5:
                z = node.locate(lambda z: z[-1] - first.at, 1e-7)
                if z is not None and _alike(member := _member(node.curve, z), first, 1e-4):
                    return member if abs(member.period / first.period - 1) < 1e-5 else None
        return None

    def _end(self) -> str | None:
        before, last = self.steps[-2:]
        problem = last.curve.problem
        if abs(last.at - before.at) > 1e-3 * parameter_scale(last.at, *problem.between):
            return None
        widths = np.array([each.maximum - each.minimum for each in self.steps])
        if not problem.forcing and np.all(widths[-1] <= SHRUNK * widths.max(axis=0) + 1e-12 * np.abs(last.maximum)):
            return HOPF
        peaks = np.max([each.maximum for each in self.steps], axis=0)
        if np.any((last.minimum > 0) & (last.maximum < RARE * peaks) & (peaks > 1e-12 * peaks.max())):
            return VANISHING
        if last.curve.asymmetry < min(before.curve.asymmetry, SHRUNK) and (birth := _birth(last)):
            self.members.append(replace(birth, period=2 * birth.period, multipliers=birth.multipliers**2, kind=HALVING))
            return HALVING
        return self.endless(SETTLED)

    def endless(self, tolerance: float) -> str | None:
        """Whether only the period still grows, and why. In a canard explosion the cycle's shape changes too."""
        last = self.steps[-1]
        if last.curve.problem.forcing or last.curve.least_speed > LINGERING or (middle := self._shorter(last)) is None:
            return None
        size = max(abs(last.at), 20 * parameter_scale(last.at, *last.curve.problem.between))
        recent = [each.at for each in self.steps[self.steps.index(middle) :]]
        if np.ptp(recent) > tolerance * size or not _alike(middle, last, 1e-2):
            return None
        # Towards a saddle's loop the parameter converges exponentially in the period T; towards a saddle-node, as 1/T².
        kind = HOMOCLINIC
        if first := self._shorter(middle):
            at, period = np.array([(each.at, each.period) for each in (first, middle, last)]).T
            earlier, later = np.diff(at) / np.diff(period**-2)
            kind = SADDLE_NODE if abs(later / earlier - 1) < 0.15 else HOMOCLINIC
        self.members[-1] = replace(self.members[-1], kind=kind)
        return kind

    def _shorter(self, member: Member) -> Member | None:
        """The latest cycle whose period is shorter by the factor LONGER."""
        return next((each for each in reversed(self.steps) if LONGER * each.period < member.period), None)


def _alike(one: Member, other: Member, tolerance: float) -> bool:
    return bool(np.all(np.abs(one.extremes - other.extremes) <= tolerance * other.curve.ranges))


def _require_sound(member: Member) -> None:
    problem, profile = member.curve.problem, member.curve.profile(member.z)
    if not (member.curve.resolves(member.z) and np.isfinite(member.multipliers).all()):
        raise AnalysisError("no mesh resolves the next cycle")
    if problem.system.model.forced:
        times = mesh.inside(profile.edges, mesh.GAUSS).ravel()
        shift = profile.period * (1 if problem.forcing else GOLDEN)
        now, later = (problem.at(member.z).rhs(profile.states(times), times + each) for each in (0, shift))
        if np.any(np.abs(later - now).mean(axis=1) > 1e-5 * (np.abs(now).max(axis=1) + member.curve.ranges / shift)):
            raise AnalysisError("the forcing no longer repeats with the cycle")


@dataclass(frozen=True)
class Start:
    """A cycle on its mesh, and the way on from it."""

    curve: Collocation
    z: Array
    heading: Array

    def reversed(self) -> "Start":
        return replace(self, heading=-self.heading)

    @np.errstate(all="ignore")
    def follow(
        self,
        origin: str = "",
        enough: Callable[[Member], bool] = lambda _: False,
        within: tuple[float, float] | None = None,
    ) -> Family:
        """To the family's end, or to the first special point that is `enough`. `origin` is what lies behind."""
        log = _Log(enough)
        problem = replace(self.curve.problem, watch=log)
        taken = walk(replace(self.curve, problem=problem), self.z, self.heading, {-1: within or problem.between})
        end = {"bound": BOUND, "stopped": taken.reason}.get(taken.end, LOST)
        if end == LOST and log.members and log.members[-1] is log.steps[-1]:
            end = log.endless(100 * SETTLED) or LOST  # five digits are still an answer
        return Family(log.members, (origin, end), (log.cause or taken.reason) if end == LOST else "")

    def both_ways(self) -> Family:
        up = self.follow(CLOSED)
        if up.ends[1] == CLOSED:
            return up
        down = self.reversed().follow()
        members = down.members[:0:-1] + (up.members or [_member(self.curve, self.z)])
        return Family(members, (down.ends[1], up.ends[1]), down.cause or up.cause)


def _settled(curve: Collocation, z: Array, heading: Array) -> Start | None:
    """The cycle near a guess, across `heading`. The first mesh is made from the guess, and the second from a cycle."""
    for _ in range(2):
        if (found := curve.remeshed(z, heading)) is None:
            return None
        curve, z, heading = found
    return Start(curve, z, heading)


def start_at(
    system: System, vary: str, between: tuple[float, float], cycle: Cycle, given: float | None = None
) -> Start:
    """From a cycle of `system`, towards greater values. `given` is the forcing's period, if the equations hide it."""
    edges = cycle.orbit.times[:: len(NODES) - 1]  # the solver's steps
    edges = np.unique(edges)
    exact = cycle.orbit.exact_at(mesh.inside(edges, NODES[:-1]).ravel())
    logs = np.all(exact.real > 0, axis=1) & (cycle.minimum < 1e-6 * cycle.maximum)
    u = np.where(logs[:, None], wide.log_sizes(exact), wide.values(exact))
    u[_faded(system, cycle)] = 0.0
    problem = Problem(system, vary, between)
    if system.model.forced and (period := forcing_period(system, cycle.states[:, ::100], given)):
        problem = replace(
            problem,
            forcing=partial(_forcing_at, system, vary, period),
            turns=round(cycle.period / period),
            least=0.1 * np.maximum(np.abs(cycle.maximum), np.abs(cycle.minimum)),  # the forcing may fade away
        )
    base = Profile(edges, u.T.reshape(len(edges) - 1, mesh.DEGREE, -1), logs)
    z = point(base, system.parameters[vary])
    if (start := _settled(Collocation(problem, base, z[-1]), z, along_parameter(z))) is None:
        raise AnalysisError(f"the family of cycles is lost at its start, {vary} = {z[-1]:g}: no mesh resolves it")
    return replace(start, z=np.append(start.z[:-1], z[-1]))


def _faded(system: System, cycle: Cycle) -> mesh.Mask:
    """The variables that are only what is left of a transient: tiny, and of no effect on the others."""
    sizes = np.abs(cycle.states).max(axis=1)
    tiny = (sizes < FADED * sizes.max()) & (cycle.minimum * cycle.maximum <= 0)
    rates, without = (system.rhs(cycle.states * kept[:, None], cycle.times) for kept in (sizes >= 0, ~tiny))
    return tiny & np.all((np.abs(rates - without).max(axis=1) <= FADED * np.abs(rates).max(axis=1))[~tiny])


def _forcing_at(system: System, vary: str, period: float, at: float) -> float:
    """The forcing's period stretches as its longest wave does. Each cycle is checked against the equations."""
    own, other = (wave_periods(system.model, {**system.parameters, **change}) for change in ({}, {vary: at}))
    return period * max(other, default=np.nan) / max(own) if own else period


def family_through(system: System, vary: str, between: tuple[float, float], cycle: Cycle) -> Family:
    """The family of a cycle of `system`, followed both ways."""
    return start_at(system, vary, between, cycle).both_ways()


def family_from_hopf(system: System, vary: str, between: tuple[float, float], hopf: Hopf) -> Family:
    """The cycles born at a Hopf point that is not degenerate. The normal form gives only the first guess."""
    offset = parameter_scale(hopf.at, *between) / 100
    squared = min(offset * abs(hopf.transversality.real / hopf.c1), 1e-3 * hopf.frequency / abs(hopf.coefficient))
    angles = np.linspace(0, 2 * np.pi, mesh.FEWEST + 1)
    wave = 2 * (np.exp(1j * mesh.inside(angles, NODES[:-1]))[..., None] * hopf.q).real
    for radius in np.sqrt(squared) * np.array([1.0, 0.2, 0.04, 0.008]):
        shift = -hopf.c1 * radius**2 / hopf.transversality.real
        frequency = hopf.frequency + hopf.transversality.imag * shift + hopf.coefficient.imag * radius**2
        base = Profile(angles / frequency, hopf.equilibrium + radius * wave, np.zeros(system.size, dtype=bool))
        curve, guess = Collocation(Problem(system, vary, between), base, hopf.at), point(base, hopf.at + shift)
        start = _settled(curve, guess, point(Profile(0 * angles, wave, base.logs), 0.0))
        if start and between[0] <= start.z[-1] <= between[1] and (family := start.follow(HOPF)).members:
            return family
    end = LOST if between[0] <= hopf.at + shift <= between[1] else BOUND
    return Family([_member(curve, guess)], (HOPF, end), "no cycle is found beside the Hopf point")


def doubled_family(doubling: Member) -> Family:
    """The cycles of twice the period that are born at a period doubling."""
    old, once = doubling.curve, doubling.curve.profile(doubling.z)
    base = Profile(np.append(once.edges, once.edges[1:] + once.period), np.concatenate([once.u, once.u]), once.logs)
    curve = Collocation(replace(old.problem, turns=2 * old.problem.turns), base, doubling.at)
    split = old.flipping(doubling.z)
    away = point(Profile(0 * base.edges, np.concatenate([split, -split]), base.logs), 0.0)
    birth = replace(doubling, period=base.period, multipliers=doubling.multipliers**2, kind="")
    for size in (FIRST_SPLIT, FIRST_SPLIT / 10):
        z = point(base, doubling.at) + size * away
        if start := _settled(replace(curve, base=curve.profile(z)), z, away):
            family = start.follow(DOUBLING)
            return replace(family, members=[birth, *family.members])
    return Family([birth], (DOUBLING, LOST), "no doubled cycle is found beside the doubling")


def _birth(doubled: Member) -> Member | None:
    """The period doubling beside a cycle whose halves are all but the same."""
    problem, twice = doubled.curve.problem, doubled.curve.profile(doubled.z)
    middle = twice.edges[0] + twice.period / 2
    edges = np.append(twice.edges[twice.edges < middle - 1e-9 * twice.period], middle)
    times = mesh.inside(edges, NODES[:-1])
    base = Profile(edges, (twice.at(times) + twice.at(times + twice.period / 2)) / 2, twice.logs)
    z = point(base, doubled.at)
    start = _settled(Collocation(replace(problem, turns=problem.turns // 2), base, doubled.at), z, along_parameter(z))
    reach = 0.1 * parameter_scale(doubled.at, *problem.between)
    for way in (start, start.reversed()) if start else ():
        family = way.follow(
            enough=lambda member: member.kind == DOUBLING, within=(doubled.at - reach, doubled.at + reach)
        )
        if family.ends[1] == DOUBLING:
            return family.members[-1]
    return None


def halved_family(halving: Member) -> Family:
    """The family from which a doubled one is born, where that one ends. It is entered just beside the doubling."""
    curve, z = halving.curve, halving.z
    start = Start(curve, z, along_parameter(z))
    scale = curve.scale(z)
    if (direction := curve.tangent(z, scale, start.heading)) is not None:
        beside = curve.correct(z + NEARBY * direction, scale, direction)
        start = start if beside is None else Start(curve, beside, direction)
    return start.both_ways()
