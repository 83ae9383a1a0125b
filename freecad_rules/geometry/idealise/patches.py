"""Plates taken apart at their knuckles into smooth patches."""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from freecad_rules.geometry.arrays import area_vectors, components, dot, groups, labelled, norm, unit
from freecad_rules.geometry.idealise.outlines import LARGEST_HOLE_M, closed, filled, triangulated, united
from freecad_rules.rules.inputs import Bools, Floats, Ints

# Plating that turns by more than this supports itself. On a corrugation every fold does.
COS_KNUCKLE = float(np.cos(np.radians(25.0)))
COS_FOLD = float(np.cos(np.radians(3.0)))
_PLANE_WITHIN_M = 0.001
_WIDEST_SLOT_M = 0.32
_NARROWEST_PATCH_M = 0.015


@dataclass(frozen=True, eq=False)
class Patch:
    """A smooth part of one plate, measured from a corner of that plate, so that plates of one shape share it.

    Its triangles cover its holes, and a plane patch's slots too.
    """

    triangles_m: Floats
    normals: Floats
    rim: Bools  # (t, 3); the edge from each corner to the next lies on the outline
    solid: Bools  # the triangle is steel, and no cover of a hole
    # Plane patches only: the steel and its outline, at `origin_m` + `axes` @ (u, v).
    origin_m: Floats
    axes: Floats
    steel: Geometry | None = None
    outline: Geometry | None = None


def patches_of(triangles: Floats, is_corrugation: bool) -> list[Patch]:
    """Empty for a surface without area."""
    triangles = triangles[norm(area_vectors(triangles)) > 1e-10]
    if not len(triangles):
        return []
    if _is_plane(triangles):
        patches = [_plane_patch(triangles)]
    else:
        parts = _smooth_parts(triangles, COS_FOLD if is_corrugation else COS_KNUCKLE)
        patches = [_plane_patch(part) if _is_plane(part) else _curved_patch(part) for part in parts]
    return [patch for patch in patches if len(patch.triangles_m)]


def plane_axes(normal: Floats) -> Floats:
    """(3, 2) axes in a plane. The first runs fore and aft, or athwartships in a transverse plane."""
    towards = np.eye(3)[int(abs(normal[0]) > 0.9)]
    x, y, z = first = unit(towards - normal * (towards @ normal))
    second = np.array([[0, z, -y], [-z, 0, x], [y, -x, 0]]) @ normal
    return np.stack([first, second], axis=1)


def _is_plane(triangles: Floats) -> bool:
    total = area_vectors(triangles).sum(axis=0)
    return bool(norm(total) > 1e-10 and np.ptp(triangles @ unit(total)) < 2 * _PLANE_WITHIN_M)


def mesh_labels(triangles: Floats) -> tuple[Ints, Ints]:
    """Labels, (t, 3) each, of the corners and of the edges. Equal places have equal labels."""
    corners = labelled(*np.round(triangles.reshape(-1, triangles.shape[2]), 5).T).reshape(-1, 3)
    following = corners[:, [1, 2, 0]]
    edges = labelled(np.minimum(corners, following).ravel(), np.maximum(corners, following).ravel())
    return corners, edges.reshape(-1, 3)


def _rim(triangles: Floats) -> Bools:
    edges = mesh_labels(triangles)[1]
    return np.bincount(edges.ravel())[edges] == 1


def _smooth_parts(triangles: Floats, least_cosine: float) -> list[Floats]:
    edges = mesh_labels(triangles)[1].ravel()
    order = np.argsort(edges)
    shared = edges[order][1:] == edges[order][:-1]
    first, second = order[1:][shared] // 3, order[:-1][shared] // 3
    normals = unit(area_vectors(triangles))
    smooth = dot(normals[first], normals[second]) > least_cosine
    labels = components(len(triangles), first[smooth], second[smooth])
    parts = [triangles[rows] for rows in groups(labels, labels.max() + 1)]
    # A sliver of the mesh may point anywhere, and is no knuckle.
    widths = [norm(area_vectors(part)).sum() / norm(np.ptp(part.reshape(-1, 3), axis=0)) for part in parts]
    least = min(_NARROWEST_PATCH_M, max(widths))
    return [part for part, width in zip(parts, widths, strict=True) if width >= least]


def _plane_patch(triangles: Floats) -> Patch:
    total = area_vectors(triangles).sum(axis=0)
    normal, origin = unit(total), triangles[0, 0]
    axes = plane_axes(normal)
    flat = (triangles - origin) @ axes
    steel = outline = shapely.convex_hull(shapely.linestrings(flat.reshape(-1, 2)))
    cover = flat
    if len(flat) > 2 or abs(steel.area - norm(total)) > 1e-5 * steel.area:
        steel = united(shapely.polygons(flat)).simplify(1e-3)
        outline = closed(filled(steel)[0], _WIDEST_SLOT_M)
        cover = triangulated(outline)[0]
    count = len(cover)
    normals, solid = np.tile(normal, (count, 1)), np.ones(count, bool)
    return Patch(origin + cover @ axes.T, normals, _rim(cover), solid, origin, axes, steel, outline)


def _curved_patch(triangles: Floats) -> Patch:
    whole = np.concatenate([triangles, *_covers_of_holes(triangles)])
    solid = np.arange(len(whole)) < len(triangles)
    return Patch(whole, unit(area_vectors(whole)), _rim(whole), solid, triangles[0, 0], np.eye(3)[:, :2])


def _covers_of_holes(triangles: Floats) -> list[Floats]:
    """A fan of triangles for each small loop of the rim that runs against the outline."""
    corners = mesh_labels(triangles)[0]
    triangle, side = np.nonzero(_rim(triangles))
    following = (side + 1) % 3
    loops = components(corners.max() + 1, corners[triangle, side], corners[triangle, following])
    loop = labelled(loops[corners[triangle, side]])
    covers = []
    for rows in groups(loop, loop.max(initial=-1) + 1):
        start, end = triangles[triangle[rows], side[rows]], triangles[triangle[rows], following[rows]]
        fan = np.stack([end, start, np.broadcast_to(start.mean(axis=0), start.shape)], axis=1)
        agrees = dot(unit(area_vectors(fan)), unit(area_vectors(triangles[triangle[rows]]))).mean() > 0.5
        if agrees and np.ptp(start, axis=0).max() <= LARGEST_HOLE_M:
            covers.append(fan[norm(area_vectors(fan)) > 1e-10])
    return covers
