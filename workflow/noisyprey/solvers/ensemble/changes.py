"""What one step adds to each coordinate, in SymPy. A coordinate is a variable, or its logarithm.

With the drift a and a column bₖ for each white noise, Euler's step is a·dt + Σₖ bₖ·ΔWₖ. Taylor's adds

    ½·L⁰a·dt² + ½·Σₖ (L⁰bₖ + Lᵏa)·ΔWₖ·dt + ½·Σⱼₖ Lʲbₖ·(ΔWⱼΔWₖ − δⱼₖdt),

where Lᵏ = bₖ·∇ and L⁰ = ∂ₜ + a·∇ + ½·Σₖ bₖbₖ:∇∇. That is of weak order 2 if the noises commute.
"""

import sympy

from noisyprey.models.cancellation import defined_at_zero, without_cancellation
from noisyprey.models.extent import manageable
from noisyprey.models.symbolic import Symbolic
from noisyprey.models.terms.term import Scheme
from noisyprey.solvers.ensemble.layout import Layout

DT = sympy.Symbol("dt")

Targets = dict[str, sympy.Expr]
Column = list[sympy.Expr]


class Changes:
    """In the symbols x0, x1, …, the parameters, the increments dW0, dW1, … and the terms' rows row0, row1, …"""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        past = {delay.name: sympy.Symbol(f"row{row}") for delay, row in layout.pasts.items()}
        self.symbolic = Symbolic(layout.model, averaged=False, past=past)
        self.wiener = {name: sympy.Symbol(f"dW{row}") for row, name in enumerate(layout.normals)}
        self._own = [
            {name: sympy.Symbol(f"row{row}") for name, row in zip(term.rows, rows, strict=True)}
            for term, rows in zip(layout.model.terms, layout.terms, strict=True)
        ]
        self._environment = {
            self.symbolic.environment[name]: value
            for term, own in zip(layout.model.terms, self._own, strict=True)
            for name, value in term.in_step(self.symbolic, self.wiener, own).items()
        }

    def in_step(self, expression: sympy.Expr) -> sympy.Expr:
        """With the values that the environment has during the step."""
        return without_cancellation(expression.xreplace(self._environment))

    def targets(self, method: Scheme) -> Targets:
        """dx0, dx1, …, which for a map are the next state; and the inflow of each variable that needs it apart."""
        layout = self.layout
        drift, columns = self._coefficients(method)
        inflows = {j: self.symbolic.rhs[j] for j in layout.absent}
        for j in layout.fed:
            inflows[j], drift[j] = _inflow_and_rest(drift[j], self.symbolic.x[j])
        for j in (*layout.logs, *layout.fed):
            for column in (drift, *columns.values()):
                column[j] = per_head(column[j], self.symbolic.x[j])
            drift[j] -= sympy.Add(*(column[j] ** 2 for column in columns.values())) / 2
        steps = sympy.Matrix(drift) * DT
        for increment, column in columns.items():
            steps += sympy.Matrix(column) * increment
        if method == "taylor":
            steps += self._second_order(drift, columns)
        targets = {f"dx{j}": step for j, step in enumerate(steps)}
        targets |= {f"inflow{j}": inflow * DT for j, inflow in inflows.items()}
        return {name: self.in_step(target) for name, target in targets.items()}

    def _coefficients(self, method: Scheme) -> tuple[Column, dict[sympy.Expr, Column]]:
        """The drift, and the column of each increment that is not a multiple of dt."""
        drift = sympy.Matrix(self.symbolic.rhs)
        columns = {}
        for term, own in zip(self.layout.model.terms, self._own, strict=True):
            increments = term.increments(DT, self.wiener, own, method)
            for column, increment in zip(term.coefficients(self.symbolic, method), increments, strict=True):
                if rate := increment.as_coefficient(DT):
                    drift += sympy.Matrix(column) * rate
                else:
                    columns[increment] = column
        return list(drift), columns

    def _second_order(self, drift: Column, columns: dict[sympy.Expr, Column]) -> sympy.Matrix:
        steps = []
        for j, rate in enumerate(drift):
            step = self._generator(rate, drift, columns) * DT**2
            for increment, column in columns.items():
                mixed = self._along(column, rate)
                if j in self.layout.logs or column[j].is_polynomial(self.symbolic.x[j]):  # for √x it has a pole at zero
                    mixed += self._generator(column[j], drift, columns)
                step += mixed * increment * DT
                for other, direction in columns.items():
                    step += self._along(direction, column[j]) * (other * increment - int(other == increment) * DT)
            steps.append(manageable(step / 2))
        return sympy.Matrix(steps)

    def _generator(self, value: sympy.Expr, drift: Column, columns: dict[sympy.Expr, Column]) -> sympy.Expr:
        """L⁰."""
        curvature = sympy.S.Zero
        for column in columns.values():
            for j, entry in enumerate(column):
                if entry != 0:
                    curvature += entry * self._along(column, self._slope(value, j))
        return value.diff(self.symbolic.t) + self._along(drift, value) + curvature / 2

    def _along(self, direction: Column, value: sympy.Expr) -> sympy.Expr:
        return sympy.Add(*(entry * self._slope(value, j) for j, entry in enumerate(direction) if entry != 0))

    def _slope(self, value: sympy.Expr, j: int) -> sympy.Expr:
        x = self.symbolic.x[j]
        slope = defined_at_zero(manageable(value.diff(x))) if value.has(x) else sympy.S.Zero
        return sympy.Add(*(term * x for term in sympy.Add.make_args(slope))) if j in self.layout.logs else slope


def per_head(rate: sympy.Expr, x: sympy.Symbol) -> sympy.Expr:
    """rate/x, cancelled wherever x is a factor, so that it keeps its digits however rare x is."""
    terms = sympy.Add.make_args(without_cancellation(rate))
    return sympy.Add(*(term / x if term.as_coefficient(x) else sympy.factor_terms(term) / x for term in terms))


def _inflow_and_rest(rate: sympy.Expr, x: sympy.Symbol) -> tuple[sympy.Expr, sympy.Expr]:
    """The terms that are not zero where x is, and those that are."""
    inflow: Column = []
    rest: Column = []
    for whole in sympy.Add.make_args(without_cancellation(rate)):
        for term in sympy.Add.make_args(whole if _vanishes(whole, x) else sympy.expand_mul(whole, deep=False)):
            (rest if _vanishes(term, x) else inflow).append(term)
    return sympy.Add(*inflow), sympy.Add(*rest)


def _vanishes(term: sympy.Expr, x: sympy.Symbol) -> bool:
    return term.subs(x, 0) in (sympy.S.Zero, sympy.nan)  # as x·ln x does
