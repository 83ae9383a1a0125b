"""The rectangle that stands for a panel of any shape (Part C, Annex 14.6, An4.2.3)."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from shapely import LinearRing, Polygon

from freecad_rules.geometry.arrays import cross_2d, dot, norm, turned_left, unit
from freecad_rules.model.columns import Columns, Objects
from freecad_rules.rules.inputs import Floats, Ints, Words

_RECTANGULAR_SHARE = 0.98
_CONVEX_SHARE = 0.85
_LEAST_CORNER_DEG = 25.0
_DETAIL_M = 0.025
_PLAIN_GROWTH = np.array([(0.0, 1.0), (1.0, 0.0), (0.0, 1.0), (1.0, 0.0)])

Fit = tuple[Floats, Floats, Floats, Floats]  # axis, sides, edge points and growth


@dataclass(frozen=True, eq=False)
class Rectangles(Columns):
    """Edges 0 and 2 run along `axis`, on its right and left. Edge 1 lies ahead and edge 3 behind."""

    shape: Words
    centre: Floats
    axis: Floats
    sides_m: Floats  # (n, 2) along the axis and across it
    edge_points: Floats  # (n, 4, 2) on the true outline, at which each edge's support is looked for
    growth: Floats  # (n, 4, 2) of the two sides, as each edge of the true outline moves out

    @property
    def outwards(self) -> Floats:
        left = turned_left(self.axis)
        return np.stack([-left, self.axis, left, -self.axis], axis=1)

    @property
    def corners(self) -> Floats:
        ahead, left = self.axis * self.sides_m[:, :1] / 2, turned_left(self.axis) * self.sides_m[:, 1:] / 2
        return self.centre[:, None] + np.stack(
            [-ahead - left, ahead - left, ahead + left, left - ahead], axis=1
        )


def equivalent_rectangles(polygons: Objects) -> Rectangles:
    count, area = len(polygons), shapely.area(polygons)
    low, high = np.split(shapely.bounds(polygons).reshape(count, 4), 2, axis=1)
    axis = np.tile([1.0, 0.0], (count, 1))
    found = Rectangles(
        np.full(count, "rectangle"),
        (low + high) / 2,
        axis,
        high - low,
        np.zeros((count, 4, 2)),
        np.tile(_PLAIN_GROWTH, (count, 1, 1)),
    )
    askew = np.flatnonzero(area < 0.995 * found.sides_m.prod(axis=1))
    if len(askew):
        corners = shapely.get_coordinates(shapely.oriented_envelope(polygons[askew])).reshape(-1, 5, 2)[:, :4]
        steps = np.diff(corners[:, :3], axis=1)
        found.centre[askew], axis[askew], found.sides_m[askew] = (
            corners.mean(axis=1),
            unit(steps[:, 0]),
            norm(steps),
        )
    found.edge_points[:] = found.centre[:, None] + found.outwards * found.sides_m[:, [1, 0, 1, 0], None] / 2
    rows = np.flatnonzero(area < _RECTANGULAR_SHARE * found.sides_m.prod(axis=1))
    places, owner = shapely.get_coordinates(polygons[rows], return_index=True)
    at_origin = shapely.set_coordinates(polygons[rows], np.round(places - low[rows][owner], 6) + 0.0)
    for row, shape in zip(rows, shapely.to_wkb(shapely.normalize(at_origin)), strict=True):
        found.shape[row], (axis[row], found.sides_m[row], points, found.growth[row]) = _irregular(shape)
        found.edge_points[row] = points + low[row]
    found.centre[rows] = shapely.get_coordinates(shapely.centroid(polygons[rows]))
    return found


@lru_cache(maxsize=4096)
def _irregular(shape_wkb: bytes) -> tuple[str, Fit]:
    """The kind of a shape, and its rectangle. Shapes repeat from frame to frame."""
    polygon = shapely.from_wkb(shape_wkb)
    detail = min(_DETAIL_M, 0.2 * polygon.area / polygon.length)
    ring = shapely.get_coordinates(shapely.orient_polygons(polygon.simplify(detail)).exterior)[:-1]
    # A tip that is cut off is one corner.
    apart = norm(ring - np.roll(ring, 1, axis=0)) > 2 * detail
    ring = ring[apart] if apart.sum() >= 3 else ring
    turns_deg = _turns_deg(shapely.orient_polygons(polygon).exterior, ring, 3 * detail)
    corners = np.flatnonzero(turns_deg > _LEAST_CORNER_DEG)
    if len(corners) == 3 and not polygon.interiors and polygon.area > 0.6 * polygon.convex_hull.area:
        shape, (axis, sides, points, growth) = "triangle", _triangle(ring, corners, polygon.area)
    elif len(corners) >= 4 and polygon.area > _CONVEX_SHARE * polygon.convex_hull.area:
        squarest = np.sort(corners[np.argsort(np.abs(turns_deg[corners] - 90).round(1), kind="stable")[:4]])
        shape, (axis, sides, points, growth) = "irregular", _quadrangle(ring, squarest, polygon.area)
    else:
        return "irregular", _strip(polygon, ring)
    if len(ring) > 4:
        # The annex's method may miss the broad part of a many-sided panel.
        sides = np.maximum(sides, _widest_circle_m(polygon, sides.min()))
    return shape, (axis, sides, points, growth)


def _turns_deg(outline: LinearRing, points: Floats, within_m: float) -> Floats:
    """How far the outline turns close to each point, so that no corner is found in an arc."""
    girth = shapely.line_locate_point(outline, shapely.points(points))
    before, after = (
        shapely.get_coordinates(shapely.line_interpolate_point(outline, (girth + step) % outline.length))
        - points
        for step in (-within_m, within_m)
    )
    return np.degrees(np.arctan2(cross_2d(-before, after), dot(-before, after)))


def _halfway_points(ring: Floats, corners: Ints) -> tuple[Floats, Floats]:
    """The length of the outline from each corner to the next, and the point halfway along it."""
    twice = np.vstack([ring, ring, ring[:1]])
    girth = np.append(0, np.cumsum(norm(np.diff(twice, axis=0))))
    at = girth[np.append(corners, corners[0] + len(ring))]
    halfway = (at[1:] + at[:-1]) / 2
    return np.diff(at), np.column_stack([np.interp(halfway, girth, column) for column in twice.T])


def _quadrangle(ring: Floats, corners: Ints, area_m2: float) -> Fit:
    """An4.2.3.2: the axis joins the middles of the two shorter sides."""
    lengths, points = _halfway_points(ring, corners)
    if lengths[0] + lengths[2] < lengths[1] + lengths[3]:
        lengths, points, corners = np.roll(lengths, 1), np.roll(points, 1, axis=0), np.roll(corners, 1)
    axis, length = unit(points[1] - points[3]), norm(points[1] - points[3])
    squareness = np.abs(cross_2d(unit(ring[np.roll(corners, -1)] - ring[corners]), axis))
    longer = _PLAIN_GROWTH[:, 0] / np.maximum(squareness, 0.3)
    broader = (lengths - longer * area_m2 / length) / length
    return axis, np.array([length, area_m2 / length]), points, np.column_stack([longer, broader])


def _triangle(ring: Floats, corners: Ints, area_m2: float) -> Fit:
    """An4.2.3.3: the axis is the longest median."""
    apexes = ring[corners]
    medians = 1.5 * (apexes.mean(axis=0) - apexes)
    apex = int(np.argmax(norm(medians).round(4)))
    length = norm(medians[apex])
    breadth = area_m2 / length
    factor = 0.4 * breadth / length + 0.6
    lengths, points = (np.roll(each, -apex, axis=0) for each in _halfway_points(ring, corners))
    sides = np.array([length * factor, breadth / factor])
    # As its edges move, a triangle keeps its shape. Edge 3 is the apex, and is held as the base is.
    growth = np.outer(np.append(lengths, 0), sides) / (2 * area_m2)
    return unit(medians[apex]), sides, points[[0, 1, 2, 1]], growth


def _strip(polygon: Polygon, ring: Floats) -> Fit:
    """A bent or rounded panel, such as a web round a corner: as broad as the largest circle in it."""
    breadth = _widest_circle_m(polygon)
    rings = [shapely.get_coordinates(hole)[:-1] for hole in shapely.orient_polygons(polygon).interiors]
    starts = np.vstack([ring, *rings])
    steps = np.vstack([np.roll(each, -1, axis=0) - each for each in (ring, *rings)])
    longest = np.argmax(norm(steps).round(4))
    axis = unit(steps[longest])
    ways = np.array([axis, turned_left(axis), -axis, -turned_left(axis)])
    points = (starts + steps / 2)[np.argmax((ways @ steps.T).round(4), axis=1)]
    return (
        axis,
        np.array([max(polygon.area / breadth, norm(steps[longest]), breadth), breadth]),
        points,
        _PLAIN_GROWTH,
    )


def _widest_circle_m(polygon: Polygon, least_m: float = 0.0) -> float:
    """The diameter of the largest circle that fits, or `least_m` if that is about as large."""

    def fits(diameter_m: float) -> bool:
        return not polygon.buffer(-diameter_m / 2, quad_segs=4).is_empty

    # By halving: the library's own search is slow along a strip.
    low, high = max(least_m, 2 * polygon.area / polygon.length), 2 * np.sqrt(polygon.area / np.pi)
    if not fits(1.003 * low):
        return low
    while high > 1.003 * low:
        middle = np.sqrt(low * high)
        low, high = (middle, high) if fits(middle) else (low, middle)
    return float(high)
