"""The regimes and the random names of a model, as the linearised analyses need them."""

import math
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np
from scipy.linalg import expm
from scipy.sparse.csgraph import breadth_first_order
from scipy.special import roots_hermitenorm, roots_legendre

from noisyprey.analysis.roots.local import imbalance, is_root
from noisyprey.models.model import Model
from noisyprey.models.system import Array, System
from noisyprey.models.terms.random import Random


@dataclass(frozen=True, eq=False)
class Chain:
    """The regimes that a path can visit. A model without regimes has one."""

    indices: list[int | None]
    law: Array
    forward: Array  # dp/dt = forward·p for the regimes' probabilities p; in a map, p ↦ forward·p


def chain_of(system: System) -> Chain:
    discrete = system.model.kind == "map"
    if (regimes := system.model.regimes) is None:
        return Chain([None], np.ones(1), np.full((1, 1), float(discrete)))
    generator, law = regimes.matrix(system), regimes.law(system)
    visited = np.sort(breadth_first_order(generator > 0, law.argmax(), return_predecessors=False))
    forward = generator[np.ix_(visited, visited)].T
    return Chain(visited.tolist(), law[visited], expm(forward) if discrete else forward)


def in_regime(system: System, index: int | None) -> System:
    return system if index is None else system.in_regime(index)


def push(regime: System, equilibrium: Array) -> Array:
    """How one regime moves the equilibrium of them all: exactly zero if it is this regime's too."""
    shared = regime.regime is None or is_root(regime, equilibrium, equilibrium)
    return np.zeros(regime.size) if shared else imbalance(regime, equilibrium)


def randoms_of(model: Model) -> list[Random]:
    return [term for term in model.terms if isinstance(term, Random)]


def with_draws_as_variables(system: System) -> System:
    """The map with its random names as its last variables, to take many draws at once and to have their slopes."""
    names = [term.name for term in randoms_of(system.model)]
    model = replace(system.model.without("random"), rhs=system.model.rhs | dict.fromkeys(names, "0"))
    centre = None if system.equilibrium is None else np.append(system.equilibrium, np.zeros(len(names)))
    return System(model, system.parameters, centre, regime=system.regime)


def mean_and_deviation(term: Random, system: System) -> tuple[float, float]:
    a, b = system.value(term.first), system.value(term.second)
    term.check_values(system.value)
    if term.law == "uniform":
        return (a + b) / 2, (b - a) / math.sqrt(12)
    if term.law == "normal":
        return a, b
    mean = math.exp(a + b**2 / 2)
    return mean, mean * math.sqrt(math.expm1(b**2))


def gauss_rule(term: Random, system: System, count: int) -> tuple[Array, Array]:
    """Draws and their weights. A uniform law's two ends are added without weight, so that the draws span it."""
    a, b = system.value(term.first), system.value(term.second)
    term.check_values(system.value)
    if term.law == "uniform":
        nodes, weights = roots_legendre(count)
        return np.r_[a, (a + b) / 2 + (b - a) / 2 * nodes, b], np.r_[0, weights / 2, 0]
    nodes, weights = roots_hermitenorm(count)
    return a + b * nodes if term.law == "normal" else np.exp(a + b * nodes), weights / weights.sum()


def joint_rule(system: System, count: int) -> tuple[Array, Array]:
    """The same for all the random names together: draws[name, node]."""
    draws, weights = zip(*(gauss_rule(term, system, count) for term in randoms_of(system.model)), strict=True)
    return np.reshape(np.meshgrid(*draws, indexing="ij"), (len(draws), -1)), reduce(np.kron, weights)


def beside(equilibrium: Array, draws: Array) -> Array:
    """The states of `with_draws_as_variables` at the equilibrium and at each draw."""
    return np.vstack([np.repeat(equilibrium[:, None], draws.shape[1], axis=1), draws])
