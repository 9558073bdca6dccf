"""Every analysis and kind of figure, against every feature of a model."""

from dataclasses import replace

import pytest
import yaml

import noisyprey
from noisyprey import keys, kinds
from noisyprey.cases.case import Case
from noisyprey.cases.support import EQUILIBRIA
from noisyprey.drawing.sheet import Sheet
from noisyprey.errors import AnalysisError, InputError
from noisyprey.models.model import Model
from noisyprey.reader.loading import load_paper
from support import build_figure, claims_of, saved

DRIFT = {"x": "y - a*x", "y": "-x"}
FORCED = DRIFT | {"y": "sin(t) - x"}
DRIVER = {"z": {"rate": 1, "strength": "s", "couples": {"x": "x"}}}
MODELS = {
    "flow": {"flow": DRIFT},
    "line": {"flow": {"x": "-a*x"}, "telegraph": DRIVER},
    "space": {"flow": DRIFT | {"w": "-w"}},
    "forced": {"flow": FORCED},
    "white": {"flow": DRIFT, "noise": {"x": "s"}},
    "fading": {"flow": DRIFT, "noise": {"x": "s*exp(-t)"}},
    "coloured": {"flow": DRIFT, "noise": {"x": "s"}, "coloured": DRIVER},
    "telegraph": {"flow": DRIFT, "telegraph": DRIVER},
    "diffusing": {"flow": DRIFT, "diffusion": {"x": "D"}, "noise": {"x": "s"}},
    "forced-diffusing": {"flow": FORCED, "diffusion": {"x": "D"}},
    "map": {"map": DRIFT},
    "line-map": {"map": {"x": "a*x"}},
    "forced-map": {"map": FORCED},
    "noisy-map": {"map": DRIFT, "noise": {"x": "s"}},
}
ALL = set(MODELS)
MAPS = {name for name in MODELS if "map" in name}
FLOWS = ALL - MAPS
STEADY = {name for name in MODELS if "forced" not in name}
WHITE = {"flow", "space", "white", "diffusing"}
LINEAR = WHITE | {"line", "coloured", "telegraph"}
# What each supports. A key and a kind of one name agree.
TABLE = {
    "orbit extinction lyapunov lyapunov_sweep survey sweep threshold time_series phase_portrait": ALL,
    "section": FLOWS,
    "cycle": ALL - {"forced-map"},
    "equilibria taylor bifurcation_diagram fold branch_point": STEADY,
    "flip": MAPS & STEADY,
    "hopf": FLOWS & STEADY - {"line"},
    "curves parameter_plane": FLOWS & STEADY,
    "period_doubling cycle_fold": FLOWS,
    "torus": FLOWS - {"line"},
    "homoclinic": FLOWS & STEADY - {"line"},
    "neimark_sacker": {"map", "noisy-map"},
    "orbit_diagram": ALL,
    "attractors": FLOWS,
    "basin": ALL - {"line", "space", "line-map"},
    "basins": FLOWS - {"line", "space"},
    "map_portrait": MAPS - {"line-map"},
    "path ensemble sample_path": ALL,
    "stationary invasion passage survival": ALL,
    "markov_chain": LINEAR,
    "mean_square linear_noise stability_map": LINEAR | MAPS & STEADY,
    "moments truncated moment_comparison": WHITE,
    "almost_sure": WHITE - {"space"},
    "variances": {"white", "diffusing"},
    "dispersion turing": {"diffusing"},
    "space_time": {"diffusing", "forced-diffusing"},
    "stationary_law": {"line"},
    "spectrum stationary_density": ALL,
    "mean_field fold_onset master_equation metapopulation relaxation": {"telegraph"},
    "critical_amplitude fold_diagram isoclines slow_limit": {"telegraph"},
}
SUPPORTED = {name: models for names, models in TABLE.items() for name in names.split()}


def text(model, case=None, **parts):
    block = MODELS[model] if isinstance(model, str) else model
    near = dict.fromkeys(block.get("flow") or block["map"], 0.5)
    own = {"model": "m", "parameters": {"a": 0.5, "s": 0.1, "D": 1}, "near": near} | (case or {})
    return yaml.safe_dump({"title": "Support", "models": {"m": block}, "cases": {"c": own}} | parts, sort_keys=False)


def figure(model, kind, **settings):
    return text(model, figures={"f": {"kind": kind, "case": "c", **settings}})


@pytest.fixture(scope="module")
def setups(tmp_path_factory):
    folder = tmp_path_factory.mktemp("support")
    return {name: load_paper(saved(folder, text(name))).cases["c"] for name in MODELS}


def declarations():
    yield from ((key, keys.options_of(key).supports) for key in keys.available())
    yield from ((kind, kinds.settings_of(kind).supports) for kind in kinds.available())


def test_the_declarations_are_those_of_the_table(setups):
    for name, support in declarations():
        assert {model for model in MODELS if not support.refusal(setups[model].model)} == SUPPORTED[name], name
    assert {name for name, setup in setups.items() if setup.has_equilibrium} == STEADY


def test_a_new_feature_is_refused_by_all(setups):
    class Ageing(Model):
        @property
        def features(self):
            return Model.features.func(self) | {"ageing"}

    for name, support in [*declarations(), ("near", EQUILIBRIA)]:
        for model in (setups[model].model for model in SUPPORTED.get(name, STEADY)):
            ageing = Ageing(**{field: getattr(model, field) for field in model.__dataclass_fields__})
            assert "ageing" in support.refusal(ageing), name


