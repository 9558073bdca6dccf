"""The walk, on curves that are known in closed form."""

import numpy as np
import pytest
from scipy import sparse

from noisyprey.analysis.bifurcation.continuation import Curve, walk

EAST, NORTH = np.eye(2)


class Circle(Curve):
    def value(self, z):
        return np.array([z @ z - 1])

    def jacobian(self, z):
        return 2 * z[None]

    def scale(self, z):
        return np.ones(2)


class Bratu(Curve):
    """u″ + λeᵘ = 0 with u(0) = u(1) = 0, by differences on a mesh that is halved once."""

    longest_step = 0.3
    may_close = False

    def second(self, z):
        n = len(z) - 1
        return (n + 1) ** 2 * sparse.diags_array([1.0, -2.0, 1.0], offsets=[-1, 0, 1], shape=(n, n))

    def value(self, z):
        return self.second(z) @ z[:-1] + z[-1] * np.exp(z[:-1])

    def jacobian(self, z):
        by_state = self.second(z) + sparse.diags_array(z[-1] * np.exp(z[:-1]))
        return sparse.hstack([by_state, sparse.csr_array(np.exp(z[:-1])[:, None])])

    def scale(self, z):
        return np.append(np.full(len(z) - 1, len(z) ** 0.5), 1.0)

    def rebased(self, z, heading):
        if len(z) > 100 or z[-1] < 2:
            return self, z, heading
        old, new = np.linspace(0, 1, 101), np.linspace(0, 1, 201)[1:-1]
        z, heading = (np.append(np.interp(new, old, [0, *v[:-1], 0]), v[-1]) for v in (z, heading))
        return self, self.correct(z, self.scale(z), heading), heading

    def stop(self, nodes):
        return "too hot" if nodes[-1].z[:-1].max() > 2 else None


def test_a_circle_closes_after_one_turn():
    found = walk(Circle(), EAST, NORTH, {})
    angles = np.unwrap([np.arctan2(*node.z[::-1]) for node in found.nodes])
    assert found.end == "closed"
    assert angles[-1] == pytest.approx(2 * np.pi)
    zeros = [z for node in found.nodes if (z := node.locate(lambda z: z[0] - 0.6)) is not None]
    assert np.array(zeros) == pytest.approx(np.array([[0.6, 0.8], [0.6, -0.8]]), abs=1e-11)


def test_a_walk_lands_on_inner_bounds_and_ends_at_the_first_outer_one():
    found = walk(Circle(), EAST, NORTH, {0: (-0.6, 2), 1: (-1, 0.5, 2)})
    assert found.end == "bound"
    assert found.nodes[-1].z == pytest.approx([-0.6, 0.8])
    assert 0.5 in [node.z[1] for node in found.nodes]


def test_a_walk_that_cannot_go_on_is_lost():
    class Half(Circle):
        def value(self, z):
            return super().value(z) + 0 * np.sqrt(z[0])

    found = walk(Half(), EAST, NORTH, {})
    assert found.end == "lost"
    assert found.nodes[-1].z == pytest.approx(NORTH, abs=1e-5)


def test_a_sparse_curve_is_followed_over_a_change_of_mesh_and_round_its_fold():
    found = walk(Bratu(), np.zeros(100), np.eye(100)[-1], {-1: (0, 4)})
    assert (found.end, found.reason) == ("stopped", "too hot")
    turns = [n.locate(lambda z, n=n: n.curve.tangent(z, n.scale, n.direction)[-1], 1e-6) for n in found.nodes]
    theta = np.linspace(4, 6, 2001)
    exact = np.max(theta**2 / (2 * np.cosh(theta / 4) ** 2))
    assert [z[-1] for z in turns if z is not None] == pytest.approx([exact], rel=3e-5)
