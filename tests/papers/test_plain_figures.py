"""What the figures of deterministic orbits mark."""

import numpy as np
import pytest
import yaml
from matplotlib.figure import Figure

from noisyprey.drawing import marks
from noisyprey.drawing.kinds import basin, space_time, time_series
from noisyprey.drawing.scales import log_sizes
from noisyprey.drawing.sheet import Sheet
from noisyprey.drawing.spirals import widest_turn
from noisyprey.mankin.drawing._plane import critical
from support import build_figure


def built(folder, model, **figure):
    case = {"model": "m", "near": {"x": 1, "y": 0}}
    text = {"title": "T", "models": {"m": model}, "cases": {"c": case}, "figures": {"f": {"case": "c"} | figure}}
    build_figure(folder, yaml.safe_dump(text), "f")
    return Sheet(folder / "out")


def test_an_extinction_is_marked_and_drawn_again_on_a_logarithmic_axis(tmp_path):
    settings = {"start": {"x": 3, "y": 2}, "t_end": 40, "separate": True, "log_time": True}
    sheet = built(tmp_path, {"flow": {"x": "1 - x", "y": "-y"}}, kind="time_series", limits={"y": [0, 3]}, **settings)
    panels = time_series.draw(sheet).axes
    assert [axes.get_yscale() for axes in panels] == ["linear", "linear", "log"]
    assert {axes.get_xscale() for axes in panels} == {"symlog"}
    crosses = [[line.get_xdata()[0] for line in axes.lines if line.get_marker() == "X"] for axes in panels]
    when = pytest.approx([12 * np.log(10)], rel=1e-6)
    assert crosses == [[], when, when]
    assert panels[2].get_ylim()[0] < 2 * np.exp(-40)


def test_a_decline_past_the_smallest_number_stays_on_the_logarithmic_axis():
    axes = Figure().add_subplot()
    axes.plot(np.exp(-40.0 * np.arange(30)))
    log_sizes(axes)
    low, high = axes.get_ylim()
    assert 0 < low < 1e-100 < 1 < high


def test_limits_set_the_height_and_the_colours_of_a_surface(tmp_path):
    model = {"flow": {"x": "1 - x", "y": "-y"}, "diffusion": {"x": 0.1, "y": 0.1}}
    settings = {"start": {"x": "1 + cos(pi*u)", "y": 1}, "space": "u", "length": 1, "t_end": 1}
    sheet = built(tmp_path, model, kind="space_time", limits={"x": [-1, 5]}, **settings)
    axes = space_time.draw(sheet).axes[0]
    assert axes.get_zlim() == axes.collections[0].get_clim() == (-1, 5)


def test_only_huddled_starts_are_enlarged():
    window = np.array([[1e-4, 1], [1e-4, 1]])
    starts = np.array([[0.1, 0.1], [0.2, 0.1]])
    box = basin.close_up(starts, window, log=True)
    assert ((box[:, 0] < starts) & (starts < box[:, 1])).all()
    assert basin.close_up(starts * [[1], [4]], window, log=False) is None
    assert basin.close_up(starts[[0, 0]], window, log=True) is None


@pytest.mark.parametrize(("rate", "word"), [(-1e-12, "stable"), (0.0, "neutral"), (1e-12, "unstable")])
def test_the_mark_of_an_equilibrium_does_not_depend_on_the_unit_of_time(rate, word):
    axes = Figure().add_subplot()
    marks.equilibrium(axes, 1, 1, rate)
    assert axes.lines[0].get_label() == f"{word} equilibrium"


def test_the_widest_turn_of_a_growing_spiral_is_its_last():
    t = np.linspace(0, 9 * np.pi, 901)
    _, times = widest_turn(t * np.cos(t), t)
    assert times[[0, -1]] == pytest.approx([7 * np.pi, 9 * np.pi], abs=0.1)


def test_a_critical_amplitude_is_named_after_its_parameter():
    assert [critical(name) for name in ("a0_squared", "sigma")] == ["a_c_squared", "σ_c"]
