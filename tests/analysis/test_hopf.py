import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import special_ortho_group

from classics import (
    BAUTIN,
    BRUSSELATOR,
    LORENZ,
    LOTKA_VOLTERRA,
    ROSENZWEIG,
    VAN_DER_POL,
    flow,
    radial,
    transformed,
)
from noisyprey.analysis.bifurcation.branch import follow_branch
from noisyprey.analysis.bifurcation.crossings import turns
from noisyprey.analysis.bifurcation.hopf import find_hopf
from noisyprey.analysis.cycles.search import find_cycle
from noisyprey.analysis.equilibrium import find_equilibrium
from noisyprey.errors import AnalysisError

few = settings(max_examples=3)


def hopf(system, near, vary, between):
    return find_hopf(system, find_equilibrium(system, near), vary, between)


def test_the_normal_form_itself():
    # With a unit q, r = √2|z|, so c₁ is twice the coefficient of r².
    found = hopf(BAUTIN.at({"m": 0.3, "a": -0.7, "c": 0.4}), [0.01, 0.01], "m", [-1, 1])
    assert (found.at, found.frequency) == (0, pytest.approx(1))
    assert (found.coefficient, found.transversality) == pytest.approx((-1.4 + 0.8j, 1))
    np.testing.assert_allclose(found.amplitude([-0.1, 0.07]), [[np.nan, 0.1**0.5]] * 2)


def test_eigenvectors_have_matconts_normalisation():
    found = hopf(LORENZ, [8, 8, 27], "r", [20, 26])
    jacobian = LORENZ.at({"r": found.at}).jacobian(found.equilibrium)
    np.testing.assert_allclose(jacobian @ found.q, 1j * found.frequency * found.q, atol=1e-10)
    np.testing.assert_allclose(jacobian.T @ found.p, -1j * found.frequency * found.p, atol=1e-10)
    assert (np.vdot(found.q, found.q), np.vdot(found.p, found.q)) == pytest.approx((1, 1))


def test_the_predicted_amplitude_is_that_of_the_cycle():
    found = hopf(ROSENZWEIG, [0.3, 1], "K", [0.5, 3])
    cycle = find_cycle(ROSENZWEIG.at({"K": found.at + 1e-4}), [0.3, 1])
    np.testing.assert_allclose((cycle.maximum - cycle.minimum) / 2, found.amplitude(found.at + 1e-4), rtol=1e-3)


@pytest.mark.parametrize("own", [0.01, 3, 5, 6, 400])
@pytest.mark.parametrize("between", [(3, 6), (5, 9), (1e4, 1e-3)])
@pytest.mark.slow
def test_the_cases_own_value_may_lie_anywhere(own, between):
    assert hopf(BRUSSELATOR.at({"B": own}), [2, own / 2], "B", between).at == pytest.approx(5, rel=1e-12)


@few
@given(st.tuples(*[st.floats(-10, 10)] * 3))
def test_units_change_only_what_they_should(exponents):
    *units, speed = 10.0 ** np.array(exponents)
    found = hopf(transformed(BRUSSELATOR, np.diag(units), speed), np.array([2, 1.4]) * units, "B", [3, 6])
    plain = hopf(BRUSSELATOR, [2, 1.4], "B", [3, 6])
    assert (found.at, found.frequency / speed) == pytest.approx((5, 2), rel=1e-10)
    np.testing.assert_allclose(found.amplitude(5.1) / units, plain.amplitude(5.1), rtol=1e-7)


@few
@given(st.integers(0, 1000))
def test_a_rotation_changes_nothing(seed):
    rotation = special_ortho_group.rvs(3, random_state=seed)
    found = hopf(transformed(LORENZ, rotation), rotation @ [8, 8, 27], "r", [24, 26])
    plain = hopf(LORENZ, [8, 8, 27], "r", [24, 26])
    assert (found.at, found.coefficient) == pytest.approx((plain.at, plain.coefficient), rel=1e-8)


@pytest.mark.parametrize("level", ["sqrt(2 - m)", "1/(2 - m)", "log(2 - m)"])
def test_the_branch_may_end_inside_the_interval(level):
    system = flow({"x": "(m - 1)*x - y - x^3", "y": "x + (m - 1)*y", "z": f"{level} - z"}, m=0)
    assert hopf(system, [0, 0, 1], "m", [0, 3]).at == pytest.approx(1)
    with pytest.raises(AnalysisError, match=r"no crossing.* ends at m = (2|1\.9999)"):
        hopf(system, [0, 0, 1], "m", [1.5, 3])
    with pytest.raises(AnalysisError, match="before it reaches the interval"):
        hopf(system, [0, 0, 1], "m", [2.5, 3])


