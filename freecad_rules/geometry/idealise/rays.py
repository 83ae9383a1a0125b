"""Lines that run fore and aft through triangles."""

import numpy as np

from freecad_rules.geometry.arrays import area_vectors, bounds, dot, in_ranges
from freecad_rules.rules.inputs import Bools, Floats, Ints

# Lines are moved by this, so that none runs exactly along an edge.
_NUDGE_M = np.array([0.0, 1.234567e-6, 2.718281e-6])
_PAIRS_AT_ONCE = 2_000_000


def hits_along_x(points_m: Floats, triangles_m: Floats) -> tuple[Ints, Floats]:
    """Each place where the line through a point meets a triangle: the point, and the x of that place."""
    vectors = area_vectors(triangles_m)
    facing = np.abs(vectors[:, 0]) > 1e-10
    triangles, vectors = triangles_m[facing], vectors[facing]
    order = np.argsort(points_m[:, 1])
    points = points_m[order] + _NUDGE_M
    low, high = bounds(triangles)
    counts = np.searchsorted(points[:, 1], high[:, 1]) - np.searchsorted(points[:, 1], low[:, 1])
    found, places = [], []
    for chunk in np.array_split(np.arange(len(triangles)), 1 + counts.sum() // _PAIRS_AT_ONCE):
        triangle, point = in_ranges(points[:, 1], low[chunk, 1], high[chunk, 1])
        triangle = chunk[triangle]
        level = (points[point, 2] >= low[triangle, 2]) & (points[point, 2] <= high[triangle, 2])
        triangle, point = triangle[level], point[level]
        corners = triangles[triangle] - points[point, None]
        following = corners[:, [1, 2, 0]]
        sides = corners[..., 1] * following[..., 2] - corners[..., 2] * following[..., 1]
        hit = bounds(sides * vectors[triangle, :1])[0] > 0
        triangle, point = triangle[hit], point[hit]
        found.append(order[point])
        places.append(points[point, 0] + dot(corners[hit, 0], vectors[triangle]) / vectors[triangle, 0])
    return np.concatenate(found), np.concatenate(places)


def are_inside(points_m: Floats, closed_triangles_m: Floats) -> Bools:
    point, x = hits_along_x(points_m, closed_triangles_m)
    return np.bincount(point[x > points_m[point, 0]], minlength=len(points_m)) % 2 == 1
