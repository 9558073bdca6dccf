"""`mean_square` and `linear_noise` under each kind of noise, against closed forms and against ensembles."""

import math

import numpy as np
import pytest
import yaml
from scipy.linalg import expm

from noisyprey.errors import AnalysisError
from support import cases_of, saved

SWITCH = [["-p", "p"], ["q", "-q"]]
PAIR = {"x": "-a*x", "y": "-b*y"}
LOGISTIC = {"x": "x*(r - x)"}


def event(rate, **changes):
    return {"rate": rate, "changes": changes}


def regimes(**values):
    return {"generator": SWITCH, "values": values}


@pytest.fixture
def case(tmp_path):
    def build(model, near, keys=None, **parameters):
        own = {"model": "m", "parameters": parameters, "near": near} | (keys or {})
        text = yaml.safe_dump({"title": "T", "models": {"m": model}, "cases": {"c": own}}, sort_keys=False)
        return cases_of(saved(tmp_path, text))["c"]

    return build


def both(case, name):
    return [case.value(f"{key}.{name}") for key in ("mean_square", "linear_noise")]


def test_a_shared_wiener_process_correlates_the_variables(case):
    model = {"flow": PAIR, "wiener": {"B": {"x": "1 + s*x", "y": "-2 + s*y"}}, "noise": {"y": 1}}
    shared = case(model, {"x": 0, "y": 0}, a=1, b=2, s=0.5)
    assert shared.value("mean_square.rate") == pytest.approx(-2 + 0.25)
    assert both(shared, "covariance.x.y") == pytest.approx([-2 / (3 - 0.25), -2 / 3])
    assert both(shared, "variance.y") == pytest.approx([5 / (4 - 0.25), 5 / 4])


def test_stratonovichs_correction_moves_the_moments_and_not_the_frozen_noise(case):
    own = case({"flow": {"x": "1 - x"}, "noise": {"x": "s*x"}, "calculus": "stratonovich"}, {"x": 1}, s=0.5)
    mean = 1 / (1 - 0.25 / 2)
    assert own.value("mean_square.rate") == pytest.approx(-2 + 2 * 0.25)
    assert both(own, "variance.x") == pytest.approx([2 * mean / (2 - 2 * 0.25) - mean**2, 0.25 / 2])


@pytest.mark.parametrize("compensated", [False, True])
def test_jumps_in_closed_form(case, compensated):
    jumps = {"j": event("k", x="c + g*x") | {"compensated": compensated}}
    own = case({"flow": {"x": "-x"}, "jumps": jumps}, {"x": 0}, k=3, c=0.5, g=-0.4)
    decay = 1 if compensated else 1 + 3 * 0.4
    mean = 0 if compensated else 3 * 0.5 / decay
    forcing = 3 * (0.5 - 0.4 * mean) ** 2
    assert own.value("mean_square.rate") == pytest.approx(-2 * decay + 3 * 0.16)
    assert own.value("linear_noise.mean.x") == pytest.approx(mean)
    assert both(own, "variance.x") == pytest.approx([forcing / (2 * decay - 3 * 0.16), forcing / (2 * decay)])


def test_jumps_that_excite_each_other_have_hawkes_variance(case):
    own = case({"flow": {"x": "-x"}, "jumps": {"j": event("2 + x", x=0.5)}}, {"x": 0})
    assert both(own, "variance.x") == pytest.approx([(2 + 2) * 0.25 / (2 * 0.5)] * 2)


def test_floods_move_the_equilibrium_of_the_linear_noise(case):
    floods = case({"flow": LOGISTIC, "jumps": {"j": event("k", x="-0.1*(x - w*x_eq)")}}, {"x": 1}, r=1, k=3, w=0)
    assert floods.value("linear_noise.mean.x") == pytest.approx(0.7)
    assert floods.value("linear_noise.variance.x") == pytest.approx(3 * 0.07**2 / (2 * 0.7))
    with pytest.raises(AnalysisError, match=r"with the jumps' mean, are not at rest at \(1\)"):
        floods.value("mean_square.rate")
    assert floods.at({"w": 1}).value("mean_square.rate") == pytest.approx(-2 + 3 * (0.81 - 1))
    centre = (0.7 + math.sqrt(0.49 + 0.6)) / 2
    variance = 0.03 * (centre - 0.5) ** 2 / (2 * (2 * centre - 0.7))
    assert floods.at({"w": 0.5}).value("linear_noise.variance.x") == pytest.approx(variance)


