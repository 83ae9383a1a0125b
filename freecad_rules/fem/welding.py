"""Joining loose triangles into one mesh, across the small gaps and overlaps of real models."""

from collections.abc import Iterator

import numpy as np

from freecad_rules.geometry.arrays import (
    area_vectors,
    bounds,
    cross,
    dot,
    labelled,
    least_of_each,
    norm,
    overlapping,
    sums,
    unit,
)
from freecad_rules.rules.inputs import Bools, Floats, Ints

_ROUNDS = 3
_THINNEST_M = 0.003
_BLUNTEST_COSINE = np.cos(np.radians(15))
_FLATTEST_COSINE = np.cos(np.radians(12))
# Planes that meet at less than about 10° do not fix a line between them.
_DAMPING = 0.01


def welded(triangles_m: Floats, cell: Ints, is_plating: Bools, gap_m: float) -> tuple[Floats, Ints, Ints]:
    """Nodes, triangles that share them wherever they touch, and the given triangle that each came from."""
    nodes, triangles = _merged(triangles_m, is_plating, gap_m)
    triangles, source = _proper(triangles, np.arange(len(triangles)))
    for number in range(_ROUNDS):
        triangles, source = _split_edges(nodes, triangles, source, cell if number else None, gap_m)
        if number < _ROUNDS - 1:
            triangles, source = _split_faces(nodes, triangles, source, cell, gap_m)
    nodes = _on_their_planes(nodes, triangles, triangles_m[source], is_plating[source], gap_m)
    corners = nodes[triangles]
    longest = norm(corners - corners[:, [1, 2, 0]]).max(axis=1)
    height = 2 * dot(area_vectors(corners), unit(area_vectors(triangles_m))[source]) / longest
    return nodes, triangles[height > _THINNEST_M], source[height > _THINNEST_M]


