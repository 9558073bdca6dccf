"""The closed equations of V = ⟨vvᵀ⟩, where v = (u, 1) and u is the deviation in the linearised model.

Each term is linear in v, so it is a matrix, and it adds to dV/dt:

    the drift, Av dt                              AV + VAᵀ
    white noise, Bv dW                            BVBᵀ, and in Stratonovich's calculus ½B² to A
    a jump or event, Bv at the rate λ + ℓ·u       λBVBᵀ + ⟨ℓ·u⟩ccᵀ, where c is Bv at u = 0; its mean adds to A
    coloured noise, ηHv dt                        η(HV + VHᵀ), which `hermite` averages

A map takes V to ⟨AVAᵀ + ΣBVBᵀ⟩, averaged over its random names. With regimes there is one V for each, taken over the
paths that are in it, and the chain moves them as it moves probabilities. V is kept as its entries `numpy.triu_indices`.
"""

from dataclasses import dataclass

import numpy as np

from noisyprey.analysis.equilibrium import show
from noisyprey.analysis.noise import environment
from noisyprey.analysis.noise.hermite import Drive
from noisyprey.analysis.roots.local import RESIDUAL
from noisyprey.analysis.signs import Copies, copies_of, derivatives
from noisyprey.errors import AnalysisError
from noisyprey.models.system import Array, System
from noisyprey.models.terms.jumps import Jumps

VANISHING = 1e-9  # a term below this share of its slope times the state is zero, as far as an equilibrium is known
MOST_MOMENTS = 1500  # the eigenvalues of more would take minutes
MOST_NODES = 64  # of Gauss's rule for one random name, which then reach 15 standard deviations
FEWEST_NODES = 4  # with fewer, the coarser rule that checks them is not exact even for a linear map
MOST_ENTRIES = 5e6  # of the Jacobians at all the nodes
QUADRATURE = 1e-9  # the share by which two rules may differ
LEAST_SLOPE = 1e-4  # in units of the equilibrium; a smaller one is judged against this, as it may be all rounding


@dataclass(frozen=True, eq=False)
class SecondMoments:
    """dc/dt = (base + Σ ζₖ·drives)c, or c ↦ base·c. c holds each regime's V without its last entry, and then a 1."""

    bases: Array  # at the equilibrium, and then at its copies within rounding
    drives: list[Drive]
    size: int  # of u

    def homogeneous(self) -> tuple[Array, list[Drive]]:
        """The equations of ⟨uuᵀ⟩ alone, which the means and the constant only feed."""
        column = np.triu_indices(self.size + 1)[1][:-1]
        kept = np.flatnonzero(np.resize(column < self.size, self.bases.shape[-1] - 1))
        drives = [Drive(drive.rate, drive.coupling[np.ix_(kept, kept)], drive.telegraph) for drive in self.drives]
        return self.bases[:, kept[:, None], kept], [drive for drive in drives if drive.coupling.any()]

    def covariance(self, moments: Array) -> Array:
        """From c."""
        i, j = (indices[:-1] for indices in np.triu_indices(self.size + 1))
        whole = np.ones((self.size + 1, self.size + 1))
        whole[i, j] = whole[j, i] = moments[:-1].reshape(-1, len(i)).sum(axis=0)
        return whole[:-1, :-1] - np.outer(whole[-1, :-1], whole[-1, :-1]) + 0.0


def second_moments(system: System, equilibrium: Array) -> SecondMoments:
    model = system.model
    chain = environment.chain_of(system)
    entries = (system.size + 1) * (system.size + 2) // 2
    if len(chain.law) * entries > MOST_MOMENTS:
        raise AnalysisError(f"the regimes have more second moments than the limit of {MOST_MOMENTS:,}")
    copies = copies_of(system, equilibrium)
    regimes = [[(environment.in_regime(each, index), x) for each, x in copies] for index in chain.indices]
    switching = np.kron(chain.forward, np.eye(entries))
    if model.kind == "map":
        bases = switching @ _side_by_side([_map_operator(regime) for regime in regimes])
    else:
        bases = switching + _side_by_side([_flow_operator(regime) for regime in regimes])
    drives = []
    if model.drivers and model.kind == "flow":
        couplings = _with_one_constant(_side_by_side([_drive_operators(*regime[0]) for regime in regimes]), chain.law)
        drives = [
            Drive(driver.decay_rate(system), driver.deviation(system) * coupling, driver.feature == "telegraph")
            for driver, coupling in zip(model.drivers, couplings, strict=True)
            if driver.deviation(system) and coupling.any()
        ]
    return SecondMoments(_with_one_constant(bases, chain.law), drives, system.size)


