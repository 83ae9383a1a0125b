"""Plane outlines: their holes, notches and triangles."""

import numpy as np
import shapely
from shapely import Geometry

from freecad_rules.geometry.arrays import bounds, labelled, merged_intervals
from freecad_rules.model.columns import Objects
from freecad_rules.rules.inputs import Floats, Ints

# An opening up to this size is a hole in a panel. A larger one has free edges, as a hatch has.
LARGEST_HOLE_M = 2.5


def polygons_in(geometry: Geometry | Objects) -> tuple[Objects, Ints]:
    """The polygons in one or several geometries, and the geometry that each came from."""
    parts, source = shapely.get_parts(geometry, return_index=True)
    keep = (shapely.get_type_id(parts) == shapely.GeometryType.POLYGON) & (shapely.area(parts) > 1e-10)
    return parts[keep], source[keep]


def closed(shape: Geometry, width_m: float) -> Geometry:
    """Without the notches and gaps that are narrower than `width_m`."""
    hull = shape.convex_hull
    if hull.area - shape.area < 1e-7:
        return hull.simplify(1e-4)
    grown = shape.buffer(width_m / 2, join_style="mitre").buffer(-width_m / 2, join_style="mitre")
    # Mitres may blunt a sharp corner.
    return (grown if shape.difference(grown).area < 1e-6 else grown.union(shape)).simplify(1e-3)


def filled(shape: Geometry) -> tuple[Geometry, list[Geometry]]:
    """The shape with its holes filled, and those holes."""
    holes, parts = [], []
    for part in polygons_in(shape)[0]:
        openings = []
        for ring in part.interiors:
            left, bottom, right, top = ring.bounds
            if max(right - left, top - bottom) <= LARGEST_HOLE_M:
                holes.append(shapely.Polygon(ring))
            else:
                openings.append(ring)
        parts.append(shapely.Polygon(part.exterior, openings))
    return (shapely.union_all(parts), holes) if holes else (shape, holes)


def long_lines(*path_sets: Floats) -> Objects:
    """Paths (n, k, 2) as lines. Those along an axis are joined where they meet, which spares most nodes."""
    low, high = (np.concatenate(each) for each in zip(*map(bounds, path_sets), strict=True))
    lines = [shapely.linestrings(each[np.not_equal(*bounds(each)).all(axis=1)]) for each in path_sets]
    for along, across in ((0, 1), (1, 0)):
        rows = np.flatnonzero((low[:, across] == high[:, across]) & (low[:, along] < high[:, along]))
        level = low[rows, across]
        run, start, end = merged_intervals(labelled(level), low[rows, along], high[rows, along], 0.0)
        ends = np.empty((len(run), 2, 2))
        ends[:, 0, along], ends[:, 1, along], ends[..., across] = start, end, level[run, None]
        lines.append(shapely.linestrings(ends))
    return np.concatenate(lines)


def triangulated(shapes: Geometry | Objects) -> tuple[Floats, Ints]:
    """Anticlockwise triangles (t, 3, 2), and the shape that each belongs to."""
    polygons, source = polygons_in(shapes)
    triangles, polygon = shapely.get_parts(
        shapely.constrained_delaunay_triangles(polygons), return_index=True
    )
    corners = shapely.get_coordinates(shapely.orient_polygons(triangles)).reshape(-1, 4, 2)
    return corners[:, :3], source[polygon]


def mean_width_m(shapes: Geometry | Objects) -> Floats:
    """The width of a long strip, and half the side of a square."""
    return 2 * shapely.area(shapes) / np.maximum(shapely.length(shapes), 1e-12)


def united(triangles: Objects) -> Geometry:
    """The quick union needs a mesh without faults."""
    try:
        union = shapely.coverage_union_all(triangles)
    except shapely.errors.GEOSException:
        return shapely.union_all(triangles)
    return union if union.is_valid else shapely.union_all(triangles)
