"""The fields of all sheets, as places in the ship."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from freecad_rules.geometry.arrays import (
    area_vectors,
    bounds,
    bounds_of_each,
    chopped,
    dot,
    groups,
    norm,
    sums,
    unit,
)
from freecad_rules.geometry.idealise.bars import Bars
from freecad_rules.geometry.idealise.extent import Extent
from freecad_rules.geometry.idealise.fields import Cut, Fields, Rows, Triangles, cut_sheet
from freecad_rules.geometry.idealise.plating import Plating
from freecad_rules.geometry.idealise.sheets import lifted
from freecad_rules.geometry.idealise.supports import Lines, ranks
from freecad_rules.geometry.memo import Memo, digest
from freecad_rules.messages import say
from freecad_rules.model.columns import Columns, Objects
from freecad_rules.model.layout import Edge
from freecad_rules.model.structure import Progress
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words

PROBE_M = 0.08  # how far beside a support its neighbouring panel is looked for
_COS_PLANE = float(np.cos(np.radians(0.5)))


@dataclass(frozen=True, eq=False)
class Frames(Columns):
    """One row per field, measured between the surfaces of its supports. Edges 0 and 2 run along axis 0."""

    shape: Words
    sides_m: Floats  # (n, 2)
    axes: Floats  # (n, 2, 3)
    corners_m: Floats
    opening_m: Floats
    edge: Ints  # (n, 4)
    edge_member: Ints
    gap_m: Floats  # from each edge out to its support
    growth: Floats  # (n, 4, 2) of the two sides, as each edge moves out
    # An edge moves out by the sum of these plates' offsets times these factors, both (n, 4, 2).
    offset_plates: Ints
    offset_factors: Floats
    whole_neighbour: Ints  # (n, 4) the field whose size counts, where the model's end cuts this edge; or -1


@dataclass(frozen=True, eq=False)
class Parts(Columns):
    """One row per field and plate."""

    field: Ints
    plate: Ints
    sheet: Ints
    centre_m: Floats
    normal: Floats
    low_m: Floats
    high_m: Floats
    area_m2: Floats
    radius_m: Floats
    bend: Floats  # the direction in which it is curved
    triangles_m: Objects


@dataclass(frozen=True, eq=False)
class Holes(Columns):
    sheet: Ints
    centre_m: Floats
    normal: Floats


@dataclass(frozen=True, eq=False)
class Panelling:
    cuts: list[Cut]  # one per sheet
    frames: Frames
    parts: Parts
    holes: Holes


def parts_at(cuts: Sequence[Cut], sheet: Ints, places: Floats) -> Ints:
    """The row of `Parts` at places in their sheets, or -1."""
    found, first = np.full(len(sheet), -1), 0
    for cut, asked in zip(cuts, groups(sheet, len(cuts)), strict=True):
        if len(asked):
            rows = cut.rows_at(places[asked])
            found[asked] = np.where(rows < 0, -1, rows + first)
        first += len(cut.rows)
    return found


def cut_plating(
    plating: Plating,
    lines: Lines,
    bars: Bars,
    extent: Extent,
    plate_count: int,
    memo: Memo,
    progress: Progress,
) -> Panelling:
    first_line = np.searchsorted(plating.sheet_of_flat[lines.flat], np.arange(len(plating.sheets) + 1))
    first_flat = np.searchsorted(plating.sheet_of_flat, np.arange(len(plating.sheets)))
    reach = np.maximum.reduceat(plating.facets.reach_m[plating.facet_of_flat], first_flat)
    cuts, rank = [], ranks(plating, lines)
    for number, sheet in enumerate(plating.sheets):
        if number % 50 == 0:
            progress(say("Cutting plates into panels"), 0.3 + 0.4 * number / len(plating.sheets))
        own = slice(first_line[number], first_line[number + 1])
        arguments = (
            lines.ends[own],
            lines.beyond_m[own],
            lines.kind[own] != Edge.CUT,
            rank[own],
            reach[number],
        )
        cuts.append(memo.call((sheet.key, digest(*arguments)), cut_sheet, sheet, *arguments))

    parts = _parts(plating, cuts, first_flat)
    fields = Fields.joined([cut.fields for cut in cuts])
    sheet_of_field = _sheets([cut.fields for cut in cuts])
    fields = replace(
        fields,
        corner_flat=fields.corner_flat + first_flat[sheet_of_field, None],
        line=np.where(fields.line < 0, -1, fields.line + first_line[sheet_of_field, None]),
    )
    frames = _frames(fields, plating, lines, bars, extent, plate_count)
    field, edge = np.nonzero((frames.edge == Edge.CUT) & np.roll(_is_held(frames.edge), 2, axis=1))
    far_edge = fields.edge_points[field, (edge + 2) % 4]
    beyond = far_edge + 1.5 * PROBE_M * unit(far_edge - fields.edge_points[field, edge])
    neighbour = parts_at(cuts, sheet_of_field[field], beyond)
    frames.whole_neighbour[field, edge] = np.where(neighbour < 0, -1, parts.field[neighbour])

    holed = _sheets([cut.hole_flats for cut in cuts])
    flat = np.concatenate([cut.hole_flats for cut in cuts]) + first_flat[holed]
    centres = lifted(plating.flats, flat, np.concatenate([cut.hole_centres for cut in cuts]))
    return Panelling(cuts, frames, parts, Holes(holed, centres, plating.flats.normal[flat]))


def _sheets(tables: Sequence[Columns | Ints]) -> Ints:
    """The sheet of each row, once the sheets' tables are joined."""
    return np.repeat(np.arange(len(tables)), [len(table) for table in tables])


