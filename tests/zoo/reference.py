"""Orbits that owe nothing to noisyprey. Python reads the equations; SciPy follows logarithms, and mpmath maps.

Each orbit is computed at two precisions, and ends where they part.
"""

from dataclasses import dataclass
from functools import cache

import mpmath
import numpy as np
from scipy.integrate import DOP853, LSODA, OdeSolution
from scipy.optimize import minimize_scalar

AGREEMENT = 1e-6  # between the two precisions, in the logarithms
DEEPEST = 0.4 * float(np.log(np.finfo(np.longdouble).tiny))  # a product of two populations is still a long double
STEEPEST = 1e4  # an orbit does not end in a crash, where a shift of 1e-8 in its timing would move a logarithm by 1e-4
HIGHEST = 200
MOST_STEPS = {DOP853: 150, LSODA: 5000}  # one after the other; the second is for what is stiff or long
SEED = -70  # the logarithm, beside the least other start, that stands for a zero with an inflow
FUNCTIONS = ("exp", "expm1", "log", "sqrt", "cos", "pi")
NUMPY = {name: getattr(np, name) for name in FUNCTIONS} | {"mod": np.mod}
MPMATH = {name: getattr(mpmath, name) for name in FUNCTIONS}


@cache
def compiled(text):
    return compile(text.replace("^", "**"), "<zoo>", "eval")


class Equations:
    def __init__(self, specimen, parameters):
        self.specimen, self.parameters, self.names = specimen, parameters, list(specimen.equations)
        self._text = "[" + ", ".join((specimen.equations | specimen.precise).values()) + "]"

    def value(self, text):
        return eval(compiled(text), NUMPY | self.parameters)

    def __call__(self, x, t=0.0, library=NUMPY):
        return eval(compiled(self._text), library | self.parameters | dict(zip(self.names, x, strict=True), t=t))

    @np.errstate(all="ignore")
    def jacobian(self, x, t=0.0):
        """By complex steps."""
        x = np.asarray(x, dtype=np.clongdouble)
        steps = 1e-30 * np.where(x == 0, 1e-100, np.abs(x))
        columns = [np.imag(self(x + 1j * steps * axis, t)) / (steps @ axis) for axis in np.eye(len(x))]
        return np.array(columns, dtype=float).T


@dataclass(frozen=True)
class Reference:
    times: np.ndarray  # close together
    logs: np.ndarray  # a row a variable; −∞ at zero
    between: object = None

    @property
    def end(self):
        return float(self.times[-1])

    def extreme(self, row, sign, since=0.0):
        """The logarithm of the greatest value, or with the sign −1 of the least."""
        times, values = self.times[self.times >= since], sign * self.logs[row, self.times >= since]
        if not self.between or np.isinf(values.max()):
            return sign * values.max()
        times, values = np.r_[since, times], np.r_[sign * self.between(since)[row], values]
        best, padded = values.max(), np.r_[-np.inf, values, -np.inf]
        peaks = np.flatnonzero((values >= padded[:-2]) & (values >= padded[2:]))
        for k in peaks[np.argsort(-values[peaks])[:20]]:
            low, high = times[max(k - 1, 0)], times[min(k + 1, len(times) - 1)]

            def depth(share, low=low, high=high):
                return -sign * self.between(low + share * (high - low))[row]

            best = max(best, -minimize_scalar(depth, bounds=(0, 1), method="bounded").fun)
        return sign * best


@np.errstate(all="ignore")
def orbit(equations, start, horizon):
    """As far towards `horizon` as it can be trusted; None if that is nowhere."""
    if equations.specimen.kind == "map":
        rough, fine = (_iterated(equations, start, int(horizon), digits) for digits in (14, 60))
        times, between = np.arange(min(rough.shape[1], fine.shape[1]), dtype=float), None
        rough, fine = rough[:, : len(times)], fine[:, : len(times)]
    else:
        between, knots = _integrated(equations, start, horizon, 1e-12)
        other, reached = _integrated(equations, start, knots[-1], 3e-10) if between else (None, None)
        if not other:
            return None
        knots = knots[knots <= reached[-1]]
        times = np.interp(np.arange(6 * len(knots) - 5) / 6, np.arange(len(knots)), knots)
        rough, fine = other(times), between(times)
        fine[:, 0] = rough[:, 0] = np.log(start)
    trusted = ((rough == fine) | (np.abs(rough - fine) < AGREEMENT)).all(axis=0)
    count = len(times) if trusted.all() else trusted.argmin()
    if between and count > 2:
        speeds = np.nan_to_num(np.abs(np.diff(fine[:, :count])) / np.diff(times[:count]), posinf=0).max(axis=0)
        count = 2 + np.flatnonzero(speeds * times[1:count] < STEEPEST).max(initial=0)
    return Reference(times[:count], fine[:, :count], between) if count > 2 and times[count - 1] > 1e-6 else None


def _iterated(equations, start, steps, digits):
    with mpmath.workdps(digits):
        x, logs = [mpmath.mpf(value) for value in start], []
        while len(logs) <= steps:
            sizes = [float(mpmath.log(value)) for value in x]
            if any(size > HIGHEST or -np.inf < size < -1e7 for size in sizes):
                break
            logs.append(sizes)
            x = equations(x, library=MPMATH)
    return np.array(logs).T


def _integrated(equations, start, horizon, tolerance):
    """The logarithms as a function of time, and the ends of the steps."""
    first = np.log(start.astype(np.longdouble))
    for _ in start:
        fed = np.isinf(first) & (np.array(equations(np.exp(first))) > 0)
        first[fed] = np.log(start[start > 0].min(initial=1.0)) + SEED
    present = np.isfinite(first)
    if not present.any() or not np.isfinite(equations(np.exp(first))).all():
        return None, None

    def whole(u):
        logs = np.full((len(start), *u.shape[1:]), -np.inf)
        logs[present] = u
        return logs

    def rates(t, u):
        x = np.exp(whole(u), dtype=np.longdouble)
        return np.nan_to_num((equations(x, t) / x)[present].astype(float), nan=1e100, posinf=1e100, neginf=-1e100)

    jumps = np.add.outer(np.arange(horizon), equations.value(equations.specimen.breaks)).ravel()
    knots, pieces, u = [0.0], [], first[present].astype(float)
    for stop in [*jumps[(jumps > 0) & (jumps < horizon)], horizon]:
        inside = np.nextafter(knots[-1], stop) + 1e-14 * stop * bool(jumps.size), stop * (1 - 1e-14)
        for method, most in MOST_STEPS.items():
            if knots[-1] == stop or len(knots) > MOST_STEPS[LSODA] or u.min() < DEEPEST or u.max() > HIGHEST:
                break
            accuracy = {"rtol": 3e-14, "atol": tolerance, "max_step": horizon / 100}  # it may leap over an invasion
            solver = method(lambda t, u, a=inside: rates(min(max(t, a[0]), a[1]), u), knots[-1], u, stop, **accuracy)
            for _ in range(most):
                solver.step()
                if solver.status == "failed" or solver.t == knots[-1]:
                    break
                u = solver.y
                knots.append(solver.t)
                pieces.append(solver.dense_output())
                if solver.status == "finished" or u.min() < DEEPEST or u.max() > HIGHEST:
                    break
    if not pieces:
        return None, None
    solution = OdeSolution(knots, pieces)
    return (lambda t: whole(solution(t))), np.array(knots)
