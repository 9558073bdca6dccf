"""Noisy cases with known answers, from a paper file."""

import numpy as np
import pytest
from scipy.optimize import brentq

from noisyprey.errors import AnalysisError
from support import build_figure, cases_of, saved

TEXT = """
title: Noisy cases
models:
  fast:
    flow: {x: -x}
    coloured: {e: {rate: 1000, strength: 1000, couples: {x: 1}}}
  sir:
    flow: {S: -S*I, I: S*I - 0.2*I, R: 0.2*I}
    noise: {I: 0.01*I}
cases:
  coarse: {model: fast, path: {start: {x: 0}, t_end: 400, dt: 0.02}}
  open: {model: fast}
  epidemic:
    model: sir
    ensemble: {start: {S: 0.99, I: 0.01, R: 0}, t_end: 100, dt: 0.02, paths: 500, boundary: absorb, with_path: true}
figures:
  own-step: {kind: sample_path, case: open, start: {x: 0}, t_end: 3}
"""


def test_a_path_refuses_a_step_longer_than_the_noise_s_memory_and_a_figure_chooses_a_shorter_one(tmp_path):
    with pytest.raises(AnalysisError, match=r"correlation time of e, 0\.001"):
        cases_of(saved(tmp_path, TEXT))["coarse"].value("path.max.x")
    assert "of the 30,001 points" in build_figure(tmp_path, TEXT, "own-step")["method"]


def test_the_recovered_start_at_zero_and_reach_the_final_size(tmp_path):
    value = cases_of(saved(tmp_path, TEXT))["epidemic"].value
    size = brentq(lambda r: 1 - r - 0.99 * np.exp(-5 * r), 0, 1)
    assert value("ensemble.mean.R") == pytest.approx(size, abs=4 * value("ensemble.error.mean.R"))
    assert value("ensemble.exited") == 0
    assert 0 < value("ensemble.path.rank.R") < 1
