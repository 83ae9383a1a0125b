"""The flat regions of a mesh and their outlines."""

from collections.abc import Iterator

import numpy as np

from freecad_rules.rules.inputs import Floats, Ints


def flat_regions(points: Floats, triangles: Ints, tolerance: float) -> Iterator[tuple[Ints, Floats]]:
    """The triangles and the normal of each connected region that lies in one plane."""
    a, b, c = points[triangles.T]
    normals = np.cross(b - a, c - a)
    sizes = np.linalg.norm(normals, axis=1)
    normals /= np.where(sizes > 0, sizes, 1)[:, None]
    corners = triangles.tolist()
    beside = {(t[i], t[i - 1]): (index, t[i - 2]) for index, t in enumerate(corners) for i in range(3)}
    free = set(range(len(corners)))
    # The largest triangle gives the surest plane.
    for seed in np.argsort(-sizes).tolist():
        if seed not in free or sizes[seed] == 0:
            continue
        free.remove(seed)
        region = [seed]
        for index in region:
            for i in range(3):
                other, apex = beside.get((corners[index][i - 1], corners[index][i]), (-1, -1))
                if other in free and abs((points[apex] - a[seed]) @ normals[seed]) <= tolerance:
                    free.remove(other)
                    region.append(other)
        yield triangles[region], normals[seed]


def outlines(triangles: Ints) -> list[list[int]]:
    """The closed loops of vertices around triangles that are wound alike. No loop touches itself."""
    edges = {(t[i - 1], t[i]) for t in triangles.tolist() for i in range(3)}
    following: dict[int, list[int]] = {}
    for start, end in sorted(edges):
        if (end, start) not in edges:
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
    return loops
