"""A surface made of patches, and the part of it that a contour bounds."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from freecad_rules.geometry import curves, stitching
from freecad_rules.geometry.arrays import norm, unit
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.curves import JOIN_M
from freecad_rules.geometry.surfaces import Plane, Sheet, distances_from, lies_on
from freecad_rules.geometry.triangulation import NoAreaError, triangulate
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Bools, Floats

ON_SURFACE_M = 0.02
_CONTOUR_STEPS = 200


@dataclass(frozen=True, eq=False)
class Patch:
    surface: Plane | Sheet
    rings: Sequence[Floats]
    mesh: Mesh

    @cached_property
    def points(self) -> Floats:
        return np.concatenate([self.mesh.vertices_m, self.mesh.vertices_m[self.mesh.triangles].mean(axis=1)])

    @cached_property
    def box(self) -> Floats:
        return np.array([self.points.min(axis=0) - ON_SURFACE_M, self.points.max(axis=0) + ON_SURFACE_M])

    def in_box(self, points: Floats) -> Bools:
        return ((points >= self.box[0]) & (points <= self.box[1])).all(axis=1)

    def holds(self, points: Floats) -> bool:
        if not (self.in_box(points).all() and lies_on(self.surface, [points], ON_SURFACE_M)):
            return False
        corners = self.surface.flatten(self.mesh.vertices_m)[self.mesh.triangles]
        face = shapely.multipolygons(shapely.polygons(corners))
        return bool(shapely.dwithin(face, shapely.points(self.surface.flatten(points)), ON_SURFACE_M).all())


def patch_of(surface: Plane | Sheet, rings: Sequence[Floats]) -> Patch:
    """Without rings, a sheet reaches to its own edges."""
    if not rings and isinstance(surface, Sheet):
        grid = surface.grid
        rings = [np.concatenate([grid[:, 0], grid[-1, 1:], grid[-2::-1, -1], grid[0, -2::-1]])]
    return Patch(surface, rings, triangulate(surface, rings))


def trimmed(
    patches: Sequence[Patch], rings: Sequence[Floats], holes: Sequence[Floats], area_m2: float | None
) -> Mesh | None:
    """The patches are cut along the rings. The result is the piece that has no other edge, if there is one.

    On a closed surface there are two, and the area chooses; without it the smaller is taken.
    """
    contour = np.concatenate(rings)
    bulge_m = 1.5 * np.ptp(contour, axis=0).max() if area_m2 is None else np.sqrt(abs(area_m2))
    low, high = contour.min(axis=0) - bulge_m, contour.max(axis=0) + bulge_m
    fine = [curves.densified(ring, curves.stations(ring)[-1] / _CONTOUR_STEPS) for ring in rings]
    near = [patch for patch in patches if (patch.box[0] < high).all() and (patch.box[1] > low).all()]
    faces = list(filter(None, (_cut(patch, fine, holes) for patch in near)))
    if not faces:
        return None
    pieces = stitching.parted(stitching.stitched(faces), lambda edges: _along(edges, rings, JOIN_M))
    pieces = [piece for piece in pieces if _is_bounded(piece, rings, holes)]
    return min(pieces, key=lambda piece: abs(norm(area_vectors(piece)).sum() - (area_m2 or 0)), default=None)


def _cut(patch: Patch, rings: Sequence[Floats], holes: Sequence[Floats]) -> Mesh | None:
    cuts = [cut for ring in rings for cut in _stretches_on(patch, ring)]
    if not (cuts or holes):
        return patch.mesh
    try:
        return triangulate(patch.surface, patch.rings, holes, cuts)
    except NoAreaError:  # it lies wholly in a hole
        return None


def _stretches_on(patch: Patch, ring: Floats) -> list[Floats]:
    """The parts of a ring that run on a patch, flattened, each a little longer so that it cuts through."""
    starts, ends = np.minimum(ring[:-1], ring[1:]), np.maximum(ring[:-1], ring[1:])
    near = ((starts <= patch.box[1]) & (ends >= patch.box[0])).all(axis=1)
    if not near.any():
        return []
    on = np.zeros(len(ring), bool)
    ends_near = np.append(near, False) | np.append(False, near)
    on[ends_near] = distances_from(patch.surface, ring[ends_near]) < JOIN_M
    steps = np.flatnonzero(near & (on[:-1] | on[1:]))
    stretches = []
    for run in np.split(steps, np.flatnonzero(np.diff(steps) > 1) + 1) if len(steps) else ():
        line = patch.surface.flatten(ring[run[0] : run[-1] + 2])
        line = line[curves.needed(line, curves.STRAIGHT_M)]
        line[[0, -1]] += JOIN_M * unit(line[[0, -1]] - line[[1, -2]])
        stretches.append(line)
    return stretches


def _along(edges: Floats, rings: Sequence[Floats], tolerance_m: float) -> Bools:
    """Which of the (n, 2, 3) edges run along a ring."""
    along = np.ones(len(edges), bool)
    for points in (edges.mean(axis=1), edges[:, 0], edges[:, 1]):
        along[along] = (
            np.min([curves.distances_to(points[along], ring) for ring in rings], axis=0) < tolerance_m
        )
    return along


def _is_bounded(piece: Mesh, rings: Sequence[Floats], holes: Sequence[Floats]) -> bool:
    edges = stitching.free_edges(piece)
    on_contour = _along(edges, rings, ON_SURFACE_M)
    others = edges[~on_contour]
    for hole in holes:
        others = others[~_along(others, [hole], float(norm(np.ptp(hole, axis=0))) / 4)]
    bounded_m = norm(edges[on_contour, 1] - edges[on_contour, 0]).sum()
    return not len(others) and bounded_m > curves.stations(rings[0])[-1] / 2
