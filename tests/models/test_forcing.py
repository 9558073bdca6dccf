import math

import pytest

from noisyprey.analysis.horizon import natural_horizon
from noisyprey.models.forcing import wave_periods
from noisyprey.models.model import Model
from noisyprey.models.system import System


@pytest.mark.parametrize(
    ("drift", "periods"),
    [
        ("x*cos(2*pi*(t - 3)/T)", [365]),
        ("sin(t) + tan(-2*t)", [2 * math.pi, math.pi / 2]),
        ("if(mod(t/2, T) < 1, 1, 0) - x", [730]),
        ("sin(t^2) + sin(log(t)) + sin(x + t) + cos(T) + mod(T, t) + mod(t, t + 1)", []),
    ],
)
def test_the_periods_of_waves_in_time(drift, periods):
    assert sorted(wave_periods(Model({"x": drift}), {"T": 365})) == pytest.approx(sorted(periods))


@pytest.mark.parametrize("kind", ["flow", "map"])
def test_a_default_horizon_shows_a_slow_forcing(kind):
    system = System(Model({"x": "sin(2*pi*t/365) - x/2"}, kind), {})
    assert natural_horizon(system, system.state({"x": 1})) == pytest.approx(5 * 365, abs=1)
