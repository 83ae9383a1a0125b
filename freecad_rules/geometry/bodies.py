"""Members as closed solids, and their masses."""

from functools import lru_cache

import numpy as np
import shapely

from freecad_rules.geometry import arrays
from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.profiles import outline, properties
from freecad_rules.messages import InputError, say
from freecad_rules.model.members import STEEL_DENSITY_KG_M3, Bar, Member, Mesh, Plate
from freecad_rules.model.profiles import Profile
from freecad_rules.rules.inputs import Bools, Floats, Ints

_SAME_POINT_M = 1e-7
_RING_GAP_M = 2e-3
_GREATEST_TWIST_RAD = np.radians(1)
_LEAST_MITRE_COSINE = 0.25  # a sharper bend would give a spike


def body(member: Member) -> Mesh:
    """A watertight mesh, wound outwards."""
    return _thickened(member) if isinstance(member, Plate) else _swept(member)


def mass_kg(member: Member) -> float:
    """Moulded area by thickness, or length of trace by section area."""
    if isinstance(member, Plate):
        area_m2 = np.linalg.norm(area_vectors(member.surface), axis=1).sum()
        return float(area_m2 * member.thickness_mm / 1e3 * STEEL_DENSITY_KG_M3)
    length_m = np.linalg.norm(np.diff(member.trace_m, axis=0), axis=1).sum()
    return float(length_m * properties(member.profile).area_mm2 / 1e6 * STEEL_DENSITY_KG_M3)


def area_vectors(mesh: Mesh) -> Floats:
    """Each triangle's normal, as long as its area."""
    return arrays.area_vectors(mesh.vertices_m[mesh.triangles])


def boundary_mask(triangles: Ints) -> Bools:
    """For each corner, whether the edge to the next belongs to this triangle only."""
    start = triangles.astype(np.int64)
    end, count = np.roll(start, -1, axis=1), start.max(initial=0) + 1
    return ~np.isin(start * count + end, end * count + start)


def boundary_edges(triangles: Ints) -> Ints:
    """The edges that belong to one triangle only, in its sense."""
    return np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2)[boundary_mask(triangles)]


def _walls(edges: Ints, step: int) -> Ints:
    """Triangles from each edge to its copy `step` vertices on."""
    start, end = edges.T
    return np.column_stack([start, end, end + step, start, end + step, start + step]).reshape(-1, 3)


def _thickened(plate: Plate) -> Mesh:
    vertices, triangles = plate.surface.vertices_m, plate.surface.triangles
    outwards = _mitred_normals(plate.surface)
    faces = [
        vertices + outwards * (plate.offset_mm + side * plate.thickness_mm / 2) / 1e3 for side in (-1, 1)
    ]
    walls = _walls(boundary_edges(triangles), len(vertices))
    return Mesh(np.concatenate(faces), np.concatenate([triangles[:, ::-1], triangles + len(vertices), walls]))


def _mitred_normals(mesh: Mesh) -> Floats:
    """The move of each vertex that lifts all its triangles by one, as nearly as can be."""
    normals = unit(area_vectors(mesh))
    if np.abs(normals - normals[:1]).max(initial=0) < 1e-9:
        return np.broadcast_to(normals[:1], mesh.vertices_m.shape)
    sums, products = np.zeros((len(mesh.vertices_m), 3)), np.zeros((len(mesh.vertices_m), 3, 3))
    np.add.at(sums, mesh.triangles, normals[:, None])
    np.add.at(products, mesh.triangles, (normals[:, :, None] * normals[:, None, :])[:, None])
    mean = unit(sums)
    shortfall = sums[..., None] - products @ mean[..., None]
    # The small diagonal settles the directions in which a flat or singly curved surface leaves it free.
    return mean + np.linalg.solve(products + 1e-3 * np.eye(3), shortfall)[..., 0]


@lru_cache(maxsize=1024)
def _cap(profile: Profile) -> tuple[Floats, Ints]:
    """The profile's points in metres, and triangles over them that run anticlockwise."""
    triangles = shapely.orient_polygons(shapely.constrained_delaunay_triangles(outline(profile)))
    corners = shapely.get_coordinates(triangles).reshape(-1, 4, 2)[:, :3]
    points, index = np.unique(corners.reshape(-1, 2), axis=0, return_inverse=True)
    return points / 1e3, index.reshape(-1, 3)


def _swept(bar: Bar) -> Mesh:
    trace, web, flange = _path(bar)
    is_ring = len(trace) > 3 and np.linalg.norm(trace[-1] - trace[0]) <= _RING_GAP_M
    if is_ring:
        trace, web, flange = trace[:-1], web[:-1], flange[:-1]
    u_axes, v_axes = _mitred_axes(trace, web, bool(is_ring))
    hand = 1 if np.sum(u_axes * flange) >= 0 else -1
    points, cap = _cap(bar.profile)
    rings = trace[:, None] + hand * points[:, :1] * u_axes[:, None] + points[:, 1:] * v_axes[:, None]
    edges, count = boundary_edges(cap), len(points)
    # Twist bulges the walls or dents them, according to their diagonals. Taken in turn, the two cancel.
    diagonals = np.stack([_walls(edges, count), _walls(edges[:, ::-1], count)[:, ::-1]])
    steps = np.arange(len(trace) if is_ring else len(trace) - 1)
    walls = (diagonals[steps % 2] + count * steps[:, None, None]).reshape(-1, 3) % (count * len(trace))
    triangles = walls if is_ring else np.concatenate([cap[:, ::-1], cap + count * len(steps), walls])
    return Mesh(rings.reshape(-1, 3), triangles[:, ::hand])


def _path(bar: Bar) -> list[Floats]:
    """The trace and the two axes, without repeated points and with more points where the web twists."""
    moved = np.linalg.norm(np.diff(bar.trace_m, axis=0), axis=1) > _SAME_POINT_M
    if not moved.any():
        raise InputError(say("{label} has no length; correct or delete it.", label=bar.label))
    path = np.hstack([bar.trace_m, bar.web_direction, bar.flange_direction])[np.r_[True, moved]]
    steps, web = unit(np.diff(path[:, :3], axis=0)), path[:, 3:6]
    twist = np.abs(np.sum(np.cross(web[:-1], web[1:]) * steps, axis=1))
    if twist.max() > _GREATEST_TWIST_RAD:
        counts = np.maximum(2 * np.round(twist / _GREATEST_TWIST_RAD / 2), 1).astype(int)
        between = [np.linspace(path[i], path[i + 1], n, endpoint=False) for i, n in enumerate(counts)]
        path = np.vstack([*between, path[-1]])
    return np.hsplit(path, 3)


def _mitred_axes(trace: Floats, web: Floats, is_ring: bool) -> tuple[Floats, Floats]:
    """Right-handed u and v axes in the plane that halves each bend, stretched to keep the section."""
    steps = unit(np.diff(trace, axis=0))
    before, after = (unit(trace[:1] - trace[-1:]),) * 2 if is_ring else (steps[:1], steps[-1:])
    arriving, leaving = np.concatenate([before, steps]), np.concatenate([steps, after])
    tangent, bend = unit(arriving + leaving), unit(leaving - arriving)
    stretch = 1 / np.maximum(np.sum(tangent * arriving, axis=1, keepdims=True), _LEAST_MITRE_COSINE) - 1

    def stretched(axes: Floats) -> Floats:
        return axes + stretch * bend * np.sum(axes * bend, axis=1, keepdims=True)

    u_axes = unit(np.cross(web, tangent))
    return stretched(u_axes), stretched(np.cross(tangent, u_axes))
