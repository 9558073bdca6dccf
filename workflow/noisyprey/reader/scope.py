"""Check, before anything runs, that each name in an expression will have a value."""

from collections.abc import Mapping
from functools import cached_property

from noisyprey import keys
from noisyprey.cases.setup import Setup
from noisyprey.errors import InputError, suggest
from noisyprey.models.expression import names, parse

MAX_FORMULA_DEPTH = 20


class Scope:
    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self._sound: set[str] = set()

    @cached_property
    def _names(self) -> set[str]:
        return self.setup.names()

    def check(self, expression: str, others: Mapping[str, "Scope"] | None = None) -> None:
        for name in sorted(names(parse(expression))):
            alias, dot, rest = name.partition(".")
            if dot and others and alias in others:
                others[alias]._check_name(rest, ())
            else:
                self._check_name(name, ())

    def _check_name(self, name: str, through: tuple[str, ...]) -> None:
        setup = self.setup
        if name in setup.parameters or name in self._sound:
            return
        if name in setup.formulas:
            if name in through:
                raise InputError(f"the formula '{name}' depends on itself")
            if len(through) >= MAX_FORMULA_DEPTH:
                raise InputError(f"formulas nest deeper than the limit of {MAX_FORMULA_DEPTH}")
            for inner in sorted(names(parse(setup.formulas[name]))):
                self._check_name(inner, (*through, name))
            self._sound.add(name)
        elif name not in self._names:
            via = f" (in the formula '{through[-1]}')" if through else ""
            raise InputError(f"unknown name '{name}'{via} in the case '{setup.id}'{self._hint(name)}")

    def _hint(self, name: str) -> str:
        setup, key = self.setup, name.partition(".")[0]
        if not setup.near and key in ("trace", "det", "jacobian", "eigenvalue", *setup.model.equilibrium_names):
            return "; it needs `near`"
        if key in keys.available() and key not in setup.analyses:
            return f"; it needs the key `{key}`"
        return suggest(name, self._names | set(setup.formulas))
