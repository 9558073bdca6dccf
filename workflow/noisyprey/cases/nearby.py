"""A case at other values of some parameters, on the branch of its own equilibrium."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from functools import cached_property

import numpy as np

from noisyprey.cases.case import Case
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

FLOOR = 1e-2  # below this share of its size in the case, a variable is on its way through zero


class Nearby:
    """Each point is reached from the case's own along a straight line, so none depends on which were visited before.

    A search from `near` would not do, since far from the case it may find another equilibrium.
    """

    def __init__(self, case: Case, vary: Collection[str]) -> None:
        self.case = case
        self._closed_form = bool(case.setup.words((case.setup.near or {}).values()) & set(vary))

    @cached_property
    def floor(self) -> Array:
        from noisyprey.analysis.roots.search import Search  # SciPy is slow to import

        return FLOOR * Search(self.case.system, self.case.equilibrium).units

    def at(self, changes: Mapping[str, float]) -> Case:
        def find() -> Array:
            if (state := self.equilibrium(changes)) is None:
                raise AnalysisError("the case's equilibrium is lost on the way here, as at a fold")
            return state

        return self.case.at(changes, None if self._closed_form else find)

    def equilibrium(self, changes: Mapping[str, float], admits: Callable = lambda state: True) -> Array | None:
        """None where it has folded away, or is not admitted."""
        from noisyprey.analysis.roots.path import carry

        if self._closed_form:
            with suppress(AnalysisError):
                state = self.case.at(changes).equilibrium
                return state if admits(state) else None
            return None

        def along(share: float) -> System:
            own = self.case.parameters
            return self.case.system.at({name: share * end + (1 - share) * own[name] for name, end in changes.items()})

        home = self.case.equilibrium
        with np.errstate(all="ignore"):
            if np.array_equal(along(1).rhs(home), self.case.system.rhs(home)):
                return home
        return carry(along, home, self.floor, admits)
