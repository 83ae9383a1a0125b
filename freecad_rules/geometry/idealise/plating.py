"""All the plating of a structure: its triangles, which of them touch, and the sheets that they form."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from freecad_rules.geometry.arrays import (
    bounds,
    bounds_of_each,
    components,
    cross,
    dot,
    groups,
    norm,
    overlapping,
    ratio,
    unit,
)
from freecad_rules.geometry.idealise.charts import chart
from freecad_rules.geometry.idealise.patches import COS_FOLD, COS_KNUCKLE, Patch, patches_of
from freecad_rules.geometry.idealise.sheets import Flats, Sheet, split_by_direction, unroll
from freecad_rules.geometry.memo import Memo, digest
from freecad_rules.messages import InputError, say
from freecad_rules.model.columns import Columns
from freecad_rules.model.members import Mesh, Plate
from freecad_rules.rules.inputs import Bools, Floats, Ints

_DECIMALS = 7
_INNER_MARGIN_M = 0.005
_CURVED_REACH_M = 0.09  # the triangles of a curved plate stray from its true surface


@dataclass(frozen=True, eq=False)
class Facets(Columns):
    """The triangles of all patches."""

    corners_m: Floats
    normal: Floats
    rim: Bools
    patch: Ints
    plate: Ints
    reach_m: Floats
    is_bracket: Bools
    is_corrugation: Bools

    def boxes(self) -> tuple[Floats, Floats]:
        low, high = bounds(self.corners_m)
        return low - self.reach_m[:, None], high + self.reach_m[:, None]


@dataclass(frozen=True, eq=False)
class Seams(Columns):
    """Stretches of a facet's rim along which another facet continues it."""

    facet: Ints
    other: Ints
    ends_m: Floats  # (n, 2, 3)


@dataclass(frozen=True, eq=False)
class Plating:
    facets: Facets
    neighbours: tuple[Ints, Ints]  # facets of different patches whose boxes overlap, in both orders
    seams: Seams
    sheets: list[Sheet]  # sheets of one shape are one object, which lies at the origin
    sheet_low_m: Floats
    sheet_high_m: Floats
    flats: Flats  # of all sheets, end to end
    flat_of_facet: Ints
    facet_of_flat: Ints
    sheet_of_flat: Ints
    torn_plates: Ints  # those laid out in parts, for their shape

    @property
    def sheet_of_facet(self) -> Ints:
        return self.sheet_of_flat[self.flat_of_facet]


def reach_m(plate: Plate) -> float:
    """How far from a plate's surface a member still touches it.

    It rises in a few steps, so that a change of thickness seldom changes what touches what.
    """
    return 0.05 if plate.thickness_mm <= 40 else 0.1 if plate.thickness_mm <= 90 else 0.16


def join_plating(plates: Sequence[Plate], memo: Memo) -> Plating:
    origins, whole = [], []
    for plate in plates:
        origin, shape, key = memo.call(plate.surface, _shape, plate.surface)
        origins.append(origin)
        whole.append(memo.call((key, plate.kind), _chartable_patches, shape, plate.kind == "corrugation"))
    if not any(whole):
        raise InputError(
            say("The model has no plates, so there is nothing to check. Add or import the plating.")
        )
    torn = [number for number, parts in enumerate(whole) if any(len(part) > 1 for part in parts)]
    patches = list(chain.from_iterable(chain.from_iterable(whole)))
    plate_of_patch = np.repeat(np.arange(len(plates)), [sum(map(len, parts)) for parts in whole])
    shifts = np.array(origins)[plate_of_patch]
    facets = _facets(plates, patches, plate_of_patch, shifts)
    first, second = overlapping(*facets.boxes(), *bounds(facets.corners_m))
    apart = facets.patch[first] != facets.patch[second]
    pairs = np.unique(
        np.append(first * len(facets) + second, second * len(facets) + first)[np.tile(apart, 2)]
    )
    neighbours = pairs // len(facets), pairs % len(facets)
    seams = _seams(facets, *neighbours)
    joined = components(len(patches), facets.patch[seams.facet], facets.patch[seams.other])
    members = groups(joined, joined.max() + 1)
    laid_out = list(chain.from_iterable(_lay_out(rows, patches, shifts, memo) for rows in members))

    facets_of_patch = groups(facets.patch, len(patches))
    sheets = [sheet for _, sheet in laid_out]
    counts = [len(sheet.flats) for sheet in sheets]
    flat_of_facet, facet_of_flat = np.empty(len(facets), np.int64), np.empty(sum(counts), np.int64)
    for (rows, sheet), start in zip(laid_out, np.cumsum([0, *counts]), strict=False):
        flat_of_facet[np.concatenate([facets_of_patch[row] for row in rows])] = start + sheet.flat_of_triangle
    facet_of_flat[flat_of_facet] = np.arange(len(facets))
    sheet_of_flat = np.repeat(np.arange(len(sheets)), counts)
    low, high = bounds_of_each(sheet_of_flat[flat_of_facet], *bounds(facets.corners_m))
    flats = Flats.joined([sheet.flats for sheet in sheets])
    flats = replace(flats, origin_m=flats.origin_m + shifts[[rows[0] for rows, _ in laid_out]][sheet_of_flat])
    indices = (flat_of_facet, facet_of_flat, sheet_of_flat, np.array(torn, np.int64))
    return Plating(facets, neighbours, seams, sheets, low, high, flats, *indices)


