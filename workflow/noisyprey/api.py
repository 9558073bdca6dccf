"""The public Python interface, which docs/python.md describes."""

from __future__ import annotations

import math
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray
from pydantic import ValidationInfo, model_validator

from noisyprey import keys
from noisyprey.cases import case as runtime
from noisyprey.cases.fields import Context, Count, Named, Number, Positive, Start, Strict
from noisyprey.cases.support import ORBITS
from noisyprey.cases.work import check_points
from noisyprey.claims.evaluation import Evaluation
from noisyprey.claims.verdicts import ClaimRow
from noisyprey.errors import AnalysisError, InputError, suggest
from noisyprey.project import ROOT
from noisyprey.reader import paper
from noisyprey.reader.config import Config, config_for
from noisyprey.reader.loading import load_paper, paper_files
from noisyprey.reader.scope import Scope
from noisyprey.reader.source import Source
from noisyprey.reader.validation import validate
from noisyprey.solvers.orbit import follow_from
from noisyprey.tables import table

States = ArrayLike | Mapping[str, ArrayLike]  # in the order of the variables, or by their names


def load(source: str | PathLike[str], *, seed: int | None = None) -> Paper:
    """Load a paper file, or one of the five papers by its id, such as "maiti2009"."""
    path = Path(source)
    if not path.suffix and not path.is_file():
        included = {file.stem: file for file in paper_files(ROOT / "config" / "papers")}
        if str(source) not in included:
            raise InputError(f"'{source}' is neither a file nor an included paper{suggest(str(source), included)}")
        path = included[str(source)]
    config = config_for(path, seed)
    loaded = load_paper(path, config)
    for warning in loaded.warnings:
        warnings.warn(warning, stacklevel=2)
    return Paper(loaded, config)


class Paper:
    """A validated paper file. Make one with `load`."""

    def __init__(self, loaded: paper.Paper, config: Config) -> None:
        self._evaluation, self._config = Evaluation(loaded), config
        self._loaded = loaded
        self.id: str = loaded.id
        self.title: str = loaded.file.title
        self.cases: tuple[str, ...] = tuple(loaded.cases)

    def __repr__(self) -> str:
        return f"<Paper {self.id}: {self.title}>"

    def case(self, name: str) -> Case:
        if name not in self.cases:
            raise InputError(f"{self.id} has no case '{name}'{suggest(name, self.cases)}")
        typed = self._loaded.models[self._loaded.model_of[name]]
        formulas = self._loaded.formulas_of(self._loaded.cases[name])
        return Case(self._evaluation.cases[name], self._config, typed.rhs, formulas)

    def check(self) -> pd.DataFrame:
        """The claims, with the columns of claims.csv as text."""
        return pd.DataFrame(self._evaluation.claims(), columns=list(ClaimRow._fields))


@dataclass(frozen=True)
class Result:
    """An analysis's numbers, by the names that claims use after `<key>.`, and its tables."""

    numbers: dict[str, float]
    tables: dict[str, pd.DataFrame]


class _Changes(Strict):
    parameters: Named[Number]


class _Orbit(Strict):
    start: Start
    horizon: Positive
    points: Count

    @model_validator(mode="after")
    def _bounded(self, info: ValidationInfo) -> Self:
        key = "horizon" if info.context and info.context.model.kind == "map" else "points"
        check_points(key, getattr(self, key))
        return self


