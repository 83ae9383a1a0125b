"""The surface that a boundary lies on, where nothing else gives it."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from shapely import Polygon

from freecad_rules.geometry import curves, surfaces
from freecad_rules.geometry.arrays import norm, unit
from freecad_rules.geometry.curves import CHORD_M, JOIN_M
from freecad_rules.geometry.surfaces import Plane, Sheet
from freecad_rules.rules.inputs import Floats

_SPLINE_POINTS = 150
_GRID_LINES = 33
_REACH_M = 0.15
_CORNER_COSINE = 0.8


def mean_plane(ring: Floats) -> Plane:
    """The plane on which a ring encloses the greatest area."""
    centre = ring[:-1].mean(axis=0)
    normal = unit(np.cross(ring[:-1] - centre, ring[1:] - centre).sum(axis=0))
    return Plane(centre, normal if normal.any() else np.array([0.0, 0.0, 1.0]))


def plane_of(rings: Sequence[Floats]) -> Plane | None:
    plane = mean_plane(rings[0])
    heights = (np.concatenate(rings) - plane.origin) @ plane.normal
    return plane if np.abs(heights).max() <= CHORD_M else None


def extrusion_of(rings: Sequence[Floats]) -> Sheet | None:
    """The surface of a rolled or knuckled plate: seen along its rulings, its boundary is one curve."""
    edges = np.diff(rings[0], axis=0)
    directions = np.array(
        [*np.eye(3), *unit(edges[np.argsort(-norm(edges))[:4]]), mean_plane(rings[0]).normal]
    )
    repeated = np.triu(np.abs(directions @ directions.T) > 1 - 1e-9, 1).any(axis=0)
    sheets = filter(None, (_extrusion_along(direction, rings) for direction in directions[~repeated]))
    # The edge of a cambered deck also bounds a shallow tray, which is larger.
    return min(sheets, key=lambda sheet: Polygon(sheet.flatten(rings[0])).area, default=None)


def _extrusion_along(direction: Floats, rings: Sequence[Floats]) -> Sheet | None:
    seen = [ring - np.outer((ring - rings[0][0]) @ direction, direction) for ring in rings]
    is_tube = len(rings) > 1 and abs(mean_plane(rings[0]).normal @ direction) > 0.5
    there, back = (seen[0], seen[1]) if is_tube else _halves(seen[0])
    if min(len(there), len(back)) < 2 or curves.distances_to(there, back).max() > JOIN_M:
        return None
    if curves.distances_to(np.concatenate([back, *seen[1:]]), there).max() > JOIN_M:
        return None
    return surfaces.extrusion(there, direction)


def _halves(ring: Floats) -> tuple[Floats, Floats]:
    """A ring that runs out and back along one curve, parted at its two sharpest turns."""
    points = ring[:-1][norm(np.diff(ring, axis=0)) > CHORD_M]
    if len(points) < 3:
        return points[:1], points[:1]
    edges = unit(np.roll(points, -1, axis=0) - points)
    first, second = sorted(np.argsort(np.sum(edges * np.roll(edges, 1, axis=0), axis=1))[:2])
    return points[first : second + 1], np.concatenate([points[second:], points[: first + 1]])


def coons_patch(rings: Sequence[Floats]) -> Sheet | None:
    """The blend between the opposite edges of a boundary with four corners."""
    points = rings[0][:-1]
    edges = unit(np.diff(rings[0], axis=0))
    corners = np.flatnonzero(np.sum(edges * np.roll(edges, 1, axis=0), axis=1) < _CORNER_COSINE)
    if len(rings) > 1 or len(corners) != 4:
        return None
    points = np.roll(points, -corners[0], axis=0)
    points, ends = np.concatenate([points, points[:1]]), [*(corners - corners[0]), len(points)]
    south, east, north, west = (points[start : end + 1] for start, end in pairwise(ends))
    u, south, north = _side_by_side(south, north[::-1])
    v, west, east = _side_by_side(west[::-1], east)
    u, v = u[:, None, None], v[None, :, None]
    ruled = (1 - v) * south[:, None] + v * north[:, None]
    grid = ruled + (1 - u) * (west - ruled[0]) + u * (east - ruled[-1])
    return surfaces.sheet_through(np.clip(grid, *_flats(rings[0])))


def _flats(ring: Floats) -> tuple[Floats, Floats]:
    """Bounds on x, y and z. A blend would overshoot the flat of bottom or side that an edge runs along."""
    edges = norm(np.diff(ring, axis=0))
    bounds = []
    for extreme, unbounded in ((ring.min(axis=0), -np.inf), (ring.max(axis=0), np.inf)):
        touches = np.abs(ring - extreme) < CHORD_M
        is_flat = edges @ (touches[1:] & touches[:-1]) > edges.sum() / 20
        bounds.append(np.where(is_flat, extreme, unbounded))
    return bounds[0], bounds[1]


def _side_by_side(first: Floats, second: Floats) -> tuple[Floats, Floats, Floats]:
    """Shares of the length that meet the points of both lines, and each line at those shares."""
    own = [distances / distances[-1] for distances in map(curves.stations, (first, second))]
    shares = np.unique(np.concatenate(own).round(4))
    return shares, curves.points_at(first, own[0], shares), curves.points_at(second, own[1], shares)


def smoothest_sheet(rings: Sequence[Floats], inner_points: Floats) -> Sheet:
    """The thin-plate spline over the mean plane, through the boundary and the inner points."""
    plane = mean_plane(rings[0])
    step = sum(curves.stations(ring)[-1] for ring in rings) / _SPLINE_POINTS
    boundary = np.concatenate([curves.densified(ring, step)[:-1] for ring in rings])
    points = np.concatenate(
        [some[:: 1 + len(some) // (3 * _SPLINE_POINTS)] for some in (boundary, inner_points)]
    )
    places = plane.flatten(points)
    s, t = np.linspace(places.min(axis=0), places.max(axis=0), _GRID_LINES).T
    nodes = _nodes(s, t)
    heights = _spline(places, (points - plane.origin) @ plane.normal, nodes, step)
    grid = plane.lift(nodes) + np.outer(heights, plane.normal)
    return surfaces.sheet_through(grid.reshape(len(s), len(t), 3))


def drawn_to(patch: Sheet, ring: Floats, points: Floats) -> Sheet:
    """A Coons patch bent through those points that lie close above it. Its edges stay."""
    points = points[
        ((points > ring.min(axis=0) - _REACH_M) & (points < ring.max(axis=0) + _REACH_M)).all(axis=1)
    ]
    if not len(points):
        return patch
    points = points[:: 1 + len(points) // _SPLINE_POINTS]
    s, t = patch.lines
    places, size = patch.flatten(points), np.array([s[-1], t[-1]])
    heights = np.sum((points - patch.lift(places)) * patch.normals(places), axis=1)
    close = (np.abs(places / size - 0.5) < 0.47).all(axis=1) & (np.abs(heights) < _REACH_M)
    if not (np.abs(heights[close]) > JOIN_M).any():
        return patch
    step = size.sum() / 40
    rim = curves.densified(size * np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]), step)[:-1]
    s, t = (curves.densified(line[:, None], 2 * step)[:, 0] for line in (s, t))
    nodes = _nodes(s, t)
    lift = _spline(
        np.concatenate([places[close], rim]), np.append(heights[close], np.zeros(len(rim))), nodes, 10 * step
    )
    lift[((nodes == 0) | (nodes == size)).any(axis=1)] = 0
    grid = np.clip(patch.lift(nodes) + lift[:, None] * patch.normals(nodes), *_flats(ring))
    return surfaces.sheet_through(grid.reshape(len(s), len(t), 3))


def _nodes(s: Floats, t: Floats) -> Floats:
    return np.stack(np.meshgrid(s, t, indexing="ij"), axis=-1).reshape(-1, 2)


def _spline(places: Floats, heights: Floats, nodes: Floats, step: float) -> Floats:
    """A thin-plate spline's heights at the nodes. It has a little slack, for places that coincide."""
    linear = np.column_stack([np.ones(len(places)), places])
    bending = _bending(places, places) + 1e-4 * step**2 * np.eye(len(places))
    system = np.block([[bending, linear], [linear.T, -1e-12 * np.eye(3)]])
    weights = np.linalg.solve(system, np.append(heights, np.zeros(3)))
    return _bending(nodes, places) @ weights[:-3] + weights[-3] + nodes @ weights[-2:]


def _bending(places: Floats, centres: Floats) -> Floats:
    squares = np.sum(places**2, axis=1)[:, None] + np.sum(centres**2, axis=1) - 2 * places @ centres.T
    return squares * np.log(np.maximum(squares, 1e-30))
