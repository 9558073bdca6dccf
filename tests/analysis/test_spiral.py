import numpy as np
import pytest
from scipy.interpolate import CubicSpline

from noisyprey.analysis.curves import events
from noisyprey.analysis.curves.spiral import decay_power
from noisyprey.drawing.spirals import GAP, crowded, first_turn
from noisyprey.models import wide
from noisyprey.solvers.orbit import Orbit

TIMES = np.linspace(1, 600, 1200)  # a dozen samples a turn


def turns(times, values):
    curve = CubicSpline(times, [values], axis=1)
    return events.turns(Orbit(None, times, wide.numbers([values]), lambda t: wide.numbers(curve(t))), 0)


def test_half_widths_do_not_depend_on_where_the_samples_fall():
    spiral = turns(TIMES, 3 + 0.5 * np.cos(TIMES))
    assert spiral.half_width == pytest.approx(0.5, rel=2e-3)
    assert np.mean(spiral.end - spiral.begin) == pytest.approx(2 * np.pi, rel=1e-3)


@pytest.mark.parametrize("power", [0, -0.5, 1])
def test_a_power_law_is_recovered(power):
    assert decay_power(turns(TIMES, TIMES**power * np.cos(TIMES))) == pytest.approx(power, abs=2e-3)


@pytest.mark.parametrize("values", [np.exp(-TIMES), np.ones(1200), 1 + 1e-9 * np.cos(TIMES)])
def test_neither_rest_nor_rounding_is_a_turn(values):
    assert np.isnan(decay_power(turns(TIMES, values)))


def test_only_a_steady_spiral_is_thinned():
    def runs(values):
        return crowded(vars(turns(TIMES, values)), span=2)

    slow = TIMES**-0.5 * np.cos(TIMES)
    spiral = turns(TIMES, slow)
    ((first, last),) = runs(slow)  # one band, so dark and pale turns never alternate
    assert spiral.end[first] == pytest.approx((np.pi / (2 * GAP)) ** (2 / 3), abs=2 * np.pi)  # a turn loses π t^(−3/2)
    assert last == len(spiral.end) - 1
    assert not runs((2 + np.sin(TIMES / 7)) * np.cos(TIMES))


def test_the_first_turn_goes_round_once():
    x, _ = first_turn(np.cos(TIMES), 100 * np.sin(TIMES))
    assert TIMES[len(x) - 1] - TIMES[0] == pytest.approx(2 * np.pi, abs=1.1)
