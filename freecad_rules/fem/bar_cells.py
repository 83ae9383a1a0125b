"""Bars in the mesh: a stiffener is a shell web with a rod on top, and a face plate or a pillar is a rod."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from freecad_rules.assessment.survey import Survey
from freecad_rules.fem.cells import Cells, Fineness, Pieces, Wall, is_web
from freecad_rules.fem.troughs import Troughs, troughs_of
from freecad_rules.geometry.arrays import cross, norm, unit
from freecad_rules.geometry.profiles import properties
from freecad_rules.model.members import LEAST_NET_MM, Bar
from freecad_rules.rules.inputs import Floats, Ints

# The middle of a bulb lies at about this share of its height.
_BULB_SHARE = 0.93
_LEAST_ROD_MM2 = 5.0
# The member, the span, the wall, the thickness in mm, and the points along both edges.
_Strip = tuple[int, int, Wall, float, Floats, Floats]


@dataclass(frozen=True, eq=False)
class Line:
    """A rod joins all nodes along `points_m`. As a strip of shells it would be `across_m` wide at each."""

    member: int
    span: int
    area_mm2: float
    points_m: Floats
    across_m: Floats


def stiffener_pieces(
    survey: Survey, rows: Ints, deduction_mm: Floats, fineness: Fineness, every_web: bool = False
) -> tuple[Pieces, list[Line]]:
    """Unless `every_web` is asked for, low stiffeners and those on unloaded webs are rods only."""
    spans, troughs = survey.layout.spans, troughs_of(survey)
    strips: list[_Strip] = []
    # What stiffens an unloaded web only against buckling needs no depth of its own.
    on_web = np.append(is_web(survey.layout.panels), True)[spans.panels].all(axis=1)
    on_web &= spans.panels.max(axis=1) >= 0
    lines, seen = [], set()
    for row in rows.tolist():
        member = int(survey.span_members[row])
        bar = survey.structure.bars[spans.bar[row]]
        # A span that a tank covers in part has a row for each pair of sides.
        if (key := (member, spans.middle_m[row].tobytes())) in seen:
            continue
        seen.add(key)
        feet = _stations(spans.path_m[row], fineness)
        webs = _web_directions(bar, feet, spans.web_direction[row])
        if troughs.foot_mm[member]:
            walls = _trough_walls(bar, troughs.take(member), deduction_mm[member], feet, webs)  # type: ignore[arg-type]
            strips += [(member, row, *wall) for wall in walls]
            continue
        height_mm, web_mm2, rod_mm2 = _web_and_rod(bar, float(deduction_mm[member]))
        lowest_mm = 1200 * fineness.gap_m
        if every_web:
            height_mm = max(height_mm, lowest_mm)
        elif on_web[row] or height_mm < lowest_mm:
            height_mm, web_mm2, rod_mm2 = 0.0, 0.0, web_mm2 + rod_mm2
        tops = feet + webs * height_mm / 1000
        if web_mm2:
            tops = _sniped(bar, feet, tops)
            # Our own analyses judge one cell over the depth; a user's fine mesh needs more.
            count = int(fineness.divisions(np.array(height_mm / 1000))) if every_web else 1
            edges = [feet + share * (tops - feet) for share in np.linspace(0, 1, count + 1)]
            strips += [(member, row, Wall.WEB, web_mm2 / height_mm, *pair) for pair in pairwise(edges)]
        if rod_mm2 > _LEAST_ROD_MM2:
            across = unit(cross(webs, np.gradient(feet, axis=0))) * max(bar.profile.flange_width_mm, 1) / 1000
            lines.append(Line(member, row, rod_mm2, tops, across))
    return _pieces(strips), lines


def strip_pieces(survey: Survey, lines: list[Line], fineness: Fineness) -> Pieces:
    """Shells with the area of each rod: a strip centred on it, or for a pillar two that cross."""
    strips: list[_Strip] = []
    for line in lines:
        points = line.points_m if line.span >= 0 else _stations(line.points_m, fineness)
        width_m = max(norm(line.across_m).max(), 3 * fineness.gap_m)
        nearest = np.argmin(norm(points[:, None] - line.points_m), axis=1)
        sides = [unit(line.across_m[nearest])]
        if survey.scantlings.kind[line.member] == "pillar":
            sides.append(unit(cross(sides[0], np.gradient(points, axis=0))))
        thickness_mm, count = (
            line.area_mm2 / (1000 * width_m * len(sides)),
            int(fineness.divisions(np.array(width_m / 2))),
        )
        for side in sides:
            edges = [points + share * width_m * side for share in np.linspace(-0.5, 0.5, 2 * count + 1)]
            strips += [(line.member, line.span, Wall.FLANGE, thickness_mm, *pair) for pair in pairwise(edges)]
    return _pieces(strips)


def _pieces(strips: list[_Strip]) -> Pieces:
    counts = [len(strip[4]) - 1 for strip in strips]
    members, spanned, wall = (np.repeat([s[i] for s in strips], counts).astype(np.int64) for i in range(3))
    cells = Cells(members, np.full(len(wall), -1), spanned, wall, np.repeat([s[3] for s in strips], counts))
    corners = [np.stack([one[:-1], one[1:], other[1:], other[:-1]], axis=1) for *_, one, other in strips]
    return Pieces.of_quadrilaterals(cells, np.concatenate([np.empty((0, 4, 3)), *corners]))


def rod_line(survey: Survey, member: int, deduction_mm: float) -> Line:
    """A pillar's axis, or the line where a face plate meets its web."""
    bar = survey.structure.bars[member - len(survey.structure.plates)]
    section = properties(bar.profile, deduction_mm)
    centred = bar.kind == "pillar" or bar.profile.kind == "flat"
    points_m = bar.trace_m + centred * bar.web_direction * section.centroid_v_mm / 1000
    across = (
        bar.web_direction * bar.profile.height_mm
        if centred
        else bar.flange_direction * max(bar.profile.flange_width_mm, 1)
    )
    return Line(member, -1, section.area_mm2, points_m, across / 1000)


