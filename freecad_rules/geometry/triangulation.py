"""The mesh of that part of a surface which lies inside a boundary and outside its holes."""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.affinity import translate

from freecad_rules.geometry import curves
from freecad_rules.geometry.arrays import norm
from freecad_rules.geometry.curves import CHORD_M, JOIN_M
from freecad_rules.geometry.surface_fitting import mean_plane
from freecad_rules.geometry.surfaces import Plane, Sheet
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Floats

_PRECISION_M = 1e-6
_RING_STEPS = 100


class NoAreaError(InputError):
    """Nothing is left inside the boundary."""


def triangulate(
    surface: Plane | Sheet, rings: Sequence[Floats], holes: Sequence[Floats] = (), cuts: Sequence[Floats] = ()
) -> Mesh:
    """The mesh is wound about the surface's normal. A flat hole is punched along its own normal.

    `cuts` are flattened polylines that no triangle crosses.
    """
    region = _enclosed(surface, [_flat_ring(surface, ring) for ring in rings])
    cutters = [cutter for hole in holes for cutter in _cutters(surface, hole)]
    if cutters:
        region = region.difference(shapely.union_all(cutters))
    pieces = _polygons(shapely.set_precision(region, _PRECISION_M))
    # A hole that ends on an edge leaves a hair of plating, because both are rounded.
    pieces = pieces[shapely.area(pieces) > curves.STRAIGHT_M * shapely.length(pieces)]
    if not len(pieces):
        raise NoAreaError(say("Its contour encloses no area."))
    if isinstance(surface, Sheet):
        cuts = [*cuts, *_bend_lines(surface, shapely.total_bounds(pieces))]
    if cuts:
        pieces = _cells(shapely.multipolygons(pieces), cuts)
    corners = anticlockwise_triangles(pieces)
    places, index = np.unique(corners[..., 0] + 1j * corners[..., 1], return_inverse=True)
    return Mesh(surface.lift(np.column_stack([places.real, places.imag])), index.reshape(-1, 3))


def anticlockwise_triangles(polygons: ArrayLike) -> Floats:
    """The (n, 3, 2) corners of triangles that fill the polygons."""
    corners = shapely.get_coordinates(shapely.constrained_delaunay_triangles(polygons))
    corners = corners.reshape(-1, 4, 2)[:, :3]
    a, b = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    clockwise = a[:, 0] * b[:, 1] < a[:, 1] * b[:, 0]
    corners[clockwise] = corners[clockwise, ::-1]
    return corners


def flipped(mesh: Mesh) -> Mesh:
    return Mesh(mesh.vertices_m, mesh.triangles[:, ::-1].copy())


def _polygons(geometry: shapely.Geometry) -> np.ndarray:
    parts = shapely.get_parts(shapely.get_parts(geometry))
    return parts[shapely.area(parts) > 0]


def _filled(places: Floats) -> shapely.Geometry:
    if len(places) < 4:
        return shapely.Polygon()
    polygon = shapely.polygons(places)
    return polygon if polygon.is_valid else shapely.union_all(_polygons(shapely.make_valid(polygon)))


def _flat_ring(surface: Plane | Sheet, ring: Floats) -> Floats:
    if isinstance(surface, Plane):
        return surface.flatten(ring)
    places = surface.flatten(curves.densified(ring, curves.stations(ring)[-1] / _RING_STEPS))
    if surface.period:
        places[:, 0] = np.unwrap(places[:, 0], period=surface.period)
    places = places[curves.needed(places, 1.5 * CHORD_M)]
    # A corner just beside a grid line would leave a sliver.
    for values, lines in zip(places.T, _grid_lines(surface), strict=True):
        nearest = lines[np.abs(values[:, None] - lines).argmin(axis=1)]
        values[:] = np.where(np.abs(nearest - values) < CHORD_M, nearest, values)
    return places


