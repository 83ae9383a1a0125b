"""The lines along which other members hold each sheet."""

from dataclasses import dataclass, replace

import numpy as np

from freecad_rules.geometry.arrays import (
    bounds,
    cross,
    dot,
    labelled,
    merged_intervals,
    norm,
    overlapping,
    ratio,
    unit,
)
from freecad_rules.geometry.idealise.bars import Bars
from freecad_rules.geometry.idealise.extent import Extent
from freecad_rules.geometry.idealise.patches import COS_KNUCKLE, mesh_labels
from freecad_rules.geometry.idealise.plating import Facets, Plating, Seams, between, part_inside, part_over
from freecad_rules.geometry.idealise.sheets import placed
from freecad_rules.model.columns import Columns
from freecad_rules.model.layout import Edge
from freecad_rules.rules.inputs import Floats, Ints

# A bracket or a web shorter than this holds no plating and no stiffener.
SHORTEST_WEB_M = 1.2
_WIDEST_CUT_OUT_M = 0.45
_SIN_KNUCKLE = float(np.sqrt(1 - COS_KNUCKLE**2))


@dataclass(frozen=True, eq=False)
class Lines(Columns):
    flat: Ints  # the flat that is held
    ends: Floats  # (n, 2, 2) in its sheet
    ends_m: Floats  # (n, 2, 3)
    kind: Ints  # of Edge
    facet: Ints  # the plating that holds it, or -1
    segment: Ints  # the bar that holds it, or -1
    along_m: Floats  # (n, 2) of the ends along that bar
    beyond_m: Floats  # (n, 2) how far each end is carried on, as by the stiffener that it stands on


def support_lines(plating: Plating, bars: Bars, extent: Extent) -> Lines:
    """Sorted by sheet, and by place in it."""
    lines = Lines.joined([_plate_lines(plating), _bar_lines(plating, bars), _slits(plating)])
    lines = lines.take(norm(lines.ends[:, 1] - lines.ends[:, 0]) > 1e-3)
    lines = replace(lines, beyond_m=np.maximum(lines.beyond_m, _to_end_of_model_m(lines.ends_m, extent)))
    places = lines.ends.reshape(-1, 4).T
    return lines.take(np.lexsort((lines.segment, lines.facet, *places, plating.sheet_of_flat[lines.flat])))


def ranks(plating: Plating, lines: Lines) -> Floats:
    """Of lines that coincide, the one with the least rank holds the edge.

    Plates come first, the squarest of them first, then the one above, to port or forward. None of this
    depends on whether plates are given by their moulded or their middle surfaces.
    """
    normal, holder = plating.flats.normal[lines.flat], plating.facets.take(lines.facet)
    away = dot(holder.corners_m.mean(axis=1) - lines.ends_m[:, 0], normal) * dot(
        normal, np.array([0.3, 0.5, 0.9])
    )
    of_plate = np.abs(dot(normal, holder.normal)).round(1) + 0.05 * (away < 0)
    return np.where(lines.facet >= 0, of_plate, np.where(lines.kind == Edge.PLATE, 1.5, 2.0))


def _to_end_of_model_m(ends_m: Floats, extent: Extent) -> Floats:
    """A deck or a stiffener that the end of a block cuts a little early goes on in the ship."""
    outwards, x = unit(ends_m - ends_m[:, ::-1]), ends_m[..., 0]
    remaining = np.where(outwards[..., 0] < 0, x - extent.aft_m, extent.fore_m - x)
    return np.round(remaining * (extent.is_cut(ends_m, outwards) & (np.abs(outwards[..., 0]) > 0.7)), 3)


def _lines(
    plating: Plating, held: Ints, ends_m: Floats, kind: Edge | Ints, **columns: Floats | Ints
) -> Lines:
    count, flat = len(held), plating.flat_of_facet[held]
    nobody, zeros = np.full(count, -1), np.zeros((count, 2))
    rest = {"facet": nobody, "segment": nobody, "along_m": zeros, "beyond_m": zeros} | columns
    ends = placed(plating.flats, flat, ends_m)
    return Lines(flat, ends, ends_m, np.full(count, kind, np.int64), **rest)  # type: ignore[arg-type]


def _plate_lines(plating: Plating) -> Lines:
    """Where the planes of two facets meet, for as far as both come within reach of that line."""
    facets, sheet = plating.facets, plating.sheet_of_facet
    held, holder = plating.neighbours
    size = (plating.sheet_high_m - plating.sheet_low_m).max(axis=1)[sheet]
    small = facets.is_bracket & (size < SHORTEST_WEB_M)
    keep = np.abs(dot(facets.normal[held], facets.normal[holder])) <= COS_KNUCKLE
    keep &= (sheet[held] != sheet[holder]) & ~small[holder]
    held, holder = held[keep], holder[keep]
    first, second = facets.take(held), facets.take(holder)
    direction = unit(cross(first.normal, second.normal))
    reach = np.maximum(first.reach_m, second.reach_m)
    own, other = _extent_near(first, second, direction, reach), _extent_near(second, first, direction, reach)
    low, high = np.maximum(own[0], other[0]), np.minimum(own[1], other[1])
    rows = np.flatnonzero(high > low + 1e-4)
    pair = labelled(plating.flat_of_facet[held[rows]], plating.flat_of_facet[holder[rows]])
    run, low, high = merged_intervals(pair, low[rows], high[rows], _WIDEST_CUT_OUT_M)
    rows = rows[run]
    direction, start = direction[rows], first.corners_m[rows, 0]
    across, normal = cross(first.normal[rows], direction), second.normal[rows]
    point = start + across * (dot(second.corners_m[rows, 0] - start, normal) / dot(across, normal))[:, None]
    beyond = np.column_stack([low, high]) - dot(point, direction)[:, None]
    ends = point[:, None] + beyond[..., None] * direction[:, None]
    return _lines(plating, held[rows], ends, Edge.PLATE, facet=holder[rows])


