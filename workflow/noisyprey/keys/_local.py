"""Expressions on a case that also have names of their own, such as a position or a wavenumber."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING

from pydantic import ValidationInfo

from noisyprey.cases.fields import KeyProblem
from noisyprey.errors import InputError
from noisyprey.models.expression import evaluate, parse

if TYPE_CHECKING:
    from noisyprey.cases.case import Case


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


def check_observables(observables: dict[str, str], state: Collection[str], info: ValidationInfo, *more: str) -> None:
    """Each has a new name, and is an expression in the `state`, in `more` and in what a claim may use."""
    for name, text in observables.items():
        if name in state:
            raise KeyProblem(name, "a variable or a driver has this name")
        check_local(name, text, [*state, *more], info)