def _grid_lines(sheet: Sheet) -> tuple[Floats, Floats]:
    s, t = sheet.lines
    return (np.concatenate([s[:-1] + turn * sheet.period for turn in range(-2, 3)]) if sheet.period else s), t


def _enclosed(surface: Plane | Sheet, rings: Sequence[Floats]) -> shapely.Geometry:
    """What lies inside an odd number of rings. Rings that run round a tube bound a band of it."""
    shapes, bands = [], []
    for ring in rings:
        if isinstance(surface, Sheet) and abs(ring[-1, 0] - ring[0, 0]) > surface.period / 2 > 0:
            bands.append(ring)
        else:
            shapes.append(_filled(ring))
    if bands and isinstance(surface, Sheet):
        floor = min(ring[:, 1].min() for ring in bands) - 1
        shapes += [_below(ring, floor, surface.period) for ring in bands]
        if len(bands) % 2:
            # One ring alone: the tube ends where its surface does, at the farther end.
            t = surface.lines[1]
            end = t[0] if bands[0][:, 1].mean() > t[-1] / 2 else t[-1]
            shapes.append(shapely.box(0, floor, surface.period, end))
    region = shapes[0] if shapes else shapely.Polygon()
    for shape in shapes[1:]:
        region = region.symmetric_difference(shape)
    return region


def _below(ring: Floats, floor: float, period: float) -> shapely.Geometry:
    ring = ring if ring[-1, 0] > ring[0, 0] else ring[::-1]
    line = np.concatenate([ring[:-1] + np.array([turn * period, 0]) for turn in range(-2, 3)])
    under = _filled(np.concatenate([line, [[line[-1, 0], floor], [line[0, 0], floor]]]))
    return under.intersection(shapely.box(0, floor, period, line[:, 1].max() + 1))


def _cutters(surface: Plane | Sheet, hole: Floats) -> list[shapely.Geometry]:
    plane = mean_plane(hole)
    flat = np.abs((hole - plane.origin) @ plane.normal).max() <= CHORD_M
    size = float(norm(np.ptp(hole, axis=0)))
    points = hole if isinstance(surface, Plane) else curves.densified(hole, size / 16)
    start = points
    for _ in range(1 if isinstance(surface, Plane) else 3):
        places = surface.flatten(points)
        normals = surface.normals(places)
        above, facing = np.sum((points - surface.lift(places)) * normals, axis=1), normals @ plane.normal
        if not flat or np.abs(above).max() < CHORD_M:
            break
        if np.abs(facing).max() < 0.1:
            return []
        points = points - np.outer(above / np.copysign(np.maximum(np.abs(facing), 0.1), facing), plane.normal)
    if (norm(points - start) if flat else np.abs(above)).min() > (size if flat else 4 * JOIN_M):
        return []
    cutter = _filled(_flat_ring(surface, points))
    period = surface.period if isinstance(surface, Sheet) else 0.0
    return [translate(cutter, turn * period) for turn in (-1, 0, 1)] if period else [cutter]


def _bend_lines(sheet: Sheet, bounds: Floats) -> Floats:
    """The grid lines within the bounds, so that no triangle cuts across a bend."""
    left, bottom, right, top = bounds
    s, t = _grid_lines(sheet)
    s, t = s if sheet.period else s[1:-1], t[1:-1]
    lines = [[(x, bottom - 1), (x, top + 1)] for x in s[(s > left + JOIN_M) & (s < right - JOIN_M)]]
    lines += [[(left - 1, y), (right + 1, y)] for y in t[(t > bottom + JOIN_M) & (t < top - JOIN_M)]]
    return np.array(lines)


def _cells(region: shapely.Geometry, lines: Sequence[Floats]) -> np.ndarray:
    network = shapely.union_all([region.boundary, *map(shapely.LineString, lines)], grid_size=_PRECISION_M)
    cells = shapely.get_parts(shapely.polygonize(shapely.get_parts(network)))
    shapely.prepare(region)
    return cells[shapely.contains(region, shapely.point_on_surface(cells))]
