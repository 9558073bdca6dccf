import numpy as np
import pytest

from classics import BRUSSELATOR, flow
from noisyprey.analysis.bifurcation.turing import dispersion, find_turing
from noisyprey.analysis.equilibrium import find_equilibrium
from noisyprey.errors import AnalysisError


def turing(system, vary, between):
    return find_turing(system, find_equilibrium(system, np.ones(system.size)), vary, between)


@pytest.mark.parametrize("unit", [1e-12, 1, 1e9])
def test_the_brusselator_in_any_unit_of_length(unit):
    # det(J − k²D) has a double root at B = (1 + A√(d/D))², k² = A/√(dD). The Hopf point B = 5 is no Turing point.
    found = turing(BRUSSELATOR.at({"d": unit, "D": 16 * unit}), "B", [1, 7])
    assert (found.at, found.wavenumber**2 * unit, found.frequency) == pytest.approx((2.25, 0.5, 0))


def test_the_dispersion_relation_is_the_larger_root_of_the_quadratic():
    k = np.linspace(0, 3, 31)
    trace, det = -2 - 9 * k**2, (2 - k**2) * (-4 - 8 * k**2) + 12
    expected = ((trace + np.emath.sqrt(trace**2 - 4 * det)) / 2).real
    np.testing.assert_allclose(dispersion(BRUSSELATOR, np.array([2, 1.5]), k), expected, atol=1e-12)


def test_three_variables_can_give_waves():
    # x and y oscillate and grow; z holds them down until it diffuses away.
    rhs = {"x": "0.2*x - y - 2*z", "y": "x", "z": "x - z"}
    system = flow(rhs, diffusion={"x": "0.01", "y": "0.01", "z": "D"}, D=0.01)
    found = turing(system, "D", [0.01, 10])
    k = np.linspace(0, 20, 4001)
    below, above = (dispersion(system.at({"D": found.at * f}), found.equilibrium, k) for f in (0.999, 1.001))
    assert below.max() < 0 < above.max()
    assert k[above.argmax()] == pytest.approx(found.wavenumber, rel=0.01)
    assert found.frequency > 0.5


@pytest.mark.parametrize(
    ("system", "vary", "between", "message"),
    [
        (BRUSSELATOR, "D", [1, 7], "no Turing point for D between 1 and 7"),
        (BRUSSELATOR.at({"D": 1}), "B", [1, 7], "no Turing point"),
        (BRUSSELATOR.at({"B": 6}), "D", [1, 20], "unstable even without diffusion"),
        (BRUSSELATOR.at({"d": 0}), "B", [0.5, 3], "no finite wavelength"),
        (BRUSSELATOR, "D", [-1, 20], "negative"),
    ],
)
def test_what_is_not_a_turing_point_is_named(system, vary, between, message):
    with pytest.raises(AnalysisError, match=message):
        turing(system, vary, between)
