"""An absurd size is refused when the file is read, in every key and every kind of figure."""

import json

import pytest

from noisyprey import keys, kinds
from noisyprey.errors import AnalysisError, InputError
from noisyprey.reader.loading import load_paper
from support import cases_of, saved

START = {"x": 1, "y": 2}
SPAN = {"vary": "a", "between": [1, 2]}
STEPPED = {"start": START, "t_end": 1, "dt": 0.1}
RHS = {"x": "a*x*(1 - x) - x*y", "y": "y*(x - b)"}
TELEGRAPH = {"Z": {"rate": "nu", "couples": {"x": "x"}}}
MODELS = {
    "flow": {"flow": RHS, "noise": {"x": "x"}, "diffusion": {"x": 1}},
    "map": {"map": RHS},
    "telegraph": {"flow": RHS, "telegraph": TELEGRAPH},
    "single": {"flow": {"x": "x*(a - x)"}, "telegraph": TELEGRAPH},
}
# A model and sound options for each block that has a size.
KEYS = {
    "attractors": ("flow", SPAN),
    "basins": ("flow", {"window": {"x": [0, 1], "y": [0, 1]}}),
    "ensemble": ("flow", STEPPED | {"paths": 10}),
    "extinction": ("map", SPAN | {"start": START, "steps": 10}),
    "invasion": ("flow", {"start": {"x": 1, "y": 0}}),
    "lyapunov": ("map", {}),
    "lyapunov_sweep": ("map", SPAN),
    "markov_chain": ("telegraph", {}),
    "metapopulation": ("telegraph", STEPPED | {"populations": 10}),
    "orbit": ("map", {"start": START, "steps": 10}),
    "passage": ("flow", {"start": START, "until": "x < 0.1"}),
    "path": ("flow", STEPPED),
    "space_time": ("flow", {}),
    "spectrum": ("flow", {"start": START}),
    "stationary": ("flow", {"start": START}),
    "survey": ("flow", {"ranges": {"a": [1, 2]}, "tests": {"stable": {"then": "trace < 0"}}}),
    "sweep": ("flow", SPAN | {"of": "trace"}),
    "threshold": ("flow", SPAN | {"of": "trace"}),
    "truncated": ("flow", STEPPED | {"paths": 10}),
}
KINDS = {
    "basin": ("map", {"window": {"x": [0, 1], "y": [0, 1]}}),
    "critical_amplitude": ("telegraph", SPAN, {"fold_onset": SPAN}),
    "ensemble": ("flow", {"t_end": 1, "dt": 0.1}),
    "fold_diagram": ("telegraph", SPAN),
    "lyapunov_sweep": ("map", {}),
    "map_portrait": ("map", {"starts": [START]}),
    "orbit_diagram": ("map", SPAN | {"start": START}),
    "phase_portrait": ("map", {}),
    "relaxation": ("telegraph", {}),
    "sample_path": ("flow", STEPPED),
    "section": ("flow", {}),
    "space_time": ("flow", {}),
    "stability_map": ("flow", {}),
    "stationary_density": ("single", {}, {"ensemble": STEPPED | {"start": {"x": 1}, "paths": 10}}),
    "sweep": ("flow", {"of": "trace"}),
    "time_series": ("map", {}),
}


def paper(folder, model, analyses, figure=None, nu=1):
    near = {"x": 1} if model == "single" else START
    case = {"model": model, "parameters": {"a": 1, "b": 0.5, "nu": nu}, "near": near} | analyses
    figures = {"fig01": {"case": "own"} | figure} if figure else {}
    return saved(folder, json.dumps({"title": "Sizes", "models": MODELS, "cases": {"own": case}, "figures": figures}))


def sizes(block):
    """Each size of a block, with an absurd value for it."""
    found = {name: 1e15 for name, field in block.model_fields.items() if is_count(field.annotation)}
    found |= {name: 1e15 for name in ("transient", "short") if name in block.model_fields}
    if "dt" not in block.model_fields:
        return found
    found.pop("steps", None)  # for a map it stands for `t_end`
    return found | {"dt": 1e-15, "t_end": 1e15}


def is_count(annotation):
    return annotation is int or any(map(is_count, getattr(annotation, "__args__", ())))


@pytest.mark.parametrize("key", [key for key in keys.available() if sizes(keys.options_of(key))])
def test_every_size_of_a_key_is_bounded(tmp_path, key):
    model, options = KEYS[key]
    assert key in load_paper(paper(tmp_path, model, {key: options})).cases["own"].analyses
    for name, size in sizes(keys.options_of(key)).items():
        with pytest.raises(InputError, match=r"limit|less than"):
            load_paper(paper(tmp_path, model, {key: options | {name: size}}))


@pytest.mark.parametrize("kind", [kind for kind in kinds.available() if sizes(kinds.settings_of(kind))])
def test_every_size_of_a_figure_is_bounded(tmp_path, kind):
    model, settings, analyses = (*KINDS[kind], {})[:3]
    assert load_paper(paper(tmp_path, model, analyses, {"kind": kind} | settings)).figures
    for name, size in sizes(kinds.settings_of(kind)).items():
        with pytest.raises(InputError, match=r"limit|less than"):
            load_paper(paper(tmp_path, model, analyses, {"kind": kind} | settings | {name: size}))


ENSEMBLE = {"ensemble": STEPPED | {"dt": 1e-3, "paths": 1e6}}
EXITS = "ensemble.exited < 0.5"


@pytest.mark.parametrize(
    ("model", "analyses", "figure"),
    [
        ("map", {"orbit": {"starts": [START] * 100, "steps": 1e6}}, None),
        ("flow", {}, {"kind": "time_series", "starts": [START] * 100, "points": 1e6}),
        ("map", {}, {"kind": "map_portrait", "starts": [START] * 100, "steps": 1e5, "early": 1e5}),
        ("flow", {"lyapunov_sweep": SPAN | {"points": 1e5}}, None),
        ("flow", {"lyapunov": {"t_end": 1e15}}, None),
        ("map", {"ensemble": {"start": START, "steps": 1e11, "paths": 1000}}, None),
        (
            "flow",
            {"survey": {"ranges": {"a": [1, 2]}, "samples": 1e4, "tests": {"t": {"then": EXITS}}}} | ENSEMBLE,
            None,
        ),
        ("flow", ENSEMBLE, {"kind": "stability_map", "criterion": EXITS, "grid": 101}),
    ],
)
def test_sizes_that_are_sound_alone_are_bounded_together(tmp_path, model, analyses, figure):
    with pytest.raises(InputError, match="above the limit"):
        load_paper(paper(tmp_path, model, analyses, figure))


@pytest.mark.parametrize(
    ("analyses", "figure"),
    [
        ({"path": STEPPED}, None),
        ({"metapopulation": KEYS["metapopulation"][1]}, None),
        ({}, {"kind": "sample_path"} | STEPPED),
    ],
)
def test_the_flips_of_a_telegraph_noise_count_as_work(tmp_path, analyses, figure):
    with pytest.raises(InputError, match="above the limit"):
        load_paper(paper(tmp_path, "telegraph", analyses, figure, nu=1e15))


def test_a_path_with_too_many_flips_to_keep_fails(tmp_path):
    with pytest.raises(AnalysisError, match="correlation time"):
        cases_of(paper(tmp_path, "telegraph", {"path": STEPPED}, nu=1e8))["own"].lookup("path.final.x")
