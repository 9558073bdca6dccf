"""The direct simulation of many prey populations."""

from itertools import pairwise

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from noisyprey.errors import AnalysisError
from noisyprey.mankin.master import follow
from noisyprey.mankin.metapopulation import Telegraphs, noise_levels, simulate, turns
from telegraph import community

START, SEED = np.array([0.3, 1.0]), np.random.SeedSequence(0)


class Replay:
    """Switches at given times, whatever the step."""

    def __init__(self, events):
        self.values, self.events = np.array([1.0, -1.0, 1.0]), list(events)

    def switches(self, until):
        while self.events and self.events[0][0] < until:
            time, index = self.events.pop(0)
            self.values[index] *= -1
            yield np.array([index]), np.array([time]), 2 * self.values[[index]]


def test_the_scheme_is_of_second_order_against_the_equations_on_the_same_switches():
    random = np.random.default_rng(SEED)
    events = list(zip(np.sort(random.uniform(0, 8, 12)), random.integers(3, size=12), strict=True))
    noise, state = Replay(events), START[[0, 0, 0, 1]]

    def rhs(t, state):
        x, y = state[:3], state[3]
        prey = x * (1 - 1.7 * (1 + 0.6 * noise.values) * x**1.5 - 0.97 * y / (x.mean() + y))
        return [*prey, 0.3 * y * (x.mean() / (x.mean() + y) - 0.17)]

    for span in pairwise([0, *(time for time, _ in events), 8]):
        state = solve_ivp(rhs, span, state, rtol=1e-11, atol=1e-13).y[:, -1]
        list(noise.switches(span[1] + 1e-12))
    read = community(c=1.5, a=0.6, beta=0.3)
    counts = 50 * 2 ** np.arange(7)  # switches fall unevenly within steps, so the order is fitted over many
    ends = [simulate(read, Replay(events), START, np.linspace(0, 8, steps + 1))[:, -1] for steps in counts]
    errors = np.abs(np.array(ends) - [state[:3].mean(), state[3]]).max(axis=1)
    assert errors[-1] < 1e-6
    assert np.polyfit(np.log(counts), np.log(errors), 1)[0] == pytest.approx(-2, abs=0.2)


def test_the_noise_has_its_correlation_even_with_several_switches_a_step():
    noise = Telegraphs(200_000, 0.5, SEED)
    first = noise.values.copy()
    assert len(list(noise.switches(3.0))) > 3
    assert np.mean(first * noise.values) == pytest.approx(np.exp(-1.5), abs=0.01)


def test_three_levels_are_equally_likely_and_keep_the_correlation():
    noise = Telegraphs(200_000, 0.5, SEED, [-1.0, 0.0, 1.0])
    first = noise.values.copy()
    summed = first.copy()
    for due, _, jumps in noise.switches(3.0):
        summed[due] += jumps
    assert np.array_equal(summed, noise.values)
    assert np.unique(noise.values, return_counts=True)[1] / 200_000 == pytest.approx([1 / 3] * 3, abs=0.005)
    assert np.mean(first * noise.values) / np.mean(first**2) == pytest.approx(np.exp(-1.5), abs=0.01)


@pytest.mark.parametrize(("c", "a"), [(1, 0.93), (2.5, 0.999), (0.3, 0.1), (1, 0)])
def test_the_levels_space_the_carrying_capacities_evenly(c, a):
    capacities = (1.7 * (1 + a * noise_levels(community(c=c, a=a).crowding, 4))) ** (-1 / c)
    assert capacities == pytest.approx(np.linspace((1.7 * (1 - a)) ** (-1 / c), (1.7 * (1 + a)) ** (-1 / c), 4))


def test_many_populations_follow_the_master_equation():
    read, times = community(c=1.3), np.linspace(0, 60, 241)
    states = simulate(read, Telegraphs(100_000, 0.25, SEED), START, times)
    assert states == pytest.approx(follow(read, START, times), rel=0.02)


def test_too_long_a_step_is_refused():
    with pytest.raises(AnalysisError, match="shorten"):
        simulate(community(), Telegraphs(10, 0.25, SEED), START, np.linspace(0, 100, 3))


def test_turns_are_measured_through_noise():
    times = np.arange(0, 700, 0.05)
    states = 2 + np.cos(2 * np.pi * np.array([times + 30, times]) / 100)
    periods, lags = turns(times, states + np.random.default_rng(SEED).normal(0, 0.002, states.shape))
    assert periods == pytest.approx([100] * 5, abs=0.5)
    assert lags == pytest.approx([30] * 5, abs=3)
