"""The regions that the plating encloses: the cells of a row of sections, linked where they meet."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from freecad_rules.geometry.arrays import (
    MIRROR,
    bounds,
    bounds_of_each,
    components,
    cross_2d,
    dot,
    groups,
    in_ranges,
    labelled,
    least_of_each,
    merged_intervals,
    norm,
    ratio,
    spread,
    turned_left,
    unit,
)
from freecad_rules.geometry.idealise.extent import Extent
from freecad_rules.geometry.idealise.panelling import Holes
from freecad_rules.geometry.idealise.plating import Plating
from freecad_rules.geometry.idealise.rays import hits_along_x
from freecad_rules.geometry.idealise.sections import Section, enclose, shadow
from freecad_rules.geometry.memo import Memo, digest
from freecad_rules.model.columns import Objects
from freecad_rules.rules.inputs import Bools, Floats, Ints

OUTSIDE = -1
BEYOND = -2  # behind the plating at an end of the model
OFF_PLATING_M = 0.1  # how far from a face its side is looked for

_THINNEST_SLAB_M = 0.15
_LONGEST_TAPERED_SLAB_M = 1.0
_NARROWEST_PASSAGE_M = 0.22
_OPEN_SHARE = 0.2


@dataclass(frozen=True, eq=False)
class Slabs:
    """The model cut into slabs, each with the section at its middle. Gap i lies aft of station i."""

    ends_m: Floats
    stations_m: Floats
    sections: list[Section]
    barriers_m: list[Floats]  # the triangles in each gap that stop a line running fore and aft
    first_cell: Ints

    def locate(self, points_m: Floats) -> tuple[Ints, Ints, Bools]:
        """The slab whose section shows each point, its cell there or OUTSIDE, and whether it lies BEYOND."""
        x, count = points_m[:, 0], len(self.sections)
        gap = np.searchsorted(self.stations_m, x)
        limits = np.concatenate([[-np.inf], self.stations_m, [np.inf]])
        walled = np.zeros((len(x), 2), bool)
        for number, rows in enumerate(groups(gap, count + 1)):
            if len(rows) and len(self.barriers_m[number]):
                point, at = hits_along_x(points_m[rows], self.barriers_m[number])
                between = (at > limits[number]) & (at < limits[number + 1])
                walled[rows[point[between]], (at > x[rows[point]])[between].astype(int)] = True
        slab = np.clip(np.searchsorted(self.ends_m, x) - 1, 0, count - 1)
        forward, every = (slab == gap).astype(int), np.arange(len(x))
        slab = np.where(walled[every, forward] & ~walled[every, 1 - forward], gap - forward, slab)
        beyond, slab = (slab < 0) | (slab >= count), np.clip(slab, 0, count - 1)
        cell = np.full(len(x), OUTSIDE)
        for section, rows in self.by_section(slab):
            found = section.cells_at(points_m[rows, 1:])
            cell[rows] = np.where(found < 0, OUTSIDE, found + self.first_cell[slab[rows]])
        return slab, cell, beyond & (cell >= 0)

    def by_section(self, slab: Ints) -> list[tuple[Section, Ints]]:
        """The rows that lie in each slab."""
        pairs = zip(self.sections, groups(slab, len(self.sections)), strict=True)
        return [(section, rows) for section, rows in pairs if len(rows)]


@dataclass(frozen=True, eq=False)
class Regions:
    slabs: Slabs
    cells: Objects
    slab_of_cell: Ints
    region_of_cell: Ints
    open_ends: Bools  # (cells, 2) the cell goes on past the aft or the fore end of the model

    def locate(self, points_m: Floats) -> tuple[Ints, Ints]:
        """The slab of each point, and its region, OUTSIDE or BEYOND."""
        slab, cell, beyond = self.slabs.locate(points_m)
        forward = (points_m[beyond, 0] > self.slabs.stations_m[slab[beyond]]).astype(int)
        beyond[beyond] = ~self.open_ends[cell[beyond], forward]
        return slab, np.where(beyond, BEYOND, np.append(self.region_of_cell, OUTSIDE)[cell])

    @property
    def open_ended(self) -> Bools:
        """Per region: an end of the model cuts through it."""
        return np.bincount(self.region_of_cell, self.open_ends.any(axis=1)) > 0


def find_regions(plating: Plating, holes: Holes, extent: Extent, memo: Memo) -> Regions:
    """One half of a ship is mirrored, so that its regions are those of the whole."""
    facets = plating.facets.take(~plating.facets.is_bracket)
    triangles, normals = facets.corners_m, facets.normal
    ends = _slab_ends(triangles, normals, facets.patch, extent)

    passages = holes.centre_m[:, None] + OFF_PLATING_M * holes.normal[:, None] * [[1], [-1]]
    if extent.half:
        triangles, normals, passages = (
            np.concatenate([each, each * MIRROR]) for each in (triangles, normals, passages)
        )
    slabs = _slabs(triangles, normals, ends, 1.2 * plating.facets.reach_m.max(), memo)

    points = passages.reshape(-1, 3)
    slab, cell, beyond = slabs.locate(points)
    cells = np.concatenate([section.cells for section in slabs.sections])
    covered = _are_covered(holes, cell.reshape(-1, 2)[: len(holes)], cells, plating, extent)
    through_holes = cell.reshape(-1, 2)[~np.resize(covered, len(passages))]
    first, second = np.concatenate([through_holes, *_links_between_slabs(slabs, cells, extent, memo)]).T
    inside = (first >= 0) & (second >= 0)
    region = components(int(slabs.first_cell[-1]), first[inside], second[inside])
    open_ends = _open_ends(slabs)
    open_ends[cell[beyond], (points[beyond, 0] > slabs.stations_m[slab[beyond]]).astype(int)] = True
    return Regions(slabs, cells, spread(np.diff(slabs.first_cell))[0], region, open_ends)


def _links_between_slabs(slabs: Slabs, cells: Objects, extent: Extent, memo: Memo) -> Iterator[Ints]:
    for gap, (aft, fore) in enumerate(pairwise(slabs.sections), 1):
        blocked = shadow(slabs.barriers_m[gap], *slabs.stations_m[gap - 1 : gap + 1])
        pairs = (
            memo.call((aft, fore, digest(blocked)), _links, aft, fore, blocked)
            + slabs.first_cell[gap - 1 : gap + 1]
        )
        if (
            not extent.stubs_m[0] - _THINNEST_SLAB_M / 2
            < slabs.ends_m[gap]
            < extent.stubs_m[1] + _THINNEST_SLAB_M / 2
        ):
            # Where a deck is cut a little before the shell, the spaces above and below it stay apart.
            outer = int(slabs.ends_m[gap] > extent.stubs_m[1])
            pairs = pairs[least_of_each(pairs[:, outer], -shapely.area(cells[pairs[:, 1 - outer]]))]
        yield pairs


def _open_ends(slabs: Slabs) -> Bools:
    """(cells, 2) whether no bulkhead closes a cell at the aft and at the fore end of the model."""
    found = np.zeros((slabs.first_cell[-1], 2), bool)
    for end, (slab, gap) in enumerate(((0, 0), (len(slabs.sections) - 1, -1))):
        limits = sorted((slabs.stations_m[slab], 1e6 * (2 * end - 1)))
        cells = slabs.sections[slab].clear_cells
        clear = _unshadowed(cells, shadow(slabs.barriers_m[gap], *limits))
        found[slabs.first_cell[slab] : slabs.first_cell[slab + 1], end] = shapely.area(
            clear
        ) > _OPEN_SHARE * shapely.area(cells)
    return found


def _unshadowed(shapes: Objects, shadows: Floats) -> Objects:
    hulls = shapely.convex_hull(shapely.linestrings(shadows))
    hulls = hulls[shapely.area(hulls) > 1e-8]
    # Most shadows of a curved shell fall on the shell itself.
    blocked = shapely.union_all(hulls[np.unique(shapely.STRtree(hulls).query(shapes, "intersects")[1])])
    return shapes if blocked.is_empty else shapely.difference(shapes, blocked)


def _are_covered(holes: Holes, beside: Ints, cells: Objects, plating: Plating, extent: Extent) -> Bools:
    """A manhole from a hold through a deck, a tank top or a hopper is taken to have a cover."""
    low, high = np.split(shapely.bounds(cells).reshape(-1, 4), 2, axis=1)
    is_hold = (high - low > (0.25 * extent.breadth_m, 0.25 * (extent.high_m - extent.low_m)[2])).all(axis=1)
    breadth = (plating.sheet_high_m - plating.sheet_low_m)[holes.sheet, 1] * (2 if extent.half else 1)
    level = np.abs(holes.normal[:, 2])
    is_boundary = np.where(level > 0.95, breadth > 0.4 * extent.breadth_m, level > 0.4)
    return is_boundary & np.append(is_hold, False)[beside].any(axis=1)


def _slab_ends(triangles_m: Floats, normals: Floats, patch: Ints, extent: Extent) -> Floats:
    """A slab ends wherever a patch does. Slabs are short where the plating tapers."""
    low, high = bounds(triangles_m[..., 0])
    aft, fore = extent.aft_m, max(extent.fore_m, extent.aft_m + 1e-3)
    events = np.unique(np.clip(np.concatenate([*bounds_of_each(patch, low, high), [aft, fore]]), aft, fore))
    crowd = np.append(0, np.cumsum(np.diff(events) > _THINNEST_SLAB_M))
    # A long run of close events is thinned out, not merged into one.
    crowd = labelled(crowd, (events - events[np.searchsorted(crowd, crowd)]) // (3 * _THINNEST_SLAB_M))
    ends = np.concatenate([[aft], (np.add(*bounds_of_each(crowd, events, events)) / 2)[1:-1], [fore]])
    slanted = (np.abs(normals[:, 0]) > 0.02) & (high - low > _THINNEST_SLAB_M)
    tapered = np.unique(in_ranges((ends[1:] + ends[:-1]) / 2, low[slanted], high[slanted])[1])
    counts = np.ones(len(ends) - 1, np.int64)
    counts[tapered] = np.ceil(np.diff(ends)[tapered] / _LONGEST_TAPERED_SLAB_M)
    slab, place = spread(counts)
    ends = np.append(ends[slab] + place * (np.diff(ends) / counts)[slab], fore)
    # Nothing lies beyond the last section to show what the plating there faces, so it stands near the end.
    near_ends = np.array([aft + _THINNEST_SLAB_M, fore - _THINNEST_SLAB_M])
    needed = np.isin([0, len(counts) - 1], tapered) & (np.diff(ends)[[0, -1]] > 2.5 * _THINNEST_SLAB_M)
    return np.sort(np.append(ends, near_ends[needed]))


def _slabs(triangles_m: Floats, normals: Floats, ends_m: Floats, sealed_gap_m: float, memo: Memo) -> Slabs:
    stations = (ends_m[1:] + ends_m[:-1]) / 2 + 1.37e-5
    low, high = bounds(triangles_m[..., 0])
    triangle, station = in_ranges(stations, low, high)
    station, segments = _merged(station, _sliced(triangles_m[triangle], stations[station]))
    sections = [
        memo.call(digest(segments[rows], sealed_gap_m), enclose, segments[rows], sealed_gap_m)
        for rows in groups(station, len(stations))
    ]
    facing = np.flatnonzero(np.abs(normals[:, 0]) > 1e-3)
    first = np.searchsorted(stations, low[facing])
    barrier, place = spread(np.searchsorted(stations, high[facing]) - first + 1)
    barriers = [
        triangles_m[facing[barrier[rows]]] for rows in groups(first[barrier] + place, len(stations) + 1)
    ]
    return Slabs(
        ends_m, stations, sections, barriers, np.cumsum([0, *(len(each.cells) for each in sections)])
    )


def _sliced(triangles_m: Floats, x_m: Floats) -> Floats:
    """The segment (y, z) in which each triangle crosses its station."""
    ahead, following = triangles_m[..., 0] - x_m[:, None], triangles_m[:, [1, 2, 0]]
    share = np.clip(ratio(ahead, ahead - ahead[:, [1, 2, 0]]), 0, 1)
    points = (triangles_m + share[..., None] * (following - triangles_m))[..., 1:]
    crossing = np.argsort((ahead > 0) == (ahead[:, [1, 2, 0]] > 0), axis=1, kind="stable")[:, :2]
    return np.take_along_axis(points, crossing[..., None], axis=1)


def _merged(station: Ints, segments: Floats) -> tuple[Ints, Floats]:
    """Segments in one line become one, so that the sections of a parallel body are all alike."""
    long_enough = norm(segments[:, 1] - segments[:, 0]) > 1e-6
    station, segments = station[long_enough], segments[long_enough]
    tangent = unit(segments[:, 1] - segments[:, 0])
    tangent *= np.sign(tangent @ (1.0, 0.0123))[:, None]
    aside = cross_2d(tangent, segments[:, 0])
    line = labelled(station, *np.round(tangent, 4).T, np.round(aside + 3e-5, 3))
    rows, low, high = merged_intervals(line, *bounds(dot(segments, tangent[:, None])), 0.01)
    foot = turned_left(tangent[rows]) * aside[rows, None]
    return station[rows], np.round(
        foot[:, None] + np.column_stack([low, high])[..., None] * tangent[rows, None], 4
    )


def _links(aft: Section, fore: Section, shadows: Floats) -> Ints:
    """(n, 2) the cells of two sections between which a straight passage runs."""
    if aft is fore:
        first = second = np.arange(len(aft.cells))
        common = aft.clear_cells
    else:
        first, second = shapely.STRtree(fore.clear_cells).query(aft.clear_cells, "intersects")
        common = shapely.intersection(aft.clear_cells[first], fore.clear_cells[second])
    clear = _unshadowed(common, shadows)
    untouched = shapely.area(clear) > 0.9 * np.minimum(
        shapely.area(aft.clear_cells[first]), shapely.area(fore.clear_cells[second])
    )
    passable = untouched | ~shapely.is_empty(shapely.buffer(clear, -_NARROWEST_PASSAGE_M / 2, quad_segs=2))
    return np.column_stack([first, second])[passable]
