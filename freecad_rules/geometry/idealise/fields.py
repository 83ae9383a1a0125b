"""Cutting one sheet into fields along its supports. Everything here lies in the plane of the sheet."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from freecad_rules.geometry.arrays import (
    bounds,
    bounds_of_each,
    cross_2d,
    dot,
    groups,
    inverse_2d,
    labelled,
    least_of_each,
    norm,
    overlapping,
    ratio,
    sums,
    turned_left,
    unit,
)
from freecad_rules.geometry.idealise.bars import END_GAP_M
from freecad_rules.geometry.idealise.outlines import (
    closed,
    filled,
    long_lines,
    mean_width_m,
    polygons_in,
    triangulated,
    united,
)
from freecad_rules.geometry.idealise.patches import COS_KNUCKLE
from freecad_rules.geometry.idealise.rectangles import equivalent_rectangles
from freecad_rules.geometry.idealise.sheets import DECIMALS, Sheet
from freecad_rules.model.columns import Columns, Objects
from freecad_rules.rules.inputs import Bools, Floats, Ints, Words

_NARROWEST_ROW_M = 0.028
_SMALLEST_HOLE_M = 0.02


@dataclass(frozen=True, eq=False)
class Fields(Columns):
    """Elementary panels. Sides and edges are numbered as in `Rectangles`, and either side may be longer."""

    shape: Words
    sides_m: Floats  # (n, 2)
    corners: Floats  # (n, 4, 2)
    corner_flat: Ints  # (n, 4)
    edge_points: Floats  # (n, 4, 2)
    line: Ints  # (n, 4) that holds each edge, or -1
    gap_m: Floats  # (n, 4) from each edge out to that line
    growth: Floats
    opening_m: Floats  # (n, 2) along each side


@dataclass(frozen=True, eq=False)
class Rows(Columns):
    """The part of a field that lies on one patch."""

    field: Ints
    flat: Ints  # under its centre
    centre: Floats


@dataclass(frozen=True, eq=False)
class Triangles(Columns):
    """Sorted by row."""

    row: Ints
    flat: Ints
    corners: Floats


@dataclass(frozen=True, eq=False)
class Pieces(Columns):
    """The part of a field that lies on one flat."""

    field: Ints
    flat: Ints
    polygon: Objects
    is_box: Bools


@dataclass(frozen=True, eq=False)
class Cut:
    outline: Geometry
    fields: Fields
    rows: Rows
    triangles: Triangles
    pieces: Pieces
    row_of_piece: Ints
    hole_centres: Floats
    hole_flats: Ints

    @cached_property
    def reached(self) -> Geometry:
        """The outline and what lies just beside it."""
        grown = self.outline.buffer(0.02, join_style="mitre")
        shapely.prepare(grown)
        return grown

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.pieces.polygon)

    def rows_at(self, places: Floats) -> Ints:
        """The row at each place, or -1 off the sheet."""
        points = shapely.points(places)
        place, piece = self._tree.query(points)
        distance = np.zeros(len(place))
        unsure = ~self.pieces.is_box[piece]
        distance[unsure] = shapely.distance(points[place[unsure]], self.pieces.polygon[piece[unsure]])
        nearest = least_of_each(place, distance)
        rows = np.full(len(places), -1)
        rows[place[nearest]] = self.row_of_piece[piece[nearest]]
        doubtful = place[nearest][distance[nearest] > 0]
        rows[doubtful[~shapely.intersects_xy(self.outline, places[doubtful])]] = -1
        return rows


def cut_sheet(
    sheet: Sheet, lines: Floats, beyond_m: Floats, divides: Bools, rank: Floats, reach_m: float
) -> Cut:
    """`lines` (n, 2, 2) hold the sheet, and reach on by `beyond_m` (n, 2). See `supports.ranks`."""
    outline, holes = _outline(sheet, reach_m)
    polygons = _divided(outline, lines[divides], beyond_m[divides], reach_m)
    pieces = _pieces(polygons, sheet)
    # A patch that is all slivers is a field of its own.
    missed = ~np.isin(sheet.flats.patch, sheet.flats.patch[pieces.flat])
    if missed.any():
        polygons = np.append(polygons, polygons_in(shapely.union_all(sheet.flats.outline[missed]))[0])
        pieces = _pieces(polygons, sheet)
    polygons = polygons[np.unique(pieces.field)]
    pieces = Pieces(labelled(pieces.field), pieces.flat, pieces.polygon, pieces.is_box)
    carried_on = lines + unit(lines - lines[:, ::-1]) * beyond_m[..., None]
    fields = _fields(polygons, pieces, sheet, carried_on, rank, holes, reach_m)
    pieces = pieces.take(_worth_a_row(pieces, sheet))
    row = labelled(pieces.field, sheet.flats.patch[pieces.flat])
    centres = shapely.centroid(holes)
    hole, flat = shapely.STRtree(sheet.flats.outline).query_nearest(centres, all_matches=False)
    rows, triangles = _rows(pieces, row, polygons), _triangles(pieces, row)
    return Cut(outline, fields, rows, triangles, pieces, row, shapely.get_coordinates(centres[hole]), flat)


def _outline(sheet: Sheet, reach_m: float) -> tuple[Geometry, Objects]:
    outline, steel = sheet.flats.outline[0], sheet.flats.steel[0]
    if len(sheet.flats) > 1:
        outline = filled(closed(_union(sheet.flats.outline, sheet.flats.patch), 2 * reach_m))[0]
        steel = closed(_union(sheet.flats.steel, sheet.flats.patch), _SMALLEST_HOLE_M)
    shapely.prepare(outline)
    holes = np.array(filled(steel)[1], object)
    # A gap that stays open between two plates is no hole.
    return outline, holes[mean_width_m(holes) > 0.04 * np.sqrt(shapely.area(holes)) + _SMALLEST_HOLE_M / 2]


def _union(shapes: Objects, patch: Ints) -> Geometry:
    """Patch by patch, since the triangles of one patch share their edges."""
    present = ~shapely.is_empty(shapes)
    parts = [shapes[rows[present[rows]]] for rows in groups(patch, patch.max() + 1)]
    return shapely.union_all([part[0] if len(part) == 1 else united(part) for part in parts if len(part)])


def _divided(outline: Geometry, lines: Floats, beyond_m: Floats, reach_m: float) -> Objects:
    """The fields between the lines. A line that ends in the middle of a field divides nothing."""
    whole = polygons_in(outline)[0]
    if not len(lines):
        return whole
    network = shapely.union_all([outline.boundary, shapely.multilinestrings(_linked(lines, beyond_m))])
    faces = shapely.get_parts(shapely.polygonize([network]))
    faces = faces[mean_width_m(faces) > 0.8 * reach_m]
    low, high, is_box = _boxes(faces)
    inside = (low + high) / 2
    inside[~is_box] = shapely.get_coordinates(shapely.point_on_surface(faces[~is_box]))
    keep = np.flatnonzero(shapely.contains_xy(outline, inside))
    return faces[keep[np.lexsort(inside[keep].round(2).T[::-1])]] if len(keep) else whole


def _linked(lines: Floats, beyond_m: Floats) -> Objects:
    """The lines, each end tied to a line that continues it, or else drawn on across a small gap."""
    ends = lines.reshape(-1, 2)
    outwards = unit(ends - lines[:, ::-1].reshape(-1, 2))
    end, other = overlapping(ends - 2 * END_GAP_M, ends + 2 * END_GAP_M, ends, ends)
    step = ends[other] - ends[end]
    in_line = (dot(outwards[end], outwards[other]) < -COS_KNUCKLE) & (end // 2 != other // 2)
    in_line &= np.abs(cross_2d(outwards[end], step)) < 0.03
    nearest = np.flatnonzero(in_line)[least_of_each(end[in_line], norm(step[in_line]))]
    tips = np.round(ends + outwards * (END_GAP_M + beyond_m.reshape(-1, 1)), DECIMALS)
    # An end that overlaps its neighbour is drawn on too, since both may end there.
    ties = np.stack([ends[end[nearest]], ends[other[nearest]]], axis=1)
    meets = nearest[dot(step[nearest], outwards[end[nearest]]) > -1e-4]
    tips[end[meets]] = ends[end[meets]]
    paths = np.stack([tips[0::2], ends[0::2], ends[1::2], tips[1::2]], axis=1)
    return long_lines(paths, ties[norm(step[nearest]) > 0])


def _boxes(polygons: Objects) -> tuple[Floats, Floats, Bools]:
    """The bounds of each polygon, and whether it fills them."""
    box = shapely.bounds(polygons).reshape(-1, 4)
    low, high = box[:, :2], box[:, 2:]
    return low, high, shapely.area(polygons) > (1 - 1e-4) * np.multiply(*(high - low).T)


def _pieces(polygons: Objects, sheet: Sheet) -> Pieces:
    steel = sheet.flats.steel
    field, flat = shapely.STRtree(steel).query(polygons)
    (low, high, is_box), (flat_low, flat_high, flat_is_box) = _boxes(polygons), _boxes(steel)
    low, high = np.maximum(low[field], flat_low[flat]), np.minimum(high[field], flat_high[flat])
    overlap = np.flatnonzero((high - low > 1e-4).all(axis=1))
    field, flat = field[overlap], flat[overlap]
    pieces, other = np.empty(len(field), object), ~(is_box[field] & flat_is_box[flat])
    pieces[~other] = shapely.box(*low[overlap[~other]].T, *high[overlap[~other]].T)
    pieces[other] = shapely.intersection(polygons[field[other]], steel[flat[other]])
    found = Pieces(field, flat, pieces, _boxes(pieces)[2]).take(shapely.area(pieces) > 1e-8)
    return found.take(np.lexsort((found.flat, found.field)))


def _worth_a_row(pieces: Pieces, sheet: Sheet) -> Bools:
    """False on slivers, such as a seam beside a support leaves, unless a patch has nothing else."""
    patch = sheet.flats.patch[pieces.flat]
    row = labelled(pieces.field, patch)
    low, high = bounds_of_each(row, *_boxes(pieces.polygon)[:2])
    width = (np.bincount(row, shapely.area(pieces.polygon)) / norm(high - low))[row]
    keep = np.isin(row, row[least_of_each(patch, -width)])
    return keep | (width > _NARROWEST_ROW_M)


def _fields(
    polygons: Objects,
    pieces: Pieces,
    sheet: Sheet,
    lines: Floats,
    rank: Floats,
    holes: Objects,
    reach_m: float,
) -> Fields:
    stretch = _stretch(pieces, sheet, len(polygons))
    shrink = inverse_2d(stretch)
    rectangles = equivalent_rectangles(_transformed(polygons, stretch))
    corners, points = rectangles.corners @ shrink, rectangles.edge_points @ shrink
    outwards, straight = (
        (rectangles.outwards @ stretch).reshape(-1, 2),
        np.repeat(rectangles.shape == "rectangle", 4),
    )
    line, gap = _holding_lines(points.reshape(-1, 2), outwards, straight, lines, rank, reach_m)
    axes = stretch @ np.stack([rectangles.axis, turned_left(rectangles.axis)], axis=2)
    return Fields(
        shape=rectangles.shape,
        sides_m=rectangles.sides_m,
        corners=corners,
        corner_flat=_nearest_flats(corners, pieces, sheet),
        edge_points=points,
        line=line.reshape(-1, 4),
        gap_m=gap.reshape(-1, 4),
        growth=rectangles.growth,
        opening_m=_openings(polygons, axes, holes),
    )


def _stretch(pieces: Pieces, sheet: Sheet, count: int) -> Floats:
    """(n, 2, 2) symmetric matrices that give each field its true size."""
    area = shapely.area(pieces.polygon)
    metric = sums(pieces.field, sheet.metric[pieces.flat] * area[:, None, None], count)
    metric /= sums(pieces.field, area, count)[:, None, None]
    root = np.sqrt(np.abs(cross_2d(metric[:, 0], metric[:, 1])))[:, None, None]
    return (metric + root * np.eye(2)) / np.sqrt(metric[:, :1, :1] + metric[:, 1:, 1:] + 2 * root)


def _transformed(polygons: Objects, matrices: Floats) -> Objects:
    changed = np.flatnonzero(np.abs(matrices - np.eye(2)).max(axis=(1, 2), initial=0) > 1e-4)
    result = polygons.copy()
    places, polygon = shapely.get_coordinates(polygons[changed], return_index=True)
    moved = (places[:, None] @ matrices[changed][polygon])[:, 0]
    result[changed] = shapely.set_coordinates(polygons[changed], moved)
    return result


def _holding_lines(
    points: Floats, outwards: Floats, straight: Bools, lines: Floats, rank: Floats, reach_m: float
) -> tuple[Ints, Floats]:
    """The nearest line that runs past each point of an edge, and how far out it lies.

    Where the edge is not known to be `straight`, the line may run in any direction."""
    low, high = bounds(lines)
    point, line = overlapping(points, points, low - END_GAP_M, high + END_GAP_M)
    step = lines[line, 1] - lines[line, 0]
    tangent, to_start = unit(step), lines[line, 0] - points[point]
    facing = dot(turned_left(tangent), unit(outwards[point]))
    gap = dot(to_start, turned_left(tangent)) * np.sign(facing)
    past = np.maximum(np.maximum(dot(to_start, tangent), -dot(to_start + step, tangent)), 0)
    near = np.flatnonzero(
        (np.abs(gap) <= reach_m * 1.2) & (past <= END_GAP_M) & ((np.abs(facing) > 0.45) | ~straight[point])
    )
    # Lines that run right along the edge count as coinciding.
    amiss = (
        np.maximum(np.abs(gap) - 0.7 * reach_m, 0)
        + np.maximum(past - 0.5 * reach_m, 0)
        + np.maximum(0.9 - np.abs(facing), 0) / 10
    )
    best = near[least_of_each(point[near], (1000 * amiss + rank[line] + np.abs(gap) / 10)[near].round(4))]
    found, gaps = np.full(len(points), -1), np.zeros(len(points))
    found[point[best]], gaps[point[best]] = line[best], gap[best]
    return found, gaps


def _nearest_flats(corners: Floats, pieces: Pieces, sheet: Sheet) -> Ints:
    """(n, 4) the flat that carries each corner."""
    flats = np.repeat(
        pieces.flat[least_of_each(pieces.field, -shapely.area(pieces.polygon)), None], 4, axis=1
    )
    turned = (
        np.abs(dot(sheet.flats.normal[pieces.flat], sheet.flats.normal[flats[pieces.field, 0]])) < 1 - 1e-7
    )
    bent = pieces.take(np.isin(pieces.field, pieces.field[turned]))
    for corner in range(4 if len(bent) else 0):
        distance = shapely.distance(shapely.points(corners[bent.field, corner]), bent.polygon)
        nearest = least_of_each(bent.field, distance)
        flats[bent.field[nearest], corner] = bent.flat[nearest]
    return flats


def _openings(polygons: Objects, axes: Floats, holes: Objects) -> Floats:
    """The size, along the axes of each field, of its largest hole."""
    sizes = np.zeros((len(polygons), 2))
    if len(holes):
        hole, field = shapely.STRtree(polygons).query(holes, "intersects")
        parts = shapely.intersection(holes[hole], polygons[field])
        largest = least_of_each(field, -shapely.area(parts))
        largest = largest[mean_width_m(parts[largest]) > _SMALLEST_HOLE_M / 2]
        places, part = shapely.get_coordinates(parts[largest], return_index=True)
        along = (places[:, None] @ axes[field[largest]][part])[:, 0]
        low, high = bounds_of_each(part, along, along)
        sizes[field[largest]] = high - low
    return sizes


def _rows(pieces: Pieces, row: Ints, polygons: Objects) -> Rows:
    count, area = row.max(initial=-1) + 1, shapely.area(pieces.polygon)
    middles = np.add(*_boxes(pieces.polygon)[:2]) / 2
    middles[~pieces.is_box] = shapely.get_coordinates(shapely.centroid(pieces.polygon[~pieces.is_box]))
    centre = ratio(sums(row, middles * area[:, None], count), sums(row, area, count)[:, None])
    largest = least_of_each(row, -area)
    field = pieces.field[largest]
    unsure = np.flatnonzero(~pieces.is_box[largest] | (np.bincount(row) > 1))
    outside = unsure[~shapely.contains_xy(polygons[field[unsure]], centre[unsure])]
    centre[outside] = shapely.get_coordinates(shapely.point_on_surface(pieces.polygon[largest[outside]]))
    distance, several = np.zeros(len(pieces)), np.bincount(row)[row] > 1
    distance[several] = shapely.distance(shapely.points(centre[row[several]]), pieces.polygon[several])
    return Rows(field, pieces.flat[least_of_each(row, distance)], centre)


def _triangles(pieces: Pieces, row: Ints) -> Triangles:
    boxes, others = np.flatnonzero(pieces.is_box), np.flatnonzero(~pieces.is_box)
    halves = shapely.bounds(pieces.polygon[boxes]).reshape(-1, 4)[:, [0, 1, 2, 1, 2, 3, 0, 1, 2, 3, 0, 3]]
    corners, source = triangulated(pieces.polygon[others])
    piece = np.append(np.repeat(boxes, 2), others[source])
    triangles = Triangles(row[piece], pieces.flat[piece], np.concatenate([halves.reshape(-1, 3, 2), corners]))
    return triangles.take(np.argsort(triangles.row, kind="stable"))