def _stations(path_m: Floats, fineness: Fineness) -> Floats:
    along = np.append(0, np.cumsum(norm(np.diff(path_m, axis=0))))
    stops = np.linspace(0, along[-1], int(fineness.lengthwise(along[-1])) + 1)
    return np.column_stack([np.interp(stops, along, column) for column in path_m.T])


def _web_directions(bar: Bar, feet_m: Floats, at_middle: Floats) -> Floats:
    if np.ptp(bar.web_direction, axis=0).max() < 1e-3:
        return np.tile(at_middle, (len(feet_m), 1))
    starts, steps = bar.trace_m[:-1], np.diff(bar.trace_m, axis=0)
    offsets = feet_m[:, None] - starts
    shares = np.clip((offsets * steps).sum(axis=2) / np.maximum(norm(steps) ** 2, 1e-12), 0, 1)
    nearest = np.argmin(norm(offsets - shares[..., None] * steps), axis=1)
    share = shares[np.arange(len(feet_m)), nearest, None]
    return unit((1 - share) * bar.web_direction[nearest] + share * bar.web_direction[nearest + 1])


def _web_and_rod(bar: Bar, deduction_mm: float) -> tuple[float, float, float]:
    """The web's height and area, and the rod's area, that keep the profile's area and centroid."""
    profile, section = bar.profile, properties(bar.profile, deduction_mm)
    height = section.top_mm - max(profile.flange_thickness_mm - deduction_mm, 0) / 2
    if profile.kind == "bulb":
        height = _BULB_SHARE * section.top_mm
    web = section.area_mm2 * float(np.clip(2 * (1 - section.centroid_v_mm / height), 0.05, 1))
    return height, web, section.area_mm2 - web


def _sniped(bar: Bar, feet_m: Floats, tops_m: Floats) -> Floats:
    """A sniped end leans back, clear of the member that it stops at."""
    tops_m = tops_m.copy()
    for end, inner, sniped in ((0, 1, bar.sniped[0]), (-1, -2, bar.sniped[1])):
        if sniped and norm(feet_m[end] - bar.trace_m[end]) < 0.2:
            tops_m[end] += 0.35 * (feet_m[inner] - feet_m[end])
    return tops_m


def _trough_walls(
    bar: Bar, trough: Troughs, deduction_mm: float, feet_m: Floats, webs: Floats
) -> list[tuple[Wall, float, Floats, Floats]]:
    aside = unit(cross(webs, np.gradient(feet_m, axis=0))) / 2000
    tops = feet_m + webs * trough.height_mm / 1000
    feet, corners = (
        [middle + sign * aside * width for sign in (-1, 1)]
        for middle, width in ((feet_m, trough.foot_mm), (tops, trough.flange_mm))
    )
    web_mm, flange_mm = (
        max(float(size) - deduction_mm, LEAST_NET_MM)
        for size in (bar.profile.web_thickness_mm, trough.flange_thickness_mm)
    )
    return [
        (Wall.WEB, web_mm, feet[0], corners[0]),
        (Wall.FLANGE, flange_mm, corners[0], corners[1]),
        (Wall.OTHER_WEB, web_mm, corners[1], feet[1]),
    ]
