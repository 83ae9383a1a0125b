"""The closed surface of a solid: its measures, its edges and its plane sections."""

from functools import cached_property, reduce

import numpy as np
import shapely

from freecad_rules.geometry.arrays import components, cross, dot, groups, unit
from freecad_rules.geometry.meshes import part_of
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Bools, Floats, Ints

SHARP_RAD = np.radians(28)  # a smaller angle between two triangles is taken for a smooth surface
_NEXT = np.array([1, 2, 0])
_MOST_TOUCHING = 6
_WELDS_M = (1e-7, 3e-6, 4e-5)


def welded(mesh: Mesh, step_m: float) -> Mesh:
    cells = np.round(mesh.vertices_m / step_m + 0.137).astype(np.int64)
    _, first, merged = np.unique(cells, axis=0, return_index=True, return_inverse=True)
    triangles = merged.ravel()[mesh.triangles]
    return part_of(
        mesh.vertices_m[first], triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    )


def _twins(vertices_m: Floats, triangles: Ints) -> Ints:
    """For each side of each triangle, the side that runs the other way; -1 where there is none."""
    tail, head = triangles.ravel().astype(np.int64), triangles[:, _NEXT].ravel().astype(np.int64)
    size = tail.max(initial=0) + 1
    order = np.argsort(tail * size + head)
    keys = (tail * size + head)[order]
    low, high = (np.searchsorted(keys, head * size + tail, side) for side in ("left", "right"))
    twins = np.where(high > low, order[np.minimum(low, len(order) - 1)], -1)
    if (shared := np.flatnonzero(high - low > 1)).size:
        options = order[np.minimum(low[shared, None] + np.arange(_MOST_TOUCHING), high[shared, None] - 1)]
        twins[shared] = _next_around(vertices_m[triangles], shared, options)
    return np.where(twins[twins] == np.arange(len(twins)), twins, -1)


def _next_around(corners_m: Floats, sides: Ints, options: Ints) -> Ints:
    """Where bodies touch along an edge: the side that one meets first, turning about it through the steel."""
    tails, heads, tips = (np.roll(corners_m, -step, axis=1).reshape(-1, 3) for step in range(3))
    along = unit(heads[sides] - tails[sides])
    outward = unit(cross(along, tips[sides] - tails[sides]))
    towards = tips[options] - tails[sides, None]
    angles = np.arctan2(-dot(towards, outward[:, None]), dot(towards, cross(outward, along)[:, None]))
    return options[np.arange(len(sides)), np.argmin((angles - 0.01) % (2 * np.pi), axis=1)]


