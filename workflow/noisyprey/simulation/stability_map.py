"""The stable region in a plane of two parameters, where the equilibrium is lost or absent, and the bounds' regions."""

from collections.abc import Callable, Mapping
from functools import partial

import numpy as np

from noisyprey.analysis.curves.polygons import own_edges
from noisyprey.analysis.curves.region import outline
from noisyprey.cases.case import Case
from noisyprey.kinds.stability_map import Settings
from noisyprey.simulation import Simulation
from noisyprey.simulation._plane import Plane, criterion, default_axes, default_window, margin_of, place
from noisyprey.tables import stack, table


def simulate(case: Case, settings: Settings, cases: Mapping[str, Case]) -> Simulation:
    vary = settings.vary or default_axes(case)
    marked = {label: cases[name] for label, name in settings.points.items()} or {case.setup.id: case}
    places = np.array([place(other, case, vary) for other in (case, *marked.values())])
    window = np.array(settings.between) if settings.between else default_window(places)
    name, rate = criterion(case, settings.criterion)
    plane = Plane(case, vary, window, settings.positive, rate)
    even = np.linspace(0, 1, settings.grid)
    us, vs = (np.union1d(even, [home] if 0 < home < 1 else []) for home in plane.home.round(12))
    margins: dict[str, Callable[[float, float], float]] = {
        "stable": partial(plane.margin, rate),
        "absent": lambda u, v: 1.0 if plane.equilibria(u, v).states else -1.0,
        "lost": lambda u, v: -1.0 if plane.equilibria(u, v).states and not plane.equilibria(u, v).own else 1.0,
    }
    for index, text in enumerate(settings.bounds.values(), start=1):
        margins[f"bound{index}"] = partial(plane.margin, partial(margin_of, text))
    points = {
        "case": [other.setup.id for other in marked.values()],
        "rate": [rate(other) for other in marked.values()],
        "shown": [plane.shows(other) for other in marked.values()],
    }
    tables = {
        "regions": stack(
            table({"region": region, "ring": index, "edge": own_edges(ring)}, vary, plane.values(ring).T)
            for region, margin in margins.items()
            for index, ring in enumerate(outline(margin, us, vs), start=1)
        ),
        "points": table(points, vary, places[1:].T),
        "window": table({"criterion": name, "corner": ["low", "high", "case"]}, vary, np.c_[window, places[0]]),
    }
    method = f"The sign of the {name} on a grid of {settings.grid} nodes a side; each edge is refined by root finding."
    chosen = {"vary": vary, "between": window.tolist()}
    return Simulation(tables, method, {key: value for key, value in chosen.items() if not getattr(settings, key)})
