"""The parameter at which a population starts to die out."""

from collections.abc import Sequence

from scipy.optimize import bisect

from noisyprey.errors import AnalysisError
from noisyprey.models.delays import History
from noisyprey.models.system import System
from noisyprey.solvers.orbit import follow_from


def extinction_threshold(system: System, start: History, horizon: float, vary: str, between: Sequence[float]) -> float:
    """By bisection, to a millionth of the interval, on whether as few die out as at the end that loses fewer."""

    def lost(value: float) -> int:
        return int(follow_from(system.at({vary: value}), start, horizon).extinct().sum())

    low, high = between
    fewest, most = sorted(map(lost, between))
    if fewest == most:
        what = "loses as many populations" if most else "survives"
        raise AnalysisError(f"the orbit {what} at both {vary} = {low:g} and {high:g}, so no threshold is bracketed")
    return float(bisect(lambda value: min(lost(value) - fewest, 1) - 0.5, low, high, xtol=1e-6 * (high - low)))
