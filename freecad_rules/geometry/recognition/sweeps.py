"""Finds the one section that a solid carries along a straight or curved path."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.curves import axes_across
from freecad_rules.geometry.recognition.forms import Sweep
from freecad_rules.geometry.recognition.sections import stances
from freecad_rules.geometry.recognition.skin import SHARP_RAD, Skin, filled
from freecad_rules.rules.inputs import Floats, Ints

_LONGEST_NOTCH_M = 0.25  # a scallop or a slot; anything longer is another section
_LONGEST_SNIPE = 4.0  # times the section's size
_MOST_STATIONS = 80
_LONGEST_TUBE_RIMS_M = 10.0
_NUDGE_M = 1e-5  # off a vertex, so that a cut passes through none


@dataclass(frozen=True, eq=False)
class Prism:
    """A section in the plane of `axes` through `origin_m`, which is whole from `full_m[0]` to `full_m[1]`."""

    outline_mm: shapely.Polygon
    origin_m: Floats
    axes: Floats
    full_m: tuple[float, float]
    points_m: Floats  # the solid's vertices: along the axes, then along the prism
    notched: bool = False

    def sweep(self) -> Sweep:
        path = self.origin_m + np.outer(self.full_m, np.cross(self.axes[0], self.axes[1]))
        start = (self.points_m - [0, 0, self.full_m[0]]) * [1, 1, -1]
        ends = start, self.points_m - [0, 0, self.full_m[1]]
        return Sweep(self.outline_mm, stances(self.outline_mm), path, np.array([self.axes] * 2), ends)


def straight_prism(skin: Skin) -> Prism | None:
    """Ends may be cut in any way, and there may be scallops."""
    creased = np.abs(skin.bends_rad) > 0.02
    aligned = np.abs(skin.edge_vectors_m @ skin.facings[0]) > 0.97 * skin.edge_lengths_m
    axis = unit(skin.edge_vectors_m[np.argmax(skin.edge_lengths_m * (creased & aligned))])
    axis = axis * np.sign(axis[np.argmax(np.abs(axis))])
    full = _full_stretches(skin, axis)
    if not len(full):
        return None
    axes = axes_across(axis)
    middle_m = full[np.argmax(full[:, 1] - full[:, 0])].mean()
    origin_m = skin.vertices_m[0] + axis * (middle_m - skin.vertices_m[0] @ axis)
    parts = skin.section(origin_m, axes)
    if len(parts) != 1:
        return None
    points_m = (skin.vertices_m - origin_m) @ np.vstack([axes, axis]).T
    full = full - middle_m
    low, high = points_m[:, 2].min(), points_m[:, 2].max()
    size_m = np.ptp(points_m[:, :2], axis=0).max()
    if (
        (full[1:, 0] - full[:-1, 1]).max(initial=0) > _LONGEST_NOTCH_M
        or max(full[0, 0] - low, high - full[-1, 1]) > _LONGEST_SNIPE * size_m
        or skin.volume_m3 < 0.58 * parts[0].area / 1e6 * (high - low)
        or not shapely.intersects_xy(parts[0].buffer(0.3, join_style="mitre"), points_m[:, :2] * 1000).all()
    ):
        return None
    return Prism(parts[0], origin_m, axes, (full[0, 0], full[-1, 1]), points_m, len(full) > 1)


def _full_stretches(skin: Skin, axis: Floats) -> Floats:
    """From and to, along the axis, of each stretch in which the section is constant and at its largest."""
    along = skin.corners_m @ axis
    low, high, facing = along.min(axis=1), along.max(axis=1), skin.normals @ axis
    changing = np.flatnonzero((np.abs(facing) > 0.05) | (np.abs(facing) * (high - low) > 1e-4))
    if len(changing) < 2:
        return np.empty((0, 2))
    changing = changing[np.argsort(low[changing])]
    stretches = np.column_stack([np.maximum.accumulate(high[changing])[:-1], low[changing][1:]])
    areas_m2 = -np.cumsum((skin.areas_m2 * facing)[changing])[:-1] * (
        stretches[:, 1] - stretches[:, 0] > 1e-3
    )
    return stretches[(areas_m2 > 0) & (areas_m2 > 0.998 * areas_m2.max())]


@dataclass(frozen=True, eq=False)
class _Station:
    point_m: Floats
    axes: Floats  # the first points from the rail to the centroid
    outline_mm: shapely.Polygon


def curved_sweep(skin: Skin) -> Sweep | None:
    """Cuts across a line of edges along the solid, the rail, and finds the same section all along it."""
    if not skin.sharp.any():
        return None
    return _along_rail(skin, _sharp_rail(skin)) or _along_rail(skin, _smooth_rail(skin))


def _along_rail(skin: Skin, rail: list[int]) -> Sweep | None:
    if len(rail) < 3:
        return None
    is_ring = rail[0] == rail[-1]
    cuts = _inner_cuts(skin, [rail[-2], *rail, rail[1]] if is_ring else rail)
    if not is_ring:
        cuts = [_end_cut(skin, rail[:2], cuts[0][1], 1), *cuts, _end_cut(skin, rail[-2:], cuts[-1][1], -1)]
    # A few cuts first, as most solids that come here are no sweep.
    trial = (
        [_station(skin, *cut) for cut in cuts[len(cuts) // 8 :: len(cuts) // 4 + 1]] if len(cuts) > 12 else []
    )
    if trial and len(_alike([station for station in trial if station], np.inf)) < 2:
        return None
    found = [_station(skin, *cut) for cut in cuts]
    whole = _alike([station for station in found if station], _LONGEST_NOTCH_M)
    if len(whole) < max(2, 0.6 * (len(cuts) - 2)):
        return None
    path = np.array([station.point_m for station in whole])
    axes = np.array([station.axes for station in whole])
    outline = _reference(
        whole, [station for station in (found[0], found[-1]) if station and station in whole]
    )
    middles = path + np.array(outline.boundary.centroid.coords[0]) / 1000 @ axes
    length_m = np.linalg.norm(np.diff(middles, axis=0), axis=1).sum()
    ends = (_beyond(skin, whole, -1, outline), _beyond(skin, whole[::-1], 1, outline))
    ends_m = sum(end[:, 2].max(initial=0) for end in ends)
    # Is this all of the solid? Long twisted triangles falsify a volume, and hardly an area.
    meshed_m = (skin.areas_m2.sum() - 2 * outline.area / 1e6) / (outline.length / 1000)
    if not 0.93 * length_m < meshed_m < 1.04 * (length_m + ends_m) or ends_m > length_m:
        return None
    return Sweep(outline, stances(outline), path, axes, ends)


def _inner_cuts(skin: Skin, rail: list[int]) -> list[tuple[Floats, Floats]]:
    """A point and a normal at the rail's vertices, but for its two ends."""
    points = skin.vertices_m[rail]
    steps, lengths = unit(np.diff(points, axis=0)), np.linalg.norm(np.diff(points, axis=0), axis=1)[:, None]
    tangents, mitres = unit(steps[:-1] / lengths[:-1] + steps[1:] / lengths[1:]), unit(steps[:-1] + steps[1:])
    chosen = np.unique(np.linspace(0, len(tangents) - 1, _MOST_STATIONS).round().astype(int))
    normals = [_through_vertices(skin, points[i + 1], tangents[i], mitres[i]) for i in chosen]
    return [
        (point + normal * _NUDGE_M, normal) for point, normal in zip(points[chosen + 1], normals, strict=True)
    ]