def paired(nodes_m: Floats, triangles: Ints, cell: Ints) -> tuple[Ints, Ints]:
    """Quadrilaterals, which bend far better, and their cells. A lone triangle repeats its last node."""
    start, end, apex = (triangles[:, order].ravel() for order in ([0, 1, 2], [1, 2, 0], [2, 0, 1]))
    edge = labelled(np.repeat(cell, 3), np.minimum(start, end), np.maximum(start, end))
    order = np.argsort(edge, kind="stable")
    shared = np.flatnonzero((np.diff(edge[order]) == 0) & (start[order[1:]] == end[order[:-1]]))
    one, other = order[shared], order[shared + 1]
    quads = np.column_stack([apex[one], start[one], apex[other], end[one]])
    sides = unit(nodes_m[quads[:, [1, 2, 3, 0]]] - nodes_m[quads])
    skew = np.abs(dot(sides, sides[:, [1, 2, 3, 0]])).max(axis=1)
    normals = unit(cross(sides, sides[:, [1, 2, 3, 0]]))
    sound = (skew < _BLUNTEST_COSINE) & (dot(normals, normals[:, :1]).min(axis=1) > _FLATTEST_COSINE)
    ranked = np.flatnonzero(sound)[np.argsort(skew[sound], kind="stable")]
    free, chosen = np.ones(len(triangles), bool), []
    for pair, first, second in np.column_stack([ranked, one[ranked] // 3, other[ranked] // 3]).tolist():
        if free[first] and free[second]:
            free[first] = free[second] = False
            chosen.append(pair)
    elements = np.vstack([quads[chosen], triangles[free][:, [0, 1, 2, 2]]])
    return elements, np.append(cell[one[chosen] // 3], cell[free])


def nodes_near(nodes_m: Floats, ends_m: Floats, gap_m: float) -> tuple[Ints, Ints, Floats]:
    """Each straight line and node within reach of it, and the share of its length at which that lies."""
    low, high = bounds(ends_m)
    line, node = overlapping(low - gap_m, high + gap_m, nodes_m, nodes_m)
    step, offset = ends_m[line, 1] - ends_m[line, 0], nodes_m[node] - ends_m[line, 0]
    share = dot(offset, step) / np.maximum(dot(step, step), 1e-18)
    near = norm(offset - np.clip(share, 0, 1)[:, None] * step) < gap_m
    return line[near], node[near], share[near]


def _merged(triangles_m: Floats, is_plating: Bools, gap_m: float) -> tuple[Floats, Ints]:
    """Each point gives way to a busier one within reach; chains of near points do not collapse."""
    corners = triangles_m.reshape(-1, 3)
    label = labelled(*np.round(corners, 4).T)
    points = corners[np.unique(label, return_index=True)[1]]
    weight = np.bincount(label, np.repeat(np.where(is_plating, 100.0, 1.0), 3))
    first, second = overlapping(points - gap_m, points + gap_m, points, points)
    near = (first != second) & (norm(points[first] - points[second]) < gap_m)
    first, second = first[near], second[near]
    order = np.lexsort((first, -weight[first]))
    leader, leads = list(range(len(points))), set()
    for point, other in zip(first[order].tolist(), second[order].tolist(), strict=True):
        if leader[point] == point and leader[other] == other and other not in leads:
            leader[other] = point
            leads.add(point)
    kept, node = np.unique(leader, return_inverse=True)
    return points[kept], node[label].reshape(-1, 3)


def _proper(triangles: Ints, source: Ints) -> tuple[Ints, Ints]:
    distinct = (triangles != triangles[:, [1, 2, 0]]).all(axis=1)
    return triangles[distinct], source[distinct]


def _is_in_cell(node: Ints, of_cell: Ints, triangles: Ints, cell: Ints) -> Bools:
    count = max(triangles.max(), node.max(initial=0)) + 1
    return np.isin(of_cell * count + node, (cell[:, None] * count + triangles).ravel())


def _split_edges(
    nodes_m: Floats, triangles: Ints, source: Ints, cell: Ints | None, gap_m: float
) -> tuple[Ints, Ints]:
    """Make every node beside an edge a corner on it. With `cell`, not those that its cell has already."""
    ends = np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
    edge_of_side = labelled(*ends.T)
    edges = ends[np.unique(edge_of_side, return_index=True)[1]]
    edge, node, share = nodes_near(nodes_m, nodes_m[edges], gap_m)
    rows = np.flatnonzero((share > 1e-6) & (share < 1 - 1e-6))
    if cell is not None:
        for sides in (np.arange(len(ends)), np.arange(len(ends))[::-1]):
            owner = np.empty(len(edges), np.int64)
            owner[edge_of_side[sides]] = cell[source][sides // 3]
            rows = rows[~_is_in_cell(node[rows], owner[edge[rows]], triangles, cell[source])]
    rows = rows[np.lexsort((share[rows], edge[rows]))]
    inserted: dict[tuple[int, int], list[int]] = {}
    for (start, end), middle in zip(edges[edge[rows]].tolist(), node[rows].tolist(), strict=True):
        inserted.setdefault((start, end), []).append(middle)
        inserted.setdefault((end, start), []).insert(0, middle)
    touched = np.isin(edge_of_side, edge[rows]).reshape(-1, 3).any(axis=1)
    parts = [
        (*part, origin)
        for (a, b, c), origin in zip(triangles[touched].tolist(), source[touched].tolist(), strict=True)
        for part in _divided((a, b, c), [inserted.get(side, []) for side in ((a, b), (b, c), (c, a))])
    ]
    new = np.array(parts, np.int64).reshape(-1, 4)
    return _proper(np.vstack([triangles[~touched], new[:, :3]]), np.append(source[~touched], new[:, 3]))


def _divided(corners: tuple[int, ...], on_sides: list[list[int]]) -> Iterator[tuple[int, ...]]:
    turn = max(range(3), key=lambda side: len(on_sides[side]))
    a, b, c = corners[turn:] + corners[:turn]
    on_ab, on_bc, on_ca = on_sides[turn:] + on_sides[:turn]
    if not on_ab:
        yield corners
        return
    half = len(on_ab) // 2
    yield from _divided((a, on_ab[half], c), [on_ab[:half], [], on_ca])
    yield from _divided((on_ab[half], b, c), [on_ab[half + 1 :], on_bc, []])


def _split_faces(
    nodes_m: Floats, triangles: Ints, source: Ints, cell: Ints, gap_m: float
) -> tuple[Ints, Ints]:
    """Make a node that stands on the face of a triangle a corner of three."""
    corners = nodes_m[triangles]
    low, high = bounds(corners)
    face, node = overlapping(low - gap_m, high + gap_m, nodes_m, nodes_m)
    normal = unit(area_vectors(corners))
    near = np.abs(dot(nodes_m[node] - corners[face, 0], normal[face])) < gap_m
    near &= (triangles[face] != node[:, None]).all(axis=1)
    face, node = face[near], node[near]
    inwards = unit(cross(normal[:, None], corners[:, [1, 2, 0]] - corners))
    depth = dot(nodes_m[node][:, None] - corners[face], inwards[face]).min(axis=1)
    rows = np.flatnonzero((depth > 0.01) & ~_is_in_cell(node, cell[source][face], triangles, cell[source]))
    rows = rows[least_of_each(face[rows], -depth[rows])]
    face, node = face[rows], node[rows]
    thirds = [np.column_stack([triangles[face][:, side], node]) for side in ([0, 1], [1, 2], [2, 0])]
    return (
        np.vstack([np.delete(triangles, face, axis=0), *thirds]),
        np.append(np.delete(source, face), np.tile(source[face], 3)),
    )


def _on_their_planes(
    nodes_m: Floats, triangles: Ints, given_m: Floats, is_plating: Bools, gap_m: float
) -> Floats:
    """Move each node to where the planes round it meet, so that closing a gap leaves no kink."""
    normal, node = unit(area_vectors(given_m)), triangles.ravel()
    outer = normal[:, :, None] * normal[:, None]
    weight = np.repeat(np.where(is_plating, 1.0, 0.1), 3)
    pull = sums(node, np.repeat(outer, 3, axis=0) * weight[:, None, None], len(nodes_m))
    damping = _DAMPING * np.trace(pull, axis1=1, axis2=2)[:, None, None] + 1e-12
    yielding, moved = np.linalg.inv(pull + damping * np.eye(3)), nodes_m.copy()
    for _ in range(4):
        off = dot(given_m[:, :1] - moved[triangles], normal[:, None])[..., None] * normal[:, None]
        moved += (yielding @ sums(node, off.reshape(-1, 3) * weight[:, None], len(moved))[..., None])[..., 0]
    return np.where((norm(moved - nodes_m) < gap_m)[:, None], moved, nodes_m)
