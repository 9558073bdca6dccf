"""Names for results that each variable has."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.models.system import Array


def per_variable(name: str, model: Model, values: Iterable[Any]) -> dict[str, Any]:
    return {f"{name}.{variable}": value for variable, value in zip(model.variables, values, strict=True)}


def extremes(model: Model, states: Array, prefix: str = "") -> dict[str, Any]:
    """`min.x` and `max.x`, over states of shape (n, ...)."""
    rows = states.reshape(len(states), -1)
    return per_variable(f"{prefix}min", model, rows.min(axis=1)) | per_variable(f"{prefix}max", model, rows.max(axis=1))


def end_and_extremes(model: Model, states: Array, prefix: str = "") -> dict[str, Any]:
    """`final.x` too."""
    return per_variable(f"{prefix}final", model, states[:, -1]) | extremes(model, states, prefix)
