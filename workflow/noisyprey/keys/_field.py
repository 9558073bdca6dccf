"""The settings of a solution in space and time, and their defaults."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, Self

from pydantic import Field, ValidationInfo, model_validator

from noisyprey.cases.fields import Count, Expression, KeyProblem, Name, NonNegative, PerVariable, Positive, Strict
from noisyprey.errors import AnalysisError
from noisyprey.keys._horizon import check_window
from noisyprey.keys._local import check_local
from noisyprey.models.model import Model

if TYPE_CHECKING:
    from noisyprey.cases.case import Case


class SpaceTime(Strict):
    length: Positive | None = None
    """The interval's length. By default, three wavelengths of a growing pattern, or else a few diffusion lengths."""
    t_end: Positive | None = None
    """The horizon. By default, the last of the `profiles`, or else it follows from the rates at the equilibrium."""
    t_start: NonNegative | None = None
    """The time from which the solution is kept, drawn and measured. It still starts at t = 0."""
    profiles: tuple[NonNegative, ...] = Field((), max_length=12)
    """Times at which the solution is kept in finer detail, and drawn against the position."""
    space: Name | None = None
    """The name of the position. By default, the first of x, u, z and s that the model does not use."""
    start: PerVariable[Expression] | None = None
    """Each variable at t = 0, in the position and what a claim may use. By default, ripples on the equilibrium."""
    times: Count = Field(161, ge=3, le=2001)
    """How many evenly spaced times are kept."""
    tolerance: Positive = Field(1e-3, ge=1e-6, le=0.5)
    """The grid is refined until that changes no variable by more than this share of its range."""

    @model_validator(mode="after")
    def _start_is_known(self, info: ValidationInfo) -> Self:
        check_window(self.t_start, self.t_end)
        if self.t_end and max(self.profiles, default=0) > self.t_end:
            raise KeyProblem("profiles", f"{max(self.profiles):g} is after the horizon, {self.t_end:g}")
        if info.context:
            model = info.context.model
            if self.space in (*model.variables, *model.parameters):
                raise KeyProblem("space", f"the model uses the name '{self.space}' already")
            for text in (self.start or {}).values():
                check_local("start", text, [self.position(model)], info)
        return self

    def position(self, model: Model) -> str:
        free = (name for name in "xuzs" if name not in (*model.variables, *model.parameters))
        return self.space or next(free, "position")

    def defaults(self, case: Case) -> dict[str, Any]:
        """Values for the settings that are left open."""
        chosen: dict[str, Any] = {"space": self.position(case.model)}
        if (last := max(self.profiles, default=0)) > (self.t_start or 0):
            chosen["t_end"] = last
        if not (self.length and (self.t_end or "t_end" in chosen) and self.start):
            chosen = self._from_the_equilibrium(case) | chosen
        return {key: value for key, value in chosen.items() if getattr(self, key) is None}

    def _from_the_equilibrium(self, case: Case) -> dict[str, Any]:
        import numpy as np

        from noisyprey.analysis.bifurcation.turing import fastest_mode, typical_wavenumber
        from noisyprey.analysis.horizon import natural_horizon

        if not case.setup.has_equilibrium:
            raise AnalysisError("give `length`, `t_end` and `start`, or else a `near` and equations without `t`")
        system = case.system
        centre = case.equilibrium
        wavenumber, rate = fastest_mode(system, centre)
        if rate > 0 and 0 < wavenumber < math.inf:
            length = self.length or 6 * math.pi / wavenumber
            t_end = 12 / rate
            waves = max(2, round(wavenumber * length / math.pi))
        else:
            length = self.length or 4 * math.pi / typical_wavenumber(system, centre)
            waves = 2
            t_end = natural_horizon(system, centre)
        length = self.length or float(f"{length:.2g}")
        long, short = (f"cos({m * math.pi / length:.12g}*{self.position(case.model)})" for m in (1, waves))
        # An invader that is absent at the equilibrium starts above zero everywhere.
        levels = np.where(centre != 0, centre, 0.1 * (np.abs(centre).max() or 1))
        start = {
            name: f"{level:.6g}*(1 + 0.1*{long} {'+-'[i % 2]} 0.1*{short})"
            for i, (name, level) in enumerate(zip(case.model.variables, levels, strict=True))
        }
        return {"length": length, "t_end": float(f"{t_end:.2g}") + (self.t_start or 0), "start": start}