def product_operator(left: Array, right: Array) -> Array:
    """The matrix of V ↦ Σₖ LₖVRₖᵀ, where that is symmetric. Both have the shape (..., k, n, n)."""
    n = left.shape[-1]
    rows, columns = (matrices.reshape(*matrices.shape[:-2], n * n) for matrices in (left, right))
    products = np.swapaxes(rows, -1, -2) @ columns
    i, j = np.triu_indices(n)
    first, second = n * i[:, None], n * j[:, None]
    return products[..., first + i, second + j] + (i != j) * products[..., first + j, second + i]


def drift_operator(drift: Array) -> Array:
    """The matrix of V ↦ AV + VAᵀ."""
    pair = np.stack(np.broadcast_arrays(drift, np.eye(drift.shape[-1])), axis=-3)
    return product_operator(pair, pair[..., ::-1, :, :])


def _flow_operator(copies: Copies) -> Array:
    system, equilibrium = copies[0]
    drift = _affine(derivatives(copies, "jacobian"), environment.push(system, equilibrium))
    shocks = _matrices(copies, "shocks")
    operator = product_operator(shocks, shocks)
    leaps = np.zeros_like(drift)
    if system.model.leaps:
        leaps, variance = _leaps(copies)
        operator += variance
    _require_rest(system, equilibrium, (drift + leaps)[0, :-1, -1])
    if "stratonovich" in system.model.features:
        drift += np.sum(shocks @ shocks, axis=1) / 2
    return operator + drift_operator(drift + leaps)


def _drive_operators(system: System, x: Array) -> Array:
    return drift_operator(_affine(system.derivative("couples_jacobian", x), system.couples(x)))


def _leaps(copies: Copies) -> tuple[Array, Array]:
    """What the jumps and events add to A, and the operator of their variance."""
    system, x = copies[0]
    changes = _matrices(copies, "leap_changes")
    slopes = derivatives(copies, "leap_rates_jacobian")
    rates = _vanishing(system.leap_rates(x), np.abs(slopes[0]) @ np.abs(x))
    changes[..., :-1, -1] = _vanishing(changes[0, :, :-1, -1], np.abs(changes[0, :, :-1, :-1]) @ np.abs(x))
    sizes = changes[0, :, :, -1]
    for leap, rate, slope, change in zip(system.model.leaps, rates, slopes[0], changes[0], strict=True):
        if rate < 0:
            raise AnalysisError(f"the rate of {leap.name} is negative at {show(x)}")
        if slope.any() and change[:, -1].any() and change[:, :-1].any():
            raise AnalysisError(
                f"both the rate and the size of {leap.name} depend on the state, so the second moments depend on "
                "the third; use `linear_noise` or `stationary`"
            )
        if slope.any() and change[:, -1].any() and rate == 0:
            raise AnalysisError(
                f"the rate of {leap.name} is zero at {show(x)} and not beside it, so the noise goes as the root of "
                "the deviation and has no derivative there; the eigenvalues tell whether the equilibrium is stable"
            )
    weighted = rates[:, None, None] * changes
    rising = _affine(sizes[:, :-1, None] * slopes[..., None, :], 0.0)  # c·ℓᵀ
    constant = _affine(0 * rising[..., :-1, :-1], sizes[:, :-1])
    raw = [isinstance(leap, Jumps) and not leap.compensated for leap in system.model.leaps]  # events' is in the flow
    mean = (weighted + rising)[:, raw].sum(axis=1)
    mean[..., -1] = _vanishing(mean[0, :, -1], rates[raw] @ np.abs(sizes[raw]))
    return mean, product_operator(weighted, changes) + product_operator(rising, constant)


def _require_rest(system: System, equilibrium: Array, drift: Array) -> None:
    """Paths that a regime or the jumps carry elsewhere obey the linearised equations only if those are the model."""
    if drift.any() and not _is_linear(system):
        regime = "" if system.regime is None else f" in regime {system.regime + 1}"
        jumps = ", with the jumps' mean," if "jumps" in system.model.features else ""
        raise AnalysisError(
            f"the equations{jumps} are not at rest at {show(equilibrium)}{regime} and are not linear, so the second "
            "moments about that point obey no closed equations; use `linear_noise` or `stationary`"
        )


def _is_linear(system: System) -> bool:
    from noisyprey.models.symbolic import Symbolic  # SymPy is slow to import

    model = system.model
    symbolic = Symbolic(model, averaged=False)
    terms = [*symbolic.rhs, *(symbolic.expression(text) for term in model.terms for text in term.texts())]
    terms += [symbolic.expression(leap.rate) * size for leap in model.leaps for size in symbolic.vector(leap.changes)]
    x = symbolic.x
    return all(term.is_polynomial(*x) and not any(term.diff(each).has(*x) for each in x) for term in terms)


