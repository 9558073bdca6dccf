"""Infinitely many prey populations at any speed of the predator: the master equation, solved through its moments.

Write X⁻ᶜ = w·(1 + aξ), with dw/dt = c(γ − rw). Then dξ/dt = k(Z − ξ), with k = cγ/w, and the moments μₙ, which are ⟨ξⁿ⟩
for even n and ⟨Zξⁿ⟩ for odd n, obey dμₙ/dt = nk(μₙ₋₁ − μₙ) − ν·μₙ·[n is odd]. None depends on a higher one, so there
is no closure. Only the binomial series of ⟨X⟩ is cut, where its terms are negligible for any law.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.interpolate import CubicSpline

from noisyprey.errors import AnalysisError
from noisyprey.mankin.form import Community
from noisyprey.mankin.isocline import balance, height
from noisyprey.models.system import Array
from noisyprey.solvers import ode
from noisyprey.solvers.budget import Budget

MAX_MOMENTS = 2000
MAX_TURNS = 60
MOST_STEPS = 500_000
SMALLEST_TERM, TOLERANCE, SETTLED = 1e-9, 1e-9, 1e-7
POINTS = 1001


@dataclass(frozen=True)
class Cycle:
    times: Array  # one period, from a maximum of the predator
    states: Array  # ⟨X⟩ and y

    @property
    def period(self) -> float:
        return float(self.times[-1])

    @property
    def lag(self) -> float:
        """From the prey's maximum to the predator's."""
        prey = CubicSpline(self.times, self.states[0])
        turns = prey.derivative().roots(extrapolate=False)
        return self.period - float(turns[np.argmax(prey(turns))])


class Hierarchy:
    """The state is (ln y, ln w, μ₁, μ₂, …)."""

    def __init__(self, community: Community) -> None:
        self.community, self.crowding = community, community.crowding
        orders = np.arange(1, MAX_MOMENTS + 1)
        terms = np.cumprod(self.crowding.a * (1 - 1 / self.crowding.c - orders) / orders)  # of (1 + aξ)^(−1/c)
        if abs(terms[-1]) > SMALLEST_TERM:
            raise AnalysisError(f"at the amplitude a = {self.crowding.a:g} over {MAX_MOMENTS} moments would be needed")
        self.orders = orders[: np.count_nonzero(np.abs(terms) > SMALLEST_TERM) + 2]
        odd = self.orders % 2
        self.terms, self.damping = terms[: len(odd)] * (1 - odd), self.crowding.nu * odd

    def uniform(self, start: Array) -> Array:
        """All prey populations at one size."""
        return np.r_[np.log(start[1]), -self.crowding.c * np.log(start[0]), np.zeros(len(self.orders))]

    def stationary(self) -> Array:
        u = balance(self.community)
        r = self.community.rates(u)[0]
        pull = self.orders * self.crowding.c * r
        logs = np.log([height(self.community, u), self.crowding.gamma / r])
        return np.r_[logs, np.cumprod(pull / (pull + self.damping))]

    def observe(self, state: Array) -> Array:
        return np.array([np.exp(-state[1] / self.crowding.c) * (1 + self.terms @ state[2:]), np.exp(state[0])])

    def rhs(self, t: float, state: Array) -> Array:
        prey, predator = self.observe(state)
        r, growth = self.community.rates(prey / predator)
        k, moments, out = self._pull(state), state[2:], np.empty_like(state)
        out[:3] = growth, k - self.crowding.c * r, 1
        out[3:] = moments[:-1]
        out[2:] = self.orders * k * (out[2:] - moments) - self.damping * moments
        return out

    @property
    def equations(self) -> ode.Equations:
        return ode.Equations(self.rhs, jac=self._stiff_part, lband=1, uband=0, rtol=TOLERANCE, atol=TOLERANCE)

    def observed(self, state: Array, times: Array) -> Array:
        return self.observe(ode.solve(self.equations, state, times, MOST_STEPS))

    def _stiff_part(self, t: float, state: Array) -> Array:
        """The moments' own two diagonals of the Jacobian, which are all that LSODA's iteration needs."""
        bands, pull = np.zeros((2, len(state))), self.orders * self._pull(state)
        bands[0, 2:], bands[1, 2:-1] = -pull - self.damping, pull[1:]
        return bands

    def _pull(self, state: Array) -> float:
        return self.crowding.c * self.crowding.gamma * np.exp(-state[1])


def follow(community: Community, start: Array, times: Array) -> Array:
    """⟨X⟩ and y at `times`, from all prey populations at one size."""
    hierarchy = Hierarchy(community)
    return hierarchy.observed(hierarchy.uniform(start), times)


def growth_rate(community: Community) -> float:
    """The largest Re λ at the stationary state, from central differences."""
    hierarchy = Hierarchy(community)
    state = hierarchy.stationary()
    rows = [hierarchy.rhs(0, state + step) - hierarchy.rhs(0, state - step) for step in 1e-5 * np.eye(len(state))]
    return float(np.linalg.eigvals(np.array(rows) / 2e-5).real.max())


def limit_cycle(community: Community, start: Array) -> Cycle:
    """Iterate the return map between the predator's maxima until the whole state repeats."""
    hierarchy, u = Hierarchy(community), balance(community)
    rest, state = hierarchy.stationary(), hierarchy.uniform(start)
    patience = 100 / min(float(community.rates(2 * u)[1]), float(community.rates(u)[0]), community.crowding.nu)

    def excess(sign: int, state: Array) -> float:
        prey, predator = hierarchy.observe(state)
        return sign * (prey / predator - u)

    t = 0.0
    for _ in range(MAX_TURNS):
        previous, began = state, t
        for sign in (1, -1):
            found = ode.until(hierarchy.equations, t, state, t + patience, Budget(MOST_STEPS), partial(excess, sign))
            if found is None or np.abs(found[1] - rest).max() < 1e-3:
                raise AnalysisError("the mean field settles on its stationary state, and not on a cycle")
            t, state = found
        if np.abs(state - previous).max() < SETTLED:
            times = np.linspace(0, t - began, POINTS)
            return Cycle(times, hierarchy.observed(state, times))
    raise AnalysisError(f"the mean field has not settled on a cycle after {MAX_TURNS} turns")