def test_no_analysis_or_shard_starts_on_a_model_that_it_does_not_support(setups):
    for key in keys.available():
        options = keys.options_of(key).model_construct()
        for model in ALL - SUPPORTED[key]:
            case = Case(replace(setups[model], analyses={key: options}))
            with pytest.raises(AnalysisError, match=f"^`{key}` (needs|does not support)"):
                case.outcome(key)
            with pytest.raises(AnalysisError, match=f"^`{key}` (needs|does not support)"):
                case.run_parts(options, range(1))


@pytest.mark.parametrize(
    ("model", "options", "value", "cause"),
    [
        ("forced", {}, "x_eq", "an equilibrium does not support a flow with the time `t`"),
        ("forced", {}, "trace", "the time `t`"),
        ("fading", {}, "mean_square.rate", "`mean_square` does not support a flow with the time `t`"),
        ("noisy-map", {"markov_chain": {}}, "markov_chain.rate", "needs a flow, and the model is a map"),
        ("map", {"hopf": {"vary": "a", "between": [0, 1]}}, "hopf.at", "use `neimark_sacker`"),
        ("line", {"hopf": {"vary": "a", "between": [0, 1]}}, "hopf.at", "at least 2 variables, and the model has 1"),
        ("flow", {"dispersion": {}}, "dispersion.rate", "needs a model with `diffusion`"),
        ("white", {"mean_field": {}}, "mean_field.ratio", "does not support a flow with white `noise`"),
    ],
)
def test_a_refusal_fails_its_claim_and_no_other(tmp_path, model, options, value, cause):
    claims = {"refused": {"case": "c", "value": value, "printed": "0"}}
    claims["other"] = {"case": "c", "value": "2*a", "printed": "1"}
    path = saved(tmp_path, text(model, options, claims=claims))
    rows = claims_of(path)
    assert (rows["refused"].verdict, rows["refused"].computed) == ("failed", "")
    assert cause in rows["refused"].note
    assert rows["other"].verdict == "reproduced"
    with pytest.raises(AnalysisError, match=cause):
        noisyprey.load(path).case("c").value(value)


@pytest.mark.parametrize(
    ("model", "kind", "cause"),
    [
        ("flow", "map_portrait", "needs a map"),
        ("line-map", "basin", "needs 2 variables"),
        ("forced", "stability_map", "the time `t`"),
        ("forced", "moments", "the time `t`"),
        ("flow", "variances", "needs a model with white `noise`"),
        ("coloured", "isoclines", "does not support a flow with `coloured` noise"),
    ],
)
def test_a_figure_is_refused_when_the_file_is_read(tmp_path, model, kind, cause):
    with pytest.raises(InputError, match=rf"demo.yaml:\d+: figures.f.kind: `{kind}` .*{cause}"):
        load_paper(saved(tmp_path, figure(model, kind)))


@pytest.mark.parametrize(
    ("model", "kind"),
    [("map", "moments"), ("telegraph", "moments"), ("coloured", "variances")],
)
def test_a_file_that_has_always_loaded_still_does_and_only_its_figure_fails(tmp_path, model, kind):
    assert load_paper(saved(tmp_path, figure(model, kind))).figures
    with pytest.raises(SystemExit, match=f"`{kind}` (needs|does not support)"):
        build_figure(tmp_path, figure(model, kind), "f")


@pytest.mark.parametrize(
    ("model", "kind", "settings", "left_out", "unused"),
    [
        ("flow", "time_series", {}, [], []),
        ("diffusing", "time_series", {}, ["noise", "diffusion"], ["D", "s"]),
        ("diffusing", "ensemble", {}, ["diffusion"], ["D"]),
        ("diffusing", "space_time", {}, ["noise"], ["s"]),
        ("white", "stability_map", {}, [], []),
        ("noisy-map", "stability_map", {}, [], []),
        ("diffusing", "stability_map", {"bounds": {"slow": "D < a"}}, ["diffusion"], []),
        ("diffusing", "stability_map", {"criterion": "D - a"}, [], []),
    ],
)
def test_a_figure_knows_what_it_leaves_out(tmp_path, model, kind, settings, left_out, unused):
    found = load_paper(saved(tmp_path, figure(model, kind, **settings))).figures["f"]
    assert (found.left_out(), found.unused_parameters()) == (left_out, unused)


def test_a_forced_portrait_has_no_equilibrium_or_nullclines_and_says_that_it_has_no_noise(tmp_path):
    summary = build_figure(tmp_path, figure({"flow": FORCED, "noise": {"x": "s"}}, "phase_portrait"), "f")
    sheet = Sheet(tmp_path / "out")
    assert summary["model"]["left_out"] == ["noise"]
    assert "without noise" in sheet.figure(7, 2).get_suptitle()
    assert not sheet.table("equilibria")
    assert not sheet.table("nullclines")


def test_every_one_of_many_variables_gets_a_panel_and_a_colour(tmp_path):
    count = 13
    build_figure(tmp_path, figure({"flow": {f"x{i}": f"{i} - x{i}" for i in range(count)}}, "time_series"), "f")
    sheet = Sheet(tmp_path / "out")
    assert len({sheet.colour(index) for index in range(count)}) == count
    assert len(sheet.grid(count, 2, (2, 2))[1]) == count
    assert sheet.showing(2) == "2 of 13 variables shown"


def test_mankins_model_has_just_one_telegraph_noise(tmp_path):
    model = {"flow": DRIFT, "telegraph": DRIVER | {"w": DRIVER["z"]}}
    with pytest.raises(AnalysisError, match="just one `telegraph` noise"):
        noisyprey.load(saved(tmp_path, text(model))).case("c").analyse("mean_field")
