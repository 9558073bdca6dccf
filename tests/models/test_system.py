import numpy as np
import pytest

from noisyprey.errors import AnalysisError
from noisyprey.models.expression import evaluate, parse
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.telegraph import Telegraph
from noisyprey.models.terms.white import White

MODEL = Model(
    {
        "S": "lambda*S*(1 - S/N) - gamma*S*I/(S + I) + abs(I - 2)*max(S, 1/3)",
        "I": "exp(-α*S)*tanh(I) + S^1.5*log10(I) - min(S, I, 7)^2*(I > 0.1) + atan2(S, I)/(2/3)^2",
    },
    terms=(White({"S": "α*(S - S_eq)^2"}), Telegraph("eta", "2*N", "1", {"I": "S*I"})),
)
SYSTEM = System(MODEL, {"lambda": 1.3, "N": 4, "gamma": 0.7, "α": 0.2}, np.array([0.5, 0.1]))
X = np.array([0.9, 0.6])


def differences(function, h=1e-6):
    return np.stack([(function(X + h * e) - function(X - h * e)) / (2 * h) for e in np.eye(2)], axis=-1)


def test_generated_code_agrees_with_the_interpreter():
    values = {**SYSTEM.parameters, "S": 0.9, "I": 0.6}
    assert SYSTEM.rhs(X) == pytest.approx([evaluate(parse(text), values.get) for text in MODEL.rhs.values()], 1e-14)


@pytest.mark.parametrize(
    ("function", "derivative"),
    [
        ("rhs", "jacobian"),
        ("jacobian", "second"),
        ("second", "third"),
        ("noise", "noise_jacobian"),
        ("couples", "couples_jacobian"),
    ],
)
def test_derivatives_agree_with_finite_differences(function, derivative):
    assert getattr(SYSTEM, derivative)(X) == pytest.approx(differences(getattr(SYSTEM, function)), abs=1e-7)


def test_sensitivity_agrees_with_finite_differences():
    slope = (SYSTEM.at({"N": 4 + 1e-6}).rhs(X) - SYSTEM.at({"N": 4 - 1e-6}).rhs(X)) / 2e-6
    assert SYSTEM.sensitivity(X, "N") == pytest.approx(slope, abs=1e-8)


def test_many_states_at_once():
    states = np.random.default_rng(0).uniform(0.2, 1, (2, 5))
    assert SYSTEM.jacobian(states)[..., 3] == pytest.approx(SYSTEM.jacobian(states[:, 3]))


def test_noise_about_an_unknown_equilibrium_is_refused():
    with pytest.raises(AnalysisError, match="near"):
        SYSTEM.at({"N": 5}).noise(X)
