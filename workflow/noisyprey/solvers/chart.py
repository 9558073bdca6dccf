"""The coordinates in which a flow is integrated. The orbit decides them as it goes, not the variables' names.

A variable that nears zero, and that nothing pushes across it, becomes a logarithm: it then keeps its digits at any
depth, and its sign. One that is exactly zero is absent, and the equations see it as zero until something flows in.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from noisyprey.models import wide
from noisyprey.models.system import Array, System
from noisyprey.models.wide import Wide
from noisyprey.solvers.ode import CEILING
from noisyprey.solvers.populations import FRAGILE, inflow, limit_of_rhs, loses_digits, no_digits

Mask = NDArray[np.bool_]

RARE = 1e-4  # of its unit: below this a variable becomes a logarithm, if it can
DEEP = 1e-60  # below this a product of populations may underflow, so the equations are evaluated in wide numbers
CANCELLED = 1e5  # an inflow that is this much smaller than its terms has too few digits to feed a logarithm


@dataclass(frozen=True, eq=False)
class Chart:
    """x = y, but x = sign·unit·exp(y) where `logs`, and x = 0 where `absent`."""

    units: Array
    signs: Array  # zero for a variable that has been on both sides of zero, or on neither
    logs: Mask
    absent: Mask
    checked: Array  # for a logarithm that may lose its digits, the y at which it was last examined; otherwise NaN

    @staticmethod
    def about(system: System, t: float, x: Wide, units: Array) -> tuple["Chart", Array]:
        """The chart for a start, and its coordinates."""
        nowhere = np.zeros(len(x), dtype=bool)
        signs, logs = np.sign(x.real), (x.real != 0) & (wide.log_sizes(x) < math.log(DEEP))
        chart = Chart(units, signs, logs, nowhere, np.where(logs, np.inf, np.nan))
        y = chart.coordinates(x)
        for i in np.flatnonzero(x.real == 0).tolist():
            chart = chart.zeroed(system, t, y, i)
        return chart, y

    @cached_property
    def is_plain(self) -> bool:
        return not (self.logs | self.absent).any()

    @cached_property
    def floors(self) -> Array:
        """The size of each coordinate below which its error is absolute."""
        return np.where(self.logs, 1.0, self.units * np.where(self.absent | (self.signs != 0), RARE, 1e-2))

    @np.errstate(all="ignore")
    def coordinates(self, x: Wide) -> Array:
        return np.where(self.logs, wide.log_sizes(x) - np.log(self.units), wide.values(x))

    def states(self, y: Array) -> Array:
        """x as floats, for one y or for a column each."""
        if self.is_plain:
            return y
        return np.where(self.logs, self._origins * np.exp(y.T * self.logs), y.T * self._present).T

    def exact(self, y: Array) -> Wide:
        """x at any depth."""
        if y.ndim > 1:
            return self._exact_columns(y)
        sizes = zip(y.tolist(), self.logs.tolist(), (self._origins * self._present).tolist(), strict=True)
        return np.array(
            [
                wide.multiply(wide.number(factor), wide.exp(wide.number(value)) if log else wide.number(value))
                for value, log, factor in sizes
            ]
        )

    @np.errstate(all="ignore")
    def _exact_columns(self, y: Array) -> Wide:
        powers = np.where(self.logs, y.T / wide.LN2, 0.0)
        exponents = np.where(np.abs(powers) > 200, np.floor(powers), 0.0)
        mantissas = np.where(self.logs, self._origins * np.exp2(powers - exponents), y.T * self._present)
        return (wide.numbers(mantissas) + 1j * exponents).T

    def is_deep(self, x: Array) -> bool:
        return not self.is_plain and bool((np.abs(x[self.logs]) < DEEP).any())

    def rates(self, system: System, t: float, y: Array) -> Array:
        """dy/dt."""
        return system.rhs(y, t) if self.is_plain else self._curved_rates(system, t, y)

    def unguarded_rates(self, system: System, t: float, y: Array) -> Array:
        """As `System.unguarded_rhs`."""
        if self.is_plain:
            return system.unguarded_rhs(y, t)
        sizes = self._origins * np.exp(y * self.logs)
        return system.unguarded_rhs(np.where(self.logs, sizes, y * self._present), t) / sizes

    @np.errstate(all="ignore")
    def _curved_rates(self, system: System, t: float, y: Array) -> Array:
        if not self.is_deep(x := self.states(y)):
            rates = system.rhs(x, t) / np.where(self.logs, x, 1.0)
            if math.isfinite(np.vdot(rates, rates)):
                return rates
        exact = self.exact(y)
        pairs = zip(limit_of_rhs(system, t, exact).tolist(), np.where(self.logs, exact, 1).tolist(), strict=True)
        return np.array([wide.value(wide.divide(rate, size)) for rate, size in pairs])

    @np.errstate(all="ignore")
    def linearised(self, system: System, t: float, y: Array, rates: Array | None = None) -> Array:
        """The derivative of the `rates`, which may be given, with an absent variable free to move."""
        if self.is_plain:
            return system.jacobian(y, t)
        if self.is_deep(x := self.states(y)):
            exact = self.exact(y)
            sizes, jacobian = np.where(self.logs, exact, 1), system.in_wide("jacobian", exact, t)
            mantissas = jacobian.real * sizes.real / sizes.real[:, None]
            matrix = wide.values(mantissas + 1j * (jacobian.imag + sizes.imag - sizes.imag[:, None]))
        else:
            sizes = np.where(self.logs, x, 1.0)
            matrix = system.jacobian(x, t) * sizes / sizes[:, None]
        return matrix - np.diag((self.rates(system, t, y) if rates is None else rates) * self.logs)

    def holds(self, y: Array) -> bool:
        """Whether y is where the chart needs no revision."""
        for value, (low, high) in zip(y.tolist(), self.bounds, strict=False):  # noqa: SIM110 (`all` is slower)
            if not low <= value <= high:
                return False
        return True

    def revised(self, system: System, t: float, y: Array) -> "Chart":
        """With a new decision for each variable that has left its bounds."""
        signs, checked = self.signs.copy(), self.checked.copy()
        logs, absent = self.logs.copy(), self.absent.copy()
        strayed = [i for i, (low, high) in enumerate(self.bounds) if not low <= y[i] <= high]
        absent[strayed] = False
        signs[self.absent & ~absent] = np.sign(y[self.absent & ~absent])
        x = replace(self, absent=absent).exact(y)
        for i in strayed:
            fed = inflow(system, t, x, i)
            if signs[i] * x[i].real < 0 or (fed.real != 0 and _is_cancelled(system, t, x, i, fed)):
                signs[i], logs[i] = 0.0, False
            elif x[i].real != 0:
                logs[i] = signs[i] * fed.real >= 0
                depth = wide.log_size(x[i]) - math.log(self.units[i])
                is_fragile = fed.real == 0 and loses_digits(system, t, x, i)
                if is_fragile and depth < math.log(FRAGILE):
                    raise no_digits(system, i)
                checked[i] = depth if fed.real != 0 or is_fragile else np.nan
        return Chart(self.units, signs, logs, absent, checked)

    def zeroed(self, system: System, t: float, y: Array, i: int) -> "Chart":
        """For y with variable i at exactly zero, where it stays or from where it leaves."""
        signs, logs, absent = self.signs.copy(), self.logs.copy(), self.absent.copy()
        logs[i], absent[i] = False, True
        at_zero = replace(self, logs=logs, absent=absent)
        way = np.sign(at_zero.rates(system, t, y)[i])
        signs[i] = 0.0 if way * signs[i] < 0 else way
        return replace(at_zero, signs=signs, absent=absent & ((np.arange(len(y)) != i) | (way == 0)))

    @cached_property
    def _origins(self) -> Array:
        return np.where(self.logs, self.signs * self.units, 1.0)

    @cached_property
    def _present(self) -> Array:
        return (~self.absent).astype(float)

    @cached_property
    def bounds(self) -> list[tuple[float, float]]:
        bounds = []
        for unit, sign, log, absent, checked in zip(
            self.units, self.signs, self.logs, self.absent, self.checked, strict=True
        ):
            if absent:
                bounds.append((0.0, 0.0))
            elif log and math.isinf(checked):  # not examined yet
                bounds.append((math.inf, math.inf))
            elif log and not math.isnan(checked):  # examined again at each hundredfold change, and seldom when deep
                reach = max(math.log(100), abs(checked) / 3)
                bounds.append((checked - reach, checked + reach))
            elif log:
                bounds.append((-math.inf, math.log(CEILING / unit)))
            elif not sign:
                bounds.append((-math.inf, math.inf))
            else:
                bounds.append((RARE * unit, CEILING) if sign > 0 else (-CEILING, -RARE * unit))
        return bounds


def _is_cancelled(system: System, t: float, x: Wide, i: int, fed: complex) -> bool:
    """Whether variable i is kept small by terms that cancel, as a velocity is near a point of rest."""
    terms = system.log_terms(x, t)[i]
    return bool(np.nanmax(terms, initial=-np.inf) > math.log(CANCELLED) + max(terms[i], wide.log_size(fed)))
