"""Check, before anything runs, that each name in an expression will have a value."""

from collections.abc import Collection, Mapping
from functools import cached_property

from noisyprey import keys
from noisyprey.cases.setup import Setup
from noisyprey.errors import InputError, suggest
from noisyprey.models.delays import delays_in
from noisyprey.models.expression import names, not_a_function, parse
from noisyprey.models.formulas import check_nesting


class Scope:
    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self._sound: set[tuple[str, frozenset[str]]] = set()  # formulas, with the local names that they had

    @cached_property
    def _names(self) -> set[str]:
        return self.setup.names()

    def check(self, expression: str, others: Mapping[str, "Scope"] | None = None, local: Collection[str] = ()) -> None:
        """The `local` names, such as the variables in an observable, have a value inside formulas too."""
        self._check_undelayed(expression)
        for name in sorted(names(parse(expression))):
            alias, dot, rest = name.partition(".")
            if dot and others and alias in others:
                others[alias]._check_name(rest, (), frozenset())
            else:
                self._check_name(name, (), frozenset(local))
        if local:
            self.setup.written_out(expression, local)  # for the limits on its size

    def _check_name(self, name: str, through: tuple[str, ...], local: frozenset[str]) -> None:
        setup = self.setup
        if name in local or name in setup.parameters or (name, local) in self._sound:
            return
        if name in setup.formulas:
            check_nesting(name, through)
            self._check_undelayed(setup.formulas[name])
            for inner in sorted(names(parse(setup.formulas[name]))):
                self._check_name(inner, (*through, name), local)
            self._sound.add((name, local))
        elif name not in self._names:
            if through and name in (*setup.model.simulated, setup.model.time):
                raise InputError(self._varies(through[0], name))
            via = f" (in the formula '{through[-1]}')" if through else ""
            raise InputError(f"unknown name '{name}'{via} in the case '{setup.id}'{self._hint(name)}")

    def _check_undelayed(self, text: str) -> None:
        for name, _ in delays_in([text]):
            if name not in self.setup.model.variables:
                raise InputError(not_a_function(name))
            raise InputError(f"a delayed value of {name} can stand only in a flow's equations")

    def _varies(self, formula: str, name: str) -> str:
        what = "the time 't'" if name == self.setup.model.time else f"the variable '{name}'"
        advice = "use it in the equations or in an observable"
        if name in self.setup.model.variables:
            advice += f", or write {name}_eq for the equilibrium"
        return f"the formula '{formula}' depends on {what}, so it has no single value here; {advice}"

    def _hint(self, name: str) -> str:
        setup, key = self.setup, name.partition(".")[0]
        if not setup.near and key in ("trace", "det", "jacobian", "eigenvalue", *setup.model.equilibrium_names):
            return "; it needs `near`"
        if key in keys.available() and key not in setup.analyses:
            return f"; it needs the key `{key}`"
        return suggest(name, self._names | set(setup.formulas))