def lumps(mesh: Mesh) -> list[Mesh]:
    """The separate bodies in one mesh."""
    mesh = welded(mesh, _WELDS_M[0])
    twins = _twins(mesh.vertices_m, mesh.triangles)
    sides = np.flatnonzero(twins >= 0)
    lump = components(len(mesh.triangles), sides // 3, twins[sides] // 3)
    return [part_of(mesh.vertices_m, mesh.triangles[rows]) for rows in groups(lump, lump.max(initial=-1) + 1)]


def closed_skin(mesh: Mesh) -> "Skin | None":
    """None where the mesh encloses no volume."""
    if len(mesh.triangles) < 4 or not np.isfinite(mesh.vertices_m).all():
        return None
    for step_m in (0.0, *_WELDS_M):
        attempt = welded(mesh, step_m) if step_m else part_of(mesh.vertices_m, mesh.triangles)
        if len(attempt.triangles) >= 4 and (_twins(attempt.vertices_m, attempt.triangles) >= 0).all():
            skin = Skin(attempt.vertices_m, attempt.triangles)
            if skin.volume_m3 < 0:
                skin = Skin(attempt.vertices_m, attempt.triangles[:, ::-1])
            return skin if skin.volume_m3 > 1e-18 else None
    return None


class Skin:
    """A closed mesh whose normals point outwards."""

    def __init__(self, vertices_m: Floats, triangles: Ints) -> None:
        self.vertices_m, self.triangles = vertices_m, triangles
        self.corners_m = corners = vertices_m[triangles]
        doubled = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        self.areas_m2 = np.linalg.norm(doubled, axis=1) / 2
        self.normals = unit(doubled)
        self._cones_m3 = dot(corners[:, 0] - vertices_m[0], doubled) / 6
        self.volume_m3 = float(self._cones_m3.sum())

    @cached_property
    def centre_m(self) -> Floats:
        return self._cones_m3 @ (self.corners_m.sum(axis=1) + self.vertices_m[0]) / (4 * self.volume_m3)

    @cached_property
    def wall_m(self) -> float:
        """The mean thickness, were the solid thin."""
        return float(2 * self.volume_m3 / self.areas_m2.sum())

    @cached_property
    def facings(self) -> Floats:
        """Three directions, from the one that the least surface faces to the one that the most does."""
        return np.linalg.eigh((self.normals.T * self.areas_m2) @ self.normals)[1].T

    @cached_property
    def _twin(self) -> Ints:
        return _twins(self.vertices_m, self.triangles)

    @cached_property
    def _sides(self) -> Ints:
        return np.flatnonzero(self._twin > np.arange(len(self._twin)))

    @cached_property
    def edges(self) -> Ints:
        """Pairs of vertices, in the winding of the first of `edge_faces`."""
        heads = self.triangles[:, _NEXT].ravel()
        return np.column_stack([self.triangles.ravel()[self._sides], heads[self._sides]])

    @cached_property
    def edge_faces(self) -> Ints:
        return np.column_stack([self._sides // 3, self._twin[self._sides] // 3])

    @cached_property
    def edge_vectors_m(self) -> Floats:
        return self.vertices_m[self.edges[:, 1]] - self.vertices_m[self.edges[:, 0]]

    @cached_property
    def edge_lengths_m(self) -> Floats:
        return np.linalg.norm(self.edge_vectors_m, axis=1)

    @cached_property
    def bends_rad(self) -> Floats:
        """The angle at each edge, positive where it is convex."""
        first, second = self.normals[self.edge_faces[:, 0]], self.normals[self.edge_faces[:, 1]]
        return np.arctan2(dot(cross(first, second), unit(self.edge_vectors_m)), dot(first, second))

    @cached_property
    def sharp(self) -> Bools:
        return np.abs(self.bends_rad) > SHARP_RAD

    def rings(self, point_m: Floats, normal: Floats) -> list[Floats]:
        """The closed curves along which a plane cuts the surface."""
        heights = (self.vertices_m - point_m) @ normal
        above = (heights > 0)[self.triangles]
        next_above = above[:, _NEXT]
        rising, falling = np.flatnonzero(~above & next_above), np.flatnonzero(above & ~next_above)
        tail, head = self.triangles.ravel()[rising], self.triangles[rising // 3, (rising + 1) % 3]
        share = (heights[tail] / (heights[tail] - heights[head]))[:, None]
        points = self.vertices_m[tail] * (1 - share) + self.vertices_m[head] * share
        following = dict(enumerate(np.searchsorted(rising, self._twin[falling]).tolist()))
        rings: list[Floats] = []
        while following:
            ring = [next(iter(following))]
            while (step := following.pop(ring[-1])) in following:
                ring.append(step)
            if len(ring) >= 3:
                rings.append(points[ring])
        return rings

    def section(self, point_m: Floats, axes: Floats) -> list[shapely.Polygon]:
        """The cut by the plane of two axes, in mm along them from the point."""
        rings = self.rings(point_m, cross(axes[0], axes[1]))
        return filled([np.dot(ring - point_m, axes.T) * 1000 for ring in rings])


def filled(rings_mm: list[Floats]) -> list[shapely.Polygon]:
    """What lies inside an odd number of the rings, without needless points."""
    if not rings_mm:
        return []
    areas = [shapely.Polygon(ring) for ring in rings_mm]
    region = reduce(
        shapely.symmetric_difference, [area if area.is_valid else area.buffer(0) for area in areas]
    )
    return polygons(region)


def polygons(region: shapely.Geometry) -> list[shapely.Polygon]:
    """The parts of a region in mm, largest first, without needless points."""
    parts = [part for part in shapely.get_parts(region) if part.area > 1]
    # Normalising starts each ring at a true corner, which simplifying would not remove.
    return sorted((part.normalize().simplify(0.002) for part in parts), key=lambda part: -part.area)
