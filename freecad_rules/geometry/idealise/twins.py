"""Members that lie so close along each other that one is surely a stray copy. Each takes half the load."""

import numpy as np

from freecad_rules.geometry.arrays import bounds, cross, dot, norm, overlapping, ratio, unit
from freecad_rules.model.layout import Panels, Spans
from freecad_rules.rules.inputs import Bools, Floats, Ints

# Nobody could weld between two members that are closer than this.
TWIN_DISTANCE_M = 0.08
COS_PARALLEL = 0.999


def twin_bars(spans: Spans) -> Ints:
    """Those with another beside the middle of a span. Lapped ends, and bars back to back, are no twins."""
    points_m = np.stack([spans.start_m, spans.middle_m, spans.end_m], axis=1)
    near_m = spans.middle_m - TWIN_DISTANCE_M, spans.middle_m + TWIN_DISTANCE_M
    own, other = overlapping(*near_m, *bounds(points_m))
    own, other = (rows[spans.bar[own] != spans.bar[other]] for rows in (own, other))
    run = unit(spans.end_m - spans.start_m)
    alike = np.abs(dot(run[own], run[other])) > COS_PARALLEL
    alike &= dot(spans.web_direction[own], spans.web_direction[other]) > 0.9
    starts_m, steps_m = points_m[other, :2], np.diff(points_m[other], axis=1)
    offsets_m = spans.middle_m[own, None] - starts_m
    share = ratio(dot(offsets_m, steps_m), dot(steps_m, steps_m))
    beside = (np.abs(share - 0.5) < 0.501) & (norm(offsets_m - share[..., None] * steps_m) < TWIN_DISTANCE_M)
    twins = alike & beside.any(axis=1)
    return np.unique(spans.bar[np.append(own[twins], other[twins])])


def twin_plates(panels: Panels, is_bracket: Bools) -> Ints:
    """Those that cover most of each other. A pad or a lap covers little of the plate that it lies on."""
    reach_m = TWIN_DISTANCE_M * np.abs(panels.normal) + 1e-6
    own, other = overlapping(
        panels.centre_m - reach_m, panels.centre_m + reach_m, panels.low_m, panels.high_m
    )
    near = (panels.plate[own] != panels.plate[other]) & ~is_bracket[panels.plate[[own, other]]].any(axis=0)
    near &= np.abs(dot(panels.normal[own], panels.normal[other])) > COS_PARALLEL
    own, other = own[near], other[near]
    over = _lie_over(panels.centre_m[own], panels, other)
    over |= (panels.opening_short_mm[[own, other]] > 0).all(axis=0)  # the centre may lie in the hole
    own, other = own[over], other[over]
    count, covered = len(is_bracket), np.unique(own)
    covered_m2 = np.bincount(panels.plate[covered], panels.area_m2[covered], count)
    is_covered = covered_m2 > np.bincount(panels.plate, panels.area_m2, count) / 2
    pairs = panels.plate[[own, other]]
    return np.unique(pairs[:, is_covered[pairs].all(axis=0)])


def _lie_over(points_m: Floats, panels: Panels, rows: Ints) -> Bools:
    """Whether each point lies close above or below the plating of its row."""
    corners_m = np.concatenate([np.empty((0, 3, 3)), *panels.triangles_m[rows]])
    point = np.repeat(np.arange(len(rows)), [len(each) for each in panels.triangles_m[rows]])
    offsets_m, normal = corners_m - points_m[point, None], panels.normal[rows[point], None]
    turns = dot(cross(offsets_m, offsets_m[:, [1, 2, 0]]), normal)
    inside = (turns > -1e-9).all(axis=1) | (turns < 1e-9).all(axis=1)
    inside &= (np.abs(dot(offsets_m, normal)).min(axis=1) < TWIN_DISTANCE_M) & (
        np.abs(turns.sum(axis=1)) > 1e-6
    )
    return np.isin(np.arange(len(rows)), point[inside])
