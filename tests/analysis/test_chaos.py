"""`chaotic` on orbits that a positive exponent, or the lack of one, would misjudge."""

import math

import pytest

from classics import LOGISTIC, LORENZ, iteration
from noisyprey.analysis.lyapunov.chaos import judged

TENT = iteration({"x": "r*min(x, 1 - x)"}, r=1.9)
# With q, the forcing never repeats, and a stable point becomes a torus. At r = 1.8 equal patches part if they can.
PATCHES = iteration(
    {x: f"{x}*exp(r*(1 - {x}) + q*sin(t)) + d*({y} - {x})" for x, y in ("xy", "yx")}, r=1.8, q=0.1, d=0.0
)


def chaotic(system, start, horizon, extend=True):
    return judged(system, start, horizon, horizon / 10, extend).chaotic


@pytest.mark.parametrize(
    ("system", "start", "horizon", "expected"),
    [
        (LOGISTIC.at({"r": 2}), [0.3], 1e4, False),  # superstable
        (LOGISTIC.at({"r": 1 + math.sqrt(5)}), [0.3], 1e4, False),
        (LOGISTIC.at({"r": 3}), [0.3], 1e4, False),  # neutral
        (LOGISTIC.at({"r": 3.5699456}), [0.3], 1e4, False),  # the end of the period doublings
        (LOGISTIC.at({"r": 3.8284}), [0.3], 1e4, True),  # intermittent, just short of period three
        (LOGISTIC.at({"r": 3.83}), [0.3], 1e4, False),
        (TENT, [0.3], 1e4, True),
        (TENT.at({"r": 1}), [0.3], 1e4, False),
        (PATCHES, [0.3, 0.4], 1e4, False),  # a torus
        (PATCHES.at({"r": 3}), [0.3, 0.4], 1e4, True),
        (PATCHES, [0.3, 0], 1e4, False),  # an absent invader
        (PATCHES.at({"r": 2.3, "q": 0, "d": 0.2}), [0.3, 0.3], 1e4, False),
        (LORENZ, [1, 1, 1], 0.01, True),  # as if its time were in a small unit
        (LORENZ.at({"r": 20}), [1, 5, 10], 60, False),
        (LORENZ.at({"r": 22}), [1, 5, 10], 1000, False),  # after a chaotic transient
    ],
)
@pytest.mark.slow
def test_chaos_is_told_from_what_resembles_it(system, start, horizon, expected):
    assert chaotic(system, start, horizon) is expected


@pytest.mark.parametrize(
    ("system", "start", "horizon", "cause"),
    [
        (LORENZ, [1, 1, 1], 3, "too short"),
        (LOGISTIC.at({"r": 4}), [0.5], 1e3, "lands exactly"),
        (TENT.at({"r": 2}), [0.3], 1e3, "lands exactly"),  # each step shifts a bit out of the float
        (PATCHES.at({"d": 0.3}), [0.3, 0.3], 1e4, "start them apart"),
    ],
)
def test_what_cannot_be_told_is_refused(system, start, horizon, cause):
    assert cause in str(chaotic(system, start, horizon, extend=False))
