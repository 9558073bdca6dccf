"""Diffusion-driven instability of a uniform equilibrium on an unbounded domain."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import minimize_scalar

from noisyprey.analysis.bifurcation.branch import Point, follow_branch
from noisyprey.analysis.bifurcation.crossings import leading_rate, only, require_single_valued, spectrum, zeros
from noisyprey.analysis.curves.series import local_maxima
from noisyprey.analysis.equilibrium import jacobians
from noisyprey.analysis.signs import signed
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
    return signed([_rates(jacobian, system.diffusion, wavenumbers) for jacobian in jacobians(system, equilibrium)])


def _modes(jacobian: Array, diffusion: Array, wavenumbers: ArrayLike) -> np.ndarray:
    return np.linalg.eigvals(jacobian - np.multiply.outer(np.square(wavenumbers), np.diag(diffusion)))


def _rates(jacobian: Array, diffusion: Array, wavenumbers: ArrayLike) -> Array:
    """For one Jacobian and many wavenumbers, or the reverse. The shortest waves leave only what does not diffuse."""
    if np.all(np.isinf(wavenumbers)):
        still = diffusion == 0
        return np.linalg.eigvals(jacobian[..., still, :][..., still]).real.max(axis=-1)
    return _modes(jacobian, diffusion, wavenumbers).real.max(axis=-1)


def fastest_mode(system: System, equilibrium: Array) -> tuple[float, float]:
    """The wavenumber that grows fastest, and its rate. With a variable that does not diffuse, it may be infinite."""
    stack, diffusion = jacobians(system, equilibrium), system.diffusion
    modes = [(k, float(signed(_rates(stack, diffusion, k)))) for k in _peaks(stack[0], diffusion)]
    return max(modes, key=lambda mode: mode[1])


def _peaks(jacobian: Array, diffusion: Array) -> list[float]:
    """The wavenumbers at which the growth rate may be greatest."""
    if diffusion.min() < 0:
        raise AnalysisError("a diffusion coefficient is negative, so short waves grow without limit")
    rates = np.abs(np.append(np.linalg.eigvals(jacobian), np.diag(jacobian)))
    if not (diffusion.any() and rates.any()):
        return [0.0]
    rates, moving = rates[rates > 1e-14 * rates.max()], diffusion[diffusion > 0]
    low, high = np.log10([1e-3 * rates.min() / moving.max(), 1e3 * rates.max() / moving.min()]) / 2
    grid = np.linspace(low, high, int(PER_DECADE * (high - low)))

    def rate(exponent: ArrayLike) -> Array:
        return _rates(jacobian, diffusion, np.power(10.0, exponent))

    values = rate(grid)
    wavenumbers = [0.0] if diffusion.all() else [0.0, np.inf]
    for k in sorted(local_maxima(values), key=lambda k: -values[k])[:3]:
        peak = minimize_scalar(lambda e: -rate(e), bounds=grid[[k - 1, k + 1]], options={"xatol": 1e-9})
        wavenumbers.append(float(10**peak.x))
    return wavenumbers


def typical_wavenumber(system: System, equilibrium: Array) -> float:
    """The k at which the slowest diffusion keeps pace with the fastest reaction."""
    jacobian, diffusion = jacobians(system, equilibrium)[0], system.diffusion
    if not (diffusion > 0).any():
        raise AnalysisError("no diffusion coefficient is positive")
    rate = np.abs(np.append(np.linalg.eigvals(jacobian), np.diag(jacobian))).max() or 1.0
    return float(np.sqrt(rate / diffusion[diffusion > 0].min()))


def find_turing(system: System, equilibrium: Array, vary: str, between: Sequence[float]) -> Turing:
    """The one point in the interval at which some k > 0 starts to grow while the uniform mode is stable."""
    branch = follow_branch(system, equilibrium, vary, between)
    require_single_valued(branch)

    def test(point: Point) -> float:
        jacobian, diffusion = point.system.jacobian(point.x), point.system.diffusion
        rate = max(float(_rates(jacobian, diffusion, k)) for k in _peaks(jacobian, diffusion))
        return rate and rate / (abs(rate) + float(np.abs(spectrum(point)).min()))

    def stable(point: Point) -> bool:
        values = spectrum(point)
        return bool(np.all(values.real < -1e-8 * np.abs(values))) and abs(test(point)) < 1e-6

    remark = ""
    if all(leading_rate(node) >= 0 for node in map(branch.point, branch.inside())):
        remark = ", and the equilibrium is unstable even without diffusion"
    point = only(branch, [point for point in zeros(branch, test) if stable(point)], "Turing point", remark)
    wavenumber = fastest_mode(point.system, point.x)[0]
    if not 0 < wavenumber < np.inf:
        raise AnalysisError(f"the instability at {vary} = {point.at:.6g} has no finite wavelength: no Turing point")
    modes = _modes(point.system.jacobian(point.x), point.system.diffusion, wavenumber)
    return Turing(point.at, point.x, wavenumber, float(abs(modes[modes.real.argmax()].imag)))
