"""Sheets: patches that continue each other, laid out in one plane."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from freecad_rules.geometry.arrays import area_vectors, cross, cross_2d, dot, inverse_2d, norm, unit
from freecad_rules.geometry.idealise.charts import chart
from freecad_rules.geometry.idealise.patches import Patch, plane_axes
from freecad_rules.geometry.memo import digest
from freecad_rules.model.columns import Columns, Objects
from freecad_rules.rules.inputs import Floats, Ints

# Places in a sheet are rounded, so that sheets which repeat along the ship are cut only once.
DECIMALS = 5


@dataclass(frozen=True, eq=False)
class Flats(Columns):
    """The plane parts of a sheet: a whole plane patch, or one triangle of a curved patch."""

    patch: Ints  # among the patches of the sheet
    steel: Objects  # polygons in the sheet's plane
    outline: Objects  # the same, without holes and slots
    origin_m: Floats  # (u, v) of the sheet lies at origin_m + axes @ (u, v)
    axes: Floats  # (n, 3, 2)
    normal: Floats


@dataclass(frozen=True, eq=False)
class Sheet:
    flats: Flats
    flat_of_triangle: Ints  # for the triangles of its patches, end to end

    @cached_property
    def metric(self) -> Floats:
        """(n, 2, 2) per flat; a step d in the sheet has the true length sqrt(d @ metric @ d)."""
        return np.round(self.flats.axes.transpose(0, 2, 1) @ self.flats.axes, DECIMALS)

    @cached_property
    def key(self) -> bytes:
        shapes = np.concatenate([self.flats.steel, self.flats.outline])
        counts = shapely.get_num_coordinates(shapes)
        return digest(shapely.get_coordinates(shapes), counts, self.metric, self.flats.patch)


def unroll(patches: Sequence[Patch], shifts_m: Floats) -> Sheet | None:
    """The patches, each moved by its shift. None where several patches cannot be laid out together."""
    triangles = np.concatenate(
        [patch.triangles_m + shift for patch, shift in zip(patches, shifts_m, strict=True)]
    )
    normals = np.concatenate([patch.normals for patch in patches])
    places = chart(triangles, normals)
    if places is None:
        if len(patches) > 1:
            return None
        places = triangles @ plane_axes(unit(normals.sum(axis=0)))
    places = places - places.min(axis=(0, 1))
    parts, flat_of_triangle, start, count = [], [], 0, 0
    for number, patch in enumerate(patches):
        own = places[start : start + len(patch.triangles_m)]
        part = _whole_patch(number, patch, own) or _triangle_by_triangle(number, patch, own)
        parts.append(part)
        flat_of_triangle.append(count + np.arange(len(own)) % len(part))
        start, count = start + len(own), count + len(part)
    flats = Flats.joined(parts)
    return Sheet(
        replace(flats, origin_m=flats.origin_m + shifts_m[flats.patch]), np.concatenate(flat_of_triangle)
    )


def split_by_direction(patch: Patch) -> list[Patch]:
    """Parts of a patch that cannot be laid out whole, each facing one of six ways."""
    axis = np.argmax(np.abs(patch.normals), axis=1)
    way = axis + 3 * (patch.normals[np.arange(len(axis)), axis] < 0)
    parts = [way == value for value in np.unique(way)]
    return [
        Patch(
            patch.triangles_m[p], patch.normals[p], patch.rim[p], patch.solid[p], patch.origin_m, patch.axes
        )
        for p in parts
    ]


def lifted(flats: Flats, flat: Ints, places: Floats) -> Floats:
    """Places (n, 2) or (n, k, 2) in a sheet, as points of the ship."""
    origin, axes = flats.origin_m[flat], flats.axes[flat]
    if places.ndim == 3:
        origin, axes = origin[:, None], axes[:, None]
    return origin + dot(axes, places[..., None, :])


def placed(flats: Flats, flat: Ints, points_m: Floats) -> Floats:
    """Points (n, k, 3) of the ship, dropped square on to their flats, as places in the sheet."""
    first, second = np.moveaxis(flats.axes, 2, 0)
    duals = np.stack([cross(second, flats.normal), cross(flats.normal, first)], axis=2)
    duals /= dot(first, duals[..., 0])[:, None, None]
    return np.round((points_m - flats.origin_m[flat][:, None]) @ duals[flat], DECIMALS)


def _whole_patch(number: int, patch: Patch, places: Floats) -> Flats | None:
    """One flat for a plane patch, unless the chart bends it."""
    if patch.steel is None:
        return None
    own = np.ones((3 * len(places), 3))
    own[:, :2] = (patch.triangles_m.reshape(-1, 3) - patch.origin_m) @ patch.axes
    largest = int(np.argmax(norm(area_vectors(patch.triangles_m))))
    start, *others = own[3 * largest : 3 * largest + 3, :2]
    turn = inverse_2d(others - start) @ (places[largest, 1:] - places[largest, 0])
    fit = np.vstack([turn, places[largest, 0] - start @ turn])
    if np.abs(own @ fit - places.reshape(-1, 2)).max() > 0.002 or abs(cross_2d(fit[0], fit[1])) < 1e-6:
        return None
    shapes = _valid(
        shapely.transform([patch.steel, patch.outline], lambda uv: np.round(uv @ fit[:2] + fit[2], DECIMALS))
    )
    axes = patch.axes @ inverse_2d(fit[:2]).T
    origin = patch.origin_m - axes @ fit[2]
    return Flats(np.array([number]), shapes[:1], shapes[1:], origin[None], axes[None], patch.normals[:1])


def _valid(shapes: Objects) -> Objects:
    broken = ~shapely.is_valid(shapes)
    if broken.any():
        shapes[broken] = shapely.buffer(shapes[broken], 0)
    return shapely.normalize(shapes)


def _triangle_by_triangle(number: int, patch: Patch, places: Floats) -> Flats:
    sides = (places[:, 1:] - places[:, :1]).transpose(0, 2, 1)
    true_sides = (patch.triangles_m[:, 1:] - patch.triangles_m[:, :1]).transpose(0, 2, 1)
    collapsed = np.abs(cross_2d(sides[:, 0], sides[:, 1])) < 1e-3 * norm(area_vectors(patch.triangles_m))
    sides[collapsed] = np.eye(2)
    axes = true_sides @ inverse_2d(sides)
    origin = patch.triangles_m[:, 0] - (axes @ places[:, 0, :, None])[..., 0]
    nothing: Geometry = shapely.Polygon()
    outline = _valid(shapely.polygons(np.round(places, DECIMALS)))
    outline[collapsed] = nothing
    steel = outline.copy()
    steel[~patch.solid] = nothing
    return Flats(np.full(len(places), number), steel, outline, origin, axes, patch.normals)
