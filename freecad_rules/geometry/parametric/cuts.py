"""The lines where a plane cuts plating, for whatever is to stand on them."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from freecad_rules.geometry.arrays import unit
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.curves import points_at, stations
from freecad_rules.geometry.parametric.planes import (
    leading_axis,
)
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Floats

_Key = tuple[float, ...]


@dataclass(frozen=True, eq=False)
class Trace:
    """A polyline on plating. At each point, the plating's normal within the cutting plane."""

    points_m: Floats
    normals: Floats

    @property
    def length_m(self) -> float:
        return float(stations(self.points_m)[-1])

    def shortened(self, start_m: float, end_m: float) -> "Trace":
        along = stations(self.points_m)
        last = along[-1] - end_m
        at = np.array([start_m, *along[(along > start_m + 1e-6) & (along < last - 1e-6)], last])
        return Trace(points_at(self.points_m, along, at), unit(points_at(self.normals, along, at)))


def traces(meshes: Sequence[Mesh], normal: Floats, distance_m: float) -> list[Trace]:
    """Each starts at its aft, starboard or lower end. A plane along an outer edge gives that edge."""
    for margin_m in (1e-9, -1e-9):
        pieces = [_segments(mesh, normal, distance_m + margin_m) for mesh in meshes]
        ends, normals = (np.concatenate(column) for column in zip(*pieces, strict=True))
        if len(ends):
            return [_trace(points, normals[rows]) for points, rows in _chains(ends)]
    return []


def _segments(mesh: Mesh, normal: Floats, distance_m: float) -> tuple[Floats, Floats]:
    heights = (mesh.vertices_m @ normal - distance_m)[mesh.triangles]
    next_heights = np.roll(heights, -1, axis=1)
    rows, edges = np.nonzero((heights > 0) != (next_heights > 0))
    start = mesh.vertices_m[mesh.triangles[rows, edges]]
    end = mesh.vertices_m[mesh.triangles[rows, (edges + 1) % 3]]
    share = heights[rows, edges] / (heights - next_heights)[rows, edges]
    ends = (start + share[:, None] * (end - start)).reshape(-1, 2, 3)
    facing = area_vectors(mesh)[rows[::2]]
    kept = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1) > 1e-6
    return ends[kept], unit(facing - np.outer(facing @ normal, normal))[kept]


def _chains(ends: Floats) -> list[tuple[Floats, list[int]]]:
    """Segments joined end to end: the points, and the segments between them."""
    # The shift keeps round coordinates away from the steps of the rounding.
    keys = [(tuple(a), tuple(b)) for a, b in (ends + 1.234e-6).round(5).tolist()]
    meeting: dict[_Key, list[tuple[int, int]]] = defaultdict(list)
    for row, pair in enumerate(keys):
        for end, key in enumerate(pair):
            meeting[key].append((row, end))
    unused = set(range(len(ends)))
    chains = []
    for key in sorted(meeting, key=lambda key: (len(meeting[key]) != 1, key)):
        points: list[Floats] = []
        rows = []
        while step := next(((row, end) for row, end in meeting[key] if row in unused), None):
            row, end = step
            unused.remove(row)
            points += [ends[row, 1 - end]] if points else [ends[row, end], ends[row, 1 - end]]
            rows.append(row)
            key = keys[row][1 - end]
        if rows:
            chains.append((np.array(points), rows))
    return chains


def _trace(points: Floats, normals: Floats) -> Trace:
    chord = points[-1] - points[0]
    if chord[leading_axis(chord)] < 0:
        points, normals = points[::-1], normals[::-1]
    tangents = unit(np.diff(points, axis=0))
    # Neighbouring plates may be wound opposite ways.
    hands = np.cross(tangents, normals)
    normals = normals * np.sign(hands @ hands[0])[:, None]
    bends = np.flatnonzero(np.linalg.norm(np.diff(tangents, axis=0), axis=1) > 1e-5) + 1
    at_bends = unit(normals[bends - 1] + normals[bends])
    return Trace(points[[0, *bends, -1]], np.vstack([normals[:1], at_bends, normals[-1:]]))
