"""One mesh from faces that were meshed apart."""

from collections import defaultdict
from collections.abc import Callable, Sequence

import numpy as np
import shapely

from freecad_rules.geometry.arrays import first_connected, norm
from freecad_rules.geometry.bodies import area_vectors
from freecad_rules.geometry.curves import JOIN_M
from freecad_rules.geometry.meshes import joined, part_of
from freecad_rules.geometry.triangulation import flipped
from freecad_rules.model.members import Mesh
from freecad_rules.rules.inputs import Bools, Floats, Ints

# The index is two-dimensional. Seen from this skew direction, few parts of a ship hide each other.
_VIEW = np.array([[0.8, -0.6, 0.0], [0.36, 0.48, -0.8]]).T


def stitched(faces: Sequence[Mesh]) -> Mesh:
    """The faces joined along their edges and wound like the first."""
    loose = joined(faces)
    vertices, triangles = loose.vertices_m, _welded(loose.vertices_m, loose.triangles)
    for _ in range(3):  # once for each edge of a triangle
        triangles = _split_at_junctions(vertices, triangles)
    return part_of(vertices, _wound_alike(triangles))


def parted(mesh: Mesh, is_cut: Callable[[Floats], Bools]) -> list[Mesh]:
    """The pieces that a mesh falls into. `is_cut` picks from edges given by their (n, 2, 3) ends."""
    edges = _edges(mesh.triangles)
    order = np.argsort(_keys(edges), kind="stable")
    shared = np.flatnonzero(np.diff(_keys(edges)[order]) == 0)
    shared = shared[~is_cut(mesh.vertices_m[edges[order[shared]]])]
    piece = first_connected(len(mesh.triangles), order[shared] // 3, order[shared + 1] // 3)
    return [part_of(mesh.vertices_m, mesh.triangles[piece == first]) for first in np.unique(piece)]


def is_watertight(mesh: Mesh) -> bool:
    return len(mesh.triangles) > 0 and not len(_open_edges(mesh.triangles))


def free_edges(mesh: Mesh) -> Floats:
    """The (n, 2, 3) ends of the edges that belong to one triangle only."""
    return mesh.vertices_m[_edges(mesh.triangles)[_open_edges(mesh.triangles)]]


def wound_outwards(mesh: Mesh) -> Mesh:
    corners = mesh.vertices_m[mesh.triangles[:, 0]]
    return mesh if np.sum(area_vectors(mesh) * corners) >= 0 else flipped(mesh)


def _edges(triangles: Ints) -> Ints:
    return triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)


def _keys(edges: Ints) -> Ints:
    return (edges.min(axis=1) << 32) + edges.max(axis=1)


def _open_edges(triangles: Ints) -> Ints:
    _, first, counts = np.unique(_keys(_edges(triangles)), return_index=True, return_counts=True)
    return first[counts == 1]


def _welded(vertices: Floats, triangles: Ints) -> Ints:
    rim = np.unique(_edges(triangles)[_open_edges(triangles)])
    points = shapely.points(vertices[rim] @ _VIEW)
    a, b = rim[shapely.STRtree(points).query(points, "dwithin", JOIN_M)]
    close = norm(vertices[a] - vertices[b]) < JOIN_M
    triangles = first_connected(len(vertices), a[close], b[close])[triangles]
    return triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]


def _split_at_junctions(vertices: Floats, triangles: Ints) -> Ints:
    """Split one open edge of each triangle at the vertices of other open edges that lie on it."""
    open_edges = _open_edges(triangles)
    if not len(open_edges):
        return triangles
    ends = _edges(triangles)[open_edges]
    rim = np.unique(ends)
    tree = shapely.STRtree(shapely.points(vertices[rim] @ _VIEW))
    edge, found = tree.query(shapely.linestrings(vertices[ends] @ _VIEW), "dwithin", JOIN_M)
    vertex, start = rim[found], vertices[ends[edge, 0]]
    along, offset = vertices[ends[edge, 1]] - start, vertices[vertex] - start
    share = np.sum(offset * along, axis=1) / np.maximum(np.sum(along**2, axis=1), 1e-30)
    on_edge = (share > 0) & (share < 1) & (norm(offset - share[:, None] * along) < JOIN_M)
    on_edge &= (triangles[open_edges[edge] // 3] != vertex[:, None]).all(axis=1)
    junctions = defaultdict(list)
    for k in np.flatnonzero(on_edge)[np.argsort(share[on_edge])]:
        junctions[int(open_edges[edge[k]])].append(vertex[k])
    keep, fans = np.ones(len(triangles), bool), []
    for number, between in junctions.items():
        triangle, side = divmod(number, 3)
        if keep[triangle]:
            keep[triangle] = False
            a, b, apex = np.roll(triangles[triangle], -side)
            fans += [(p, q, apex) for p, q in zip([a, *between], [*between, b], strict=True)]
    return np.concatenate([triangles[keep], np.array(fans, np.int64).reshape(-1, 3)])


def _wound_alike(triangles: Ints) -> Ints:
    rows = triangles.tolist()
    sharing = defaultdict(list)
    for number, (a, b) in enumerate(_edges(triangles).tolist()):
        sharing[min(a, b), max(a, b)].append((number // 3, a < b))
    turned: dict[int, bool] = {}
    for seed in range(len(rows)):
        waiting = [] if seed in turned else [seed]
        turned.setdefault(seed, False)
        while waiting:
            triangle = waiting.pop()
            p, q, r = rows[triangle]
            for a, b in ((p, q), (q, r), (r, p)):
                for neighbour, rising in sharing[min(a, b), max(a, b)]:
                    if neighbour not in turned:
                        turned[neighbour] = turned[triangle] != (rising == (a < b))
                        waiting.append(neighbour)
    turn = np.array([turned[triangle] for triangle in range(len(rows))], bool)
    return np.where(turn[:, None], triangles[:, ::-1], triangles)
