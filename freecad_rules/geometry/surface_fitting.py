"""The surface that a boundary lies on, where nothing else gives it."""

from collections.abc import Sequence

import numpy as np

from freecad_rules.geometry import curves, surfaces
from freecad_rules.geometry.curves import CHORD_M, JOIN_M, lengths, unit
from freecad_rules.geometry.surfaces import Plane, Sheet
from freecad_rules.rules.inputs import Floats

_SPLINE_POINTS = 150
_GRID_LINES = 49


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
    """The surface of a rolled or knuckled plate: seen along its straight lines, its boundary is one curve."""
    ring = rings[0]
    edges = np.diff(ring, axis=0)
    for direction in (*unit(edges[np.argsort(-lengths(edges))[:4]]), *np.eye(3)):
        seen = ring - np.outer((ring - ring[0]) @ direction, direction)
        there, back = (
            (seen, seen) if len(rings) > 1 and mean_plane(ring).normal @ direction > 0.5 else _halves(seen)
        )
        if min(len(there), len(back)) < 2:
            continue
        others = np.concatenate(
            [back, *(r - np.outer((r - ring[0]) @ direction, direction) for r in rings[1:])]
        )
        if max(curves.distances_to(others, there).max(), curves.distances_to(there, back).max()) < JOIN_M:
            return surfaces.extrusion(there, direction)
    return None


def _halves(ring: Floats) -> tuple[Floats, Floats]:
    """A ring that runs out and back along one curve, parted at its two sharpest turns."""
    points = ring[:-1][lengths(np.diff(ring, axis=0)) > CHORD_M]
    if len(points) < 3:
        return points[:1], points[:1]
    edges = unit(np.roll(points, -1, axis=0) - points)
    first, second = sorted(np.argsort(np.sum(edges * np.roll(edges, 1, axis=0), axis=1))[:2])
    return points[first : second + 1], np.concatenate([points[second:], points[: first + 1]])


def smoothest_sheet(rings: Sequence[Floats], inner_points: Floats) -> Sheet:
    """The thin-plate spline over the mean plane, through the boundary and the inner points."""
    plane = mean_plane(rings[0])
    step = sum(curves.stations(ring)[-1] for ring in rings) / _SPLINE_POINTS
    boundary = np.concatenate([curves.densified(ring, step)[:-1] for ring in rings])
    points = np.concatenate(
        [some[:: 1 + len(some) // (3 * _SPLINE_POINTS)] for some in (boundary, inner_points)]
    )
    places = plane.flatten(points)
    linear = np.column_stack([np.ones(len(places)), places])
    # A little slack, for points that coincide.
    bending = _bending(places, places) + 1e-4 * step**2 * np.eye(len(places))
    system = np.block([[bending, linear], [linear.T, -1e-12 * np.eye(3)]])
    weights = np.linalg.solve(system, np.append((points - plane.origin) @ plane.normal, np.zeros(3)))
    s, t = np.linspace(places.min(axis=0), places.max(axis=0), _GRID_LINES).T
    nodes = np.stack(np.meshgrid(s, t, indexing="ij"), axis=-1).reshape(-1, 2)
    heights = _bending(nodes, places) @ weights[:-3] + weights[-3] + nodes @ weights[-2:]
    grid = plane.lift(nodes) + np.outer(heights, plane.normal)
    return surfaces.sheet_through(grid.reshape(_GRID_LINES, _GRID_LINES, 3))


def _bending(places: Floats, centres: Floats) -> Floats:
    squares = np.sum(places**2, axis=1)[:, None] + np.sum(centres**2, axis=1) - 2 * places @ centres.T
    return squares * np.log(np.maximum(squares, 1e-30))