def test_regimes_that_share_the_equilibrium_couple_their_moments(case):
    model = {"flow": {"x": "a*x - x^2"}, "noise": {"x": "s*x"}, "regimes": regimes(a=[0.5, -2], s=[0.3, 1])}
    own = case(model, {"x": 0}, p=3, q=2)
    assert own.value("mean_square.rate") == pytest.approx(np.linalg.eigvals([[1.09 - 3, 3], [2, -3 - 2]]).max())
    assert own.at({"p": 0.1, "q": 0}).value("mean_square.rate") == pytest.approx(-3)  # the first is never visited


def test_regimes_that_do_not_share_it_need_linear_equations(case):
    own = case({"flow": {"x": "r - a*x"}, "regimes": regimes(r=[1, 4])}, {"x": 2}, a=0.5, p=1, q=2)
    assert both(own, "variance.x") == pytest.approx([2 / (0.5 * 3.5)] * 2)
    logistic = case({"flow": LOGISTIC, "regimes": regimes(r=[1, 4])}, {"x": 2}, p=1, q=2)
    assert logistic.value("linear_noise.variance.x") == pytest.approx(2 * 4 / (2 * 5))
    with pytest.raises(AnalysisError, match=r"not at rest at \(2\) in regime 1"):
        logistic.value("mean_square.rate")


def test_a_telegraph_noise_is_two_regimes_beside_coloured_noise(case):
    def model(shift, **terms):
        coloured = {"e": {"rate": 2, "strength": 0.5, "couples": {"y": "1 + x"}}}
        return {"flow": {"x": f"y - x{shift}", "y": "-3*x - y"}, "coloured": coloured, **terms}

    near = {"x": 0, "y": 0}
    flips = case(model("", telegraph={"z": {"rate": 3, "strength": 0.7, "couples": {"x": "1 + x"}}}), near)
    chain = case(model("+ z*(1 + x)", regimes=regimes(z=[0.7, -0.7])), near, {"markov_chain": {}}, p=1.5, q=1.5)
    for name in ("mean_square.rate", "mean_square.covariance.x.y", "linear_noise.variance.y", "linear_noise.peak.y"):
        assert chain.value(name) == pytest.approx(flips.value(name), rel=1e-7), name
    assert chain.value("markov_chain.rate") == pytest.approx(chain.value("mean_square.rate"), rel=1e-5)


def test_events_have_van_kampens_variances(case):
    events = {"make": event("k", m=1), "lose": event("m", m=-1), "read": event("b*m", P=1), "decay": event("d*P", P=-1)}
    gene = case({"events": events}, {"m": 10, "P": 100}, k=10, b=2, d=0.2)
    assert both(gene, "variance.m") == pytest.approx([10, 10])
    assert both(gene, "variance.P") == pytest.approx([100 * (1 + 2 / 1.2)] * 2)
    with pytest.raises(AnalysisError, match=r"the rate of lose is zero at \(0, 0\) and not beside it"):
        gene.at({"k": 0}).value("mean_square.rate")


@pytest.mark.parametrize("near", [(500, 250, 250), (600, 100, 300)])
def test_a_conserved_total_keeps_its_value_in_near(case, near):
    events = {"catch": event("b*S*I/(S + I + R)", S=-1, I=1), "heal": event("I", I=-1, R=1)}
    sirs = case({"events": events | {"wane": event("w*R", R=-1, S=1)}}, dict(zip("SIR", near, strict=True)), b=2, w=1)
    # By hand, in S and I: J = [[-1.5, -2], [0.5, 0]], and each event has the rate 250.
    wanted = {"mean.I": 250, "covariance.S.I": -500}
    wanted["variance.S"] = (500 + 4 * 500) / 3
    wanted["variance.I"] = (0.5 * wanted["variance.S"] + 1.5 * 500 - 250) / 2
    wanted["variance.R"] = wanted["variance.S"] + wanted["variance.I"] - 1000
    assert {name: sirs.value(f"linear_noise.{name}") for name in wanted} == pytest.approx(wanted)


