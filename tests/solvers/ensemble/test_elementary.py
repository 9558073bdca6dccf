"""The step's own exp, log and powers, against the C library."""

import numba
import numpy as np

from noisyprey.solvers.ensemble.elementary import exp, expm1, log, log1p, power

EDGES = [0.0, 1.0, -1.0, -2.5, 5e-324, 1e-310, 1.7e308, 709.78, 709.79, -745.0, -746.0, np.inf, -np.inf, np.nan]
ULP = 2.0**-52
RANDOM = np.random.default_rng(4)


@numba.njit(error_model="numpy", fastmath={"contract"})
def ours(x, y):
    out = np.empty((5, len(x)))
    for i in range(len(x)):
        out[0, i], out[1, i], out[2, i] = exp(x[i]), log(x[i]), power(x[i], y[i])
        out[3, i], out[4, i] = expm1(x[i]), log1p(x[i])
    return out


def test_exp_and_log_over_the_whole_range():
    sizes = 10 ** RANDOM.uniform(-323, 308, 50_000)
    x = np.concatenate([EDGES, RANDOM.uniform(-760, 760, 50_000), 1 + RANDOM.normal(0, 1e-3, 10_000), sizes, -sizes])
    with np.errstate(all="ignore"):
        np.testing.assert_allclose(ours(x, x)[:2], [np.exp(x), np.log(x)], rtol=4 * ULP, atol=5e-324)
        np.testing.assert_allclose(ours(x, x)[3:], [np.expm1(x), np.log1p(x)], rtol=8 * ULP)


def test_powers_also_of_zero_and_negative_numbers():
    bases, exponents = np.meshgrid([0, 1, -1, -2.5, 1e-100, np.inf, np.nan], [0, 1, 2, 3, -1, -2, 0.3, -0.3])
    x = np.concatenate([bases.ravel(), 10 ** RANDOM.uniform(-6, 6, 50_000)])
    y = np.concatenate([exponents.ravel(), RANDOM.uniform(-4, 4, 50_000)])
    with np.errstate(all="ignore"):
        found, wanted = ours(x, y)[2], x**y
    np.testing.assert_allclose(found[: bases.size], wanted[: bases.size], rtol=2e-13)
    np.testing.assert_allclose(found[bases.size :], wanted[bases.size :], rtol=100 * ULP)
