"""All of a model's noise at one state, as white noise and as a linear process with the same correlations.

Under regimes with the stationary law π, the indicator of each regime, less its mean, has the covariance
diag(π) − ππᵀ and decays as probabilities do. A coloured noise η times each indicator decays faster by η's own rate.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import block_diag

from noisyprey.analysis.equilibrium import show
from noisyprey.analysis.noise import environment
from noisyprey.analysis.roots.local import RESIDUAL
from noisyprey.errors import AnalysisError
from noisyprey.models.expression import names, parse
from noisyprey.models.system import Array, System

PROBES = 16  # draws of a random name at which to see whether the map feels it


@dataclass(frozen=True, eq=False)
class FrozenNoise:
    """It adds white noise and couples·z to the equations, where z follows `memory` under white noise of its own."""

    white: Array  # the covariance that it adds in unit time, or in a step
    couples: Array
    memory: Array
    renewal: Array  # as `white`, for z

    def directions(self) -> Array:
        """Columns that span all the ways in which it moves the state."""
        return np.hstack([self.white, self.couples])


def frozen_noise(system: System, mean: System, x: Array) -> FrozenNoise:
    """`mean` is the system's mean flow, and x an equilibrium of it."""
    chain = environment.chain_of(system)
    law, forward = chain.law, chain.forward
    regimes = [environment.in_regime(system, index) for index in chain.indices]
    discrete = system.model.kind == "map"
    white = np.tensordot(law, [_white(regime, x) for regime in regimes], axes=1)

    couples = [np.zeros((system.size, 0))]
    memories = [np.zeros((0, 0))]
    covariances = [np.zeros((0, 0))]
    for k, driver in enumerate(system.model.drivers):
        couples.append(driver.deviation(system) * np.transpose([regime.couples(x)[k] for regime in regimes]))
        memories.append(forward - driver.decay_rate(system) * np.eye(len(law)))
        covariances.append(np.diag(law))
    if len(law) > 1:
        couples.append(np.transpose([environment.push(environment.in_regime(mean, i), x) for i in chain.indices]))
        # The indicators' sum never strays from 1, so its mode may be made to decay like the others.
        memories.append(forward - (1.0 if discrete else np.abs(forward).max()) * law[:, None])
        covariances.append(np.diag(law) - np.outer(law, law))

    memory, covariance = block_diag(*memories), block_diag(*covariances)
    lost = memory @ covariance
    renewal = covariance - lost @ memory.T if discrete else -lost - lost.T
    noise = FrozenNoise(white, np.hstack(couples), memory, renewal)
    if not np.isfinite(noise.directions()).all():
        raise AnalysisError(f"the noise has no value at {show(x)}")
    return noise


def _white(system: System, x: Array) -> Array:
    """The covariance in unit time of all that has no memory."""
    rates = system.leap_rates(x)
    for leap, rate in zip(system.model.leaps, rates, strict=True):
        if rate < 0:
            raise AnalysisError(f"the rate of {leap.name} is negative at {show(x)}")
    rows = np.vstack([np.sqrt(rates)[:, None] * system.leap_changes(x), *_draws(system, x)])
    return rows.T @ rows + _shocks(system, x)


def _shocks(system: System, x: Array) -> Array:
    model = system.model
    used = {name for column in model.shocks.values() for text in column.values() for name in names(parse(text))}
    if used.isdisjoint(term.name for term in environment.randoms_of(model)):
        return system.shocks(x).T @ system.shocks(x)
    raise AnalysisError("a random name sets the strength of a noise, which no linear noise has; use `mean_square`")


def _draws(system: System, x: Array) -> list[Array]:
    """For each random name, the map's slope in it, at its mean, times its standard deviation."""
    if not (terms := environment.randoms_of(system.model)):
        return []
    n = system.size
    means, deviations = np.transpose([environment.mean_and_deviation(term, system) for term in terms])
    extended = environment.with_draws_as_variables(system)
    slopes = extended.derivative("jacobian", np.append(x, means))[:n, n:].T
    for k, term in enumerate(terms):
        nodes, _ = environment.gauss_rule(term, system, PROBES)
        states = environment.beside(x, np.where(np.arange(len(terms))[:, None] == k, nodes, means[:, None]))
        if not slopes[k].any() and np.any(np.ptp(extended.rhs(states)[:n], axis=1) > RESIDUAL * np.abs(x)):
            raise AnalysisError(
                f"the map depends on {term.name}, but has no slope in it at its mean, so a linear approximation "
                "would leave this noise out; use `stationary`"
            )
    return list(deviations[:, None] * slopes)
