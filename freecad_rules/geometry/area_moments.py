"""Area moments of polygons by Green's theorem, many at once."""

import numpy as np
import shapely
from numpy.typing import ArrayLike

from freecad_rules.rules.inputs import Floats


def area_moments(polygons: ArrayLike) -> Floats:
    """One row per geometry: the integrals of 1, a, b, a², b² and ab, where its points are (a, b)."""
    geometries = np.atleast_1d(np.asarray(polygons, dtype=object))
    parts, owner = shapely.get_parts(geometries, return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    (a, b), (next_a, next_b) = points[:-1].T, points[1:].T
    cross = (a * next_b - next_a * b) * (ring[:-1] == ring[1:])
    terms = (
        1 / 2,
        (a + next_a) / 6,
        (b + next_b) / 6,
        (a * a + a * next_a + next_a * next_a) / 12,
        (b * b + b * next_b + next_b * next_b) / 12,
        (a * next_b + next_a * b + 2 * (a * b + next_a * next_b)) / 24,
    )
    of_rings = [np.bincount(ring[:-1], cross * term, len(rings)) for term in terms]
    is_outer = np.diff(part, prepend=-1) > 0
    sign = np.sign(of_rings[0]) * np.where(is_outer, 1, -1)
    return np.column_stack([np.bincount(owner[part], sign * column, len(geometries)) for column in of_rings])