class Case:
    """A model with values for its parameters. Get one from `Paper.case`."""

    def __init__(
        self, case: runtime.Case, config: Config, equations: Mapping[str, str], formulas: Mapping[str, str]
    ) -> None:
        self._case, self._config = case, config
        self.variables: tuple[str, ...] = case.model.variables
        self.equations: dict[str, str] = dict(equations)
        self.formulas: dict[str, str] = dict(formulas)
        self.parameters: dict[str, float] = dict(case.parameters)

    def __repr__(self) -> str:
        return f"<Case {self._case.setup.id}: {', '.join(f'{k} = {v:g}' for k, v in self.parameters.items())}>"

    def at(self, changes: Mapping[str, float] | None = None, /, **more: float) -> Case:
        """A copy at other parameters."""
        changed = validate(_Changes, {"parameters": {**(changes or {}), **more}}, Source.of("at()")).parameters
        for name in changed:
            if name not in self.parameters:
                raise InputError(f"'{name}' is not a parameter of the case{suggest(name, self.parameters)}")
        return Case(self._case.at(changed), self._config, self.equations, self.formulas)

    def equilibrium(self) -> NDArray[np.float64]:
        return self._case.equilibrium.copy()

    def rhs(self, state: States) -> NDArray[np.float64]:
        """The right-hand side at one state, of shape (n,), or at many, of shape (n, ...)."""
        return self._case.system.rhs(self._states(state))

    def jacobian(self, state: States | None = None) -> NDArray[np.float64]:
        """At `state`, or at the equilibrium. It is refused where it does not exist, as on a kink."""
        if self._case.system.delays:
            raise AnalysisError("with a delay no one Jacobian decides stability; ask for `eigenvalue.1.re`")
        states = self._case.equilibrium if state is None else self._states(state)
        return np.apply_along_axis(lambda x: self._case.system.derivative("jacobian", x), 0, states)

    def value(self, expression: str) -> float:
        """Anything that a claim on this case could ask for."""
        if not isinstance(expression, str):
            raise InputError(f"value(): an expression is text, not {expression!r}")
        Scope(self._case.setup).check(expression)
        return self._case.value(expression)

    def orbit(self, start: States, horizon: float, points: int = 1001) -> pd.DataFrame:
        """A flow at `points` times up to `horizon`, or a map for `horizon` steps: `t`, then the variables."""
        if not isinstance(start, Mapping):
            start = dict(zip(self.variables, self._states(start).tolist(), strict=True))
        ORBITS.with_delays().check("orbit()", self._case.model)
        given = {"start": start, "horizon": horizon, "points": points}
        valid = validate(_Orbit, given, Source.of("orbit()"), (), Context(self._case.model, parameters=self.parameters))
        orbit = follow_from(self._case.system, valid.start, valid.horizon)
        times = np.linspace(0, valid.horizon, valid.points) if orbit.between else orbit.times
        return pd.DataFrame(table({"t": times}, self.variables, orbit.at(times)))

    def analyse(self, key: str, /, **options: Any) -> Result:
        """Run an analysis with the options of the case's key of that name, if it has one, and `options` over them."""
        setup = self._case.setup
        if key not in keys.available():
            raise InputError(f"'{key}' is not an analysis{suggest(key, keys.available())}")
        case = self._case
        if options or key not in setup.analyses:
            given = setup.analyses[key].model_dump(by_alias=True, exclude_unset=True) if key in setup.analyses else {}
            context = Context(setup.model, check_expression=Scope(setup).check, parameters=setup.parameters)
            analysis = validate(keys.options_of(key), given | options, Source.of(f"analyse('{key}')"), (), context)
            self._config.limits.allow(analysis.whole_work(setup))
            case = runtime.Case(replace(setup, analyses=setup.analyses | {key: analysis}))
        outcome = case.outcome(key)
        numbers = {
            name: math.nan if isinstance(value, AnalysisError) else np.asarray(value).item()
            for name, value in outcome.numbers.items()
        }
        return Result(numbers, {name: pd.DataFrame(rows) for name, rows in outcome.tables.items()})

    def _states(self, state: States) -> NDArray[np.float64]:
        if isinstance(state, Mapping) and set(state) != set(self.variables):
            raise InputError(f"a state names each of {', '.join(self.variables)}, and nothing else")
        rows = [state[name] for name in self.variables] if isinstance(state, Mapping) else state
        try:
            states = np.asarray(rows, dtype=float)
        except (TypeError, ValueError):
            raise InputError("a state holds numbers, as many for each variable") from None
        if states.shape[:1] != (len(self.variables),):
            raise InputError(
                f"a state has one row for each of {', '.join(self.variables)}, not the shape {states.shape}"
            )
        return states
