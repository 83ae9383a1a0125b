"""Tells brackets, and the flats of a corrugated bulkhead, from ordinary plates."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import shapely

from freecad_rules.geometry.arrays import components, dot, unit
from freecad_rules.geometry.recognition.forms import Sheet
from freecad_rules.geometry.recognition.pieces import Piece, Plating
from freecad_rules.rules.inputs import Floats, Ints

_LARGEST_BRACKET_MM = 3000.0
_LARGEST_LUG_MM = 400.0
_FULLEST_BRACKET = 0.76
_FULLEST_TRIANGLE = 0.62
_BORDER_POINTS = 24
_AROUND_M = 0.025
_WIDEST_FLAT_MM = 1800.0
_LEAST_FLATS = 5
_KNUCKLE_GAP_M = 0.04


def brackets(
    pieces: Sequence[Piece], plates: list[int], plating: Plating, face_plates: list[int]
) -> list[int]:
    """Small plates, tapering or tiny, of which much of the border is free."""
    borders = {row: _bracket_border(pieces[row].form.sheet) for row in plates}
    found = {row: border + pieces[row].shift_m for row, border in borders.items() if border is not None}
    if not found:
        return []
    rows, around = np.array(list(found)), np.array(list(found.values()))
    hits = plating.surfaces.crossings(around[:, :, :-1], around[:, :, 1:])
    point = hits.segment // (around.shape[2] - 1)
    holding = (hits.owner != rows[point // _BORDER_POINTS]) & ~np.isin(hits.owner, face_plates)
    held = np.bincount(np.unique(point[holding]) // _BORDER_POINTS, minlength=len(rows))
    is_triangle = np.array([_fullness(pieces[row].form.sheet) < _FULLEST_TRIANGLE for row in found])
    return rows[(held < 0.78 * _BORDER_POINTS) & (is_triangle | (held > 0.2 * _BORDER_POINTS))].tolist()


@lru_cache(maxsize=4096)
def _fullness(sheet: Sheet) -> float:
    """The share of the rectangle around it that the border encloses."""
    assert sheet.outline_mm is not None
    return shapely.Polygon(sheet.outline_mm.exterior).area / shapely.oriented_envelope(sheet.outline_mm).area


@lru_cache(maxsize=4096)
def _bracket_border(sheet: Sheet | None) -> Floats | None:
    """At points along the border, a path around the edge that whatever holds it must cross."""
    if sheet is None or sheet.outline_mm is None or sheet.outline_mm.length > 4 * _LARGEST_BRACKET_MM:
        return None
    border = shapely.orient_polygons(sheet.outline_mm).exterior
    size_mm = 2 * shapely.minimum_bounding_radius(border)
    if size_mm > (_LARGEST_BRACKET_MM if _fullness(sheet) < _FULLEST_BRACKET else _LARGEST_LUG_MM):
        return None
    along_mm = (np.arange(_BORDER_POINTS) + 0.5) / _BORDER_POINTS * border.length
    points, ahead = (
        shapely.get_coordinates(shapely.line_interpolate_point(border, along_mm + d)) for d in (0, 0.1)
    )
    outward = (unit(ahead - points)[:, ::-1] * [1, -1]) @ sheet.axes
    normal = np.cross(sheet.axes[0], sheet.axes[1])
    steps = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return np.stack(
        [sheet.in_space(points) + _AROUND_M * (a * outward + b * normal) for a, b in steps], axis=1
    )


def corrugated_flats(pieces: Sequence[Piece]) -> set[int]:
    """Long flats joined edge to edge in a row that folds to and fro."""
    found = {row: _long_edges(piece.form.sheet) for row, piece in enumerate(pieces)}
    flats = {row: edges + pieces[row].shift_m for row, edges in found.items() if edges is not None}
    if len(flats) < _LEAST_FLATS:
        return set()
    edges = np.array(list(flats.values()))  # flat, side, end, xyz
    joints = _knuckles(edges)
    middles = edges.mean(axis=2).reshape(-1, 3)
    inward = unit(middles[np.arange(len(middles)) ^ 1] - middles)
    # Each joint's turn, seen from either flat: across a web of a corrugation, the two turns are opposite.
    turns = np.zeros_like(middles)
    for own, other in (joints.T, joints.T[::-1]):
        turns[own] = inward[other] - inward[own] * dot(inward[other], inward[own])[:, None]
    is_web = dot(turns[::2], turns[1::2]) < -0.15
    row_of_flats = components(len(edges), *(joints // 2).T)
    sizes, webs = np.bincount(row_of_flats), np.bincount(row_of_flats, is_web)
    folded = (sizes >= _LEAST_FLATS) & (webs >= np.maximum(2, (sizes - 3) / 2))
    return set(np.array(list(flats))[folded[row_of_flats]].tolist())


@lru_cache(maxsize=4096)
def _long_edges(sheet: Sheet | None) -> Floats | None:
    if sheet is None or sheet.outline_mm is None:
        return None
    envelope = shapely.oriented_envelope(sheet.outline_mm)
    corners = shapely.get_coordinates(envelope)[:4]
    first, second = np.linalg.norm(corners[1:3] - corners[:2], axis=1)
    width, length = sorted((first, second))
    if width > _WIDEST_FLAT_MM or length < 1.5 * width or sheet.outline_mm.area < 0.8 * envelope.area:
        return None
    return sheet.in_space(corners[[[0, 1], [3, 2]] if first > second else [[1, 2], [0, 3]]])


def _knuckles(edges_m: Floats) -> Ints:
    lines = edges_m.reshape(-1, 2, 3)
    middles, axes = lines.mean(axis=1), unit(lines[:, 1] - lines[:, 0])
    # Edges on one line share its point nearest the origin; a skew view spreads those out.
    seen = (middles - axes * dot(middles, axes)[:, None]) @ np.array([[0.8, 0.1], [-0.5, 0.6], [0.33, 0.79]])
    points = shapely.points(seen)
    first, second = shapely.STRtree(points).query(
        shapely.box(*(seen - _KNUCKLE_GAP_M).T, *(seen + _KNUCKLE_GAP_M).T)
    )
    first, second = first[first // 2 < second // 2], second[first // 2 < second // 2]
    apart = middles[second] - middles[first]
    inward = unit(middles[np.arange(len(middles)) ^ 1] - middles)
    lengths_m = np.linalg.norm(lines[:, 1] - lines[:, 0], axis=1)
    joined = (
        (np.abs(dot(axes[first], axes[second])) > 0.9999)
        & (np.linalg.norm(np.cross(apart, axes[first]), axis=1) < _KNUCKLE_GAP_M)
        & (np.abs(dot(apart, axes[first])) < 0.25 * np.minimum(lengths_m[first], lengths_m[second]))
        & (np.abs(dot(inward[first], inward[second])) < 0.92)
    )
    pairs = np.column_stack([first[joined], second[joined]])
    return pairs[(np.bincount(pairs.ravel())[pairs] == 1).all(axis=1)]