def _is_held(edge: Ints) -> Bools:
    return (edge == Edge.PLATE) | (edge == Edge.STIFFENER)


def _frames(
    fields: Fields, plating: Plating, lines: Lines, bars: Bars, extent: Extent, plate_count: int
) -> Frames:
    count, facets, flat = len(fields), plating.facets, fields.corner_flat.ravel()
    corners = lifted(plating.flats, flat, fields.corners.reshape(-1, 2)).reshape(count, 4, 3)
    edges = corners[:, [1, 2, 3, 0]] - corners
    axes = unit(edges[:, :2] - edges[:, 2:])
    outwards = edge_directions(axes)
    points = lifted(plating.flats, flat, fields.edge_points.reshape(-1, 2)).reshape(count, 4, 3)
    of_bracket = facets.is_bracket[plating.facet_of_flat[fields.corner_flat]]
    edge = np.where(extent.is_cut(points, outwards) & ~of_bracket, Edge.CUT, Edge.FREE).astype(np.int64)
    member = np.full((count, 4), -1)
    members = np.where(lines.facet >= 0, facets.plate[lines.facet], -1)
    members[lines.segment >= 0] = plate_count + bars.segments.bar[lines.segment[lines.segment >= 0]]
    held = fields.line >= 0
    edge[held], member[held] = lines.kind[fields.line[held]], members[fields.line[held]]

    by_plate = (member >= 0) & (member < plate_count)
    line = fields.line[by_plate]
    own, holder = plating.facet_of_flat[lines.flat[line]], lines.facet[line]
    cosine = dot(facets.normal[own], facets.normal[holder])
    leaning = facets.normal[holder] - cosine[:, None] * facets.normal[own]
    factor = np.sign(dot(leaning, outwards[by_plate])) / norm(leaning)
    plates, factors = np.zeros((count, 4, 2), np.int64), np.zeros((count, 4, 2))
    plates[by_plate] = np.column_stack([facets.plate[holder], facets.plate[own]])
    factors[by_plate] = np.column_stack([factor, -factor * cosine])
    return Frames(
        shape=fields.shape,
        sides_m=fields.sides_m,
        axes=axes,
        corners_m=corners,
        opening_m=fields.opening_m,
        edge=edge,
        edge_member=member,
        gap_m=fields.gap_m,
        growth=fields.growth,
        offset_plates=plates,
        offset_factors=factors,
        whole_neighbour=np.full((count, 4), -1),
    )


