"""Expressions on a case that also have names of their own, such as a position or a wavenumber."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import TYPE_CHECKING

from pydantic import ValidationInfo

from noisyprey.cases.fields import KeyProblem
from noisyprey.errors import InputError, suggest
from noisyprey.models.expression import evaluate, names, parse

if TYPE_CHECKING:
    from noisyprey.cases.case import Case
    from noisyprey.models.system import Array


def check_local(key: str, text: str, own: Collection[str], info: ValidationInfo) -> None:
    """Every name in the option `key` but its `own` must be one that a claim on the case may use."""
    if info.context and info.context.check_expression:
        try:
            info.context.check_expression(text, local=own)
        except InputError as error:
            raise KeyProblem(key, f"{error} (here you may also use {', '.join(own)})") from None


def local_value(case: Case, text: str, own: Mapping[str, float]) -> float:
    """The `own` values hold inside formulas too."""
    known = dict(own)

    def lookup(name: str) -> float:
        if name not in known:
            is_formula = name in case.setup.formulas and name not in case.parameters
            known[name] = evaluate(parse(case.setup.formulas[name]), lookup) if is_formula else case.lookup(name)
        return known[name]

    return evaluate(parse(text), lookup)


def local_values(case: Case, text: str, own: Mapping[str, Array]) -> Array:
    """The same at many points at once, with NaN where it has no value."""
    import numpy as np

    from noisyprey.solvers.ensemble.observables import over_arrays

    known: dict[str, Array | float] = dict(own)

    def values(text: str) -> Array:
        for name in sorted(names(parse(text))):
            if name not in known:
                known[name] = values(formulas[name]) if name in formulas else case.lookup(name)
        return over_arrays(parse(text), known)

    formulas = case.setup.own_formulas
    return np.broadcast_to(values(text), np.broadcast_shapes(*(each.shape for each in own.values())))


def check_chosen(block: object, keys: Iterable[str], known: Collection[str]) -> None:
    """Those of these settings that the block has must name variables or observables."""
    for key in keys:
        chosen = getattr(block, key, None) or ()
        for name in sorted(({chosen} if isinstance(chosen, str) else set(chosen)) - set(known)):
            raise KeyProblem(key, f"'{name}' is not a variable or an observable{suggest(name, known)}")


def check_observables(observables: dict[str, str], state: Collection[str], info: ValidationInfo, *more: str) -> None:
    """Each has a new name, and is an expression in the `state`, in `more` and in what a claim may use."""
    for name, text in observables.items():
        if name in state:
            raise KeyProblem(name, "a variable or a driver has this name")
        check_local(name, text, [*state, *more], info)
