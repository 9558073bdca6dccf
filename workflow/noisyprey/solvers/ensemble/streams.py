"""The random streams of one block of paths."""

import numpy as np
from numpy.typing import NDArray

from noisyprey.models.system import Array
from noisyprey.solvers.ensemble.kernels import shared
from noisyprey.solvers.ensemble.plan import LANES

WARM_UP = 12  # words that NumPy's SFC64 discards after seeding


def aligned_rows(count: int) -> Array:
    """Zeros with a column a path, at an address that is a multiple of a row's length.

    No vector then straddles two cache lines, and no load waits on a store that is 4 kB away in another column.
    """
    room = np.zeros((count + 1) * LANES)
    first = -(room.ctypes.data // 8) % LANES
    return room[first : first + count * LANES].reshape(count, LANES)


def seeded(root: np.random.SeedSequence, block: int) -> NDArray[np.uint64]:
    """An SFC64 state for each path, from child number `block` of `root`, which itself is left as it was.

    PCG64 spreads the child over the states: `generate_state` would take as long as 300 steps of the block.
    """
    child = np.random.SeedSequence(root.entropy, spawn_key=(*root.spawn_key, block), pool_size=root.pool_size)
    streams = aligned_rows(4).view(np.uint64)
    streams[:3], streams[3] = np.random.PCG64(child).random_raw((3, LANES)), 1
    shared().discard(streams, WARM_UP)
    return streams


def normal_pairs(streams: NDArray[np.uint64], pairs: int) -> Array:
    """The next 2·`pairs` normals of each path."""
    normals = aligned_rows(2 * pairs)
    shared().fill_normals(streams, normals)
    return normals
