"""A case over a plane of two of its parameters, with its equilibrium followed from point to point."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from noisyprey.analysis.equilibrium import find_equilibrium, growth_rate
from noisyprey.analysis.noise.mean_square import mean_square_rate
from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError
from noisyprey.models.expression import Operation, Tree, evaluate, names, parse
from noisyprey.models.system import Array

STRIDE = 0.05  # the longest step between equilibria, as a share of the window


class _Placed(Case):
    """A case at other parameters, whose equilibrium is known already."""

    def __init__(self, case: Case, changes: Mapping[str, float], equilibrium: Array) -> None:
        super().__init__(replace(case.setup, assumed={**case.setup.assumed, **changes}))
        self.system, self._placed = case.system.at(changes), equilibrium

    def _find_equilibrium(self) -> Array:
        return self._placed


class Plane:
    """Points are (u, v) in the unit square. With `positive`, a variable that is positive in the case must stay so."""

    def __init__(self, case: Case, vary: Sequence[str], window: Array, positive: bool) -> None:
        self.case, self.vary, self.low, self.width = case, vary, window[:, 0], window[:, 1] - window[:, 0]
        self.home = (np.array([case.parameters[name] for name in vary]) - self.low) / self.width
        self._watched = (case.equilibrium > 0) & positive
        self._moves = any(names(parse(text)) & set(vary) for text in case.model.rhs.values())
        self._closed_form = bool(case.setup.words((case.setup.near or {}).values()) & set(vary))
        self._points, self._states = self.home[None, :], [case.equilibrium]
        self._known: dict[tuple[float, float], Array | None] = {}

    def values(self, point: Array) -> Array:
        return self.low + point * self.width

    def margin(self, quantity: Callable[[Case], float], u: float, v: float) -> float:
        """`quantity` at a point. Where there is no equilibrium it counts as positive, which is outside."""
        if (equilibrium := self.equilibrium(u, v)) is None:
            return 1.0
        changes = self._changes(np.array([u, v]))
        try:
            return quantity(_Placed(self.case, changes, equilibrium))
        except AnalysisError as error:
            where = ", ".join(f"{name} = {value:.6g}" for name, value in changes.items())
            raise AnalysisError(f"at {where}: {error}; `between` can leave this point out") from None

    def equilibrium(self, u: float, v: float) -> Array | None:
        if not self._moves:
            return self.case.equilibrium
        if (u, v) not in self._known:
            self._known[u, v] = self._find(np.array([u, v]))
        return self._known[u, v]

    def spread(self, us: Array, vs: Array) -> None:
        """Solve a grid outwards from the case's own point, so that each node starts from a neighbour."""
        for u, v in sorted(((u, v) for u in us for v in vs), key=lambda node: np.hypot(*(node - self.home))):
            self.equilibrium(u, v)

    def _changes(self, point: Array) -> dict[str, float]:
        return dict(zip(self.vary, self.values(point).tolist(), strict=True))

    def _find(self, point: Array) -> Array | None:
        if self._closed_form:
            try:
                return self._admitted(self.case.at(self._changes(point)).equilibrium)
            except AnalysisError:
                return None
        distances = np.hypot(*(self._points - point).T)
        nearest = int(distances.argmin())
        start, steps = self._points[nearest], int(distances[nearest] / STRIDE) + 1
        state = self._walk(start, self._states[nearest], point, steps)
        if state is None and (around := np.flatnonzero(distances < 2 * STRIDE)).size:
            # A long step can land on another branch, and so can a start close to where two branches cross.
            inner = int(around[np.hypot(*(self._points[around] - self.home).T).argmin()])
            state = self._walk(self._points[inner], self._states[inner], point, 4)
        return state

    def _walk(self, start: Array, state: Array, end: Array, steps: int) -> Array | None:
        for point in np.linspace(start, end, steps + 1)[1:]:
            try:
                found = self._admitted(find_equilibrium(self.case.system.at(self._changes(point)), state))
            except AnalysisError:
                return None
            if found is None:
                return None
            state = found
            self._points = np.vstack([self._points, point])
            self._states.append(state)
        return state

    def _admitted(self, state: Array) -> Array | None:
        return state if np.all(state[self._watched] > 0) else None


def shortfall(condition: str, case: Case) -> float:
    """A number that is negative where a condition holds, and continuous where its two sides are, for root finding."""
    return _shortfall(parse(condition), case.lookup)


def _shortfall(tree: Tree, lookup: Callable[[str], float]) -> float:
    match tree:
        case Operation("and" | "or" as word, operands):
            return (max if word == "and" else min)(_shortfall(operand, lookup) for operand in operands)
        case Operation("not", (operand,)):
            return -_shortfall(operand, lookup)
        case Operation("<" | "<=", (small, large)) | Operation(">" | ">=", (large, small)):
            return evaluate(small, lookup) - evaluate(large, lookup)
    value = evaluate(tree, lookup)
    return (-1.0 if value else 1.0) if isinstance(value, bool) else value


def default_axes(case: Case) -> tuple[str, ...]:
    """The first two parameters, with those that leave the equilibrium in place, such as the noise's, first."""
    model = case.model
    drift = {name for text in model.rhs.values() for name in names(parse(text))}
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
        return "given criterion", partial(shortfall, given)
    if case.model.kind == "flow" and (case.model.noise or case.model.drivers):
        return "mean-square rate", lambda at: mean_square_rate(at.system, at.equilibrium)
    return "growth rate", lambda at: max(growth_rate(at.system, at.equilibrium), -1e300)  # a map's can be −∞
