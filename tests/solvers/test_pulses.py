"""Which forcings equal steps can follow."""

import numpy as np
import pytest

from classics import flow
from noisyprey.errors import AnalysisError
from noisyprey.solvers.steps import check_steps


def check(system, dt, t_end=20):
    check_steps(system, np.zeros(1), dt, round(t_end / dt), "euler")


@pytest.mark.parametrize(
    "pulse",
    [
        "(t > 5.003)*(t < 5.004)",
        "mod(t, 1) < 0.001",  # each is hit, and would count ten times over
        "mod(t, 0.01) < 0.001",
        "t < 0.001",
        "sin(t) > 0.9999999",
        "exp(-((t - 7.005)/0.001)^2)",
        "sin(2000*t)",
    ],
)
def test_a_pulse_is_refused_until_the_step_is_shorter(pulse):
    system = flow({"x": f"cos(t) - 3*x*({pulse})"})
    with pytest.raises(AnalysisError, match="pulse at t"):
        check(system, 0.01)
    check(system, 1e-4, t_end=8)


def test_a_pulse_in_the_noise_is_refused():
    with pytest.raises(AnalysisError, match=r"pulse at t = 2\.999 "):
        check(flow({"x": "-x"}, noise={"x": "abs(t - 3) < 0.001"}), 0.01)


def test_switches_that_last_and_smooth_forcing_pass():
    forcings = ["(t < 0.3) + (t > 0.1 + 0.2)", "mod(t, 1)", "sqrt(t)", "abs(t - 5)", "sin(30*t)^3", "t >= 20", "t > 0"]
    system = flow({f"x{k}": text for k, text in enumerate(forcings)})
    check_steps(system, np.ones(len(forcings)), 0.01, 2000, "euler")
    with pytest.raises(AnalysisError, match="pulse"):
        check_steps(system, np.ones(len(forcings)), 0.1, 200, "euler")
