"""The autocovariance of an autoregression that matches a sampled one over its first lags."""

import numpy as np

from noisyprey.models.system import Array

ORDER = 8
GONE = 1e-5  # of the variance: a covariance that has fallen to this is left out


def continued(covariance: Array) -> Array:
    """[group, lag], up to twice the lag at which it has gone. It has no lags if the fit is not stable.

    The fit is not linear in the groups, so these are the jackknife's pseudo-values, which behave as if it were.
    """
    groups, lags = covariance.shape
    total = covariance.sum(axis=0)[: ORDER + 1]
    firsts = np.vstack([total / groups, (total - covariance[:, : ORDER + 1]) / (groups - 1)])
    apart = np.abs(np.subtract.outer(range(ORDER), range(ORDER)))
    weights = (np.linalg.pinv(firsts[:, apart], hermitian=True) @ firsts[:, 1:, None])[:, ::-1, 0]  # Yule and Walker
    values = np.zeros((groups + 1, lags))
    values[:, : ORDER + 1] = firsts
    for lag in range(ORDER + 1, lags):
        values[:, lag] = np.einsum("gk,gk->g", weights, values[:, lag - ORDER : lag])
        if np.abs(values[:, lag]).max() > 2 * values[0, 0]:
            return values[1:, :0]
    last = np.flatnonzero(np.abs(values[0]) >= GONE * values[0, 0]).max(initial=0)
    return (groups * values[0] - (groups - 1) * values[1:])[:, : 2 * max(last, ORDER)]
