"""All the branches of equilibria over an interval: the given ones, those that cross them, and those a search finds."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from noisyprey.analysis.bifurcation.branch import MOST_TURNS
from noisyprey.analysis.bifurcation.branch_point import departures
from noisyprey.analysis.bifurcation.diagram import LOST, Diagram, chart_branch
from noisyprey.analysis.bifurcation.special import BRANCH_POINT, FOLD
from noisyprey.analysis.roots.box import roots_in
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

SEARCHES = 0.0031 + 0.9927 * np.linspace(0, 1, 9)  # shares of the interval; round values are often degenerate
MOST_BRANCHES = 40  # no diagram of more can be read


class TooManyBranchesError(Exception):
    """The diagram must do with the given branches."""


@dataclass(frozen=True)
class Network:
    diagrams: list[Diagram]
    unfollowed: list[Array]  # equilibria (x, parameter) that lie on no single smooth branch

    def marks(self) -> list[tuple[str, Array]]:
        """Each special point (x, parameter) with its name, once, although a branch point lies on two branches."""
        found: list[tuple[str, Array]] = []
        for diagram in self.diagrams:
            for name, point in diagram.special:
                close = 1e-4 * diagram.branch.scales[int(point.position)]
                if not any(name == known and np.all(np.abs(z - point.z) <= close) for known, z in found):
                    found.append((name, point.z))
        return found + [(LOST, z) for z in self.unfollowed]


def chart_network(
    system: System,
    equilibria: Sequence[Array],
    vary: str,
    between: tuple[float, float],
    positive: Sequence[int],
    search: bool = True,
) -> Network:
    """The branches through `equilibria` come first. Variables in `positive` are not followed below zero."""
    network = Network([], [])
    seeds: deque[Array] = deque()

    def is_new(z: Array) -> bool:
        return not any(diagram.branch.holds(z) for diagram in network.diagrams)

    def add(z: Array) -> None:
        diagram = chart_branch(system.at({vary: z[-1]}), z[:-1], vary, between, positive)
        network.diagrams.append(diagram)
        if search and diagram.branch.lost and sum(name == FOLD for name, _ in diagram.special) > MOST_TURNS:
            raise TooManyBranchesError  # every further turn of an angle would start another
        crossings = (point for name, point in diagram.special if name == BRANCH_POINT and search)
        ways = (z for point in crossings for z in departures(diagram.branch, point))
        seeds.extend(z for z in ways if diagram.branch.admits(z[:-1]) and diagram.branch.spans(z[-1]))

    for z in filter(is_new, (np.append(x, system.parameters[vary]) for x in equilibria)):
        add(z)
    if search:
        seeds.extend(_searched(system, vary, between, positive, network.unfollowed))
    while seeds:
        if is_new(z := seeds.popleft()):
            try:
                add(z)
            except AnalysisError:
                network.unfollowed.append(z)
        if len(network.diagrams) > MOST_BRANCHES:
            raise TooManyBranchesError
    return Network([each for each in network.diagrams if each.pieces], list(filter(is_new, network.unfollowed)))


def _searched(
    system: System, vary: str, between: tuple[float, float], positive: Sequence[int], continua: list[Array]
) -> list[Array]:
    """The isolated equilibria at several values. One point of any continuum at each is added to `continua`."""
    box = [(0.0 if i in positive else -np.inf, np.inf) for i in range(system.size)]
    low, high = between
    values = list(low + (high - low) * SEARCHES)
    if low > 0 and high > 100 * low:
        values += list(low * (high / low) ** SEARCHES[:-2])
    found = []
    for at in values:
        try:
            roots = roots_in(system.at({vary: at}), box)
        except AnalysisError as error:
            raise TooManyBranchesError from error
        if len(roots.isolated) > MOST_BRANCHES:
            raise TooManyBranchesError
        found += [np.append(x, at) for x in roots.isolated]
        continua += [np.append(x, at) for x in sorted(roots.on_continua, key=np.linalg.norm)[:1]]
    return found
