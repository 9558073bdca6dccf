"""The families of cycles that a bifurcation diagram shows."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from noisyprey.analysis.bifurcation.branch import parameter_scale
from noisyprey.analysis.bifurcation.crossings import unstable_count
from noisyprey.analysis.bifurcation.cycle_family import (
    DOUBLING,
    HALVING,
    HOPF,
    Family,
    Member,
    doubled_family,
    family_from_hopf,
    family_through,
    halved_family,
)
from noisyprey.analysis.bifurcation.diagram import Diagram, nudged
from noisyprey.analysis.bifurcation.hopf import Hopf
from noisyprey.analysis.cycles.search import find_cycle
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

LEVELS = 3  # of doubling. The next lies within a hundredth of the cascade's width of its end
MOST_DOUBLED = 8  # families, since a cycle doubles without end on its way to a saddle-focus
SAME = 0.05  # periods this near are those of one cycle, as far as a straight line between two steps can tell


@dataclass
class _Chart:
    between: tuple[float, float]
    found: list[tuple[Hopf | None, Family]] = field(default_factory=list)
    doubled: int = 0

    def add(self, family: Family, hopf: Hopf | None = None, level: int = 0) -> None:
        """With the families of twice and of half its period."""
        place = len(self.found)
        self.found.append((hopf, family))
        for member in family.special:
            if member.kind == HALVING and not self._has(DOUBLING, member.at, member.period / 2):
                self.add(halved_family(member))
                if not hopf:  # a cascade is listed from its first doubling
                    self.found.append(self.found.pop(place))
                    place = len(self.found) - 1
        for member in family.special:
            # Only where a stable cycle doubles can the new one attract.
            is_wanted = member.kind == DOUBLING and abs(member.multiplier) < 1.01
            has_room = level < LEVELS and self.doubled < MOST_DOUBLED
            if is_wanted and has_room and not self._has(HALVING, member.at, 2 * member.period):
                self.doubled += 1
                self.add(doubled_family(member), level=level + 1)

    def _has(self, kind: str, at: float, period: float) -> bool:
        special = (member for _, family in self.found for member in family.special if member.kind == kind)
        return any(self._is_at(member, at, period) for member in special)

    def _is_at(self, member: Member, at: float, period: float) -> bool:
        near = abs(member.at - at) < 0.02 * parameter_scale(at, *self.between)
        return near and abs(member.period / period - 1) < SAME

    def reaches(self, hopf: Hopf) -> bool:
        """Whether a family ends at this Hopf point."""
        lasts = [family.members[-1] for _, family in self.found if family.ends[1] == HOPF]
        return any(
            self._is_at(last, hopf.at, 2 * np.pi / hopf.frequency)
            and np.all(np.abs(last.extremes - hopf.equilibrium) <= 3 * last.curve.ranges)
            for last in lasts
        )

    def stable_periods(self, at: float) -> list[float]:
        return [
            a.period * (b.period / a.period) ** ((at - a.at) / (b.at - a.at))
            for _, family in self.found
            for a, b in pairwise(family.members)
            if a.at != b.at and (a.at - at) * (b.at - at) <= 0 and min(abs(a.multiplier), abs(b.multiplier)) < 0.999
        ]

    def try_from(self, system: System, vary: str, x: Array) -> None:
        with suppress(AnalysisError):  # most such orbits lead to no cycle, and then there is none to draw
            cycle = find_cycle(system, x)
            if all(abs(period / cycle.period - 1) > SAME for period in self.stable_periods(system.parameters[vary])):
                self.add(family_through(system, vary, self.between, cycle))


def chart_cycles(
    system: System, vary: str, between: tuple[float, float], diagrams: Sequence[Diagram], start: Array | None
) -> list[tuple[Hopf | None, Family]]:
    """The families born at Hopf points, and then any other that attracts `start` or leaves an unstable equilibrium."""
    chart = _Chart(between)
    for hopf in (hopf for diagram in diagrams for hopf in diagram.hopfs):
        if not hopf.degenerate and not chart.reaches(hopf):
            chart.add(family_from_hopf(system, vary, between, hopf), hopf)
    if start is not None:
        chart.try_from(system.at({vary: float(np.clip(system.parameters[vary], *between))}), vary, start)
    for share in (0.5, 0.05, 0.95):
        for at, x in _beside_unstable(diagrams, share):
            if not chart.stable_periods(at):
                chart.try_from(system.at({vary: at}), vary, x)
        if chart.found or system.size < 3:  # only then can chaos hide the cycles in the middle
            break
    return chart.found


def _beside_unstable(diagrams: Sequence[Diagram], share: float) -> Iterator[tuple[float, Array]]:
    """At a share of each unstable piece. Orbits wind round a saddle with one way out only on the case's own branch."""
    for diagram in diagrams:
        for piece in diagram.pieces:
            first, last = piece.points[0].at, piece.points[-1].at
            point = min(piece.points, key=lambda point: abs(point.at - first - share * (last - first)))
            if not piece.stable and (diagram is diagrams[0] or unstable_count(point) > 1):
                yield point.at, nudged(point.x)


def predicted_span(hopf: Hopf, family: Family) -> float:
    """How far from the Hopf point, with its sign, the family goes before the normal form's cycle has outgrown it."""
    side = np.sign(family.members[0].at - hopf.at)
    widest = np.max([cycle.maximum - cycle.minimum for cycle in family.members], axis=0) / 2
    k = np.argmax(hopf.slope)
    reach = max(side * (cycle.at - hopf.at) for cycle in family.members)
    return side * min(reach, (1.2 * widest[k] / hopf.slope[k]) ** 2)