def test_a_total_that_only_the_mean_conserves_is_refused(case):
    walk = case({"events": {"birth": event("N", N=1), "death": event("N", N=-1)}}, {"N": 50})
    with pytest.raises(AnalysisError, match="is not stable"):
        walk.value("linear_noise.variance.N")


def test_rickers_map_in_a_random_environment(case):
    model = {"map": {"x": "x*exp(r*(1 - x) + E)"}, "random": {"E": "normal(0, s)"}}
    ricker = case(model, {"x": 1}, r=1.5, s=0.2)
    assert ricker.value("linear_noise.variance.x") == pytest.approx(0.04 / (1 - 0.25))
    assert ricker.value("linear_noise.peak.x") == math.pi
    assert ricker.value("mean_square.rate") == pytest.approx(math.log(0.25) + 2 * 0.04)
    flat = ricker.at({"r": 1 + 1e-15, "s": 1})  # its slope is all rounding
    assert flat.value("mean_square.variance.x") == pytest.approx(math.e**2 - math.e)
    assert case(model, {"x": 0}, r=-0.5, s=0.2).value("mean_square.rate") == pytest.approx(-1 + 2 * 0.04)


def test_a_linear_map_with_every_law(case):
    laws = {"A": "uniform(0.1, 0.7)", "L": "lognormal(0, 0.5)"}
    own = case({"map": {"x": "A*x + L"}, "noise": {"x": "s*x"}, "random": laws}, {"x": 2}, s=0.3)
    mean = math.exp(0.125) / 0.6
    forcing = (0.03 + 0.09) * mean**2 + math.exp(0.5) - math.exp(0.25)
    assert both(own, "variance.x") == pytest.approx([forcing / (1 - 0.16 - 0.12), forcing / (1 - 0.16)])


def test_a_map_sees_its_regimes_once_a_step(case):
    own = case({"map": {"x": "a*x + r"}, "regimes": regimes(r=[1, 4], a=["b", 0.5])}, {"x": 4}, p=0.1, q=0.2, b=0.5)
    memory = 0.5 * math.exp(-0.3)
    assert both(own, "variance.x") == pytest.approx([2 / 0.75 * (1 + memory) / (1 - memory)] * 2)
    growth = np.linalg.eigvals(expm(np.array([[-0.1, 0.1], [0.2, -0.2]])) * [0.81, 0.25]).max()
    assert own.at({"b": 0.9}).value("mean_square.rate") == pytest.approx(math.log(growth))


def test_a_step_in_a_random_name_is_refused_and_not_left_out(case):
    own = case({"map": {"x": "x*if(U < 0.001, 0.1, 0.5) + 1"}, "random": {"U": "uniform(0, 1)"}}, {"x": 2})
    with pytest.raises(AnalysisError, match="a kink or a step in a random name"):
        own.value("mean_square.rate")
    with pytest.raises(AnalysisError, match="has no slope in it"):
        own.value("linear_noise.variance.x")


def test_all_the_terms_of_a_flow_together_agree_with_an_ensemble(case):
    model = {
        "flow": {"x": "r - a*x - y", "y": "x - y"},
        "noise": {"y": "0.2*y"},
        "wiener": {"B": {"x": "s*x", "y": "0.3 - 0.2*x"}},
        "calculus": "stratonovich",
        "jumps": {"j": event("k", x="-0.3*x", y=0.4), "l": event(1, y="0.3*x") | {"compensated": True}},
        "regimes": regimes(r=[1, 3], a=[1, 2], s=[0.1, 0.4], k=[2, 0.5], h=[1, -0.5]),
        "coloured": {"e": {"rate": 1, "strength": 0.4, "couples": {"y": "h + 0.3*y"}}},
    }
    keys = {"ensemble": {"start": {"x": 1, "y": 1}, "t_end": 6, "dt": 0.005, "paths": 8000, "boundary": "none"}}
    own = case(model, {"x": 1, "y": 1}, keys, p=1, q=2)
    for name in ("variance.x", "variance.y"):
        error = own.value(f"ensemble.error.{name}")
        assert own.value(f"ensemble.{name}") == pytest.approx(own.value(f"mean_square.{name}"), abs=4 * error)
