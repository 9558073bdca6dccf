"""The part of the unit square in which a function is negative, as polygons whose vertices are its zeros.

A coarse grid finds the pieces. Brent's method moves each crossing of a grid line onto the zero, and each chord is then
split at the zero on its bisector until it lies within the tolerance, which also drives the vertices into corners.
"""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise

import numpy as np
from contourpy import FillType, contour_generator
from scipy.optimize import brentq

from noisyprey.analysis.curves.polygons import area, on_frame
from noisyprey.models.system import Array

Margin = Callable[[float, float], float]  # negative inside; it may jump at the edge, but must be finite
TOLERANCE = 4e-4  # the greatest gap between a chord and the curve: less than the width of a drawn line
ROOT_TOLERANCE = 1e-8
SLIVER = 1e-4  # a model often degenerates on the frame itself, where a parameter is zero; that is no edge


def outline(margin: Margin, us: Array, vs: Array) -> list[Array]:
    """Closed rings of shape (m, 2), anticlockwise round the region and clockwise round its holes.

    `us` and `vs` are the grid lines, from 0 to 1. A piece that holds no node of the grid is not seen.
    """
    margin = cache(margin)
    inside = np.array([[margin(u, v) < 0 for u in us] for v in vs], dtype=float)
    polygons, offsets = contour_generator(z=inside, fill_type=FillType.OuterOffset).filled(0.5, 2)[:2]
    rings = []
    for polygon, starts in zip(polygons, offsets, strict=True):
        for indices in np.split(np.asarray(polygon), np.asarray(starts)[1:-1]):
            # A vertex has whole indices at a node of the frame, and a half where it lies between two nodes.
            nodes = np.array([np.floor(indices), np.ceil(indices)], dtype=int)
            low, high = np.stack([us[nodes[..., 0]], vs[nodes[..., 1]]], axis=-1)
            vertices = [_vertex(margin, a, b) for a, b in zip(low, high, strict=True)]
            pieces = (_split(margin, a, b) for a, b in pairwise(vertices))
            rings.append(np.array([vertices[0], *(vertex for piece in pieces for vertex in piece)]))
    return [ring for ring in rings if abs(area([ring])) > TOLERANCE**2]


def _vertex(margin: Margin, a: Array, b: Array) -> Array:
    """The edge between two nodes. A sliver along the frame is looked for first, which spares a long bisection."""
    if np.all(a == b):
        return a
    for end, other in ((a, b), (b, a)):
        if np.any((end != other) & ((end == 0) | (end == 1))):
            beside = end + SLIVER * np.sign(other - end)
            if (margin(*beside) < 0) != (margin(*end) < 0):
                return end
    return _zero(margin, a, b)


def _zero(margin: Margin, a: Array, b: Array, tolerance: float = ROOT_TOLERANCE) -> Array:
    def along(share: float) -> float:
        return margin(*(b if share == 1 else a + share * (b - a)))

    zero = a + brentq(along, 0, 1, xtol=tolerance / np.hypot(*(b - a))) * (b - a)
    return np.where(np.minimum(zero, 1 - zero) < SLIVER, zero.round(), zero)


def _split(margin: Margin, a: Array, b: Array, depth: int = 12) -> Iterator[Array]:
    """The vertices after `a`, up to `b`. The region lies to the left of the chord."""
    length = float(np.hypot(*(b - a)))
    if depth and length > 2 * TOLERANCE and not on_frame(a, b):
        middle, left = (a + b) / 2, np.array([a[1] - b[1], b[0] - a[0]]) / length
        inside = margin(*middle) < 0
        near = middle
        for reach in (TOLERANCE, length / 8, length / 2, 1.5 * length):
            far = np.clip(middle + (-reach if inside else reach) * left, 0, 1)
            if (margin(*far) < 0) != inside:
                if reach > TOLERANCE:
                    zero = _zero(margin, near, far, TOLERANCE / 20)
                    yield from _split(margin, a, zero, depth - 1)
                    yield from _split(margin, zero, b, depth - 1)
                    return
                break
            if inside and reach > TOLERANCE and np.any((far == 0) | (far == 1)):  # the region runs into the frame
                yield from _split(margin, a, far, depth - 1)
                yield from _split(margin, far, b, depth - 1)
                return
            near = far
    yield b
