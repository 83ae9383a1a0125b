"""A transverse section through the plating, and the cells that it encloses. Places are (y, z)."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from freecad_rules.geometry.arrays import bounds, least_of_each, ratio
from freecad_rules.geometry.idealise.outlines import polygons_in
from freecad_rules.model.columns import Objects
from freecad_rules.rules.inputs import Bools, Floats, Ints

_SHALLOWEST_HOLD_M = 1.5  # deeper than the well between bulwarks
_SIDE_ZONE_M = 0.3


@dataclass(frozen=True, eq=False)
class Section:
    segments: Floats  # (n, 2, 2)
    cells: Objects  # polygons up to the middle of the plating
    clear_cells: Objects  # the same, clear of the plating

    @cached_property
    def deck_edge_m(self) -> float:
        """The height of the top of the sides; NaN where nothing is enclosed."""
        return _top_of_sides(shapely.get_coordinates(self.cells)) if len(self.cells) else np.nan

    def cells_at(self, places: Floats) -> Ints:
        """The cell at each place, or -1."""
        found = np.full(len(places), -1)
        low, high = np.split(shapely.bounds(self.cells).reshape(-1, 4), 2, axis=1)
        y, z = places[:, :1], places[:, 1:]
        place, cell = np.nonzero((y >= low[:, 0]) & (y <= high[:, 0]) & (z >= low[:, 1]) & (z <= high[:, 1]))
        inside = shapely.intersects_xy(self.cells[cell], places[place])
        found[place[inside]] = cell[inside]
        return found

    def sees_out(self, places: Floats, axis: int, way: Floats) -> Bools:
        """Whether no plating lies beyond each place along an axis, in the sense of `way`."""
        start, end = self.segments[:, 0], self.segments[:, 1]
        share = ratio(places[:, None, 1 - axis] + 1e-6 - start[:, 1 - axis], (end - start)[:, 1 - axis])
        ahead = (start[:, axis] + share * (end - start)[:, axis] - places[:, None, axis]) * way[:, None] > 0
        return ~((share >= 0) & (share <= 1) & ahead).any(axis=1)


def enclose(segments: Floats, sealed_gap_m: float) -> Section:
    if not len(segments):
        return Section(segments, np.empty(0, object), np.empty(0, object))
    lines = shapely.linestrings(np.concatenate([segments, _hatch_covers(segments)]))
    walls = shapely.union_all(shapely.buffer(lines, sealed_gap_m / 2, cap_style="square"))
    around = walls.envelope.buffer(1, join_style="mitre")
    spaces = polygons_in(around.difference(walls))[0]
    clear = np.delete(spaces, np.argmin(shapely.bounds(spaces)[:, 0]))
    clear = shapely.simplify(clear[shapely.area(clear) > 0.002], 0.002)
    cells = shapely.buffer(clear, sealed_gap_m / 2, join_style="mitre")
    shapely.prepare(cells)
    return Section(segments, cells, clear)


def _top_of_sides(points: Floats) -> float:
    y, z = points.T
    return float(min(z[y < y.min() + _SIDE_ZONE_M].max(), z[y > y.max() - _SIDE_ZONE_M].max()))


def _hatch_covers(segments: Floats) -> Floats:
    """A line across each opening through which one looks far down into the hull."""
    points = segments.reshape(-1, 2)
    breaks = np.unique(points[:, 0])
    wide = np.diff(breaks) > 0.1
    left, right = breaks[:-1][wide], breaks[1:][wide]
    middle = (left + right)[:, None] / 2
    start, step = segments[:, 0], segments[:, 1] - segments[:, 0]
    share = ratio(middle - start[:, 0], step[:, 0])
    seen = np.where((share >= 0) & (share <= 1), start[:, 1] + share * step[:, 1], -np.inf).max(axis=1)
    rims = [
        np.where(side, points[:, 1], -np.inf).max(axis=1)
        for side in (points[:, 0] < middle, points[:, 0] > middle)
    ]
    depth = min(_SHALLOWEST_HOLD_M, 0.4 * np.ptp(points[:, 1]))
    deep = (seen < np.minimum(*rims) - depth) & (seen < _top_of_sides(points) - depth / 3)
    edges = np.flatnonzero(np.diff(deep, prepend=False, append=False))
    sides = np.column_stack([left[edges[0::2]], right[edges[1::2] - 1]]).ravel()
    side, point = np.nonzero(np.abs(points[:, 0] - sides[:, None]) < 0.11)
    return points[point[least_of_each(side, -points[point, 1])]].reshape(-1, 2, 2)


def shadow(triangles_m: Floats, aft_m: float, fore_m: float) -> Floats:
    """(n, 9, 2) places whose convex hulls are the parts of the triangles between two stations."""
    x, following = triangles_m[..., :1], triangles_m[:, [1, 2, 0]]
    low, high = bounds(x[..., 0])
    keep = (low < fore_m) & (high > aft_m)
    points, valid = [triangles_m], [(x >= aft_m) & (x <= fore_m)]
    for station in (aft_m, fore_m):
        share = ratio(station - x, following[..., :1] - x)
        points.append(triangles_m + np.clip(share, 0, 1) * (following - triangles_m))
        valid.append((share >= 0) & (share <= 1))
    places, counts = np.hstack(points)[keep, :, 1:], np.hstack(valid)[keep]
    spare = places[np.arange(len(places)), np.argmax(counts[..., 0], axis=1)]
    return np.round(np.where(counts, places, spare[:, None]), 4)
