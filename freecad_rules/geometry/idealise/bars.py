"""Stiffeners and face plates as straight segments, and how their ends meet each other."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import (
    bounds,
    cross,
    dot,
    firsts,
    least_of_each,
    norm,
    overlapping,
    spread,
    unit,
)
from freecad_rules.geometry.idealise.patches import COS_KNUCKLE
from freecad_rules.model.columns import Columns
from freecad_rules.model.members import Bar
from freecad_rules.rules.inputs import Bools, Floats, Ints

# A member that stops this far short of another still reaches it, as a sniped end does.
END_GAP_M = 0.16
_ASIDE_M = 0.06


@dataclass(frozen=True, eq=False)
class Segments(Columns):
    """Sorted by bar, and along it."""

    bar: Ints
    ends_m: Floats  # (n, 2, 3)
    along_m: Floats  # (n, 2) distance of the ends from the start of the bar
    tangent: Floats
    web: Floats
    height_m: Floats
    is_stiffener: Bools
    breadth_m: Floats  # of a flat face plate, whose segment runs along its middle; else 0
    across: Floats  # the direction of that breadth


@dataclass(frozen=True, eq=False)
class Bars:
    """End 2 i is the start of bar i, and end 2 i + 1 its finish."""

    segments: Segments
    length_m: Floats
    height_m: Floats
    is_stiffener: Bools
    next_end: Ints  # the end of another stiffener that continues it, or -1
    next_gap_m: Floats
    rests_m: Floats  # how high the end stands on the web of a crossing stiffener, or 0

    def segment_at(self, bar: Ints, along_m: Floats) -> Ints:
        """The segment at a distance along a bar; the first or last one beyond its ends."""
        before = np.cumsum(self.length_m + 1) - self.length_m
        starts = before[self.segments.bar] + self.segments.along_m[:, 0]
        return np.searchsorted(starts, before[bar] + np.clip(along_m, 0, self.length_m[bar]), "right") - 1

    def point_at(self, segment: Ints, along_m: Floats) -> Floats:
        beyond = along_m - self.segments.along_m[segment, 0]
        return self.segments.ends_m[segment, 0] + beyond[:, None] * self.segments.tangent[segment]


def measure_bars(bars: Sequence[Bar]) -> Bars:
    segments = _segments(bars)
    length = np.bincount(segments.bar, np.diff(segments.along_m)[:, 0], len(bars)).astype(float)
    stiffeners = segments.take(segments.is_stiffener)
    first = np.flatnonzero(firsts(stiffeners.bar))
    last = np.append(first[1:], len(stiffeners))[: len(first)] - 1
    end = np.append(2 * stiffeners.bar[first], 2 * stiffeners.bar[last] + 1)
    point = np.vstack([stiffeners.ends_m[first, 0], stiffeners.ends_m[last, 1]])
    outwards = np.vstack([-stiffeners.tangent[first], stiffeners.tangent[last]])
    next_end, next_gap, rests = np.full(2 * len(bars), -1), np.zeros(2 * len(bars)), np.zeros(2 * len(bars))
    own, other, gap = _continuations(point, outwards, end // 2)
    next_end[end[own]], next_gap[end[own]] = end[other], gap
    resting, height = _resting_ends(point, outwards, stiffeners)
    rests[end[resting]] = height
    heights = np.array([bar.profile.height_mm / 1000 for bar in bars])
    is_stiffener = np.array([bar.kind == "stiffener" for bar in bars], bool)
    return Bars(segments, length, heights, is_stiffener, next_end, next_gap, rests)


def _segments(bars: Sequence[Bar]) -> Segments:
    counts = np.array([len(bar.trace_m) for bar in bars], np.int64)
    points, webs, flanges = (
        np.concatenate([np.empty((0, 3)), *(getattr(bar, name) for bar in bars)])
        for name in ("moulded_trace_m", "web_direction", "flange_direction")
    )
    bar, place = spread(np.maximum(counts - 1, 0))
    start = (np.cumsum(counts) - counts)[bar] + place
    kind = np.array([each.kind for each in bars], str)
    keep = (norm(points[start + 1] - points[start]) > 1e-6) & (kind[bar] != "pillar")
    bar, start = bar[keep], start[keep]
    ends = np.stack([points[start], points[start + 1]], axis=1)
    lengths = norm(ends[:, 1] - ends[:, 0])
    before = np.cumsum(lengths) - lengths
    before -= np.maximum.accumulate(np.where(firsts(bar), before, 0))
    web, flange = unit(webs[start] + webs[start + 1]), unit(flanges[start] + flanges[start + 1])
    height = np.array([each.profile.height_mm / 1000 for each in bars])[bar]
    flat = np.array([each.kind == "face_plate" and each.profile.kind == "flat" for each in bars], bool)[bar]
    thickness = np.array([each.profile.web_thickness_mm / 1000 for each in bars])[bar]
    return Segments(
        bar=bar,
        ends_m=ends + (web * (flat * height / 2)[:, None])[:, None],
        along_m=np.column_stack([before, before + lengths]),
        tangent=unit(ends[:, 1] - ends[:, 0]),
        web=web,
        height_m=height,
        is_stiffener=kind[bar] == "stiffener",
        breadth_m=flat * np.maximum(height, thickness),
        across=np.where((height > thickness)[:, None], web, flange),
    )


def _continuations(point: Floats, outwards: Floats, bar: Ints) -> tuple[Ints, Ints, Floats]:
    """Ends that face each other in line, and the gap between them."""
    own, other = overlapping(point - END_GAP_M, point + END_GAP_M, point, point)
    step = point[other] - point[own]
    gap = dot(step, outwards[own])
    in_line = (dot(outwards[own], outwards[other]) < -COS_KNUCKLE) & (bar[own] != bar[other])
    rows = np.flatnonzero(in_line & (norm(step - gap[:, None] * outwards[own]) < _ASIDE_M))
    rows = rows[least_of_each(own[rows], norm(step[rows]))]
    return own[rows], other[rows], gap[rows]


def _resting_ends(point: Floats, outwards: Floats, stiffeners: Segments) -> tuple[Ints, Floats]:
    """Ends that stand on top of another stiffener, as those on a floor stand on the longitudinals."""
    tops = stiffeners.ends_m + (stiffeners.web * stiffeners.height_m[:, None])[:, None]
    end, under = overlapping(point - 0.1, point + 0.1, *bounds(tops))
    step, web = point[end] - stiffeners.ends_m[under, 0], stiffeners.web[under]
    aside = np.abs(dot(step, cross(web, stiffeners.tangent[under])))
    height = dot(step, web)
    stands = (dot(outwards[end], web) < -0.7) & (aside < 0.1) & (height > stiffeners.height_m[under] / 2)
    return end[stands], height[stands]