def edge_directions(axes: Floats) -> Floats:
    """(n, 4, 3) outwards from each edge."""
    return np.stack([-axes[:, 1], axes[:, 0], axes[:, 1], -axes[:, 0]], axis=1)


def _parts(plating: Plating, cuts: Sequence[Cut], first_flat: Ints) -> Parts:
    rows, triangles = (
        Rows.joined([cut.rows for cut in cuts]),
        Triangles.joined([cut.triangles for cut in cuts]),
    )
    sheet, triangle_sheet = _sheets([cut.rows for cut in cuts]), _sheets([cut.triangles for cut in cuts])
    first_field = np.cumsum([0, *(len(cut.fields) for cut in cuts)])
    row = triangles.row + np.searchsorted(sheet, triangle_sheet)
    flat, triangle_flat = rows.flat + first_flat[sheet], triangles.flat + first_flat[triangle_sheet]
    corners = lifted(plating.flats, triangle_flat, triangles.corners)
    normal, vectors = plating.flats.normal[flat], area_vectors(corners)
    inverted = dot(vectors, plating.flats.normal[triangle_flat]) < 0
    corners[inverted] = corners[inverted, ::-1]
    radius, bend = _curvature(plating, row, triangle_flat, normal)
    low, high = bounds_of_each(row, *bounds(corners))
    return Parts(
        field=rows.field + first_field[sheet],
        plate=plating.facets.plate[plating.facet_of_flat[flat]],
        sheet=sheet,
        centre_m=lifted(plating.flats, flat, rows.centre),
        normal=normal,
        low_m=low,
        high_m=high,
        area_m2=sums(row, norm(vectors), len(rows)),
        radius_m=radius,
        bend=bend,
        triangles_m=chopped(corners, np.bincount(row)),
    )


def _curvature(plating: Plating, row: Ints, flat: Ints, normal: Floats) -> tuple[Floats, Floats]:
    """The radius of each row and the direction of its bend, from a circle through the mesh's own vertices."""
    radius, bend = np.full(len(normal), np.inf), np.zeros_like(normal)
    curved = np.unique(row[dot(plating.flats.normal[flat], normal[row]) < _COS_PLANE])
    fitted: dict[bytes, tuple[float, Floats]] = {}
    for number, start, end in zip(
        curved, np.searchsorted(row, curved), np.searchsorted(row, curved, "right"), strict=True
    ):
        facets = plating.facet_of_flat[np.unique(flat[start:end])]
        key = facets.tobytes()
        if key not in fitted:
            fitted[key] = _circle(
                plating.facets.corners_m[facets].reshape(-1, 3), plating.facets.normal[facets]
            )
        radius[number], bend[number] = fitted[key]
    return radius, bend


def _circle(points_m: Floats, normals: Floats) -> tuple[float, Floats]:
    directions = np.linalg.eigh(normals.T @ normals)[1]
    along, up = ((points_m - points_m.mean(axis=0)) @ directions[:, 1:]).T
    # A twist or a second curvature is fitted too, so that it does not disturb the first.
    aside = (points_m - points_m.mean(axis=0)) @ directions[:, 0]
    terms = np.column_stack([along**2 + up**2, along, np.ones(len(up)), aside, aside * along])
    square, slope, rise = np.linalg.lstsq(terms, up, rcond=1e-9)[0][:3]
    spread = 1 + slope**2 - 4 * square * rise
    radius = np.sqrt(spread) / (2 * abs(square)) if abs(square) > 1e-4 and spread > 0 else np.inf
    return float(radius), directions[:, 1]
