"""Diffusion-driven instability of a uniform equilibrium on an unbounded domain."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import minimize_scalar

from noisyprey.analysis.bifurcation.branch import Point, follow_branch
from noisyprey.analysis.bifurcation.crossings import only, require_single_valued, spectrum, zeros
from noisyprey.analysis.curves.series import local_maxima
from noisyprey.analysis.equilibrium import growth_rate, linearisation
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System

PER_DECADE = 24  # wavenumbers tried before the peaks are refined


@dataclass(frozen=True)
class Turing:
    at: float
    equilibrium: Array
    wavenumber: float
    frequency: float  # zero for a stationary pattern; three or more variables can give waves


def dispersion(system: System, equilibrium: Array, wavenumbers: ArrayLike) -> Array:
    """The growth rate max Re λ(J − k²D) of a perturbation cos(kx), for each wavenumber k."""
    return _modes(linearisation(system, equilibrium), system.diffusion, wavenumbers).real.max(axis=-1)


def _modes(jacobian: Array, diffusion: Array, wavenumbers: ArrayLike) -> np.ndarray:
    return np.linalg.eigvals(jacobian - np.multiply.outer(np.square(wavenumbers), np.diag(diffusion)))


def fastest_mode(system: System, equilibrium: Array) -> tuple[float, float]:
    """The wavenumber that grows fastest, and its rate. With a variable that does not diffuse, it may be infinite."""
    jacobian, diffusion = linearisation(system, equilibrium), system.diffusion
    if diffusion.min() < 0:
        raise AnalysisError("a diffusion coefficient is negative, so short waves grow without limit")
    rates = np.abs(np.append(np.linalg.eigvals(jacobian), np.diag(jacobian)))
    if not (diffusion.any() and rates.any()):
        return 0.0, growth_rate(system, equilibrium)
    rates, moving = rates[rates > 1e-14 * rates.max()], diffusion[diffusion > 0]
    low, high = np.log10([1e-3 * rates.min() / moving.max(), 1e3 * rates.max() / moving.min()]) / 2
    grid = np.linspace(low, high, int(PER_DECADE * (high - low)))

    def rate(exponent: ArrayLike) -> Array:
        return _modes(jacobian, diffusion, np.power(10.0, exponent)).real.max(axis=-1)

    values = rate(grid)
    modes = [(0.0, growth_rate(system, equilibrium))]
    if (still := diffusion == 0).any():
        modes.append((np.inf, float(np.linalg.eigvals(jacobian[np.ix_(still, still)]).real.max())))
    peaks = local_maxima(values)
    for k in sorted(peaks, key=lambda k: -values[k])[:3]:
        peak = minimize_scalar(lambda e: -rate(e), bounds=grid[[k - 1, k + 1]], options={"xatol": 1e-9})
        modes.append((float(10**peak.x), float(-peak.fun)))
    return max(modes, key=lambda mode: mode[1])


def typical_wavenumber(system: System, equilibrium: Array) -> float:
    """The k at which the slowest diffusion keeps pace with the fastest reaction."""
    jacobian, diffusion = linearisation(system, equilibrium), system.diffusion
    if not (diffusion > 0).any():
        raise AnalysisError("no diffusion coefficient is positive")
    rate = np.abs(np.append(np.linalg.eigvals(jacobian), np.diag(jacobian))).max() or 1.0
    return float(np.sqrt(rate / diffusion[diffusion > 0].min()))


def find_turing(system: System, equilibrium: Array, vary: str, between: Sequence[float]) -> Turing:
    """The one point in the interval at which some k > 0 starts to grow while the uniform mode is stable."""
    branch = follow_branch(system, equilibrium, vary, between)
    require_single_valued(branch)

    def test(point: Point) -> float:
        rate = fastest_mode(point.system, point.x)[1]
        return rate and rate / (abs(rate) + float(np.abs(spectrum(point)).min()))

    def stable(point: Point) -> bool:
        values = spectrum(point)
        return bool(np.all(values.real < -1e-8 * np.abs(values))) and abs(test(point)) < 1e-6

    remark = ""
    if all(growth_rate(node.system, node.x) >= 0 for node in map(branch.point, branch.inside())):
        remark = ", and the equilibrium is unstable even without diffusion"
    point = only(branch, [point for point in zeros(branch, test) if stable(point)], "Turing point", remark)
    wavenumber = fastest_mode(point.system, point.x)[0]
    if not 0 < wavenumber < np.inf:
        raise AnalysisError(f"the instability at {vary} = {point.at:.6g} has no finite wavelength: no Turing point")
    modes = _modes(point.system.jacobian(point.x), point.system.diffusion, wavenumber)
    return Turing(point.at, point.x, wavenumber, float(abs(modes[modes.real.argmax()].imag)))
