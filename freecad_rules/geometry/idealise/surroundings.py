"""What lies beside each stretch of a stiffener: its panels and its brackets."""

from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import (
    bounds,
    chopped,
    cross,
    dot,
    in_ranges,
    labelled,
    least_of_each,
    merged_intervals,
    overlapping,
    ratio,
    spread,
    turned_left,
    unit,
)
from freecad_rules.geometry.idealise.bars import END_GAP_M, Bars
from freecad_rules.geometry.idealise.fields import Cut
from freecad_rules.geometry.idealise.panelling import PROBE_M, parts_at
from freecad_rules.geometry.idealise.plating import Plating
from freecad_rules.geometry.idealise.stretches import Stretches
from freecad_rules.geometry.idealise.supports import Lines
from freecad_rules.model.columns import Columns, Objects
from freecad_rules.model.layout import Edge
from freecad_rules.rules.inputs import Bools, Floats, Ints

# The bending span ends where stiffener and bracket together are this many times as deep as the stiffener.
_BRACKET_DEPTH_RATIO = 1.5
_GREATEST_BRACKET_SHARE = 0.25


@dataclass(frozen=True, eq=False)
class Surroundings(Columns):
    """One row per stretch."""

    points_m: Floats  # (n, 3, 3) its start, middle and end
    path_m: Objects
    tangent: Floats
    web: Floats
    on_plating: Bools
    plate_normal: Floats
    parts: Ints  # (n, 2) the rows of Parts on its two sides, or -1
    bracket_m: Floats  # (n, 2) what a bracket takes off each end


def survey(stretches: Stretches, bars: Bars, plating: Plating, lines: Lines, cuts: list[Cut]) -> Surroundings:
    start, end = np.clip(stretches.along_m, 0, bars.length_m[stretches.bar, None]).T
    along = np.column_stack([start, (start + end) / 2, end])
    segment = bars.segment_at(np.repeat(stretches.bar, 3), along.ravel()).reshape(-1, 3)
    points = bars.point_at(segment.ravel(), along.ravel()).reshape(-1, 3, 3)
    stretch, line, place = _footings(stretches, along, bars, lines)
    on_plating, normal, parts = (
        np.zeros(len(start), bool),
        np.zeros((len(start), 3)),
        np.full((len(start), 2), -1),
    )
    on_plating[stretch], normal[stretch] = True, plating.flats.normal[lines.flat[line]]
    aside = PROBE_M * turned_left(unit(lines.ends[line, 1] - lines.ends[line, 0]))
    sheet = np.repeat(plating.sheet_of_flat[lines.flat[line]], 2)
    parts[stretch] = parts_at(cuts, sheet, np.hstack([place - aside, place + aside]).reshape(-1, 2)).reshape(
        -1, 2
    )
    return Surroundings(
        points_m=points,
        path_m=_paths(bars, segment, points),
        tangent=bars.segments.tangent[segment[:, 1]],
        web=bars.segments.web[segment[:, 1]],
        on_plating=on_plating,
        plate_normal=normal,
        parts=parts,
        bracket_m=_bracket_lengths(stretches, bars, plating),
    )


def _along_all(bars: Bars, bar: Ints, along_m: Floats) -> Floats:
    """A distance along all the bars, laid end to end with room between them."""
    return (np.cumsum(bars.length_m + 10) - bars.length_m)[bar] + along_m


