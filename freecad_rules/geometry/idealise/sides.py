"""What each face of each panel looks at."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from freecad_rules.geometry.arrays import (
    bounds,
    bounds_of_each,
    labelled,
    least_of_each,
    norm,
    overlapping,
    spread,
)
from freecad_rules.geometry.idealise.enclosures import (
    Measures,
    measure_boundary,
    measure_cells,
    regions_of_points,
)
from freecad_rules.geometry.idealise.outside import open_sides
from freecad_rules.geometry.idealise.panelling import Parts
from freecad_rules.geometry.idealise.rays import are_inside
from freecad_rules.geometry.idealise.regions import OFF_PLATING_M
from freecad_rules.geometry.idealise.skeleton import Skeleton
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Side
from freecad_rules.model.ship import Ship
from freecad_rules.model.spaces import Space
from freecad_rules.rules.inputs import Bools, Floats, Ints

_BOTH_WAYS = np.array([[1.0], [-1.0]])
_SAMPLE_SPACING_M = 0.5
_MOST_SAMPLES_ACROSS = 24
_LONGEST_STUB_M = 3.0
_POCKET_M3 = 1.0


@dataclass(frozen=True, eq=False)
class Faces(Columns):
    """One row per row of Parts, in order; then one more for each other pair of sides that a part has."""

    part: Ints
    share: Floats  # of the part's area
    sides: Ints  # (n, 2) front and back
    tight: Bools
    undescribed: Bools  # (n, 2)


@dataclass(frozen=True, eq=False)
class Placing:
    faces: Faces
    measures: list[Measures]  # of each space
    cut_by_model_end: list[bool]


def place_spaces(skeleton: Skeleton, spaces: Sequence[Space], ship: Ship) -> Placing:
    parts, regions, extent = skeleton.panelling.parts, skeleton.regions, skeleton.extent
    normals = parts.normal[:, None] * _BOTH_WAYS
    points = (parts.centre_m[:, None] + OFF_PLATING_M * normals).reshape(-1, 3)
    slab, region = regions.locate(points)
    sides = open_sides(points, normals.reshape(-1, 3), slab, region, regions, ship, extent)
    by_point = regions_of_points(spaces, regions)
    space_of_region = np.full(len(regions.open_ended), Side.DRY, np.int64)
    space_of_region[list(by_point.values())] = list(by_point)
    sides[region >= 0] = space_of_region[region[region >= 0]]
    sides, region = sides.reshape(-1, 2), region.reshape(-1, 2)

    boundaries = {
        number: np.asarray(space.boundary.vertices_m, float)[space.boundary.triangles].reshape(-1, 3, 3)
        for number, space in enumerate(spaces)
        if space.boundary is not None
    }
    measures = [
        measure_boundary(space.label, boundaries[number])
        if number in boundaries
        else measure_cells(regions, np.flatnonzero(regions.region_of_cell == by_point[number]))
        for number, space in enumerate(spaces)
    ]
    part, share, sides = _with_boundaries(skeleton, sides, region, boundaries)
    undescribed = (sides == Side.DRY) & np.append(_need_spaces(skeleton, ship), [False, False])[region[part]]
    tight = _are_tight(skeleton, part, sides, region[part])
    # Behind plating on the centreline of a half model lies the mirror image of what lies before it.
    imaged = (extent.half * points[:, 1] < 0).reshape(-1, 2)[part] & (sides == Side.DRY)
    sides, undescribed = (np.where(imaged, each[:, ::-1], each) for each in (sides, undescribed))
    faces = Faces(part, share, sides, tight, undescribed)
    is_open = np.append(regions.open_ended, [False, False])[region[part]]
    open_spaces = set(np.unique(sides[is_open]).tolist())
    ends = np.array([extent.aft_m, extent.fore_m])
    cut = [
        number in open_spaces and bool((np.abs([low[0], high[0]] - ends) < 2 * OFF_PLATING_M).any())
        for number, (low, high, _, _) in enumerate(measures)
    ]
    return Placing(faces, measures, cut)


def _need_spaces(skeleton: Skeleton, ship: Ship) -> Bools:
    """Per region: all but pockets, deckhouses, and the stubs beyond the end bulkheads of a block."""
    regions, extent = skeleton.regions, skeleton.extent
    aft, fore = (regions.slabs.ends_m[regions.slab_of_cell + end] for end in (0, 1))
    foot = shapely.bounds(regions.cells).reshape(-1, 4)[:, 1]
    low, high = bounds_of_each(regions.region_of_cell, np.column_stack([aft, foot]), fore[:, None])
    volume_m3 = np.bincount(regions.region_of_cell, shapely.area(regions.cells) * (fore - aft))
    longest_stub_m = min(_LONGEST_STUB_M, (extent.fore_m - extent.aft_m) / 4)
    is_stub = regions.open_ended & (high[:, 0] - low[:, 0] < longest_stub_m)
    is_on_deck = low[:, 1] > (ship.depth_m or np.inf) - OFF_PLATING_M
    return (volume_m3 > _POCKET_M3) & ~is_stub & ~is_on_deck


def _are_tight(skeleton: Skeleton, part: Ints, sides: Ints, region: Ints) -> Bools:
    parts, frames = skeleton.panelling.parts, skeleton.panelling.frames
    unholed = frames.opening_m[parts.field[part], 0] == 0
    parted = (sides[:, 0] == Side.DRY) & (region[:, 0] != region[:, 1])
    tight = (sides[:, 0] != sides[:, 1]) | parted | ((sides[:, 0] == Side.UNKNOWN) & unholed)
    facets = skeleton.plating.facets
    return tight & ~np.isin(parts.plate[part], facets.plate[facets.is_bracket])


def _with_boundaries(
    skeleton: Skeleton, sides: Ints, region: Ints, boundaries: dict[int, Floats]
) -> tuple[Ints, Floats, Ints]:
    """The part, its share and the sides of each row of Faces. A part that a boundary crosses is sampled."""
    parts = skeleton.panelling.parts
    count = len(parts)
    if not boundaries:
        return np.arange(count), np.ones(count), sides
    sampled, samples = _samples(parts, np.concatenate(list(boundaries.values())))
    probes = samples[:, None] + OFF_PLATING_M * parts.normal[sampled, None] * _BOTH_WAYS
    # In a sharp corner, a probe may have passed through the next plate.
    stayed = (skeleton.regions.locate(probes.reshape(-1, 3))[1].reshape(-1, 2) == region[sampled]).all(axis=1)
    part = np.append(np.arange(count), sampled[stayed])
    centres = np.vstack([parts.centre_m, samples[stayed]])
    probes = centres[:, None] + OFF_PLATING_M * parts.normal[part, None] * _BOTH_WAYS
    before, found = sides[part], _spaces_at(probes.reshape(-1, 3), boundaries).reshape(-1, 2)
    # Through an open web at the edge of the model, a space goes on into what is not modelled.
    through = (region[part, :1] == region[part, 1:]) & (region[part] >= 0) & skeleton.extent.is_past(probes)
    found = np.where(through & (found < 0), found[:, ::-1], found)
    # A boundary that is drawn too large does not keep the sea or the weather off the plating.
    exposed = (before == Side.SEA) | ((before == Side.WEATHER) & (found[:, :1] == found[:, 1:]))
    sides = np.where((found >= 0) & ~exposed, found, before)
    kind = labelled(part, *sides.T)
    rows = np.sort(least_of_each(kind, np.arange(len(kind), dtype=float)))
    return part[rows], np.bincount(kind)[kind[rows]] / np.bincount(part)[part[rows]], sides[rows]


def _spaces_at(points_m: Floats, boundaries: dict[int, Floats]) -> Ints:
    """The space at each point, or -1. Of two that overlap, the one in the smaller box counts."""
    found, order = np.full(len(points_m), -1), np.argsort(points_m[:, 0])
    x = points_m[order, 0]
    boxes = {number: (each.min(axis=(0, 1)), each.max(axis=(0, 1))) for number, each in boundaries.items()}
    for number, (low, high) in sorted(boxes.items(), key=lambda item: -np.prod(item[1][1] - item[1][0])):
        rows = order[np.searchsorted(x, low[0]) : np.searchsorted(x, high[0])]
        rows = rows[((points_m[rows, 1:] > low[1:]) & (points_m[rows, 1:] < high[1:])).all(axis=1)]
        found[rows[are_inside(points_m[rows], boundaries[number])]] = number
    return found


def _samples(parts: Parts, boundaries_m: Floats) -> tuple[Ints, Floats]:
    """Points all over each part that a boundary may cross, clear of the part's edges."""
    inset = np.where(parts.high_m - parts.low_m > 2.5 * OFF_PLATING_M, OFF_PLATING_M, -1e-6)
    low, high = parts.low_m + inset, parts.high_m - inset
    aside = OFF_PLATING_M * np.abs(parts.normal)
    part, triangle = overlapping(low - aside, high + aside, *bounds(boundaries_m))
    corners = boundaries_m[triangle] - parts.centre_m[part, None]
    least, most = bounds((corners @ parts.normal[part, :, None])[..., 0])
    crossed = np.unique(part[most - least > 0.5 * OFF_PLATING_M])
    triangles = np.concatenate([np.empty((0, 3, 3)), *parts.triangles_m[crossed]])
    part = np.repeat(crossed, [len(each) for each in parts.triangles_m[crossed]])
    sides = triangles[:, 1:] - triangles[:, :1]
    across = np.clip(np.ceil(bounds(norm(sides))[1] / _SAMPLE_SPACING_M), 2, _MOST_SAMPLES_ACROSS).astype(
        np.int64
    )
    triangle, place = spread(across**2)
    shares = (np.column_stack(np.divmod(place, across[triangle])) + 1 / 3) / across[triangle, None]
    points = triangles[triangle, 0] + (shares[:, None] @ sides[triangle])[:, 0]
    part = part[triangle]
    keep = (shares.sum(axis=1) < 1) & ((points >= low[part]) & (points <= high[part])).all(axis=1)
    return part[keep], points[keep]
