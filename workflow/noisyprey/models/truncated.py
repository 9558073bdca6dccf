"""A Taylor polynomial as a model of its own, so that it can be simulated like any other."""

from itertools import product

from noisyprey.models.model import Model
from noisyprey.models.system import Array, System
from noisyprey.models.terms.white import White


def polynomial_system(
    variables: tuple[str, ...], jacobian: Array, hessian: Array, noise: Array, noise_jacobian: Array
) -> System:
    """duᵢ = (Ju + ½H[u, u])ᵢ dt + (g + Gu)ᵢ dWᵢ.

    The coefficients are parameters, so that all such systems in the same variables share one compiled kernel.
    """
    prefix = "k" * (1 + max(map(len, variables)))  # longer than any variable's name
    parameters: dict[str, float] = {}

    def term(coefficient: float, *factors: int) -> str:
        parameters[name := f"{prefix}{len(parameters)}"] = float(coefficient)
        return "*".join([name, *(variables[j] for j in factors)])

    indices = range(len(variables))
    rhs, spread = {}, {}
    for i, variable in enumerate(variables):
        bends = [term(hessian[i, j, k] / (1 + (j == k)), j, k) for j, k in product(indices, indices) if j <= k]
        rhs[variable] = " + ".join([*(term(jacobian[i, j], j) for j in indices), *bends])
        spread[variable] = " + ".join([term(noise[i]), *(term(noise_jacobian[i, j], j) for j in indices)])
    return System(Model(rhs, terms=(White(spread),)), parameters)
