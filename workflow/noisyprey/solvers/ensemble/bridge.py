"""When within a step a distance first reaches zero, given its values at the two ends. A compiled step calls these.

Between them it is a Brownian bridge, which may touch zero and come back. Without noise that is a straight line.
"""

import math
from typing import Any

from noisyprey.solvers.ensemble.sampler import exponential, jit, next_word, on_circle, uniform

FAR = 12.5  # a bridge whose ends multiply to this many variances touches zero once in 10¹¹ steps


@jit
def holds(distance: Any, strict: Any) -> Any:
    return (distance < 0.0) | ((distance == 0.0) & (not strict))


@jit
def is_near(before: Any, after: Any, variance: Any) -> Any:
    """True also where a distance is undefined. An infinite one is far, whatever its variance."""
    return not ((before > 0.0) & ((before * after > FAR * variance) | (after == math.inf)))


@jit
def crossing(before: Any, after: Any, variance: Any, strict: Any, luck: Any, streams: Any, i: Any) -> Any:
    """As a share of the step, or infinity. `luck` is exponential: the bridge touches with probability exp(−2ab/v)."""
    if holds(before, strict):
        return 0.0
    if not (holds(after, strict) or 2.0 * before * after < luck * variance):
        return math.inf
    if before == 0.0 or after == -math.inf:
        return 0.0
    # The time before the touch over the time after it is inverse Gaussian. This is Michael, Schucany and Haas's draw.
    straight = abs(after) / before
    normal, _ = on_circle(math.sqrt(2.0 * exponential(streams, i)), next_word(streams, i))
    spread = normal * normal * variance / (2.0 * before * before)
    ratio = straight
    if spread > 0.0:
        ratio += spread + math.sqrt(spread * (spread + 2.0 * straight))
        if uniform(next_word(streams, i)) * (ratio + straight) > ratio:
            ratio = straight * straight / ratio
    return 1.0 / (1.0 + ratio)
