"""A model with values for its parameters: what every analysis and simulation takes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from types import ModuleType

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.errors import AnalysisError
from noisyprey.models.expression import evaluate, parse
from noisyprey.models.generated import derived
from noisyprey.models.model import Model

Array = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class System:
    """Each function takes one state, of shape (n,), or many, of shape (n, ...), and adds those axes at the end."""

    model: Model
    parameters: Mapping[str, float]
    equilibrium: Array | None = None  # the `x_eq` of the noise terms

    def at(self, changes: Mapping[str, float]) -> "System":
        """The same model at other parameters. Its equilibrium has moved, so none is kept."""
        return self._copy(parameters={**self.parameters, **changes}, equilibrium=None)

    def about(self, equilibrium: Array) -> "System":
        return self._copy(parameters=self.parameters, equilibrium=equilibrium)

    @property
    def size(self) -> int:
        return len(self.model.variables)

    def state(self, values: Mapping[str, float]) -> Array:
        return np.array([values[variable] for variable in self.model.variables], dtype=float)

    def value(self, text: str) -> float:
        """An expression in the parameters, such as a driver's rate."""
        return float(evaluate(parse(text), self.parameters.__getitem__))

    @cached_property
    def p(self) -> Array:
        """The parameters and then the equilibrium, as generated code reads them."""
        centre = np.full(self.size, np.nan) if self.equilibrium is None else self.equilibrium
        return np.array([*(self.parameters[name] for name in self.model.parameters), *centre], dtype=float)

    @property
    def diffusion(self) -> Array:
        return np.array([self.value(self.model.diffusion.get(variable, "0")) for variable in self.model.variables])

    def rhs(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        return self._call(self._first.rhs, x, self.size, t=t)

    def jacobian(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        """∂fᵢ/∂xⱼ."""
        return self._call(self._first.jacobian, x, self.size, self.size, t=t)

    def sensitivity(self, x: ArrayLike, parameter: str) -> Array:
        """∂fᵢ/∂parameter."""
        names = self.model.parameters
        return self._call(self._first.sensitivity, x, self.size, len(names))[:, names.index(parameter)]

    def second(self, x: ArrayLike) -> Array:
        """∂²fᵢ/∂xⱼ∂xₖ."""
        return self._call(derived(self.model, "higher_order").second, x, *[self.size] * 3)

    def third(self, x: ArrayLike) -> Array:
        """∂³fᵢ/∂xⱼ∂xₖ∂xₗ."""
        return self._call(derived(self.model, "higher_order").third, x, *[self.size] * 4)

    def noise(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        """gᵢ, the coefficient of dWᵢ."""
        return self._call(self._noisy.noise, x, self.size, t=t)

    def noise_jacobian(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        """∂gᵢ/∂xⱼ."""
        return self._call(self._noisy.noise_jacobian, x, self.size, self.size, t=t)

    def couples(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        """hₖᵢ, the coefficient of driver k in dxᵢ/dt."""
        return self._call(self._noisy.couples, x, len(self.model.drivers), self.size, t=t)

    def couples_jacobian(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        """∂hₖᵢ/∂xⱼ."""
        return self._call(self._noisy.couples_jacobian, x, len(self.model.drivers), self.size, self.size, t=t)

    @cached_property
    def _first(self) -> ModuleType:
        return derived(self.model, "first_order")

    @property
    def _noisy(self) -> ModuleType:
        if self.equilibrium is None and self.model.needs_equilibrium:
            raise AnalysisError("the noise is written about an equilibrium, and none has been found; give `near`")
        return self._first

    def _copy(self, parameters: Mapping[str, float], equilibrium: Array | None) -> "System":
        copy = replace(self, parameters=parameters, equilibrium=equilibrium)
        vars(copy)["_first"] = self._first  # sweeps make thousands of copies
        return copy

    def _call(self, function: Callable[..., None], x: ArrayLike, *shape: int, t: ArrayLike = 0.0) -> Array:
        state = np.asarray(x, dtype=float)
        out = np.zeros(shape + state.shape[1:])
        function(state, self.p, out, t)
        return out
