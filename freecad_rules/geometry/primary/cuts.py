"""Cuts through the webs, square to the plating that they stand on, at short steps along it.

All work is done in the plane of each web. The planes lie side by side on one sheet, far apart.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import (
    bounds,
    bounds_of_each,
    cross,
    cross_2d,
    dot,
    firsts,
    labelled,
    least_of_each,
    merged_intervals,
    norm,
    overlapping_in_batches,
    ratio,
    spread,
    turned_left,
    unit,
)
from freecad_rules.geometry.primary.plating import TOUCH_M, Plating
from freecad_rules.model.columns import Columns
from freecad_rules.rules.inputs import Bools, Floats, Ints

STEP_M = 0.2
_DEEPEST_M = 6.0
_LARGEST_OPENING_M = 1.25
_DEEPEST_SLOT_M = 0.6
# A girder goes on for at most this far through a corner that has no free edge.
_CORNER_M = 1.6
# Steps start here, so that none falls on a round coordinate, where edges lie.
_FIRST_STEP_M = 0.0137
_APART_M = 2000.0


@dataclass(frozen=True, eq=False)
class Planes(Columns):
    axes: Floats  # (n, 3, 3): two directions in the plane, then its normal
    offset_m: Floats

    def flat(self, plane: Ints, points_m: Floats) -> Floats:
        """(n, k, 3) points in the ship as (n, k, 2) on the sheet."""
        flat = points_m @ self.axes[plane, :2].swapaxes(1, 2)
        flat[..., 0] += _APART_M * plane[:, None]
        return flat

    def direction(self, plane: Ints, flat: Floats) -> Floats:
        return flat[:, :1] * self.axes[plane, 0] + flat[:, 1:] * self.axes[plane, 1]

    def placed(self, plane: Ints, flat: Floats) -> Floats:
        inside = self.direction(plane, flat - np.outer(_APART_M * plane, (1, 0)))
        return inside + self.offset_m[plane, None] * self.axes[plane, 2]


@dataclass(frozen=True, eq=False)
class Cuts(Columns):
    plane: Ints
    point: Floats  # (n, 2) on the plating
    rise: Floats  # (n, 2)
    plating: Ints
    face: Ints
    depth_m: Floats  # to the face plate or the free edge; inf where the web ends on other plating
    overall_m: Floats  # with any bracket
    opening_m: Floats
    attached: Bools  # neither at a slot, nor through a bracket alone


class Sheet:
    """The webs, the traces of the walls that cross them, and their face plates."""

    def __init__(self, plating: Plating) -> None:
        self.plating, panels = plating, plating.panels
        webs = np.flatnonzero(plating.is_web)
        self.planes, plane = _planes(panels.normal[webs], panels.centre_m[webs])
        self.plane_of = np.full(len(panels), -1)
        self.plane_of[webs] = plane
        seeds = webs[(plating.may_be_girder & (plating.kind == "plate"))[webs]]
        seeds = seeds[
            least_of_each(labelled(panels.plate[seeds], self.plane_of[seeds]), np.zeros(len(seeds)))
        ]
        margin = _CORNER_M * (1 - np.abs(panels.normal[seeds])) + TOUCH_M
        low, high = plating.plate_low_m[seeds] - margin, plating.plate_high_m[seeds] + margin
        seed, row = plating.near(low, high)
        plane = self.plane_of[seeds[seed]]
        once = least_of_each(labelled(plane, row), np.zeros(len(row)))
        plane, row = plane[once], row[once]
        own = self.plane_of[row] == plane
        owner, triangles = plating.triangles(row[own])
        self.web_panel, self.webs = row[own][owner], self.planes.flat(plane[own][owner], triangles)
        crossing = plating.is_wall[row] & (np.abs(dot(panels.normal[row], self.planes.axes[plane, 2])) < 0.85)
        self.wall_plane, self.wall_panel, self.walls = self._traces(plane[crossing], row[crossing])
        faces = plating.faces.take(plating.is_web[plating.faces.panel])
        plane = self.plane_of[faces.panel]
        once = least_of_each(labelled(plane, faces.member, *faces.ends_m[:, 0].T), np.zeros(len(plane)))
        self.face_member, self.faces = faces.member[once], self.planes.flat(plane[once], faces.ends_m[once])

    def _traces(self, plane: Ints, rows: Ints) -> tuple[Ints, Ints, Floats]:
        """Taken just to each side of the web, since plating may end at it."""
        owner, triangles = self.plating.triangles(rows)
        plane, rows = plane[owner], rows[owner]
        above = dot(triangles, self.planes.axes[plane, 2][:, None]) - self.planes.offset_m[plane, None]
        above = np.concatenate([above - 0.031, above + 0.031])
        crossed = (above > 0) != (above[:, [1, 2, 0]] > 0)
        cut, edge = np.nonzero(crossed)
        triangle, following = cut % max(len(rows), 1), (edge + 1) % 3
        share = above[cut, edge] / (above[cut, edge] - above[cut, following])
        start = triangles[triangle, edge]
        ends = (start + share[:, None] * (triangles[triangle, following] - start)).reshape(-1, 2, 3)
        triangle = triangle[::2]
        return plane[triangle], rows[triangle], self.planes.flat(plane[triangle], ends)

    def through_webs(self, point: Floats, way: Floats, reach_m: float) -> tuple[Ints, Ints, Floats, Floats]:
        """Where rays pass over webs: the ray, the panel, and the distances in and out."""
        batches = _candidates(point, way, 0.0, reach_m, self.webs)
        passes = (self._passes(point, way, *batch) for batch in batches)
        ray, panel, enters, leaves = map(np.concatenate, zip(*passes, strict=True))
        return ray, panel, enters, leaves

    def _passes(
        self, point: Floats, way: Floats, ray: Ints, triangle: Ints
    ) -> tuple[Ints, Ints, Floats, Floats]:
        corners = self.webs[triangle] - point[ray, None]
        aside, along = cross_2d(way[ray, None], corners), dot(corners, way[ray, None])
        next_aside, next_along = aside[:, [1, 2, 0]], along[:, [1, 2, 0]]
        crossed = (aside > 0) != (next_aside > 0)
        at = along + ratio(aside, aside - next_aside) * (next_along - along)
        enters, leaves = bounds(np.where(crossed, at, np.inf))[0], bounds(np.where(crossed, at, -np.inf))[1]
        keep = leaves > np.maximum(enters, 1e-3)
        return ray[keep], self.web_panel[triangle[keep]], np.maximum(enters[keep], 0), leaves[keep]


def _planes(normals: Floats, centres_m: Floats) -> tuple[Planes, Ints]:
    main = np.abs(normals).argmax(axis=1)
    normals = normals * np.sign(normals[np.arange(len(main)), main])[:, None]
    family = labelled(*np.round(normals.T * 25))
    normals = normals[least_of_each(family, np.zeros(len(family)))][family]
    offsets = dot(normals, centres_m)
    order = np.lexsort((offsets, family))
    starts = firsts(family[order]) | (np.diff(offsets[order], prepend=-np.inf) > TOUCH_M / 2)
    plane = np.empty(len(order), np.int64)
    plane[order] = np.cumsum(starts) - 1
    first = order[starts]
    normal = normals[first]
    one = unit(cross(np.eye(3)[(main[first] + 2) % 3], normal))
    return Planes(np.stack([one, cross(normal, one), normal], axis=1), offsets[first]), plane


def _candidates(
    point: Floats, way: Floats, start_m: float, stop_m: float, shapes: Floats
) -> Iterator[tuple[Ints, Ints]]:
    ends = point + start_m * way, point + stop_m * way
    return overlapping_in_batches(np.minimum(*ends), np.maximum(*ends), *bounds(shapes))


def crossings(
    point: Floats, way: Floats, start_m: float, stop_m: float, lines: Floats
) -> tuple[Ints, Ints, Floats]:
    """Where rays cross lines at more than 30°: the ray, the line and the distance."""
    ray, line = map(np.concatenate, zip(*_candidates(point, way, start_m, stop_m, lines), strict=True))
    start, step = lines[line, 0] - point[ray], lines[line, 1] - lines[line, 0]
    sine = cross_2d(way[ray], step)
    along, share = ratio(cross_2d(start, step), sine), ratio(cross_2d(start, way[ray]), sine)
    hit = (np.abs(sine) > 0.5 * norm(step)) & (np.abs(share - 0.5) < 0.5 + 1e-6)
    hit &= (along >= start_m) & (along <= stop_m)
    return ray[hit], line[hit], along[hit]


def first_crossing(
    point: Floats, way: Floats, start_m: float, stop_m: float, lines: Floats
) -> tuple[Floats, Ints]:
    ray, line, along = crossings(point, way, start_m, stop_m, lines)
    first = least_of_each(ray, along)
    distance, which = np.full(len(point), np.inf), np.full(len(point), -1)
    distance[ray[first]], which[ray[first]] = along[first], line[first]
    return distance, which


def _steps(sheet: Sheet) -> tuple[Ints, Floats, Floats]:
    """Points along the walls, once for each side: the trace, the point and the way out of the wall."""
    lines = sheet.walls
    step = lines[:, 1] - lines[:, 0]
    axis = (np.abs(step[:, 1]) > 1.001 * np.abs(step[:, 0])).astype(np.int64)
    places = lines[np.arange(len(lines)), :, axis]
    first, last = (np.ceil((bound - _FIRST_STEP_M) / STEP_M).astype(np.int64) for bound in bounds(places))
    line, place = spread(last - first)
    number, axis = first[line] + place, axis[line]
    share = (number * STEP_M + _FIRST_STEP_M - places[line, 0]) / (places[line, 1] - places[line, 0])
    point = lines[line, 0] + share[:, None] * step[line]
    level = np.round(point[np.arange(len(line)), 1 - axis] / 0.1 + 0.27)
    once = least_of_each(labelled(axis, number, level), np.zeros(len(line)))
    line, point = line[once], point[once]
    way = turned_left(unit(step[line]))
    return np.tile(line, 2), np.tile(point, (2, 1)), np.concatenate([way, -way])


def find_cuts(sheet: Sheet) -> tuple[Cuts, Ints, Ints]:
    """The cuts, and the pairs (cut, panel) of the web panels that each passes through."""
    line, point, way = _steps(sheet)
    ray, panel, enters, leaves = sheet.through_webs(point, way, _DEEPEST_M)
    gap = np.full(len(point), np.inf)
    np.minimum.at(gap, ray, np.where(leaves > TOUCH_M, enters, np.inf))
    kept = gap < _DEEPEST_SLOT_M
    line, point, way, gap = line[kept], point[kept], way[kept], gap[kept]
    rows = kept[ray]
    ray, panel, enters, leaves = (np.cumsum(kept) - 1)[ray[rows]], panel[rows], enters[rows], leaves[rows]

    wall, _ = first_crossing(point, way, TOUCH_M, _DEEPEST_M, sheet.walls)
    face_m, face = first_crossing(point, way, TOUCH_M, _DEEPEST_M, sheet.faces)
    solid = _reach_m(ray, enters, leaves, TOUCH_M)
    holed = np.minimum(_reach_m(ray, enters, leaves, _LARGEST_OPENING_M), wall)
    faced = face_m < np.minimum(holed + 2 * TOUCH_M, wall)
    closed = ~faced & ((holed > wall - 2 * TOUCH_M) | (holed >= _DEEPEST_M))
    depth = np.where(faced, np.minimum(face_m, holed), holed)
    run, start, stop = merged_intervals(ray, enters, leaves, TOUCH_M)
    steel = np.minimum(stop, depth[ray[run]]) - np.where(start < TOUCH_M, 0, start)
    opening = depth - np.bincount(ray[run], np.maximum(steel, 0), len(point))
    within = np.flatnonzero(enters < depth[ray] - TOUCH_M / 2)
    within = within[least_of_each(labelled(ray[within], panel[within]), enters[within])]
    on_plate = sheet.plating.kind[panel[within]] == "plate"
    cuts = Cuts(
        plane=sheet.wall_plane[line],
        point=point,
        rise=way,
        plating=sheet.wall_panel[line],
        face=np.where(faced, np.append(sheet.face_member, -1)[face], -1),
        depth_m=np.where(closed, np.inf, depth),
        overall_m=np.where(closed, np.inf, np.maximum(np.minimum(solid, wall), depth)),
        opening_m=np.where(opening > 0.01, opening, 0),
        attached=(gap < TOUCH_M) & (np.bincount(ray[within], on_plate, len(point)) > 0),
    )
    return cuts, ray[within], panel[within]


def _reach_m(ray: Ints, enters: Floats, leaves: Floats, gap_m: float) -> Floats:
    """How far each ray goes over webs, passing gaps up to this size."""
    run, _, stop = merged_intervals(ray, enters, leaves, gap_m)
    return bounds_of_each(ray[run], stop, stop)[0] if len(run) else stop
