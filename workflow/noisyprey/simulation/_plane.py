"""A case over a plane of two of its parameters, with the equilibria that are judged at each point."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from noisyprey.analysis.equilibrium import growth_rate
from noisyprey.analysis.noise.mean_square import mean_square_rate
from noisyprey.analysis.roots.search import BLUR, Search
from noisyprey.cases.case import Case
from noisyprey.cases.estimates import shortfall
from noisyprey.cases.nearby import Nearby
from noisyprey.cases.support import MAP_NOISE, NOISE
from noisyprey.errors import AnalysisError
from noisyprey.models.expression import names, parse
from noisyprey.models.model import Model
from noisyprey.models.system import Array

REACH = 4.0  # of the search for other equilibria, in units of the case's own; more starts lie over many decades


@dataclass(frozen=True)
class Equilibria:
    """At one point: the case's own equilibrium, or where that is lost, all others that are admitted."""

    states: list[Array]
    own: bool


class Plane:
    """Points are (u, v) in the unit square. With `positive`, a variable that is positive in the case must stay so.

    Each point is reached from the case's own along a straight line, so none depends on which were visited before.
    """

    def __init__(
        self, case: Case, vary: Sequence[str], window: Array, positive: bool, rate: Callable[[Case], float]
    ) -> None:
        self.case = case
        self.vary = vary
        self.rate = rate
        self.low = window[:, 0]
        self.width = window[:, 1] - window[:, 0]
        self.home = (np.array([case.parameters[name] for name in vary]) - self.low) / self.width
        self.equilibria = cache(self._find)
        self._watched = (case.equilibrium > 0) & positive
        self._absent = (case.equilibrium == 0) & positive
        self._nearby = Nearby(case, vary)

    def values(self, point: Array) -> Array:
        return self.low + point * self.width

    def margin(self, quantity: Callable[[Case], float], u: float, v: float) -> float:
        """`quantity` at a point. Where there is no equilibrium it counts as positive, which is outside."""
        try:
            judged = self.judged(u, v)
            return 1.0 if judged is None else quantity(judged)
        except AnalysisError as error:
            where = ", ".join(f"{name} = {value:.6g}" for name, value in self._changes(np.array([u, v])).items())
            raise AnalysisError(f"at {where}: {error}; `between` can leave this point out") from None

    def judged(self, u: float, v: float) -> Case | None:
        """The case at a point, on its own equilibrium, or else on the most stable of the others."""
        placed = [self.case.at(self._changes(np.array([u, v])), x.copy) for x in self.equilibria(u, v).states]
        return min(placed, key=self.rate) if len(placed) > 1 else next(iter(placed), None)

    def shows(self, other: Case) -> bool:
        """Whether the equilibrium of a case in this plane is the one judged at its place."""
        judged = self.judged(*(np.array([other.parameters[name] for name in self.vary]) - self.low) / self.width)
        return judged is not None and np.allclose(
            judged.equilibrium, other.equilibrium, BLUR, BLUR * self._nearby.floor
        )

    def _changes(self, point: Array) -> dict[str, float]:
        return dict(zip(self.vary, self.values(point).tolist(), strict=True))

    def _find(self, u: float, v: float) -> Equilibria:
        point = np.array([u, v])
        if (own := self._nearby.equilibrium(self._changes(point), self._admits)) is not None:
            return Equilibria([own], own=True)
        search = Search(self.case.system.at(self._changes(point)), self.case.equilibrium)
        with np.errstate(all="ignore"):
            return Equilibria(list(search.roots(REACH, self._admits_other)), own=False)

    def _admits(self, states: Array) -> NDArray[np.bool_]:
        return np.all(states[..., self._watched] > 0, axis=-1)

    def _admits_other(self, states: Array) -> NDArray[np.bool_]:
        """A species that the case lacks may be present, but not negative."""
        return self._admits(states) & np.all(states[..., self._absent] >= 0, axis=-1)


def margin_of(condition: str, case: Case) -> float:
    return shortfall(parse(condition), case.lookup, {})


def _in_drift(model: Model) -> set[str]:
    """The names that can move an equilibrium. The drift is averaged over the environment, so they include its own."""
    texts = [*model.rhs.values(), *(text for term in model.terms if term.environment for text in term.texts())]
    return {name for text in texts for name in names(parse(text))}


def default_axes(case: Case) -> tuple[str, ...]:
    """The first two parameters, with those that leave the equilibrium in place, such as the noise's, first."""
    model = case.model
    drift = _in_drift(model)
    # Diffusion does not enter the criterion, and a noise's rate cannot start from zero.
    unfit = [*model.diffusion.values(), *(driver.rate for driver in model.drivers)]
    last = {name for text in unfit for name in names(parse(text))} - drift
    if len(model.parameters) < 2:
        raise AnalysisError("a stability map needs a model with two parameters or more")
    return tuple(sorted(model.parameters, key=lambda name: (name in last, name in drift))[:2])


def default_window(places: Array) -> Array:
    """For each parameter, from zero to twice its furthest value."""
    window = 2 * np.column_stack([places.min(axis=0).clip(max=0), places.max(axis=0).clip(min=0)])
    return np.where(window.any(axis=1, keepdims=True), window, [0.0, 1.0])


def place(other: Case, case: Case, vary: Sequence[str]) -> list[float]:
    """Where `other` lies in the plane of `case`."""
    for name in case.model.parameters:
        if name not in other.parameters or (name not in vary and other.parameters[name] != case.parameters[name]):
            raise AnalysisError(f"the case {other.setup.id} does not lie in this plane: it differs in {name}")
    return [other.parameters[name] for name in vary]


def criterion(case: Case, given: str | None) -> tuple[str, Callable[[Case], float]]:
    """What decides stability: its name, and a function that is negative where the equilibrium is stable."""
    if given:
        return "given criterion", partial(margin_of, given)
    # Events alone add nothing to the growth of the second moments, so the mean flow's eigenvalues decide.
    noisy = case.model.features & (MAP_NOISE if case.model.kind == "map" else NOISE - {"events"})
    name, rate = (
        ("mean-square rate", mean_square_rate) if noisy and not case.model.delays else ("growth rate", growth_rate)
    )
    return name, lambda at: max(rate(at.system, at.equilibrium), -1e300)  # a map's can be −∞
