"""The spans of the girders: what holds their ends, their brackets, and the breadth that they carry."""

from dataclasses import dataclass, replace

import numpy as np

from freecad_rules.geometry.arrays import MIRROR, dot, labelled, least_of_each, sums, unit
from freecad_rules.geometry.primary.cuts import Sheet, find_cuts
from freecad_rules.geometry.primary.plating import Plating
from freecad_rules.geometry.primary.runs import APART_M, Runs, Stops
from freecad_rules.model.primary import End, Girders, GirderSections, Pillars
from freecad_rules.rules.inputs import Bools, Floats, Ints

# Stops this near each other are one support.
_ONE_SUPPORT_M = 0.45
_SHORTEST_SPAN_M = 1.2
# A girder rests on those that cross it only where they are this much stiffer; in doubt, neither does.
_STIFFER = 3.0
# Of E I/l³: the stiffness at midspan between fixed ends, and at the tip of a cantilever.
_FIXED, _CANTILEVER = 192.0, 3.0
_DEEP, _TOE = 1.5, 1.1
_LONGEST_ARM_SHARE = 0.25


@dataclass(frozen=True, eq=False)
class _Spans:
    """Span i lies between stops i and i + 1. Only some are girders."""

    stops: Stops
    of_cut: Ints
    length_m: Floats
    depth_m: Floats
    is_girder: Bools
    image_end: Ints  # 0 or 1 where that end is the mirror image of the other, else -1

    @property
    def held(self) -> Ints:
        return np.column_stack([self.stops.held[:-1], self.stops.held[1:]])


def find_girders(plating: Plating, pillars: Pillars) -> tuple[Girders, GirderSections, Bools, Bools]:
    """Also gives the web panels that are part of a girder, and those that join two walls outside one."""
    sheet = Sheet(plating)
    cuts, cut, panel = find_cuts(sheet)
    runs = Runs(sheet, cuts)
    cut = np.argsort(runs.order)[cut]
    model_x_m = plating.panels.low_m[:, 0].min(), plating.panels.high_m[:, 0].max()
    stops = Stops.joined([runs.walls(), runs.pillars(pillars), runs.ends(model_x_m)])
    crossings, rests, carries = _crossings(runs, _spans(runs, stops))
    spans = _spans(runs, Stops.joined([stops, crossings]))
    in_girder = spans.is_girder[spans.of_cut]
    used = np.zeros(len(plating.panels), dtype=bool)
    used[panel[(in_girder & np.isfinite(runs.cuts.depth_m))[cut]]] = True
    minor, closed = np.zeros((2, len(plating.panels)), dtype=bool)
    closed[panel[(~in_girder & np.isinf(runs.cuts.depth_m))[cut]]] = True
    minor[panel[rests[cut]]] = True
    girders = _girders(runs, spans, carries)
    own = np.flatnonzero(in_girder)
    girder = (np.cumsum(spans.is_girder) - 1)[spans.of_cut]
    along = runs.at_m - spans.stops.at_m[spans.of_cut]
    girders = _with_brackets(girders, girder[own], along[own], runs.cuts.overall_m[own])
    girders = _with_mirrored_brackets(girders, spans.image_end[spans.is_girder])
    girders = _with_breadths(plating, girders, used, minor)

    rows = np.flatnonzero(
        (in_girder & np.isfinite(runs.cuts.depth_m))[cut] & (plating.kind[panel] == "plate")
    )
    cut, panel = cut[rows], panel[rows]
    chosen = runs.cuts.take(cut)
    lean = np.abs(dot(plating.panels.normal[chosen.plating], runs.normal[cut]))
    sections = GirderSections(
        girder=girder[cut],
        cut=cut,
        along_m=along[cut],
        position_m=runs.point_m[cut],
        plating=chosen.plating,
        web=panel,
        face=chosen.face,
        depth_m=chosen.depth_m,
        opening_m=chosen.opening_m,
        web_angle_deg=np.degrees(np.arccos(np.minimum(lean, 1))),
    )
    return girders, sections, used, closed


