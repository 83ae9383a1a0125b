"""Finds the mid-surface and thickness of a thin solid: plane, curved, knuckled or corrugated."""

import numpy as np
import shapely

from freecad_rules.geometry.arrays import components, dot, unit
from freecad_rules.geometry.curves import axes_across
from freecad_rules.geometry.meshes import part_of
from freecad_rules.geometry.recognition.contacts import crossing_shares
from freecad_rules.geometry.recognition.forms import Sheet
from freecad_rules.geometry.recognition.skin import Skin
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Bools, Floats

THICKEST_MM = 120.0
_FLATNESS_M = 6e-5
_CHORD_ERROR_M = 1.2e-3  # between the two faces of a curved plate, once they are cut into triangles
_CORRUGATION_TURN_RAD = np.radians(110)  # each way


def positive(normal: Floats) -> Floats:
    """Of a direction and its opposite, the one that points mainly up, to port or forward."""
    return normal if normal[np.argmax(np.abs(normal) + np.array([0, 1e-6, 2e-6]))] > 0 else -normal


def flat_sheet(outline_mm: shapely.Polygon, origin_m: Floats, axes: Floats, thickness_mm: float) -> Sheet:
    corners = shapely.get_coordinates(shapely.constrained_delaunay_triangles(outline_mm)).reshape(-1, 4, 2)[
        :, :3
    ]
    first, second = (corners[:, 1] - corners[:, 0]).T, (corners[:, 2] - corners[:, 0]).T
    normal = np.cross(axes[0], axes[1])
    reversed_ = (first[0] * second[1] - first[1] * second[0]) * (positive(normal) @ normal) < 0
    corners[reversed_] = corners[reversed_, ::-1]
    points, triangles = np.unique(corners[..., 0].ravel() + 1j * corners[..., 1].ravel(), return_inverse=True)
    vertices_m = origin_m + np.column_stack([points.real, points.imag]) / 1000 @ axes
    return Sheet(
        Mesh(vertices_m, triangles.reshape(-1, 3)), round(thickness_mm, 2), outline_mm, origin_m, axes
    )


def plane_sheet(skin: Skin) -> Sheet | None:
    """A solid between two parallel planes, whatever its edges are like."""
    normal = skin.normals[np.argmax(skin.areas_m2 * (np.abs(skin.normals @ skin.facings[2]) > 0.9))]
    facing = skin.normals @ normal
    normal = unit((skin.areas_m2 * facing * (np.abs(facing) > 0.99999)) @ skin.normals)
    heights = skin.corners_m @ normal
    low, high = heights.min(), heights.max()
    thickness_m = float(high - low)
    if not 0 < thickness_m * 1000 <= THICKEST_MM:
        return None
    top, bottom = heights.min(axis=1) > high - _FLATNESS_M, heights.max(axis=1) < low + _FLATNESS_M
    faces_m2 = skin.areas_m2[top].sum(), skin.areas_m2[bottom].sum()
    if min(faces_m2) <= 0.6 * max(faces_m2):
        return None
    thickness_m = float(heights[top].mean() - heights[bottom].mean())
    origin_m, axes = normal * (low + high) / 2, axes_across(normal)
    parts = skin.section(origin_m, axes)
    if len(parts) != 1 or 2 * parts[0].area / parts[0].length < 1500 * thickness_m:
        return None
    # A recess, or more slope than bevelled edges explain, means more than one thickness.
    slopes_m2 = (skin.areas_m2 * np.abs(facing))[~top & ~bottom]
    recesses_m2 = slopes_m2[np.abs(facing[~top & ~bottom]) > 0.995].sum()
    if slopes_m2.sum() > 1.5 * thickness_m * parts[0].length / 1000 or recesses_m2 > 0.002 * max(faces_m2):
        return None
    return flat_sheet(parts[0], origin_m, axes, thickness_m * 1000)


def bent_sheet(skin: Skin) -> Sheet | None:
    """A solid with two like faces, an even distance apart, and a narrow rim between them."""
    faces = _two_faces(skin) if skin.wall_m * 1000 <= THICKEST_MM else None
    if faces is None:
        return None
    front, back = faces
    offsets = _unit_offsets(skin, front)
    thickness_m = _thickness_m(skin, front, back, offsets)
    if not _is_even(skin, front, back, thickness_m):
        return None
    mean = skin.areas_m2[front] @ skin.normals[front]
    triangles = skin.triangles[front][:, :: 1 if positive(mean) @ mean >= 0 else -1]
    surface = part_of(skin.vertices_m - offsets * thickness_m / 2, triangles)
    return Sheet(surface, round(thickness_m * 1000, 2), corrugated=_is_corrugated(skin, front))


