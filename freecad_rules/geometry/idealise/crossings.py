"""What each stiffener meets on its way, and which of that supports it."""

from dataclasses import dataclass

import numpy as np
import shapely

from freecad_rules.geometry.arrays import (
    bounds,
    bounds_of_each,
    cross,
    cross_2d,
    dot,
    groups,
    labelled,
    least_of_each,
    norm,
    overlapping,
    ratio,
    unit,
)
from freecad_rules.geometry.idealise.bars import END_GAP_M, Bars
from freecad_rules.geometry.idealise.fields import Cut
from freecad_rules.geometry.idealise.plating import Plating
from freecad_rules.geometry.idealise.sheets import placed
from freecad_rules.geometry.idealise.supports import SHORTEST_WEB_M, Lines
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Edge
from freecad_rules.rules.inputs import Bools, Floats, Ints

# How many times the stiffener's depth a web, or another stiffener, needs to support it.
_WEB_DEPTH_RATIO = 1.5
_STIFFENER_DEPTH_RATIO = 2.0


@dataclass(frozen=True, eq=False)
class Crossings(Columns):
    bar: Ints
    along_m: Floats  # it may lie a little beyond the bar's ends
    primary: Bools  # it supports the stiffener anywhere; the others only at an end
    holds: Bools  # the stiffener is supported here; known once its ends are
    # It moves along the bar by this plate's offset times this factor.
    offset_plate: Ints
    offset_factor: Floats


def find_crossings(plating: Plating, lines: Lines, bars: Bars, cuts: list[Cut]) -> Crossings:
    own, other, share, in_line = _meeting_lines(plating, lines)
    segment = lines.segment[own]
    bar = bars.segments.bar[segment]
    along = lines.along_m[own, 0] + share * (lines.along_m[own, 1] - lines.along_m[own, 0])
    other_bar = np.where(lines.segment[other] >= 0, bars.segments.bar[lines.segment[other]], -1)
    point = bars.point_at(segment, along)
    primary = np.zeros(len(own), bool)
    by_plate = np.flatnonzero((lines.facet[other] >= 0) & ~in_line)
    depth = np.maximum(_WEB_DEPTH_RATIO * bars.height_m[bar], bars.height_m[bar] + 0.1)
    primary[by_plate] = _is_deep(plating, cuts, lines.take(other[by_plate]), point[by_plate], depth[by_plate])
    by_stiffener = np.flatnonzero(lines.kind[other] == Edge.STIFFENER)
    primary[by_stiffener] = _is_stronger(
        bars, lines.segment[other[by_stiffener]], bar[by_stiffener], point[by_stiffener]
    )
    plate, factor = np.zeros(len(own), np.int64), np.zeros(len(own))
    facet = lines.facet[other[by_plate]]
    plate[by_plate] = plating.facets.plate[facet]
    factor[by_plate] = np.clip(
        ratio(np.ones(1), dot(plating.facets.normal[facet], bars.segments.tangent[segment[by_plate]])), -4, 4
    )
    return Crossings(bar, along, primary, primary, plate, factor).take(other_bar != bar)