def _extent_near(facets: Facets, planes: Facets, direction: Floats, reach_m: Floats) -> tuple[Floats, Floats]:
    """How far along `direction` each facet passes through a plane, or has its rim beside it."""
    above = dot(facets.corners_m - planes.corners_m[:, :1], planes.normal[:, None])
    above[np.abs(above) < 1e-7] = 0
    along = dot(facets.corners_m, direction[:, None])
    low, high = np.full(len(facets), np.inf), np.full(len(facets), -np.inf)
    for corner, following in ((0, 1), (1, 2), (2, 0)):
        start, end = above[:, corner], above[:, following]
        step = along[:, following] - along[:, corner]
        first, last = part_inside(*(np.column_stack([reach_m - at, reach_m + at]) for at in (start, end)))
        beside = facets.rim[:, corner] & (np.abs(end - start) < _SIN_KNUCKLE * np.abs(step)) & (last > first)
        for share, counts in ((ratio(start, start - end), start * end <= 0), (first, beside), (last, beside)):
            place = along[:, corner] + share * step
            low, high = (
                np.where(counts, np.minimum(low, place), low),
                np.where(counts, np.maximum(high, place), high),
            )
    return low, high


def _bar_lines(plating: Plating, bars: Bars) -> Lines:
    """Where a stiffener stands on a flat, or a face plate runs along its edge."""
    segments, facets = bars.segments, plating.facets
    low, high = bounds(segments.ends_m)
    half = segments.breadth_m[:, None] / 2
    segment, held = overlapping(low - half, high + half, *facets.boxes())
    lengthwise = np.abs(dot(segments.tangent[segment], facets.normal[held])) < _SIN_KNUCKLE
    segment, held = segment[lengthwise], held[lengthwise]
    own, under = segments.take(segment), facets.take(held)
    upright = np.abs(dot(own.web, under.normal)) > 0.25
    crosswise = (own.breadth_m == 0) | (np.abs(dot(own.across, under.normal)) > 0.5)
    start, end = part_over(own.ends_m, under, under.reach_m + own.breadth_m / 2)
    rows = np.flatnonzero(np.where(own.is_stiffener, upright, crosswise) & (end > start))
    pair = labelled(segment[rows], plating.flat_of_facet[held[rows]])
    run, start, end = merged_intervals(pair, start[rows], end[rows], 1e-6)
    own, segment, held = own.take(rows[run]), segment[rows[run]], held[rows[run]]
    along = between(own.along_m[..., None], start, end)[..., 0]
    at_end = np.abs(along - np.outer(bars.length_m[own.bar], (0, 1))) < 1e-3
    beyond = np.round(at_end * bars.rests_m.reshape(-1, 2)[own.bar], 3)
    kind = np.where(own.is_stiffener, Edge.STIFFENER, Edge.PLATE)
    ends = between(own.ends_m, start, end)
    return _lines(plating, held, ends, kind, segment=segment, along_m=along, beyond_m=beyond)


def _slits(plating: Plating) -> Lines:
    """Seams and mesh edges that had to be opened to lay the plating out. The plating goes on beyond them."""
    seams = Seams.joined([plating.seams, _inner_edges(plating)])
    flats = plating.flat_of_facet[seams.facet], plating.flat_of_facet[seams.other]
    here, there = (placed(plating.flats, flat, seams.ends_m).mean(axis=1) for flat in flats)
    apart = (plating.sheet_of_flat[flats[0]] != plating.sheet_of_flat[flats[1]]) | (norm(here - there) > 2.0)
    return _lines(plating, seams.facet[apart], seams.ends_m[apart], Edge.CUT)


def _inner_edges(plating: Plating) -> Seams:
    """The edges inside curved patches, once from each side."""
    facets = plating.facets
    curved = np.flatnonzero(np.bincount(plating.flat_of_facet)[plating.flat_of_facet] == 1)
    facet, side = np.nonzero(~facets.rim[curved])
    edge = labelled(facets.plate[curved[facet]], mesh_labels(facets.corners_m[curved])[1][facet, side])
    order = np.argsort(edge, kind="stable")
    shared = np.flatnonzero(np.diff(edge[order]) == 0)
    own, other = order[np.append(shared, shared + 1)], order[np.append(shared + 1, shared)]
    ends = facets.corners_m[curved[facet[own], None], (side[own, None] + (0, 1)) % 3]
    return Seams(curved[facet[own]], curved[facet[other]], ends)