def _spans(runs: Runs, stops: Stops) -> _Spans:
    stops = stops.take(np.argsort(stops.at_m, kind="stable"))
    support: Ints = (np.diff(stops.at_m, prepend=-np.inf) > _ONE_SUPPORT_M).astype(np.int64).cumsum()
    stops = stops.take(least_of_each(support, -stops.held.astype(float)))
    stops, image_end = _past_the_centreline(stops)
    length = np.diff(stops.at_m)
    count, cuts = len(length), runs.cuts
    span = np.clip(np.searchsorted(stops.at_m, runs.at_m) - 1, 0, max(count - 1, 0))
    is_open = np.isfinite(cuts.depth_m)
    total, opened, attached, faced = (
        np.bincount(span, counted, count) for counted in (None, is_open, cuts.attached, cuts.face >= 0)
    )
    order = np.lexsort((cuts.depth_m, span))
    middle = (np.cumsum(total) - total + opened // 2).astype(np.int64)
    depth = np.append(cuts.depth_m[order], np.inf)[middle]
    # Anything stockier is a bracket, or the end of another girder.
    slender = length > np.where(faced > opened / 2, 1.0, 3.0) * depth
    covered = (opened > total / 3) & (attached > total / 2) & (total > length / 0.8)
    return _Spans(stops, span, length, depth, slender & covered & (length > _SHORTEST_SPAN_M), image_end)


def _past_the_centreline(stops: Stops) -> tuple[Stops, Ints]:
    """A web that nothing holds at the centreline of a half model goes on to the image of its last support."""
    at_m, point_m, held = stops.at_m.copy(), stops.point_m.copy(), stops.held.copy()
    image_end = np.full(max(len(stops) - 1, 0), -1)
    for end in (0, 1):
        span = np.flatnonzero(np.diff(stops.at_m) < APART_M / 2)
        span = span[stops.held[span + end] == End.CENTRELINE]
        image, last = span + end, span + 1 - end
        at_m[image] = 2 * stops.at_m[image] - stops.at_m[last]
        point_m[image], held[image], image_end[span] = stops.point_m[last] * MIRROR, stops.held[last], end
    return Stops(at_m, point_m, np.maximum(held, End.UNKNOWN)), image_end


def _crossings(runs: Runs, spans: _Spans) -> tuple[Stops, Bools, Bools]:
    """Where girders rest on others; and the cuts of those that rest, and of those that carry."""
    one, other, along = runs.junctions(spans.is_girder[spans.of_cut] & np.isfinite(runs.cuts.depth_m))
    nearest = least_of_each(labelled(spans.of_cut[one], spans.of_cut[other]), np.abs(along))
    one, other, along = one[nearest], other[nearest], along[nearest]
    own, crossing = spans.of_cut[one], spans.of_cut[other]
    firm = spans.held >= End.PILLAR
    to_ends = np.abs((runs.at_m[one] + along)[:, None] - spans.stops.at_m[own[:, None] + (0, 1)])
    at_support = ((to_ends < _ONE_SUPPORT_M) & firm[own]).any(axis=1)
    # A junction at a firm support of either girder holds both, and passes no load between them.
    count = len(spans.length_m)
    shared = np.isin(crossing * count + own, (own * count + crossing)[at_support]) | at_support
    fixity = np.array([0, _CANTILEVER, _FIXED])[firm.sum(axis=1)]
    stiffness = fixity * np.where(spans.is_girder, spans.depth_m / spans.length_m, 0) ** 3
    has_image = (spans.image_end[own] >= 0) & (np.abs(runs.point_m[other, 1]) > _ONE_SUPPORT_M)
    met = np.bincount(own, ~shared * (1 + has_image), count)
    rests = ~shared & (stiffness[crossing] * met[own] > _STIFFER * stiffness[own] * met[crossing])
    at_tip = ~shared & ~rests & ((to_ends < _ONE_SUPPORT_M) & (spans.held[own] == End.UNKNOWN)).any(axis=1)
    stops = Stops.joined(
        [runs.ahead(one[rests], along[rests], End.GIRDER), runs.ahead(one[at_tip], along[at_tip], End.FREE)]
    )
    return stops, np.isin(spans.of_cut, own[rests]), np.isin(spans.of_cut, crossing[rests])


def _girders(runs: Runs, spans: _Spans, carries: Bools) -> Girders:
    """Without brackets and breadths."""
    count, rows = len(spans.length_m), np.flatnonzero(spans.is_girder)
    first = np.searchsorted(spans.of_cut, rows)
    run, held, length = runs.run[first], spans.held[rows], spans.length_m[rows]
    whole = np.zeros(len(runs.run))
    np.maximum.at(whole, run, np.where((held > End.CUT).all(axis=1), length, 0))
    # A span that the end of the model cuts short is as long as the girder's longest whole one.
    cut_short = (held == End.CUT).any(axis=1)
    held = np.where((held == End.CUT) & (whole[run, None] == 0), End.UNKNOWN, held)
    nothing = np.zeros(len(rows))
    return Girders(
        run=run,
        ends_m=spans.stops.point_m[rows[:, None] + (0, 1)],
        held=held,
        length_m=np.where(cut_short, np.maximum(length, whole[run]), length),
        normal=runs.normal[first],
        rise=unit(sums(spans.of_cut, runs.rise_m, count)[rows]),
        depth_m=spans.depth_m[rows],
        arm_m=np.zeros((len(rows), 2)),
        deep_m=np.zeros((len(rows), 2)),
        breadth_m=nothing,
        plating_m=nothing,
        beside_opening=nothing > 0,
        overhang_m=nothing,
        carries_girder=np.bincount(spans.of_cut, carries, count)[rows] > 0,
    )


def _with_brackets(girders: Girders, girder: Ints, along_m: Floats, overall_m: Floats) -> Girders:
    def reach_m(ratio: float) -> Floats:
        """From each end to the last cut before the web first falls below this many depths."""
        deep = overall_m >= ratio * girders.depth_m[girder]
        reach = np.zeros((len(girders), 2))
        for end, distance in enumerate((along_m, girders.length_m[girder] - along_m)):
            shallow = np.full(len(girders), np.inf)
            np.minimum.at(shallow, girder[~deep], distance[~deep])
            np.maximum.at(reach[:, end], girder, np.where(distance < shallow[girder], distance, 0))
        return np.minimum(reach, _LONGEST_ARM_SHARE * girders.length_m[:, None]) * (girders.held > End.CUT)

    deep = reach_m(_DEEP)
    return replace(girders, arm_m=np.where(deep > 0, reach_m(_TOE), 0), deep_m=deep)


def _with_mirrored_brackets(girders: Girders, image_end: Ints) -> Girders:
    is_image = image_end[:, None] == (0, 1)
    arm_m, deep_m = (np.where(is_image, each[:, ::-1], each) for each in (girders.arm_m, girders.deep_m))
    return replace(girders, arm_m=arm_m, deep_m=deep_m)


def _with_breadths(plating: Plating, girders: Girders, used: Bools, minor: Bools) -> Girders:
    """Half the way to the next girder or wall on each side, where that is widest along the span."""
    first, second = girders.ends_m.swapaxes(0, 1)
    shares, lifts = np.array([0.31, 0.69]), np.array([0.27, 0.83])
    on_plating = first[:, None] + shares[:, None] * (second - first)[:, None]
    # The chord of a curved girder stands off its plating.
    rise = np.repeat(girders.rise, 2, axis=0)
    above = on_plating.reshape(-1, 3) + 0.1 * rise
    down, _ = plating.first_hits(above, -rise, plating.is_wall, 3.0)
    on_plating = (above - np.where(np.isfinite(down), down, 0.1)[:, None] * rise).reshape(-1, 2, 3)
    lifted = (
        on_plating[:, :, None] + lifts[:, None] * (girders.depth_m[:, None] * girders.rise)[:, None, None]
    )
    # Staggered along the span, so that a seam's slit in the next wall cannot let both rays through.
    lifted = lifted + np.array([-0.04, 0.04])[:, None] * unit(second - first)[:, None, None]
    closed = plating.is_web & ~plating.is_faced & ~plating.has_free_edge & (plating.kind == "plate")
    supports = plating.is_wall | used | closed
    gaps, plated = np.empty((len(girders), 2)), np.empty((len(girders), 2), dtype=bool)
    for side, sign in enumerate((-1, 1)):
        way = sign * girders.normal
        for rows, among in ((girders.carries_girder, supports & ~minor), (~girders.carries_girder, supports)):
            ways = np.repeat(way[rows], 4, axis=0)
            found = plating.first_hits(lifted[rows].reshape(-1, 3) + 0.1 * ways, ways, among)[0] + 0.1
            gaps[rows, side] = found.reshape(-1, 2, 2).min(axis=2).max(axis=1)
        beside = (on_plating + (0.35 * way + 0.3 * girders.rise)[:, None]).reshape(-1, 3)
        plated[:, side] = (
            (plating.first_hits(beside, -rise, plating.is_wall, 0.7)[1] >= 0).reshape(-1, 2).any(1)
        )
    # The last girder of a model has its neighbour outside it.
    gaps = np.where(np.isfinite(gaps), gaps, gaps[:, ::-1])
    gaps[~np.isfinite(gaps)] = np.nan
    level, lengthwise = np.abs(girders.rise[:, 2]) > 0.7, np.abs(girders.normal[:, 0]) < 0.7
    at_opening = level & ~plated.all(axis=1) & plated.any(axis=1)
    # Hatch covers span athwartships, so the girders at the ends of a hatch carry none.
    loaded = plated | ~at_opening[:, None] | lengthwise[:, None]
    return replace(
        girders,
        breadth_m=(gaps * loaded).sum(axis=1) / 2,
        plating_m=(gaps * (plated | ~plated.any(axis=1)[:, None])).sum(axis=1) / 2,
        beside_opening=at_opening,
        overhang_m=np.where(level, _overhangs_m(plating, girders, supports), 0),
    )


def _overhangs_m(plating: Plating, girders: Girders, supports: Bools) -> Floats:
    rows, end = np.nonzero(girders.held == End.FREE)
    tip = girders.ends_m[rows, end]
    way = unit((tip - girders.ends_m[rows, 1 - end]) * (1, 1, 0))
    start = tip + 0.3 * way + 0.25 * girders.depth_m[rows, None] * girders.rise[rows]
    across = plating.first_hits(start, way, supports)[0] + 0.3
    # The far side of the hatch may show only as the edge of a deck, or in a half model not at all.
    to_centreline = np.maximum(-tip[:, 1] * way[:, 1], 0)
    overhang = np.zeros(len(girders))
    mirrored = tip + (2 * to_centreline[:, None] + 0.1) * way + 0.2 * girders.rise[rows]
    has_mirror = plating.first_hits(mirrored, -girders.rise[rows], plating.is_wall, 0.4)[1] >= 0
    by_symmetry = np.isinf(across) | (has_mirror & (to_centreline > 0))
    overhang[rows] = np.minimum(across / 2, np.where(by_symmetry, to_centreline, np.inf))
    return overhang
