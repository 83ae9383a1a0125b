"""Where the plane at one x cuts plates and bars. Points are (y, z) in metres."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from freecad_rules.geometry.arrays import cross_2d, dot, norm, unit
from freecad_rules.geometry.hull.continuity import IN_LINE_M
from freecad_rules.geometry.hull.framework import Framework, rows_of
from freecad_rules.geometry.profiles import outline
from freecad_rules.model.columns import Columns, Objects, objects
from freecad_rules.rules.inputs import Floats, Ints

_STRAIGHT_M = 2e-4
_MIRROR = np.array([-1.0, 1.0])


@dataclass(frozen=True, eq=False)
class PlateCuts(Columns):
    """One row per unbroken line."""

    member: Ints
    moulded: Objects
    middle: Objects  # along the middle of the thickness

    def polygons(self, thickness_mm: Floats) -> Objects:
        """The thickness is given per member of the structure."""
        half = thickness_mm[self.member] / 2e3
        return shapely.buffer(self.middle, half, cap_style="flat", join_style="mitre")

    def with_middle(self, middle: Objects) -> "PlateCuts":
        """What remains when each middle line is replaced by some pieces of it, or none."""
        lines, rows = shapely.get_parts(middle, return_index=True)
        return replace(self.take(rows), middle=lines).take(shapely.length(lines) > _STRAIGHT_M)

    def and_mirror_image(self) -> "PlateCuts":
        other = self.take(np.abs(shapely.bounds(self.moulded)[:, ::2]).max(axis=1) > IN_LINE_M)
        image = PlateCuts(other.member, _mirrored(other.moulded), _mirrored(other.middle))
        return PlateCuts.joined([self, image])


@dataclass(frozen=True, eq=False)
class BarCuts(Columns):
    member: Ints
    profile: Objects
    foot_m: Floats
    flange: Floats  # the profile's u and v axes
    web: Floats
    outline: Objects  # the gross polygon

    def polygons(self, deduction_mm: Floats) -> Objects:
        """The deduction is given per member of the structure."""
        return _placed(self.profile, deduction_mm[self.member], self.foot_m, self.flange, self.web)

    def and_mirror_image(self) -> "BarCuts":
        left, right = shapely.bounds(self.outline)[:, ::2].T
        other = self.take((left > IN_LINE_M / 2) | (right < -IN_LINE_M / 2))
        foot, flange, web = (vector * _MIRROR for vector in (other.foot_m, other.flange, other.web))
        image = BarCuts(other.member, other.profile, foot, flange, web, _mirrored(other.outline))
        return BarCuts.joined([self, image])


def _mirrored(geometries: Objects) -> Objects:
    return shapely.transform(geometries, lambda points: points * _MIRROR)


def _placed(profiles: Objects, deductions_mm: Floats, foot_m: Floats, flange: Floats, web: Floats) -> Objects:
    outlines = objects(list(map(outline, profiles, deductions_mm.tolist())))
    points, row = shapely.get_coordinates(outlines, return_index=True)
    offsets = points[:, :1] * flange[row] + points[:, 1:] * web[row]
    return shapely.set_coordinates(outlines, foot_m[row] + offsets / 1e3)


def cut_plates(frame: Framework, members: Ints, x_m: float) -> PlateCuts:
    rows = rows_of(frame.triangle_member, members)
    is_ahead = frame.mesh.vertices_m[frame.mesh.triangles[rows], 0] > x_m
    crossing = is_ahead.any(axis=1) & ~is_ahead.all(axis=1)
    rows, is_ahead = rows[crossing], is_ahead[crossing].astype(np.int8)
    if not len(rows):
        return PlateCuts(rows, objects([]), objects([]))
    corners, each = frame.mesh.vertices_m[frame.mesh.triangles[rows]], np.arange(len(rows))
    change = np.roll(is_ahead, -1, axis=1) - is_ahead
    out, back = change.argmax(axis=1), change.argmin(axis=1)
    # Both triangles at an edge work from its aft end, so that they find the very same point.
    start = _crossing(corners[each, out], corners[each, (out + 1) % 3], x_m)
    end = _crossing(corners[each, (back + 1) % 3], corners[each, back], x_m)
    owners, owner = np.unique(frame.triangle_member[rows], return_inverse=True)
    segments = shapely.multilinestrings(np.stack([start, end], axis=1), indices=owner)
    lines, row = shapely.get_parts(shapely.line_merge(segments, directed=True), return_index=True)
    lines = shapely.simplify(_corners_only(lines), _STRAIGHT_M, preserve_topology=False)
    cuts = PlateCuts(owners[row], lines, lines).take(shapely.length(lines) > _STRAIGHT_M)
    return replace(cuts, middle=_shifted(cuts.moulded, frame.offset_mm[cuts.member] / 1e3))


def _corners_only(lines: Objects) -> Objects:
    """Without the points on the mesh's diagonals, which would make like sections differ from x to x."""
    points, row = shapely.get_coordinates(lines, return_index=True)
    before, after = points[1:-1] - points[:-2], points[2:] - points[1:-1]
    bend = np.abs(cross_2d(before, after))
    in_line = (bend < 3e-7 * norm(before + after)) & (bend < 1e-3 * dot(before, after))
    keep = np.ones(len(points), dtype=bool)
    keep[1:-1] = ~in_line | (row[:-2] != row[2:])
    return shapely.linestrings(points[keep], indices=row[keep]) if len(lines) else lines


