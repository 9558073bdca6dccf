"""What a noisy path does at an axis. Single paths call these rules, and an ensemble's step compiles them.

With the boundary "none" a path goes on, with "stop" it ends, with "reflect" it is mirrored, and with "absorb" a
variable that has exited stays at zero for good, even if it has inflow.
"""

from collections.abc import Iterable, Mapping
from typing import Any, Literal

from noisyprey.errors import InputError

Boundary = Literal["none", "stop", "absorb", "reflect"]

# Where a step has no value at zero, as with 0/0, it is taken again with this for zero, which gives the limit.
VANISHING = 1e-100
# A smaller change is then the stand-in's own trace and not inflow. This allows for roots up to the fourth.
TRACE = 1e-20
MOST_COUNTED = 2**52  # with room to grow before floats skip whole numbers
# What stands for a variable whose logarithm has fallen further. The logarithm itself is kept, and may come back.
FLOOR = 1e-300


def check_start(start: Iterable[float | str], boundary: str | None) -> None:
    if boundary in ("absorb", "reflect") and any(not isinstance(value, str) and value < 0 for value in start):
        raise InputError(f"with the boundary '{boundary}' no variable can start below zero")


def check_counts(start: Mapping[str, float]) -> None:
    for name, count in start.items():
        if not (0 <= count < MOST_COUNTED and count == int(count)):
            raise InputError(
                f"`events` count individuals, so {name} must start at a whole number from 0 to 2^52, not {count:.16g}"
            )


def exits(before: Any, after: Any) -> Any:
    """Only what has been positive can exit: a start at zero or below is no exit."""
    return (before > 0.0) & (after <= 0.0)


def from_zero(change: float, inflow: float, absorb: bool, stand_in: float) -> float:
    """Where a step takes a variable that is at zero. Noise cannot lift it off an absorbing axis.

    `inflow` is the drift's part of the `change`, or zero once the variable has been positive.
    """
    after = inflow if absorb else change
    return 0.0 if (stand_in > 0.0) & (abs(after) < TRACE) else after


def above_zero(x: float) -> float:
    return FLOOR if x < FLOOR else x


def confined(x: float, absorb: bool, reflect: bool) -> float:
    if reflect:
        return abs(x)
    return x - x if absorb & (x < 0.0) else x  # zero, unless x has overflowed
