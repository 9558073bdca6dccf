"""Where a function of one parameter changes sign, if its values may have errors, and may be refused in places.

A scan finds the change, and Brent's method closes in on it until it meets a value without a clear sign. From there
the search works outwards, to the nearest clear value on each side.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from scipy.optimize import brentq

from noisyprey.errors import AnalysisError

CLEAR = 3.0  # errors from zero at which a value has a sign; at two, a scan would often see a false one
NEAR = 7.0  # errors from zero within which a clear value is near enough to give the slope at the root
PRECISION = 1e-15  # of an exact root, as a share of its size
EDGE_STEPS = 6  # halvings towards the edge of a refused stretch, where the scan shows no change
WIDEST_EXACT = 1e-3  # the share of the interval that may lack a sign round an exact root
WIDEST_OPEN = 0.2  # and that refusals, or the bias of a step, may leave open round a statistical one


@dataclass(frozen=True)
class Sample:
    at: float
    value: float = math.nan
    error: float = 0.0
    is_truth: bool = False  # of a condition, which may change by a jump
    cause: str = ""  # why there is no value

    @property
    def sign(self) -> int:
        return int(math.copysign(1, self.value)) if abs(self.value) > CLEAR * self.error else 0


@dataclass(frozen=True)
class Change:
    at: float
    error: float
    slope: float


class SignSearch:
    """`function` gives a `Sample`'s value, error and `is_truth`. In messages it is `subject`, of `name`."""

    def __init__(self, function: Callable[[float], tuple[float, float, bool]], subject: str, name: str) -> None:
        self.function = function
        self.subject = subject
        self.name = name
        self.samples: dict[float, Sample] = {}

    def sample(self, at: float) -> Sample:
        if at not in self.samples:
            try:
                self.samples[at] = Sample(at, *self.function(at))
            except AnalysisError as error:
                self.samples[at] = Sample(at, cause=str(error))
        return self.samples[at]

    def find(self, scan: Iterable[float]) -> Change:
        """The only change over the `scan`."""
        scanned = [self.sample(at) for at in scan]
        for pair in pairwise(scanned) if not self._changes() else ():
            self._approach_edge(*pair)
        changes = self._changes()
        if not changes:
            raise AnalysisError(self._unchanged())
        if changes[1:]:
            places = ", ".join(self._stretch(change) for change in changes[:4])
            raise AnalysisError(f"{self.subject} changes {len(changes)} times ({places}); narrow `between` to one")
        bracket = self._close_in(*changes[0])
        self._check_gap(bracket, scanned[-1].at - scanned[0].at)
        self._check_continuous(bracket, *changes[0])
        low, *inner, high = bracket
        slope = (high.value - low.value) / (high.at - low.at)
        at = low.at - low.value / slope
        reach = max(at - low.at, high.at - at)
        if not any(sample.error for sample in bracket):
            return Change(at, reach, slope)
        if not inner or not low.at < at < high.at or (middle := self.sample(at)).cause:
            return Change(at, reach / 2, slope)  # two errors then reach the clear values
        return _through(low, middle, high)

    def shift(self, change: Change, width: float) -> float:
        """How far this function's change lies from `change`, which is that of the same function at a longer step."""
        here = self.sample(change.at)
        if here.cause:
            raise AnalysisError(f"the bias of the step is unknown, since with a shorter one {here.cause}")
        guess = -here.value / change.slope
        if abs(guess) <= CLEAR * change.error:
            return guess
        # So far off, the slope is no guide, and the change may have been the step's alone.
        there = self.sample(change.at + math.copysign(min(2 * abs(guess), WIDEST_OPEN * width), guess))
        if not here.value * there.value < 0:
            where = f"at {self.name} = {change.at:.6g}"
            raise AnalysisError(f"{self.subject} changes {where}, but not near there with a shorter step; shorten `dt`")
        return (there.at - here.at) * here.value / (here.value - there.value)

    def _check_gap(self, bracket: list[Sample], width: float) -> None:
        causes = [sample.cause for sample in bracket if sample.cause]
        widest = WIDEST_EXACT if not any(sample.error for sample in bracket) else WIDEST_OPEN if causes else 1.0
        if bracket[-1].at - bracket[0].at > widest * width:
            why = f"has no value: {causes[0]}" if causes else "is zero; a comparison with 0 finds one end of that"
            raise AnalysisError(f"{self.subject} changes somewhere {self._stretch(bracket)}, where it {why}")

    def _check_continuous(self, bracket: list[Sample], first: Sample, last: Sample) -> None:
        """A continuous function's rise shrinks with the bracket; even a cube root's does, faster than a fourth root."""
        low, *inner, high = bracket
        shrunk = (high.at - low.at) / (last.at - first.at)
        stays = abs(high.value - low.value) > 2 * abs(last.value - first.value) * shrunk**0.25
        swells = any(abs(sample.value) > 2 * max(abs(low.value), abs(high.value)) for sample in inner)
        if (stays or swells) and not low.is_truth:
            raise AnalysisError(
                f"{self.subject} does not pass through zero: at {self.name} = {low.at:.6g} it has a pole or a jump, "
                f"from {low.value:.3g} to {high.value:.3g}; if that place is meant, compare it with 0"
            )

    def _stretch(self, samples: Sequence[Sample]) -> str:
        first, last = (f"{sample.at:.6g}" for sample in (samples[0], samples[-1]))
        return f"at {self.name} = {first}" if first == last else f"from {self.name} = {first} to {last}"

    def _ordered(self) -> list[Sample]:
        return [self.samples[at] for at in sorted(self.samples)]

    def _changes(self) -> list[tuple[Sample, Sample]]:
        clear = [sample for sample in self._ordered() if sample.sign]
        return [(low, high) for low, high in pairwise(clear) if low.sign != high.sign]

    def _approach_edge(self, one: Sample, other: Sample) -> None:
        """A change may hide between a clear value and a refusal."""
        clear, refused = (other, one) if one.cause else (one, other)
        for _ in range(EDGE_STEPS if clear.sign and refused.cause else 0):
            middle = self.sample((clear.at + refused.at) / 2)
            if middle.sign == -clear.sign:
                return
            clear, refused = (middle, refused) if middle.sign else (clear, middle)

    def _unchanged(self) -> str:
        samples = self._ordered()
        clear = [sample for sample in samples if sample.sign]
        refused = [sample for sample in samples if sample.cause]
        unclear = [sample for sample in samples if not sample.sign and not sample.cause]

        is_truth = any(sample.is_truth for sample in samples)
        words = ("false", "true") if is_truth else ("negative", "positive")
        found = [f"it is {words[clear[0].sign > 0]} {self._stretch(clear)}"] if clear else []
        if any(sample.error for sample in unclear):
            found.append(
                f"it is too close to call {self._stretch(unclear)}, for which widen `between` or run more paths"
            )
        elif unclear:
            found.append(f"it is zero {self._stretch(unclear)}")
        if refused:
            found.append(f"it has no value {self._stretch(refused)}: {refused[0].cause}")
        what = "truth" if is_truth else "sign"
        return f"{self.subject} does not change {what} at the {len(samples)} values tried: {'; '.join(found)}"

    def _close_in(self, first: Sample, last: Sample) -> list[Sample]:
        """The nearest clear samples on each side of the change, and those between them."""
        finest = PRECISION * max(abs(first.at), abs(last.at))

        def clear_value(at: float) -> float:
            return sample.value if (sample := self.sample(at)).sign else 0.0  # at a zero, Brent's method stops

        while True:
            within = [sample for sample in self._ordered() if first.at <= sample.at <= last.at]
            start = next(i for i, sample in enumerate(within) if sample.sign == last.sign)
            end = max(i for i, sample in enumerate(within) if sample.sign == first.sign)
            # Rounding may give several changes side by side, and they count as one.
            while within[start].sign != first.sign:
                start -= 1
            while within[end].sign != last.sign:
                end += 1
            low, *inner, high = within[start : end + 1]
            count = len(self.samples)
            if inner:
                unknown = max(inner[-1].at - inner[0].at, finest)
                self._step_out(inner[0], low, unknown)
                self._step_out(inner[-1], high, unknown)
            else:
                brentq(clear_value, low.at, high.at, xtol=finest, rtol=PRECISION, maxiter=200, disp=False)
            if len(self.samples) == count:
                return [low, *inner, high]

    def _step_out(self, inner: Sample, clear: Sample, unknown: float) -> None:
        """Try between them, unless `clear` is near enough, beside the stretch of length `unknown` without a sign."""
        gap = clear.at - inner.at
        if abs(gap) <= (unknown / 2 if clear.error else 2 * unknown) or abs(clear.value) <= NEAR * clear.error:
            return
        if clear.error:
            share = (CLEAR + NEAR) / 2 * max(clear.error, inner.error) / abs(clear.value)
        else:
            share = math.sqrt(unknown / abs(gap))  # its scale is unknown, so the search halves its logarithm
        self.sample(inner.at + min(share, 0.7) * gap)


def _through(low: Sample, middle: Sample, high: Sample) -> Change:
    """The root of the broken line through three samples.

    The error is that of one value. A bias is common to all of them, and so may their random numbers be, so that an
    average would be no better than it.
    """
    slopes = [(end.value - middle.value) / (end.at - middle.at) for end in (low, high)]
    crossing = slopes[middle.value * low.value > 0]
    at = middle.at - middle.value / crossing
    gentler = min(slopes, key=lambda slope: slope / crossing)
    error = middle.error or max(low.error, high.error)  # a share of 0 or 1 has none
    widest = max(at - low.at, high.at - at) / 2
    if gentler / crossing <= 0 or error > abs(gentler) * widest:
        return Change(at, widest, crossing)
    return Change(at, error / abs(gentler), gentler)
