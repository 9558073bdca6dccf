"""How quickly a model moves at given states, and so how long a step may be."""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from noisyprey.analysis.long_run.mixing import varies
from noisyprey.analysis.long_run.request import Request
from noisyprey.errors import AnalysisError
from noisyprey.models.forcing import has_bare_time, has_staircase, wave_periods
from noisyprey.models.model import Model
from noisyprey.models.system import Array, System
from noisyprey.solvers.pulses import flips

USUAL_STEP = 0.5  # times the usual rate: the bias then follows the scheme's order
STABLE_STEP = 1.0  # times the greatest rate: explicit steps are stable up to 2
RARE_STIFFNESS = 16  # a rate further above the usual one is that of a singular point, which no step resolves
STEPS_IN_A_WAVE = 32
SPIRAL_ERROR = 0.1  # the share of an oscillation's damping that the scheme may take away
MOST_MULTIPLES = 64  # of the longest wave, in the period of all


@dataclass(frozen=True)
class Pace:
    step: float  # the longest that is safe. Infinite where nothing sets a time scale
    event_rate: float  # of jumps, events and switches of the environment, on one path
    wait: float  # the mean time between those of the rarest kind
    frequency: float = 0.0  # of the quickest oscillation
    damping: float = 0.0  # its rate of decay

    def gentle_step(self, order: float, memory: float) -> float:
        """Explicit steps pump up an oscillation, at the rate ω²·dt/2 or ω⁴·dt³/8. That must not undo its damping."""
        if not self.frequency:
            return self.step
        allowed = SPIRAL_ERROR * max(self.damping, 1 / memory) / self.frequency
        return min(self.step, (np.cbrt(8 * allowed) if order == 2 else 2 * allowed) / self.frequency)


def pace(request: Request, states: Array, t: Array | float = 0.0) -> Pace:
    """At `states`, a column each. Variables that are zero in all of them are left out, unless the drift moves them."""
    system = request.system
    model = system.model
    switching = -np.diag(model.regimes.matrix(system)) if model.regimes else np.zeros(0)
    systems = system.each_regime()
    leaps = np.nan_to_num(np.max([each.leap_rates(states, t) for each in systems], axis=0)).mean(axis=1)
    noises = [driver.decay_rate(system) for driver in model.drivers]
    clocks = np.concatenate([switching, noises, leaps if "jumps" in model.features else []])
    event_rate = leaps.sum() + switching.max(initial=0)
    wait = 1 / clocks[clocks > 0].min(initial=np.inf)
    if model.kind == "map":
        return Pace(1.0, 0.0, wait)
    rates = np.max([_rates(each, states, t, request.exact) for each in systems], axis=0)
    usual = max(np.quantile(rates, 0.9), clocks.max(initial=0), _crossing(system, states, t))
    fastest = max(usual / USUAL_STEP, min(rates.max(), RARE_STIFFNESS * usual) / STABLE_STEP)
    waves = [wave / STEPS_IN_A_WAVE for wave in wave_periods(_as_drift(model), system.parameters)]
    spiral = (0.0, 0.0) if request.exact else _spiral(system, states, t)
    return Pace(min([1 / fastest if fastest else math.inf, *waves]), event_rate, wait, *spiral)


@np.errstate(all="ignore")
def _rates(system: System, states: Array, t: Array | float, exact: bool) -> Array:
    """At each state, the drift's greatest rate plus the noise's usual one. Eigenvalues are free of the units."""
    drift = system.rhs(states, t)
    moving = np.flatnonzero(states.any(axis=1) | drift.any(axis=1))

    def radius(jacobians: Array) -> Array:
        matrices = np.moveaxis(jacobians[np.ix_(moving, moving)], -1, 0)
        return np.abs(np.linalg.eigvals(np.nan_to_num(matrices, posinf=0, neginf=0))).max(axis=1, initial=0)

    rates = radius(system.jacobian(states, t))
    if exact:
        return rates
    for driver, jacobians in zip(system.model.drivers, system.couples_jacobian(states, t), strict=True):
        rates += abs(driver.deviation(system)) * radius(jacobians)
    noises = [radius(jacobians) ** 2 for jacobians in system.shocks_jacobian(states, t)]
    return rates + np.median(np.max(noises or [np.zeros(1)], axis=0))  # that of √x has a pole, which no step resolves