def _crossing(aft: Floats, fore: Floats, x_m: float) -> Floats:
    share = (x_m - aft[:, :1]) / (fore[:, :1] - aft[:, :1])
    return (aft[:, 1:] + share * (fore - aft)[:, 1:]).round(7)


def _shifted(lines: Objects, distance_m: Floats) -> Objects:
    """Each line moved to its left, which is the side of its plate's normal."""
    points, row = shapely.get_coordinates(lines, return_index=True)
    steps = unit(np.diff(points, axis=0)) * (np.diff(row) == 0)[:, None]
    before, after = np.vstack([[0, 0], steps]), np.vstack([steps, [0, 0]])
    tangent = unit(before[: len(points)] + after[: len(points)])
    cosine = np.maximum(np.sum(tangent * before, axis=1), np.sum(tangent * after, axis=1)).clip(0.25)
    left = tangent[:, ::-1] * _MIRROR * (distance_m[row] / cosine)[:, None]
    return shapely.set_coordinates(lines.copy(), points + left)


def cut_bars(frame: Framework, members: Ints, x_m: float) -> BarCuts:
    """A bar that runs askew keeps its own profile: the slanting cut is larger, but no stronger."""
    start = rows_of(frame.point_member, members)
    start = start[:-1][np.diff(frame.point_member[start]) == 0]
    x = frame.points_m[:, 0]
    start = start[(x[start] > x_m) != (x[start + 1] > x_m)]
    share = ((x_m - x[start]) / (x[start + 1] - x[start]))[:, None]
    foot, web, flange = (
        values[start, 1:] + share * (values[start + 1, 1:] - values[start, 1:])
        for values in (frame.points_m, frame.webs, frame.flanges)
    )
    member = frame.point_member[start]
    foot, web = foot + web * frame.offset_mm[member, None] / 1000, unit(web)
    square = web[:, ::-1] * _MIRROR
    square *= np.where(np.sum(square * flange, axis=1, keepdims=True) < 0, -1, 1)
    bars, first_bar = frame.structure.bars, len(frame.structure.plates)
    profiles = objects([bars[index - first_bar].profile for index in member.tolist()])
    return BarCuts(
        member, profiles, foot, square, web, _placed(profiles, np.zeros(len(foot)), foot, square, web)
    )


def segments_of(lines: Objects) -> tuple[Floats, Ints]:
    """The ends of every straight piece, shape (n, 2, 2), and the line that it is in."""
    points, row = shapely.get_coordinates(lines, return_index=True)
    inside = np.flatnonzero(np.diff(row) == 0)
    return np.stack([points[inside], points[inside + 1]], axis=1), row[inside]
