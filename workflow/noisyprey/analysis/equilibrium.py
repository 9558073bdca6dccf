"""Equilibria of flows, fixed points of maps, and their linear stability."""

from itertools import takewhile
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from noisyprey.analysis.roots.local import imbalance, local_root
from noisyprey.analysis.roots.search import IDENTICAL, Search
from noisyprey.analysis.signs import copies_of, derivatives, in_other_units, signed
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.solvers.characteristic import Characteristic

Complex = NDArray[np.complex128]
TIE = 1.05  # distances within this ratio are about equal: a guess is seldom meant more closely
CLOSE = 0.5  # further off, the axes are nearly as near, and populations have roots there
REACH = 2.0  # the search covers so many times the distance of the nearest root known


def show(x: ArrayLike) -> str:
    """A state, for a message."""
    return f"({', '.join(f'{value + 0.0:g}' for value in np.ravel(x))})"


@np.errstate(all="ignore")
def find_equilibrium(system: System, near: ArrayLike) -> Array:
    """The equilibrium nearest to `near`, with each variable measured in units of its own guess."""
    guess = np.asarray(near, dtype=float)
    search = Search(system, guess)
    first = local_root(system, guess)
    if first is not None:
        distance = search.distance(first)
        if distance <= IDENTICAL or (distance < CLOSE and search.is_alone(first, TIE**2 * distance)):
            return first
    roots = _nearest_roots(search, first)
    if not roots:
        cause = "" if np.all(np.isfinite(imbalance(system, guess))) else ", where the equations are not defined"
        raise AnalysisError(f"no equilibrium was found near {show(guess)}{cause}")
    nearest, *others = roots
    for other in others:
        differ = np.abs(other - nearest) > IDENTICAL * np.abs(nearest)  # what they share cannot tell them apart
        if np.linalg.norm(search.offset(other)[differ]) < TIE * np.linalg.norm(search.offset(nearest)[differ]):
            a, b = sorted([nearest, other], key=tuple)
            raise AnalysisError(
                f"the equilibria {show(a)} and {show(b)} are about equally near {show(guess)}; "
                "move `near` towards the one that is meant"
            )
    return nearest


def _nearest_roots(search: Search, first: Array | None) -> list[Array]:
    """Distinct roots, the nearest first. The search closes in for as long as it finds much nearer ones."""
    roots: list[Array] = []

    def add(root: Array) -> None:
        if (slid := search.slide(root)) is None:
            raise AnalysisError(f"the equilibria form a continuum through {show(root)}; give `near` as a point of it")
        if not any(search.same(slid, known) for known in roots):
            roots.append(slid + 0.0)
            roots.sort(key=search.distance)

    if first is not None:
        add(first)

    def reach() -> float:
        return REACH * search.distance(roots[0]) if roots else np.inf

    radius = reach() if roots else REACH**2
    while True:
        for root in takewhile(lambda x: search.distance(x) < reach(), search.roots(radius)):
            add(root)
        if not IDENTICAL < reach() < radius / 2:
            return roots
        radius = reach()


def jacobians(system: System, x: Array) -> Array:
    """The Jacobian at an equilibrium, and then at its copies within rounding, for their eigenvalues."""
    return in_other_units(derivatives(copies_of(system, x), "jacobian"))


def growth_rate(system: System, x: Array) -> float:
    """The largest Re λ of a flow, or ln|λ| of a map: negative where the equilibrium is stable, and zero on the edge."""
    if system.delays:
        return float(Characteristic.at(system, x).rightmost(1)[0].real)
    return growth_of(jacobians(system, x), system.model.kind)


def growth_of(matrices: Array, kind: str) -> float:
    """The same for any matrix, which its copies within rounding follow."""
    values = np.linalg.eigvals(matrices)
    if kind == "flow":
        return float(signed(values.real.max(axis=1)))
    with np.errstate(divide="ignore"):
        return float(np.log(signed(np.abs(values).max(axis=1), edge=1.0)))


def linear_numbers(system: System, x: Array) -> dict[str, float]:
    """The Jacobian's entries, trace, determinant and eigenvalues, the least stable first, under their public names."""
    variables = system.model.variables
    stack = derivatives(copies_of(system, x), "jacobian")
    numbers: dict[str, Any] = {"trace": signed(np.trace(stack, axis1=1, axis2=2)), "det": signed(np.linalg.det(stack))}
    numbers |= {f"jacobian.{variables[i]}.{variables[j]}": entry for (i, j), entry in np.ndenumerate(signed(stack))}
    values = np.linalg.eigvals(in_other_units(stack)).astype(np.complex128)
    real, imaginary = _signed_in_order(values.real), _signed_in_order(values.imag)
    moduli = np.where((real == 0) & (imaginary == 0), 0.0, _signed_in_order(np.abs(values), edge=1.0))
    order = np.lexsort((-imaginary, -(moduli if system.model.kind == "map" else real)))
    for i, k in enumerate(order, start=1):
        numbers |= {f"eigenvalue.{i}.re": real[k], f"eigenvalue.{i}.im": imaginary[k], f"eigenvalue.{i}.abs": moduli[k]}
    return {name: float(number) for name, number in numbers.items()}


def _signed_in_order(values: Array, edge: float = 0.0) -> Array:
    """Eigenvalues come in no order, so each is compared with those of the same rank among the copies'."""
    return signed(np.sort(values, axis=1), edge)[np.argsort(np.argsort(values[0]))]
