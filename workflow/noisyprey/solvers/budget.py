"""The cap on a solver's work."""

from noisyprey.errors import AnalysisError

FIRST_REVIEW = 2**14  # steps after which the pace is first measured; it is again at each doubling
SPEEDING_UP = 1.5  # an orbit that comes to rest takes ever longer steps, so its pace so far says nothing


class OverBudget(AnalysisError):
    """The horizon is out of reach."""


class Budget:
    """Counts steps, and refuses as soon as their pace shows that `most` of them will not reach `end`."""

    def __init__(self, most: int, end: float | None = None) -> None:
        self.most, self.end, self.spent = most, end, 0
        self._review = FIRST_REVIEW // 2
        self._reviewed: list[tuple[int, float]] = []

    def spend(self, t: float, steps: int = 1) -> None:
        self.spent += steps
        if self.spent > self.most:
            raise OverBudget(f"the integration reaches only t = {t:.6g} in {self.most:,} steps; shorten the horizon")
        if self.spent >= self._review:
            self._review = 2 * self.spent
            self._reviewed.append((self.spent, t))
            self._look_ahead()

    def _look_ahead(self) -> None:
        if self.end is None or len(self._reviewed) < 3:
            return
        (steps0, t0), (steps1, t1), (steps2, t2) = self._reviewed[-3:]
        before, pace = (t1 - t0) / (steps1 - steps0), (t2 - t1) / (steps2 - steps1)
        if pace <= SPEEDING_UP * before and self.end - t2 > 2 * pace * (self.most - self.spent):
            raise OverBudget(
                f"the integration has reached t = {t2:.6g} in {self.spent:,} steps, so t = {self.end:.6g} is beyond "
                f"the limit of {self.most:,}; shorten the horizon"
            )
