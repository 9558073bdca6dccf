"""An equilibrium on a kink has a place and no Jacobian."""

import pytest

import noisyprey
from support import build_figure, saved

PAPER = """
title: An equilibrium on a kink
models:
  m: {flow: {x: 0.5*abs(x) - x - y, y: x - 0.2*y}}
cases:
  kink: {model: m, near: {x: 0, y: 0}}
figures:
  portrait: {kind: phase_portrait, case: kink, starts: [{x: 1, y: 1}], t_end: 5}
"""


def test_a_portrait_marks_it_without_a_rate(tmp_path):
    assert build_figure(tmp_path, PAPER, "portrait")["numbers"]["equilibrium.x"] == 0
    assert (tmp_path / "out" / "equilibria.csv").read_text().splitlines()[1].split(",")[0] in ("", "nan")


def test_python_gives_the_jacobian_only_where_it_exists(tmp_path):
    case = noisyprey.load(saved(tmp_path, PAPER)).case("kink")
    assert case.jacobian([[1, -1], [0, 0]])[0, 0].tolist() == [-0.5, -1.5]
    with pytest.raises(noisyprey.AnalysisError, match="no derivative at"):
        case.jacobian()