def _neighbours(edges: Ints) -> dict[int, set[int]]:
    beside = defaultdict(set)
    for first, second in edges.tolist():
        beside[first].add(second)
        beside[second].add(first)
    return beside


def _smooth_rail(skin: Skin) -> list[int]:
    """For a tube, which is sharp only at its ends: the edges that lead straight away from one."""
    end = skin.edges[skin.sharp][0]
    leaving = np.flatnonzero((skin.edges == end[0]).any(axis=1) & ~skin.sharp)
    if not len(leaving) or skin.edge_lengths_m[skin.sharp].sum() > _LONGEST_TUBE_RIMS_M:
        return []
    first = skin.edges[leaving[np.argmax(np.abs(skin.bends_rad[leaving]))]]
    return _followed(skin, _neighbours(skin.edges), [end[0], first.sum() - end[0]])


def _sharp_rail(skin: Skin) -> list[int]:
    """The vertices of the longest chain of sharp edges without a corner."""
    beside = _neighbours(skin.edges[skin.sharp])
    best: tuple[float, list[int]] = (0.0, [])
    for first, second in skin.edges[skin.sharp].tolist():
        if second in beside[first]:
            chain = _followed(skin, beside, _followed(skin, beside, [first, second])[::-1])
            best = max(best, (np.linalg.norm(np.diff(skin.vertices_m[chain], axis=0), axis=1).sum(), chain))
    return best[1]


