"""A `sample_path` figure's many paths, against the closed forms of Brownian motion in the plane."""

import math
from statistics import NormalDist

import numpy as np
import pytest

from noisyprey.drawing.sheet import Sheet
from noisyprey.errors import InputError
from noisyprey.reader.loading import load_paper
from noisyprey.tables import groups
from support import build_figure, saved

PAPER = """
title: Brownian motion, nearly
models:
  walk: {flow: {x: k*(1 - x), y: k*(50 - y)}, noise: {x: 1, y: 1}}
cases:
  slow: {model: walk, parameters: {k: 0.001}, near: {x: 1, y: 50}, path: {start: {x: 1, y: 50}, t_end: 1, dt: 0.001}}
figures:
  both: {kind: sample_path, case: slow, view: both, at: [0.25, 1], circle: true}
  stopped: {kind: sample_path, case: slow, boundary: stop}
"""


def test_the_clouds_have_the_law_and_the_bold_path_has_the_median_range(tmp_path):
    numbers = build_figure(tmp_path, PAPER, "both")["numbers"]
    for cloud, time in (("cloud1", 0.25), ("cloud2", 1)):
        assert numbers[f"{cloud}.variance.y"] == pytest.approx(time, rel=0.18)
        assert numbers[f"{cloud}.radius"] == pytest.approx(math.sqrt(2 * time * math.log(10)), rel=0.09)  # Rayleigh
    sheet = Sheet(tmp_path / "out")
    paths = groups(sheet.table("paths"), "rank")
    assert list(paths) == [500, *range(25, 999, 50)]
    bold, *thin = (np.ptp(sheet.states(rows), axis=1).sum() for rows in paths.values())
    assert max(thin[:8]) < bold < min(thin[12:])


def test_paths_stop_where_they_meet_an_axis_as_often_as_reflection_says(tmp_path):
    numbers = build_figure(tmp_path, PAPER, "stopped")["numbers"]
    assert numbers["paths.exited"] == pytest.approx(2 * NormalDist().cdf(-1), abs=0.06)
    sheet = Sheet(tmp_path / "out")
    ends = np.minimum(sheet.table("ranks")["exit_time"], 1)
    for rank, rows in groups(sheet.table("paths"), "rank").items():
        assert rows["t"][-1] == pytest.approx(ends[int(rank) - 1], abs=0.0021)


def test_a_cloud_beyond_the_horizon_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"figures.both.at: .*beyond the horizon, 1"):
        load_paper(saved(tmp_path, PAPER, "[0.25, 1]", "[2]"))
