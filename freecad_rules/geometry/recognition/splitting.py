"""Takes a fused solid apart into the plates and bars that it was made from."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import shapely

from freecad_rules.geometry.arrays import components, unit
from freecad_rules.geometry.curves import axes_across
from freecad_rules.geometry.recognition.forms import Sheet
from freecad_rules.geometry.recognition.sheets import THICKEST_MM, flat_sheet, positive
from freecad_rules.geometry.recognition.skin import Skin, polygons
from freecad_rules.geometry.recognition.sweeps import Prism
from freecad_rules.rules.inputs import Floats, Ints

_MOST_FACES = 20_000
_LEAST_BREADTH = 2.0  # of a wall, over its thickness
_VOLUME_ERROR = 0.03
_LARGEST_DETAIL_M = 0.2  # what stands no farther off a wall, as a bulb or a ring does, is no member


@dataclass(frozen=True, eq=False)
class _Face:
    """All of the surface that lies in one plane and looks one way."""

    level_mm: float
    outward: bool
    region_mm: shapely.Geometry


def walls(skin: Skin) -> list[Sheet]:
    """The plane walls between opposite faces; none unless they account for the whole solid."""
    found = [wall for normal, faces in _parallel_faces(skin) for wall in _walls_between(faces, normal)]
    volume_m3 = sum(wall.outline_mm.area * wall.thickness_mm for wall in found if wall.outline_mm) / 1e9
    # Where two walls meet, each holds the corner.
    is_whole = -_VOLUME_ERROR < volume_m3 / skin.volume_m3 - 1 < 3 * _VOLUME_ERROR
    return found if is_whole and _reach_everywhere(found, skin) else []


def _reach_everywhere(found: list[Sheet], skin: Skin) -> bool:
    """A pillar or a curved plate is no wall, and may be too light to be missed in the volume."""
    points_m = np.vstack([skin.vertices_m, skin.corners_m.mean(axis=1)])
    for wall in found:
        offsets_m = points_m - wall.origin_m
        near = np.abs(offsets_m @ np.cross(*wall.axes)) < _LARGEST_DETAIL_M
        places = shapely.points(offsets_m[near] @ wall.axes.T * 1000)
        near[near] = shapely.dwithin(wall.outline_mm, places, 1000 * _LARGEST_DETAIL_M)
        points_m = points_m[~near]
    return not len(points_m)


def _parallel_faces(skin: Skin) -> Iterator[tuple[Floats, list[_Face]]]:
    facet = components(len(skin.triangles), *skin.edge_faces[np.abs(skin.bends_rad) < 1e-3].T)
    areas_m2 = np.bincount(facet, skin.areas_m2)
    borders = skin.edge_faces[np.abs(skin.bends_rad) >= 1e-3]
    borders_m = np.bincount(
        facet[borders].ravel(), np.repeat(skin.edge_lengths_m[np.abs(skin.bends_rad) >= 1e-3], 2)
    )
    left = np.flatnonzero((2 * areas_m2 > 0.8 * skin.wall_m * borders_m)[facet])
    if facet.max() > _MOST_FACES:
        return
    while len(left):
        normal = positive(skin.normals[left[np.argmax(skin.areas_m2[left])]])
        parallel = np.abs(skin.normals[left] @ normal) > 1 - 1e-6
        parallel[np.argmax(skin.areas_m2[left])] = True  # even a triangle without a normal
        rows, left = left[parallel], left[~parallel]
        outward = skin.normals[rows] @ normal > 0
        if outward.any() and not outward.all():
            yield (
                normal,
                [*_faces(skin, rows[outward], normal, True), *_faces(skin, rows[~outward], normal, False)],
            )


def _faces(skin: Skin, rows: Ints, normal: Floats, outward: bool) -> Iterator[_Face]:
    corners_mm = skin.corners_m[rows] * 1000
    levels = (corners_mm @ normal).mean(axis=1)
    order = np.argsort(levels)
    for group in np.split(order, np.flatnonzero(np.diff(levels[order]) > 0.05) + 1):
        triangles = shapely.polygons(corners_mm[group] @ axes_across(normal).T)
        yield _Face(float(levels[group].mean()), outward, shapely.union_all(shapely.make_valid(triangles)))


def _walls_between(faces: list[_Face], normal: Floats) -> Iterator[Sheet]:
    tops = sorted((face for face in faces if face.outward), key=lambda face: face.level_mm)
    for bottom in (face for face in faces if not face.outward):
        uncovered = bottom.region_mm
        for top in tops:
            thickness_mm = top.level_mm - bottom.level_mm
            if not 0 < thickness_mm <= THICKEST_MM:
                continue
            shared = shapely.union_all(polygons(uncovered & top.region_mm))
            # A member that stands on the wall hides a line of one face; the other face shows that it goes on.
            reach = shared.buffer(3 * thickness_mm + 20, join_style="mitre")
            others = [face.region_mm for face in faces if _is_step(face, bottom, top)]
            region = ((uncovered | top.region_mm) & reach) - shapely.union_all(others)
            uncovered = uncovered - region
            origin_m = normal * (top.level_mm + bottom.level_mm) / 2000
            for part in polygons(_closed(region)):
                if 2 * part.area / part.length > _LEAST_BREADTH * thickness_mm:
                    yield flat_sheet(part, origin_m, axes_across(normal), thickness_mm)


def _is_step(face: _Face, bottom: _Face, top: _Face) -> bool:
    """Whether the face belongs to a thicker or thinner neighbour that is flush on one side."""
    gap_mm = face.level_mm - bottom.level_mm if face.outward else top.level_mm - face.level_mm
    return face is not top and face is not bottom and 0 < gap_mm < 4 * (top.level_mm - bottom.level_mm)


def _closed(region_mm: shapely.Geometry) -> shapely.Geometry:
    """Without the gaps where another wall passes through."""
    return region_mm.buffer(15, join_style="mitre").buffer(-15, join_style="mitre")


def peeled(prism: Prism) -> list[Prism]:
    """The plating along a section's longest side, and each piece that stands on it; none if it has none."""
    ring = shapely.get_coordinates(shapely.orient_polygons(prism.outline_mm).exterior)
    steps = np.diff(ring, axis=0)
    longest = np.argmax(np.linalg.norm(steps, axis=1))
    along = unit(steps[longest])
    inward = np.array([-along[1], along[0]])
    depths = (ring[:-1] - ring[longest]) @ inward
    opposite = (unit(steps) @ along < -0.99999) & (depths > 0) & (depths <= THICKEST_MM)
    if not opposite.any():
        return []
    depth = depths[np.argmax(opposite * np.linalg.norm(steps, axis=1))]
    near = ring[longest : longest + 2]
    plating = shapely.Polygon(np.vstack([near, near[::-1] + inward * depth]))
    rest = polygons(prism.outline_mm - plating.buffer(0.002, join_style="mitre"))
    if (plating - prism.outline_mm).area > 0.001 * plating.area or not rest:
        return []
    return [_piece(prism, part) for part in (plating, *rest)]


def _piece(prism: Prism, outline_mm: shapely.Polygon) -> Prism:
    own = shapely.intersects_xy(outline_mm.buffer(0.1), prism.points_m[:, :2] * 1000)
    return replace(prism, outline_mm=outline_mm, points_m=prism.points_m[own])