def _meeting_lines(plating: Plating, lines: Lines) -> tuple[Ints, Ints, Floats, Bools]:
    """A stiffener's line, another of its sheet, the share of the first where they meet, and if end to end."""
    low, high = bounds(lines.ends)
    # With the sheets side by side, one search serves them all.
    shift = np.outer(plating.sheet_of_flat[lines.flat], (0, high[:, 1].max(initial=0) + 10))
    stiffener = _without_repeats(plating, lines, np.flatnonzero(lines.kind == Edge.STIFFENER))
    margin = 2 * END_GAP_M
    own, other = overlapping(
        (low + shift - margin)[stiffener], (high + shift + margin)[stiffener], low + shift, high + shift
    )
    own = stiffener[own]
    steps = lines.ends[:, 1] - lines.ends[:, 0]
    lengths, apart = norm(steps), lines.ends[other, 0] - lines.ends[own, 0]
    sine = cross_2d(steps[own], steps[other])
    share, other_share = ratio(cross_2d(apart, steps[other]), sine), ratio(cross_2d(apart, steps[own]), sine)
    meets = (np.abs(sine) > 0.25 * lengths[own] * lengths[other]) & (lines.kind[other] != Edge.CUT)
    for line, at, gap in ((own, share, END_GAP_M), (other, other_share, 1.5 * END_GAP_M)):
        meets &= (np.abs(at - 0.5) - 0.5) * lengths[line] < gap
    # A girder may stand against the plating in line with the stiffener.
    rest = np.flatnonzero(
        ~meets & (lines.facet[other] >= 0) & (np.abs(sine) < 0.1 * lengths[own] * lengths[other])
    )
    tangent, ends = unit(steps[own[rest]])[:, None], lines.ends[other[rest]] - lines.ends[own[rest], :1]
    low, high = bounds(dot(ends, tangent))
    ahead = low > lengths[own[rest]] / 2
    share[rest] = np.where(ahead, low, high) / lengths[own[rest]]
    in_line = np.zeros(len(own), bool)
    in_line[rest] = (bounds(np.abs(cross_2d(ends, tangent)))[0] < 0.06) & (
        np.abs(share[rest] - ahead) * lengths[own[rest]] < END_GAP_M
    )
    meets |= in_line
    return own[meets], other[meets], share[meets], in_line[meets]


def _without_repeats(plating: Plating, lines: Lines, rows: Ints) -> Ints:
    """The end of a stiffener also touches the next flat of its sheet, where it is measured a little off."""
    along = lines.along_m[rows]
    group = labelled(lines.segment[rows], plating.sheet_of_flat[lines.flat[rows]])
    longest = least_of_each(group, along[:, 0] - along[:, 1])[group]
    within = (along[:, 0] >= along[longest, 0]) & (along[:, 1] <= along[longest, 1])
    return rows[~within | (longest == np.arange(len(rows)))]


def _is_deep(plating: Plating, cuts: list[Cut], lines: Lines, point_m: Floats, depth_m: Floats) -> Bools:
    """Whether the plating that holds each line reaches `depth_m` from the point, and is no mere bracket."""
    facets, facet = plating.facets, lines.facet
    sheet, tangent = plating.sheet_of_facet[facet], unit(lines.ends_m[:, 1] - lines.ends_m[:, 0])
    away = cross(facets.normal[facet], tangent) * depth_m[:, None]
    probes = placed(
        plating.flats, plating.flat_of_facet[facet], np.stack([point_m + away, point_m - away], axis=1)
    )
    deep = np.zeros(len(lines), bool)
    for cut, rows in zip(cuts, groups(sheet, len(cuts)), strict=True):
        if len(rows):
            deep[rows] = shapely.contains_xy(cut.reached, probes[rows, :, 0], probes[rows, :, 1]).any(axis=1)
    plate_low, plate_high = bounds_of_each(facets.plate, *bounds(facets.corners_m))
    plate = np.searchsorted(np.unique(facets.plate), facets.plate[facet])
    size = np.maximum((plating.sheet_high_m - plating.sheet_low_m)[sheet], (plate_high - plate_low)[plate])
    return deep & (dot(size, np.abs(tangent)) >= SHORTEST_WEB_M) & ~facets.is_bracket[facet]


def _is_stronger(bars: Bars, segment: Ints, weaker: Ints, point_m: Floats) -> Bools:
    """Whether the stiffener of each segment is far deeper than the other, and passes it without ending."""
    segments, bar = bars.segments, bars.segments.bar[segment]
    along = segments.along_m[segment, 0] + dot(
        point_m - segments.ends_m[segment, 0], segments.tangent[segment]
    )
    passes = (along > 2 * END_GAP_M) | (bars.next_end[2 * bar] >= 0)
    passes &= (along < bars.length_m[bar] - 2 * END_GAP_M) | (bars.next_end[2 * bar + 1] >= 0)
    return passes & (bars.height_m[bar] >= _STIFFENER_DEPTH_RATIO * bars.height_m[weaker])
