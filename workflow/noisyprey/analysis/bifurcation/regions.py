"""What holds in each part of the unit square that some curves cut it into, as an image.

Each part is sampled at its deepest point, on a lattice, and beside its curves. Samples disagree where an attractor ends
on no curve, as a cycle does in a loop, and that border is then closed in on with more of them.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np
from contourpy import FillType, contour_generator
from numpy.typing import NDArray
from scipy import ndimage
from scipy.spatial import KDTree

from noisyprey.models.system import Array

PIXELS = 400  # a side: one is thinner than a drawn curve
LATTICE = (3, 69, 134, 201, 266, 331, 396)
CLEAR = 2  # pixels from a curve, within which a sample might be on its other side
REACHES = (32, 32, 16, 16, 8, 8, 5)  # pixels between the samples that each round adds along a border
SMOOTHING = 3.0  # pixels: it evens out the zigzag between the last round's samples

Image = NDArray[np.int_]


def regions(curves: Sequence[Array], judge: Callable[[Array], str]) -> dict[str, list[Array]]:
    """For each answer of `judge`, closed rings of shape (m, 2): anticlockwise round it, and clockwise round holes."""
    answers: dict[str, int] = {}

    def sample(pixel: Image) -> int:
        return answers.setdefault(judge((pixel + 0.5) / PIXELS), len(answers))

    walls = _walls(curves)
    parts, count = ndimage.label(~walls)
    depth = ndimage.distance_transform_edt(np.pad(~walls, 1))[1:-1, 1:-1]
    image = np.zeros(walls.shape, dtype=int)
    for part in range(1, count + 1):
        inside = parts == part
        image[inside] = _fill(inside, depth, sample)
    image = image[tuple(ndimage.distance_transform_edt(walls, return_distances=False, return_indices=True))]
    return {answer: rings for answer, index in answers.items() if (rings := _rings(image == index))}


def _walls(curves: Sequence[Array]) -> NDArray[np.bool_]:
    walls = np.zeros((PIXELS, PIXELS), dtype=bool)
    for curve in curves:
        for a, b in pairwise(curve * PIXELS):
            pixels = np.linspace(a, b, 2 + int(3 * np.abs(b - a).max())).astype(int)
            walls[tuple(pixels.clip(0, PIXELS - 1).T)] = True
    return walls


def _fill(inside: NDArray[np.bool_], depth: Array, sample: Callable[[Image], int]) -> Image:
    """The answer at each pixel of one part."""
    pixels = np.argwhere(inside)
    on_lattice = np.isin(pixels, LATTICE).all(axis=1) & (depth[inside] > CLEAR)
    by_a_wall = np.isin(pixels, LATTICE[1:-1]).any(axis=1) & (depth[inside] > CLEAR) & (depth[inside] <= CLEAR + 1)
    by_a_wall &= ((pixels >= LATTICE[0]) & (pixels <= LATTICE[-1])).all(axis=1)
    places = [pixels[depth[inside].argmax()], *pixels[on_lattice | by_a_wall]]
    found = [sample(place) for place in places]
    if len(set(found)) == 1:
        return np.full(len(pixels), found[0])
    image = np.full(inside.shape, -1)
    for reach in (*REACHES, 0):
        distances, nearest = KDTree(places).query(pixels)
        image[inside] = np.array(found)[nearest]
        if reach:
            border = (ndimage.maximum_filter(image, 3) > image)[inside]
            new = pixels[border & (distances > reach / 2)]
            new = new[np.unique(new // reach, axis=0, return_index=True)[1]]
            places += list(new)
            found += [sample(place) for place in new]
    answers = np.unique(found)
    votes = [ndimage.gaussian_filter((image == answer).astype(float), SMOOTHING)[inside] for answer in answers]
    return answers[np.argmax(votes, axis=0)]


def _rings(inside: NDArray[np.bool_]) -> list[Array]:
    centres = np.concatenate([[0], (np.arange(PIXELS) + 0.5) / PIXELS, [1]])
    contours = contour_generator(centres, centres, np.pad(inside.T, 1, "edge") * 1.0, fill_type=FillType.OuterOffset)
    polygons, offsets = contours.filled(0.5, 2)[:2]
    rings = [
        ring
        for polygon, starts in zip(polygons, offsets, strict=True)
        for ring in np.split(np.asarray(polygon), np.asarray(starts)[1:-1])
    ]
    return [ring[np.r_[True, np.abs(np.diff(ring, 2, axis=0)).max(axis=1) > 1e-9, True]] for ring in rings]