def _footings(stretches: Stretches, along_m: Floats, bars: Bars, lines: Lines) -> tuple[Ints, Ints, Floats]:
    """The stretches that stand on plating, the line nearest the middle of each, and that place."""
    line = np.flatnonzero(lines.kind == Edge.STIFFENER)
    bar = bars.segments.bar[lines.segment[line]]
    low, high = (_along_all(bars, bar, lines.along_m[line, end]) for end in (0, 1))
    starts, ends = (_along_all(bars, stretches.bar, along_m[:, end]) for end in (0, 2))
    first = np.searchsorted(ends, low, "right")
    pair, place = spread(np.maximum(np.searchsorted(starts, high) - first, 0))
    line, stretch = line[pair], first[pair] + place
    # Just off the middle, where a carling often lies.
    wanted = along_m[stretch] @ (0.52, 0, 0.48)
    reached = np.clip(wanted, *lines.along_m[line].T)
    nearest = least_of_each(stretch, np.abs(wanted - reached))
    line, (start, end) = line[nearest], lines.along_m[line[nearest]].T
    share = ratio(reached[nearest] - start, end - start)[:, None]
    return stretch[nearest], line, (1 - share) * lines.ends[line, 0] + share * lines.ends[line, 1]


def _paths(bars: Bars, segment: Ints, points_m: Floats) -> Objects:
    counts = segment[:, 2] - segment[:, 0] + 2
    stretch, place = spread(counts)
    path = bars.segments.ends_m[segment[stretch, 0] + place - 1, 1]
    path[np.cumsum(counts) - counts], path[np.cumsum(counts) - 1] = points_m[:, 0], points_m[:, 2]
    return chopped(path, counts)


def _bracket_lengths(stretches: Stretches, bars: Bars, plating: Plating) -> Floats:
    """A stiffener that runs on through a support earns nothing from a bracket on only one side of it."""
    at = _along_all(bars, np.repeat(stretches.bar, 2), stretches.along_m.ravel())
    low, high = _bracketed(bars, plating)
    bracket, end = in_ranges(at, low - END_GAP_M, high + END_GAP_M)
    reaches = np.column_stack([at[end] - low[bracket], high[bracket] - at[end]])
    inside, outside = reaches[np.arange(len(end)), 1 - end % 2], reaches[np.arange(len(end)), end % 2]
    earned = np.where(stretches.continued.ravel()[end] & (outside < 0.05), 0.0, inside)
    lengths = np.zeros(len(at))
    np.maximum.at(lengths, end, earned)
    greatest = _GREATEST_BRACKET_SHARE * np.diff(stretches.along_m)
    return np.minimum(lengths.reshape(-1, 2), greatest) * stretches.supported


def _bracketed(bars: Bars, plating: Plating) -> tuple[Floats, Floats]:
    """The lengths of all bars over which a bracket in the plane of the web gives them the needed depth."""
    brackets = plating.facets.take(plating.facets.is_bracket)
    segments = bars.segments.take(bars.segments.is_stiffener)
    tops = segments.ends_m + (segments.web * segments.height_m[:, None])[:, None]
    facet, segment = overlapping(*brackets.boxes(), *bounds(np.hstack([segments.ends_m, tops])))
    # Every triangle of a bracket counts, once one of them touches the bar.
    touching = least_of_each(labelled(brackets.patch[facet], segment), np.zeros(len(facet)))
    pair, facet = in_ranges(
        brackets.patch.astype(float), *[brackets.patch[facet[touching]].astype(float)] * 2
    )
    segments = segments.take(segment[touching][pair])
    corners = brackets.corners_m[facet] - segments.ends_m[:, :1]
    in_web = (
        np.abs(dot(corners, cross(segments.web, segments.tangent)[:, None])).max(axis=1, initial=0) < 0.08
    )
    along = _along_all(bars, segments.bar, segments.along_m[:, 0])[:, None] + dot(
        corners, segments.tangent[:, None]
    )
    above = dot(corners, segments.web[:, None]) - _BRACKET_DEPTH_RATIO * segments.height_m[:, None]
    next_above, next_along = above[:, [1, 2, 0]], along[:, [1, 2, 0]]
    crosses = (above > 0) != (next_above > 0)
    place = along + ratio(above, above - next_above) * (next_along - along)
    low, high = bounds(np.where(crosses, place, np.inf))[0], bounds(np.where(crosses, place, -np.inf))[1]
    found = in_web & (high > low)
    return merged_intervals(segments.bar[found], low[found], high[found], 0.1)[1:]
