"""The periodic orbit that an orbit of a map, or of a periodically forced flow, approaches."""

from collections.abc import Iterator

import numpy as np
from scipy.optimize import root

from noisyprey.analysis.cycles.closed_orbit import Cycle
from noisyprey.analysis.cycles.frame import FADED, Frame
from noisyprey.analysis.cycles.shooting import leading
from noisyprey.analysis.cycles.strobe import Iterated, Strobed
from noisyprey.analysis.cycles.transient import settles
from noisyprey.analysis.equilibrium import show
from noisyprey.errors import AnalysisError
from noisyprey.models import wide
from noisyprey.models.system import Array
from noisyprey.solvers.ode import Stalled

NEAR = 0.05  # a return within this share of each variable's size is worth a shot
SAME = 1e-7  # points of a periodic orbit that are nearer are one point
NEUTRAL = 1e-6  # a multiplier this near to one cannot be told from one
MOST_SHOTS = 60  # at one near return


def find_periodic_orbit(strobe: Iterated | Strobed, start: Array) -> Cycle:
    x, largest, done = wide.numbers(start), np.abs(start), 0
    for count in strobe.stretches:
        try:
            states = strobe.onward(x, done, count)
        except Stalled:
            raise AnalysisError(
                f"the orbit from {show(start)} blows up, or leaves the region where the equations are defined"
            ) from None
        x, done = states[:, -1], done + count
        sizes, half = np.abs(wide.values(states)), count // 2 * strobe.looks
        largest = np.maximum(largest, sizes.max(axis=1))
        units = np.maximum(sizes[:, half:].max(axis=1), FADED**0.5 * largest) + (largest == 0)
        frame = Frame.around(states[:, half:], units, largest)
        late = frame.coordinates(states[:, half :: strobe.looks].T)
        for lag in _near_returns(late, strobe):
            if cycle := _close(strobe, frame, late, lag):
                if np.all(cycle.maximum - cycle.minimum <= 10 * strobe.precision * units):
                    raise settles(start, cycle.states[:, 0])
                return cycle
    raise AnalysisError(
        f"the orbit from {show(start)} has not closed on an attracting orbit of up to {strobe.longest} "
        f"{strobe.steps} within {done} of them: it may be chaotic or quasi-periodic, or be drifting or settling slowly"
    )


def _near_returns(late: Array, strobe: Iterated | Strobed) -> Iterator[int]:
    """The lags at which the orbit keeps coming back, ever nearer, and much nearer than at any shorter lag."""
    nearest = NEAR
    for lag in range(1, min(strobe.longest, len(late) // 3) + 1):
        gap = np.abs(late[-1] - late[-1 - lag]).max()
        if gap < nearest and _closes_in(np.abs(late[lag:] - late[:-lag]).max(axis=1), strobe):
            nearest = gap / 2
            yield lag


def _closes_in(distances: Array, strobe: Iterated | Strobed) -> bool:
    before, now = (half.max() for half in np.array_split(distances, 2))
    return bool(now < 1e3 * strobe.precision or now < min(0.9 * before, NEAR))


def _close(strobe: Iterated | Strobed, frame: Frame, late: Array, lag: int) -> Cycle | None:
    """Solve fᵏ(u) = u from the transient's end. None unless the transient is closing in on the solution."""
    system, present = strobe.system, frame.present
    among = np.ix_(present, present)

    def point(shifted: Array) -> Array:  # the unknowns are 1 at the guess, because MINPACK's tolerance is relative
        u = late[-1].copy()
        u[present] += shifted - 1
        return u

    def equations(shifted: Array) -> tuple[Array, Array]:
        images, derivative = strobe.around(frame, u := point(shifted), lag)
        return (images[-1] - u)[present], derivative[among] - np.eye(len(shifted))

    try:
        u, options = late[-1], {"xtol": strobe.precision / 100, "maxfev": MOST_SHOTS}
        guess = np.ones(present.sum())
        # From an orbit that is closed already, the root finder would wander along any neutral direction.
        if np.any(np.abs(equations(guess)[0]) > strobe.precision / 10):
            u = point(root(equations, guess, jac=True, options=options).x)
        u = frame.cleared(system, u)
        gaps = np.abs(strobe.around(frame, u, lag)[0] - u).max(axis=1)
        period = 1 + int(np.argmax(gaps < SAME))
        monodromy = strobe.around(frame, u, period)[1]
    except AnalysisError:  # a trial orbit has ended early
        return None
    distances = np.abs(late[::-period][::-1] - u).max(axis=1)
    if not (gaps[-1] < strobe.precision and _closes_in(distances, strobe)):
        return None
    growth = abs(leading(monodromy[among])) if present.any() else 0.0
    if isinstance(strobe, Iterated) and period == 1:
        # At a fixed point's own bifurcation the approach is algebraic, and the multiplier has modulus one.
        is_reached = growth < 1 + 1e3 * strobe.precision or np.array_equal(late[0], late[-1])
        return strobe.cycle(frame, u, period, growth) if is_reached else None
    if abs(growth - 1) < NEUTRAL and distances[-1] < 1e3 * strobe.precision:
        raise AnalysisError(
            "the orbit closes, but is neutral, as round a centre: it attracts nothing; "
            "if the model conserves a total, use it to remove a variable"
        )
    return strobe.cycle(frame, u, period, leading(monodromy)) if growth < 1 - NEUTRAL else None