def _followed(skin: Skin, beside: dict[int, set[int]], chain: list[int]) -> list[int]:
    while True:
        before, here = chain[-2:]
        beside[before].discard(here)
        beside[here].discard(before)
        options = list(beside[here])
        steps = unit(skin.vertices_m[[before, *options]] - skin.vertices_m[here])
        straightness = -steps[1:] @ steps[0]
        if straightness.max(initial=0) < np.cos(SHARP_RAD):
            return chain
        chain.append(options[int(np.argmax(straightness))])


def _through_vertices(skin: Skin, point_m: Floats, *normals: Floats) -> Floats:
    """The normal whose plane holds the most vertices: only there is a mesh true to its solid."""
    return max(
        normals, key=lambda normal: np.count_nonzero(np.abs((skin.vertices_m - point_m) @ normal) < 1e-4)
    )


def _end_cut(skin: Skin, edge: list[int], next_normal: Floats, inward: int) -> tuple[Floats, Floats]:
    """Along the end face where it is square; else across the rail."""
    vertex, step = edge[0 if inward > 0 else 1], unit(np.diff(skin.vertices_m[edge], axis=0)[0])
    tangent = 2 * step * (step @ next_normal) - next_normal
    normals = skin.normals[(skin.triangles == vertex).any(axis=1)]
    facing = normals @ step
    best = np.argmax(np.abs(facing))
    is_square = max(abs(facing[best]), abs(normals[best] @ tangent)) > 0.9995
    normal = normals[best] * np.sign(facing[best]) if is_square else tangent
    return skin.vertices_m[vertex] + inward * normal * _NUDGE_M, normal


def _station(skin: Skin, point_m: Floats, normal: Floats) -> _Station | None:
    axes = axes_across(normal)
    parts = filled([np.dot(ring - point_m, axes.T) * 1000 for ring in skin.rings(point_m, normal)])
    part = next((part for part in parts if part.distance(shapely.Point(0, 0)) < 1), None)
    if part is None:
        return None
    x, y = unit(np.array(part.centroid.coords[0]))
    turn = np.array([[x, y], [-y, x]])
    return _Station(point_m, turn @ axes, shapely.transform(part, lambda points: points @ turn.T))


def _alike(stations: list[_Station], longest_notch_m: float) -> list[_Station]:
    """Those with the usual section; none where the others are more than scallops and ends."""
    if not stations:
        return []
    bounds = np.array([station.outline_mm.bounds for station in stations])
    areas = np.array([station.outline_mm.area for station in stations])
    usual = np.median(bounds, axis=0)
    alike = np.abs(bounds - usual).max(axis=1) < 1 + 0.015 * np.abs(usual).max()
    alike &= np.abs(areas / np.median(areas) - 1) < 0.08
    rows = np.flatnonzero(alike)
    for before, after in pairwise(rows):
        odd_m = [station.point_m for station in stations[before + 1 : after]]
        if odd_m and np.linalg.norm(odd_m[-1] - odd_m[0]) > longest_notch_m:
            return []
    return [stations[row] for row in rows]


def _reference(whole: list[_Station], ends: list[_Station]) -> shapely.Polygon:
    """An end face shows the section as drawn. Elsewhere the triangles blur it, so take a middling one."""
    middling = sorted(whole, key=lambda station: station.outline_mm.area)[len(whole) // 2]
    crisp = min([*ends, middling], key=lambda station: shapely.count_coordinates(station.outline_mm))
    return crisp.outline_mm


def _beyond(skin: Skin, stations: list[_Station], sign: int, outline_mm: shapely.Polygon) -> Floats:
    """The vertices that carry on from the first station, and are not the other end of a ring."""
    first = stations[0]
    frame = np.vstack([first.axes, sign * np.cross(first.axes[0], first.axes[1])])
    points_m = (skin.vertices_m - first.point_m) @ frame.T
    others_m = (np.array([station.point_m for station in stations[1:]]) - first.point_m) @ frame.T
    size_m = np.abs(outline_mm.bounds).max() / 1000
    ahead = (others_m[:, 2] > -1e-3) & (np.linalg.norm(others_m[:, :2], axis=1) < size_m)
    reach_m = others_m[ahead, 2].min(initial=np.inf) - 1e-3
    points_m = points_m[(points_m[:, 2] > 0) & (points_m[:, 2] < reach_m)]
    off_mm = shapely.distance(outline_mm, shapely.points(points_m[:, :2] * 1000))
    return points_m[off_mm < 1 + 100 * np.minimum(points_m[:, 2], 1)]
