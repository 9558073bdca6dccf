import pytest
import yaml

from noisyprey.drawing import labels
from noisyprey.drawing.kinds.time_series import draw
from noisyprey.drawing.sheet import Sheet
from noisyprey.errors import InputError
from noisyprey.reader.loading import load_paper
from support import ROOT, build_figure, saved


def paper(terms=None, **figure):
    model = {"flow": {"x": "a - x"}} | (terms or {})
    case = {"model": "m", "assumed": {"a": 2}, "near": {"x": 2}}
    figures = {"f": {"kind": "time_series", "case": "c"} | figure}
    return yaml.safe_dump({"title": "T", "models": {"m": model}, "cases": {"c": case}, "figures": figures})


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"noise": {"x": "0.1*x_eq"}}, "additive white noise"),
        ({"noise": {"x": "0.1*x"}}, "multiplicative white noise"),
        ({"noise": {"x": "x - x_eq"}}, "white noise about the equilibrium"),
        ({"coloured": {"e": {"rate": 1, "couples": {"x": 1}}}}, "additive coloured noise"),
        ({"telegraph": {"e": {"rate": 1, "couples": {"x": "x"}}}}, "multiplicative telegraph noise"),
        ({"wiener": {"B": {"x": "x"}}}, "multiplicative shared white noise"),
        ({"jumps": {"j": {"rate": "x", "changes": {"x": 1}, "compensated": True}}}, "compensated jumps"),
        ({"regimes": {"generator": [[-1, 1], [1, -1]], "values": {"b": [1, 2]}}}, "2 switching regimes"),
    ],
)
def test_a_figure_names_the_noise_that_it_shows(tmp_path, terms, words):
    assert load_paper(saved(tmp_path, paper(terms, kind="ensemble"))).figures["f"].noises() == [words]
    assert load_paper(saved(tmp_path, paper(terms))).figures["f"].noises() == []


def test_the_heading_gives_assumed_values_and_a_remark_and_limits_say_what_they_cut_off(tmp_path):
    remark = r"It costs $\bad{ and $5. " + "More words follow. " * 6
    assumed = {"start": {"x": 7.5}, "t_end": 12}
    build_figure(tmp_path, paper(assumed=assumed, remark=remark, limits={"x": [0, 4], "t": [0, 20]}), "f")
    figure = draw(Sheet(tmp_path / "out"))
    first, *rest = figure.get_suptitle().split("\n")
    assert first == "assumed: $a=2$,  start $7.5$,  horizon $12$"
    assert len(rest) == 3
    assert " ".join(rest).replace(r"\$", "$") == remark.strip()
    (axes,) = figure.axes
    assert (axes.get_xlim(), axes.get_ylim()) == ((0, 20), (0, 4))
    assert axes.get_title("right") == "off the scale: $x$ to $7.5$"


def test_limits_are_never_ignored(tmp_path):
    with pytest.raises(InputError, match=r"figures.f.limits.z: 'z' is not on an axis of time_series"):
        load_paper(saved(tmp_path, paper(limits={"z": [0, 1]})))
    with pytest.raises(SystemExit, match="`limits` names 'x', but no axis"):
        build_figure(tmp_path, paper({"noise": {"x": 1}}, kind="variances", limits={"x": [0, 1]}), "f")


def test_a_prey_isocline_does_not_list_the_predators_parameters():
    figures = load_paper(ROOT / "config" / "papers" / "mankin2007.yaml").figures
    unused = [figures[name].unused_parameters() for name in ("fig01", "fig02", "fig04", "fig05")]
    assert unused == [["beta", "s"], [], ["beta", "s"], ["beta", "s"]]


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("1.1*x_eq", r"1.1·$x_{\mathrm{eq}}$"),
        ("1e-3*cos(pi*u)", r"1e−3·$\mathrm{cos}$(${\pi}$·$u$)"),
        ("sigma1^2 <= mean_square.rate", r"${\sigma}_{1}^{2}$ ≤ mean square $\mathrm{rate}$"),
    ],
)
def test_a_formula_has_symbols_for_its_names(typed, shown):
    assert labels.formula(typed) == shown
