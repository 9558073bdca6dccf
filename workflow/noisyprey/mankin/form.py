"""Read the terms of the mean field from a model's own equations, and verify that it has no others."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from noisyprey.errors import AnalysisError
from noisyprey.mankin.law import Crowding
from noisyprey.models.system import Array, System

FORMS = {
    1: "dX/dt = X·[r − γ(1 + aZ)X^c]",
    2: "dX/dt = X·[r(X/y) − γ(1 + aZ)X^c] and dy/dt = y·G(X/y), with the prey first",
}
Ratio = float | Array
LOG_RATIOS = np.linspace(-20, 20, 161)  # where equilibria and folds are looked for
SIZES, RATIOS = np.geomspace(1e-3, 30, 9), np.geomspace(1e-2, 1e2, 9)  # where the form is verified


@dataclass(frozen=True, eq=False)
class Community:
    system: System
    crowding: Crowding

    def rates(self, u: Ratio) -> tuple[Array, Array]:
        """r and G at the ratio u."""
        state = self._state(u)
        prey, predator = self.system.rhs(state) / state
        return prey + self.crowding.gamma * state[0] ** self.crowding.c, predator

    def relief(self, u: Ratio) -> Array:
        """d ln r/d ln u: how much the prey gain as predators become scarcer."""
        return -self.system.jacobian(self._state(u))[0, 1] / (u * self.rates(u)[0])

    def at(self, changes: Mapping[str, float]) -> "Community":
        return read_community(self.system.at(changes))

    def switching_at(self, nu: float) -> "Community":
        return replace(self, crowding=replace(self.crowding, nu=nu))

    def _state(self, u: Ratio) -> Array:
        prey = (1e-3 / self.crowding.gamma) ** (1 / self.crowding.c)  # any size would do; a small one cancels least
        return np.array([prey + 0 * u, prey / u])


def read_population(system: System) -> tuple[Crowding, float]:
    """The crowding and the growth rate r of a model with one variable."""
    crowding = _read_crowding(system, 1)
    x = crowding.level(SIZES, 0)[None]
    r = system.rhs(x)[0] / x[0] + SIZES
    _require(r, r[0], 1, "the growth without crowding depends on the population's size")
    _verify_noise(system, crowding, x)
    if not r[0] > 0:
        raise AnalysisError(f"the growth rate r is {r[0]:g}, so the population dies out")
    return crowding, float(r[0])


def read_community(system: System) -> Community:
    community = Community(system, _read_crowding(system, 2))
    crowded, u = (grid.ravel() for grid in np.meshgrid(SIZES, RATIOS))
    x = community.crowding.level(crowded, 0)
    states = np.array([x, x / u])
    with np.errstate(all="ignore"):
        (prey, predator), (r, growth) = system.rhs(states) / states, community.rates(u)
        _require(prey + crowded, r, 2, "the prey's growth is not a function of the ratio less a power of its size")
        _require(predator, growth, 2, "the predator's growth does not depend on the ratio alone")
        _verify_noise(system, community.crowding, states)
        if not np.all(community.rates(np.exp(LOG_RATIOS))[0] > 0):
            raise AnalysisError("the prey's growth rate r is not positive at every ratio, so they can die out")
    return community


def _read_crowding(system: System, size: int) -> Crowding:
    if len(system.model.drivers) != 1:
        raise AnalysisError(f"the model is not of the form {FORMS[size]}: it must have just one `telegraph` noise")
    driver, one = system.model.drivers[0], np.ones(size)
    with np.errstate(all="ignore"):
        # Scaling all variables together leaves r alone, so Euler's relation for homogeneous functions isolates γ.
        coupling = system.couples(one)[0, 0]
        c = system.couples_jacobian(one)[0, 0, 0] / coupling - 1
        gamma = (system.rhs(one)[0] - system.jacobian(one)[0].sum()) / c
        a = abs(system.value(driver.strength) * coupling / gamma)  # Z and −Z have one law
    if not (c > 0 and gamma > 0):
        raise AnalysisError(f"the model is not of the form {FORMS[size]}: it has no noisy crowding with γ, c > 0")
    if not a < 1 - 1e-12:  # an amplitude of 1 may have been rounded down
        raise AnalysisError(f"the noise's amplitude a is {a:g}; from 1 on, the carrying capacity has no meaning")
    if not (nu := system.value(driver.rate)) > 0:
        raise AnalysisError(f"the rate of {driver.name} is {nu:g}, and a stationary noise needs one above zero")
    return Crowding(float(gamma), float(a), float(c), nu)


def _verify_noise(system: System, crowding: Crowding, states: Array) -> None:
    noise = system.couples(states)[0] * system.value(system.model.drivers[0].strength)
    relative = noise / (crowding.gamma * states[0] ** (1 + crowding.c))
    expected = np.copysign(crowding.a, relative[0, 0]) * np.eye(system.size, 1)
    _require(relative, expected, system.size, "the noise does not act on the prey's crowding alone")


def _require(found: Array, expected: Array, size: int, cause: str) -> None:
    if not np.all(np.abs(found - expected) <= 1e-9 * np.abs(expected).max()):
        raise AnalysisError(f"the model is not of the form {FORMS[size]}: {cause}")
