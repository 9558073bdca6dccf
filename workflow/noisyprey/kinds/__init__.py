"""The kinds of figure. The module `<kind>.py` holds the class `Settings` of that kind.

The modules of the same name in `simulation` and `drawing.kinds` compute and draw its tables. These ones are imported to
validate a file, so they import NumPy inside their methods.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, ClassVar

from noisyprey.cases import registry
from noisyprey.cases.rounding import Rounding
from noisyprey.cases.work import Costed
from noisyprey.errors import InputError
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.analysis import Analysis
    from noisyprey.cases.setup import Setup
    from noisyprey.tables import Table

_PACKAGES = (__name__, "noisyprey.mankin.kinds")  # a kind in both is extended by the second


class Kind(Costed):
    """The settings of one kind of figure."""

    tables: ClassVar[tuple[str, ...]]  # the CSV files, without their suffix; one that is not written is left empty
    numbers: ClassVar[dict[str, str]] = {}  # each key number's name, with {x} for any variable, and its meaning
    # Features that it does not support, but that released files may hold. They fail the figure, and the file loads.
    refused_late: ClassVar[frozenset[str]] = frozenset()
    inherits: ClassVar[str | None] = None  # a case key whose options are the defaults of settings of the same name

    def names(self, model: Model) -> set[str]:
        """The key numbers that a check may use."""
        return registry.expand(self.numbers, model.variables)

    def quantities(self, model: Model) -> list[str]:
        """What a figure's `limits` may name."""
        return [*model.variables, "t"]

    def left_out(self, model: Model) -> frozenset[str]:
        """The model's features that the figure does without."""
        return self.supports.left_out(model)

    def parameters(self, model: Model) -> set[str]:
        """The model's parameters on which the figure depends."""
        averaged = {term.feature for term in model.terms if term.environment}  # their mean stays
        return set(model.without(*self.left_out(model) - averaged).parameters)

    def needs(self, case: Setup, cases: Mapping[str, Setup]) -> Iterable[tuple[Setup, Analysis]]:
        """The costly analyses that the figure runs, so that the workflow can limit, share and shard them."""
        return ()

    def rounding(self) -> Iterable[Rounding]:
        """The key numbers and tables that amplify rounding, named without the figure: `slope.*`, `orbit.csv/x`."""
        return ()

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        """The figure's key numbers, from nothing but the tables that are drawn."""
        raise NotImplementedError


def own_key(case: Setup, key: str) -> tuple[Setup, Analysis]:
    """An analysis that a figure takes from a case, so that it draws the very runs that the claims use."""
    if key not in case.analyses:
        raise InputError(f"the case '{case.id}' needs the key `{key}` for this figure")
    return case, case.analyses[key]


def available() -> tuple[str, ...]:
    return tuple(registry.modules(_PACKAGES))


def settings_of(kind: str) -> type[Kind]:
    return registry.member(_PACKAGES, kind, "Settings")
