import numba
import numpy as np
import pytest
from scipy import stats

from noisyprey.solvers.ensemble.plan import LANES
from noisyprey.solvers.ensemble.sampler import next_word, on_circle, squared_radius, uniform
from noisyprey.solvers.ensemble.streams import normal_pairs, seeded
from solvers.ensemble.examples import SEED


@numba.njit
def draw_words(streams, words):
    for k in range(words.shape[0]):
        for i in range(words.shape[1]):
            words[k, i] = next_word(streams, i)


@numba.njit
def functions(words, out):
    for i in range(len(words)):
        out[0, i] = uniform(words[i])
        out[1, i] = squared_radius(out[0, i])
        out[2, i], out[3, i] = on_circle(1.0, words[i])


def numpy_words(state, count):
    generator = np.random.SFC64()
    generator.state = generator.state | {"state": {"state": state.copy()}}
    return generator.random_raw(count)


@pytest.fixture(scope="module")
def normals():
    """[block, draw, path]."""
    return np.array([normal_pairs(seeded(SEED, block), 2048) for block in range(4)])


def test_raw_bits_equal_numpys_sfc64():
    streams, words = seeded(SEED, 3), np.empty((1000, LANES), np.uint64)
    expected = np.transpose([numpy_words(state, 1000) for state in streams.T])
    draw_words(streams, words)
    np.testing.assert_array_equal(words, expected)


def test_streams_come_from_the_spawned_child_and_warm_up_as_numpys_do():
    root = np.random.SeedSequence(7, spawn_key=(5,))
    streams = seeded(root, 2)
    assert root.n_children_spawned == 0
    first = np.random.PCG64(root.spawn(3)[2]).random_raw((3, LANES))[:, 9]
    expected = numpy_words(np.append(first, np.uint64(1)), 20)[12:]
    np.testing.assert_array_equal(numpy_words(streams[:, 9], 8), expected)
    assert streams[3, 9] == np.random.SFC64(1).state["state"]["state"][3]


def test_functions_agree_with_libm():
    generator = np.random.default_rng(1)
    bits = generator.integers(2**64, size=100_000, dtype=np.uint64)
    small = bits >> generator.integers(64, size=len(bits), dtype=np.uint64)
    corners = np.array([0, 2**62 - 1, 2**62, 2**63 - 1, 2**63, 3 * 2**62, 2**64 - 1], np.uint64)
    words = np.concatenate([bits, small, ~small, corners])
    functions(words, out := np.empty((4, len(words))))
    u, squared, cosine, sine = out
    np.testing.assert_array_equal(u, ((words >> np.uint64(12)) + 0.5) / 2**52)
    np.testing.assert_allclose(squared, -2 * np.log(u), rtol=1e-15)
    quarters, fraction = words >> np.uint64(62), ((words >> np.uint64(10)) & np.uint64(2**52 - 1)) / 2**52
    exact = np.array([1, 1j, -1, -1j])[quarters] * np.exp(0.5j * np.pi * (fraction - 0.5))
    np.testing.assert_allclose(cosine + 1j * sine, exact, rtol=0, atol=5e-16)


def test_normals_are_box_muller_on_numpys_words():
    streams = seeded(SEED, 0)
    words = np.transpose([numpy_words(state, 40) for state in streams.T]) / 2.0**64
    exact = np.sqrt(-2 * np.log(words[::2])) * np.exp(1j * (2 * np.pi * words[1::2] - np.pi / 4))
    drawn = normal_pairs(streams, 20)
    np.testing.assert_allclose(drawn[::2] + 1j * drawn[1::2], exact, atol=1e-11)


def test_distribution_is_normal(normals):
    assert stats.kstest(normals[0].ravel(), "norm").pvalue > 1e-3
    counts, _ = np.histogram(normals, stats.norm.ppf(np.linspace(0, 1, 501)))
    assert stats.chisquare(counts).pvalue > 1e-3
    power = np.ones_like(normals)
    for exact in (0, 1, 0, 3, 0, 15):
        power *= normals
        assert abs(power.mean() - exact) < 4 * power.std() / np.sqrt(power.size)


def test_tails_hold_their_share_out_to_five_deviations():
    streams, levels, rounds = seeded(SEED, 0), np.array([3, 4, 4.5, 5]), 1000
    draws = (normal_pairs(streams, 200) for _ in range(rounds))
    far = np.concatenate([drawn[np.abs(drawn) > 3] for drawn in draws])
    for side in (far, -far):
        expected = rounds * 400 * LANES * stats.norm.sf(levels)
        np.testing.assert_array_less(np.abs((side[:, None] > levels).sum(axis=0) - expected), 4 * np.sqrt(expected))


@pytest.mark.parametrize("power", [1, 2])
def test_paths_and_blocks_are_uncorrelated(normals, power):
    paths = (normals**power).transpose(0, 2, 1).reshape(-1, normals.shape[1])
    scores = np.corrcoef(paths)[np.triu_indices(len(paths), 1)] * np.sqrt(paths.shape[1])
    assert np.abs(scores).max() < 6
    assert abs(scores.mean()) < 4 / np.sqrt(len(scores))
    assert scores.var() == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize("power", [1, 2])
@pytest.mark.parametrize("lag", [1, 2, 3, 4])
def test_a_paths_draws_are_uncorrelated(normals, power, lag):
    a, b = normals[:, lag:].ravel() ** power, normals[:, :-lag].ravel() ** power
    assert abs(np.corrcoef(a, b)[0, 1]) < 4 / np.sqrt(a.size)


def test_no_two_paths_share_a_stream_and_first_draws_are_normal():
    roots = [np.random.SeedSequence(1), np.random.SeedSequence(2), np.random.SeedSequence(1, spawn_key=(0,))]
    streams = [seeded(root, block) for root in roots for block in range(100)]
    states = np.array(streams)[:, :3]
    assert len(np.unique(states)) == states.size
    assert stats.kstest(np.ravel([normal_pairs(block, 1) for block in streams]), "norm").pvalue > 1e-3