def _map_operator(copies: Copies) -> Array:
    system, equilibrium = copies[0]
    offset = environment.push(system, equilibrium)
    _require_rest(system, equilibrium, offset)
    step = _affine(derivatives(copies, "jacobian"), offset, corner=1.0)
    terms = np.concatenate([step[:, None], _matrices(copies, "shocks")], axis=1)
    if not (names := len(environment.randoms_of(system.model))):
        return product_operator(terms, terms)
    each = terms.shape[1] * (system.size + names) ** 2
    count = min(MOST_NODES, int((MOST_ENTRIES / each) ** (1 / names)))
    if count < FEWEST_NODES:
        raise AnalysisError(f"{names} random names are too many to average over; use `linear_noise` or `stationary`")
    fine, scale = _averaged(system, equilibrium, offset, count)
    coarse, _ = _averaged(system, equilibrium, offset, 2 * count // 3)
    if not np.all(np.abs(fine - coarse) <= QUADRATURE * scale):
        raise AnalysisError("the average of the linearised map over its random names does not converge")
    rough = np.array([_averaged(*copy, offset, FEWEST_NODES)[0] for copy in copies])  # enough to show the rounding
    return fine + (rough - rough[0])


def _averaged(system: System, equilibrium: Array, offset: Array, count: int) -> tuple[Array, Array]:
    """A map's operator by Gauss's rule over the random names, and the size of the terms of each of its entries."""
    n = system.size
    extended = environment.with_draws_as_variables(system)
    draws, weights = environment.joint_rule(system, count)
    states = environment.beside(equilibrium, draws)
    if np.any(np.diff(extended.sides(states)) != 0):
        raise AnalysisError("the map has a kink or a step in a random name, over which no rule averages exactly")
    values = np.concatenate([extended.rhs(states)[None], extended.shocks(states)])[:, :n]
    slopes = np.concatenate([extended.jacobian(states)[None], extended.shocks_jacobian(states)])[:, :n, :n]
    moved = values[0] - (equilibrium + offset)[:, None]
    felt = np.abs(moved) > RESIDUAL * np.abs(slopes[0]).transpose(0, 2, 1) @ np.abs(equilibrium)
    values[0] = offset[:, None] + moved * felt.any(axis=1, keepdims=True)  # all draws may share the equilibrium
    terms = _affine(np.moveaxis(slopes, -1, 1), np.moveaxis(values, -1, 1))
    terms[0, :, -1, -1] = 1.0
    if not np.isfinite(terms).all():
        raise AnalysisError(f"at {show(equilibrium)} the map has no value for some draws of its random names")
    units = np.abs(np.append(equilibrium, 1.0))
    sizes = np.abs(terms) + LEAST_SLOPE * np.divide(units[:, None], units, out=np.eye(n + 1), where=units > 0)
    terms, sizes = ((np.sqrt(weights)[:, None, None] * each).reshape(-1, n + 1, n + 1) for each in (terms, sizes))
    return product_operator(terms, terms), product_operator(sizes, sizes)


def _matrices(copies: Copies, name: str) -> Array:
    """[copy, k, :, :] for the terms that `System` gives under this name."""
    system, equilibrium = copies[0]
    values = getattr(system, name)(equilibrium)
    if not values.size:
        return np.zeros((len(copies), 0, system.size + 1, system.size + 1))
    return _affine(derivatives(copies, f"{name}_jacobian"), values)


def _affine(slope: Array, constant: Array | float, corner: float = 0.0) -> Array:
    """u ↦ slope·u + constant, as a linear map of (u, 1)."""
    size = slope.shape[-1] + 1
    matrix = np.zeros((*slope.shape[:-2], size, size))
    matrix[..., :-1, :-1] = slope
    matrix[..., :-1, -1] = constant
    matrix[..., -1, -1] = corner
    return matrix


def _vanishing(values: Array, sizes: Array) -> Array:
    return np.where(np.abs(values) <= VANISHING * sizes, 0.0, values)


def _side_by_side(blocks: list[Array]) -> Array:
    """The block-diagonal matrix, or a stack of them."""
    if len(blocks) == 1:
        return blocks[0]
    return np.block([[block * (i == j) for j in range(len(blocks))] for i, block in enumerate(blocks)])


def _with_one_constant(matrix: Array, law: Array) -> Array:
    """The last entry of each regime's V is that regime's probability, so a single 1 can stand for them all."""
    entries = matrix.shape[-1] // len(law)
    constant = np.arange(matrix.shape[-1]) % entries == entries - 1
    rows = matrix[..., ~constant, :]
    return _affine(rows[..., ~constant], rows[..., constant] @ law)