def test_a_degenerate_point_has_no_sign():
    assert hopf(VAN_DER_POL, [0, 0], "mu", [-1, 0.7]).l1 == 0


def test_a_crossing_at_zero_speed_is_still_located():
    assert hopf(radial("m^3 - R", m=-1), [0, 0], "m", [-1, 0.7]).at == pytest.approx(0, abs=1e-5)


FOLD_HOPF = flow({"x": "(m - 0.123)*x - y + x*z", "y": "x + (m - 0.123)*y", "z": "(m - 0.123)*z + x^2 + y^2"}, m=-1)
TWINS = flow({"x": "m*x - y", "y": "x + m*y", "u": "m*u - 3*v", "v": "3*u + m*v"}, m=-1)


@pytest.mark.parametrize(
    ("system", "near", "vary", "between", "message"),
    [
        (BRUSSELATOR, [2, 1.5], "B", [1, 4], "no Hopf point for B between 1 and 4: no crossing"),
        (BRUSSELATOR, [2, 1.5], "D", [1, 4], "no crossing"),
        (ROSENZWEIG, [0.3, 1], "K", [0.1, 1], "a real eigenvalue crosses near K = 0.25"),
        (radial("w - (m - 0.3)^2", m=0, w=1), [0, 0], "m", [-2, 2], r"several crossings.* m = -0\.7, 1\.3"),
        (radial("w - (m - 0.3)^2", m=0, w=1e-8), [0, 0], "m", [-2, 2], r"several crossings.* m = 0\.2999, 0\.3001"),
        (TWINS, [0] * 4, "m", [-1, 0.7], "several crossings"),
        (flow({"x": "m - x^2", "y": "-y"}, m=1), [1, 0], "m", [-1, 2], "a fold at m = 0,"),
        (LORENZ, [8, 8, 27], "r", [0, 26], "the tip of a pitchfork at r = 1"),
        (flow({"x": "y", "y": "x + (m - 1)*y"}, m=0), [0, 0], "m", [0, 3], "neutral saddle at m = 1"),
        (radial("sign(m - 0.123)", m=0), [0, 0], "m", [-1, 1], "jump at m = 0.123"),
        (
            flow(TWINS.model.rhs | {"u": "-0.3*u - v", "v": "u - 0.3*v"}, m=0.2),
            [0] * 4,
            "m",
            [0.1, 0.3],
            "neutral saddle",
        ),
        (flow({"x": "y", "y": "(m - 0.123)*(y - x) + x^2"}, m=1), [0, 0], "m", [-1, 0.5], "double real eigenvalue"),
        (FOLD_HOPF, [0] * 3, "m", [-1, 0.5], "fold–Hopf"),
        (radial("sin(40*m)", m=0.01), [0, 0], "m", [0.01, 3], "and 34 more"),
        (LOTKA_VOLTERRA, [1, 1], "a", [0.5, 2], "as at a centre"),
        (flow({"x": "y - m*x", "y": "m*x - y"}, m=1), [1, 1], "m", [0.5, 2], "conserves a total"),
        (BRUSSELATOR, [2, 1.5], "b", [1, 6], "did you mean 'B'"),
        (BRUSSELATOR, [2, 1.5], "B", [5, 5], "empty"),
    ],
)
def test_what_is_not_one_hopf_point_is_named(system, near, vary, between, message):
    with pytest.raises(AnalysisError, match=message):
        hopf(system, near, vary, between)


@pytest.mark.parametrize(
    ("rhs", "expected"), [("m + x - x^3", 2 / 27**0.5), ("1 - m^2 - x^2", 1)], ids=["hysteresis", "isola"]
)
def test_a_branch_is_followed_round_its_folds(rhs, expected):
    system = flow({"x": rhs}, m=0)
    branch = follow_branch(system, np.ones(1), "m", [-2, 2])
    folds = sorted(point.at for point, is_fold in turns(branch) if is_fold)
    assert folds == pytest.approx([-expected, expected], rel=1e-9)
    assert not branch.ends
