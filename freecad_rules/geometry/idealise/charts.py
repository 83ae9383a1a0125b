"""Laying smooth plating out flat."""

import numpy as np
import shapely

from freecad_rules.geometry.arrays import area_vectors, cross_2d, dot, norm, ratio, unit
from freecad_rules.geometry.idealise.patches import plane_axes
from freecad_rules.rules.inputs import Floats

_COS_STEEPEST_PROJECTED = 0.7
_GREATEST_DISTORTION = 6.0


def chart(triangles_m: Floats, normals: Floats) -> Floats | None:
    """(t, 3, 2) places of the corners in a plane, or None where the plating would fold over itself.

    Plane and prismatic plating keeps its lengths. Other plating is stretched, and is measured back.
    """
    areas = norm(area_vectors(triangles_m))
    directions = np.linalg.eigh((normals * areas[:, None]).T @ normals)[1]
    straightest, mean_normal = directions[:, 0], directions[:, 2]
    points = triangles_m - triangles_m.min(axis=(0, 1))
    facing = np.abs(normals @ mean_normal)
    if facing.min() > _COS_STEEPEST_PROJECTED:
        return points @ plane_axes(_positive(mean_normal))
    for axis in (_positive(straightest), np.eye(3)[0]):
        places = _unrolled(points, axis)
        if _is_sound(places, areas):
            return places
    places = points @ plane_axes(_positive(mean_normal))
    return places if _is_sound(places, areas) else None


def _positive(direction: Floats) -> Floats:
    """The same direction, whatever the sign and the rounding noise of its source."""
    direction = unit(np.round(direction, 7))
    return direction * np.sign(direction[np.argmax(np.abs(direction))])


def _unrolled(points: Floats, axis: Floats) -> Floats:
    """Distance along the axis, and girth round the convex outline that is seen along it."""
    seen = points @ plane_axes(axis)
    hull = shapely.convex_hull(shapely.linestrings(seen.reshape(-1, 2)))
    if hull.area < 1e-9:
        return np.zeros_like(seen)
    ring = shapely.get_coordinates(shapely.orient_polygons(hull))[:-1]
    ring = np.roll(ring, -1 - _open_side(ring, seen), axis=0)
    centre = ((ring[0] + ring[-1]) / 2 + np.array(hull.centroid.coords[0])) / 2
    ring, seen = np.vstack([ring, ring[:1]]) - centre, seen - centre
    turns = np.unwrap(np.arctan2(ring[:, 1], ring[:, 0]))
    start = (turns[-2] + turns[-1]) / 2 - 2 * np.pi
    turn = (np.arctan2(seen[..., 1], seen[..., 0]) - start) % (2 * np.pi) + start
    side = (np.searchsorted(turns, turn) - 1) % (len(ring) - 1)
    steps = np.diff(ring, axis=0)
    girths = np.append(0, np.cumsum(norm(steps)))
    share = ratio(cross_2d(ring[side], seen), cross_2d(seen, steps[side]))
    girth = girths[side] + share * norm(steps)[side] - np.where(turn <= turns[0], girths[-1], 0)
    # A closed ring of plating is slit along the edges of its triangles.
    girth += girths[-1] * np.round((girth.max(axis=1, keepdims=True) - girth) / girths[-1] - 0.2)
    return np.stack([points @ axis, girth], axis=-1)


def _open_side(ring: Floats, seen: Floats) -> int:
    """The side of the outline that is farthest from any plating."""
    middles = (ring + np.roll(ring, -1, axis=0)) / 2
    longest = np.argsort(-norm(np.roll(ring, -1, axis=0) - ring), kind="stable")[:8]
    edges = shapely.multilinestrings(shapely.linestrings(seen[:, [0, 1, 2, 0]]))
    return int(longest[np.argmax(shapely.distance(shapely.points(middles[longest]), edges).round(3))])


def _is_sound(places: Floats, areas_m2: Floats) -> bool:
    sides = places[:, 1:] - places[:, :1]
    flat_areas = np.abs(cross_2d(sides[:, 0], sides[:, 1])) / 2
    distorted = np.abs(np.log(np.maximum(flat_areas / areas_m2, 1e-9))) > np.log(_GREATEST_DISTORTION)
    if dot(areas_m2, distorted.astype(float)) > 0.002 * areas_m2.sum():
        return False
    return bool(shapely.union_all(shapely.polygons(places[flat_areas > 1e-10])).area > 0.9 * flat_areas.sum())
