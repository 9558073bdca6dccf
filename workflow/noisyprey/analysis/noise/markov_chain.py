"""The mean-square rate under coloured noise without polynomials, as a check on `hermite`.

A sum of N telegraph noises is a Markov chain on N + 1 levels, with the variance and correlation of an
Ornstein–Uhlenbeck noise, which it approaches as 1/N. The second moments at each level obey closed equations.
"""

import math
from functools import reduce

import numpy as np
from scipy import sparse

from noisyprey.analysis.noise.hermite import balanced, check_size, rate_bound, rightmost
from noisyprey.analysis.noise.second_moments import second_moments
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System


def extrapolated_rate(system: System, equilibrium: Array, terms: int) -> float:
    """The limit of many terms, from the parabola in 1/N through sums of up to `terms`."""
    counts = np.array([terms // 2, 3 * terms // 4, terms])
    return float(np.polyfit(1 / counts, [chain_rate(system, equilibrium, count) for count in counts], 2)[-1])


def chain_rate(system: System, equilibrium: Array, terms: int) -> float:
    """With each Ornstein–Uhlenbeck noise replaced by a sum of `terms` telegraph noises."""
    bases, drives = second_moments(system, equilibrium).homogeneous()
    if not drives:
        raise AnalysisError("no coloured noise multiplies a deviation from the equilibrium")
    base, drives = balanced(bases[0], drives)
    counts = [1 if drive.telegraph else terms for drive in drives]
    check_size(len(base) * math.prod(count + 1 for count in counts))
    identities = [sparse.eye_array(count + 1) for count in counts]
    matrix = reduce(sparse.kron, [*identities, base])
    for k, (drive, count) in enumerate(zip(drives, counts, strict=True)):
        up = np.arange(count + 1)  # how many of the terms are positive
        levels = sparse.diags_array((2 * up - count) / math.sqrt(count))
        # Each term flips at half the rate. Scaling by the root of the binomial law makes the generator symmetric.
        flips = np.sqrt(up[1:] * (count - up[:-1]))
        generator = drive.rate / 2 * sparse.diags_array([flips, -count, flips], offsets=[-1, 0, 1], shape=levels.shape)
        for chain, block in ((generator, np.eye(len(base))), (levels, drive.coupling)):
            matrix = matrix + reduce(sparse.kron, [*identities[:k], chain, *identities[k + 1 :], block])
    matrix = sparse.csc_array(matrix)
    matrix.eliminate_zeros()
    return rightmost(matrix, rate_bound(base, drives))