def _two_faces(skin: Skin) -> tuple[Bools, Bools] | None:
    count = len(skin.triangles)
    patch = components(count, *skin.edge_faces[~skin.sharp].T)
    beside = patch[skin.edge_faces[skin.sharp]].ravel()
    borders_m = np.bincount(beside, np.repeat(skin.edge_lengths_m[skin.sharp], 2), patch.max() + 1)
    broad = (2 * np.bincount(patch, skin.areas_m2) > 2.4 * skin.wall_m * borders_m)[patch]
    face = components(count, *skin.edge_faces[broad[skin.edge_faces].all(axis=1)].T)
    areas_m2 = np.bincount(face, skin.areas_m2 * broad)
    if np.count_nonzero(areas_m2) != 2:
        return None
    smaller, larger = np.argsort(areas_m2)[-2:]
    return (face == larger, face == smaller) if areas_m2[smaller] > 0.7 * areas_m2[larger] else None


def _unit_offsets(skin: Skin, face: Bools) -> Floats:
    """The move of each vertex that shifts the face by one unit, knuckles included."""
    corners, normals, vertices = skin.corners_m[face], skin.normals[face], skin.triangles[face]
    sides = unit(np.roll(corners, -1, axis=1) - corners)
    angles = np.arccos(np.clip(-dot(sides, np.roll(sides, 1, axis=1)), -1, 1))
    sums = np.zeros_like(skin.vertices_m)
    np.add.at(sums, vertices, angles[..., None] * normals[:, None])
    totals = np.bincount(vertices.ravel(), angles.ravel(), len(sums))
    return sums * (totals / np.maximum(dot(sums, sums), 1e-12))[:, None]


def _thickness_m(skin: Skin, front: Bools, back: Bools, offsets: Floats) -> float:
    """Measured across the rim, where both vertices lie on the true surface; else from the volume."""
    mean_m = float(2 * skin.volume_m3 / skin.areas_m2[front | back].sum())
    side = np.zeros(len(skin.vertices_m), dtype=int)
    side[skin.triangles[front]], side[skin.triangles[back]] = 1, -1
    ends = side[skin.edges]
    across = (ends.prod(axis=1) < 0) & (skin.edge_lengths_m < 1.5 * mean_m)
    if not across.any():
        return mean_m
    at_front = offsets[np.where(ends[:, 0] > 0, *skin.edges.T)[across]]
    rim_m = float(np.median(np.abs(dot(skin.edge_vectors_m[across], at_front)) / dot(at_front, at_front)))
    lengths_m = skin.edge_lengths_m[across]
    if abs(np.median(lengths_m) / rim_m - 1) < 0.003:  # a square rim
        rim_m = float(np.median(lengths_m))
        return rim_m if abs(rim_m - mean_m) < _CHORD_ERROR_M / 2 else mean_m
    return rim_m if abs(rim_m / mean_m - 1) < 0.005 else mean_m


def _is_even(skin: Skin, front: Bools, back: Bools, thickness_m: float) -> bool:
    rows = np.flatnonzero(front)
    running_m2 = np.cumsum(skin.areas_m2[rows])
    rows = rows[np.searchsorted(running_m2, np.linspace(0.01, 0.99, 32) * running_m2[-1])]
    starts, rays = skin.corners_m[rows].mean(axis=1), -3 * thickness_m * skin.normals[rows]
    corners = skin.corners_m[back]
    low, high = corners.min(axis=1) - 3 * thickness_m, corners.max(axis=1) + 3 * thickness_m
    ray, near = np.nonzero(((starts[:, None] >= low) & (starts[:, None] <= high)).all(axis=2))
    shares = crossing_shares(starts[ray], rays[ray], corners[near])
    hit = np.isfinite(shares)
    errors_m = np.abs(3 * shares[hit] - 1) * thickness_m
    return len(set(ray[hit])) >= 24 and bool(errors_m.max() < _CHORD_ERROR_M + 0.03 * thickness_m)


def _is_corrugated(skin: Skin, face: Bools) -> bool:
    """Whether the face folds to and fro about parallel lines."""
    inside = face[skin.edge_faces].all(axis=1)
    folds_m = (skin.bends_rad * skin.edge_lengths_m)[inside]
    axis = np.linalg.eigh((skin.normals[face].T * skin.areas_m2[face]) @ skin.normals[face])[1][:, 0]
    if np.abs(skin.normals[face] @ axis).max() > 0.05:
        return False
    length_m = np.ptp(skin.corners_m[face] @ axis)
    turn_rad = min(folds_m[folds_m > 0].sum(), -folds_m[folds_m < 0].sum()) / length_m
    girth_m = skin.areas_m2[face].sum() / length_m
    return bool(turn_rad > _CORRUGATION_TURN_RAD and girth_m < 5 * turn_rad)
