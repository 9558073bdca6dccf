import numpy as np
import pytest

from classics import DELAYED_LOGISTIC, iteration
from noisyprey.analysis.bifurcation.neimark_sacker import find_neimark_sacker
from noisyprey.analysis.equilibrium import find_equilibrium
from noisyprey.errors import AnalysisError

GAIN = "(1 + m + a*(x^2 + y^2))"
SPIRAL = iteration({"x": f"{GAIN}*(cos(w)*x - sin(w)*y)", "y": f"{GAIN}*(sin(w)*x + cos(w)*y)"}, m=-0.1, a=-0.3, w=1)


def point(system, near, vary, between):
    return find_neimark_sacker(system, find_equilibrium(system, near), vary, between)


@pytest.mark.parametrize("angle", [0.001, 1, 3])
def test_the_normal_form_itself(angle):
    found = point(SPIRAL.at({"w": angle}), [0, 0], "m", [-0.5, 0.5])
    assert (found.at, found.angle, found.l1, found.transversality) == pytest.approx((0, angle, -0.6, 1))


def test_l1_predicts_the_size_of_the_invariant_curve():
    found, excess = point(DELAYED_LOGISTIC, [0.5, 0.5], "r", [1.5, 2.5]), 1e-3
    system, orbit = DELAYED_LOGISTIC.at({"r": found.at + excess}), [np.array([0.53, 0.5])]
    for _ in range(12000):
        orbit.append(system.rhs(orbit[-1]))
    # The variances of zq + z̄q̄ sum to 2|z|².
    assert np.var(orbit[-3000:], axis=0).sum() / 2 == pytest.approx(-found.transversality * excess / found.l1, rel=0.01)


def test_a_strong_resonance_has_a_place_but_no_l1():
    found = point(SPIRAL.at({"w": np.pi / 2}), [0, 0], "m", [-0.5, 0.5])
    assert found.angle == pytest.approx(np.pi / 2)
    with pytest.raises(AnalysisError, match="1:4 resonance"):
        _ = found.l1


@pytest.mark.parametrize(
    ("system", "near", "between", "message"),
    [
        (iteration({"x": "r*x*(1 - x)", "y": "0.1*y"}, r=2), [0.5, 0], [2, 3.5], "real eigenvalue crosses near r = 3"),
        (iteration({"x": "r*x", "y": "0.5*y"}, r=1.5), [0, 0], [1.5, 3], "neutral saddle at r = 2"),
        (DELAYED_LOGISTIC, [0.5, 0.5], [1.2, 1.9], "no crossing"),
    ],
)
def test_what_is_not_a_neimark_sacker_point_is_named(system, near, between, message):
    with pytest.raises(AnalysisError, match=message):
        point(system, near, "r", between)
