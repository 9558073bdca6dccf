"""A bifurcation diagram as tables."""

from collections.abc import Sequence

import numpy as np

from noisyprey.analysis.bifurcation.crossings import leading_rate
from noisyprey.analysis.bifurcation.cycle_family import Family
from noisyprey.analysis.bifurcation.diagram import loose_ends, predicted_span
from noisyprey.analysis.bifurcation.hopf import Hopf
from noisyprey.analysis.bifurcation.network import Network
from noisyprey.tables import Table, stack, table

Families = Sequence[tuple[Hopf | None, Family]]


def diagram_tables(
    network: Network, families: Families, between: tuple[float, float], variables: Sequence[str]
) -> dict[str, Table]:
    pieces = [piece for diagram in network.diagrams for piece in diagram.pieces]
    branch = (
        table({"piece": k, "stable": piece.stable, "at": p.at, "growth_rate": leading_rate(p)}, variables, p.x)
        for k, piece in enumerate(pieces, start=1)
        for p in piece.points
    )
    points = (table({"kind": kind, "at": z[-1]}, variables, z[:-1]) for kind, z in network.marks())
    cycles = (_cycle_rows(k, *entry, between, variables) for k, entry in enumerate(families, start=1))
    return {"branch": stack(branch), "points": stack(points), "cycles": stack(cycles)}


def _cycle_rows(
    number: int, hopf: Hopf | None, family: Family, between: tuple[float, float], variables: Sequence[str]
) -> Table:
    values, cycles = zip(*family, strict=True)
    columns = {"family": number, "from_hopf": bool(hopf), "at": values}
    columns |= {name: [getattr(cycle, name) for cycle in cycles] for name in ("period", "multiplier")}
    columns["loose_end"] = np.isin(range(len(family)), loose_ends(family, between))
    for i, x in enumerate(variables):
        columns |= {f"max.{x}": [c.maximum[i] for c in cycles], f"min.{x}": [c.minimum[i] for c in cycles]}
    return table(columns)


def predicted_table(families: Families, variables: Sequence[str]) -> Table:
    """The normal form's half-widths, for each family that is born at a Hopf point."""
    pieces = []
    for number, (hopf, family) in enumerate(families, start=1):
        if hopf:
            at = hopf.at + predicted_span(hopf, family) * np.linspace(0, 1, 61) ** 2
            pieces.append(
                table({"family": number, "at": at}, [f"amplitude.{x}" for x in variables], hopf.amplitude(at))
            )
    return stack(pieces)