@np.errstate(all="ignore")
def _spiral(system: System, states: Array, t: Array | float) -> tuple[float, float]:
    """The usual frequency and damping. Those of populations show best in logarithms, so the lesser damping is taken."""
    if system.size == 1:
        return 0.0, 0.0
    plain = np.moveaxis(system.jacobian(states, t), -1, 0)
    per_head = np.where(states.min(axis=1) > 0, (system.rhs(states, t) / states).T, 0.0)
    roots = np.linalg.eigvals(
        np.nan_to_num([plain, plain - per_head[:, None] * np.eye(system.size)], posinf=0, neginf=0)
    )
    quickest = np.take_along_axis(roots, roots.imag.argmax(axis=2)[..., None], axis=2)[..., 0]
    return np.median(quickest.imag, axis=1).min(), np.abs(np.median(quickest.real, axis=1)).min()


def _crossing(system: System, states: Array, t: Array | float) -> float:
    """The rate at which the drift crosses the spread of the states. A drift such as −sign(x) has no other."""
    if not system.switch_count:
        return 0.0
    spread = varies(states)
    return np.max(system.rhs(states, t)[spread].std(axis=1) / states[spread].std(axis=1), initial=0)


def common_period(system: System) -> float | None:
    """A time after which the drift and every term repeat, or None without forcing. A map's is a whole number."""
    if "time" not in system.model.features:
        return None
    model = _as_drift(system.model)
    waves = wave_periods(model, system.parameters)
    if has_bare_time(model, system.parameters):
        hint = "; write t - floor(t) as mod(t, 1)" if has_staircase(model, system.parameters) else ""
        raise AnalysisError(f"the equations depend on the time without repeating, so there is no long run{hint}")
    if not waves:  # their frequencies are zero
        return None
    unit = 1.0 if system.model.kind == "map" else max(waves)
    ratios = [Fraction(wave / unit).limit_denominator(MOST_MULTIPLES**2) for wave in waves]
    period = unit * math.lcm(*(ratio.numerator for ratio in ratios))
    is_common = all(math.isclose(ratio * unit, wave, rel_tol=1e-9) for ratio, wave in zip(ratios, waves, strict=True))
    if not is_common or period > MOST_MULTIPLES * max(unit, *waves):
        periods = ", ".join(f"{wave:g}" for wave in sorted({*waves, unit}))
        raise AnalysisError(f"the forcing does not repeat: the periods {periods} have no small common multiple")
    return period


def briefest_season(request: Request) -> float:
    """The least time between two switches of a flow's forcing. Infinite if it has none."""
    system = request.system
    if not request.period or request.exact or not system.switch_count:
        return math.inf
    state = np.where(request.state == 0, np.e, request.state)
    marks = flips(system, state, 2 * request.period)
    marks = marks[np.diff(marks, append=np.inf) > 1e-9 * request.period]  # closer ones are one, but for rounding
    middles = (marks[1:] + marks[:-1]) / 2
    sides = np.nan_to_num(system.sides(np.outer(state, np.ones_like(middles)), middles)[: system.switch_count])
    switches = marks[1:-1][np.diff(sides).any(axis=0)]
    return np.diff(switches).min(initial=request.period) if len(switches) else math.inf


def _as_drift(model: Model) -> Model:
    """A model whose drift holds every expression of this one, for the functions that look at a drift alone."""
    texts = [text for term in model.terms for text in term.texts()]
    return Model(model.rhs | {f" {k}": text for k, text in enumerate(texts)}, t_is_parameter=model.t_is_parameter)
