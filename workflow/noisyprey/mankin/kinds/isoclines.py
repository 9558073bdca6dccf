from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, ClassVar, Self

from pydantic import AfterValidator, Field, model_validator

from noisyprey.cases.fields import Interval, KeyProblem, Number, Parameter
from noisyprey.errors import InputError
from noisyprey.keys._numbers import extremes
from noisyprey.kinds import Kind
from noisyprey.mankin.keys._mean_field import COMMUNITY, prey_parameters
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.tables import Table


def _positive(ends: tuple[float, float]) -> tuple[float, float]:
    if ends[0] <= 0:
        raise InputError("both ends must be above zero")
    return ends


Range = Annotated[Interval, AfterValidator(_positive)]


class Settings(Kind):
    """The prey isocline of the `mean_field`, as the predator against the ratio, with its folds."""

    ratios: Range | None = None
    """The span of the ratio. By default it holds the predator isocline, the folds and the cycle."""
    vary: Parameter | None = None
    """A parameter in which several isoclines differ."""
    values: tuple[Number, ...] = Field((), max_length=6)
    """Its values."""
    cycle: bool = False
    """Also draw the predator isocline and the relaxation cycle."""

    supports: ClassVar = COMMUNITY
    tables: ClassVar = ("isoclines", "cycle", "stationary")
    numbers: ClassVar = {
        "first.folds": "how many folds the first isocline shows",
        "folds": "how many the last one shows",
        "trough.height": "the predator at its local minimum",
        "crest.height": "at its local maximum",
        "ratio": "the predator isocline",
        "max.{x}": "the greatest value on the cycle",
        "min.{x}": "the least value",
    }

    @model_validator(mode="after")
    def _sensible(self) -> Self:
        if bool(self.vary) != bool(self.values):
            raise KeyProblem("values", "`vary` and `values` go together")
        if self.vary and self.cycle:
            raise KeyProblem("cycle", "a cycle is drawn on one isocline; leave out `vary`")
        return self

    def parameters(self, model: Model) -> set[str]:
        return super().parameters(model) if self.cycle else prey_parameters(model)

    def measure(self, tables: Mapping[str, Table], model: Model) -> dict[str, float]:
        import numpy as np

        from noisyprey.tables import groups, states_of

        numbers = {}
        curves = list(groups(tables["isoclines"], "curve").values())
        for name, rows in {"first.folds": curves[0], "folds": curves[-1]}.items():
            y = rows["height"][np.unique(rows["ratio"], return_index=True)[1]]
            bends = np.diff(np.sign(np.diff(y)))
            numbers[name] = float(np.count_nonzero(bends))
        for index in np.flatnonzero(bends):
            numbers["trough.height" if bends[index] > 0 else "crest.height"] = y[index + 1]
        if tables["cycle"]:
            states = states_of(tables["cycle"], model.variables)
            numbers |= extremes(model, states)
            numbers["ratio"] = tables["stationary"]["ratio"][0]
        return numbers
