"""A mesh's triangles merged into flat faces."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from freecad_rules.rules.inputs import Floats, Ints

_STRAIGHT = 1e-9  # the sine of a bend that is none


@dataclass
class Face:
    loops: list[list[int]]  # of vertices; anticlockwise about the normal, but for holes
    origin: int  # a vertex in its plane
    normal: list[float]


def polyhedra(points: Floats, triangles: Ints, tolerance: float) -> list[list[Face]]:
    """The faces of each connected piece."""
    a, b, c = points[triangles.T]
    areas = np.cross(b - a, c - a)
    sizes = np.linalg.norm(areas, axis=1)
    normals = (areas / np.where(sizes > 0, sizes, 1)[:, None]).tolist()
    corners, coordinates = triangles.tolist(), points.tolist()
    neighbours, apexes = _neighbours(triangles)
    piece_of = _pieces(neighbours)
    region_of = [-1] * len(corners)
    pieces: dict[int, list[Face]] = {}
    # The largest triangle gives the surest plane.
    for seed in np.argsort(-sizes)[: np.count_nonzero(sizes)].tolist():
        if region_of[seed] >= 0:
            continue
        (nx, ny, nz), (x0, y0, z0) = normals[seed], coordinates[corners[seed][0]]
        region_of[seed], region, rim = seed, [seed], []
        for index in region:
            for side, other in enumerate(neighbours[index]):
                if other >= 0 and region_of[other] < 0:
                    x, y, z = coordinates[apexes[index][side]]
                    if abs((x - x0) * nx + (y - y0) * ny + (z - z0) * nz) <= tolerance:
                        region_of[other] = seed
                        region.append(other)
                if other < 0 or region_of[other] != seed:
                    rim.append((other, corners[index][side], corners[index][side - 2]))
        edges = [(start, end) for other, start, end in rim if other < 0 or region_of[other] != seed]
        if loops := _loops(edges):
            pieces.setdefault(piece_of[seed], []).append(Face(loops, corners[seed][0], normals[seed]))
    _drop_straight_corners(points, [loop for faces in pieces.values() for f in faces for loop in f.loops])
    return list(pieces.values())


def _neighbours(triangles: Ints) -> tuple[list[list[int]], list[list[int]]]:
    """Across each side of each triangle: the other triangle or -1, and its third vertex."""
    starts, ends, thirds = (np.roll(triangles, -k, axis=1).ravel().astype(np.int64) for k in range(3))
    count = starts.max(initial=0) + 1
    keys, wanted = starts * count + ends, ends * count + starts
    order = np.argsort(keys)
    found = order[np.searchsorted(keys, wanted, sorter=order) % max(len(keys), 1)]
    others = np.where(keys[found] == wanted, found // 3, -1)
    return others.reshape(-1, 3).tolist(), thirds[found].reshape(-1, 3).tolist()


def _pieces(neighbours: list[list[int]]) -> list[int]:
    """A number for each triangle that is equal among connected ones."""
    piece_of = [-1] * len(neighbours)
    for first in range(len(neighbours)):
        reached = [first]
        for index in reached:
            if index >= 0 and piece_of[index] < 0:
                piece_of[index] = first
                reached += neighbours[index]
    return piece_of


def _loops(edges: list[tuple[int, int]]) -> list[list[int]]:
    """Directed edges joined into loops that do not touch themselves."""
    following: dict[int, list[int]] = {}
    for start, end in edges:
        following.setdefault(start, []).append(end)
    loops = []
    for first in following:
        path, position = [first], {first: 0}
        while following.get(path[-1]):
            vertex = following[path[-1]].pop()
            if vertex in position:
                loops.append(path[position[vertex] :])
                for closed in loops[-1][1:]:
                    del position[closed]
                del path[position[vertex] + 1 :]
            else:
                position[vertex] = len(path)
                path.append(vertex)
    return [loop for loop in loops if len(loop) > 2]


def _drop_straight_corners(points: Floats, loops: list[list[int]]) -> None:
    """Remove the vertices that only part a straight edge, where no third face meets it."""
    uses = Counter(vertex for loop in loops for vertex in loop)
    triples = [(loop[i - 2], loop[i - 1], loop[i]) for loop in loops for i in range(len(loop))]
    candidates = np.array([triple for triple in triples if uses[triple[1]] <= 2])
    if not len(candidates):
        return
    before, at, after = points[candidates.T]
    bend = np.linalg.norm(np.cross(at - before, after - at), axis=1)
    straight = set(candidates[bend < _STRAIGHT * np.sum((at - before) * (after - at), axis=1), 1].tolist())
    for loop in loops:
        loop[:] = [vertex for vertex in loop if vertex not in straight]