def part_over(ends_m: Floats, facets: Facets, height_m: Floats) -> tuple[Floats, Floats]:
    """The shares of each line between which it lies over its facet, and within `height_m` of it."""
    corners = facets.corners_m
    inwards = unit(cross(facets.normal[:, None], corners[:, [1, 2, 0]] - corners))
    margin = np.where(facets.rim, facets.reach_m[:, None], _INNER_MARGIN_M)
    inside = [dot(ends_m[:, end, None] - corners, inwards) + margin for end in (0, 1)]
    for end in (0, 1):
        above = dot(ends_m[:, end] - corners[:, 0], facets.normal)
        inside[end] = np.column_stack([inside[end], height_m - above, height_m + above])
    return part_inside(*inside)


def part_inside(at_start: Floats, at_end: Floats) -> tuple[Floats, Floats]:
    """The shares of each line between which every column, varying linearly along it, is positive."""
    zero = ratio(at_start, at_start - at_end)
    start = np.where(at_start < 0, np.where(at_end < 0, 2.0, zero), 0.0)
    end = np.where(at_end < 0, np.where(at_start < 0, -1.0, zero), 1.0)
    return bounds(start)[1], bounds(end)[0]


def between(ends: Floats, start: Floats, end: Floats) -> Floats:
    """The part of each line between two shares of its length."""
    return ends[:, :1] + np.stack([start, end], axis=1)[..., None] * (ends[:, 1:] - ends[:, :1])


def _shape(surface: Mesh) -> tuple[Floats, Floats, bytes]:
    """A corner of the surface, its triangles as seen from there, and a key for them."""
    triangles = np.asarray(surface.vertices_m, float).reshape(-1, 3)[
        np.asarray(surface.triangles, int).reshape(-1, 3)
    ]
    origin = triangles[0, 0] if len(triangles) else np.zeros(3)
    shape = np.round(triangles - origin, _DECIMALS)
    return origin, shape, digest(shape)


def _chartable_patches(triangles_m: Floats, is_corrugation: bool) -> list[list[Patch]]:
    """Each patch, whole or in the parts that can be laid out."""
    return [
        [patch]
        if patch.steel is not None or chart(patch.triangles_m, patch.normals) is not None
        else split_by_direction(patch)
        for patch in patches_of(triangles_m, is_corrugation)
    ]


def _facets(
    plates: Sequence[Plate], patches: Sequence[Patch], plate_of_patch: Ints, shifts_m: Floats
) -> Facets:
    patch = np.repeat(np.arange(len(patches)), [len(each.triangles_m) for each in patches])
    plate = plate_of_patch[patch]
    curved = np.array([each.steel is None for each in patches])[patch]
    kinds = np.array([each.kind for each in plates])[plate]
    return Facets(
        corners_m=np.concatenate([each.triangles_m for each in patches]) + shifts_m[patch, None],
        normal=np.concatenate([each.normals for each in patches]),
        rim=np.concatenate([each.rim for each in patches]),
        patch=patch,
        plate=plate,
        reach_m=np.maximum(np.array([reach_m(each) for each in plates])[plate], curved * _CURVED_REACH_M),
        is_bracket=kinds == "bracket",
        is_corrugation=kinds == "corrugation",
    )


def _seams(facets: Facets, first: Ints, second: Ints) -> Seams:
    folded = facets.is_corrugation[first] | facets.is_corrugation[second]
    cosine = np.abs(dot(facets.normal[first], facets.normal[second]))
    smooth = (cosine > np.where(folded, COS_FOLD, COS_KNUCKLE)) & ~facets.is_bracket[first]
    smooth &= ~facets.is_bracket[second] & (facets.is_corrugation[first] == facets.is_corrugation[second])
    pair, side = np.nonzero(facets.rim[first[smooth]])
    first, second = first[smooth][pair], second[smooth][pair]
    edges = np.stack([facets.corners_m[first, side], facets.corners_m[first, (side + 1) % 3]], axis=1)
    # Each facet's own reach bridges a plate that passes between the two.
    others = facets.take(second)
    others = replace(others, reach_m=np.maximum(others.reach_m, facets.reach_m[first]))
    start, end = part_over(edges, others, others.reach_m)
    long_enough = (end - start) * norm(edges[:, 1] - edges[:, 0]) > 2.5 * others.reach_m
    return Seams(first, second, between(edges, start, end)).take(long_enough | (end - start > 0.9))


def _lay_out(rows: Ints, patches: Sequence[Patch], shifts_m: Floats, memo: Memo) -> list[tuple[Ints, Sheet]]:
    """One sheet, or several where the patches cannot be laid out together."""
    own, shifts = tuple(patches[row] for row in rows), np.round(shifts_m[rows] - shifts_m[rows[0]], _DECIMALS)
    sheet = memo.call((own, digest(shifts)), unroll, own, shifts)
    if sheet is not None:
        return [(rows, sheet)]
    centres = shifts + np.array([patch.triangles_m.mean(axis=(0, 1)) for patch in own])
    order = np.argsort(centres[:, np.argmax(np.ptp(centres, axis=0))], kind="stable")
    return [
        each for half in np.array_split(rows[order], 2) for each in _lay_out(half, patches, shifts_m, memo)
    ]
